//! Which names are declared where, as far as tokens tell.

use oxc::span::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::statements::clauses;
use super::tokens::{
    Group, GroupKind, Node, after_angles, follows_dot, group_at, is_name, items, kind_at, position, span_of,
    text, text_at,
};

pub struct TokenScopes<'s> {
    source: &'s str,
    /// In order, and with no scope that lies inside another.
    bindings: FxHashMap<&'s str, Vec<Span>>,
    /// Each name with the end of the element whose body declares it.
    in_bodies: FxHashSet<(&'s str, u32)>,
    /// The scope of the innermost element's body.
    body: Span,
    imports: FxHashSet<&'s str>,
}

impl<'s> TokenScopes<'s> {
    pub fn new(source: &'s str, nodes: &[Node]) -> Self {
        let mut scopes = Self {
            source,
            bindings: FxHashMap::default(),
            in_bodies: FxHashSet::default(),
            body: Span::empty(0),
            imports: FxHashSet::default(),
        };
        scopes.statements(nodes, Span::new(0, u32::MAX));
        for all in scopes.bindings.values_mut() {
            all.sort_unstable_by_key(|scope| scope.start);
            all.dedup_by(|next, kept| {
                let joins = next.start <= kept.end;
                if joins {
                    kept.end = kept.end.max(next.end);
                }
                joins
            });
        }
        scopes
    }

    pub fn is_bound(&self, name: &str, at: u32) -> bool {
        self.bindings.get(name).is_some_and(|all| {
            all.get(all.partition_point(|scope| scope.end <= at)).is_some_and(|scope| scope.start <= at)
        })
    }

    pub fn is_top_level(&self, name: &str) -> bool {
        self.is_bound(name, u32::MAX - 1)
    }

    pub fn is_imported(&self, name: &str) -> bool {
        self.imports.contains(name)
    }

    pub fn is_declared_in(&self, name: &str, body: Span) -> bool {
        self.in_bodies.contains(&(name, body.end))
    }

    fn bind(&mut self, name: &'s str, scope: Span) {
        if is_name(name) {
            self.bindings.entry(name).or_default().push(scope);
            self.in_bodies.extend((scope == self.body).then_some((name, scope.end)));
        }
    }

    fn statements(&mut self, nodes: &[Node], scope: Span) {
        let clauses: Vec<_> = clauses(nodes).collect();
        for (index, clause) in clauses.iter().enumerate() {
            match (text_at(self.source, clause, 0), text_at(self.source, clause, 1)) {
                ("import", _) if clause.get(1).is_some_and(|node| node.in_type) => self.import(clause, scope),
                ("prop", ":") if let Some(next) = clauses.get(index + 1) => {
                    self.bind(text_at(self.source, next, 0), scope);
                }
                _ => {}
            }
            // What a loop's head declares reaches through the heads after it, to their statement.
            let is_head = |clause: &[Node]| kind_at(clause, clause.len() - 1) == Some(GroupKind::Control);
            let last = clauses[index..].iter().take(16).find(|clause| !is_head(clause)).unwrap_or(clause);
            self.run(clause, scope, span_of(last).end);
        }
    }

    fn import(&mut self, nodes: &[Node], scope: Span) {
        for (index, node) in nodes.iter().enumerate() {
            let name = text(self.source, node);
            if let Some(group) = &node.group {
                self.import(&group.nodes, scope);
            } else if name == "from" && text_at(self.source, nodes, index + 1).starts_with(['\'', '"']) {
                return;
            } else if is_name(name) && text_at(self.source, nodes, index + 1) != "as" {
                self.bind(name, scope);
                self.imports.insert(name);
            }
        }
    }

