//! A component's body.
//!
//! ```text
//! Table { row: ({ item }) => td { item }; 'none' }    { row: ({ item }) => [td], default: () => ['none'] }
//! ```

use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashSet;

use super::{Analyser, Context};
use crate::arrange::keys::Keys;
use crate::diagnostics::errors;
use crate::plan::{Body, Child, ChildKind, Content, Item, Slot, SlotItem, TextPart};

const QUOTES: [char; 2] = ['\'', '"'];

enum Kind<'e, 'a> {
    Named(&'e LabeledStatement<'a>),
    Arrow(&'e ArrowFunctionExpression<'a>),
    Spread(&'e Expression<'a>),
    /// An `if` or a block with a slot in it.
    Around,
    Other,
}

fn arrow_of<'e, 'a>(statement: &'e Statement<'a>) -> Option<&'e ArrowFunctionExpression<'a>> {
    let Statement::ExpressionStatement(it) = statement else { return None };
    if let Expression::ArrowFunctionExpression(arrow) = &it.expression { Some(arrow) } else { None }
}

fn branches<'e, 'a>(statement: &'e Statement<'a>) -> impl Iterator<Item = &'e Statement<'a>> {
    let (list, first, second) = match statement {
        Statement::BlockStatement(it) => (it.body.as_slice(), None, None),
        Statement::IfStatement(it) => (&[][..], Some(&it.consequent), it.alternate.as_ref()),
        _ => (&[][..], None, None),
    };
    list.iter().chain(first).chain(second)
}

/// What walking the slots of one component keeps track of.
struct Walk<'a> {
    keys: Keys,
    /// The names that are always given.
    names: FxHashSet<&'a str>,
    /// Children of the default slot stand beside a slot under an `if`.
    in_parts: bool,
    default_label: Option<u32>,
    has_children: bool,
}

