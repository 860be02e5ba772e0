//! oxc stops at the first serious error. Blanking the part that holds it lets the next one be found.

use oxc::span::Span;

use crate::forms::{Forms, Pair};

/// The text with spaces for the inside of the innermost props, body or `css { }` around `at`.
/// Nothing outside these depends on what they declare, so no error follows from the gap.
pub fn without_part(source: &str, forms: &Forms, at: u32) -> Option<String> {
    // Where a bracket is missing, the scanner's parts are not the author's.
    if !forms.unclosed.is_empty() || !forms.unclosed_groups.is_empty() || forms.stray.is_some() {
        return None;
    }
    let inside = |pair: Pair| Some(Span::new(pair.open + 1, pair.close?));
    let props = forms.elements.iter().filter_map(|it| it.props).map(|it| it.shrink(1));
    let bodies = forms.elements.iter().map(|it| it.body);
    let bodies =
        bodies.chain(forms.views.iter().filter_map(|it| it.body)).chain(forms.css.iter().map(|it| it.body));
    let parts = props.chain(bodies.filter_map(inside));
    let part = parts.filter(|it| it.start <= at && at <= it.end).min_by_key(|it| it.size())?;
    let (start, end) = (part.start as usize, part.end as usize);
    let blank = [&source[..start], &" ".repeat(end - start), &source[end..]].concat();
    (blank != source).then_some(blank)
}
