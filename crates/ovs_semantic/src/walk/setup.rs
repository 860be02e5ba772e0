//! The statements of a view or a file, in the order that lets [`crate::rules::setup`] place them:
//! macros first, then setup, and the body last.

use oxc::ast::ast::Statement;
use oxc::ast_visit::VisitJs;

use super::walker::Walker;
use crate::decisions::{Body, BodyPart, ComponentKind, Holds, Section};
use crate::errors;
use crate::rules::setup::{self, Dependency, Home, Part, part_at};

impl<'a> Walker<'a> {
    pub fn divide(&mut self, statements: &'a [Statement<'a>]) -> Vec<Part<'a>> {
        let parts = setup::divide(statements);
        for part in parts.iter().filter(|part| part.declarator.is_some()) {
            if let Statement::VariableDeclaration(it) = part.statement {
                self.decisions.split_declarators.push((part.span, it.kind.as_str()));
            }
        }
        parts
    }

    /// A part of setup or of the module.
    pub fn part(&mut self, part: &mut Part<'a>, has_fixed_place: bool) {
        part.view = self.view(part.statement, has_fixed_place);
        match (part.view, part.declarator) {
            (None, Some(declarator)) => self.declarator(declarator, part.is_const()),
            (None, None) => self.visit_statement(part.statement),
            _ => {}
        }
    }

    /// Walks all the parts but those at module level, and settles where each one goes.
    pub fn setup_and_body(&mut self, parts: &mut [Part<'a>]) {
        let first_use = self.decisions.uses.len();
        let first_style = self.decisions.styles.len();
        for part in parts.iter_mut().filter(|part| part.home == Home::Setup) {
            let is_macro = match part.declarators() {
                [declarator] => self.macro_declarator(declarator),
                _ => self.macro_statement(part.statement),
            };
            if is_macro {
                part.home = Home::Macro;
            }
        }
        let styles = first_style..self.decisions.styles.len();
        if let Some(start) = setup::body_start(self.body_rules(), parts) {
            self.component().body_start = Some(parts[start].span.start);
            parts[start..].iter_mut().filter(|it| it.home == Home::Setup).for_each(|it| it.home = Home::Body);
        }
        self.note_sections(parts);

        let has_fixed_place = self.component().has_fixed_place;
        for part in parts.iter_mut().filter(|part| matches!(part.home, Home::Setup | Home::Hoisted)) {
            self.part(part, has_fixed_place);
        }
        let dependencies = self.dependencies(parts, first_use);
        let moved_functions = self.move_functions_to_body(parts, &dependencies);
        self.lift(parts, &dependencies);
        self.note_sections(parts);
        self.bind_styles(styles);

        let component = self.component();
        for part in parts.iter().filter(|part| part.home.is_in_setup()) {
            match part.view {
                Some(view) => component.views.push(view),
                None => component.setup.push(part.span),
            }
        }
        self.body_parts(parts, moved_functions);
    }

    /// `body` starts with the functions that moved there, which have been walked already.
    fn body_parts(&mut self, parts: &[Part<'a>], mut body: Vec<BodyPart<'a>>) {
        let is_own = |part: &&Part| {
            part.home == Home::Body && !matches!(part.statement, Statement::FunctionDeclaration(_))
        };
        self.component_body(|this| {
            for part in parts.iter().filter(is_own) {
                if let Some(declarator) = part.declarator {
                    this.declarator(declarator, part.is_const());
                    body.push(BodyPart::Declaration(part.span));
                } else {
                    this.body_statement(part.statement);
                    body.push(BodyPart::Statement(part.statement));
                }
            }
        });
        self.component().body = Body::Parts(body);
    }

    fn note_sections(&mut self, parts: &[Part<'a>]) {
        let Some(scope) = self.component().scope else { return };
        for symbol in self.tree.scoping.iter_bindings_in(scope) {
            // A parameter is in no part.
            let part = part_at(parts, self.scopes.symbols.declared_at(symbol));
            self.scopes.symbols[symbol].section = match part.map_or(Home::Setup, |index| parts[index].home) {
                Home::Body => Some(Section::Body),
                home => home.is_in_setup().then_some(Section::Setup),
            };
        }
    }

    /// What the uses from `first_use` on say about the parts.
    fn dependencies(&mut self, parts: &[Part<'a>], first_use: usize) -> Vec<Dependency> {
        let scope = self.component().scope;
        let uses = self.decisions.uses[first_use..].iter();
        let dependencies = uses.filter_map(|found| {
            let declarer = match found.symbol {
                Some(symbol) if Some(self.tree.scoping.symbol_scope_id(symbol)) != scope => return None,
                Some(symbol) => Some(part_at(parts, self.scopes.symbols.declared_at(symbol))?),
                None => None,
            };
            Some(Dependency { user: part_at(parts, found.at)?, declarer, at: found.at, symbol: found.symbol })
        });
        dependencies.collect()
    }

    fn move_functions_to_body(
        &mut self,
        parts: &mut [Part<'a>],
        dependencies: &[Dependency],
    ) -> Vec<BodyPart<'a>> {
        let in_body = setup::in_body(parts, dependencies);
        for dependency in dependencies.iter().filter(|it| !in_body[it.user]) {
            if let (Some(declarer), Some(symbol)) =
                (dependency.declarer.filter(|it| in_body[*it]), dependency.symbol)
            {
                let (name, by_view) =
                    (self.scopes.symbols.name(symbol), parts[dependency.user].view.is_some());
                self.error(errors::setup_reads_body(
                    dependency.at,
                    name,
                    parts[declarer].is_function(),
                    by_view,
                ));
            }
        }
        let mut moved = Vec::new();
        for (part, _) in
            parts.iter_mut().zip(in_body).filter(|(part, in_body)| *in_body && part.is_function())
        {
            part.home = Home::Body;
            moved.push(BodyPart::Declaration(part.span));
        }
        moved
    }

    /// Options are evaluated outside setup. What they use has to leave a file's setup, and is an error in a view's.
    fn lift(&mut self, parts: &mut [Part<'a>], dependencies: &[Dependency]) {
        let is_file = self.component().kind == ComponentKind::File;
        // The options do not overlap.
        let mut options = self.component().contract.code.clone();
        options.sort_unstable_by_key(|span| span.start);
        let is_in_option = |at: u32| {
            options.get(options.partition_point(|span| span.end <= at)).is_some_and(|span| span.start <= at)
        };
        let mut for_options = vec![false; parts.len()];
        for dependency in dependencies.iter().filter(|it| is_in_option(it.at)) {
            match (dependency.declarer, dependency.symbol) {
                // A default may read another prop.
                (_, Some(symbol)) if matches!(self.scopes.symbols[symbol].holds, Holds::Prop(..)) => {}
                (Some(declarer), _) if is_file && parts[declarer].home != Home::Macro => {
                    for_options[declarer] = true
                }
                (_, Some(_)) => self.error(errors::option_reads_setup(dependency.at)),
                _ => {}
            }
        }
        if !is_file {
            return;
        }
        let lifted = setup::lift(parts, dependencies, for_options);
        lifted.mistakes.into_iter().for_each(|at| self.error(errors::option_reads_setup(at)));
        for (part, _) in parts.iter_mut().zip(lifted.parts).filter(|(_, is_lifted)| *is_lifted) {
            part.home = Home::Module;
            if let Some(view) = part.view {
                self.decisions.components[view].is_lifted = true;
            }
        }
    }
}
