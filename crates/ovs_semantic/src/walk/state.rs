//! State calls in a body: whose they are, and what tells their turns of a loop apart.
//!
//! ```text
//! for (const row of rows) {
//!   const total = computed(() => row.n * 2)     captures `row`, and follows the key `row.id`
//!   li(key = row.id) { total }
//! }
//! ```

use oxc::ast::ast::{CallExpression, Expression};
use oxc::ast_visit::walk_js;

use super::trackers::{Context, OpenLoop, OpenStateCall, Purpose};
use super::walker::Walker;
use crate::decisions::{Child, ElementId, StateCall, StateKind, TurnIdentity};

/// The key of an element that a loop's turn shows.
struct TurnKey {
    element: ElementId,
    at: u32,
    last_variable_at: u32,
}

impl<'a> Walker<'a> {
    pub fn state_call(&mut self, call: &'a CallExpression<'a>, kind: StateKind) {
        let is_statement = self.purpose_of(call.span) == Some(Purpose::Statement);
        let functions = self.context.functions;
        self.state.open_calls.push(OpenStateCall { span: call.span, functions, captures: Vec::new(), kind });
        self.with(Context { allows_state: false, runs_each_render: false, ..self.context }, |this| {
            walk_js::walk_call_expression(this, call)
        });
        let Some(open) = self.state.open_calls.pop() else { return };

        let index = self.decisions.state_calls.len();
        let scope = self.scopes.lexical.last().copied().unwrap_or(self.tree.scoping.root_scope_id());
        let (turns, captures) = (Vec::new(), open.captures);
        self.decisions.state_calls.push(StateCall { call, kind, is_statement, turns, captures, scope });
        self.own_state_call(index, open.kind, call.span.start);
    }

    /// Gives a state call to the current owner. In a loop, it follows the first key after `at`.
    pub fn own_state_call(&mut self, index: usize, kind: StateKind, at: u32) {
        let owner = &mut self.state.owner;
        owner.kind = owner.kind.max(Some(kind));
        owner.calls.push(index);
        owner.providing_calls += u32::from(kind.may_provide());
        owner.loops.iter_mut().for_each(|open| open.state_calls.push((index, at)));
        // Each loop fills in its own when it ends.
        let unknown = owner.loops.iter().map(|_| TurnIdentity::Order);
        self.decisions.state_calls[index].turns.splice(0..0, unknown);
    }

    /// State in a turn follows the key of the next element that the turn shows, or else of its first.
    /// Gives `true` if a call has to follow the turn's number instead.
    pub fn identify_turns(
        &mut self,
        open: &OpenLoop<'a>,
        loop_start: u32,
        body_start: u32,
        depth: u32,
    ) -> bool {
        if open.state_calls.is_empty() {
            return false;
        }
        let mut keys = Vec::new();
        open.children.iter().for_each(|child| self.collect_keys(child, &mut keys));
        // Only a key that reads the loop's variables tells its turns apart.
        keys.retain(|key| key.last_variable_at > loop_start);
        keys.sort_by_key(|key| key.at);
        let (level, mut counts_turns) = (self.state.owner.loops.len(), false);
        for &(index, at) in &open.state_calls {
            let call = &mut self.decisions.state_calls[index];
            let next = keys.get(keys.partition_point(|key| key.at <= at)).map(|key| (key, at));
            call.turns[level] = match next.or(keys.first().map(|key| (key, body_start))) {
                Some((key, known_before)) if key.last_variable_at < known_before => {
                    TurnIdentity::Key(key.element)
                }
                found => {
                    counts_turns = true;
                    TurnIdentity::Number { depth, key_comes_later: found.is_some() }
                }
            };
        }
        counts_turns
    }

    fn collect_keys(&self, child: &Expression<'a>, keys: &mut Vec<TurnKey>) {
        match self.decisions.child(child) {
            Some(Child::Element(element)) if let Some(key) = &self.decisions.elements[element].key => {
                keys.push(TurnKey {
                    element,
                    at: key.prop.node.span.start,
                    last_variable_at: key.last_variable_at,
                });
            }
            Some(Child::Choice { yes, no, .. }) => {
                [Some(yes), no].into_iter().flatten().for_each(|branch| self.collect_keys(branch, keys));
            }
            Some(Child::And { then, .. }) => self.collect_keys(then, keys),
            _ => {}
        }
    }

    /// Whether the child may turn out to have a key that is not written on it.
    pub fn may_hide_key(&self, child: &Expression<'a>) -> bool {
        match self.decisions.child(child) {
            Some(Child::Element(element)) => {
                let element = &self.decisions.elements[element];
                element.key.is_none() && element.has_unknown_props()
            }
            Some(Child::Choice { yes, no, .. }) => {
                self.may_hide_key(yes) || no.is_some_and(|it| self.may_hide_key(it))
            }
            Some(Child::And { then, .. }) => self.may_hide_key(then),
            Some(Child::Value(_)) => true,
            _ => false,
        }
    }
}
