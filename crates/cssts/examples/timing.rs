//! Times resolving 2,000 distinct atoms and printing their style sheet. Each figure is the best of 50.

use std::hint::black_box;
use std::time::{Duration, Instant};

use cssts::{AtomSet, Usage};

fn main() {
    let numeric = (1..=250).flat_map(|n| {
        [
            format!("width{n}px"),
            format!("paddingTop{n}p5rem"),
            format!("zIndexN{n}$$md$$hover"),
            format!("gap{n}pct"),
        ]
    });
    let names: Vec<String> =
        numeric.chain(cssts::keyword_atoms().map(|row| row.0).step_by(15).take(1000)).collect();

    let mut best = [Duration::MAX; 3];
    for _ in 0..50 {
        let (set, mut usage) = (AtomSet::default(), Usage::default());
        let start = Instant::now();
        names.iter().for_each(|name| usage.add(&set.config().atom(name).expect("a valid atom")));
        best[0] = best[0].min(start.elapsed());
        set.record("file", usage);
        for slot in &mut best[1..] {
            let start = Instant::now();
            black_box(set.css());
            *slot = start.elapsed().min(*slot);
        }
    }
    let [resolve, cold, warm] = best;
    let count = names.len() as u32;
    println!("{count} atoms: {:?} each to resolve; css() {cold:?} cold, {warm:?} warm", resolve / count);
}
