//! What can be wrong with a program that parses. docs/errors.md lists the codes.

use ovs_syntax::nodes::NamedProp;
use ovs_syntax::text::skip_trivia;
use ovs_syntax::{Problem, Tree, template};
use oxc::ast::ast::SequenceExpression;
use oxc::span::{GetSpan, Span};

#[cold]
pub fn common_js(at: u32) -> Problem {
    Problem::new(
        "typescript",
        at,
        "This is CommonJS, and the file is an ES module.",
        "Use `import … from` and `export default`.",
    )
}

/// An error where JavaScript refuses the escape, and else a warning.
#[cold]
pub fn css_escape(at: u32) -> Problem {
    let message = "JavaScript reads this escape first, so CSS never gets it.";
    Problem::new("style-escape", at, message, "Double the backslash.")
        .until(at + 2)
        .replacing(Span::empty(at), "\\")
}

#[cold]
pub fn unknown_tag(span: Span, name: &str, meant: Option<String>) -> Problem {
    let other = format!(
        "A component must be imported or declared, and a custom element is a string: `'{name}' {{ }}`."
    );
    let help = meant.as_ref().map_or(other, |tag| format!("Did you mean `{tag}`?"));
    Problem::new(
        "unknown-tag",
        span.start,
        format!("`{name}` is neither an element nor a variable in scope."),
        help,
    )
    .replacing_if(meant.map(|tag| (span, tag)))
}

/// `is` has the text that can be the tag, and the stretch of the props that then goes.
#[cold]
pub fn dynamic_component(tag: Span, is: Option<(&str, Span)>) -> Problem {
    let message = "`component` with `is` is template syntax. Here a variable or a member is itself the tag.";
    match is {
        Some((value, prop)) => {
            Problem::new("unknown-tag", tag.start, message, format!("Write `{value} {{ }}`."))
                .replacing(tag, value)
                .replacing(prop, "")
        }
        None => Problem::new("unknown-tag", tag.start, message, "Write `const Tag = …`, and then `Tag { }`."),
    }
}

#[cold]
pub fn bad_tag_name(at: u32) -> Problem {
    let help = "A name starts with a letter and holds letters, digits and `-`. To show text before a block, put `;` after it.";
    Problem::new("bad-tag-name", at, "This string is not the name of an element.", help)
}

#[cold]
pub fn needs_braces(call: Span, callee: &str, name: &str) -> Problem {
    let message = format!(
        "Here `{callee}(…)` is a JavaScript call, and `{name}` is no variable that it could assign to."
    );
    Problem::new(
        "needs-braces",
        call.start,
        message,
        format!("For an element, add the braces: `{callee}({name} = …) {{ }}`."),
    )
    .replacing(Span::empty(call.end), " { }")
}

#[cold]
pub fn not_a_prop(at: u32, tag: &str) -> Problem {
    let help = format!(
        "Write `name = value`, `name` or `...object`. Children go between the braces: `{tag} {{ 'text' }}`."
    );
    Problem::new("not-a-prop", at, "This is not a prop.", help)
}

#[cold]
pub fn unknown_modifier(at: u32, modifier: &str, event: &str) -> Problem {
    let help = "The modifiers are stop, prevent, self, once, capture, passive, exact, ctrl, shift, alt, meta, \
                left, right and middle; keyboard events also take keys.";
    Problem::new("unknown-modifier", at, format!("`{event}` has no modifier `{modifier}`."), help)
}

pub fn template_directive(tree: &Tree, node: &NamedProp, name: &str) -> Option<Problem> {
    let help = match name {
        "if" | "else-if" | "else" => "Write `if (test) p { } else …`.",
        "for" => "Write `for (const item of items) li(key = item.id) { }`.",
        "model" => "Write `::= value`, or `::name = value`.",
        "bind" => "Write `name = value`, or `...object`.",
        "on" => "Write `onClick() { … }`, or `onClick = handler`.",
        "slot" => "Name the slot with a label in the body: `name: …`.",
        "html" => "Write `innerHTML = value`.",
        "text" => "Put the value between the element's braces.",
        "once" | "memo" | "pre" | "cloak" => {
            "Remove it. A `computed` keeps a value from being worked out again."
        }
        _ => return None,
    };
    let problem =
        Problem::new("template-syntax", node.span.start, format!("`v-{name}` is template syntax."), help);
    Some(problem.replacing_if(directive_as_prop(tree, node, name)))
}

