//! What in the text of a `defineStyle` does not reach the page as it is meant.

use ovs_semantic::css_escape;
use ovs_semantic::decisions::StylePiece;
use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for style in &file.decisions.styles {
        warnings.extend(style.text.css_escapes.iter().map(|at| css_escape(*at)));
        for value in &style.text.misplaced_values {
            let message =
                "This becomes a CSS variable, which cannot be part of a selector, a query or a name.";
            let help =
                "Use `${ }` in a property's value. To choose between rules, set a class on the element.";
            warnings.push(Problem::new("style-value", value.start, message, help));
        }
        for piece in &style.text.pieces {
            let StylePiece::Unbound { at, expression, .. } = piece else { continue };
            let message =
                "This `v-bind()` gets no value. It takes a prop or a variable of setup, or a member of one.";
            let help = if style.component.is_some() {
                format!(
                    "Write `${{{expression}}}`, with `.value` after each ref, and declare what it reads in setup."
                )
            } else {
                "Move this `defineStyle` into a view.".to_owned()
            };
            warnings.push(Problem::new("style-value", *at, message, help));
        }
    }
}
