//! `css { }` blocks.
//!
//! ```text
//! css { gap1px, colorRed }        { gap_1px: …, color_red: … }
//! css { gap1px, on && top0 }      on ? { gap_1px: …, top_0: … } : { gap_1px: … }
//! css { gap1px, props.class }     merge({ gap_1px: … }, props.class)
//! ```

use cssts::{Atom, Style};
use ovs_syntax::Problem;
use oxc::ast::ast::*;
use oxc::ast_visit::Visit;
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};

use super::Analyser;
use super::children::string_literal;
use super::names::Role;
use crate::diagnostics::errors;
use crate::plan::{Change, CssTable, EditKind};

/// With more outcomes than this, a table is longer than the merging that it saves.
const MAX_OUTCOMES: usize = 8;
/// A larger constant is merged at run time. Constants that repeat each other would double at each step.
const MAX_COPIED: usize = 128;
/// Merging compares each atom with those before it.
const MAX_ATOMS: usize = 2_000;

enum Entry<'e, 'a> {
    Atoms(Span, Vec<Atom>),
    Choice(&'e Expression<'a>, Box<Self>, Box<Self>),
    List(Vec<Self>),
    Block(&'e CallExpression<'a>, Vec<Self>),
    Code(&'e Expression<'a>),
}

impl Entry<'_, '_> {
    fn size(&self) -> usize {
        match self {
            Self::Atoms(_, atoms) => atoms.len(),
            Self::Choice(_, yes, no) => yes.size() + no.size(),
            Self::List(entries) | Self::Block(_, entries) => entries.iter().map(Self::size).sum(),
            Self::Code(_) => 0,
        }
    }

    /// How many values it can have, if all are known.
    fn outcomes(&self) -> Option<usize> {
        match self {
            Self::Atoms(..) => Some(1),
            Self::Choice(_, yes, no) => Some(yes.outcomes()? + no.outcomes()?),
            Self::List(entries) | Self::Block(_, entries) => entries
                .iter()
                .try_fold(1, |all, it| Some(all * it.outcomes()?).filter(|all| *all <= MAX_OUTCOMES)),
            Self::Code(_) => None,
        }
    }
}

fn at(position: u32, problem: cssts::Problem) -> Problem {
    Problem { code: problem.code, message: problem.message, help: problem.help, at: position }
}

fn opening(call: &CallExpression) -> Span {
    Span::new(call.span.start, call.arguments.first().map_or(call.span.end - 1, |first| first.span().start))
}

impl<'a> Analyser<'a> {
    pub(super) fn is_css(&self, call: &CallExpression<'a>) -> bool {
        call.callee.is_identifier_reference() && self.marked.is_css(call.span.start)
    }

    /// Gives how often the value changes, and whether it is a string of classes, as `as_class` allows.
    pub(super) fn css(&mut self, call: &CallExpression<'a>, as_class: bool) -> (Change, bool) {
        self.css_block(call, as_class, None, None)
    }

    /// The block that initialises a variable, whose name may ask for shared pseudo styles.
    pub(super) fn css_variable(
        &mut self,
        call: &CallExpression<'a>,
        name: &BindingIdentifier<'a>,
        is_const: bool,
    ) {
        let named = self.options.cssts.named(&name.name).map(|(atom, problems)| {
            problems.into_iter().for_each(|problem| self.warn(at(name.span.start, problem)));
            atom
        });
        self.css_block(call, false, named, is_const.then(|| name.symbol_id()));
    }

    fn css_block(
        &mut self,
        call: &CallExpression<'a>,
        as_class: bool,
        named: Option<Atom>,
        constant: Option<SymbolId>,
    ) -> (Change, bool) {
        let block = Entry::List(self.entries(call));
        let mut atoms: Vec<Atom> = named.into_iter().collect();
        // A table repeats its conditions, and the lines of a `.vue` script must keep their numbers.
        let Some(outcomes) = block.outcomes().filter(|outcomes| *outcomes == 1 || !self.script) else {
            let named = (!atoms.is_empty()).then(|| self.style_value(&atoms, false));
            self.edit(opening(call), EditKind::Merge(named));
            self.merged_entry(&block);
            return (Change::PerRender, false);
        };
        self.walk_conditions(&block);
        let table = self.table(&mut vec![&block], &mut atoms, as_class);
        self.edit(call.span, EditKind::Css(table));
        if let (Some(symbol), 1, ..=MAX_COPIED) = (constant, outcomes, atoms.len()) {
            self.fact(symbol).role = Role::Atoms(atoms);
        }
        (if outcomes == 1 { Change::Never } else { Change::PerRender }, as_class)
    }

