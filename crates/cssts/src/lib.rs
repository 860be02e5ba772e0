//! Typed atomic CSS: the atom grammar, the order of rules and the shared set.

pub const PROBLEM_CODES: &[&str] = &["css-unknown-atom", "css-missing-unit", "css-bad-value"];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
}

#[derive(Debug, Clone, Default)]
pub struct Config {}
#[derive(Debug, Clone)]
pub struct Atom(String);
impl Config {
    pub fn from_json(_: &serde_json::Value) -> Result<Config, String> {
        Ok(Config {})
    }
    pub fn atom(&self, name: &str) -> Result<Atom, Problem> {
        Ok(Atom(name.into()))
    }
    pub fn literal(&self, key: &str, _value: &str) -> Result<Atom, Problem> {
        Ok(Atom(key.into()))
    }
    pub fn named(&self, _variable: &str) -> Option<(Atom, Vec<Problem>)> {
        None
    }
}
#[derive(Debug, Clone, Default)]
pub struct Style(Vec<String>);
impl Style {
    pub fn push(&mut self, atom: &Atom) {
        self.0.push(atom.0.clone())
    }
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
    pub fn write_js(&self, out: &mut String) {
        out.push_str("{}")
    }
    pub fn class_string(&self) -> String {
        self.0.join(" ")
    }
}
#[derive(Debug, Clone, Default)]
pub struct Usage(Vec<String>);
impl Usage {
    pub fn add(&mut self, atom: &Atom) {
        self.0.push(atom.0.clone())
    }
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
    pub fn names(&self) -> Vec<String> {
        self.0.clone()
    }
}
#[derive(Debug, Default)]
pub struct AtomSet(Config);
impl AtomSet {
    pub fn new(config: Config) -> Self {
        Self(config)
    }
    pub fn config(&self) -> &Config {
        &self.0
    }
    pub fn record(&self, _filename: &str, _usage: Usage) -> bool {
        false
    }
    pub fn delete(&self, _filename: &str) -> bool {
        false
    }
    pub fn css(&self) -> String {
        String::new()
    }
    pub fn module(&self) -> String {
        String::new()
    }
    pub fn len(&self) -> usize {
        0
    }
    pub fn is_empty(&self) -> bool {
        true
    }
    pub fn files(&self) -> Vec<String> {
        Vec::new()
    }
    pub fn css_of(&self, _files: &[String]) -> String {
        String::new()
    }
    pub fn module_of(&self, _files: &[String]) -> String {
        String::new()
    }
    pub fn atoms_literal_of(&self, _files: &[String]) -> String {
        String::new()
    }
}
