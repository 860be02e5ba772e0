//! What the language tools need.

use std::ops::Range;

use napi::bindgen_prelude::Uint32Array;
use napi_derive::napi;

use crate::atoms::Atoms;

/// Lists cross as flat arrays of numbers, as a file has thousands of mappings. Offsets count UTF-16 units.
#[napi(object, object_from_js = false)]
pub struct Projection {
    pub code: String,
    /// Five numbers each: the role, the start and end in the source, the start and end in `code`.
    pub mappings: Uint32Array,
    /// Three numbers each: a name's start and end in `code`, and the start of the name that is renamed with it.
    pub links: Uint32Array,
    /// The starts and ends in the source of where an atom stands, or could be typed.
    pub atoms: Uint32Array,
    /// Three numbers for each nested block of `css { }`: the start and end of its head, and its own end.
    pub css_heads: Uint32Array,
    /// Four numbers for each literal entry: the start and end of its key, and of its value.
    pub css_literals: Uint32Array,
    /// The starts and ends in the source of where an element could start.
    pub children: Uint32Array,
    /// Where in the source the last statement of each setup ends.
    pub setup_ends: Uint32Array,
}

/// Writes the enum for TypeScript and its conversion, which does not compile if a role is missing.
macro_rules! roles {
    ($($name:ident),* $(,)?) => {
        /// What the editor may do through a mapping. See `ovs_projection::Role`.
        #[napi]
        pub enum Role {
            $($name),*
        }

        impl From<ovs_projection::Role> for Role {
            fn from(role: ovs_projection::Role) -> Self {
                match role {
                    $(ovs_projection::Role::$name => Self::$name),*
                }
            }
        }
    };
}

// A new role goes last: the language tools may be older than the addon, and know the others by number.
roles![
    Code,
    Ends,
    ShorthandKey,
    ShorthandValue,
    Directive,
    Target,
    Declaration,
    Builtin,
    Unresolved,
    Alternative,
    File,
    Label
];

/// A name that is no atom has neither `declarations` nor `css`.
#[napi(object, object_from_js = false)]
pub struct AtomInfo {
    pub name: String,
    pub declarations: Option<String>,
    pub css: Option<String>,
    pub colors: Vec<ColorInfo>,
}

/// A colour in an entry's value.
#[napi(object, object_from_js = false)]
pub struct ColorInfo {
    /// As the value spells it.
    pub text: String,
    /// Red, green, blue and alpha, from 0 to 1.
    pub channels: Vec<f64>,
}

fn flat<T, const N: usize>(items: &[T], numbers: impl Fn(&T) -> [u32; N]) -> Uint32Array {
    Uint32Array::new(items.iter().flat_map(numbers).collect())
}

#[napi(catch_unwind)]
pub fn project(source: String, css_only: bool) -> Projection {
    let projection = ovs_projection::project(&source, css_only);
    let ends = |range: &Range<u32>| [range.start, range.end];
    Projection {
        mappings: flat(&projection.mappings, |it| {
            [Role::from(it.role) as u32, it.source.start, it.source.end, it.generated.start, it.generated.end]
        }),
        links: flat(&projection.links, |(name, other)| [name.start, name.end, *other]),
        atoms: flat(&projection.atoms, ends),
        css_heads: flat(&projection.css_heads, |(head, end)| [head.start, head.end, *end]),
        css_literals: flat(&projection.css_literals, |(key, value)| {
            [key.start, key.end, value.start, value.end]
        }),
        children: flat(&projection.children, ends),
        setup_ends: Uint32Array::new(projection.setup_ends),
        code: projection.code,
    }
}

#[napi(catch_unwind)]
pub fn mask_css(source: String) -> String {
    ovs_projection::mask_css(&source)
}

#[napi(catch_unwind)]
pub fn tags() -> Vec<&'static str> {
    ovs_syntax::names::TAGS.to_vec()
}

#[napi(catch_unwind)]
pub fn modifiers(prop: String) -> Vec<&'static str> {
    ovs_syntax::names::usual_modifiers(&prop)
}

/// `name` is an atom, the head of a block, or with `value` a key. `heads` are those of the blocks around it.
#[napi(catch_unwind)]
pub fn describe_atom(
    name: String,
    atoms: &Atoms,
    value: Option<String>,
    heads: Option<Vec<String>>,
) -> AtomInfo {
    let Some(found) = atoms.set.config().describe(&name, value.as_deref(), &heads.unwrap_or_default()) else {
        return AtomInfo { name, declarations: None, css: None, colors: Vec::new() };
    };
    let color =
        |(text, channels): (String, [f32; 4])| ColorInfo { text, channels: channels.map(f64::from).into() };
    let colors = found.colors.into_iter().map(color).collect();
    AtomInfo { name, declarations: Some(found.declarations), css: Some(found.css), colors }
}

#[napi(catch_unwind)]
pub fn complete_atom(typed: String, atoms: &Atoms) -> Vec<AtomInfo> {
    atoms
        .set
        .config()
        .complete(&typed)
        .into_iter()
        .map(|name| describe_atom(name, atoms, None, None))
        .collect()
}

#[napi(catch_unwind)]
pub fn complete_value(key: String, atoms: &Atoms) -> Vec<String> {
    atoms.set.config().complete_value(&key)
}
