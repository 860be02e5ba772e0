use cssts::{Config, PROBLEM_CODES};

use crate::{Random, classes, sheet};

#[test]
fn names_become_classes() {
    for (name, class) in [
        ("displayInlineFlex", "display_inline-flex"),
        ("margin0", "margin_0"),
        ("fontSize1p5rem", "font-size_1.5rem"),
        ("opacity0p90", "opacity_0.9"),
        ("width50pct", "width_50%"),
        ("width2pc", "width_2pc"),
        ("zIndexN1", "z-index_-1"),
        ("marginTopN0p5px", "margin-top_-0.5px"),
        ("aspectRatio16s9", "aspect-ratio_16/9"),
        ("gridColumn1sN1", "grid-column_1/-1"),
        ("transitionDuration2s", "transition-duration_2s"),
        ("gridAutoRows1fr", "grid-auto-rows_1fr"),
        ("flex1", "flex_1"),
        ("colorCurrentColor", "color_currentcolor"),
        ("colorHex42B883", "color_#42b883"),
        ("fillRed", "fill_red"),
        ("widthInherit", "width_inherit"),
        ("colorInterpolationSRGB", "color-interpolation_srgb"),
        ("transformStylePreserve3d", "transform-style_preserve-3d"),
        ("cursorNResize", "cursor_n-resize"),
        ("flexWrapWrap", "flex-wrap_wrap"),
        ("textDecorationLineThrough", "text-decoration_line-through"),
        ("backgroundRepeatX", "background_repeat-x"),
        ("marginXN4px", "margin-left_-4px margin-right_-4px"),
        ("paddingY4px", "padding-top_4px padding-bottom_4px"),
        ("sizeAuto", "width_auto height_auto"),
        ("colorPrimaryLight3", "color_var(--el-color-primary-light-3,#79bbff)"),
        ("bgDangerDark2", "background-color_var(--el-color-danger-dark-2,#c45656)"),
        ("colorTextRegular", "color_var(--el-text-color-regular,#606266)"),
        ("colorRed$$before$$hover$$dark$$md$$hover", "md:dark:hover:before:color_red"),
    ] {
        assert_eq!(classes(&[name]), class);
    }
}

#[test]
fn a_mistake_has_a_code_and_points_to_the_fix() {
    for (name, code, help) in [
        ("height32", "css-missing-unit", "`height32px`"),
        ("marginX8$$hover", "css-missing-unit", "`marginX8px`"),
        ("transitionDuration0", "css-missing-unit", "`transitionDuration0ms`"),
        ("displayFlx", "css-unknown-atom", "`displayFlex`"),
        ("displayflex", "css-unknown-atom", "`displayFlex`"),
        ("dispalyFlx", "css-unknown-atom", "`displayFlex`"),
        ("heigth32px", "css-unknown-atom", "`height32px`"),
        ("fontSise12px", "css-unknown-atom", "`fontSize12px`"),
        ("colorPrimry", "css-unknown-atom", "`colorPrimary`"),
        ("somethingElse", "css-unknown-atom", "such as"),
        ("display12px", "css-bad-value", "`displayBlock`"),
        ("display", "css-bad-value", "`displayBlock`"),
        ("paddingN4px", "css-bad-value", "`padding8px`"),
        ("fontWeight1001", "css-bad-value", "fontWeight"),
        ("zIndex1p5", "css-bad-value", "`zIndex1`"),
        ("width16s9", "css-bad-value", "width"),
        ("colorHex12345", "css-bad-value", "`colorHex42b883`"),
        ("colorRed$$hovr", "css-unknown-variant", "`hover`"),
        ("colorRed$$", "css-unknown-variant", "breakpoint"),
        ("colorRed$$sm$$md", "css-variant-conflict", "breakpoint"),
        ("colorRed$$before$$after", "css-variant-conflict", "pseudo-element"),
    ] {
        let problem = Config::default().atom(name).unwrap_err();
        assert_eq!(problem.code, code, "{name}: {problem}");
        assert!(problem.help.as_ref().unwrap().contains(help), "{name}: {problem}");
    }
}

#[test]
fn every_keyword_has_the_same_class_as_an_atom_and_as_a_literal() {
    let differing: Vec<String> = cssts::keyword_atoms()
        .filter(|(name, property, keyword)| classes(&[name]) != classes(&[&format!("{property}: {keyword}")]))
        .map(|row| row.0)
        .collect();
    // These read as `background-position-block: end` and so on: the longer property wins.
    let shadowed = ["BlockEnd", "BlockStart", "InlineEnd", "InlineStart"];
    assert_eq!(differing, shadowed.map(|value| format!("backgroundPosition{value}")));
}

#[test]
fn the_grammar_hides_no_theme_atom() {
    for name in cssts::theme_names() {
        assert!(sheet(&Config::default(), &[&name]).contains(": var(--el-"), "{name}");
    }
}

#[test]
fn any_name_gives_an_atom_or_a_listed_problem() {
    let pieces =
        ["margin", "X", "N", "p", "s", "0", "19", "px", "pct", "$$", "$", "md", "é", "Hex", "color", "Red"];
    let mut random = Random(1);
    let mut names: Vec<String> = (0..1500).map(|_| random.text(&pieces, 5)).collect();
    names.extend([String::new(), "aB".repeat(100_000), format!("width{}", "9".repeat(100_000))]);
    for name in names {
        match Config::default().atom(&name) {
            Ok(_) => assert!(classes(&[&name]).contains('_'), "{name}"),
            Err(problem) => assert!(PROBLEM_CODES.contains(&problem.code), "{name}"),
        }
    }
}
