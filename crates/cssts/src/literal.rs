//! `key: 'value'` entries: checks the key, and makes sure that the value stays inside its rule.

use std::borrow::Cow;
use std::iter::Peekable;
use std::str::Chars;

use crate::data::Property;
use crate::escape::{camel_case, kebab_case};
use crate::grammar::{Declaration, Head, heads, hex_color};
use crate::nearest::nearest;
use crate::number::{Number, ratio};
use crate::problem::{self, Problem};

pub fn parse(key: &str, value: &str) -> Result<Vec<Declaration>, Problem> {
    let clean = || clean(value).map_err(|reason| problem::unsafe_value(key, reason));
    if let Some(name) = unlisted_property(key) {
        return Ok(vec![Declaration { name: name.into(), property: None, value: clean()?.into() }]);
    }
    let head =
        Head::find(&camel_case(key)).ok_or_else(|| problem::unknown_property(key, nearest_property(key)))?;
    let value = clean()?;
    if let Some(unit) = Number::from_css(&value).and_then(|number| number.missing_unit(head.property)) {
        return Err(problem::missing_unit_in_literal(key, &value, unit));
    }
    Ok(head.declare(as_atom_spells(head.property, &value).unwrap_or(value.into())))
}

fn nearest_property(key: &str) -> Option<String> {
    nearest(&camel_case(key), heads()).map(|name| if key.contains('-') { kebab_case(&name) } else { name })
}

/// The CSS name of a custom or vendor-prefixed property, which no specification can vouch for.
fn unlisted_property(key: &str) -> Option<String> {
    if let Some(name) = key.strip_prefix("--") {
        let valid = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_');
        return valid.then(|| key.to_owned());
    }
    let name = kebab_case(key.strip_prefix('-').unwrap_or(key));
    let (vendor, rest) = name.split_once('-')?;
    let valid = !rest.is_empty() && rest.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
    (valid && matches!(vendor, "webkit" | "moz" | "ms")).then(|| format!("-{name}"))
}

/// The form that an atom gives to the same value, so that both get one class.
fn as_atom_spells(property: &Property, value: &str) -> Option<Cow<'static, str>> {
    let value = value.to_ascii_lowercase();
    if let Some((a, b)) = value.split_once('/') {
        return ratio(property, Number::from_css(a.trim_end())?, Number::from_css(b.trim_start())?)
            .map(Cow::Owned);
    }
    if let Some(number) = Number::from_css(&value) {
        return number.fits(property).then(|| number.to_css().into());
    }
    if let Some(digits) = value.strip_prefix('#') {
        return hex_color(property, digits).map(Cow::Owned);
    }
    property.keyword_tables().into_iter().flatten().find(|row| row.1 == value).map(|row| row.1.into())
}

type Reason = &'static str;

/// Collapses white space, and refuses anything that could end a declaration, a rule or a `<style>`.
pub fn clean(value: &str) -> Result<String, Reason> {
    let out = scan(value, false)?;
    let plain = out.strip_suffix("!important").unwrap_or(&out);
    if plain.is_empty() { Err("is empty") } else { Ok(out) }
}

/// The same check for a selector, which may hold `:`.
pub fn clean_selector(selector: &str) -> Result<String, Reason> {
    scan(selector, true).and_then(|out| if out.is_empty() { Err("is empty") } else { Ok(out) })
}

fn scan(text: &str, selector: bool) -> Result<String, Reason> {
    let text = text.trim_ascii();
    let mut out = String::with_capacity(text.len());
    let mut closers = Vec::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '"' | '\'' => {
                copy_string(c, &mut chars, &mut out)?;
                continue;
            }
            '(' if out.as_bytes().last_chunk::<3>().is_some_and(|name| name.eq_ignore_ascii_case(b"url")) => {
                skip_space(&mut chars);
                if !matches!(chars.peek(), Some('"' | '\'')) {
                    copy_bare_url(&mut chars, &mut out)?;
                    continue;
                }
                closers.push(')');
            }
            '(' => closers.push(')'),
            '[' => closers.push(']'),
            ')' | ']' if closers.pop() != Some(c) => return Err("closes a bracket that is not open"),
            '{' | '}' => return Err("has a brace outside quotes"),
            ';' if closers.is_empty() => return Err("has `;` outside quotes"),
            ':' if closers.is_empty() && !selector => return Err("has `:` outside quotes"),
            '!' if selector || !chars.clone().eq("important".chars()) => {
                return Err("has a `!` that does not begin a final `!important`");
            }
            '<' => return Err("has `<` outside quotes"),
            '\\' => return Err("has `\\` outside quotes"),
            '*' if out.ends_with('/') => return Err("has a comment mark"),
            '/' if out.ends_with('*') => return Err("has a comment mark"),
            _ if c.is_ascii_whitespace() => {
                skip_space(&mut chars);
                out.push(' ');
                continue;
            }
            _ if c.is_control() => return Err("has a control character"),
            _ => {}
        }
        out.push(c);
    }
    if closers.is_empty() { Ok(out) } else { Err("leaves a bracket open") }
}

fn skip_space(chars: &mut Peekable<Chars>) {
    while chars.next_if(char::is_ascii_whitespace).is_some() {}
}

fn copy_string(quote: char, chars: &mut Peekable<Chars>, out: &mut String) -> Result<(), Reason> {
    out.push(quote);
    let mut escaped = false;
    for c in chars {
        match c {
            // HTML ends a `<style>` at `</style`, inside a CSS string too.
            '<' => out.push_str(if escaped { "3c " } else { "\\3c " }),
            _ if c.is_control() && c != '\t' => {
                return Err("has a line break or control character in quotes");
            }
            _ => out.push(c),
        }
        if c == quote && !escaped {
            return Ok(());
        }
        escaped = c == '\\' && !escaped;
    }
    Err("leaves a quote open")
}

/// CSS reads an unquoted URL by rules of its own, so only characters that are harmless either way pass.
fn copy_bare_url(chars: &mut Peekable<Chars>, out: &mut String) -> Result<(), Reason> {
    let plain = |c: &char| !c.is_control() && !" \"'()[]{}<\\*".contains(*c);
    out.push('(');
    out.extend(std::iter::from_fn(|| chars.next_if(plain)));
    skip_space(chars);
    out.push(chars.next_if_eq(&')').ok_or("has a URL that needs quotes or is not closed")?);
    Ok(())
}
