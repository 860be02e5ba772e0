use cssts::{AtomSet, Config, Style, Usage};
use serde_json::json;

use crate::{config, sheet, style};

#[test]
fn a_wrong_option_is_named() {
    for (options, part) in [
        (json!([]), "`cssts`"),
        (json!({ "clasPrefix": "" }), "`cssts.clasPrefix`. Did you mean `classPrefix`?"),
        (json!({ "classPrefix": 1 }), "`cssts.classPrefix`"),
        (json!({ "classPrefix": "a b" }), "`cssts.classPrefix`"),
        (json!({ "dark": true }), "`cssts.dark`"),
        (json!({ "dark": ".a { }" }), "`cssts.dark`"),
        (json!({ "breakpoints": { "wide": "9" } }), "`cssts.breakpoints.wide`"),
        (json!({ "breakpoints": { "wide": -1 } }), "`cssts.breakpoints.wide`"),
        (json!({ "breakpoints": { "hover": 9 } }), "`cssts.breakpoints.hover`"),
        (json!({ "variants": { "on": "[on]" } }), "`cssts.variants.on`: The selector"),
        (json!({ "variants": { "md": "&[on]" } }), "`cssts.variants.md`"),
        (json!({ "variants": { "is-on": "&[on]" } }), "`cssts.variants.is-on`"),
        (json!({ "tokens": { "colors": {} } }), "`cssts.tokens.colors`. Did you mean `color`?"),
        (
            json!({ "tokens": { "color": { "a": { "light": "red", "dark": "blu" } } } }),
            "`cssts.tokens.color.a.dark`",
        ),
        (json!({ "tokens": { "color": { "a": "red }" } } }), "`cssts.tokens.color.a`"),
        (json!({ "tokens": { "space": { "a-b": 1, "aB": 2 } } }), "spelt like another"),
        (json!({ "theme": [] }), "`cssts.theme`"),
        (json!({ "theme": { "a-b": {} } }), "`cssts.theme.a-b`"),
        (json!({ "theme": { "a": { "colr": "red" } } }), "`cssts.theme.a.colr`"),
        (json!({ "theme": { "a": { "color": "}" } } }), "`cssts.theme.a.color`"),
        (json!({ "theme": { "a": {} }, "groups": { "a": [] } }), "`cssts.groups.a`"),
        (json!({ "groups": { "a": "top0" } }), "`cssts.groups.a`"),
        (json!({ "groups": { "a": ["displayFlx"] } }), "`displayFlex`"),
        (json!({ "groups": { "a": ["b"], "b": ["a$$md"] } }), "contain itself"),
        (json!({ "pseudoUtils": { "hovr": {} } }), "`cssts.pseudoUtils.hovr`"),
        (json!({ "pseudoUtils": { "hover": { "top": true } } }), "`cssts.pseudoUtils.hover.top`"),
    ] {
        let error = Config::from_json(&options).unwrap_err();
        assert!(error.contains(part), "{error}");
    }
}

#[test]
fn groups_nest_and_take_variants_and_a_theme_overrides() {
    let config = config(json!({
        "classPrefix": "x-",
        "theme": { "colorPrimary": { "color": "teal" } },
        "groups": { "a": ["b$$hover", "top0"], "b": ["colorPrimary"] },
    }));
    assert_eq!(style(&config, &["a$$md"]).class_string(), "x-md:hover:color_teal x-md:top_0");
}

#[test]
fn breakpoints_and_dark_replace_the_defaults() {
    let config = config(json!({ "breakpoints": { "2xl": "90rem", "tablet": 600 }, "dark": ".night" }));
    assert_eq!(
        sheet(&config, &["top0$$2xl", "top0$$tablet", "top0$$dark$$after"]),
        r".dark\:after\:top_0:where(.night, .night *)::after { top: 0 }
@media (min-width: 600px) {
  .tablet\:top_0 { top: 0 }
}
@media (min-width: 90rem) {
  .\32 xl\:top_0 { top: 0 }
}
"
    );
    assert_eq!(config.atom("top0$$md").unwrap_err().code, "css-unknown-variant");
}

#[test]
fn a_variable_asks_for_pseudo_styles() {
    let set = AtomSet::new(config(json!({
        "pseudoUtils": { "hover": [{ "opacity": 0.9 }, { "backgroundColor": "red" }], "focus-visible": { "top": 0 } },
    })));
    assert!(set.config().named("saveButton").is_none());

    let (atom, warnings) = set.config().named("saveButton$$focusVisible$$hover$$active").unwrap();
    assert_eq!(warnings.iter().map(|warning| warning.code).collect::<Vec<_>>(), ["css-missing-pseudo-util"]);

    let (mut style, mut usage) = (Style::default(), Usage::default());
    style.push(&atom);
    usage.add(&atom);
    set.record("file", usage);
    assert_eq!(style.class_string(), "save-button");
    assert_eq!(
        set.css(),
        ".save-button:hover { opacity: 0.9; background-color: red }\n.save-button:focus-visible { top: 0 }\n"
    );
}
