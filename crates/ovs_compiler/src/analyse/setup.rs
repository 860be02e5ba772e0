//! Splits the statements of a view or a file into setup and body.

use oxc::ast::ast::{Statement, VariableDeclarator};
use oxc::ast_visit::Visit;
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::names::Role;
use super::typescript::is_type_statement;
use crate::diagnostics::errors;
use crate::plan::{Body, EditKind, Item};

pub struct Part<'e, 'a> {
    pub statement: &'e Statement<'a>,
    /// The part is just this one of the statement's declarators, as each may have another home.
    declarator: Option<&'e VariableDeclarator<'a>>,
    pub span: Span,
    pub home: Home,
    pub view: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// Nothing of it is left in the output.
    Nowhere,
    Module,
    Setup,
    /// In setup, wherever it stands.
    Macro,
    /// A function or a view: in setup, unless it reads a variable of the body.
    Hoisted,
    Body,
}

/// One statement uses what another declares.
struct Edge {
    user: usize,
    /// `None` for the instance itself.
    declarer: Option<usize>,
    at: u32,
    symbol: Option<SymbolId>,
}

impl<'e, 'a> Part<'e, 'a> {
    /// The declarators in it, and whether they are constants.
    pub fn declarators(&self) -> (&'e [VariableDeclarator<'a>], bool) {
        let Statement::VariableDeclaration(it) = self.statement else { return (&[], false) };
        (self.declarator.map_or(&it.declarations, std::slice::from_ref), it.kind.is_const())
    }
}

pub fn part_at(parts: &[Part], at: u32) -> Option<usize> {
    let index = parts.partition_point(|part| part.span.end <= at);
    parts.get(index).is_some_and(|part| part.span.start <= at).then_some(index)
}

