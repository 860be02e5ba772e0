//! `css { }` blocks: which entries are atoms, which are conditions, and which are code.
//!
//! ```text
//! css { gap1px, width: '50%', on && top0, props.class }
//!       └── atoms ─────────┘  └─ choice ┘ └─ code ──┘
//! ```
//!
//! A nested block gives its variants to the atoms in it, so all of those must be known.

use cssts::{Atom, Keyframes, Variants};
use ovs_syntax::nodes::{CssBlock, CssHeadKind};
use oxc::ast::ast::*;
use oxc::ast_visit::VisitJs;
use oxc::span::{GetSpan, Span};

use super::walker::Walker;
use crate::decisions::{CssEntry, CssPlace, CssValue, Holds, PseudoStyles};
use crate::errors;
use crate::rules::constants::constant_text;
use crate::rules::refs::refs_in;

/// A larger constant is merged at run time. Constants that repeat each other would double at each step.
const MAX_COPIED_ATOMS: usize = 128;
/// Merging compares each atom with those before it.
const MAX_ATOMS: usize = 2_000;

impl<'a> Walker<'a> {
    /// Gives the number of values that the block can have, if all are known.
    pub fn css(&mut self, block: CssBlock<'a>, place: CssPlace) -> Option<usize> {
        let entry = self.css_block(block);
        let outcomes = entry.outcomes();
        self.css_code(&entry);
        self.decisions.css_blocks.push(CssValue { entry, place, pseudo_styles: None });
        outcomes
    }

    /// The block that initialises a variable, whose name may ask for shared pseudo styles.
    pub fn css_variable(&mut self, block: CssBlock<'a>, name: &BindingIdentifier<'a>, is_const: bool) {
        let pseudo_styles = self.cssts.named(&name.name);
        let pseudo_styles = pseudo_styles
            .map(|(atom, missing)| Box::new(PseudoStyles { atom, variable: name.span, missing }));
        let entry = self.css_block(block);
        self.css_code(&entry);
        if is_const && entry.outcomes() == Some(1) {
            let mut atoms = pseudo_styles.iter().map(|it| it.atom.clone()).collect();
            entry.collect_atoms(&mut atoms);
            if atoms.len() <= MAX_COPIED_ATOMS {
                self.scopes.symbols[name.symbol_id()].holds = Holds::Atoms(atoms);
            }
        }
        self.decisions.css_blocks.push(CssValue { entry, place: CssPlace::Value, pseudo_styles });
    }

