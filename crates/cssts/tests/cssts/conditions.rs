use cssts::{Config, PROBLEM_CODES, Style};
use serde_json::json;

use crate::{Random, classes, config, sheet, style};

/// The class of `top0` in blocks with these heads, from the outermost.
fn class_in(config: &Config, heads: &[&str]) -> String {
    let mut atom = config.atom("top0").unwrap();
    for head in heads.iter().rev() {
        let variants = if head.starts_with("$$") { config.suffix(head) } else { config.head(head) };
        atom = atom.within(&variants.unwrap_or_else(|problem| panic!("{head}: {problem}"))).unwrap();
    }
    let mut style = Style::default();
    style.push(&atom);
    style.class_string()
}

#[test]
fn a_suffix_and_a_block_that_mean_the_same_have_one_class() {
    let config =
        config(json!({ "variants": { "on": "&[data-state=on]", "touch": "@media (pointer: coarse)" } }));
    let cases: &[(&str, &[&str], &str)] = &[
        ("$$hover$$dark$$md", &["$$md", "$$hover$$dark"], "md:dark:hover:"),
        ("$$hover$$before", &["&:HOVER:before"], "hover:before:"),
        ("$$hover$$before", &["&::before", "&:hover"], "hover:before:"),
        ("$$first", &["&:first-child"], "first-child:"),
        ("$$odd", &["&:nth-child( 2n + 1 )"], "odd:"),
        ("$$nthLast3", &["&:nth-last-child(3)"], "nth-last-3:"),
        ("$$ariaExpanded", &["&[aria-expanded='true']"], "aria-expanded:"),
        ("$$dataFocusVisible", &["&[ data-focus-visible ]"], "data-focus-visible:"),
        ("$$on", &["&[data-state=\"on\"]"], "[data-state=on]:"),
        ("$$notHover", &["&:not(:hover)"], "not-hover:"),
        ("$$hasChecked", &["&:has( :checked )"], "has-checked:"),
        ("$$groupOn", &["&:is(:where(.group)[data-state=on] *)"], "group-[data-state=on]:"),
        ("$$children$$hover", &["&>*", "$$hover"], "[$~^3e~*]:hover:"),
        ("$$md", &["@media (width >= 768px)"], "md:"),
        ("$$sm$$maxLg", &["@media (min-width:640px) and (width<1024px)"], "max-lg:sm:"),
        ("$$dark", &["@media (prefers-color-scheme: dark)"], "dark:"),
        ("$$touch", &["$$pointerCoarse"], "pointer-coarse:"),
        ("$$notPrint", &["@media not print"], "not-print:"),
        ("$$containerMaxMd", &["@container (width < 28rem)"], "container-max-md:"),
    ];
    for (suffix, heads, scope) in cases {
        let expected = format!("{scope}top_0");
        assert_eq!(style(&config, &[&format!("top0{suffix}")]).class_string(), expected);
        assert_eq!(class_in(&config, heads), expected);
    }
}

#[test]
fn conditional_rules_stand_in_their_order() {
    let in_order = [
        "",
        "$$odd",
        "$$notHover",
        "$$groupHover",
        "$$groupFocus",
        "$$peerChecked",
        "$$hover",
        "$$disabled",
        "$$hasChecked",
        "$$dataHighlighted",
        "$$ariaDisabled",
        "$$before",
        "$$children",
        "$$dark",
        "$$supportsDisplay",
        "$$maxLg",
        "$$maxSm",
        "$$sm",
        "$$sm$$maxLg",
        "$$md",
        "$$containerMaxMd",
        "$$containerSm",
        "$$containerLg",
        "$$portrait",
        "$$motionReduce",
        "$$print",
        "$$starting",
    ]
    .map(|suffix| format!("top0{suffix}"));
    let names = in_order.each_ref().map(String::as_str);
    let css = sheet(&Config::default(), &names).replace('\\', "");
    let places = names.map(|name| css.find(&format!(".{}", classes(&[name]))).unwrap());
    assert!(places.is_sorted(), "{css}");
}

