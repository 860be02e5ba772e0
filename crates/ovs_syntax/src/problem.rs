//! What can be wrong with a text before it has a meaning.

use oxc::span::Span;

use crate::limits;

/// An error or a warning, before it has a line and a column.
#[derive(Debug, Clone)]
pub struct Problem {
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
    /// Empty where only the start is known.
    pub span: Span,
    /// The edits that mend it. Empty unless the fix is mechanical.
    pub fix: Vec<Replacement>,
}

#[derive(Debug, Clone)]
pub struct Replacement {
    pub span: Span,
    pub text: String,
}

impl Problem {
    pub fn new(code: &'static str, at: u32, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            help: Some(help.into()),
            span: Span::empty(at),
            fix: Vec::new(),
        }
    }

    /// Gives it an extent. The parser's own errors in there are then left out, as this one explains them.
    pub fn until(self, end: u32) -> Self {
        Self { span: Span::new(self.span.start, end), ..self }
    }

    /// Adds an edit to its fix. An empty span inserts the text.
    pub fn replacing(mut self, span: Span, text: impl Into<String>) -> Self {
        self.fix.push(Replacement { span, text: text.into() });
        self
    }
}

#[cold]
pub(crate) fn internal(reason: &str) -> Problem {
    let help = "This is a fault of the compiler. Please report it, with this file.";
    Problem::new("internal", 0, format!("The compiler failed: {reason}"), help)
}

#[cold]
pub(crate) fn ovs_in_cssts(at: u32) -> Problem {
    let message = "CssTs has `css { }`, but no elements or views.";
    Problem::new("ovs-in-cssts", at, message, "Move this to an .ovs file.")
}

#[cold]
pub(crate) fn misplaced_form(at: u32) -> Problem {
    let help = "Put the element in parentheses. If this is no element, end the statement above with `;`.";
    Problem::new("misplaced-form", at, "This looks like OVS, in a place where none can stand.", help)
}

#[cold]
pub(crate) fn bad_regex(at: u32, message: &str) -> Problem {
    let help = "Correct the pattern. To match a special character itself, put `\\` before it.";
    Problem::new("bad-regex", at, format!("{}.", message.trim_end_matches('.')), help)
}

#[cold]
pub(crate) fn too_large() -> Problem {
    let message = format!("This file is larger than {} MB.", limits::MAX_BYTES >> 20);
    Problem::new("file-too-large", 0, message, "Split it, or move its data to a .json file.")
}

#[cold]
pub(crate) fn too_deep(at: u32) -> Problem {
    let message = format!("Brackets are nested more than {} deep.", limits::MAX_BRACKETS);
    Problem::new("nested-too-deep", at, message, "Move the inner part to a view or a variable of its own.")
}

#[cold]
pub(crate) fn too_long(at: u32) -> Problem {
    let message = format!("One expression or statement chains more than {} tokens.", limits::MAX_WEIGHT);
    Problem::new("chain-too-long", at, message, "Split it into several statements, or use an array.")
}

#[cold]
pub(crate) fn too_ambiguous(at: u32) -> Problem {
    let message = "Too many nested `<` here could each start type arguments.";
    Problem::new("too-ambiguous", at, message, "Put each comparison in parentheses, or split the expression.")
}

#[cold]
pub(crate) fn utf16() -> Problem {
    let message = "This file seems to be saved as UTF-16.";
    Problem::new("not-utf8", 0, message, "Save it as UTF-8.")
}

#[cold]
pub(crate) fn unclosed(at: u32, opener: &str, closer: char) -> Problem {
    let message = format!("`{opener}` is never closed.");
    Problem::new("unclosed-brace", at, message, format!("Add the missing `{closer}`."))
}

#[cold]
pub(crate) fn jsx(at: u32, tag: &str) -> Problem {
    let tag = if tag.is_empty() { "Fragment" } else { tag };
    let help = format!("Write `{tag} {{ 'text' }}`, or `{tag}(class = 'a') {{ }}` with props.");
    Problem::new("jsx", at, "OVS has no angle-bracket tags.", help)
}

#[cold]
pub fn jsx_braces(at: u32, name: &str) -> Problem {
    let help = format!("Write `{name} = value`, with no braces.");
    Problem::new("jsx", at, "Braces around a prop's value make an object.", help)
}

#[cold]
pub(crate) fn markup_comment(at: u32) -> Problem {
    Problem::new(
        "template-syntax",
        at,
        "`<!--` is template syntax.",
        "Write `// comment` or `/* comment */`.",
    )
}

#[cold]
pub(crate) fn colon_prop(at: u32, name: &str) -> Problem {
    Problem::new("colon-prop", at, "A prop takes `=`, not `:`.", format!("Write `{name} = …`."))
}

#[cold]
pub(crate) fn template_sigil(at: u32, written: &str) -> Problem {
    let name = &written[1..];
    let help = match written.as_bytes()[0] {
        b'@' => {
            let (event, modifiers) = name.split_at(name.find('.').unwrap_or(name.len()));
            let capitalised = |word: &str| {
                let (first, rest) = word.split_at(word.ceil_char_boundary(1));
                first.to_uppercase() + rest
            };
            let listener = format!("on{}{modifiers}", event.split('-').map(capitalised).collect::<String>());
            format!("Write `{listener}() {{ … }}` or `{listener} = handler`.")
        }
        b':' => format!("Every prop takes an expression: write `{name} = …`."),
        _ => format!("Name the slot with a label in the body: `{name}: …`."),
    };
    Problem::new("template-syntax", at, format!("`{written}` is template syntax."), help)
}

#[cold]
pub(crate) fn view_without_parameters(at: u32, name: &str) -> Problem {
    let help = format!("Write `view {name}() {{ }}`.");
    Problem::new("view-without-parentheses", at, "A view needs parentheses after its name.", help)
}

#[cold]
pub(crate) fn duplicate_view(at: u32, name: &str) -> Problem {
    let message = format!("Identifier `{name}` has already been declared.");
    Problem::new("syntax", at, message, "Rename one of the two.")
}

#[cold]
pub fn brace_on_next_line(at: u32) -> Problem {
    let message = "This `{` starts a plain block, not the body of what stands above it.";
    let help =
        "Put it on the same line as the tag or the `)`. If a block is meant, end the line above with `;`.";
    Problem::new("brace-on-next-line", at, message, help)
}
