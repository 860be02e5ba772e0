//! A state call in a loop that comes before the variables that the item's `key` reads.

use ovs_semantic::decisions::TurnIdentity;
use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for state in &file.decisions.state_calls {
        if state.turns.iter().any(|turn| matches!(turn, TurnIdentity::Number { key_comes_later: true, .. })) {
            let message =
                "This state follows the position in the loop, as the item's `key` is not known yet.";
            let help = "Declare what the key reads above this line, or move the call into the element.";
            warnings.push(Problem::new("state-before-key", state.call.span.start, message, help));
        }
    }
}
