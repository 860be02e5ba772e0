//! Bodies: their statements and their children. What shows nothing and jumps nowhere stays one span of code.
//!
//! ```text
//! const n = rows.length              Code
//! if (!n) return 'None'              If { yes: [Return(Text)] }
//! for (const row of rows) li { }     Show(Loop { [Show(Element)] })
//! ```

use ovs_semantic::decisions::{self, BodyPart};
use ovs_semantic::loop_body;
use oxc::ast::ast::{self, ChainElement, Expression, ForStatementLeft, VariableDeclarationKind};
use oxc::span::{GetSpan, Span};

use super::lowerer::Lowerer;
use crate::ir::{Body, Child, Compound, EditKind, Jump, Loop, Map, Statement, Text};

impl<'a> Lowerer<'a> {
    pub fn body(&mut self, body: &decisions::Body<'a>) -> Body<'a> {
        let mut lowered = BodyLowerer { lowerer: self, has_nested_var: false };
        let statements = match body {
            decisions::Body::Statements(statements) => lowered.list(statements),
            decisions::Body::Parts(parts) => parts.iter().filter_map(|part| lowered.part(*part)).collect(),
            decisions::Body::Expression(value) => vec![lowered.expression(value.span(), value)],
            decisions::Body::Function(block) => {
                let text = |span| Child::Text(Text { span, literal: None, is_number: false });
                let strings =
                    block.directives.iter().map(|it| Statement::Show(it.span, text(it.expression.span)));
                strings.chain(lowered.list(&block.statements)).collect()
            }
        };
        Body { statements, has_nested_var: lowered.has_nested_var }
    }

    /// `None` if no body shows the expression.
    fn child(&mut self, expression: &Expression<'a>) -> Option<Child<'a>> {
        let decisions = self.decisions;
        let mut branch = |it: Option<_>| Box::new(it.and_then(|it| self.child(it)).unwrap_or(Child::Nothing));
        Some(match decisions.child(expression)? {
            decisions::Child::Nothing => Child::Nothing,
            decisions::Child::Text { span, literal, is_number } => {
                Child::Text(Text { span, literal, is_number })
            }
            decisions::Child::Element(id) => Child::Element(self.element(&decisions.elements[id])),
            decisions::Child::Choice { test, yes, no } => Child::Choice(test, branch(Some(yes)), branch(no)),
            decisions::Child::And { test, then } => Child::And(test, branch(Some(then))),
            decisions::Child::Map { call, callback, result, depth } => {
                let parameters = &callback.params.items;
                Child::Map(Box::new(Map {
                    call,
                    parameters: callback.params.span,
                    item: parameters.first().map(|item| item.span),
                    index: parameters
                        .get(1)
                        .and_then(|it| it.pattern.get_binding_identifier())
                        .map(|it| it.name.as_str()),
                    result: result.span(),
                    child: self.child(result)?,
                    depth,
                }))
            }
            decisions::Child::Value(value) => {
                // It becomes an argument.
                if let Expression::SequenceExpression(it) = value {
                    self.edit(it.span, EditKind::Parenthesise);
                }
                // A slot that is passed on, and missing, is an empty fragment as in a template, and leaves no comment.
                if let Expression::ChainExpression(it) = value
                    && matches!(&it.expression, ChainElement::CallExpression(call) if call.optional)
                    && self.at_slot_top
                {
                    self.edit(it.span, EditKind::OrEmptyList);
                }
                // What `title && heading(title)` gives for an empty title is no text, but a false condition.
                let is_condition = matches!(value, Expression::LogicalExpression(it) if it.operator.is_and());
                if self.at_slot_top && !is_condition {
                    Child::SlotValue(value.span())
                } else {
                    Child::Value(value.span())
                }
            }
        })
    }
}

struct BodyLowerer<'l, 'a> {
    lowerer: &'l mut Lowerer<'a>,
    has_nested_var: bool,
}

impl<'a> BodyLowerer<'_, 'a> {
    fn part(&mut self, part: BodyPart<'a>) -> Option<Statement<'a>> {
        match part {
            BodyPart::Statement(statement) => self.statement(statement),
            BodyPart::Declaration(span) => Some(Statement::Code(span)),
        }
    }

    fn list(&mut self, statements: &'a [ast::Statement<'a>]) -> Vec<Statement<'a>> {
        let mut list = Vec::with_capacity(statements.len());
        list.extend(statements.iter().filter_map(|statement| self.statement(statement)));
        list
    }