/// Marks all that can be reached from what is marked, along pairs of `(from, to)`.
fn spread(marked: &mut [bool], mut steps: Vec<(usize, usize)>) {
    steps.sort_unstable();
    let mut queue: Vec<_> = (0..marked.len()).filter(|index| marked[*index]).collect();
    while let Some(from) = queue.pop() {
        for &(_, to) in
            steps[steps.partition_point(|step| step.0 < from)..].iter().take_while(|step| step.0 == from)
        {
            if !std::mem::replace(&mut marked[to], true) {
                queue.push(to);
            }
        }
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn divide<'e>(&mut self, statements: &'e [Statement<'a>]) -> Vec<Part<'e, 'a>> {
        let mut parts = Vec::with_capacity(statements.len());
        for statement in statements {
            let home = match statement {
                Statement::EmptyStatement(_) => Home::Nowhere,
                _ if is_type_statement(statement) => Home::Nowhere,
                Statement::FunctionDeclaration(_) => Home::Hoisted,
                Statement::VariableDeclaration(it) if it.declarations.len() > 1 && !it.kind.is_await() => {
                    for one in &it.declarations {
                        self.edit(one.span, EditKind::Declare(it.kind.as_str()));
                        parts.push(Part {
                            statement,
                            declarator: Some(one),
                            span: one.span,
                            home: Home::Setup,
                            view: None,
                        });
                    }
                    continue;
                }
                _ => Home::Setup,
            };
            parts.push(Part { statement, declarator: None, span: statement.span(), home, view: None });
        }
        parts
    }

    pub(super) fn walk_part(&mut self, part: &mut Part<'_, 'a>, hot: bool) {
        part.view = self.view(part.statement, hot);
        match (part.view, part.declarator) {
            (None, Some(one)) => self.declarator(one, part.declarators().1),
            (None, None) => self.visit_statement(part.statement),
            _ => {}
        }
    }

    /// Walks all the parts but those at module level, and settles where each one goes.
    pub(super) fn parts(&mut self, parts: &mut [Part<'_, 'a>]) -> Body<'a> {
        let uses = self.uses.len();
        for part in parts.iter_mut().filter(|part| part.home == Home::Setup) {
            let macros = part.declarators().0.iter().filter(|it| self.macro_declarator(it)).count();
            if macros > 0 || self.macro_statement(part.statement) {
                part.home = Home::Macro;
            }
        }
        self.split(parts);
        self.note_homes(parts);
        let hot = self.current().hot.is_some();
        for part in parts.iter_mut() {
            match part.home {
                Home::Macro if !matches!(part.statement, Statement::VariableDeclaration(_)) => {}
                Home::Setup | Home::Macro | Home::Hoisted => self.walk_part(part, hot),
                _ => {}
            }
        }
        let edges = self.edges(parts, uses);
        let sunk = self.sink(parts, &edges);
        self.lift(parts, &edges);
        self.note_homes(parts);
        self.keep_setup(parts);
        self.component_body(|this, items| {
            items.extend(sunk.iter().map(|index| Item::Code(parts[*index].span)));
            for part in parts.iter().filter(|part| {
                part.home == Home::Body && !matches!(part.statement, Statement::FunctionDeclaration(_))
            }) {
                match part.declarator {
                    Some(one) => {
                        this.declarator(one, part.declarators().1);
                        items.push(Item::Code(one.span));
                    }
                    None => this.item(part.statement, items),
                }
            }
        })
    }

    fn split(&self, parts: &mut [Part<'_, 'a>]) {
        let first =
            parts.iter().position(|part| part.home == Home::Setup && self.surely_shows(part.statement));
        let last = || {
            parts
                .iter()
                .rposition(|part| part.home == Home::Setup)
                .filter(|last| self.may_show(parts[*last].statement))
        };
        if let Some(start) = first.or_else(last) {
            parts[start..]
                .iter_mut()
                .filter(|part| part.home == Home::Setup)
                .for_each(|part| part.home = Home::Body);
        }
    }

    fn own_symbols(&self) -> impl Iterator<Item = SymbolId> + use<'a> {
        let scoping = self.scoping;
        self.open
            .last()
            .and_then(|open| open.scope)
            .into_iter()
            .flat_map(move |scope| scoping.iter_bindings_in(scope))
    }

    fn note_homes(&mut self, parts: &[Part<'_, 'a>]) {
        for symbol in self.own_symbols() {
            let home =
                part_at(parts, self.declared_at(symbol)).map_or(Home::Setup, |index| parts[index].home);
            let fact = self.fact(symbol);
            (fact.in_body, fact.in_setup) =
                (home == Home::Body, matches!(home, Home::Setup | Home::Macro | Home::Hoisted));
        }
    }

    fn edges(&self, parts: &[Part<'_, 'a>], uses: usize) -> Vec<Edge> {
        let scope = self.open.last().and_then(|open| open.scope);
        let edge = |found: &super::names::Use| {
            let declarer = match found.symbol {
                Some(symbol) if Some(self.scoping.symbol_scope_id(symbol)) != scope => return None,
                Some(symbol) => Some(part_at(parts, self.declared_at(symbol))?),
                None => None,
            };
            Some(Edge { user: part_at(parts, found.at)?, declarer, at: found.at, symbol: found.symbol })
        };
        self.uses[uses..].iter().filter_map(edge).collect()
    }

    /// Moves into the body the functions that read its variables, and gives their indexes.
    fn sink(&mut self, parts: &mut [Part<'_, 'a>], edges: &[Edge]) -> Vec<usize> {
        let is_function = |index: usize| parts[index].home == Home::Hoisted && parts[index].view.is_none();
        let mut in_body: Vec<_> = parts.iter().map(|part| part.home == Home::Body).collect();
        spread(
            &mut in_body,
            edges
                .iter()
                .filter(|it| is_function(it.user))
                .filter_map(|it| Some((it.declarer?, it.user)))
                .collect(),
        );
        for edge in edges.iter().filter(|it| !in_body[it.user]) {
            if let (Some(declarer), Some(symbol)) = (edge.declarer.filter(|it| in_body[*it]), edge.symbol) {
                let name = self.symbol_name(symbol);
                self.error(errors::setup_reads_body(
                    edge.at,
                    name,
                    is_function(declarer),
                    parts[edge.user].view.is_some(),
                ));
            }
        }
        let sunk: Vec<_> = (0..parts.len()).filter(|index| in_body[*index] && is_function(*index)).collect();
        sunk.iter().for_each(|index| parts[*index].home = Home::Body);
        sunk
    }

    /// Moves out of a file's setup what its options use, and the views that need nothing of an instance.
    fn lift(&mut self, parts: &mut [Part<'_, 'a>], edges: &[Edge]) {
        let Some(open) = self.open.last() else { return };
        let is_file = open.implicit_props;
        let mut lifted = vec![false; parts.len()];
        let mut mistakes = Vec::new();
        // The options do not overlap.
        let mut options = open.options.clone();
        options.sort_unstable_by_key(|span| span.start);
        let is_in_option = |at: u32| {
            options.get(options.partition_point(|span| span.end <= at)).is_some_and(|span| span.start <= at)
        };
        for edge in edges.iter().filter(|edge| is_in_option(edge.at)) {
            match (edge.declarer, edge.symbol) {
                (_, Some(symbol)) if matches!(self.role(symbol), Role::Alias(_)) => {}
                (Some(declarer), _) if is_file && parts[declarer].home != Home::Macro => {
                    lifted[declarer] = true
                }
                (_, Some(_)) => mistakes.push(edge.at),
                _ => {}
            }
        }
        if is_file {
            let movable =
                |index: usize| matches!(parts[index].home, Home::Setup | Home::Hoisted | Home::Module);
            spread(
                &mut lifted,
                edges
                    .iter()
                    .filter_map(|it| Some((it.user, it.declarer.filter(|it| movable(*it))?)))
                    .collect(),
            );
            mistakes.extend(
                edges
                    .iter()
                    .filter(|it| lifted[it.user] && !it.declarer.is_some_and(movable))
                    .map(|it| it.at),
            );
            let stays =
                |(part, lifted): (&Part, &bool)| !lifted && part.view.is_none() && part.home != Home::Module;
            let mut bound: Vec<_> = parts.iter().zip(&lifted).map(stays).collect();
            edges.iter().filter(|it| it.declarer.is_none()).for_each(|it| bound[it.user] = true);
            spread(&mut bound, edges.iter().filter_map(|it| Some((it.declarer?, it.user))).collect());
            for (part, _) in parts.iter_mut().zip(bound).filter(|(_, bound)| !bound) {
                part.home = Home::Module;
                part.view.iter().for_each(|view| self.plan.components[*view].parent = None);
            }
        }
        mistakes.into_iter().for_each(|at| self.error(errors::option_reads_setup(at)));
    }

    fn keep_setup(&mut self, parts: &[Part<'_, 'a>]) {
        let in_context = |symbol: &SymbolId| {
            self.facts[symbol.index()].in_setup
                && self.is_value(*symbol)
                && !matches!(self.role(*symbol), Role::Alias(_))
        };
        let mut context = Vec::new();
        if self.hot {
            context.extend(
                self.own_symbols()
                    .filter(in_context)
                    .map(|it| (self.symbol_name(it), self.is_assignable(it))),
            );
        }
        let component = self.current();
        component.hot.iter_mut().for_each(|hot| hot.context = std::mem::take(&mut context));
        for part in parts {
            match (part.home, part.view) {
                (Home::Hoisted, Some(view)) => component.views.push(view),
                (Home::Setup | Home::Macro | Home::Hoisted, _) => component.setup.push(part.span),
                _ => {}
            }
        }
    }
}
