//! Where does each statement of a view or a file go: to the module, to setup or to the body?
//!
//! ```text
//! import { ref } from 'vue'      module
//! const n = ref(0)               setup
//! p { n }                        body: the first statement that shows something, and all after it
//! function add() { n.value++ }   setup, as it reads no variable of the body
//! ```

use oxc::ast::ast::{Statement, VariableDeclarator};
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};

use super::shown::BodyRules;
use super::type_only::is_type_statement;
use crate::decisions::ComponentId;

/// A statement at the top of a component, or one of several declarators there, as each may have another home.
pub struct Part<'a> {
    pub statement: &'a Statement<'a>,
    pub declarator: Option<&'a VariableDeclarator<'a>>,
    pub span: Span,
    pub home: Home,
    pub view: Option<ComponentId>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// Nothing of it runs.
    Nowhere,
    Module,
    Setup,
    /// In setup, wherever it stands.
    Macro,
    /// A function or a view: in setup, unless it reads a variable of the body.
    Hoisted,
    Body,
}

impl Home {
    pub fn is_in_setup(self) -> bool {
        matches!(self, Self::Setup | Self::Macro | Self::Hoisted)
    }
}

/// One part uses what another declares.
pub struct Dependency {
    pub user: usize,
    /// `None` for the instance itself.
    pub declarer: Option<usize>,
    pub at: u32,
    pub symbol: Option<SymbolId>,
}

impl<'a> Part<'a> {
    pub fn declarators(&self) -> &'a [VariableDeclarator<'a>] {
        let Statement::VariableDeclaration(it) = self.statement else { return &[] };
        self.declarator.map_or(&it.declarations, std::slice::from_ref)
    }

    pub fn is_const(&self) -> bool {
        matches!(self.statement, Statement::VariableDeclaration(it) if it.kind.is_const())
    }

    pub fn is_function(&self) -> bool {
        self.home == Home::Hoisted && self.view.is_none()
    }
}

/// The parts, each with the home that its form alone gives it.
pub fn divide<'a>(statements: &'a [Statement<'a>]) -> Vec<Part<'a>> {
    let mut parts = Vec::with_capacity(statements.len());
    for statement in statements {
        let part = |home| Part { statement, declarator: None, span: statement.span(), home, view: None };
        match statement {
            Statement::EmptyStatement(_) => parts.push(part(Home::Nowhere)),
            _ if is_type_statement(statement) => parts.push(part(Home::Nowhere)),
            Statement::FunctionDeclaration(_) => parts.push(part(Home::Hoisted)),
            Statement::VariableDeclaration(it) if it.declarations.len() > 1 && !it.kind.is_await() => {
                let of_declarator = |it: &'a VariableDeclarator| Part {
                    declarator: Some(it),
                    span: it.span,
                    ..part(Home::Setup)
                };
                parts.extend(it.declarations.iter().map(of_declarator));
            }
            _ => parts.push(part(Home::Setup)),
        }
    }
    parts
}

pub fn part_at(parts: &[Part], at: u32) -> Option<usize> {
    let index = parts.partition_point(|part| part.span.end <= at);
    parts.get(index).is_some_and(|part| part.span.start <= at).then_some(index)
}

/// The first part of the body: the first that surely shows something, or else the last, if it may.
pub fn body_start<'a>(rules: BodyRules<'_, 'a>, parts: &[Part<'a>]) -> Option<usize> {
    parts.iter().position(|part| part.home == Home::Setup && rules.surely_shows(part.statement)).or_else(
        || {
            let last = parts.iter().rposition(|part| part.home == Home::Setup)?;
            rules.may_show(parts[last].statement).then_some(last)
        },
    )
}

/// By part: whether it is in the body, or is a function that has to move there as it reads what is.
pub fn in_body(parts: &[Part], dependencies: &[Dependency]) -> Vec<bool> {
    let mut in_body: Vec<_> = parts.iter().map(|part| part.home == Home::Body).collect();
    let of_functions = dependencies.iter().filter(|it| parts[it.user].is_function());
    mark_reachable(&mut in_body, of_functions.filter_map(|it| Some((it.declarer?, it.user))));
    in_body
}

pub struct Lifted {
    /// By part: it is at module level.
    pub parts: Vec<bool>,
    /// Where such a part uses something of an instance.
    pub mistakes: Vec<u32>,
}

/// What leaves a file's setup: the parts that its options use, which `for_options` marks, and the views
/// that need nothing of an instance.
pub fn lift(parts: &[Part], dependencies: &[Dependency], mut for_options: Vec<bool>) -> Lifted {
    let can_move = |index: usize| matches!(parts[index].home, Home::Setup | Home::Hoisted | Home::Module);
    let steps = dependencies.iter().filter_map(|it| Some((it.user, it.declarer.filter(|it| can_move(*it))?)));
    mark_reachable(&mut for_options, steps);
    let mistakes =
        dependencies.iter().filter(|it| for_options[it.user] && !it.declarer.is_some_and(can_move));
    let mistakes = mistakes.map(|it| it.at).collect();

    let stays =
        |(part, is_lifted): (&Part, &bool)| !is_lifted && part.view.is_none() && part.home != Home::Module;
    let mut needs_instance: Vec<_> = parts.iter().zip(&for_options).map(stays).collect();
    for dependency in dependencies.iter().filter(|it| it.declarer.is_none()) {
        needs_instance[dependency.user] = true;
    }
    mark_reachable(&mut needs_instance, dependencies.iter().filter_map(|it| Some((it.declarer?, it.user))));
    Lifted { parts: needs_instance.into_iter().map(|needs| !needs).collect(), mistakes }
}

/// Marks all that can be reached from what is marked, along pairs of `(from, to)`.
fn mark_reachable(marked: &mut [bool], steps: impl Iterator<Item = (usize, usize)>) {
    let mut queue: Vec<_> = (0..marked.len()).filter(|index| marked[*index]).collect();
    if queue.is_empty() {
        return;
    }
    let mut steps: Vec<_> = steps.collect();
    steps.sort_unstable();
    while let Some(from) = queue.pop() {
        let first = steps.partition_point(|step| step.0 < from);
        for &(_, to) in steps[first..].iter().take_while(|step| step.0 == from) {
            if !std::mem::replace(&mut marked[to], true) {
                queue.push(to);
            }
        }
    }
}
