use cssts::Config;

use crate::{classes, sheet, style};

#[test]
fn the_later_entry_wins() {
    let cases: &[(&[&str], &str)] = &[
        (&["colorRed", "colorBlue$$hover", "colorGreen"], "hover:color_blue color_green"),
        (&["colorRed$$md$$hover", "colorBlue$$hover$$md"], "md:hover:color_blue"),
        (&["paddingTop4px", "paddingInline4px", "padding0"], "padding_0"),
        (&["padding0", "paddingTop4px"], "padding_0 padding-top_4px"),
        (&["paddingTop4px$$md", "padding0"], "md:padding-top_4px padding_0"),
        (&["borderTopColorRed", "borderRadius4px", "borderNone"], "border-radius_4px border_none"),
        (&["top0", "lineHeight2", "inset1px", "font: 1px serif"], "inset_1px font_1px~serif"),
        (&["overflowWrapNormal", "wordWrapAnywhere"], "word-wrap_anywhere"),
        (&["marginX8px", "marginLeft0"], "margin-right_8px margin-left_0"),
        (&["bgPrimary", "backgroundNone"], "background_none"),
        (&["--a: 1", "--a_b: 2", "--a: 3"], "--a_b_2 --a_3"),
        (&["colorRed", "--a: 1", "allUnset"], "--a_1 all_unset"),
    ];
    for (entries, expected) in cases {
        assert_eq!(classes(entries), *expected);
    }
}

#[test]
fn a_partial_overlap_is_settled_by_a_longhand() {
    let entries = ["borderLeftSolid", "borderColor: red rgb(0 0 9)"];
    assert!(classes(&entries).ends_with(" border-left-color_rgb(0~0~9)"));
    assert!(sheet(&Config::default(), &entries).ends_with("{ border-left-color: rgb(0 0 9) }\n"));

    assert_eq!(classes(&["borderColorRed", "borderLeftSolid"]), "border-color_red border-left_solid");
    assert_eq!(classes(&["borderSolid", "borderColorRed"]), "border_solid border-color_red");
}

#[test]
fn the_literal_carries_the_notes_for_the_runtime() {
    let js = |entries: &[&str]| {
        let mut out = String::new();
        style(&Config::default(), entries).write_js(&mut out);
        out
    };
    assert_eq!(js(&[]), "{}");
    assert_eq!(
        js(&["colorRed", "paddingTop0$$md", "overflowHidden"]),
        r#"{ "color_red": "_|", "md:padding-top_0": "_|md:|padding|", "overflow_hidden": "_|||-block -inline -x -y" }"#
    );
}
