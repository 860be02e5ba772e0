//! Code that compiles, but probably does not do what was meant. docs/errors.md lists the codes.

use ovs_syntax::Problem;

#[cold]
pub fn react_name(at: u32, written: &str, name: &str) -> Problem {
    Problem::new(
        "react-prop",
        at,
        format!("`{written}` is React's spelling."),
        format!("Write `{name} = …`."),
    )
}

#[cold]
pub fn repeated_prop(at: u32, name: &str) -> Problem {
    Problem::new(
        "repeated-prop",
        at,
        format!("`{name}` is given twice, and only the last counts."),
        "Remove one.",
    )
}

#[cold]
pub fn copied_prop(at: u32, variable: Option<&str>) -> Problem {
    let help = match variable {
        Some(name) => {
            format!("Write `const {name} = computed(() => …)`, or `ref(…)` to keep only the first value.")
        }
        None => {
            "Destructure in the view's parameter, or use `computed(() => …)` or `toRefs(props)`.".to_owned()
        }
    };
    Problem::new("copied-prop", at, "Setup runs once, so this copy of a prop will not follow it.", help)
}

#[cold]
pub fn shared_state(at: u32, name: &str) -> Problem {
    let message = format!("An export uses `{name}`, so it stays at module level and all instances share it.");
    Problem::new(
        "shared-state",
        at,
        message,
        format!("Export `{name}` too if that is meant; else pass it to the export as a prop or an argument."),
    )
}

#[cold]
pub fn state_before_key(at: u32) -> Problem {
    let message = "This state follows the position in the loop, as the item's `key` is not known yet.";
    Problem::new(
        "state-before-key",
        at,
        message,
        "Declare what the key reads above this line, or move the call into the element.",
    )
}

#[cold]
pub fn style_without_plugin(at: u32) -> Problem {
    Problem::new(
        "style-without-plugin",
        at,
        "This CSS is not in the output.",
        "`defineStyle` needs the Vite or Rollup plugin.",
    )
}

#[cold]
pub fn macro_without_element(at: u32, name: &str) -> Problem {
    Problem::new(
        "macro-without-element",
        at,
        format!("This file has no element, so it is not a component and `{name}` is an ordinary call."),
        "Put what it shows in `Fragment { … }`, or declare it as `export default view Name() { … }`.",
    )
}

#[cold]
pub fn quoted_listener(at: u32, name: &str) -> Problem {
    let help = format!("Write `{name} = handler` with no quotes, or `{name}() {{ … }}`.");
    Problem::new("template-syntax", at, "A listener is a function, and this is a string.", help)
}

#[cold]
pub fn undecoded(at: u32) -> Problem {
    let help = "Save the file as UTF-8. If U+FFFD is meant, write `\\uFFFD`.";
    Problem::new("not-utf8", at, "A character was lost here, as the file is not valid UTF-8.", help)
}

#[cold]
pub fn state_not_shown(at: u32, name: &str) -> Problem {
    let help = format!("Write `const value = {name}(…)`, and then `value` as a child.");
    Problem::new("state-not-shown", at, format!("A bare `{name}(…)` shows nothing."), help)
}
