//! The Element Plus theme: `colorPrimaryLight3` is `color: var(--el-color-primary-light-3, …)`.
//!
//! The fallbacks are Element Plus's light defaults, so the atoms also work without its style sheet.

use crate::data::Property;
use crate::grammar::Declaration;

const PREFIXES: &[(&str, &str)] = &[("color", "color"), ("bg", "backgroundColor"), ("border", "borderColor")];

const BRANDS: &[(&str, [u32; 3])] = &[
    ("Primary", [0x40, 0x9e, 0xff]),
    ("Success", [0x67, 0xc2, 0x3a]),
    ("Warning", [0xe6, 0xa2, 0x3c]),
    ("Danger", [0xf5, 0x6c, 0x6c]),
    ("Error", [0xf5, 0x6c, 0x6c]),
    ("Info", [0x90, 0x93, 0x99]),
];

/// The end of the atom, the end of the variable, the grey level to mix in and how many tenths of it.
const SHADES: &[(&str, &str, u32, u32)] = &[
    ("", "", 0, 0),
    ("Light3", "-light-3", 255, 3),
    ("Light5", "-light-5", 255, 5),
    ("Light7", "-light-7", 255, 7),
    ("Light8", "-light-8", 255, 8),
    ("Light9", "-light-9", 255, 9),
    ("Dark2", "-dark-2", 0, 2),
];

/// The atom, its property, the variable and the fallback.
const NEUTRALS: &[(&str, &str, &str, &str)] = &[
    ("colorTextPrimary", "color", "text-color-primary", "#303133"),
    ("colorTextRegular", "color", "text-color-regular", "#606266"),
    ("colorTextSecondary", "color", "text-color-secondary", "#909399"),
    ("colorTextPlaceholder", "color", "text-color-placeholder", "#a8abb2"),
    ("colorTextDisabled", "color", "text-color-disabled", "#c0c4cc"),
    ("bgBase", "backgroundColor", "bg-color", "#ffffff"),
    ("bgPage", "backgroundColor", "bg-color-page", "#f2f3f5"),
    ("bgOverlay", "backgroundColor", "bg-color-overlay", "#ffffff"),
    ("bgFill", "backgroundColor", "fill-color", "#f0f2f5"),
    ("bgFillLight", "backgroundColor", "fill-color-light", "#f5f7fa"),
    ("bgFillLighter", "backgroundColor", "fill-color-lighter", "#fafafa"),
    ("bgFillExtraLight", "backgroundColor", "fill-color-extra-light", "#fafcff"),
    ("bgFillDark", "backgroundColor", "fill-color-dark", "#ebedf0"),
    ("bgFillDarker", "backgroundColor", "fill-color-darker", "#e6e8eb"),
    ("bgFillBlank", "backgroundColor", "fill-color-blank", "#ffffff"),
    ("borderBase", "borderColor", "border-color", "#dcdfe6"),
    ("borderLight", "borderColor", "border-color-light", "#e4e7ed"),
    ("borderLighter", "borderColor", "border-color-lighter", "#ebeef5"),
    ("borderExtraLight", "borderColor", "border-color-extra-light", "#f2f6fc"),
    ("borderDark", "borderColor", "border-color-dark", "#d4d7de"),
    ("borderDarker", "borderColor", "border-color-darker", "#cdd0d6"),
    ("borderRadiusBase", "borderRadius", "border-radius-base", "4px"),
    ("borderRadiusSmall", "borderRadius", "border-radius-small", "2px"),
    ("borderRadiusRound", "borderRadius", "border-radius-round", "20px"),
    ("borderRadiusCircle", "borderRadius", "border-radius-circle", "100%"),
    ("fontSizeBase", "fontSize", "font-size-base", "14px"),
];

pub fn parse(name: &str) -> Option<Declaration> {
    let (property, value) = brand(name).or_else(|| {
        let (_, property, variable, fallback) = NEUTRALS.iter().find(|row| row.0 == name)?;
        Some((property, format!("var(--el-{variable},{fallback})")))
    })?;
    Some(Declaration::standard(Property::find(property)?, value.into()))
}

fn brand(name: &str) -> Option<(&'static str, String)> {
    let (rest, property) = PREFIXES.iter().find_map(|row| Some((name.strip_prefix(row.0)?, row.1)))?;
    let (rest, (brand, rgb)) = BRANDS.iter().find_map(|row| Some((rest.strip_prefix(row.0)?, row)))?;
    let (_, shade, grey, tenths) = SHADES.iter().find(|row| row.0 == rest)?;
    let [r, g, b] = rgb.map(|channel| (channel * (10 - tenths) + grey * tenths + 5) / 10);
    let brand = brand.to_ascii_lowercase();
    Some((property, format!("var(--el-color-{brand}{shade},#{r:02x}{g:02x}{b:02x})")))
}

/// The name of every atom of the Element Plus theme.
pub fn names() -> impl Iterator<Item = String> {
    let brands = PREFIXES.iter().flat_map(|prefix| BRANDS.iter().map(|brand| [prefix.0, brand.0].concat()));
    let shades = brands.flat_map(|name| SHADES.iter().map(move |shade| [&name, shade.0].concat()));
    shades.chain(NEUTRALS.iter().map(|row| row.0.to_owned()))
}
