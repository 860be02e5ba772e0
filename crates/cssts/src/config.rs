//! The options, checked once and kept in the form that resolving needs.

use std::borrow::Cow;
use std::sync::{Arc, RwLock};

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value};

use crate::atom::ByName;
use crate::data::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use crate::escape::camel_case;
use crate::grammar::Declaration;
use crate::literal;
use crate::number::Number;
use crate::suggest::nearest;
use crate::variant::{self, Variants};

/// The `cssts` options.
#[derive(Debug, Clone)]
pub struct Config {
    pub(crate) prefix: String,
    pub(crate) breakpoints: Cow<'static, [Breakpoint]>,
    /// `None` follows the system's colour scheme.
    pub(crate) dark_selector: Option<String>,
    /// The project's theme atoms and groups, expanded.
    pub(crate) aliases: FxHashMap<String, Vec<(Declaration, Variants)>>,
    pub(crate) pseudo_utils: FxHashMap<String, (String, Variants)>,
    /// The names resolved so far. A project's files use the same few again and again.
    pub(crate) resolved: Arc<RwLock<FxHashSet<ByName>>>,
}

#[derive(Debug, Clone)]
pub(crate) struct Breakpoint {
    pub name: Cow<'static, str>,
    pub width: Cow<'static, str>,
}

const fn breakpoint(name: &'static str, width: &'static str) -> Breakpoint {
    Breakpoint { name: Cow::Borrowed(name), width: Cow::Borrowed(width) }
}

static BREAKPOINTS: [Breakpoint; 5] = [
    breakpoint("sm", "640px"),
    breakpoint("md", "768px"),
    breakpoint("lg", "1024px"),
    breakpoint("xl", "1280px"),
    breakpoint("xxl", "1536px"),
];

const OPTIONS: [&str; 6] = ["breakpoints", "classPrefix", "dark", "groups", "pseudoUtils", "theme"];

/// Groups of groups can double at each level, so their size needs a cap.
const MAX_GROUP_SIZE: usize = 1024;
const MAX_GROUP_DEPTH: usize = 32;

impl Default for Config {
    fn default() -> Self {
        Self {
            prefix: String::new(),
            breakpoints: Cow::Borrowed(&BREAKPOINTS),
            dark_selector: None,
            aliases: FxHashMap::default(),
            pseudo_utils: FxHashMap::default(),
            resolved: Arc::default(),
        }
    }
}

impl Config {
    /// Reads the options; `null` stands for a default. The error names the option that is wrong.
    pub fn from_json(json: &Value) -> Result<Config, String> {
        let mut config = Config::default();
        if json.is_null() {
            return Ok(config);
        }
        let options = json.as_object().ok_or("The option `cssts` must be an object.")?;
        if let Some(key) = options.keys().find(|key| !OPTIONS.contains(&key.as_str())) {
            let help = match nearest(key, OPTIONS) {
                Some(option) => format!("Did you mean `{option}`?"),
                None => format!("The options are {}.", OPTIONS.join(", ")),
            };
            return Err(format!("Unknown option `cssts.{key}`. {help}"));
        }
        let given = |key: &str| options.get(key).filter(|value| !value.is_null());
        let table = |key: &str| {
            given(key).map(|value| value.as_object().ok_or_else(|| must(key, "be an object"))).transpose()
        };

        // Each option may use the ones that are read before it.
        if let Some(prefix) = given("classPrefix") {
            config.prefix = read_prefix(prefix)?;
        }
        if let Some(dark) = given("dark") {
            config.dark_selector = read_dark(dark)?;
        }
        if let Some(breakpoints) = table("breakpoints")? {
            config.breakpoints = read_breakpoints(breakpoints)?.into();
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

    fn read_declarations(&self, path: &str, json: &Value) -> Result<Vec<(Declaration, Variants)>, String> {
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
        let variants = Variants::default().with(self, [&*name]).map_err(|error| wrong(&path, error))?;
        let mut body = Vec::new();
        for (declaration, own) in self.read_declarations(&path, json)? {
            if own != Variants::default() {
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

fn wrong(path: &str, problem: crate::Problem) -> String {
    format!("In the option `cssts.{path}`: {problem}")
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
        let (pixels, width) = Number::from_css(&text)
            .and_then(|number| match number.unit {
                "px" => Some((number.value(), number.to_css())),
                "em" | "rem" => Some((number.value() * 16.0, number.to_css())),
                _ => None,
            })
            .filter(|(pixels, _)| *pixels >= 0.0)
            .ok_or_else(|| must(&path, "be a number of pixels, or a length in px, em or rem"))?;
        points.push((pixels, Breakpoint { name: name.clone().into(), width: width.into() }));
    }
    points.sort_by(|a, b| a.0.total_cmp(&b.0).then_with(|| a.1.name.cmp(&b.1.name)));
    Ok(points.into_iter().map(|(_, point)| point).collect())
}