    /// A statement or a list that ends at `end`.
    fn run(&mut self, nodes: &[Node], scope: Span, end: u32) {
        let source = self.source;
        // Each search is made once, so that a long chain of arrows or of `const`s stays linear.
        let (mut item, mut has_declared) = (0, false);
        for (index, node) in nodes.iter().enumerate() {
            if text_at(source, nodes, index + 1) == "=>" || self.is_typed_arrow(nodes, index) {
                if item <= node.span.start {
                    item = items_end(source, &nodes[index..]).unwrap_or(end);
                }
                match &node.group {
                    Some(group) => self.parameters(group, Span::new(node.span.start, item)),
                    None => self.bind(text(source, node), Span::new(node.span.start, item)),
                }
            }
            match (&node.group, text(source, node)) {
                (Some(group), _) => self.group(nodes, index, group, scope, end),
                _ if follows_dot(source, nodes, index) => {}
                (_, "const" | "let" | "var") if !has_declared && is_declaration(source, nodes, index) => {
                    has_declared = true;
                    for declarator in items(source, &nodes[index + 1..]) {
                        self.pattern(declarator, scope);
                    }
                }
                (_, "function" | "class" | "enum" | "view" | "namespace") => {
                    let star = usize::from(text_at(source, nodes, index + 1) == "*");
                    // The name of a function or class expression is seen only inside it.
                    let is_statement =
                        nodes[..index].iter().rev().all(|word| is_modifier(text(source, word)));
                    let scope =
                        if is_statement { scope } else { Span::new(node.span.start, span_of(nodes).end) };
                    self.bind(text_at(source, nodes, index + 1 + star), scope);
                }
                _ => {}
            }
        }
    }

    /// `(a): T => …`
    fn is_typed_arrow(&self, nodes: &[Node], index: usize) -> bool {
        kind_at(nodes, index) == Some(GroupKind::Other)
            && text_at(self.source, nodes, index + 1) == ":"
            && position(self.source, &nodes[index..nodes.len().min(index + 16)], "=>").is_some()
    }

    fn group(&mut self, nodes: &[Node], index: usize, group: &Group, scope: Span, end: u32) {
        let span = nodes[index].span;
        match group.kind {
            GroupKind::Type => {}
            GroupKind::Quiet => self.statements(&group.nodes, scope),
            // An element's props see its body's variables.
            GroupKind::Element(tag) => {
                let outer = std::mem::replace(&mut self.body, Span::new(tag.end, span.end));
                self.statements(&group.nodes, self.body);
                self.body = outer;
            }
            GroupKind::Block | GroupKind::View | GroupKind::Class => self.statements(&group.nodes, span),
            GroupKind::Control => {
                let scope = Span::new(span.start, end);
                if index > 0 && text(self.source, &nodes[index - 1]) == "catch" {
                    self.parameters(group, scope);
                }
                self.run(&group.nodes, scope, span.end);
            }
            _ => {
                if let Some(body) = function_body(nodes, index, self.source) {
                    self.parameters(group, Span::new(span.start, body.span.end));
                }
                self.run(&group.nodes, span, span.end);
            }
        }
    }

    fn parameters(&mut self, group: &Group, scope: Span) {
        for parameter in items(self.source, &group.nodes) {
            self.pattern(parameter, scope);
        }
    }

    fn pattern(&mut self, nodes: &[Node], scope: Span) {
        let index = usize::from(text_at(self.source, nodes, 0) == "...");
        let Some(group) = group_at(nodes, index) else {
            return self.bind(text_at(self.source, nodes, index), scope);
        };
        for item in items(self.source, &group.nodes) {
            let renames = group.closer == b'}' && text_at(self.source, item, 1) == ":";
            self.pattern(if renames { &item[2..] } else { item }, scope);
        }
    }
}

fn is_modifier(word: &str) -> bool {
    matches!(word, "export" | "default" | "declare" | "abstract" | "async" | "const")
}

/// Rules out `as const` and `<const T>`.
fn is_declaration(source: &str, nodes: &[Node], index: usize) -> bool {
    index == 0 || !matches!(text(source, &nodes[index - 1]), "as" | "<" | ",")
}

/// Where the first list item ends, if a comma follows it.
fn items_end(source: &str, nodes: &[Node]) -> Option<u32> {
    let mut index = 0;
    while index < nodes.len() && text(source, &nodes[index]) != "," {
        index = after_angles(source, nodes, index).unwrap_or(index + 1);
    }
    nodes.get(index).map(|comma| comma.span.start)
}

/// The body that follows the parentheses at `index`, if they are a function's or a method's.
fn function_body<'n>(nodes: &'n [Node], index: usize, source: &str) -> Option<&'n Node> {
    let skipped = match text_at(source, nodes, index + 1) {
        ":" => 1 + nodes[index + 2..].iter().take_while(|node| node.in_type).count(),
        _ => 0,
    };
    let body = index + 1 + skipped;
    matches!(kind_at(nodes, body), Some(GroupKind::Block | GroupKind::View)).then(|| &nodes[body])
}