    fn css_block(&mut self, block: CssBlock<'a>) -> CssEntry<'a> {
        let Some(head) = block.head else { return self.css_entries(block) };
        if head.kind == CssHeadKind::Quoted && Keyframes::is_head(head.text) {
            return self.keyframes(block);
        }
        let mut entry = self.css_entries(block);
        if self.has_too_many_errors() {
            return entry;
        }
        let variants = match head.kind {
            CssHeadKind::Variants => self.cssts.suffix(head.text),
            CssHeadKind::Quoted if !head.text.ends_with('%') => self.cssts.head(head.text),
            _ => Err(cssts::Problem::misplaced_step()),
        };
        match variants {
            Ok(variants) => self.put_within(&mut entry, &variants),
            Err(problem) => self.error(errors::css_problem(self.tree, head.span, problem)),
        }
        entry
    }

    /// Gives each atom of `entry` the variants of the block around it.
    fn put_within(&mut self, entry: &mut CssEntry<'a>, variants: &Variants) {
        match entry {
            CssEntry::Atoms(span, atoms) => {
                *atoms =
                    atoms.iter().map(|atom| atom.within(variants)).collect::<Result<_, _>>().unwrap_or_else(
                        |problem| {
                            self.error(errors::css_problem(self.tree, *span, problem));
                            Vec::new()
                        },
                    );
            }
            CssEntry::Choice { yes, no, .. } => {
                [yes, no].into_iter().for_each(|it| self.put_within(it, variants))
            }
            CssEntry::List(entries) | CssEntry::Block(_, entries) => {
                entries.iter_mut().for_each(|it| self.put_within(it, variants))
            }
            CssEntry::Spread(_, entry) => self.put_within(entry, variants),
            CssEntry::Code(expression) => {
                let name = expression.get_identifier_reference();
                let symbol = name.and_then(|name| self.scopes.symbol(name));
                match symbol.and_then(|symbol| self.imported_atoms.of(self.tree, self.cssts, symbol)) {
                    Some(atoms) => {
                        *entry = CssEntry::Atoms(expression.span(), atoms);
                        self.put_within(entry, variants);
                    }
                    None => {
                        self.error(errors::css_entry_not_known(expression.span().start));
                        self.visit_expression(expression);
                        *entry = CssEntry::Unknown;
                    }
                }
            }
            CssEntry::Unknown => {}
        }
    }

    fn keyframes(&mut self, block: CssBlock<'a>) -> CssEntry<'a> {
        self.forms_read.css_block(&block);
        let mut keyframes = Keyframes::default();
        for argument in block.entries {
            let step = match argument {
                Argument::CallExpression(call) => self.tree.css_block(call),
                _ => None,
            };
            let Some((step, head)) = step.and_then(|step| Some((step, step.head?))) else {
                self.error(errors::css_problem(self.tree, argument.span(), cssts::Problem::misplaced_step()));
                self.visit_argument(argument);
                continue;
            };
            let entry = self.css_entries(step);
            self.css_code(&entry);
            let mut atoms = Vec::new();
            entry.collect_atoms(&mut atoms);
            let added = match entry.outcomes() {
                Some(1) => keyframes.step(head.text, &atoms),
                _ => Err(cssts::Problem::conditional_step()),
            };
            if let Err(problem) = added {
                self.error(errors::css_problem(self.tree, head.span, problem));
            }
        }
        CssEntry::Atoms(block.span, self.cssts.keyframes(&keyframes).into_iter().collect())
    }

    fn css_entries(&mut self, block: CssBlock<'a>) -> CssEntry<'a> {
        self.forms_read.css_block(&block);
        let mut entries = Vec::new();
        // The last entry is atoms with no parentheses around them, so its span can grow.
        let mut is_run = false;
        for argument in block.entries {
            // The usual case needs no entry of its own.
            if let (true, Argument::Identifier(name)) = (is_run, argument)
                && let Some(CssEntry::Atoms(run, atoms)) = entries.last_mut()
                && let Some(Ok(atom)) = self.named_atom(name)
            {
                run.end = name.span.end;
                atoms.push(atom);
                continue;
            }
            let entry = match argument {
                Argument::SpreadElement(it) => {
                    CssEntry::Spread(Span::sized(it.span.start, 3), Box::new(self.css_entry(&it.argument)))
                }
                _ => self.css_entry(argument.to_expression()),
            };
            let can_join = matches!(entry, CssEntry::Atoms(span, _) if span == argument.span());
            match (entries.last_mut(), entry) {
                (Some(CssEntry::Atoms(run, atoms)), CssEntry::Atoms(span, more)) if is_run && can_join => {
                    run.end = span.end;
                    atoms.extend(more);
                }
                (_, entry) => entries.push(entry),
            }
            is_run = can_join;
        }
        if entries.iter().map(CssEntry::atom_count).sum::<usize>() > MAX_ATOMS {
            self.error(errors::css_too_large(block.span.start, MAX_ATOMS));
            entries.clear();
        }
        CssEntry::Block(block, entries)
    }

    fn css_entry(&mut self, expression: &'a Expression<'a>) -> CssEntry<'a> {
        let span = expression.span();
        let nothing = || CssEntry::List(Vec::new());
        let resolved = match expression {
            Expression::ParenthesizedExpression(it) => return self.css_entry(&it.expression),
            Expression::Identifier(it) if let Some(atom) = self.named_atom(it) => atom,
            Expression::Identifier(it) if let Some(Holds::Atoms(atoms)) = self.scopes.holds(it) => {
                self.decisions
                    .copied_constants
                    .extend(self.scopes.symbol(it).map(|symbol| (span.start, symbol)));
                return CssEntry::Atoms(span, atoms.clone());
            }
            _ if let Some((key, value)) = self.tree.css_declaration(expression) => {
                let Some(value) = constant_text(&self.scopes, value, &mut self.decisions.copied_constants)
                else {
                    self.error(errors::css_value_not_literal(value.span().start, key));
                    return nothing();
                };
                if self.has_too_many_errors() {
                    return nothing();
                }
                self.cssts.literal(key, &value).inspect(|atom| {
                    self.decisions.css_warnings.extend(atom.warning().map(|warning| (span, warning.clone())));
                })
            }
            Expression::NullLiteral(_) | Expression::BooleanLiteral(_) => return nothing(),
            Expression::StringLiteral(it) if it.value.is_empty() => return nothing(),
            _ if expression.is_undefined() => return nothing(),
            Expression::LogicalExpression(it) if it.operator.is_and() => {
                refs_in(&self.scopes, &it.left, &mut self.decisions.unwrapped);
                let yes = Box::new(self.css_entry(&it.right));
                return CssEntry::Choice { test: &it.left, yes, no: Box::new(nothing()) };
            }
            Expression::LogicalExpression(it) => {
                refs_in(&self.scopes, &it.left, &mut self.decisions.unwrapped);
                return CssEntry::List(vec![CssEntry::Code(&it.left), self.css_entry(&it.right)]);
            }
            Expression::ConditionalExpression(it) => {
                refs_in(&self.scopes, &it.test, &mut self.decisions.unwrapped);
                let [yes, no] =
                    [&it.consequent, &it.alternate].map(|branch| Box::new(self.css_entry(branch)));
                return CssEntry::Choice { test: &it.test, yes, no };
            }
            Expression::ArrayExpression(it) if it.elements.iter().all(|item| item.is_expression()) => {
                return CssEntry::List(
                    it.elements.iter().map(|item| self.css_entry(item.to_expression())).collect(),
                );
            }
            Expression::CallExpression(it) if let Some(block) = self.tree.css_block(it) => {
                return self.css_block(block);
            }
            _ => return CssEntry::Code(expression),
        };
        let mut atoms = Vec::with_capacity(8);
        match resolved {
            Ok(atom) => atoms.push(atom),
            Err(problem) => self.error(errors::css_problem(self.tree, span, problem)),
        }
        CssEntry::Atoms(span, atoms)
    }

    /// `None` for a variable, which comes before an atom of its name.
    fn named_atom(&self, name: &IdentifierReference<'a>) -> Option<Result<Atom, cssts::Problem>> {
        let is_atom = name.name != "undefined" && self.scopes.is_free(name) && !self.has_too_many_errors();
        is_atom.then(|| self.cssts.atom(&name.name))
    }

    /// Walks the conditions and the code among the entries.
    fn css_code(&mut self, entry: &CssEntry<'a>) {
        match entry {
            CssEntry::Atoms(..) | CssEntry::Unknown => {}
            CssEntry::Choice { test, yes, no } => {
                self.condition(test);
                self.css_code(yes);
                self.css_code(no);
            }
            CssEntry::List(entries) | CssEntry::Block(_, entries) => {
                entries.iter().for_each(|it| self.css_code(it))
            }
            CssEntry::Spread(_, entry) => self.css_code(entry),
            CssEntry::Code(expression) => self.visit_expression(expression),
        }
    }

    /// `csstsAtom.displayFlex` is a use of that atom. Gives `false` for any other member.
    pub fn atom_member(&mut self, member: &MemberExpression<'a>) -> bool {
        let Expression::Identifier(object) = member.object() else { return false };
        let symbols = &self.scopes.symbols;
        let is_module =
            symbols.lexical(object).is_some_and(|it| matches!(symbols[it].holds, Holds::AtomModule));
        if !is_module || self.has_too_many_errors() {
            return false;
        }
        let Some((span, name)) = member.static_property_info() else { return false };
        match self.cssts.atom(name) {
            Ok(atom) => {
                let entry = CssEntry::Atoms(member.span(), vec![atom]);
                self.decisions.css_blocks.push(CssValue {
                    entry,
                    place: CssPlace::Value,
                    pseudo_styles: None,
                });
            }
            // A literal entry is listed under its class.
            Err(_) if name.contains('_') || name == "hasOwnProperty" => return false,
            Err(problem) => self.error(errors::css_problem(self.tree, span, problem)),
        }
        true
    }
}
