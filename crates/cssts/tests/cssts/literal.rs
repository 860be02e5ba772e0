use std::collections::HashMap;

use cssts::{AtomSet, Config, Style, Usage};

use crate::{Random, classes, sheet};

#[test]
fn keys_and_values_become_classes() {
    for (text, class) in [
        ("width: calc(100%  -\n2rem) ", "width_calc(100%~-~2rem)"),
        ("line-height: 1.40", "line-height_1.4"),
        ("opacity: .5", "opacity_0.5"),
        ("aspectRatio: 16 / 9", "aspect-ratio_16/9"),
        ("color: currentColor", "color_currentcolor"),
        ("color$$hover: #FFF", "hover:color_#fff"),
        ("color: red !important", "color_red~!important"),
        ("--My_gap: A_b", "--My_gap_A^5fb"),
        ("WebkitLineClamp: 2", "-webkit-line-clamp_2"),
        ("-moz-osx-font-smoothing: grayscale", "-moz-osx-font-smoothing_grayscale"),
        ("marginX: var(--a)", "margin-left_var(--a) margin-right_var(--a)"),
        ("content: \"é→\"", "content_^22é^e2^86^92^22"),
    ] {
        assert_eq!(classes(&[text]), class);
    }
}

#[test]
fn a_wrong_key_or_a_bare_length_is_an_error() {
    for (key, value, code, help) in [
        ("colr", "red", "css-unknown-property", "`color`"),
        ("font-sise", "1px", "css-unknown-property", "`font-size`"),
        ("--a}", "1px", "css-unknown-property", "custom property"),
        ("-webkit-a}", "1px", "css-unknown-property", "custom property"),
        ("width", "32", "css-missing-unit", "width: '32px'"),
    ] {
        let problem = Config::default().literal(key, value).unwrap_err();
        assert_eq!(problem.code, code, "{key}");
        assert!(problem.help.as_ref().unwrap().contains(help), "{problem}");
    }
}

#[test]
fn a_value_cannot_leave_its_rule() {
    for value in [
        "red } body { display: none",
        "red; top: 0",
        "</style>",
        "\"open",
        "'a\\'",
        "\"a\nb\"",
        "a /* b",
        "a */",
        "calc(1px",
        "(]",
        "a\\",
        "\\75rl(a\"b)}\")",
        "url(a\"b)}\")",
        "URL(/*)",
        "a !default",
        "!important",
        "\0",
        " ",
    ] {
        assert_eq!(
            Config::default().literal("content", value).unwrap_err().code,
            "css-unsafe-value",
            "{value}"
        );
    }
}

#[test]
fn quotes_and_urls_may_hold_what_a_bare_value_may_not() {
    for (value, printed) in [
        (r#""};  /* é""#, r#""};  /* é""#),
        (r#"'\'' "\\""#, r#"'\'' "\\""#),
        (r#""</style>\<""#, r#""\3c /style>\3c ""#),
        ("url( data:image/png;base64,AA== )", "url(data:image/png;base64,AA==)"),
    ] {
        let css = sheet(&Config::default(), &[&format!("content: {value}")]);
        assert!(css.ends_with(&format!(" {{ content: {printed} }}\n")), "{css}");
    }
}

#[test]
fn different_values_never_share_a_class() {
    let pieces =
        ["a", "A", " ", "_", "~", "^", "5f", "^5f", "\"", "\\", "é", "\u{2028}", "<", "-", "(", ")", "|"];
    let (set, mut random) = (AtomSet::default(), Random(7));
    let mut rules = HashMap::new();
    for _ in 0..50_000 {
        let (key, value) = (format!("--{}", random.text(&["a", "_"], 2)), random.text(&pieces, 5));
        let Ok(atom) = set.config().literal(&key, &value) else { continue };
        let (mut style, mut usage, mut js) = (Style::default(), Usage::default(), String::new());
        style.push(&atom);
        style.write_js(&mut js);
        usage.add(&atom);
        set.delete("file");
        set.record("file", usage);

        let (class, css) = (style.class_string(), set.css());
        assert!(!class.contains(char::is_whitespace) && !js.contains('<') && !css.contains('<'), "{value}");
        assert!(serde_json::from_str::<serde_json::Value>(&js).unwrap().get(&class).is_some(), "{js}");
        assert_eq!(rules.entry(class).or_insert_with(|| css.clone()), &css);
    }
    assert!(rules.len() > 5000, "only {} values were accepted", rules.len());
}