/// The edit for a directive that is no more than a prop.
fn directive_as_prop(tree: &Tree, node: &NamedProp, name: &str) -> Option<(Span, String)> {
    let (code, span) = (tree.code(), node.span);
    let rest = &node.written["v-".len() + name.len()..];
    node.value?;
    match (name, rest.strip_prefix(':')) {
        ("model", None) if rest.is_empty() => {
            let (span, text) = template::as_prop(code, span, "::")?;
            let space = code[span.end as usize..].bytes().take_while(|byte| *byte == b' ').count();
            Some(if span == node.span {
                (span.expand_right(space as u32), text)
            } else {
                (span, text.replacen(" =", "=", 1))
            })
        }
        ("model", argument) => template::as_prop(code, span, &format!("::{}", argument.unwrap_or(rest))),
        ("html", None) => template::as_prop(code, span, "innerHTML"),
        ("text", None) => template::as_prop(code, span, "textContent"),
        ("bind", Some(prop)) if !prop.contains('.') => {
            template::as_prop(code, span, &template::prop_name(prop))
        }
        ("on", Some(event)) => template::as_listener(code, span, &template::listener_name(event)),
        _ => None,
    }
}

#[cold]
pub fn bad_model_target(at: u32) -> Problem {
    Problem::new(
        "bad-model",
        at,
        "A model needs something to write to.",
        "Bind a ref or a property: `::= form.name`.",
    )
}

#[cold]
pub fn model_on_element(at: u32, tag: &str) -> Problem {
    let help =
        "`::=` works on components, `select`, `textarea`, and any `input` but a file's. Use a listener here.";
    Problem::new("bad-model", at, format!("This `{tag}` has no value to bind."), help)
}

#[cold]
pub fn ambiguous_variable(at: u32, name: &str) -> Problem {
    let message =
        format!("`{name}` is declared both in this element's body and outside it, and its props see both.");
    Problem::new("ambiguous-variable", at, message, "Rename one of them.")
}

#[cold]
pub fn component_prop_needs_body(at: u32, name: &str) -> Problem {
    let message = format!("`{name}` is declared in the component's body, which runs later than its props.");
    Problem::new("prop-needs-body", at, message, format!("Declare `{name}` above the component."))
}

#[cold]
pub fn key_needs_body(at: u32, name: &str) -> Problem {
    let message = format!("`{name}` is declared in the element's body, which runs later than its `key`.");
    Problem::new("prop-needs-body", at, message, format!("Declare `{name}` above the element."))
}

#[cold]
pub fn late_write(at: u32, name: &str) -> Problem {
    let message =
        format!("An element with state renders after the code around it, so it cannot change `{name}`.");
    Problem::new("late-write", at, message, "Move the assignment out of the element.")
}

#[cold]
pub fn jump_across_body(at: u32, keyword: &str) -> Problem {
    let help = "Test the condition before the element, or end the element's body with `return`.";
    Problem::new("jump-across-body", at, format!("`{keyword}` cannot leave an element's braces."), help)
}

#[cold]
pub fn await_in_body(at: u32, keyword: &str) -> Problem {
    let help = "Get the value in setup, above the first element, and show it from there.";
    Problem::new("await-in-body", at, format!("A body renders at once, so it cannot use `{keyword}`."), help)
}

#[cold]
pub fn return_outside(at: u32) -> Problem {
    Problem::new(
        "syntax",
        at,
        "`return` stands outside any function or body.",
        "Remove it, or move the code into a view.",
    )
}

