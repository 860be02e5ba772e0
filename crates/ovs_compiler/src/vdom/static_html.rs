//! Finds long runs of static siblings that can mount as one piece of HTML.
//!
//! The browser's parser must build the very tree that Vue would. It moves and closes elements that are
//! nested against its rules, so only tags, nestings and attributes that it leaves alone are taken.

use super::plan::{Body, Child, ChildKind, Content, Element};

/// Below this many nodes, parsing costs more than it saves.
const MIN_NODES: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Category {
    Nothing,
    Phrasing,
    Flow,
    Only(&'static [&'static str]),
}

/// What an element may hold, and whether it may stand in phrasing content, in flow content, or neither.
fn model(tag: &str) -> Option<(Category, Category)> {
    Some(match tag {
        "br" | "img" | "wbr" => (Category::Nothing, Category::Phrasing),
        "a" | "abbr" | "b" | "button" | "cite" | "code" | "del" | "em" | "i" | "ins" | "kbd" | "label"
        | "mark" | "q" | "s" | "small" | "span" | "strong" | "sub" | "sup" | "time" | "u" => {
            (Category::Phrasing, Category::Phrasing)
        }
        "hr" => (Category::Nothing, Category::Flow),
        "p" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => (Category::Phrasing, Category::Flow),
        "article" | "aside" | "blockquote" | "div" | "figcaption" | "figure" | "footer" | "header"
        | "main" | "nav" | "section" => (Category::Flow, Category::Flow),
        "ol" | "ul" => (Category::Only(&["li"]), Category::Flow),
        "dl" => (Category::Only(&["dd", "dt"]), Category::Flow),
        "table" => (Category::Only(&["tbody", "tfoot", "thead"]), Category::Flow),
        "tbody" | "tfoot" | "thead" => (Category::Only(&["tr"]), Category::Nothing),
        "tr" => (Category::Only(&["td", "th"]), Category::Nothing),
        "dd" | "dt" | "li" | "td" | "th" => (Category::Flow, Category::Nothing),
        _ => return None,
    })
}

pub fn is_void(tag: &str) -> bool {
    matches!(model(tag), Some((Category::Nothing, _)))
}

/// Those for which setting the DOM property and parsing the attribute come to the same.
fn is_plain_attribute(name: &str) -> bool {
    let is_name = name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-');
    (is_name && (name.starts_with("data-") || name.starts_with("aria-")))
        || matches!(
            name,
            "alt" | "class" | "colspan" | "for" | "href" | "id" | "lang" | "rel" | "role" | "rowspan" | "src"
        )
        || matches!(name, "target" | "title" | "type")
}

fn survives_parsing(text: &str) -> bool {
    !text.contains(['\r', '\0'])
}

/// The nodes in the child, if it can be HTML inside an element that holds `allowed`.
fn size(child: &Child, allowed: Category, in_control: bool) -> Option<usize> {
    match &child.kind {
        ChildKind::Text { parts, .. } => {
            let is_plain = parts.iter().all(|part| part.literal.is_some_and(survives_parsing));
            let shows = parts.iter().any(|part| part.literal != Some(""));
            (is_plain && shows && matches!(allowed, Category::Phrasing | Category::Flow)).then_some(1)
        }
        ChildKind::Element(element) => element_size(element, allowed, in_control),
        _ => None,
    }
}

fn element_size(element: &Element, allowed: Category, in_control: bool) -> Option<usize> {
    let (holds, stands_in) = model(element.name)?;
    let is_control = matches!(element.name, "a" | "button");
    let fits = match allowed {
        Category::Nothing => false,
        Category::Phrasing => stands_in == Category::Phrasing,
        Category::Flow => stands_in != Category::Nothing,
        Category::Only(tags) => tags.contains(&element.name),
    };
    let plain_props = element
        .named_props()
        .all(|prop| is_plain_attribute(prop.name) && prop.literal().is_some_and(survives_parsing));
    let Content::Body(Body::Listed { children, .. }) = &element.content else { return None };
    if !fits || !plain_props || (is_control && in_control) {
        return None;
    }
    children.iter().try_fold(1, |sum, child| Some(sum + size(child, holds, in_control || is_control)?))
}

/// Replaces each long run of cached children by one [`ChildKind::Html`].
pub fn join_runs(children: &mut Vec<Child>, parent: &str) {
    // The run is parsed by itself, so its parent only has to be HTML. An `a` may be SVG.
    let allowed = match model(parent) {
        Some((list @ Category::Only(["li" | "dd", ..]), _)) => list,
        Some((Category::Flow | Category::Phrasing, _)) if parent != "a" => Category::Flow,
        _ => return,
    };
    let sized = |child: &Child| match &child.kind {
        ChildKind::Element(element) if element.hints.cached => size(child, allowed, false),
        _ => None,
    };
    if children.iter().filter_map(sized).sum::<usize>() < MIN_NODES {
        return;
    }
    let (mut run, mut nodes) = (Vec::new(), 0);
    for child in std::mem::take(children).into_iter().map(Some).chain([None]) {
        if let Some(size) = child.as_ref().and_then(sized) {
            nodes += size;
            run.extend(child);
            continue;
        }
        if std::mem::take(&mut nodes) >= MIN_NODES {
            children.push(Child::new(ChildKind::Html(std::mem::take(&mut run))));
        }
        children.append(&mut run);
        children.extend(child);
    }
}
