//! The element names of HTML, SVG and MathML that Vue knows and that can be written without quotes.

#[rustfmt::skip]
pub static TAGS: &[&str] = &[
    "a", "abbr", "address", "animate", "animateMotion", "animateTransform", "annotation", "area", "article",
    "aside", "audio", "b", "base", "bdi", "bdo", "blockquote", "body", "br", "button", "canvas", "caption",
    "circle", "cite", "clipPath", "code", "col", "colgroup", "data", "datalist", "dd", "defs", "del",
    "desc", "details", "dfn", "dialog", "discard", "div", "dl", "dt", "ellipse", "em", "embed", "feBlend",
    "feColorMatrix", "feComponentTransfer", "feComposite", "feConvolveMatrix", "feDiffuseLighting",
    "feDisplacementMap", "feDistantLight", "feDropShadow", "feFlood", "feFuncA", "feFuncB", "feFuncG",
    "feFuncR", "feGaussianBlur", "feImage", "feMerge", "feMergeNode", "feMorphology", "feOffset",
    "fePointLight", "feSpecularLighting", "feSpotLight", "feTile", "feTurbulence", "fieldset", "figcaption",
    "figure", "filter", "footer", "foreignObject", "form", "g", "h1", "h2", "h3", "h4", "h5", "h6", "hatch",
    "hatchpath", "head", "header", "hgroup", "hr", "html", "i", "iframe", "image", "img", "input", "ins",
    "kbd", "label", "legend", "li", "line", "linearGradient", "link", "maction", "main", "maligngroup",
    "malignmark", "map", "mark", "marker", "mask", "math", "menclose", "menu", "merror", "mesh",
    "meshgradient", "meshpatch", "meshrow", "meta", "metadata", "meter", "mfenced", "mfrac", "mfraction",
    "mglyph", "mi", "mlabeledtr", "mlongdiv", "mmultiscripts", "mn", "mo", "mover", "mpadded", "mpath",
    "mphantom", "mprescripts", "mroot", "mrow", "ms", "mscarries", "mscarry", "msgroup", "msline", "mspace",
    "msqrt", "msrow", "mstack", "mstyle", "msub", "msubsup", "msup", "mtable", "mtd", "mtext", "mtr",
    "munder", "munderover", "nav", "none", "noscript", "object", "ol", "optgroup", "option", "output", "p",
    "param", "path", "pattern", "picture", "polygon", "polyline", "pre", "progress", "q", "radialGradient",
    "rect", "rp", "rt", "ruby", "s", "samp", "script", "search", "section", "select", "selectedcontent",
    "semantics", "set", "slot", "small", "solidcolor", "source", "span", "stop", "strong", "style", "sub",
    "summary", "sup", "svg", "symbol", "table", "tbody", "td", "template", "text", "textPath", "textarea",
    "tfoot", "th", "thead", "time", "title", "tr", "track", "tspan", "u", "ul", "use", "video", "view",
    "wbr",
];

const SLOTS: usize = 1024;

const fn slot_of(name: &[u8]) -> usize {
    let mixed = u32::from_le_bytes([name[0], name[name.len() / 2], name[name.len() - 1], name.len() as u8]);
    (mixed.wrapping_mul(0x9e37_79b1) >> 22) as usize
}

/// A hash table of indexes into [`TAGS`], built by the Rust compiler: every element asks it.
static TABLE: [u8; SLOTS] = {
    let mut table = [u8::MAX; SLOTS];
    let mut index = 0;
    assert!(TAGS.len() < u8::MAX as usize);
    while index < TAGS.len() {
        let mut slot = slot_of(TAGS[index].as_bytes());
        while table[slot] != u8::MAX {
            slot = (slot + 1) % SLOTS;
        }
        table[slot] = index as u8;
        index += 1;
    }
    table
};

pub fn is_tag(name: &str) -> bool {
    !name.is_empty()
        && (slot_of(name.as_bytes())..)
            .map_while(|slot| TAGS.get(usize::from(TABLE[slot % SLOTS])))
            .any(|tag| *tag == name)
}