impl<'a> Analyser<'a> {
    fn slot_kind<'e>(&self, statement: &'e Statement<'a>) -> Kind<'e, 'a> {
        match statement {
            Statement::LabeledStatement(it)
                if !it.body.is_iteration_statement() && !matches!(it.body, Statement::SwitchStatement(_))
                    || self.marked.written(it.label.span).starts_with(QUOTES) =>
            {
                Kind::Named(it)
            }
            Statement::ExpressionStatement(it) => match &it.expression {
                Expression::ArrowFunctionExpression(arrow) => Kind::Arrow(arrow),
                Expression::AssignmentExpression(it)
                    if matches!(&it.left, AssignmentTarget::AssignmentTargetIdentifier(name)
                        if name.name == "$slots" && self.is_free(name)) =>
                {
                    Kind::Spread(&it.right)
                }
                _ => Kind::Other,
            },
            _ if branches(statement).any(|inner| self.holds_slot(inner)) => Kind::Around,
            _ => Kind::Other,
        }
    }

    fn holds_slot(&self, statement: &Statement<'a>) -> bool {
        !matches!(self.slot_kind(statement), Kind::Other)
    }

    fn mixes(&self, statement: &Statement<'a>) -> bool {
        matches!(self.slot_kind(statement), Kind::Around)
            && branches(statement)
                .any(|it| if self.holds_slot(it) { self.mixes(it) } else { self.may_show(it) })
    }

    pub(super) fn slots(&mut self, statements: &[Statement<'a>], span: Span) -> Content<'a> {
        let (items, reach) = self.measure(|this| this.slot_list(statements, span));
        let is_plain = items.iter().all(|item| matches!(item, SlotItem::Slot(_)));
        Content::Slots { items, stable: is_plain && !reach.leaves(span) && !reach.mutable }
    }

    /// A body that is one expression.
    pub(super) fn short_slot(&mut self, value: &Expression<'a>) -> Content<'a> {
        let span = value.span();
        let (slot, reach) = self.measure(|this| {
            this.slot_of(span, "default", &mut Keys::of_slots(), false, |this| this.short_body(value))
        });
        Content::Slots { items: vec![slot], stable: !reach.leaves(span) && !reach.mutable }
    }

    fn slot_list(&mut self, statements: &[Statement<'a>], span: Span) -> Vec<SlotItem<'a>> {
        let in_parts = statements.iter().any(|statement| self.mixes(statement));
        let mut walk = Walk {
            keys: Keys::of_slots(),
            names: FxHashSet::default(),
            in_parts,
            default_label: None,
            has_children: false,
        };
        let mut items = Vec::new();
        if !statements.iter().any(|statement| self.holds_slot(statement)) {
            if !statements.iter().all(|statement| matches!(statement, Statement::EmptyStatement(_))) {
                items.push(
                    self.slot(span, "default", &mut walk, false, |this, items| this.items(statements, items)),
                );
            }
            return items;
        }
        let mut children = Vec::new();
        for statement in statements {
            if !in_parts && !self.holds_slot(statement) && self.may_show(statement) {
                children.push(statement);
            } else {
                items.extend(self.slot_item(statement, &mut walk, false));
            }
        }
        if !children.is_empty() {
            walk.has_children = true;
            let fill =
                |this: &mut Self, items: &mut _| children.iter().for_each(|child| this.item(child, items));
            items.push(self.slot(span, "default", &mut walk, false, fill));
        }
        if let (Some(at), true) = (walk.default_label, walk.has_children) {
            self.error(errors::duplicate_slot(at, "default"));
        }
        items
    }

    fn slot_item(
        &mut self,
        statement: &Statement<'a>,
        walk: &mut Walk<'a>,
        conditional: bool,
    ) -> Option<SlotItem<'a>> {
        let span = statement.span();
        let (name, arrow, content) = match self.slot_kind(statement) {
            Kind::Named(it) => {
                let label = self.marked.written(it.label.span);
                let quoted = label.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
                (quoted.unwrap_or(label), arrow_of(&it.body), &it.body)
            }
            Kind::Arrow(arrow) => ("default", Some(arrow), statement),
            Kind::Spread(value) => {
                self.visit_expression(value);
                return Some(SlotItem::Spread(span, value.span()));
            }
            Kind::Around => {
                let scopes = self.scopes.len();
                match statement {
                    Statement::IfStatement(it) => self.condition(&it.test),
                    Statement::BlockStatement(it) => self.scopes.push(it.scope_id()),
                    _ => {}
                }
                let items =
                    branches(statement).filter_map(|inner| self.slot_item(inner, walk, true)).collect();
                self.scopes.truncate(scopes);
                return Some(SlotItem::Around(span, items));
            }
            Kind::Other if matches!(statement, Statement::EmptyStatement(_)) => return None,
            Kind::Other if walk.in_parts && self.may_show(statement) => {
                walk.has_children = true;
                let mut part =
                    self.slot(span, "default", walk, true, |this, items| this.item(statement, items));
                part.slots(&mut |slot| slot.appends = true);
                return Some(part);
            }
            Kind::Other => {
                self.visit_statement(statement);
                return Some(SlotItem::Code(span));
            }
        };
        if name == "default" {
            walk.default_label = Some(span.start);
        }
        if walk.names.contains(&name) && !conditional {
            self.error(errors::duplicate_slot(span.start, name));
        }
        walk.names.extend((!conditional).then_some(name));
        let mut item =
            self.slot(span, name, walk, conditional, |this, items| this.slot_body(content, arrow, items));
        item.slots(&mut |slot| slot.parameters = arrow.map(|arrow| arrow.params.span));
        Some(item)
    }

    fn slot_body(
        &mut self,
        content: &Statement<'a>,
        arrow: Option<&ArrowFunctionExpression<'a>>,
        items: &mut Vec<Item<'a>>,
    ) {
        match (arrow, content) {
            (Some(arrow), _) => self.in_scope(arrow.scope_id(), |this| {
                if arrow.r#async {
                    this.error(errors::await_in_body(arrow.span.start, "async"));
                }
                this.with(Context { allows_state: false, ..this.cx }, |this| {
                    this.visit_formal_parameters(&arrow.params)
                });
                items.extend(
                    arrow.get_expression().map(|result| Item::Show(result.span(), this.child(result))),
                );
                arrow.get_function_body().iter().for_each(|body| this.slot_block(body, items));
            }),
            (None, Statement::BlockStatement(block)) => {
                self.in_scope(block.scope_id(), |this| this.items(&block.body, items))
            }
            (None, _) => self.item(content, items),
        }
    }

    /// JavaScript takes the leading strings of a function for directives.
    fn slot_block(&mut self, body: &FunctionBody<'a>, items: &mut Vec<Item<'a>>) {
        for directive in &body.directives {
            let part = TextPart { span: directive.expression.span, literal: None, is_number: false };
            let text = ChildKind::Text { parts: vec![part], cached: false };
            items.push(Item::Show(directive.span, Child::new(text)));
        }
        self.items(&body.statements, items);
    }

    fn slot(
        &mut self,
        span: Span,
        name: &'a str,
        walk: &mut Walk<'a>,
        conditional: bool,
        fill: impl FnOnce(&mut Self, &mut Vec<Item<'a>>),
    ) -> SlotItem<'a> {
        self.slot_of(span, name, &mut walk.keys, conditional, |this| this.body(fill))
    }

    fn slot_of(
        &mut self,
        span: Span,
        name: &'a str,
        keys: &mut Keys,
        conditional: bool,
        body: impl FnOnce(&mut Self) -> Body<'a>,
    ) -> SlotItem<'a> {
        let outer = std::mem::take(&mut self.owner);
        let mut body = self.with(self.body_context(span.start), body);
        let stateful = std::mem::replace(&mut self.owner, outer).stateful;
        keys.body(&mut body, conditional);
        SlotItem::Slot(Box::new(Slot { span, name, parameters: None, body, stateful, appends: false }))
    }
}
