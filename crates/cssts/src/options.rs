//! Reads and checks the options.

use serde_json::{Map, Value};

use crate::conditions::Conditions;
use crate::config::{Config, Expansion};
use crate::data::{PSEUDO_CLASSES, PSEUDO_ELEMENTS, Property};
use crate::escape::{camel_case, capitalised, kebab_case};
use crate::labels::{Breakpoint, pixels};
use crate::nearest::nearest;
use crate::number::Number;
use crate::problem::{self, Problem};
use crate::tokens::{KINDS, TokenKind, Values};
use crate::{literal, value, variant};

const OPTIONS: [&str; 8] =
    ["breakpoints", "classPrefix", "dark", "groups", "pseudoUtils", "theme", "tokens", "variants"];

/// Groups of groups can double at each level, so their size needs a cap.
const MAX_GROUP_SIZE: usize = 1024;
const MAX_GROUP_DEPTH: usize = 32;

impl Config {
    /// Reads the options; `null` stands for a default. The error names the option that is wrong.
    pub fn from_json(json: &Value) -> Result<Config, String> {
        if json.is_null() {
            return Ok(Config::default());
        }
        let options = json.as_object().ok_or("The option `cssts` must be an object.")?;
        if let Some(key) = options.keys().find(|key| !OPTIONS.contains(&key.as_str())) {
            return Err(unknown(key, key, &OPTIONS));
        }
        let given = |key: &str| options.get(key).filter(|value| !value.is_null());
        let table = |key: &str| {
            given(key).map(|value| value.as_object().ok_or_else(|| must(key, "be an object"))).transpose()
        };

        // Each option may use the ones that are read before it.
        let mut config = Config::new(
            given("classPrefix").map(read_prefix).transpose()?.unwrap_or_default(),
            table("breakpoints")?.map(read_breakpoints).transpose()?,
            given("dark").map(read_dark).transpose()?.flatten(),
        );
        for (name, value) in table("variants")?.into_iter().flatten() {
            config.read_variant(name, value)?;
        }
        for (kind, value) in table("tokens")?.into_iter().flatten() {
            config.read_tokens(kind, value)?;
        }
        for (name, value) in table("pseudoUtils")?.into_iter().flatten() {
            config.read_pseudo_util(name, value)?;
        }
        for (name, value) in table("theme")?.into_iter().flatten() {
            let path = format!("theme.{name}");
            check_atom_name(&path, name)?;
            let declarations = config.read_declarations(&path, value)?;
            config.aliases.insert(name.clone(), declarations);
        }
        if let Some(groups) = table("groups")? {
            config.read_groups(groups)?;
        }
        Ok(config)
    }

    fn read_variant(&mut self, name: &str, json: &Value) -> Result<(), String> {
        let path = format!("variants.{name}");
        if !name.starts_with(|first: char| first.is_ascii_lowercase())
            || !name.chars().all(char::is_alphanumeric)
        {
            return Err(must(&path, "be named by a small letter and then letters or digits"));
        }
        if name == "dark" || self.variants.breakpoint(name).is_some() {
            return Err(must(
                &path,
                "not take the name of a breakpoint or of `dark`, which have their own options",
            ));
        }
        let mut all = Conditions::default();
        for head in json.as_array().map_or(std::slice::from_ref(json), Vec::as_slice) {
            let css =
                head.as_str().ok_or_else(|| must(&path, "be a selector, an at-rule, or an array of them"))?;
            self.variants.written(css).and_then(|it| all.nest(&it)).map_err(|error| wrong(&path, error))?;
        }
        self.variants.own.insert(name.to_owned(), all);
        Ok(())
    }

