//! What a view takes and gives, gathered from its parameter and its macros, and written as types.
//!
//! ```text
//! const size = defineProp<number>()    __ovs.contract<Prop<typeof __ovs1, { size: typeof __ovs1.__ovsType }>,
//! defineSlots<{ row(): any }>()            typeof __ovs2.__ovsSlots, unknown>()
//! ```

use oxc::span::Span;

use super::projector::{Projector, TYPES};
use crate::output::Role;
use crate::read::patterns::pattern_members;
use crate::read::tokens::{Group, Node, camelize, each_token, escape_quotes, follows_dot, is_key, is_word};

/// A number stands for the variable `__ovs1`, which holds a macro's result.
#[derive(Default)]
pub struct ContractTypes {
    /// Types to intersect, as the caller sees them.
    pub props: Vec<String>,
    pub singles: Vec<SingleProp>,
    /// The results of `defineProps` and its like, which type a file's `props`.
    pub declared: Vec<String>,
    pub slots: Option<u32>,
    pub exposed: Vec<u32>,
    pub emits: Vec<u32>,
}

/// One prop or model, from the macro's result in variable `id`.
pub struct SingleProp {
    pub id: u32,
    pub is_model: bool,
    pub name: DeclaredName,
}

pub enum DeclaredName {
    /// `modelValue`
    Default,
    /// Inside a string.
    Given(Span),
    /// The variable's, which is at this offset of the generated text.
    Variable(Span, u32),
}

impl Projector<'_> {
    pub(super) fn write_contract(&mut self, contract: &ContractTypes) {
        self.out.push("__ovs.contract<");
        for props in &contract.props {
            self.out.push(&format!("{props} & "));
        }
        for SingleProp { id, is_model, name } in &contract.singles {
            self.out
                .push(&format!("{TYPES}.{}<typeof __ovs{id}, {{ ", if *is_model { "Model" } else { "Prop" }));
            match *name {
                DeclaredName::Default => self.out.push("modelValue"),
                DeclaredName::Given(span) => self.key(span, Role::Declaration),
                DeclaredName::Variable(span, variable) => {
                    let from = self.out.here();
                    self.key(span, Role::Declaration);
                    self.out.link(from, variable);
                }
            }
            self.out.push(&format!(": typeof __ovs{id}.__ovsType }}> & "));
        }
        self.out.push("unknown, ");
        let slots = contract.slots.map_or("{}".to_owned(), |id| format!("typeof __ovs{id}.__ovsSlots"));
        self.out.push(&format!("{slots}, "));
        for id in &contract.exposed {
            self.out.push(&format!("typeof __ovs{id}.__ovsExposed & "));
        }
        self.out.push("unknown>()");
    }

    /// The type of a bare `emits(…)`.
    pub(super) fn emits_type(contract: &ContractTypes) -> String {
        let each: Vec<_> = contract.emits.iter().map(|id| format!("typeof __ovs{id}.__ovsValue")).collect();
        if each.is_empty() { "typeof __ovs.emits".to_owned() } else { each.join(" & ") }
    }

    pub(super) fn key(&mut self, name: Span, role: Role) {
        let key = camelize(name.source_text(self.source));
        let quote = if is_key(&key) { "" } else { "\"" };
        self.out.push(quote);
        self.out.name(&escape_quotes(&key), name, role);
        self.out.push(quote);
    }

    /// `props`, changed by the defaults and `!` marks of the pattern that takes it apart.
    pub(super) fn with_defaults(&self, props: String, pattern: Option<&Group>) -> String {
        let members = pattern.map(|pattern| pattern_members(self.source, pattern)).unwrap_or_default();
        let names = |required: bool| {
            let chosen = members.iter().filter(|it| !it.default.is_empty() && it.is_required == required);
            self.union(chosen.map(|member| member.name))
        };
        let apply = |props: String, helper: &str, names: String| {
            if names.is_empty() { props } else { format!("{TYPES}.{helper}<{props}, {names}>") }
        };
        apply(apply(props, "Optional", names(false)), "Needed", names(true))
    }

    pub(super) fn union(&self, names: impl Iterator<Item = Span>) -> String {
        names.map(|name| format!("{:?}", name.source_text(self.source))).collect::<Vec<_>>().join(" | ")
    }

    /// The type of a `props` that has none: the names that are read from it, and any other.
    pub(super) fn untyped_props(&mut self, variable: &str, nodes: &[Node]) {
        let mut reads: Vec<(&str, Span)> = Vec::new();
        each_token(nodes, &mut |nodes, index| {
            let name = self.text_at(nodes, index + 2);
            if self.text(&nodes[index]) == variable
                && !follows_dot(self.source, nodes, index)
                && self.text_at(nodes, index + 1) == "."
                && is_word(name)
                && name != "children"
                // After a trailing dot, the next line's first word is no prop.
                && nodes[index + 1].span.end == nodes[index + 2].span.start
            {
                reads.push((name, nodes[index + 2].span));
            }
        });
        reads.sort_by_key(|read| read.0);
        reads.dedup_by_key(|read| read.0);
        self.out.push("{ ");
        for (_, span) in reads {
            self.key(span, Role::Target);
            self.out.push("?: any, ");
        }
        self.out.push("}");
    }
}
