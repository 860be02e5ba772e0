//! Prints every keyword atom and sample numeric ones as JSON, for the test that asks a browser.
//!
//! Each row is `[name, property, keyword or null, the declaration that the name resolves to]`.

use cssts::{AtomSet, Usage};

const SAMPLES: &[&str] =
    &["0", "2", "N2", "0p5", "4px", "N4px", "1p5rem", "50pct", "300ms", "45deg", "1fr", "2s3", "Hex42b883"];

fn main() {
    let set = AtomSet::default();
    let declaration = |name: &str| {
        let mut usage = Usage::default();
        usage.add(&set.config().atom(name).ok()?);
        set.record("atom", usage);
        Some(set.css().split_once(" { ")?.1.split_once(" }")?.0.to_owned())
    };

    let mut rows = Vec::new();
    for (name, property, keyword) in cssts::keyword_atoms() {
        rows.push(serde_json::json!([name, property, keyword, declaration(&name)]));
    }
    for name in
        cssts::property_names().flat_map(|head| SAMPLES.iter().map(move |value| [head, value].concat()))
    {
        if let Some(declaration) = declaration(&name) {
            rows.push(serde_json::json!([name, declaration.split(':').next(), null, declaration]));
        }
    }
    println!("{}", serde_json::Value::Array(rows));
}
