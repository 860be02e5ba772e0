//! What can be wrong with a text before it has a meaning.

use oxc::span::Span;

use crate::{limits, template};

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

    /// The same, where the fix is mechanical only at times.
    pub fn replacing_if(self, edit: Option<(Span, impl Into<String>)>) -> Self {
        match edit {
            Some((span, text)) => self.replacing(span, text),
            None => self,
        }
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
pub fn jsx_braces(braces: Span, name: &str) -> Problem {
    let help = format!("Write `{name} = value`, with no braces.");
    Problem::new("jsx", braces.start, "Braces around a prop's value make an object.", help)
        .replacing(Span::sized(braces.start - 1, 2), " = ")
        .replacing(Span::sized(braces.end - 1, 1), "")
}

#[cold]
pub(crate) fn markup_comment(source: &str, at: u32) -> Problem {
    let inside = source[at as usize + "<!--".len()..].split_once("-->").map(|(inside, _)| inside);
    let edit =
        |inside: &str| (Span::sized(at, (inside.len() + "<!---->".len()) as u32), format!("/*{inside}*/"));
    Problem::new(
        "template-syntax",
        at,
        "`<!--` is template syntax.",
        "Write `// comment` or `/* comment */`.",
    )
    .replacing_if(inside.filter(|it| !it.contains("*/")).map(edit))
}

#[cold]
pub(crate) fn colon_prop(source: &str, with_colon: Span) -> Problem {
    let name = with_colon.shrink_right(1).source_text(source).trim_end();
    let is_spaced = source[with_colon.end as usize..].starts_with(char::is_whitespace);
    Problem::new("colon-prop", with_colon.start, "A prop takes `=`, not `:`.", format!("Write `{name} = …`."))
        .replacing(with_colon, format!("{name} ={}", if is_spaced { "" } else { " " }))
}

#[cold]
pub(crate) fn colon_in_name(source: &str, span: Span) -> Problem {
    let name = span.source_text(source);
    Problem::new(
        "colon-prop",
        span.start,
        "A name with a colon needs quotes.",
        format!("Write `'{name}' = …`."),
    )
    .replacing(span, format!("'{name}'"))
}

#[cold]
pub(crate) fn template_sigil(source: &str, span: Span) -> Problem {
    let written = span.source_text(source);
    let (sigil, name) = written.split_at(1);
    let (help, edit) = match sigil {
        "@" => {
            let listener = template::listener_name(name);
            let help = format!("Write `{listener}() {{ … }}` or `{listener} = handler`.");
            (help, template::as_listener(source, span, &listener))
        }
        ":" => {
            let name = template::prop_name(name);
            let help = format!("Every prop takes an expression: write `{name} = …`.");
            // `.prop` and `.attr` are no part of a name.
            (help, template::as_prop(source, span, &name).filter(|_| !name.contains('.')))
        }
        _ => (format!("Name the slot with a label in the body: `{name}: …`."), None),
    };
    Problem::new("template-syntax", span.start, format!("`{written}` is template syntax."), help)
        .replacing_if(edit)
}

#[cold]
pub(crate) fn view_without_parameters(span: Span, name: &str) -> Problem {
    let help = format!("Write `view {name}() {{ }}`.");
    Problem::new("view-without-parentheses", span.start, "A view needs parentheses after its name.", help)
        .replacing(Span::empty(span.end), "()")
}

#[cold]
pub(crate) fn duplicate_view(at: u32, name: &str) -> Problem {
    let message = format!("Identifier `{name}` has already been declared.");
    Problem::new("syntax", at, message, "Rename one of the two.")
}

#[cold]
pub fn brace_on_next_line(text: &str, at: u32) -> Problem {
    let message = "This `{` starts a plain block, not the body of what stands above it.";
    let help =
        "Put it on the same line as the tag or the `)`. If a block is meant, end the line above with `;`.";
    let before = text[..at as usize].trim_end();
    // At the end of that line, the brace could land in a comment.
    let may_join =
        before.rsplit(['\n', '\r']).next().is_some_and(|line| !line.replace("://", "").contains("//"));
    Problem::new("brace-on-next-line", at, message, help)
        .replacing_if(may_join.then_some((Span::new(before.len() as u32, at), " ")))
}