    fn read_tokens(&mut self, kind_name: &str, json: &Value) -> Result<(), String> {
        let path = format!("tokens.{kind_name}");
        let Some(&(_, kind, property)) = KINDS.iter().find(|row| row.0 == kind_name) else {
            return Err(unknown(&path, kind_name, &KINDS.map(|row| row.0)));
        };
        let table = json.as_object().ok_or_else(|| must(&path, "be an object of tokens"))?;
        // A custom property's name may hold `-` and `_`, but no `:`.
        let start = format!("--{}{}", self.prefix.replace(':', "-"), kebab_case(kind_name));
        let mut waiting = vec![(path, String::new(), start, table)];
        while let Some((path, spelling, variable, table)) = waiting.pop() {
            for (name, json) in table {
                let path = format!("{path}.{name}");
                if !name
                    .split('-')
                    .all(|word| !word.is_empty() && word.bytes().all(|it| it.is_ascii_alphanumeric()))
                {
                    return Err(must(&path, "be named by letters, digits and `-`"));
                }
                let spelling = spelling.clone() + &name.split('-').map(capitalised).collect::<String>();
                let variable = format!("{variable}-{}", kebab_case(name));
                let read = |path: &str, json| read_token_value(path, kind, property, json);
                let values = match json.as_object() {
                    None => Values { light: read(&path, json)?, dark: None },
                    Some(modes)
                        if modes.len() == 2 && modes.contains_key("light") && modes.contains_key("dark") =>
                    {
                        Values {
                            light: read(&format!("{path}.light"), &modes["light"])?,
                            dark: Some(read(&format!("{path}.dark"), &modes["dark"])?),
                        }
                    }
                    Some(scale) => {
                        waiting.push((path, spelling, variable, scale));
                        continue;
                    }
                };
                if !self.tokens.add(kind, spelling, variable, values) {
                    return Err(must(&path, "not be spelt like another token"));
                }
            }
        }
        Ok(())
    }

    fn read_declarations(&self, path: &str, json: &Value) -> Result<Expansion, String> {
        let mut declarations = Vec::new();
        for object in json.as_array().map_or(std::slice::from_ref(json), Vec::as_slice) {
            let object = object
                .as_object()
                .ok_or_else(|| must(path, "be an object of declarations, or an array of them"))?;
            let start = declarations.len();
            for (key, value) in object {
                let path = format!("{path}.{key}");
                let value = match value {
                    Value::String(text) => text.clone(),
                    Value::Number(number) => number.to_string(),
                    _ => return Err(must(&path, "be a string or a number")),
                };
                declarations.extend(self.expand_literal(key, &value).map_err(|error| wrong(&path, error))?);
            }
            // The keys of a JSON object have no dependable order, so a longhand always refines its shorthand.
            declarations[start..].sort_by_key(|(declaration, _)| {
                std::cmp::Reverse(declaration.property.map_or(0, |property| property.resets.len()))
            });
        }
        Ok(declarations)
    }

    fn read_pseudo_util(&mut self, name: &str, json: &Value) -> Result<(), String> {
        let path = format!("pseudoUtils.{name}");
        let name = camel_case(name);
        let variants = self.suffix(&format!("$${name}")).map_err(|error| wrong(&path, error))?;
        let mut body = Vec::new();
        for (declaration, own) in self.read_declarations(&path, json)? {
            if !own.is_empty() {
                return Err(must(&path, "have no variants in its keys"));
            }
            body.push(format!("{}: {}", declaration.name, declaration.value));
        }
        self.pseudo_utils.insert(name, (body.join("; "), variants));
        Ok(())
    }

    fn read_groups(&mut self, groups: &Map<String, Value>) -> Result<(), String> {
        if let Some(name) = groups.keys().find(|name| self.aliases.contains_key(*name)) {
            return Err(must(&format!("groups.{name}"), "not share its name with an atom of `theme`"));
        }
        groups.keys().try_for_each(|name| self.read_group(groups, name, 0))
    }

