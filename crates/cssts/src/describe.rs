//! What an editor shows of an entry: its CSS, and its colours.

use crate::conditions::Variants;
use crate::config::Config;
use crate::sheet;

/// How many tokens that name each other are followed to a colour.
const MAX_TOKEN_DEPTH: usize = 8;

pub struct Description {
    /// On one line.
    pub declarations: String,
    /// As the style sheet has it.
    pub css: String,
    /// Each colour as the value spells it, and its red, green, blue and alpha.
    pub colors: Vec<(String, [f32; 4])>,
}

impl Config {
    /// `name` is an atom, the head of a block, or with `value` a key. `heads` are those of the blocks around it,
    /// from the outermost.
    pub fn describe(&self, name: &str, value: Option<&str>, heads: &[String]) -> Option<Description> {
        let resolve =
            |head: &str| if head.starts_with("$$") { self.suffix(head) } else { self.head(head) }.ok();
        // A step of keyframes has no variants.
        let around =
            heads.iter().try_fold(Variants::default(), |outer, head| outer.around(&resolve(head)?).ok());
        let around = around.unwrap_or_default();
        let atom = match value {
            Some(value) => self.literal(name, value),
            None if name.starts_with(['$', '@']) || name.contains('&') => {
                let css = sheet::outline(&around.around(&resolve(name)?).ok()?);
                return Some(Description { declarations: String::new(), css, colors: Vec::new() });
            }
            None => self.atom(name),
        };
        let atom = atom.and_then(|atom| atom.within(&around)).ok()?;
        let rules = &atom.0.rules;
        let colored = rules.iter().filter(|rule| rule.property().is_none_or(|property| property.parts.color));
        let values = colored.flat_map(|rule| parts(value.unwrap_or(rule.value())));
        Some(Description {
            declarations: rules.iter().map(|rule| rule.body.as_str()).collect::<Vec<_>>().join("; "),
            css: sheet::css(self, [&atom].into_iter()),
            colors: values.filter_map(|text| Some((text.to_owned(), self.color(text)?))).collect(),
        })
    }

    /// A token shows its light value, and any other variable its fallback.
    fn color<'a>(&'a self, mut text: &'a str) -> Option<[f32; 4]> {
        for _ in 0..MAX_TOKEN_DEPTH {
            let Some(inside) = text.strip_prefix("var(").and_then(|rest| rest.strip_suffix(')')) else {
                // The parser would also take `100` and `fade` for hex colours.
                let lacks_hash = text.bytes().all(|byte| byte.is_ascii_hexdigit());
                return csscolorparser::parse(text)
                    .ok()
                    .filter(|_| !lacks_hash)
                    .map(|color| color.clamp().to_array());
            };
            text =
                self.tokens.light_value(inside.trim()).or_else(|| Some(inside.split_once(',')?.1.trim()))?;
        }
        None
    }
}

/// `0`, `1px` and `rgb(0 0 0)` of `0 1px rgb(0 0 0)`.
fn parts(value: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    value.split(move |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        matches!(c, ' ' | ',') && depth == 0
    })
}
