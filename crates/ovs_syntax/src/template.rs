//! How OVS spells what a template has, for the help and the fixes of code that was copied from one.

use oxc::span::Span;

use crate::text::{self, byte_at, camelize, capitalize};

/// `key-down.stop` gives `onKeyDown.stop`.
pub fn listener_name(event: &str) -> String {
    let (event, modifiers) = event.split_at(event.find('.').unwrap_or(event.len()));
    format!("on{}{modifiers}", capitalize(&camelize(event)))
}

/// A name with a colon needs quotes.
pub fn prop_name(attribute: &str) -> String {
    if attribute.contains(':') { format!("'{attribute}'") } else { attribute.to_owned() }
}

/// What follows a listener's name, for the code that a template has in quotes: ` = save` or `() { n++ }`.
/// `None` if only a parser could tell a function from a statement.
pub fn handler(code: &str) -> Option<String> {
    let code = code.trim();
    if code.is_empty() || ["=>", "function", "//"].iter().any(|part| code.contains(part)) {
        return None;
    }
    if code.split('.').all(is_name) {
        return Some(format!(" = {code}"));
    }
    Some(format!("({}) {{ {code} }}", if code.contains("$event") { "$event" } else { "" }))
}

fn is_name(word: &str) -> bool {
    text::starts_word(byte_at(word, 0)) && text::word_end(word, 0) == word.len()
}

/// The whole of `name="code"`, and the code. With a space around the `=`, a string is meant as one.
fn quoted_code(text: &str, name: Span) -> Option<(Span, &str)> {
    let value = text[name.end as usize..].strip_prefix('=')?;
    let quote = value.chars().next().filter(|it| matches!(it, '"' | '\''))?;
    let (code, _) = value[1..].split_once(quote)?;
    Some((name.expand_right((code.len() + "=''".len()) as u32), code))
}

/// The edit that gives the attribute with this name another, and takes its code out of a template's quotes.
pub fn as_prop(text: &str, name: Span, new_name: &str) -> Option<(Span, String)> {
    match quoted_code(text, name) {
        Some((_, code)) if code.trim().is_empty() => None,
        Some((whole, code)) => Some((whole, format!("{new_name} = {code}"))),
        None => Some((name, new_name.to_owned())),
    }
}

/// The same for a listener.
pub fn as_listener(text: &str, name: Span, new_name: &str) -> Option<(Span, String)> {
    match quoted_code(text, name) {
        Some((whole, code)) => Some((whole, format!("{new_name}{}", handler(code)?))),
        None => Some((name, new_name.to_owned())),
    }
}
