//! `defineEmits(['a'], ['b'])`, where the macro has no use for an argument.

use ovs_semantic::decisions::{IgnoredArgument, WhyIgnored};
use ovs_syntax::Problem;
use ovs_syntax::names::Macro;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for &IgnoredArgument { span, name, why } in &file.decisions.ignored_arguments {
        let (reason, help) = match why {
            WhyIgnored::Surplus => ("it takes no more", "Remove it."),
            WhyIgnored::Spread => ("it cannot see into a spread", "Write each argument out."),
            WhyIgnored::NotOptions if name == Macro::DefineProp => (
                "it holds no prop options",
                "For a default, write `.default(value)` after the call, or pass `{ default: value }`.",
            ),
            WhyIgnored::NotOptions => {
                ("it holds no prop options", "For a default, write `{ default: value }`.")
            }
            WhyIgnored::NamedByLabel => {
                ("the label names the prop", "Remove it, or give the label this name.")
            }
            WhyIgnored::NamesUnknown => (
                "the models' names must be written out",
                "Pass an object literal with a key for each model, or an array of strings.",
            ),
            WhyIgnored::TypeBesideDeclaration => (
                "the value that it is given declares the props",
                "If that holds defaults, write `withDefaults(defineProps<T>(), defaults)`. If not, remove the type.",
            ),
            WhyIgnored::NeedsSetup => (
                "it needs the view's setup, and options are evaluated before that",
                "Declare what it reads outside the view.",
            ),
        };
        let message = format!("`{}` ignores this argument, as {reason}.", name.name());
        warnings.push(Problem::new("ignored-argument", span.start, message, help));
    }
}