#[cold]
pub fn nested_module_statement(at: u32) -> Problem {
    Problem::new(
        "syntax",
        at,
        "`import` and `export` cannot stand inside other code.",
        "Move it to the top level of the file.",
    )
}

#[cold]
pub fn await_in_option(at: u32) -> Problem {
    let help = "Await the value in an export or in another module, and use its variable here.";
    Problem::new(
        "option-reads-setup",
        at,
        "Props, events and options are declared at once, so they cannot `await`.",
        help,
    )
}

#[cold]
pub fn element_in_function(at: u32) -> Problem {
    let help = "Write `return` before it, or make the function a `view`.";
    Problem::new("element-not-shown", at, "A function is not a body, so this element would never show.", help)
}

#[cold]
pub fn dropped_by_for_each(at: u32) -> Problem {
    let help = "Write `for (const item of items) …`, or use `.map`.";
    Problem::new(
        "element-not-shown",
        at,
        "`forEach` drops what its callback returns, so this element would never show.",
        help,
    )
}

#[cold]
pub fn element_beside_default(at: u32) -> Problem {
    let help = "Remove the `export default` to make the file a component, or move the element into a view.";
    Problem::new(
        "element-not-shown",
        at,
        "The file already has a default export, so this element would never show.",
        help,
    )
}

#[cold]
pub fn view_in_body(at: u32) -> Problem {
    Problem::new(
        "view-in-body",
        at,
        "Each render would make this view anew, and lose its state.",
        "Declare it outside the element.",
    )
}

#[cold]
pub fn view_parameters(at: u32) -> Problem {
    let help = "Write `view Name(props)` or `view Name({ a, b })`. `defineEmits`, `defineSlots` and `defineExpose` give the rest.";
    Problem::new("view-parameters", at, "A view has one parameter, its props.", help)
}

#[cold]
pub fn setup_reads_body(at: u32, name: &str, is_function: bool, by_view: bool) -> Problem {
    let what = if is_function { "reads a variable of the body" } else { "is declared in the body" };
    let user = if by_view { "a view" } else { "setup" };
    let help = if is_function {
        "Declare that variable above the first element."
    } else {
        "Declare it above the first element."
    };
    Problem::new(
        "setup-reads-body",
        at,
        format!("`{name}` {what}, so each render has its own and {user} cannot use it."),
        help,
    )
}

#[cold]
pub fn export_reads_props(at: u32) -> Problem {
    let message = "An export uses this code, so it runs at module level, where there are no `props`.";
    Problem::new("export-reads-props", at, message, "Pass the value as an argument or as a prop.")
}

#[cold]
pub fn read_only_prop(at: u32, name: &str) -> Problem {
    let help = "Tell the parent with an event, or declare a model with `defineModel`.";
    Problem::new("read-only-prop", at, format!("`{name}` is a prop, and props are read-only."), help)
}

#[cold]
pub fn duplicate_prop(at: u32, name: &str) -> Problem {
    Problem::new(
        "duplicate-prop",
        at,
        format!("The prop `{name}` is declared twice."),
        "Remove one declaration.",
    )
}

#[cold]
pub fn computed_prop_name(at: u32) -> Problem {
    Problem::new(
        "computed-prop-name",
        at,
        "A prop in a pattern needs a fixed name.",
        "Read it as `props[name]`.",
    )
}

#[cold]
pub fn option_reads_setup(at: u32) -> Problem {
    let message =
        "Props, events and options are declared before setup runs, so they cannot use its variables.";
    Problem::new("option-reads-setup", at, message, "Declare the variable at module level.")
}

#[cold]
pub fn misplaced_macro(at: u32, name: &str) -> Problem {
    let help = "Make it a statement, or a variable's value, at the top level of a view or of a file that is a component.";
    Problem::new(
        "misplaced-macro",
        at,
        format!("`{name}` declares part of a component, and cannot stand here."),
        help,
    )
}

