//! The macros that add to a contract. Each call moves into a variable, whose type can then be named.
//!
//! ```text
//! const size = defineProp<number>()      const __ovs1 = defineProp<number>(), size = __ovs1.__ovsValue
//! prop: unit = '%'                       const __ovs2 = __ovs.labelled('%'), $unit = …, unit = $unit.value
//! ```

use ovs_syntax::names::Macro;

use super::context::{BlockContext, UsedAs};
use super::contract::{ContractTypes, DeclaredName, SingleProp};
use super::projector::Projector;
use crate::output::Role;
use crate::read::calls::MacroChain;
use crate::read::patterns::{PatternMember, pattern_members};
use crate::read::statements::{is_governed, without_semicolon};
use crate::read::tokens::{
    GroupKind, Node, follows_dot, group_at, is_name, is_string, items, kind_at, span_of, unquote,
};

impl Projector<'_> {
    /// A statement at the top of a view or a file.
    pub(super) fn setup_clause(
        &mut self,
        clause: &[Node],
        previous: Option<&[Node]>,
        next: Option<&[Node]>,
        context: BlockContext,
        contract: &mut ContractTypes,
    ) {
        if next.is_some_and(|next| self.meaning.declares_prop(clause, next)) {
            return;
        }
        if previous.is_some_and(|previous| self.meaning.declares_prop(previous, clause)) {
            return self.labelled_prop(without_semicolon(self.source, clause), contract);
        }
        let mut calls = Vec::new();
        let declares = matches!(self.text(&clause[0]), "const" | "let" | "var");
        if !is_governed(clause) && !declares {
            self.find_macros(clause, &mut calls);
            for call in calls {
                self.out.push("const ");
                let id = self.hoist(call);
                self.out.push(";");
                self.record(call, id, None, contract);
            }
        }
        let from = self.out.here();
        if declares {
            self.declaration(clause, contract);
        } else {
            self.statement(clause, context);
        }
        // An import of an exported element leads to its statement.
        if clause.iter().any(|node| self.meaning.is_exported_element(node)) {
            self.out.map(from, span_of(clause), Role::File);
        }
    }

    fn declaration(&mut self, clause: &[Node], contract: &mut ContractTypes) {
        self.token(&clause[0]);
        let mut cursor = clause[0].span.end;
        for declarator in items(self.source, &clause[1..]).into_iter().filter(|item| !item.is_empty()) {
            self.out.copy(cursor, declarator[0].span.start);
            let mut calls = Vec::new();
            self.find_macros(declarator, &mut calls);
            let mut hoisted = Vec::new();
            for call in calls {
                self.out.push(" ");
                hoisted.push((call, self.hoist(call)));
                self.out.push(", ");
            }
            for (call, id) in hoisted {
                self.record(call, id, Some(declarator), contract);
            }
            self.expression(declarator, UsedAs::Value);
            cursor = span_of(declarator).end;
        }
        self.out.copy(cursor, span_of(clause).end);
    }

    fn find_macros<'n>(&self, nodes: &'n [Node], calls: &mut Vec<MacroChain<'n>>) {
        let mut index = 0;
        while index < nodes.len() && self.text(&nodes[index]) != "=>" {
            if let Some(call) = self.macro_at(nodes, index) {
                calls.push(call);
                index += call.nodes.len();
                continue;
            }
            if let Some(group) = group_at(nodes, index)
                && matches!(group.kind, GroupKind::Arguments(_) | GroupKind::Other)
            {
                self.find_macros(&group.nodes, calls);
            }
            index += 1;
        }
    }

    fn macro_at<'n>(&self, nodes: &'n [Node], index: usize) -> Option<MacroChain<'n>> {
        if nodes[index].group.is_some() || follows_dot(self.source, nodes, index) {
            return None;
        }
        match self.meaning.macro_called(&nodes[index])? {
            // These two add nothing to the contract, and are checked where they stand.
            Macro::DefineOptions | Macro::DefineStyle => None,
            name => MacroChain::at(self.source, nodes, index, name),
        }
    }

    /// Writes `variable = call`, and leaves the variable to be written where the call stood.
    fn hoist(&mut self, call: MacroChain) -> u32 {
        let id = self.fresh_id();
        self.out.push(&format!("__ovs{id} = "));
        let is_required = self.text(&call.nodes[call.nodes.len() - 1]) == "!";
        let nodes = &call.nodes[..call.nodes.len() - usize::from(is_required)];
        let (head, methods) = nodes.split_at(call.head_length);
        self.expression(head, UsedAs::Value);
        self.names_in_argument(call);
        self.expression_from(span_of(head).end, methods, UsedAs::Value);
        if is_required {
            self.out.push(".__ovsRequire()");
        }
        self.hoisted_macros.insert(call.nodes[0].span.start, (call.nodes.len(), id));
        id
    }

    /// With a type argument, TypeScript infers nothing from the call's object. A method passes on which
    /// slots have a fallback, and which props or models a default.
    fn names_in_argument(&mut self, call: MacroChain) {
        let Some(object) = group_at(&call.arguments.nodes, 0).filter(|it| it.kind == GroupKind::Object)
        else {
            return;
        };
        let has_default = |member: &PatternMember| {
            let options = group_at(member.value, 0).map(|options| pattern_members(self.source, options));
            options.iter().flatten().any(|option| option.name.source_text(self.source) == "default")
        };
        let members = pattern_members(self.source, object);
        let chosen = members.iter().filter(|member| call.name != Macro::DefineModels || has_default(member));
        let names = self.union(chosen.map(|member| member.name));
        match call.name {
            _ if names.is_empty() => {}
            // Without a type, there may be other slots too.
            Macro::DefineSlots if !call.has_type_arguments => self.out.push(".__ovsOpen()"),
            Macro::DefineSlots => self.out.push(&format!(".__ovsFill<{names}>()")),
            Macro::DefineModels | Macro::DefineProps | Macro::DefinePropsChain | Macro::DefinePropsRefs
                if call.has_type_arguments
                    && items(self.source, &call.arguments.nodes).iter().skip(1).all(|it| it.is_empty()) =>
            {
                self.out.push(&format!(".__ovsDefaulted<{names}>()"));
            }
            _ => {}
        }
    }

    /// Writes a name, if it is a macro that is imported from Vue, whose own type has no contract.
    pub(super) fn imported_macro(&mut self, name: &Node) -> Option<()> {
        let is_imported = self.file.scopes.is_imported(self.text(name));
        let found = is_imported.then(|| self.meaning.macro_called(name))??;
        self.out.push("__ovs.instead(");
        self.token(name);
        self.out.push(&format!(", __ovs.{})", found.name()));
        Some(())
    }

    /// The declarator, if there is one, is the next thing to be written.
    fn record(
        &mut self,
        call: MacroChain,
        id: u32,
        declarator: Option<&[Node]>,
        contract: &mut ContractTypes,
    ) {
        let props = format!("typeof __ovs{id}.__ovsProps");
        let given = call
            .arguments
            .nodes
            .first()
            .filter(|first| is_string(self.text(first)))
            .map(|first| DeclaredName::Given(unquote(self.source, first.span)));
        match call.name {
            Macro::DefineExpose => contract.exposed.push(id),
            Macro::DefineSlots => contract.slots = Some(id),
            Macro::DefineEmits => {
                contract.emits.push(id);
                contract.props.push(props);
            }
            Macro::DefineModels => contract.props.push(props),
            Macro::DefineModel => contract.singles.push(SingleProp {
                id,
                is_model: true,
                name: given.unwrap_or(DeclaredName::Default),
            }),
            Macro::DefineProp => {
                let variable =
                    declarator.map(|declarator| &declarator[0]).filter(|it| is_name(self.text(it)));
                let name =
                    given.or(variable.map(|variable| DeclaredName::Variable(variable.span, self.out.here())));
                contract.singles.extend(name.map(|name| SingleProp { id, is_model: false, name }));
            }
            _ => {
                let pattern = declarator
                    .filter(|declarator| kind_at(declarator, 0) == Some(GroupKind::Object))
                    .and_then(|declarator| group_at(declarator, 0));
                contract.declared.push(props.clone());
                contract.props.push(self.with_defaults(props, pattern));
            }
        }
    }

    /// `clause` follows the `prop:`.
    fn labelled_prop(&mut self, clause: &[Node], contract: &mut ContractTypes) {
        let (name, span, id) = (self.text(&clause[0]), clause[0].span, self.fresh_id());
        let value = clause.get(2..).unwrap_or_default();
        let is_required = value.last().is_some_and(|last| self.text(last) == "!");
        let value = &value[..value.len() - usize::from(is_required)];
        let is_macro =
            value.first().and_then(|first| self.meaning.macro_called(first)) == Some(Macro::DefineProp);
        self.out.push(&format!("const __ovs{id} = {}", if is_macro { "(" } else { "__ovs.labelled(" }));
        match clause.get(1) {
            Some(sign) => self.expression_from(sign.span.end, value, UsedAs::Value),
            None => self.out.push("__ovs.any"),
        }
        self.out.push(if is_required { ").__ovsRequire(), " } else { "), " });
        self.out.name(&format!("${name}"), span, Role::Target);
        self.out.push(&format!(" = __ovs{id}.__ovsValue, "));
        let variable = self.out.here();
        self.out.copy(span.start, span.end);
        // A prop is part of the contract even if only its ref is read.
        self.out.push(&format!(" = ${name}.value; void {name};"));
        contract.singles.push(SingleProp {
            id,
            is_model: false,
            name: DeclaredName::Variable(span, variable),
        });
    }
}
