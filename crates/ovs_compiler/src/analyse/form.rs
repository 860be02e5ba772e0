//! Tells an element from a call, without walking it.

use ovs_syntax::tags;
pub use ovs_syntax::text::is_capitalised;
use oxc::ast::ast::*;
use oxc::semantic::SymbolFlags;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::names::Binding;

pub struct Form<'e, 'a> {
    pub span: Span,
    pub tag: &'e Expression<'a>,
    pub arguments: &'e [Argument<'a>],
    pub body: Braces<'e, 'a>,
}

#[derive(Clone, Copy)]
pub enum Braces<'e, 'a> {
    None,
    Short(Option<&'e Expression<'a>>),
    Long(&'e ArrowFunctionExpression<'a>),
}

/// How readily a call without braces is taken for an element.
#[derive(Clone, Copy, PartialEq)]
pub enum Expect {
    Value,
    /// At the top of a file that is not yet known to be a component.
    TopLevel,
    Child,
}

pub fn call_of<'e, 'a>(expression: &'e Expression<'a>) -> Option<&'e CallExpression<'a>> {
    match expression {
        Expression::CallExpression(call) => Some(call),
        Expression::ChainExpression(chain) => match &chain.expression {
            ChainElement::CallExpression(call) => Some(call),
            _ => None,
        },
        _ => None,
    }
}

/// The method's name and the callback of `x.name(callback)`.
pub fn method_callback<'e, 'a>(call: &'e CallExpression<'a>) -> Option<(&'a str, &'e Expression<'a>)> {
    let Expression::StaticMemberExpression(callee) = &call.callee else { return None };
    let callback = call.arguments.first()?.as_expression().filter(|it| it.is_function())?;
    Some((callee.property.name.as_str(), callback))
}

/// The name in an argument `name = value`.
fn assigned<'e, 'a>(argument: &'e Argument<'a>) -> Option<&'e IdentifierReference<'a>> {
    match argument {
        Argument::AssignmentExpression(it) if it.operator.is_assign() => match &it.left {
            AssignmentTarget::AssignmentTargetIdentifier(name) => Some(name),
            _ => None,
        },
        _ => None,
    }
}

impl<'a> Analyser<'a> {
    pub(super) fn form<'e>(&self, call: &'e CallExpression<'a>, expect: Expect) -> Option<Form<'e, 'a>> {
        let body = match call.arguments.as_slice() {
            [Argument::ArrowFunctionExpression(body)] if self.marked.is_body(body.span.start) => {
                Braces::Long(body)
            }
            [] | [_] if self.marked.is_short_body(call.span.end) => {
                Braces::Short(call.arguments.first().and_then(Argument::as_expression))
            }
            _ => Braces::None,
        };
        if !matches!(body, Braces::None) {
            let (tag, arguments) = match &call.callee {
                Expression::CallExpression(head) => (&head.callee, head.arguments.as_slice()),
                tag => (tag, &[][..]),
            };
            return Some(Form { span: call.span, tag, arguments, body });
        }
        let is_element = call.arguments.iter().any(|argument| self.marked.is_forced(argument.span().start))
            || (expect != Expect::Value && !call.optional && self.is_braceless(call, expect));
        is_element.then(|| Form { span: call.span, tag: &call.callee, arguments: &call.arguments, body })
    }

    fn is_braceless(&self, call: &CallExpression<'a>, expect: Expect) -> bool {
        let has_prop = || match expect {
            Expect::Child => call.arguments.iter().any(|argument| assigned(argument).is_some()),
            _ => call.arguments.iter().filter_map(assigned).any(|name| !self.is_variable(name)),
        };
        match &call.callee {
            Expression::Identifier(callee) => {
                let name = callee.name.as_str();
                match self.binding(callee) {
                    Binding::Symbol(symbol) if self.is_view(symbol) => true,
                    Binding::Free if expect == Expect::Child && tags::is_known(name) => true,
                    _ => has_prop() && (is_capitalised(name) || tags::is_known(name)),
                }
            }
            Expression::StaticMemberExpression(callee) => is_capitalised(&callee.property.name) && has_prop(),
            Expression::StringLiteral(_) => expect == Expect::Child,
            _ => false,
        }
    }

    /// An argument `name = value` that JavaScript could not run, in a file that uses OVS.
    pub(super) fn impossible_assignment<'e>(
        &self,
        call: &'e CallExpression<'a>,
    ) -> Option<&'e IdentifierReference<'a>> {
        let name =
            call.arguments.iter().filter_map(assigned).find(|it| self.uses_ovs && !self.is_variable(it))?;
        // JavaScript can assign to a function or a class too, and compiled namespaces do.
        let can_run = matches!(self.binding(name), Binding::Symbol(symbol)
            if self.scoping.symbol_flags(symbol).intersects(SymbolFlags::Function | SymbolFlags::Class));
        let is_tag = match &call.callee {
            Expression::Identifier(it) => !can_run || is_capitalised(&it.name) || tags::is_known(&it.name),
            Expression::StaticMemberExpression(it) => !can_run || is_capitalised(&it.property.name),
            other => other.is_string_literal() || matches!(other, Expression::ComputedMemberExpression(_)),
        };
        is_tag.then_some(name)
    }

    fn is_variable(&self, name: &IdentifierReference<'a>) -> bool {
        matches!(self.binding(name), Binding::Symbol(symbol) if self.is_assignable(symbol))
    }

    pub(super) fn is_view(&self, symbol: oxc::semantic::SymbolId) -> bool {
        !self.forms.views.is_empty() && self.scoping.symbol_flags(symbol).is_function() && {
            let at = self.marked.original(self.declared_at(symbol));
            self.forms.views.binary_search_by_key(&at, |view| view.name.start).is_ok()
        }
    }

    /// Whether the expression's value is an element, or a choice or a list of them.
    pub(super) fn gives_element(&self, expression: &Expression<'a>, expect: Expect) -> bool {
        match expression.get_inner_expression() {
            Expression::LogicalExpression(it) => self.gives_element(&it.right, expect),
            Expression::ConditionalExpression(it) => {
                self.gives_element(&it.consequent, expect) || self.gives_element(&it.alternate, expect)
            }
            Expression::ArrayExpression(it) => it.elements.iter().any(|item| match item {
                ArrayExpressionElement::SpreadElement(it) => self.gives_element(&it.argument, Expect::Value),
                _ => item.as_expression().is_some_and(|item| self.gives_element(item, Expect::Value)),
            }),
            other => call_of(other).is_some_and(|call| {
                self.form(call, expect).is_some()
                    || method_callback(call).is_some_and(|(name, it)| {
                        matches!(name, "map" | "flatMap") && self.returns_element(it, expect)
                    })
            }),
        }
    }

    fn returns_element(&self, function: &Expression<'a>, expect: Expect) -> bool {
        let body = match function {
            Expression::ArrowFunctionExpression(it) => match it.get_expression() {
                Some(result) => return self.gives_element(result, expect),
                None => it.get_function_body(),
            },
            Expression::FunctionExpression(it) => it.body.as_deref(),
            _ => None,
        };
        body.iter().flat_map(|body| &body.statements).any(|statement| {
            super::shows::find(statement, &mut |inner| match inner {
                Statement::ReturnStatement(it) => {
                    it.argument.as_ref().is_some_and(|it| self.gives_element(it, expect))
                }
                _ => false,
            })
        })
    }
}