    fn nested(&mut self, statements: &'a [ast::Statement<'a>]) -> Vec<Statement<'a>> {
        let is_var =
            |it: &ast::Statement| matches!(it, ast::Statement::VariableDeclaration(it) if it.kind.is_var());
        self.has_nested_var |= statements.iter().any(is_var);
        self.list(statements)
    }

    /// The statement of an `if`, a loop or a label.
    fn governed(&mut self, statement: &'a ast::Statement<'a>) -> Vec<Statement<'a>> {
        match statement {
            ast::Statement::BlockStatement(block) => self.nested(&block.body),
            _ => self.nested(std::slice::from_ref(statement)),
        }
    }

    fn expression(&mut self, span: Span, value: &Expression<'a>) -> Statement<'a> {
        self.lowerer.child(value).map_or(Statement::Code(span), |child| Statement::Show(span, child))
    }

    fn statement(&mut self, statement: &'a ast::Statement<'a>) -> Option<Statement<'a>> {
        let (span, lowered) = (statement.span(), self.plain_statement(statement)?);
        // One that shows nothing provides for the code around it, and a loop sees to its own turns.
        let is_provider = self.lowerer.decisions.providing_statements.contains(&span)
            && shows(&lowered)
            && !matches!(lowered, Statement::Show(_, Child::Loop(_)));
        Some(if is_provider {
            Statement::Compound(span, Compound::Provider, vec![vec![lowered]])
        } else {
            lowered
        })
    }

    fn plain_statement(&mut self, statement: &'a ast::Statement<'a>) -> Option<Statement<'a>> {
        let span = statement.span();
        Some(match statement {
            ast::Statement::EmptyStatement(_) => return None,
            ast::Statement::ExpressionStatement(it) => self.expression(span, &it.expression),
            ast::Statement::ReturnStatement(it) => {
                Statement::Return(span, it.argument.as_ref().and_then(|value| self.lowerer.child(value)))
            }
            ast::Statement::BreakStatement(it) if it.label.is_none() => Statement::Jump(span, Jump::Break),
            ast::Statement::BreakStatement(_)
            | ast::Statement::ContinueStatement(_)
            | ast::Statement::ThrowStatement(_) => Statement::Jump(span, Jump::Leave),
            ast::Statement::IfStatement(it) => {
                let yes = self.governed(&it.consequent);
                let no = it.alternate.as_ref().map(|it| self.governed(it)).unwrap_or_default();
                match is_all_code(&yes) && is_all_code(&no) {
                    true => Statement::Code(span),
                    false => Statement::If { span, test: it.test.span(), yes, no },
                }
            }
            ast::Statement::BlockStatement(it) => {
                compound(span, Compound::Block, vec![self.nested(&it.body)])
            }
            ast::Statement::SwitchStatement(it) => compound(
                span,
                Compound::Switch,
                it.cases.iter().map(|case| self.nested(&case.consequent)).collect(),
            ),
            ast::Statement::TryStatement(it) => {
                let blocks = [Some(&it.block), it.handler.as_ref().map(|it| &it.body), it.finalizer.as_ref()];
                compound(
                    span,
                    Compound::Try,
                    blocks.into_iter().flatten().map(|it| self.nested(&it.body)).collect(),
                )
            }
            ast::Statement::LabeledStatement(_) => {
                let mut inner = statement;
                while let ast::Statement::LabeledStatement(it) = inner {
                    inner = &it.body;
                }
                let as_loop = self.loop_statement(inner, span);
                as_loop.unwrap_or_else(|| compound(span, Compound::Labelled, vec![self.governed(inner)]))
            }
            _ => self.loop_statement(statement, span).unwrap_or(Statement::Code(span)),
        })
    }

    /// `span` includes its labels. `None` if the statement is no loop.
    fn loop_statement(&mut self, statement: &'a ast::Statement<'a>, span: Span) -> Option<Statement<'a>> {
        let body = loop_body(statement)?;
        let decisions::Loop { depth, shows, escapes, counts_turns, may_hide_key, provides } =
            self.lowerer.decisions.loop_of(statement)?;
        self.has_nested_var |= head_declares_var(statement);
        let statements = self.governed(body);
        Some(match (shows, escapes) {
            (false, false) => Statement::Code(span),
            (false, true) => Statement::Compound(span, Compound::Loop, vec![statements]),
            (true, _) => {
                let (body, for_of) = (body.span(), for_of(statement));
                let it = Loop {
                    span,
                    body,
                    statements,
                    for_of,
                    depth,
                    counts_turns,
                    may_hide_key,
                    provides,
                    escapes,
                };
                Statement::Show(span, Child::Loop(Box::new(it)))
            }
        })
    }
}

fn shows(statement: &Statement) -> bool {
    match statement {
        Statement::Show(..) | Statement::Return(_, Some(_)) => true,
        Statement::If { yes, no, .. } => yes.iter().chain(no).any(shows),
        Statement::Compound(_, _, lists) => lists.iter().flatten().any(shows),
        _ => false,
    }
}

fn is_all_code(statements: &[Statement]) -> bool {
    statements.iter().all(|statement| matches!(statement, Statement::Code(_)))
}

fn compound(span: Span, kind: Compound, lists: Vec<Vec<Statement>>) -> Statement {
    if lists.iter().all(|list| is_all_code(list)) {
        Statement::Code(span)
    } else {
        Statement::Compound(span, kind, lists)
    }
}

fn head_declares_var(statement: &ast::Statement) -> bool {
    let is_var = |left: &ForStatementLeft| matches!(left, ForStatementLeft::VariableDeclaration(it) if it.kind.is_var());
    match statement {
        ast::Statement::ForStatement(it) => it.init.as_ref().is_some_and(|init| init.is_var_declaration()),
        ast::Statement::ForInStatement(it) => is_var(&it.left),
        ast::Statement::ForOfStatement(it) => is_var(&it.left),
        _ => false,
    }
}

fn for_of(statement: &ast::Statement) -> Option<(Span, Span)> {
    let ast::Statement::ForOfStatement(it) = statement else { return None };
    let ForStatementLeft::VariableDeclaration(left) = &it.left else { return None };
    let is_plain = matches!(left.kind, VariableDeclarationKind::Const | VariableDeclarationKind::Let);
    left.declarations.first().filter(|_| is_plain).map(|first| (first.id.span(), it.right.span()))
}
