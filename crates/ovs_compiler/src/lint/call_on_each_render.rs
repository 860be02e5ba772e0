//! `load()` below the first element. It looks like setup, but each render calls it again.

use std::cell::LazyCell;

use ovs_semantic::any_within;
use ovs_semantic::decisions::{Body, BodyPart, Origin};
use ovs_syntax::Problem;
use oxc::ast::ast::*;
use oxc::span::{GetSpan, Span};
use rustc_hash::FxHashMap;

use super::file::File;

/// A result that is not worth showing.
#[derive(Clone, Copy, PartialEq)]
enum Gives {
    Nothing,
    Promise,
}

/// A call that is a statement of a component's own body, outside any element or loop.
struct Place<'a> {
    body_start: u32,
    /// `None` if it is under an `if`.
    statement: Option<&'a Statement<'a>>,
}

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let places = LazyCell::new(|| places(file));
    let mut results = FxHashMap::default();
    for shown in &file.decisions.shown_calls {
        let (call, symbols) = (shown.call, &file.decisions.symbols);
        let gives = match call.callee.get_identifier_reference().and_then(|name| symbols.lexical(name)) {
            Some(symbol) => {
                *results.entry(symbol).or_insert_with(|| result_of(file, symbols.lasting_origin(symbol)))
            }
            None => known_result(file, call),
        };
        let Some(gives) = gives else { continue };
        let place = places.get(&call.span).filter(|_| !shown.reads_body);
        // Elsewhere, a call for its effect is meant for each render.
        if place.is_none() && gives == Gives::Nothing {
            continue;
        }
        let message = match gives {
            Gives::Nothing => "This call is in the body, so it runs on every render, and it shows nothing.",
            Gives::Promise => {
                "This call is in a body, so it runs on every render, and its promise is no child."
            }
        };
        let help = "Move it above the first element, where it runs once. If each render should call it, write `void` before it.";
        let warning = Problem::new("call-on-each-render", call.span.start, message, help);
        warnings.push(match place {
            Some(&Place { body_start, statement: Some(it) }) if body_start < it.span().start => {
                moving(file, warning, it.span(), body_start)
            }
            _ => warning,
        });
    }
}

fn places<'a>(file: &File<'a>) -> FxHashMap<Span, Place<'a>> {
    let mut places = FxHashMap::default();
    for component in &file.decisions.components {
        let (Body::Parts(parts), Some(body_start)) = (&component.body, component.body_start) else {
            continue;
        };
        for part in parts {
            let BodyPart::Statement(statement) = *part else { continue };
            match statement {
                Statement::ExpressionStatement(it) => {
                    places.insert(it.expression.span(), Place { body_start, statement: Some(statement) });
                }
                Statement::IfStatement(it) if it.alternate.is_none() => {
                    let only = match &it.consequent {
                        Statement::BlockStatement(block) if block.body.len() == 1 => &block.body[0],
                        other => other,
                    };
                    if let Statement::ExpressionStatement(it) = only {
                        places.insert(it.expression.span(), Place { body_start, statement: None });
                    }
                }
                _ => {}
            }
        }
    }
    places
}

/// Adds the edits that move the statement to the end of setup.
fn moving(file: &File, warning: Problem, statement: Span, body_start: u32) -> Problem {
    let separator = line_break_before(file, body_start).unwrap_or("; ");
    let text = file.tree.written(statement);
    let moved = format!("{}{separator}", if separator == "; " { text.trim_end_matches(';') } else { text });
    // Its line goes with it, unless something else stands there.
    let ends_line =
        file.tree.code()[statement.end as usize..].chars().next().is_none_or(|it| matches!(it, '\r' | '\n'));
    let line_break = line_break_before(file, statement.start).filter(|_| ends_line).unwrap_or_default();
    warning
        .replacing(Span::empty(body_start), moved)
        .replacing(statement.expand_left(line_break.len() as u32), "")
}

/// With the indentation, if this is where a line's text starts.
fn line_break_before<'a>(file: &File<'a>, at: u32) -> Option<&'a str> {
    let before = file.tree.text(Span::new(0, at));
    let line = before.trim_end_matches([' ', '\t']);
    let above = ["\r\n", "\n", "\r"].iter().find_map(|end| line.strip_suffix(end));
    if line.is_empty() { Some("\n") } else { above.map(|above| &before[above.len()..]) }
}

/// What a function of this file gives.
fn result_of<'a>(file: &File<'a>, origin: Origin<'a>) -> Option<Gives> {
    let of_function =
        |it: &'a Function<'a>| Some((it.r#async, it.body.as_deref().filter(|_| !it.generator)?));
    let (is_async, body) = match origin {
        Origin::Function(it) => of_function(it)?,
        Origin::Value(Expression::FunctionExpression(it)) => of_function(it)?,
        Origin::Value(Expression::ArrowFunctionExpression(it)) => match it.get_expression() {
            Some(_) if it.r#async => return Some(Gives::Promise),
            Some(Expression::CallExpression(call)) => return known_result(file, call),
            _ => (it.r#async, it.get_function_body()?),
        },
        _ => return None,
    };
    // One that throws is a check, which each render is meant to make.
    let mut has_result = |statement: &Statement| match statement {
        Statement::ReturnStatement(it) => it.argument.is_some(),
        other => matches!(other, Statement::ThrowStatement(_)),
    };
    if is_async {
        return Some(Gives::Promise);
    }
    (!body.statements.iter().any(|it| any_within(it, &mut has_result))).then_some(Gives::Nothing)
}

/// What the platform's own functions give.
fn known_result(file: &File, call: &CallExpression) -> Option<Gives> {
    let takes_function =
        || call.arguments.first().and_then(Argument::as_expression).is_some_and(Expression::is_function);
    match &call.callee {
        Expression::Identifier(it) if file.decisions.symbols.lexical(it).is_none() => {
            match it.name.as_str() {
                "fetch" => Some(Gives::Promise),
                "addEventListener" => Some(Gives::Nothing),
                _ => None,
            }
        }
        Expression::StaticMemberExpression(it) => match it.property.name.as_str() {
            "then" | "catch" | "finally" if takes_function() => Some(Gives::Promise),
            "addEventListener" => Some(Gives::Nothing),
            _ => None,
        },
        _ => None,
    }
}