    fn read_group(&mut self, groups: &Map<String, Value>, name: &str, depth: usize) -> Result<(), String> {
        if self.aliases.contains_key(name) {
            return Ok(());
        }
        let path = format!("groups.{name}");
        check_atom_name(&path, name)?;
        if depth > MAX_GROUP_DEPTH {
            return Err(must(
                &path,
                &format!("not contain itself, or nest more than {MAX_GROUP_DEPTH} deep"),
            ));
        }
        let not_a_list = || must(&path, "be an array of atom names");
        let mut declarations = Vec::new();
        for member in groups[name].as_array().ok_or_else(not_a_list)? {
            let member = member.as_str().ok_or_else(not_a_list)?;
            let base = variant::split(member).0;
            if groups.contains_key(base) {
                self.read_group(groups, base, depth + 1)?;
            }
            declarations.extend(self.expand(member).map_err(|error| wrong(&path, error))?);
            if declarations.len() > MAX_GROUP_SIZE {
                return Err(must(&path, &format!("hold at most {MAX_GROUP_SIZE} atoms")));
            }
        }
        self.aliases.insert(name.to_owned(), declarations);
        Ok(())
    }
}

fn must(path: &str, requirement: &str) -> String {
    format!("The option `cssts.{path}` must {requirement}.")
}

fn wrong(path: &str, problem: Problem) -> String {
    format!("In the option `cssts.{path}`: {problem}")
}

fn unknown(path: &str, key: &str, known: &[&str]) -> String {
    let help = match nearest(key, known) {
        Some(option) => format!("Did you mean `{option}`?"),
        None => format!("The options are {}.", known.join(", ")),
    };
    format!("Unknown option `cssts.{path}`. {help}")
}

fn read_token_value(path: &str, kind: TokenKind, property: &str, json: &Value) -> Result<String, String> {
    let text = match json {
        Value::String(text) => text.clone(),
        Value::Number(number) if !matches!(kind, TokenKind::Color | TokenKind::Font | TokenKind::Shadow) => {
            format!("{number}px")
        }
        _ => return Err(must(path, "be a CSS value, or `{ light, dark }` with one for each")),
    };
    let text =
        literal::clean(&text).map_err(|reason| must(path, &format!("be a CSS value, but it {reason}")))?;
    match Property::find(property).and_then(|it| value::fault(it, &text)) {
        Some(fault) => Err(wrong(path, problem::doubtful_value(property, fault))),
        None => Ok(text),
    }
}

fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}

fn check_atom_name(path: &str, name: &str) -> Result<(), String> {
    if is_word(name) {
        Ok(())
    } else {
        Err(must(path, "be named by a letter and then letters, digits or `_`"))
    }
}

fn read_prefix(json: &Value) -> Result<String, String> {
    json.as_str()
        .filter(|prefix| prefix.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | ':')))
        .map(str::to_owned)
        .ok_or_else(|| must("classPrefix", "be a string of letters, digits, `-`, `_` and `:`"))
}

fn read_dark(json: &Value) -> Result<Option<String>, String> {
    match json.as_str().ok_or_else(|| must("dark", "be 'media' or a selector"))? {
        "media" => Ok(None),
        selector => literal::clean_selector(selector)
            .map(Some)
            .map_err(|reason| must("dark", &format!("be 'media' or a selector, but it {reason}"))),
    }
}

fn read_breakpoints(table: &Map<String, Value>) -> Result<Vec<Breakpoint>, String> {
    let mut points = Vec::new();
    for (name, json) in table {
        let path = format!("breakpoints.{name}");
        // `2xl` is a fine name here, as it follows `$$`.
        if name.is_empty() || !name.chars().all(char::is_alphanumeric) {
            return Err(must(&path, "be named by letters and digits"));
        }
        let mut pseudos = PSEUDO_CLASSES.iter().chain(PSEUDO_ELEMENTS);
        if name == "dark" || pseudos.any(|row| row.0 == name) {
            return Err(must(&path, "not take the name of another variant"));
        }
        let text = json.as_str().map_or_else(|| format!("{json}px"), str::to_owned);
        let (pixels, width) = (pixels(&text).filter(|pixels| *pixels >= 0.0))
            .zip(Number::from_css(&text).map(Number::to_css))
            .ok_or_else(|| must(&path, "be a number of pixels, or a length in px, em or rem"))?;
        points.push((pixels, Breakpoint { name: name.clone(), width }));
    }
    points.sort_by(|a, b| a.0.total_cmp(&b.0).then_with(|| a.1.name.cmp(&b.1.name)));
    Ok(points.into_iter().map(|(_, point)| point).collect())
}
