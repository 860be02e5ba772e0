//! Addresses that name a file of the project. The tags and attributes are those of Vue's templates.
//!
//! ```text
//! img(srcset = './a.png 2x, /b.png')     Address([Import("./a.png?url"), Text(" 2x, /b.png")])
//! ```
//!
//! Only the bundler knows which files exist. So a compilation lists the addresses that it meets, and
//! the bundler compiles the file again if any of them is an asset.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::api::Asset;
use crate::ir::{AddressPart, Element, PropPart, Tag, Value};

pub struct Assets<'a> {
    known: FxHashMap<&'a str, &'a Asset>,
    /// The addresses that could be assets.
    addresses: Vec<&'a str>,
    /// The specifiers of those that are.
    imports: Vec<&'a str>,
}

impl<'a> Assets<'a> {
    pub fn new(known: &'a [Asset]) -> Self {
        let known = known.iter().map(|asset| (asset.address.as_str(), asset)).collect();
        Self { known, addresses: Vec::new(), imports: Vec::new() }
    }

    pub fn link(&mut self, element: &mut Element<'a>) {
        let attributes: &[&str] = match element.name {
            _ if !matches!(element.tag, Tag::Native) => return,
            "img" | "source" => &["src", "srcset"],
            "video" => &["src", "poster"],
            "image" | "use" => &["href", "xlink:href"],
            _ => return,
        };
        for part in &mut element.props {
            if let PropPart::Named(prop) = part
                && attributes.contains(&prop.name)
                && let Some(text) = prop.literal()
                && let Some(parts) = self.parts(text, prop.name == "srcset")
            {
                prop.value = Value::Address(parts);
            }
        }
    }

    /// The addresses and the imports, each once.
    pub fn finish(mut self) -> (Vec<&'a str>, Vec<&'a str>) {
        for list in [&mut self.addresses, &mut self.imports] {
            list.sort_unstable();
            list.dedup();
        }
        (self.addresses, self.imports)
    }

    /// `None` if the text has no asset.
    fn parts(&mut self, text: &'a str, is_set: bool) -> Option<Vec<AddressPart<'a>>> {
        let ranges = if is_set { srcset_addresses(text) } else { std::iter::once(0..text.len()).collect() };
        let (mut parts, mut copied) = (Vec::new(), 0);
        for range in ranges {
            let address = &text[range.clone()];
            if !may_be_file(address) {
                continue;
            }
            self.addresses.push(address);
            let Some(asset) = self.known.get(address) else { continue };
            self.imports.push(&asset.specifier);
            parts.extend([
                AddressPart::Text(&text[copied..range.start]),
                AddressPart::Import(&asset.specifier),
                AddressPart::Text(&asset.fragment),
            ]);
            copied = range.end;
        }
        if parts.is_empty() {
            return None;
        }
        parts.push(AddressPart::Text(&text[copied..]));
        parts.retain(|part| !matches!(part, AddressPart::Text("")));
        Some(parts)
    }
}

/// It has an extension, and neither a scheme nor a host.
fn may_be_file(address: &str) -> bool {
    let has_scheme = address.split('/').next().is_some_and(|first| first.contains(':'));
    !has_scheme && !address.starts_with("//") && address.contains('.')
}

/// As a browser reads them: an address ends at white space, so it may have commas inside, as `data:` does.
fn srcset_addresses(text: &str) -> Vec<Range<usize>> {
    let find =
        |from: usize, test: fn(char) -> bool| text[from..].find(test).map_or(text.len(), |at| from + at);
    let (mut ranges, mut at) = (Vec::new(), 0);
    loop {
        let start = find(at, |it| it != ',' && !it.is_ascii_whitespace());
        if start == text.len() {
            return ranges;
        }
        let word = &text[start..find(start, |it| it.is_ascii_whitespace())];
        let end = start + word.trim_end_matches(',').len();
        ranges.push(start..end);
        at = find(end, |it| it == ',');
    }
}