#[test]
fn a_name_from_the_options_hides_a_built_in_one_and_shares_no_class_with_it() {
    let config = config(json!({
        "breakpoints": { "print": 600, "maxPrint": 900 },
        "variants": { "hover": ["@media (hover: hover)", "&:hover"] },
    }));
    assert!(sheet(&config, &["top0$$print"]).starts_with("@media (min-width: 600px)"));
    assert!(sheet(&config, &["top0$$maxPrint"]).starts_with("@media (min-width: 900px)"));
    assert_eq!(class_in(&config, &["@media print"]), "[@media~print]:top_0");
    let css = sheet(&config, &["top0$$groupHover"]);
    assert!(css.starts_with("@media (hover: hover)") && css.contains(":where(.group):hover *"), "{css}");
}

#[test]
fn a_wrong_head_is_explained() {
    let config = Config::default();
    for (head, part) in [
        ("", "not complete"),
        (":hover", "Write `&:hover`"),
        ("& > li, b", "Write `& b`"),
        ("> li", "Start it with `& >`"),
        ("& >", "not complete"),
        ("&:nth-child(od)", "where a position belongs"),
        ("&[data-n=1]", "quotes"),
        ("&::befor", "`::before`"),
        ("&::before li", "goes on after"),
        ("&:has(a:has(b))", "inside `:has()`"),
        ("&:not(a", "open"),
        ("& { color: red }", "unexpected `{`"),
        ("@meda print", "`@media`"),
        ("@layer base", "Those are"),
        ("@keyframes spin", "named by their content"),
        ("@media prnt", "`print`"),
        ("@media (min-widht: 1px)", "`min-width`"),
        ("@media (pointer: corse)", "`coarse`"),
        ("@media (width < var(--a))", "variable"),
        ("@media (hover) and (color) or (grid)", "mix the two"),
        ("@media (1px < width > 2px)", "cannot read"),
        ("@container", "not complete"),
        ("@supports (display)", "no declaration"),
    ] {
        let problem = config.head(head).unwrap_err().to_string();
        assert!(problem.contains(part), "{head}: {problem}");
    }
    for suffix in
        ["$$groupBefore", "$$groupMd", "$$hasHasHover", "$$notChildren", "$$ariaExpandd", "$$nth0", "$$"]
    {
        assert_eq!(config.suffix(suffix).unwrap_err().code, "css-unknown-variant", "{suffix}");
    }
}

#[test]
fn nested_lists_cannot_grow_without_bound() {
    let config = Config::default();
    let list = config.head("& > a, & + &").unwrap();
    let nested = (0..64).try_fold(list.clone(), |inner, _| list.around(&inner));
    assert_eq!(nested.unwrap_err().code, "css-bad-selector");
    assert!(config.head(&format!("&{}", ":not(".repeat(500))).is_err());
    assert!(config.suffix(&format!("$$not{}Hover", "Not".repeat(10_000))).is_err());
}

#[test]
fn any_head_gives_variants_or_a_problem() {
    let pieces = [
        "&",
        "&",
        " ",
        "é",
        ":",
        "::",
        "not",
        "(",
        ")",
        "[",
        "]",
        "=",
        "<",
        ">",
        ",",
        "width",
        "1px",
        "'",
        "\\",
        "\0",
        "hover",
        "nth-child(",
        "of",
        "and",
        "min-",
        "-",
        "$$",
        "group",
        "Max",
        "Md",
        "data",
    ];
    let (config, mut random) = (Config::default(), Random(5));
    for _ in 0..3000 {
        let text = random.text(&pieces, 8);
        let results = [
            config.head(&text),
            config.head(&format!("@media ({text})")),
            config.head(&format!("@container {text}")),
        ];
        assert!(
            results
                .iter()
                .all(|it| it.as_ref().err().is_none_or(|problem| PROBLEM_CODES.contains(&problem.code)))
        );
    }
}
