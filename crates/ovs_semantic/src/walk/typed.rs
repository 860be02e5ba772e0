//! Declares props and events from a type, which `ovs_types` works out.
//!
//! ```text
//! defineProps<Imported>()          every member
//! view A(props: Imported) { }      the members that the view reads, or all if `props` goes elsewhere
//! ```

use ovs_types::{Member, RuntimeType, Unresolved};
use oxc::ast::ast::TSType;
use oxc::span::GetSpan;

use super::walker::Walker;
use crate::decisions::{DeclaredProp, Declares, MissingType};
use crate::rules::values::{camelized, interned};

/// The members of a parameter's type that other files declare. They wait until the view has been walked.
#[derive(Default)]
pub struct ImportedMembers {
    members: Vec<Member>,
    /// Where the type is written.
    at: u32,
}

impl<'a> Walker<'a> {
    pub fn typed_props(&mut self, annotation: &'a TSType<'a>) {
        for member in self.members(annotation, Declares::Props) {
            self.declare_member(&member, annotation.span().start);
        }
    }

    pub fn typed_parameter(&mut self, annotation: &'a TSType<'a>) -> ImportedMembers {
        let at = annotation.span().start;
        let mut members = self.members(annotation, Declares::Parameter);
        for member in members.extract_if(.., |member| !member.imported) {
            self.declare_member(&member, at);
        }
        ImportedMembers { members, at }
    }

    /// Such a type often describes an element's attributes too. So what the view does not read falls
    /// through, and an absent Boolean stays absent.
    pub fn declare_imported_members(&mut self, ImportedMembers { members, at }: ImportedMembers) {
        for member in members {
            let name = self.member_name(&member);
            let contract = &self.component().contract;
            let is_wanted = match contract.find(name) {
                Some(prop) => !prop.is_explicit,
                None => contract.hands_on_props || contract.stops_fall_through,
            };
            if !is_wanted {
                continue;
            }
            let runtime = self.types.member_type(&member);
            let contract = &mut self.component().contract;
            // `defineProps(object)` may give it a default that cannot be seen from here.
            let has_sources = !contract.prop_sources.is_empty();
            let prop = contract.prop(name);
            // A Boolean default has already said what the type could not.
            if prop.types.is_empty() || !runtime.constructors.is_empty() {
                prop.set_type(runtime, at);
            }
            prop.is_required |= !member.optional && prop.default.is_none();
            prop.defaults_to_undefined =
                prop.default.is_none() && prop.types.contains(&"Boolean") && !has_sources;
        }
    }

    pub fn typed_events(&mut self, annotation: &'a TSType<'a>) {
        let answer = self.types.events(annotation);
        self.note_missing(answer.unresolved, annotation, Declares::Events);
        let tree = self.tree;
        let names = answer.found.iter().map(|name| interned(tree, name.to_string()));
        self.component().contract.emits.extend(names);
    }

    fn members(&mut self, annotation: &'a TSType<'a>, declares: Declares) -> Vec<Member> {
        let mut answer = self.types.members(annotation);
        self.note_missing(answer.unresolved, annotation, declares);
        // The first is the default slot, and Vue keeps the others for itself.
        answer.found.retain(|member| !matches!(member.name.as_str(), "children" | "key" | "ref"));
        answer.found
    }

    fn note_missing(&mut self, causes: Vec<Unresolved>, annotation: &TSType, declares: Declares) {
        let span = annotation.span();
        self.decisions.missing_types.extend(causes.into_iter().map(|cause| MissingType {
            span,
            declares,
            cause,
        }));
    }

    fn member_name(&self, member: &Member) -> &'a str {
        camelized(self.tree, self.tree.allocator.alloc_str(&member.name))
    }

    fn declare_member(&mut self, member: &Member, type_start: u32) {
        let (name, at) = (self.member_name(member), member.at.unwrap_or(type_start));
        // A shared type may well have a member that the component also declares, such as `modelValue`.
        if member.indirect && self.component().contract.prop(name).is_explicit {
            return;
        }
        let runtime = self.types.member_type(member);
        let prop =
            if member.indirect { self.component().contract.prop(name) } else { self.declare(name, at) };
        prop.set_type(runtime, at);
        prop.has_indirect_type |= member.indirect;
        prop.is_required = !member.optional;
    }
}

impl DeclaredProp<'_> {
    pub(crate) fn set_type(&mut self, runtime: RuntimeType, at: u32) {
        self.types = runtime.constructors;
        self.has_unknown_type = runtime.is_open;
        self.has_indirect_type = runtime.indirect;
        self.missing_type = runtime.unresolved.map(|cause| Box::new((at, cause)));
    }
}
