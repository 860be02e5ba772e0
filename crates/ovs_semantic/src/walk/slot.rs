//! A component's body, sorted into slots.
//!
//! ```text
//! Table {
//!   const unit = 'kg'                  code, which runs in the parent's render
//!   row: ({ item }) => td { item }     the slot `row`
//!   'none'                             a child of the default slot
//! }
//! ```

use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashSet;

use super::trackers::Context;
use super::walker::Walker;
use crate::decisions::{Body, BodyPart, Content, Slot, SlotState, SlotStatement, StateKind};
use crate::errors;
use crate::rules::slots::{SlotForm, branches, holds_slot, mixes_slots_and_children, slot_form};

/// What is known of one component's slots so far.
#[derive(Default)]
struct SlotList<'a> {
    /// The slots that are under no condition.
    names: FxHashSet<&'a str>,
    /// Children stand beside a slot under an `if`, so each is a part of the default slot by itself.
    has_parts: bool,
    default_label: Option<u32>,
    has_children: bool,
}

impl<'a> Walker<'a> {
    pub fn slots(&mut self, statements: &'a [Statement<'a>], span: Span) -> Content<'a> {
        let (statements, dependence) = self.measure(|this| this.slot_list(statements, span));
        let has_only_slots = statements.iter().all(|it| matches!(it, SlotStatement::Slot(_)));
        let is_stable = has_only_slots && !dependence.reaches_outside(span) && !dependence.on_mutated;
        Content::Slots { statements, is_stable }
    }

    /// A body that is one expression.
    pub fn expression_slot(&mut self, value: &'a Expression<'a>) -> Content<'a> {
        let span = value.span();
        let (slot, dependence) = self
            .measure(|this| this.slot(span, Body::Expression(value), |this, _| this.body_expression(value)));
        let is_stable = !dependence.reaches_outside(span) && !dependence.on_mutated;
        Content::Slots { statements: vec![SlotStatement::Slot(slot)], is_stable }
    }

    fn slot_list(&mut self, statements: &'a [Statement<'a>], span: Span) -> Vec<SlotStatement<'a>> {
        if statements.iter().all(|statement| matches!(statement, Statement::EmptyStatement(_))) {
            return Vec::new();
        }
        if !statements.iter().any(|statement| holds_slot(&self.scopes, statement)) {
            return vec![SlotStatement::Slot(self.children_slot(span, Body::Statements(statements)))];
        }
        let has_parts =
            statements.iter().any(|statement| mixes_slots_and_children(self.body_rules(), statement));
        let mut list = SlotList { has_parts, ..SlotList::default() };
        let (mut sorted, mut children) = (Vec::new(), Vec::new());
        for statement in statements {
            if !has_parts && !holds_slot(&self.scopes, statement) && self.body_rules().may_show(statement) {
                children.push(BodyPart::Statement(statement));
            } else {
                sorted.extend(self.slot_statement(statement, &mut list, false));
            }
        }
        if !children.is_empty() {
            list.has_children = true;
            sorted.push(SlotStatement::Slot(self.children_slot(span, Body::Parts(children))));
        }
        if let (Some(at), true) = (list.default_label, list.has_children) {
            self.error(errors::duplicate_slot(at, "default"));
        }
        sorted
    }

    fn slot_statement(
        &mut self,
        statement: &'a Statement<'a>,
        list: &mut SlotList<'a>,
        is_conditional: bool,
    ) -> Option<SlotStatement<'a>> {
        let span = statement.span();
        Some(match slot_form(&self.scopes, statement) {
            Some(SlotForm::Declared { name, content }) => {
                if name == "default" {
                    list.default_label = Some(span.start);
                }
                if !is_conditional && !list.names.insert(name) {
                    self.error(errors::duplicate_slot(span.start, name));
                }
                SlotStatement::Slot(Slot { name, is_declared: true, ..self.declared_slot(span, content) })
            }
            Some(SlotForm::Spread(value)) => {
                self.visit_expression(value);
                SlotStatement::Spread { span, value }
            }
            Some(SlotForm::Around) => {
                let outer_scopes = self.scopes.lexical.len();
                match statement {
                    Statement::IfStatement(it) => self.condition(&it.test),
                    Statement::BlockStatement(it) => self.scopes.lexical.push(it.scope_id()),
                    _ => {}
                }
                let inner =
                    branches(statement).filter_map(|inner| self.slot_statement(inner, list, true)).collect();
                self.scopes.lexical.truncate(outer_scopes);
                SlotStatement::Around(span, inner)
            }
            None if matches!(statement, Statement::EmptyStatement(_)) => return None,
            None if list.has_parts && self.body_rules().may_show(statement) => {
                list.has_children = true;
                let slot = self.children_slot(span, Body::Statements(std::slice::from_ref(statement)));
                SlotStatement::Slot(Slot { is_part: true, ..slot })
            }
            None => {
                self.visit_statement(statement);
                SlotStatement::Code(span)
            }
        })
    }

    /// `content` is what follows the label, or the arrow that has none.
    fn declared_slot(&mut self, span: Span, content: &'a Statement<'a>) -> Slot<'a> {
        match content {
            Statement::ExpressionStatement(it)
                if let Expression::ArrowFunctionExpression(arrow) = &it.expression =>
            {
                self.in_scope(arrow.scope_id(), |this| this.arrow_slot(span, arrow))
            }
            Statement::BlockStatement(block) => self
                .in_scope(block.scope_id(), |this| this.children_slot(span, Body::Statements(&block.body))),
            _ => self.children_slot(span, Body::Statements(std::slice::from_ref(content))),
        }
    }

    fn arrow_slot(&mut self, span: Span, arrow: &'a ArrowFunctionExpression<'a>) -> Slot<'a> {
        if arrow.r#async {
            self.error(errors::await_in_body(arrow.span.start, "async"));
        }
        let body = match (arrow.get_expression(), arrow.get_function_body()) {
            (Some(result), _) => Body::Expression(result),
            (_, Some(block)) => Body::Function(block),
            _ => Body::Statements(&[]),
        };
        let has_parameters = arrow.params.has_parameter();
        let mut slot = self.slot(span, body, |this, body| {
            this.state.owner.adopts_state &= !has_parameters;
            let context = Context { allows_state: false, ..this.context };
            this.with(context, |this| this.visit_formal_parameters(&arrow.params));
            this.body_content(body);
        });
        if has_parameters && slot.state == (SlotState::InCaller { is_derived: false }) {
            slot.state = SlotState::InOwnComponent;
        }
        Slot { parameters: Some(arrow.params.span), ..slot }
    }

    fn children_slot(&mut self, span: Span, body: Body<'a>) -> Slot<'a> {
        self.slot(span, body, Self::body_content)
    }

    fn body_content(&mut self, body: &Body<'a>) {
        match body {
            Body::Statements(statements) => self.body_statements(statements),
            Body::Function(block) => self.body_statements(&block.statements),
            Body::Expression(result) => self.child(result),
            Body::Parts(parts) => {
                for part in parts {
                    if let BodyPart::Statement(statement) = part {
                        self.body_statement(statement);
                    }
                }
            }
        }
    }

    /// A default slot with no parameters.
    fn slot(&mut self, span: Span, body: Body<'a>, walk: impl FnOnce(&mut Self, &Body<'a>)) -> Slot<'a> {
        let adopts_state = !self.state.owner.is_keep_alive;
        let owner = self.body(self.body_context(span.start), |this| {
            this.state.owner.adopts_state = adopts_state;
            walk(this, &body);
        });
        let state = match owner.kind {
            Some(kind) => SlotState::InCaller { is_derived: kind == StateKind::Computed },
            None => SlotState::None,
        };
        Slot { span, name: "default", is_declared: false, parameters: None, body, state, is_part: false }
    }
}
