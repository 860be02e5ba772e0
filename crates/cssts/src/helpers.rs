//! Built-in atoms that stand for several declarations.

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
