use cssts::Config;
use serde_json::json;

use crate::{config, sheet, style};

fn warning(entry: &str) -> Option<String> {
    crate::entry(&Config::default(), entry).warning().map(ToString::to_string)
}

#[test]
fn a_value_that_cannot_fit_gets_a_warning() {
    for (entry, part) in [
        ("color: rde", "`red`"),
        ("display: flx !important", "`flex`"),
        ("border: 1px sold var(--line)", "`solid`"),
        ("color: #12345", "digits"),
        ("color: red blue", "takes one"),
        ("padding: 1px 2px 3px 4px 5px", "at most 4"),
        ("padding: 4 8px", "`4px`"),
        ("padding: -4px", "`-4px`"),
        ("width: 10pz", "`10px`"),
        ("width: 2s", "`2s`"),
        ("width: calc(100%-2rem)", "space"),
        ("width: calc(1px + min(2em-1px, 3px))", "space"),
        ("display: 'flex'", "quotes"),
        ("transform: rotat(4deg)", "`rotate`"),
        ("color: var(brand)", "`--`"),
    ] {
        assert!(warning(entry).is_some_and(|it| it.contains(part)), "{entry}: {:?}", warning(entry));
    }
}

#[test]
fn a_right_value_gets_none() {
    for entry in [
        "overflow: overlay",
        "display: -webkit-box",
        "color: RED",
        "color: rgb(from var(--a) r g b / 50%)",
        "color: var(--empty) red",
        "font: italic 700 1rem/1.4 Inter, 'Segoe UI'",
        "gridTemplateColumns: [full-start] repeat(2, minmax(0, 1fr)) [full-end]",
        "gridArea: 1 / span 2 / main",
        "transition: color .2s ease-in, transform 1s",
        "margin: 0 -1px calc(-1 * 2px) auto",
        "background: url(/a.png) center / cover no-repeat, #0003",
        "rotate: x 0",
        "--anything: rde",
    ] {
        assert_eq!(warning(entry), None, "{entry}");
    }
}

#[test]
fn each_keyword_of_an_atom_passes_as_a_literal() {
    let config = Config::default();
    for (_, property, keyword) in cssts::keyword_atoms().step_by(7) {
        assert_eq!(config.literal(property, keyword).unwrap().warning(), None);
    }
}

#[test]
fn only_an_animation_without_a_name_gets_a_placeholder() {
    let has_one =
        |value: &str| sheet(&Config::default(), &[&format!("animation: {value}")]).contains("unnamed");
    assert!(["1s", ".5s -1s steps(2, end) infinite both !important"].into_iter().all(has_one));
    assert!(!["spin 1s", "1s none", "inherit", "1s var(--name)", "1s, 2s"].into_iter().any(has_one));
}

#[test]
fn a_token_works_with_each_property_of_its_kind() {
    let config = config(json!({ "tokens": {
        "color": { "primary": "teal", "blue": { "500": "#00f" } },
        "space": { "md": 8, "page-edge": "2rem" },
        "size": { "md": "28rem" },
        "radius": { "md": 4 },
        "fontSize": { "md": 16 },
        "shadow": { "md": "0 1px #0003" },
        "font": { "body": "Inter, serif", "title": "700 2rem/1 serif" },
    } }));
    for (atom, class) in [
        ("colorPrimary", "color_var(--color-primary)"),
        ("borderPrimary", "border-color_var(--color-primary)"),
        ("bgBlue500", "background-color_var(--color-blue-500)"),
        ("fillBlue500", "fill_var(--color-blue-500)"),
        ("gapMd", "gap_var(--space-md)"),
        ("maxWidthMd", "max-width_var(--size-md)"),
        ("widthPageEdge", "width_var(--space-page-edge)"),
        ("borderTopLeftRadiusMd", "border-top-left-radius_var(--radius-md)"),
        ("fontSizeMd", "font-size_var(--font-size-md)"),
        ("textShadowMd", "text-shadow_var(--shadow-md)"),
        ("fontBody", "font-family_var(--font-body)"),
        ("fontTitle", "font_var(--font-title)"),
    ] {
        assert_eq!(style(&config, &[atom]).class_string(), class);
    }
    for wrong in ["widthPrimary", "colorMd", "paddingNMd", "fontFamilyTitle"] {
        assert!(config.atom(wrong).is_err(), "{wrong}");
    }
    assert!(config.atom("gapPageEdg").unwrap_err().to_string().contains("`gapPageEdge`"));
}

#[test]
fn only_the_tokens_in_use_are_in_the_sheet() {
    let config = config(json!({
        "classPrefix": "x-",
        "tokens": { "color": { "a": "var(--x-color-b)", "b": "var(--x-color-a, red)", "unused": "blue" } },
    }));
    assert_eq!(sheet(&config, &["top0"]), ".x-top_0 { top: 0 }\n");
    let tokens =
        ":where(:root, :host) { --x-color-a: var(--x-color-b); --x-color-b: var(--x-color-a, red) }\n.";
    assert!(sheet(&config, &["colorA"]).starts_with(tokens));
}
