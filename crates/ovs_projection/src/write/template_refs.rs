//! `useTemplateRef` gets the type of the element that has its name.
//!
//! ```text
//! const field = useTemplateRef('field')    const field = useTemplateRef<TemplateRef<__ovs1, 'field'>>('field')
//! input(ref = 'field')                     …; type __ovs1 = ['field', NativeElement<"input">]
//! ```
//!
//! The elements come after the call, so their type is declared at the end of the component.

use ovs_semantic::TagKind;

use super::projector::{Projector, TYPES};
use crate::read::calls::TagCall;
use crate::read::props::WrittenValue;
use crate::read::tokens::{Node, is_closed_string, is_string, parens_at, span_of};

impl Projector<'_> {
    /// Writes a component with `write`, and then the type of its refs.
    pub(super) fn with_template_refs(&mut self, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.template_refs);
        write(self);
        let own = std::mem::replace(&mut self.template_refs, outer);
        let Some(id) = own.type_id else { return };
        self.out.push(&format!("\n;type __ovs{id} = never"));
        for (name, element) in own.elements {
            self.out.push(&format!(" | [{name}, {element}]"));
        }
        self.out.push(";");
    }

    /// `is_loop` says that what `write` writes is repeated.
    pub(super) fn repeated_if(&mut self, is_loop: bool, write: impl FnOnce(&mut Self)) {
        let outer = self.template_refs.is_in_loop;
        self.template_refs.is_in_loop |= is_loop;
        write(self);
        self.template_refs.is_in_loop = outer;
    }

    /// Writes the type argument, if the token at `index` is the callee of `useTemplateRef('name')`.
    pub(super) fn template_ref_type(&mut self, nodes: &[Node], index: usize) {
        if self.text(&nodes[index]) != "useTemplateRef" {
            return;
        }
        let name = parens_at(nodes, index + 1).map_or("", |arguments| self.text_at(&arguments.nodes, 0));
        if is_closed_string(name) {
            let id = self.template_refs.type_id.unwrap_or_else(|| self.fresh_id());
            self.template_refs.type_id = Some(id);
            self.out.push(&format!("<{TYPES}.TemplateRef<__ovs{id}, {name}>>"));
        }
    }

    pub(super) fn note_template_ref(&mut self, call: TagCall, tag: TagKind) {
        let Some(list) = call.props else { return };
        let name = self.file.props.read(list).items.into_iter().find_map(|item| {
            let prop = item.prop.filter(|prop| prop.name.source_text(self.source) == "ref")?;
            let WrittenValue::Expression(_, [value]) = prop.value else { return None };
            Some(self.text(value)).filter(|value| is_closed_string(value))
        });
        let Some(name) = name else { return };
        let written = span_of(call.tag).source_text(self.source);
        let element = match tag {
            TagKind::Native if is_string(written) => format!("{TYPES}.NativeElement<{written}>"),
            TagKind::Native => format!("{TYPES}.NativeElement<\"{written}\">"),
            TagKind::BuiltIn | TagKind::Registered => {
                format!("{TYPES}.Mounted<typeof __ovs.components.{written}>")
            }
            // `typeof` takes no `[index]`.
            TagKind::Expression if call.tag.iter().any(|node| node.group.is_some()) => "unknown".to_owned(),
            TagKind::Expression => format!("{TYPES}.Mounted<typeof {written}>"),
        };
        let array = if self.template_refs.is_in_loop { "[]" } else { "" };
        self.template_refs.elements.push((name, element + array));
    }
}
