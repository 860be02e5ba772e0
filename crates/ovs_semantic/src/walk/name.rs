//! A name in the code: what it stands for, and what that says about the code around it.

use oxc::ast::ast::IdentifierReference;
use oxc::semantic::SymbolId;
use oxc::span::Span;

use super::trackers::Dependence;
use super::walker::Walker;
use crate::decisions::{DollarName, FreeName, Holds, NameRead, Read, Use};
use crate::errors;
use crate::scopes::{Binding, BodyReader};

impl<'a> Walker<'a> {
    pub fn reference(&mut self, name: &IdentifierReference<'a>, is_shorthand: bool) {
        let reference = name.reference_id.get().map(|id| self.tree.scoping.get_reference(id));
        let (lexical, writes) = reference.map_or((None, false), |it| (it.symbol_id(), it.is_write()));
        let text = name.name.as_str();
        let read = self.use_name(text, lexical, name.span, writes);
        self.record_read(name.span, read, is_shorthand.then_some(text));
    }

    /// A variable that a prop names without JavaScript's help, as `user-name` does `userName`.
    pub fn implied_variable(&mut self, name: &'a str, span: Span) -> (Read<'a>, Binding<'a>) {
        let lexical = self.scopes.find_lexical(name);
        (self.use_name(name, lexical, span, false), self.scopes.resolve(name, lexical))
    }

    fn use_name(&mut self, name: &'a str, lexical: Option<SymbolId>, span: Span, writes: bool) -> Read<'a> {
        self.check_read_of_own_body(name, lexical, span.start);
        let symbol = match self.scopes.resolve(name, lexical) {
            Binding::Symbol(symbol) => symbol,
            Binding::Free => {
                match name {
                    "props" if self.scopes.components.is_empty() => {
                        _ = self.met.stray_props.get_or_insert(span.start)
                    }
                    "arguments" => self.dependence.add(Dependence::ON_CALL),
                    _ if name.starts_with('$') && !writes => {
                        let is_in_component = !self.scopes.components.is_empty();
                        self.decisions.dollar_names.push(DollarName { span, name, is_in_component });
                    }
                    _ => {}
                }
                self.record_free_name(name);
                return Read::Direct(name);
            }
            Binding::ImplicitProps(component) => {
                self.record_use(span.start, None, false);
                return self.whole_props(component, span);
            }
            Binding::Provided(component, provided) => {
                self.record_use(span.start, None, false);
                return self.read_provided(component, provided, name, span, writes);
            }
        };
        self.record_use(span.start, Some(symbol), writes);
        match self.scopes.symbols[symbol].holds {
            Holds::Prop(component, provided) => self.read_provided(component, provided, name, span, writes),
            Holds::PropsParameter(component) => self.whole_props(component, span),
            _ => self.read_variable(symbol, name),
        }
    }

    fn check_read_of_own_body(&mut self, name: &str, lexical: Option<SymbolId>, at: u32) {
        match self.scopes.in_own_body(name, lexical) {
            Some((_, BodyReader::NativeProp)) if lexical.is_some() => {
                self.error(errors::ambiguous_variable(at, name))
            }
            Some((_, BodyReader::ComponentProp)) => self.error(errors::component_prop_needs_body(at, name)),
            Some((_, BodyReader::Key)) => self.error(errors::key_needs_body(at, name)),
            _ => {}
        }
    }

    pub fn read_variable(&mut self, symbol: SymbolId, name: &'a str) -> Read<'a> {
        if !self.scopes.is_transient(symbol) {
            self.dependence.on_mutated |= self.scopes.symbols.is_mutated(symbol);
            return Read::Lasting(symbol);
        }
        if let Some(found) = self.decisions.uses.last_mut().filter(|it| it.symbol == Some(symbol)) {
            found.is_transient = true;
        }
        self.dependence.add(Dependence::on_variable_at(self.scopes.symbols.declared_at(symbol)));
        if self.capture(symbol) { Read::Captured(symbol) } else { Read::Direct(name) }
    }

    pub fn record_read(&mut self, span: Span, read: Read<'a>, shorthand: Option<&'a str>) {
        if !matches!(read, Read::Direct(_)) {
            self.decisions.reads.push(NameRead { span, read, shorthand });
        }
    }

    fn record_free_name(&mut self, name: &'a str) {
        let in_fixed_body = self.context.in_fixed_body;
        if !in_fixed_body || !self.state.open_calls.is_empty() {
            let component = self.scopes.component().map(|id| id as u32);
            self.decisions.free_names.push(FreeName { name, component, in_fixed_body });
        }
    }

    pub fn record_use(&mut self, at: u32, symbol: Option<SymbolId>, writes: bool) {
        if let Some(symbol) = symbol {
            self.scopes.symbols[symbol].is_used = true;
        }
        self.decisions.uses.push(Use {
            at,
            symbol,
            writes,
            section: self.context.section,
            component: self.scopes.component().map(|id| id as u32),
            in_fixed_body: self.context.in_fixed_body,
            in_state_call: !self.state.open_calls.is_empty(),
            is_transient: false,
        });
    }
}
