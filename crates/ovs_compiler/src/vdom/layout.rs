//! Gives each statement of a body one place in the list of children, where that is possible.
//!
//! ```text
//! h2 { }                          [h2,
//! if (a) p { } else { x; y }       a ? p : fragment([x, y]),
//! for (…) li { }                   fragment(the loop's list)]
//! ```

use super::count::at_most_one;
use super::plan::{Body, Child, ChildKind, Item};
use crate::ir::Compound;

/// With more children than this, an element keeps its block at the price of a fragment around a value.
const FEW_CHILDREN: usize = 8;

/// `has_nested_var` says that a statement declares a `var` for the others, so none can move into a function.
pub fn body(items: Vec<Item<'_>>, has_nested_var: bool) -> Body<'_> {
    let returns = items.iter().any(returns);
    if returns || has_nested_var {
        return Body::Pushed { single: at_most_one(&items), items, fixed: false, returns };
    }
    let leading = items.iter().take_while(|item| is_code(item)).count();
    if items[leading..].iter().any(is_code) {
        let place = |item| match item {
            Item::Code(span) | Item::Jump(span, _) => Item::Code(span),
            _ => Item::Show(item.span(), child(item)),
        };
        let items: Vec<_> = items.into_iter().map(place).collect();
        return Body::Pushed { single: at_most_one(&items), items, fixed: true, returns };
    }
    let code = items[..leading].iter().map(Item::span).collect();
    Body::Listed { code, children: children(items.into_iter().skip(leading)) }
}

fn is_code(item: &Item) -> bool {
    matches!(item, Item::Code(_) | Item::Jump(..))
}

fn returns(item: &Item) -> bool {
    match item {
        Item::Return(..) => true,
        Item::Show(_, Child { kind: ChildKind::Loop(it), .. }) => it.escapes && it.items.iter().any(returns),
        _ => item.inner().any(returns),
    }
}

fn children<'a>(items: impl ExactSizeIterator<Item = Item<'a>>) -> Vec<Child<'a>> {
    let mut list: Vec<Child> = Vec::with_capacity(items.len());
    for mut next in items.map(child) {
        match (list.last_mut().map(|last| &mut last.kind), &mut next.kind) {
            (Some(ChildKind::Text { parts, .. }), ChildKind::Text { parts: more, .. }) => parts.append(more),
            _ => list.push(next),
        }
    }
    list
}

fn is_expression(item: &Item) -> bool {
    match item {
        Item::Show(_, Child { kind: ChildKind::Loop(it), .. }) => !it.escapes,
        Item::Show(..) => true,
        Item::If(_) | Item::Compound(_, Compound::Block, _) => item.inner().all(is_expression),
        _ => false,
    }
}

fn child(item: Item<'_>) -> Child<'_> {
    match item {
        Item::Show(_, child) => child,
        _ if is_expression(&item) => expression(item),
        _ if at_most_one(std::slice::from_ref(&item)) => Child::new(ChildKind::Only(Box::new(item))),
        // In one list for both branches, Vue would mount the new branch from its last child to its first.
        Item::If(_) => expression(item),
        _ => Child::new(ChildKind::Many(Box::new(item), None)),
    }
}

fn expression(item: Item<'_>) -> Child<'_> {
    match item {
        Item::If(it) => {
            Child::new(ChildKind::Choice(it.test, Box::new(branch(it.yes)), Box::new(branch(it.no))))
        }
        Item::Compound(_, _, lists) => branch(lists.into_iter().flatten().collect()),
        _ => child(item),
    }
}

fn branch(items: Vec<Item<'_>>) -> Child<'_> {
    if items.iter().any(is_code) {
        let span = items[0].span().merge(items[items.len() - 1].span());
        return child(Item::Compound(span, Compound::Block, vec![items]));
    }
    let mut list = children(items.into_iter());
    match list.len() {
        0 | 1 => list.pop().unwrap_or(Child::new(ChildKind::Nothing)),
        _ => {
            keep_order(&mut list);
            Child::new(ChildKind::Group(list, None))
        }
    }
}

/// Whether the child may be a bare text node in one render and something else in the next.
pub fn may_change_kind(child: &mut Child) -> bool {
    let mut found = false;
    child.sites(false, &mut |site, conditional| {
        found |= matches!(site.kind, ChildKind::Value(_))
            || (conditional && matches!(site.kind, ChildKind::Text { .. }));
    });
    found
}

/// Lets an element keep its block where that is worth it: see [`FEW_CHILDREN`] and [`keep_order`].
pub fn wrap_changing_children(body: &mut Body) {
    let Body::Listed { children, .. } = body else { return };
    if children.len() > FEW_CHILDREN { wrap_changing(children) } else { keep_order(children) }
}

/// A value among siblings has Vue diff them as a list, which mounts the new ones from the last to the first.
/// Where a branch could show that, this lets Vue patch them one by one, as it does a template's.
pub fn keep_order(children: &mut [Child]) {
    let is_branch =
        |child: &Child| matches!(child.kind, ChildKind::Choice(..) | ChildKind::And(..) | ChildKind::Only(_));
    let has_hooks = |child: &&Child| !matches!(child.kind, ChildKind::Text { .. } | ChildKind::Value(_));
    if children.iter().any(is_branch) && children.iter().filter(has_hooks).count() > 1 {
        wrap_changing(children);
    }
}

/// Puts a fragment around each child that may change its kind.
fn wrap_changing(children: &mut [Child]) {
    for child in children {
        if may_change_kind(child) {
            let inner = std::mem::replace(child, Child::new(ChildKind::Nothing));
            child.kind = ChildKind::Group(vec![inner], None);
        }
    }
}
