//! `css { }` blocks. Whatever can be merged now is.
//!
//! ```text
//! css { gap1px, colorRed }        { gap_1px: …, color_red: … }
//! css { gap1px, on && top0 }      on ? { gap_1px: …, top_0: … } : { gap_1px: … }
//! css { gap1px, props.class }     merge({ gap_1px: … }, props.class)
//! ```

use cssts::{Atom, Style, Usage};
use ovs_semantic::decisions::{CssEntry, CssPlace, CssValue};
use oxc::span::GetSpan;

use super::lowerer::Lowerer;
use crate::ir::{CssTable, Edit, EditKind, FileKind};

impl Lowerer<'_> {
    /// Gives the atoms that the file uses.
    pub fn css_edits(&mut self, kind: FileKind, has_views: bool) -> Usage {
        let mut css = CssLowerer { edits: &mut self.edits, usage: Usage::default() };
        self.decisions.css_blocks.iter().for_each(|value| css.value(value, kind, has_views));
        css.usage
    }
}

struct CssLowerer<'e, 'a> {
    edits: &'e mut Vec<Edit<'a>>,
    usage: Usage,
}

impl CssLowerer<'_, '_> {
    fn value(&mut self, value: &CssValue, kind: FileKind, has_views: bool) {
        let CssEntry::Block(block, entries) = &value.entry else { return self.merged_entry(&value.entry) };
        // The usual block is one run of atoms in a `class`.
        if let ([CssEntry::Atoms(_, atoms)], CssPlace::FinalClass) = (entries.as_slice(), value.place) {
            let kind = EditKind::Css(CssTable::Value(self.style(atoms, true)));
            return self.edits.push(Edit { span: block.span, kind });
        }
        let mut atoms: Vec<_> = value.pseudo_styles.iter().map(|it| &it.atom).collect();
        // A table repeats its conditions, and the lines of a `.vue` script must keep their numbers.
        if value.entry.outcomes().is_some_and(|outcomes| outcomes == 1 || kind == FileKind::Module) {
            let table = self.table(&mut vec![&value.entry], &mut atoms, value.place == CssPlace::FinalClass);
            let is_remembered = has_views && value.place == CssPlace::Value;
            let kind = if is_remembered { EditKind::RememberedCss(table) } else { EditKind::Css(table) };
            return self.edits.push(Edit { span: block.span, kind });
        }
        let first = (!atoms.is_empty()).then(|| self.style(atoms, false));
        self.edits.push(Edit { span: block.opening(), kind: EditKind::Merge(first) });
        entries.iter().for_each(|entry| self.merged_entry(entry));
    }

    /// The values of `atoms` followed by the entries in `rest`, which is a stack.
    fn table<'c>(
        &mut self,
        rest: &mut Vec<&'c CssEntry<'c>>,
        atoms: &mut Vec<&'c Atom>,
        is_class: bool,
    ) -> CssTable {
        while let Some(entry) = rest.pop() {
            match entry {
                CssEntry::Atoms(_, more) => atoms.extend(more),
                CssEntry::List(entries) | CssEntry::Block(_, entries) => rest.extend(entries.iter().rev()),
                CssEntry::Spread(_, entry) => rest.push(entry),
                CssEntry::Choice { test, yes, no } => {
                    let mut branch = |first: &'c CssEntry<'c>| {
                        let mut rest = rest.iter().copied().chain([first]).collect();
                        Box::new(self.table(&mut rest, &mut atoms.clone(), is_class))
                    };
                    return CssTable::Choice(test.span(), branch(yes), branch(no));
                }
                CssEntry::Code(_) | CssEntry::Unknown => {}
            }
        }
        CssTable::Value(self.style(atoms.iter().copied(), is_class))
    }

    /// An argument of the runtime's `merge`.
    fn merged_entry(&mut self, entry: &CssEntry) {
        match entry {
            CssEntry::Atoms(span, atoms) => {
                let value = CssTable::Value(self.style(atoms, false));
                self.edits.push(Edit { span: *span, kind: EditKind::Css(value) });
            }
            CssEntry::Choice { yes, no, .. } => {
                self.merged_entry(yes);
                self.merged_entry(no);
            }
            CssEntry::List(entries) => entries.iter().for_each(|it| self.merged_entry(it)),
            CssEntry::Spread(dots, entry) => {
                // An object is no iterable, and `merge` takes it as it is.
                self.edits.push(Edit { span: *dots, kind: EditKind::Text("") });
                self.merged_entry(entry);
            }
            CssEntry::Block(block, _) if entry.outcomes() == Some(1) => {
                let table = self.table(&mut vec![entry], &mut Vec::new(), false);
                self.edits.push(Edit { span: block.span, kind: EditKind::Css(table) });
            }
            CssEntry::Block(block, entries) => {
                self.edits.push(Edit { span: block.opening(), kind: EditKind::Merge(None) });
                entries.iter().for_each(|it| self.merged_entry(it));
            }
            CssEntry::Code(_) | CssEntry::Unknown => {}
        }
    }

    /// As JavaScript: a string of classes, or an object that can be merged further.
    fn style<'c>(&mut self, atoms: impl IntoIterator<Item = &'c Atom>, is_class: bool) -> String {
        let (mut style, mut count) = (Style::default(), 0);
        for atom in atoms {
            style.push(atom);
            self.usage.add(atom);
            count += 1;
        }
        let mut code = String::with_capacity(count * if is_class { 32 } else { 96 });
        if is_class {
            code.push('"');
            style.write_classes(&mut code);
            code.push('"');
        } else {
            style.write_js(&mut code);
        }
        code
    }
}
