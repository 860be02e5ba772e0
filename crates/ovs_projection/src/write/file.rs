//! The top level: a file that is a component, and the helpers' declarations.
//!
//! ```text
//! p { props.title }              …
//!                                declare const __ovs: …
//!                                declare const props: Open<{ title?: any }>
//!                                export default __ovs.view(() => __ovs.contract<…>())
//! ```
//!
//! All that is added comes last, so that imports and comments at the top work as in a `.ts` file.

use ovs_syntax::names::Macro;
use ovs_syntax::text;
use oxc::span::Span;

use super::context::BlockContext;
use super::contract::ContractTypes;
use super::projector::{Projector, TYPES};
use crate::output::Role;
use crate::read::tokens::{Node, each_token};

impl Projector<'_> {
    pub(super) fn cssts_file(&mut self) {
        self.top_level(BlockContext::FUNCTION, None);
        self.out.push("export {}\n");
    }

    pub(super) fn ovs_file(&mut self) {
        let (nodes, is_component) = (self.file.nodes, self.meaning.is_component());
        let mut contract = self.new_contract(nodes);
        self.top_level(BlockContext { throws: is_component, ..BlockContext::BODY }, Some(&mut contract));
        for name in Macro::ALL.iter().map(|it| it.name()).filter(|name| !self.file.scopes.is_top_level(name))
        {
            self.out.push(&format!("declare const {name}: typeof __ovs.{name}\n"));
        }
        if !self.file.scopes.is_top_level("emits") {
            self.out.push(&format!("declare const emits: {}\n", Self::emits_type(&contract)));
        }
        if is_component && !self.file.exports.has_default {
            self.default_export(nodes, contract);
        }
        self.out.push("export {}\n");
    }

    fn top_level(&mut self, context: BlockContext, contract: Option<&mut ContractTypes>) {
        let nodes = self.file.nodes;
        let start = if self.source.starts_with("#!") { text::line_end(self.source, 0) } else { 0 };
        // A text that the scanner refused has no nodes, and would be too much for TypeScript as well.
        let is_refused = nodes.is_empty() && text::skip_trivia(self.source, start).0 < self.source.len();
        let end = if is_refused { start } else { self.source.len() };
        let whole = Span::new(start as u32, end as u32);
        self.with_template_refs(|this| this.statements(nodes, whole, context, contract));

        // An error in this import would otherwise go unseen, and leave everything unchecked.
        self.out.push("\n;declare const __ovs: typeof import(");
        self.out.name("\"vite-plugin-ovs/internal\"", Span::empty(0), Role::Ends);
        self.out.push(").__ovs\n");
    }

    fn default_export(&mut self, nodes: &[Node], mut contract: ContractTypes) {
        if !self.file.scopes.is_top_level("props") {
            if !contract.declared.is_empty() {
                self.out
                    .push(&format!("declare const props: {TYPES}.Cast<{}>\n", contract.declared.join(" & ")));
            } else if self.reads_own_props(nodes) {
                self.out.push("declare const __ovsProps: ");
                self.untyped_props("props", nodes);
                self.out.push(&format!("\ndeclare const props: {TYPES}.Open<typeof __ovsProps>\n"));
                contract.props.push(format!("{TYPES}.Untyped<typeof __ovsProps> & {TYPES}.AnyProps"));
            } else {
                self.out.push(&format!("declare const props: {TYPES}.Open<{{}}>\n"));
            }
        }
        let from = self.out.here();
        self.out.push("export default __ovs.view(() => ");
        self.write_contract(&contract);
        self.out.push(")");
        self.out.map(from, Span::empty(0), Role::File);
        self.out.push("\n");
    }

    /// `props.children` alone does not open the component to any prop.
    fn reads_own_props(&self, nodes: &[Node]) -> bool {
        let mut reads = false;
        each_token(nodes, &mut |nodes, index| {
            reads |= self.text(&nodes[index]) == "props"
                && self.text_at(nodes, index + 2) != "children"
                && !self.file.scopes.is_bound("props", nodes[index].span.start);
        });
        reads
    }
}
