//! The top level: exported elements, a file that is a component, and the helpers' declarations.
//!
//! All that is added comes last, so that imports and comments at the top work as in a `.ts` file.

use ovs_syntax::text;
use ovs_syntax::tree::Node;
use oxc::span::Span;

use crate::contract::{Contract, TYPES};
use crate::expression::Mode;
use crate::macros::CONTRACT_MACROS;
use crate::nodes::{group_at, items, pieces, position, span_of, without_semicolon};
use crate::statement::Place;
use crate::{Projector, Role};

const OTHER_MACROS: [&str; 2] = ["defineOptions", "defineStyle"];

impl Projector<'_> {
    pub(crate) fn file(&mut self, nodes: &[Node], css_only: bool) {
        let start = if self.source.starts_with("#!") { text::line_end(self.source, 0) } else { 0 };
        // A text that the scanner refused has no nodes, and would be too much for TypeScript as well.
        let is_refused = nodes.is_empty() && text::skip_trivia(self.source, start).0 < self.source.len();
        let whole = Span::new(start as u32, if is_refused { start } else { self.source.len() } as u32);
        let mut contract = self.new_contract(nodes);
        let has_default = self.read_exports(nodes);
        if css_only {
            self.statements(nodes, whole, Place::FUNCTION, None);
        } else {
            let place = Place { statements: Mode::Root, throws: self.is_component, ..Place::BODY };
            self.statements(nodes, whole, place, Some(&mut contract));
        }

        // An error in this import would otherwise go unseen, and leave everything unchecked.
        self.out.push("\n;declare const __ovs: typeof import(");
        self.out.name("\"vite-plugin-ovs/internal\"", Span::empty(0), Role::Ends);
        self.out.push(").__ovs\n");
        for name in CONTRACT_MACROS.into_iter().chain(OTHER_MACROS).filter(|_| !css_only) {
            if !self.scopes.is_top_level(name) {
                self.out.push(&format!("declare const {name}: typeof __ovs.{name}\n"));
            }
        }
        if !css_only && !self.scopes.is_top_level("emits") {
            self.out.push(&format!("declare const emits: {}\n", Self::emits_type(&contract)));
        }
        if self.is_component && !css_only && !has_default {
            self.default_export(nodes, contract);
        }
        self.out.push("export {}\n");
    }

    /// Notes the names that are exported apart from their declaration, and gives whether there is a default.
    fn read_exports(&mut self, nodes: &[Node]) -> bool {
        let mut has_default = false;
        for piece in pieces(nodes) {
            if self.text(&piece[0]) != "export" {
                continue;
            }
            if self.text_at(piece, 1) == "default" {
                has_default = true;
                if let [_, _, name] = without_semicolon(self.source, piece) {
                    self.exported.insert(self.text(name));
                }
            }
            for item in group_at(piece, 1).map(|list| items(self.source, &list.nodes)).unwrap_or_default() {
                has_default |= item.last().is_some_and(|name| self.text(name) == "default");
                self.exported.insert(self.text_at(item, 0));
            }
        }
        has_default
    }

    fn default_export(&mut self, nodes: &[Node], mut contract: Contract) {
        if !self.scopes.is_top_level("props") {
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
        crate::nodes::each_token(nodes, &mut |nodes, index| {
            reads |= self.text(&nodes[index]) == "props"
                && self.text_at(nodes, index + 2) != "children"
                && !self.scopes.is_bound("props", nodes[index].span.start);
        });
        reads
    }

    /// Where the element starts in `export default div { }`, `export const A = div { }` or the
    /// declaration of an `A` that is exported elsewhere.
    fn exported_element(&self, piece: &[Node]) -> Option<usize> {
        let start = match (self.text_at(piece, 0), self.text_at(piece, 1)) {
            ("export", "default") => 2,
            ("export", "const" | "let" | "var") => position(self.source, piece, "=")? + 1,
            ("const" | "let" | "var", name) if self.exported.contains(name) => {
                position(self.source, piece, "=")? + 1
            }
            _ => return None,
        };
        self.is_element(without_semicolon(self.source, piece).get(start..)?).then_some(start)
    }

    /// An exported element is a component. Gives whether the statement was one.
    pub(crate) fn export_element(&mut self, piece: &[Node]) -> bool {
        let Some(start) = self.exported_element(piece) else { return false };
        let element = &without_semicolon(self.source, piece)[start..];
        let from = self.out.here();
        self.expression(&piece[..start], Mode::Value);
        self.out.push(" __ovs.exported(");
        self.expression_from(piece[start - 1].span.end, element, Mode::Value);
        self.out.push(");");
        self.out.map(from, span_of(piece), Role::File);
        true
    }
}