    fn entries<'e>(&mut self, call: &'e CallExpression<'a>) -> Vec<Entry<'e, 'a>> {
        self.markers.push(call.span.start);
        let mut entries = Vec::with_capacity(call.arguments.len());
        for argument in &call.arguments {
            if let (Argument::Identifier(name), Some((Entry::Atoms(span, atoms), true))) =
                (argument, entries.last_mut())
                && let Some(Ok(atom)) = self.named_atom(name)
            {
                span.end = name.span.end;
                atoms.push(atom);
                continue;
            }
            let next = match argument {
                Argument::SpreadElement(it) => {
                    // An object is no iterable, and `merge` takes it as it is.
                    self.replace(Span::sized(it.span.start, 3), "");
                    self.entry(&it.argument)
                }
                _ => self.entry(argument.to_expression()),
            };
            let joins = !argument.is_spread() && next_is_whole(&next, argument.span());
            match (entries.last_mut(), next) {
                (Some((Entry::Atoms(span, atoms), true)), Entry::Atoms(more, mut others)) if joins => {
                    span.end = more.end;
                    atoms.append(&mut others);
                }
                (_, next) => entries.push((next, joins)),
            }
        }
        let entries: Vec<_> = entries.into_iter().map(|(entry, _)| entry).collect();
        if entries.iter().map(Entry::size).sum::<usize>() > MAX_ATOMS {
            self.error(errors::css_too_large(call.span.start, MAX_ATOMS));
            return Vec::new();
        }
        entries
    }

    fn entry<'e>(&mut self, expression: &'e Expression<'a>) -> Entry<'e, 'a> {
        let span = expression.span();
        let nothing = || Box::new(Entry::List(Vec::new()));
        let resolved = match expression {
            Expression::ParenthesizedExpression(it) => return self.entry(&it.expression),
            Expression::Identifier(it) if let Some(atom) = self.named_atom(it) => atom,
            Expression::Identifier(it) if let Some(Role::Atoms(atoms)) = self.role_of(it) => {
                return Entry::Atoms(span, atoms.clone());
            }
            Expression::AssignmentExpression(it) if let Some(key) = self.css_key(it.left.span()) => {
                let Some(value) = literal_value(&it.right) else {
                    self.error(errors::css_value_not_literal(it.right.span().start, key));
                    return *nothing();
                };
                if self.is_flooded() {
                    return *nothing();
                }
                self.options.cssts.literal(key, &value)
            }
            Expression::LogicalExpression(it) if it.operator.is_and() => {
                return Entry::Choice(&it.left, Box::new(self.entry(&it.right)), nothing());
            }
            Expression::LogicalExpression(it) => {
                return Entry::List(vec![Entry::Code(&it.left), self.entry(&it.right)]);
            }
            Expression::ConditionalExpression(it) => {
                return Entry::Choice(
                    &it.test,
                    Box::new(self.entry(&it.consequent)),
                    Box::new(self.entry(&it.alternate)),
                );
            }
            Expression::ArrayExpression(it) if it.elements.iter().all(|item| item.is_expression()) => {
                return Entry::List(
                    it.elements.iter().map(|item| self.entry(item.to_expression())).collect(),
                );
            }
            Expression::CallExpression(it) if self.is_css(it) => {
                return Entry::Block(it, self.entries(it));
            }
            _ => return Entry::Code(expression),
        };
        let mut atoms = Vec::with_capacity(8);
        atoms.extend(resolved.map_err(|problem| self.error(at(span.start, problem))));
        Entry::Atoms(span, atoms)
    }

    /// `None` for a variable, which comes before an atom of its name.
    fn named_atom(&self, name: &IdentifierReference<'a>) -> Option<Result<Atom, cssts::Problem>> {
        (name.name != "undefined" && self.is_free(name) && !self.is_flooded())
            .then(|| self.options.cssts.atom(&name.name))
    }

    fn css_key(&self, span: Span) -> Option<&'a str> {
        let at = self.marked.original(span.start);
        let index = self.forms.css_keys.binary_search_by_key(&at, |key| key.name.start).ok()?;
        Some(self.forms.css_keys[index].name.source_text(self.marked.source).trim_matches(['\'', '"']))
    }

    fn walk_conditions(&mut self, entry: &Entry<'_, 'a>) {
        match entry {
            Entry::Choice(test, yes, no) => {
                self.condition(test);
                self.walk_conditions(yes);
                self.walk_conditions(no);
            }
            Entry::List(entries) | Entry::Block(_, entries) => {
                entries.iter().for_each(|it| self.walk_conditions(it))
            }
            Entry::Atoms(..) | Entry::Code(_) => {}
        }
    }

    /// The values of `atoms` followed by the entries in `rest`, which is a stack.
    fn table<'e>(
        &mut self,
        rest: &mut Vec<&'e Entry<'e, 'a>>,
        atoms: &mut Vec<Atom>,
        as_class: bool,
    ) -> CssTable {
        while let Some(entry) = rest.pop() {
            match entry {
                Entry::Atoms(_, more) => atoms.extend_from_slice(more),
                Entry::List(entries) | Entry::Block(_, entries) => rest.extend(entries.iter().rev()),
                Entry::Choice(test, yes, no) => {
                    let mut branch = |first: &'e Entry<'e, 'a>| {
                        let mut rest = rest.iter().copied().chain([first]).collect();
                        Box::new(self.table(&mut rest, &mut atoms.clone(), as_class))
                    };
                    return CssTable::Choice(test.span(), branch(yes), branch(no));
                }
                Entry::Code(_) => {}
            }
        }
        CssTable::Value(self.style_value(atoms, as_class))
    }

    fn merged_entry(&mut self, entry: &Entry<'_, 'a>) {
        match entry {
            Entry::Atoms(span, atoms) => {
                let value = self.style_value(atoms, false);
                self.edit(*span, EditKind::Css(CssTable::Value(value)));
            }
            Entry::Choice(test, yes, no) => {
                self.condition(test);
                self.merged_entry(yes);
                self.merged_entry(no);
            }
            Entry::List(entries) => entries.iter().for_each(|it| self.merged_entry(it)),
            Entry::Block(call, _) if entry.outcomes() == Some(1) => {
                let table = self.table(&mut vec![entry], &mut Vec::new(), false);
                self.edit(call.span, EditKind::Css(table));
            }
            Entry::Block(call, entries) => {
                self.edit(opening(call), EditKind::Merge(None));
                entries.iter().for_each(|it| self.merged_entry(it));
            }
            Entry::Code(expression) => self.visit_expression(expression),
        }
    }

    fn style_value(&mut self, atoms: &[Atom], as_class: bool) -> String {
        let mut style = Style::default();
        for atom in atoms {
            style.push(atom);
            self.plan.usage.add(atom);
        }
        let mut code = String::with_capacity(atoms.len() * if as_class { 32 } else { 96 });
        if as_class {
            code.push('"');
            style.write_classes(&mut code);
            code.push('"');
        } else {
            style.write_js(&mut code);
        }
        code
    }

    /// `csstsAtom.displayFlex` is a use of that atom. Gives `false` for any other member.
    pub(super) fn atom_member(&mut self, member: &MemberExpression<'a>) -> bool {
        let Expression::Identifier(object) = member.object() else { return false };
        let is_module =
            self.lexical(object).is_some_and(|symbol| matches!(self.role(symbol), Role::AtomModule));
        let Some((span, name)) = member.static_property_info().filter(|_| is_module && !self.is_flooded())
        else {
            return false;
        };
        match self.options.cssts.atom(name) {
            Ok(atom) => {
                let value = self.style_value(&[atom], false);
                self.edit(member.span(), EditKind::Css(CssTable::Value(value)));
            }
            // A literal entry is listed under its class.
            Err(_) if name.contains('_') || name == "hasOwnProperty" => return false,
            Err(problem) => self.error(at(span.start, problem)),
        }
        true
    }
}

/// Whether the entry is the whole argument, with no parentheses that a joined span would cut.
fn next_is_whole(entry: &Entry, argument: Span) -> bool {
    matches!(entry, Entry::Atoms(span, _) if *span == argument)
}

fn literal_value(value: &Expression) -> Option<String> {
    match value.get_inner_expression() {
        Expression::NumericLiteral(it) => Some(it.value.to_string()),
        Expression::UnaryExpression(it)
            if it.operator == UnaryOperator::UnaryNegation && it.argument.is_number() =>
        {
            literal_value(&it.argument).map(|number| format!("-{number}"))
        }
        other => string_literal(other).map(str::to_owned),
    }
}
