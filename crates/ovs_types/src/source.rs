//! The file that is being compiled. Its tree is at hand, so only the declarations that a question
//! reaches are converted. Unlike in other files, those inside functions count too.

use std::rc::Rc;
use std::sync::Arc;

use oxc::ast::ast::*;
use oxc::ast_visit::{Visit, walk};
use oxc::span::{GetSpan, Span};
use oxc::syntax::scope::ScopeFlags;
use rustc_hash::FxHashMap;

use crate::budget::with_stack;
use crate::convert::Converter;
use crate::model::{Block, Declaration};
use crate::value::{Names, Scope};

/// A longer list is converted as a whole, as searching it for each name would take quadratic time.
const SEARCHED_STATEMENTS: usize = 200;

pub struct Source<'a> {
    program: &'a Program<'a>,
    pub converter: Converter,
    lists: Vec<StatementList<'a>>,
    /// The scope of each list that a question has stood in, by where its first statement starts.
    scopes: FxHashMap<u32, Rc<Scope>>,
    top: Rc<Scope>,
    globals: Option<Arc<Block>>,
}

struct StatementList<'a> {
    statements: &'a [Statement<'a>],
    /// The names that have been asked for, or all of them if the list is long.
    converted: Block,
    is_complete: bool,
}

impl<'a> StatementList<'a> {
    fn new(statements: &'a [Statement<'a>]) -> Self {
        Self { statements, converted: Block::default(), is_complete: false }
    }
}

fn local_scope(names: Names, parent: Option<Rc<Scope>>) -> Rc<Scope> {
    Rc::new(Scope { names, parent, module: None, indirect: false })
}

impl<'a> Source<'a> {
    pub fn new(program: &'a Program<'a>) -> Self {
        Self {
            program,
            converter: Converter::new(program),
            lists: vec![StatementList::new(&program.body)],
            scopes: FxHashMap::default(),
            top: local_scope(Names::Statements(0), None),
            globals: None,
        }
    }

    pub fn scope_at(&mut self, span: Span) -> Rc<Scope> {
        let statements = &self.program.body;
        let mut finder = ScopeFinder { scope: self.top.clone(), source: self, span };
        finder.descend(statements);
        finder.scope
    }

    pub fn declarations(&mut self, list: usize, name: &str) -> Vec<Declaration> {
        let StatementList { statements, converted, is_complete } = &mut self.lists[list];
        if statements.len() > SEARCHED_STATEMENTS && !*is_complete {
            self.converter.statements(statements, converted);
            *is_complete = true;
        }
        if let Some(known) = converted.declarations.get(name) {
            return known.clone();
        }
        let found = if *is_complete { Vec::new() } else { self.converter.declarations_of(name, statements) };
        if !found.is_empty() {
            converted.declarations.insert(name.into(), found.clone());
        }
        found
    }

    /// What the file's own `declare global` holds, and the scope around that.
    pub fn globals(&mut self) -> (Arc<Block>, Rc<Scope>) {
        let block =
            self.globals.get_or_insert_with(|| Arc::new(self.converter.globals_in(&self.program.body)));
        (block.clone(), self.top.clone())
    }
}

/// Walks down to `span`, and into nothing beside it.
struct ScopeFinder<'s, 'a> {
    source: &'s mut Source<'a>,
    span: Span,
    scope: Rc<Scope>,
}

impl<'a> ScopeFinder<'_, 'a> {
    fn statement_around<'s>(&self, statements: &'s [Statement<'a>]) -> Option<&'s Statement<'a>> {
        let place = statements.partition_point(|it| it.span().end <= self.span.start);
        statements.get(place).filter(|it| it.span().contains_inclusive(self.span))
    }

    fn descend(&mut self, statements: &[Statement<'a>]) {
        if let Some(statement) = self.statement_around(statements) {
            with_stack(|| self.visit_statement(statement));
        }
    }

    fn enter_generic(&mut self, parameters: Option<&TSTypeParameterDeclaration<'a>>) {
        if parameters.is_some() {
            let names = Names::Parameters(self.source.converter.type_parameters(parameters));
            self.scope = local_scope(names, Some(self.scope.clone()));
        }
    }
}

impl<'a> Visit<'a> for ScopeFinder<'_, 'a> {
    fn visit_statements(&mut self, statements: &oxc::allocator::Vec<'a, Statement<'a>>) {
        if self.statement_around(statements).is_none() {
            return;
        }
        let statements = self.alloc(statements);
        let Source { lists, scopes, .. } = &mut *self.source;
        let scope = scopes.entry(statements[0].span().start).or_insert_with(|| {
            lists.push(StatementList::new(statements));
            local_scope(Names::Statements(lists.len() - 1), Some(self.scope.clone()))
        });
        self.scope = scope.clone();
        self.descend(statements);
    }

    fn visit_expression(&mut self, it: &Expression<'a>) {
        if it.span().contains_inclusive(self.span) {
            with_stack(|| walk::walk_expression(self, it));
        }
    }

    fn visit_function(&mut self, it: &Function<'a>, flags: ScopeFlags) {
        if it.span.contains_inclusive(self.span) {
            self.enter_generic(it.type_parameters.as_deref());
            walk::walk_function(self, it, flags);
        }
    }

    fn visit_arrow_function_expression(&mut self, it: &ArrowFunctionExpression<'a>) {
        self.enter_generic(it.type_parameters.as_deref());
        walk::walk_arrow_function_expression(self, it);
    }

    fn visit_class(&mut self, it: &Class<'a>) {
        self.enter_generic(it.type_parameters.as_deref());
        walk::walk_class(self, it);
    }

    fn visit_statement(&mut self, it: &Statement<'a>) {
        if it.span().contains_inclusive(self.span) {
            with_stack(|| walk::walk_statement(self, it));
        }
    }

    fn visit_ts_type(&mut self, _: &TSType<'a>) {}
}
