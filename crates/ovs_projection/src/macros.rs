//! The macros that add to a contract. Each call moves into a variable, whose type can then be named.
//!
//! ```text
//! const size = defineProp<number>()      const __ovs1 = defineProp<number>(), size = __ovs1.__ovsValue
//! prop: unit = '%'                       const __ovs2 = __ovs.labelled('%'), $unit = …, unit = $unit.value
//! ```

use ovs_syntax::tree::{GroupKind, Lead, Node};

use crate::contract::{Contract, Name, Single};
use crate::expression::Mode;
use crate::nodes::{
    after_angles, follows_dot, group_at, is_name, is_string, items, kind_at, parens_at, span_of, unquote,
    without_semicolon,
};
use crate::statement::Place;
use crate::{Projector, Role};

pub const CONTRACT_MACROS: [&str; 9] = [
    "defineEmits",
    "defineExpose",
    "defineModel",
    "defineModels",
    "defineProp",
    "defineProps",
    "definePropsRefs",
    "defineSlots",
    "withDefaults",
];

/// A macro's call with its chain.
#[derive(Clone, Copy)]
struct Call<'n> {
    nodes: &'n [Node],
    /// The index of its arguments.
    arguments: usize,
}

impl Projector<'_> {
    /// A statement at the top of a view or a file.
    pub(crate) fn setup_piece(
        &mut self,
        piece: &[Node],
        previous: Option<&[Node]>,
        next: Option<&[Node]>,
        place: Place,
        contract: &mut Contract,
    ) {
        if next.is_some_and(|next| self.is_labelled_prop(piece, next)) {
            return;
        }
        if previous.is_some_and(|previous| self.is_labelled_prop(previous, piece)) {
            return self.labelled_prop(without_semicolon(self.source, piece), contract);
        }
        let mut calls = Vec::new();
        let declares = matches!(self.text(&piece[0]), "const" | "let" | "var");
        if piece[0].lead == Lead::Statement && !declares {
            self.find_macros(piece, &mut calls);
            for call in calls {
                self.out.push("const ");
                let id = self.hoist(call);
                self.out.push(";");
                self.record(call, id, None, contract);
            }
        }
        if place.statements == Mode::Root && self.export_element(piece) {
            return;
        }
        if declares { self.declaration(piece, contract) } else { self.statement(piece, place) }
    }

    fn declaration(&mut self, piece: &[Node], contract: &mut Contract) {
        self.token(&piece[0]);
        let mut cursor = piece[0].span.end;
        for declarator in items(self.source, &piece[1..]).into_iter().filter(|item| !item.is_empty()) {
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
            self.expression(declarator, Mode::Value);
            cursor = span_of(declarator).end;
        }
        self.out.copy(cursor, span_of(piece).end);
    }

    fn find_macros<'n>(&self, nodes: &'n [Node], calls: &mut Vec<Call<'n>>) {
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

    fn macro_at<'n>(&self, nodes: &'n [Node], index: usize) -> Option<Call<'n>> {
        let name = self.text_at(nodes, index);
        if !CONTRACT_MACROS.contains(&name)
            || follows_dot(self.source, nodes, index)
            || self.scopes.is_bound(name, nodes[index].span.start)
        {
            return None;
        }
        let arguments = after_angles(self.source, nodes, index + 1).unwrap_or(index + 1);
        parens_at(nodes, arguments)?;
        let mut end = arguments + 1;
        while matches!(name, "defineProp" | "defineProps" | "definePropsRefs")
            && self.text_at(nodes, end) == "."
        {
            let is_called = parens_at(nodes, end + 2).is_some();
            // With no call, it is a member of the result, unless it is still being typed.
            if !is_called && name != "defineProp" && end + 1 < nodes.len() {
                break;
            }
            if self.text_at(nodes, end + 1) == "value" {
                break;
            }
            end = nodes.len().min(end + 2 + usize::from(is_called));
        }
        end += usize::from(self.text_at(nodes, end) == "!" && matches!(name, "defineModel" | "defineProp"));
        Some(Call { nodes: &nodes[index..end], arguments: arguments - index })
    }

    /// Writes `variable = call`, and leaves the variable to be written where the call stood.
    fn hoist(&mut self, call: Call) -> u32 {
        let id = self.fresh_id();
        let name = self.text(&call.nodes[0]);
        self.out.push(&format!("__ovs{id} = "));
        if self.text(&call.nodes[call.nodes.len() - 1]) == "!" {
            self.expression(&call.nodes[..call.nodes.len() - 1], Mode::Value);
            self.out.push(".__ovsRequire()");
        } else {
            self.expression(call.nodes, Mode::Value);
        }
        let fallbacks = parens_at(call.nodes, call.arguments).and_then(|list| group_at(&list.nodes, 0));
        if let ("defineSlots", Some(fallbacks)) = (name, fallbacks) {
            let names = self.union(self.members_of(fallbacks).iter().map(|member| member.name));
            let helper =
                if call.arguments == 1 { "__ovsOpen".to_owned() } else { format!("__ovsFill<{names}>") };
            self.out.push(&if names.is_empty() { String::new() } else { format!(".{helper}()") });
        }
        self.hoisted_macros.insert(call.nodes[0].span.start, (call.nodes.len(), id));
        id
    }

    /// The declarator, if there is one, is the next thing to be written.
    fn record(&mut self, call: Call, id: u32, declarator: Option<&[Node]>, contract: &mut Contract) {
        let props = format!("typeof __ovs{id}.__ovsProps");
        let given = parens_at(call.nodes, call.arguments)
            .and_then(|list| list.nodes.first())
            .filter(|first| is_string(self.text(first)))
            .map(|first| Name::Given(unquote(self.source, first.span)));
        match self.text(&call.nodes[0]) {
            "defineExpose" => contract.exposed.push(id),
            "defineSlots" => contract.slots = Some(id),
            "defineEmits" => {
                contract.emits.push(id);
                contract.props.push(props);
            }
            "defineModels" => contract.props.push(props),
            "defineModel" => {
                contract.singles.push(Single { id, is_model: true, name: given.unwrap_or(Name::Default) })
            }
            "defineProp" => {
                let variable =
                    declarator.map(|declarator| &declarator[0]).filter(|it| is_name(self.text(it)));
                let name = given.or(variable.map(|variable| Name::Variable(variable.span, self.out.here())));
                contract.singles.extend(name.map(|name| Single { id, is_model: false, name }));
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

    fn is_labelled_prop(&self, label: &[Node], next: &[Node]) -> bool {
        self.is_label(label)
            && self.text(&label[0]) == "prop"
            && is_name(self.text(&next[0]))
            && self.text_at(next, 1) == "="
    }

    fn labelled_prop(&mut self, piece: &[Node], contract: &mut Contract) {
        let (name, span, id) = (self.text(&piece[0]), piece[0].span, self.fresh_id());
        let value = &piece[2..];
        let is_required = value.last().is_some_and(|last| self.text(last) == "!");
        let value = &value[..value.len() - usize::from(is_required)];
        let is_macro = self.text_at(value, 0) == "defineProp";
        self.out.push(&format!("const __ovs{id} = {}", if is_macro { "(" } else { "__ovs.labelled(" }));
        self.expression_from(piece[1].span.end, value, Mode::Value);
        self.out.push(if is_required { ").__ovsRequire(), " } else { "), " });
        self.out.name(&format!("${name}"), span, Role::Target);
        self.out.push(&format!(" = __ovs{id}.__ovsValue, "));
        let variable = self.out.here();
        self.out.copy(span.start, span.end);
        // A prop is part of the contract even if only its ref is read.
        self.out.push(&format!(" = ${name}.value; void {name};"));
        contract.singles.push(Single { id, is_model: false, name: Name::Variable(span, variable) });
    }
}
