//! Looks into a statement's control flow.

use oxc::ast::ast::Statement;

/// Whether `test` holds for the statement or for one in its control flow.
pub fn any_within<'a>(
    statement: &'a Statement<'a>,
    test: &mut impl FnMut(&'a Statement<'a>) -> bool,
) -> bool {
    if test(statement) {
        return true;
    }
    let mut any = |inner: &'a Statement<'a>| any_within(inner, test);
    match statement {
        Statement::BlockStatement(it) => it.body.iter().any(any),
        Statement::IfStatement(it) => any(&it.consequent) || it.alternate.as_ref().is_some_and(any),
        Statement::LabeledStatement(it) => any(&it.body),
        Statement::SwitchStatement(it) => it.cases.iter().flat_map(|case| &case.consequent).any(any),
        Statement::TryStatement(it) => {
            let handler = it.handler.as_ref().map(|handler| &handler.body);
            let blocks = [Some(&it.block), handler, it.finalizer.as_ref()];
            blocks.into_iter().flatten().flat_map(|block| &block.body).any(any)
        }
        _ => loop_body(statement).is_some_and(any),
    }
}

pub fn loop_body<'a>(statement: &'a Statement<'a>) -> Option<&'a Statement<'a>> {
    match statement {
        Statement::ForStatement(it) => Some(&it.body),
        Statement::ForInStatement(it) => Some(&it.body),
        Statement::ForOfStatement(it) => Some(&it.body),
        Statement::WhileStatement(it) => Some(&it.body),
        Statement::DoWhileStatement(it) => Some(&it.body),
        _ => None,
    }
}