#[cold]
pub fn macro_arguments(at: u32, name: &str, help: &str) -> Problem {
    Problem::new("macro-arguments", at, format!("`{name}` cannot be used like this."), help)
}

#[cold]
pub fn unknown_macro_method(at: u32, name: &str, method: &str) -> Problem {
    let help = match name {
        "defineProp" => "Its methods are `optional()`, `required()`, `default(value)` and `validator(test)`.",
        "defineStyle" => "Its languages are `scss`, `sass`, `less`, `stylus` and `postcss`.",
        _ => "Assign its result to a variable, and use that.",
    };
    Problem::new("macro-arguments", at, format!("`{name}` cannot be followed by this `.{method}`."), help)
}

#[cold]
pub fn misplaced_slot(at: u32, name: &str) -> Problem {
    let help = "A slot stands directly in a component's body, or under an `if` there. `$slots = { … }` passes any others.";
    Problem::new("misplaced-slot", at, format!("`{name}:` cannot name a slot here."), help)
}

#[cold]
pub fn duplicate_slot(at: u32, name: &str) -> Problem {
    Problem::new(
        "duplicate-slot",
        at,
        format!("The slot `{name}` is given twice."),
        "Put all of its content under one label.",
    )
}

#[cold]
pub fn css_value_not_literal(at: u32, key: &str) -> Problem {
    let help = "Write a string, a number, or a `const` of this file that holds one. A value that changes goes in `style`, or in a CSS variable.";
    Problem::new(
        "css-value-not-literal",
        at,
        format!("The value of `{key}` must be known when the file is compiled."),
        help,
    )
}

#[cold]
pub fn css_entry_not_known(at: u32) -> Problem {
    let message = "A nested block needs the atoms of this entry when the file is compiled.";
    let help = "Use a `const` with a block of atoms, from further up or imported by name, or a name of the `groups` option.";
    Problem::new("css-entry-not-known", at, message, help)
}

#[cold]
pub fn comma_between_children(tree: &Tree, at: u32, sequence: &SequenceExpression) -> Problem {
    let message = "The comma after this drops its value, so it would never show.";
    let mut problem =
        Problem::new("comma-between-children", at, message, "Separate children with `;` or a new line.");
    // In parentheses or under an `if`, it cannot become several statements.
    if tree.text(Span::new(0, sequence.span.start)).trim_end().ends_with(['{', ';', '}']) {
        for child in sequence.expressions.iter().rev().skip(1).rev() {
            let comma = skip_trivia(tree.code(), child.span().end as usize).0;
            problem = problem.replacing(Span::sized(comma as u32, 1), ";");
        }
    }
    problem
}

#[cold]
pub fn view_without_name(at: u32) -> Problem {
    let help = "Write `view Name(props) { }` as a statement, or after `export` or `export default`.";
    Problem::new("view-without-name", at, "A view needs a name.", help)
}

#[cold]
pub fn css_too_large(at: u32, limit: usize) -> Problem {
    let message = format!("This block has more than {limit} atoms.");
    Problem::new("css-too-large", at, message, "Split it into several blocks.")
}

/// Gives a position to what the `cssts` crate found.
#[cold]
pub fn css_problem(tree: &Tree, span: Span, problem: cssts::Problem) -> Problem {
    let entry = tree.written(span);
    let corrected = problem.correction.and_then(|(word, meant)| {
        let mut places = entry.match_indices(&word).map(|(at, _)| (&entry[..at], &entry[at + word.len()..]));
        let (before, after) = places.find(|(before, after)| {
            !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric)
        })?;
        // With its unit, a number becomes a string.
        let is_number = before.trim_end().ends_with(':') && after.is_empty();
        let quote = if is_number { "'" } else { "" };
        Some((span, [before, quote, &meant, quote, after].concat()))
    });
    Problem { help: problem.help, ..Problem::new(problem.code, span.start, problem.message, "") }
        .replacing_if(corrected)
}
