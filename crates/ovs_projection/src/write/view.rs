//! A view becomes a constant, made from a function that returns its contract.
//!
//! ```text
//! view A<T>(props: P<T>) { … }
//! const A = __ovs.view(<T>(__ovsProps: P<T>, props: Inside<typeof __ovsProps>) => { …; return contract })
//! ```

use rustc_hash::FxHashSet;

use super::context::{BlockContext, UsedAs};
use super::contract::ContractTypes;
use super::projector::{Projector, TYPES};
use crate::output::Role;
use crate::read::patterns::pattern_members;
use crate::read::tokens::{
    Group, GroupKind, Node, each_token, group_at, is_name, is_string, items, kind_at, mentions, position,
    span_of,
};

impl Projector<'_> {
    /// The index of `view`, if the statement declares one.
    pub(super) fn view_keyword(&self, clause: &[Node]) -> Option<usize> {
        let index = clause.iter().take_while(|node| matches!(self.text(node), "export" | "default")).count();
        let is_view = self.text_at(clause, index) == "view"
            && self.file.view_names.contains(self.text_at(clause, index + 1))
            && (self.text_at(clause, index + 2) == "<"
                || kind_at(clause, index + 2) == Some(GroupKind::Parameters));
        is_view.then_some(index)
    }

    /// The views that have to move up, as a constant is not hoisted.
    pub(super) fn views_used_early(&self, clauses: &[&[Node]]) -> Vec<usize> {
        let name_of =
            |clause: &[Node]| self.view_keyword(clause).map(|keyword| self.text(&clause[keyword + 1]));
        let Some(last) = clauses.iter().rposition(|clause| name_of(clause).is_some()) else {
            return Vec::new();
        };
        // Nothing may stand before the first case of a `switch`.
        if matches!(self.text(&clauses[0][0]), "case" | "default") {
            return Vec::new();
        }
        let (mut used, mut early) = (FxHashSet::default(), Vec::new());
        for (index, clause) in clauses[..=last].iter().enumerate() {
            match name_of(clause) {
                Some(name) => early.extend(used.contains(name).then_some(index)),
                None => each_token(clause, &mut |nodes, index| {
                    used.extend(self.file.view_names.get(self.text(&nodes[index])).copied());
                }),
            }
        }
        early
    }

    pub(super) fn view(&mut self, clause: &[Node]) {
        let Some(keyword) = self.view_keyword(clause) else { return };
        let (name, rest) = (&clause[keyword + 1], &clause[keyword + 2..]);
        let find = |kind| (0..rest.len()).find(|&index| kind_at(rest, index) == Some(kind));
        let parameters = find(GroupKind::Parameters).unwrap_or(rest.len());
        let body = find(GroupKind::View).and_then(|index| group_at(rest, index));
        let nodes = body.map_or(&[][..], |body| &body.nodes);

        let from = self.out.here();
        self.out.push(if keyword == 1 { "export const " } else { "const " });
        self.token(name);
        self.out.push(" = __ovs.view(");
        self.out.push(if mentions(self.source, nodes, "await") { "async " } else { "" });
        self.expression(&rest[..parameters], UsedAs::Value);
        let mut contract = self.new_contract(nodes);
        self.out.push("(");
        if let Some(list) = group_at(rest, parameters) {
            self.between(list.inner, &list.nodes, |this| {
                this.parameters(list, nodes, parameters > 0, &mut contract)
            });
            self.end_of(list, "");
        }
        self.out.push(") => {");
        if self.text_at(rest, parameters + 1) == ":" {
            // A return type says nothing about a view, but the names in it are used.
            self.out.push("let __ovsResult");
            self.expression(&rest[parameters + 1..rest.len() - usize::from(body.is_some())], UsedAs::Value);
            self.out.push(";");
        }
        if let Some(body) = body {
            self.with_template_refs(|this| {
                this.statements(nodes, body.inner, BlockContext::VIEW, Some(&mut contract))
            });
            self.end_of(body, ";");
        }
        if !self.file.scopes.is_bound("emits", span_of(nodes).start) && mentions(self.source, nodes, "emits")
        {
            self.out.push(&format!("var emits!: {};", Self::emits_type(&contract)));
        }
        self.out.push("return ");
        self.write_contract(&contract);
        self.out.push("});");
        self.out.map(from, span_of(clause), Role::Ends);
        if keyword == 2 {
            self.out.push("export default ");
            self.out.name(self.text(name), name.span, Role::Declaration);
            self.out.push(";");
        }
    }

    pub(super) fn new_contract(&self, nodes: &[Node]) -> ContractTypes {
        let mut contract = ContractTypes::default();
        if mentions(self.source, nodes, "useAttrs") {
            contract.props.push(format!("{TYPES}.AnyProps"));
        }
        contract
    }

    fn parameters(&mut self, list: &Group, body: &[Node], is_generic: bool, contract: &mut ContractTypes) {
        let first = items(self.source, &list.nodes)[0];
        let Some(binding) = first.first() else { return };
        let pattern = binding.group.as_deref();
        let colon = 1 + usize::from(self.text_at(first, 1) == "?");
        let default = position(self.source, first, "=").unwrap_or(first.len());
        let given = "typeof __ovsProps";
        let has_rest = pattern.is_some_and(|pattern| position(self.source, &pattern.nodes, "...").is_some());
        self.out.push("__ovsProps: ");
        let (inside, outside) = if self.text_at(first, colon) == ":" {
            let written = &first[colon + 1..default.max(colon + 1)];
            self.expression_from(first[colon].span.end, written, UsedAs::Value);
            // Picking the Boolean members would have to wait for the type arguments.
            (if is_generic { "Inside" } else { "Cast" }, self.with_defaults(given.to_owned(), pattern))
        } else {
            match pattern {
                Some(pattern) => self.pattern_type(pattern),
                None => self.untyped_props(self.text(binding), body),
            }
            if pattern.is_some() && !has_rest {
                ("Inside", format!("{TYPES}.Untyped<{given}>"))
            } else {
                ("Open", format!("{TYPES}.Untyped<{given}> & {TYPES}.AnyProps"))
            }
        };
        contract.props.push(outside);
        self.out.push(", ");
        self.expression(&first[..1], UsedAs::Value);
        self.out.push(&format!(": {TYPES}.{inside}<{given}>"));
        if default < list.nodes.len() {
            self.expression_from(list.nodes[default - 1].span.end, &list.nodes[default..], UsedAs::Value);
        }
    }

    /// `{ size = 'm', item }` is a `{ size?: string, item?: any }`.
    fn pattern_type(&mut self, pattern: &Group) {
        self.out.push("{ ");
        for member in pattern_members(self.source, pattern) {
            if member.name.source_text(self.source) == "children" {
                continue;
            }
            let value = span_of(member.default).source_text(self.source);
            let is_one_token = member.default.len() == 1;
            let kind = match value.trim_start_matches('-') {
                "true" | "false" => "boolean",
                text if is_one_token && (is_string(text) || text.starts_with('`')) => "string",
                text if !is_name(text) && text.parse::<f64>().is_ok() => "number",
                _ => "any",
            };
            self.key(member.name, Role::Target);
            self.out.push(&format!("{}: {kind}, ", if member.is_required { "" } else { "?" }));
        }
        self.out.push("}");
    }
}
