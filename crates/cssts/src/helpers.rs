//! Built-in atoms that stand for several declarations, and what else a declaration needs to work.

/// The atoms whose class only marks an element, for `$$groupHover` and `$$peerChecked`.
pub const MARKERS: [&str; 2] = ["group", "peer"];

pub const HELPERS: &[(&str, &[(&str, &str)])] = &[
    (
        "srOnly",
        &[
            ("position", "absolute"),
            ("width", "1px"),
            ("height", "1px"),
            ("padding", "0"),
            ("margin", "-1px"),
            ("overflow", "hidden"),
            ("clipPath", "inset(50%)"),
            ("whiteSpace", "nowrap"),
            ("borderWidth", "0"),
        ],
    ),
    (
        "notSrOnly",
        &[
            ("position", "static"),
            ("width", "auto"),
            ("height", "auto"),
            ("padding", "0"),
            ("margin", "0"),
            ("overflow", "visible"),
            ("clipPath", "none"),
            ("whiteSpace", "normal"),
        ],
    ),
    ("truncate", &[("overflow", "hidden"), ("textOverflow", "ellipsis"), ("whiteSpace", "nowrap")]),
];

/// What browsers need beside `line-clamp: value`, as they clamp only with the old properties.
pub fn beside_line_clamp(value: &str) -> Vec<(&'static str, &str)> {
    let clamp = ("-webkit-line-clamp", value);
    match value {
        "none" => vec![clamp],
        _ if value.parse::<u32>().is_ok() => {
            vec![
                ("overflow", "hidden"),
                ("display", "-webkit-box"),
                ("-webkit-box-orient", "vertical"),
                clamp,
            ]
        }
        _ => Vec::new(),
    }
}

/// What goes before the value of `animation` in its rule. Vite's minifier rewrites one that has no name to `none`,
/// and so loses the duration that is meant for a `'@keyframes'` block. No keyframes have this name.
pub fn before_animation(value: &str, keywords: &str) -> &'static str {
    let mut depth = 0;
    let mut parts = value.trim_end_matches("!important").split(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    });
    let is_no_name = |part: &str| {
        let is_keyword = part != "none" && keywords.split(' ').any(|keyword| keyword == part);
        let is_number = part.trim_start_matches(['-', '.']).starts_with(|first: char| first.is_ascii_digit());
        let is_function = part.ends_with(')') && !part.starts_with("var(");
        part.is_empty() || (!part.ends_with(',') && (is_keyword || is_number || is_function))
    };
    if parts.all(is_no_name) { "unnamed " } else { "" }
}
