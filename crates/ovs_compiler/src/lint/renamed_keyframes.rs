//! `css { animation: 'spin 1s' }`, where a scoped `defineStyle` has `@keyframes spin`, and so renames it.

use ovs_semantic::decisions::{Style, StylePiece};
use ovs_syntax::Problem;

use super::file::File;

fn keyframes_in<'a>(style: &Style<'a>) -> impl Iterator<Item = &'a str> {
    let texts = style
        .text
        .pieces
        .iter()
        .filter_map(|it| if let StylePiece::Text(text) = it { Some(*text) } else { None });
    let ends_name = |c: char| c.is_whitespace() || c == '{';
    texts
        .flat_map(|text| text.split("@keyframes ").skip(1))
        .filter_map(move |rest| rest.trim_start().split(ends_name).next())
}

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    let styles = |renames: bool| {
        file.decisions.styles.iter().filter(move |it| (it.is_scoped || it.is_module) == renames)
    };
    for name in styles(true).flat_map(keyframes_in) {
        if name.is_empty() || styles(false).flat_map(keyframes_in).any(|global| global == name) {
            continue;
        }
        for block in &file.decisions.css_blocks {
            block.entry.each_run(&mut |run, atoms| {
                // A constant that is copied here has had its own warning.
                let Some(at) = file.tree.text(run).find(name) else { return };
                if atoms.iter().any(|atom| atom.names_keyframes(name)) {
                    let message = format!("`defineStyle` renames `@keyframes {name}`, so an atom cannot name them.");
                    let help = "Write `'@keyframes' { from { … } }` in this block, or set `animation` in that style.";
                    warnings.push(Problem::new("css-renamed-keyframes", run.start + at as u32, message, help));
                }
            });
        }
    }
}
