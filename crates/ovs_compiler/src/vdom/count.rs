//! The most children that one run of some statements can show. A loop is one child.

use super::plan::Item;
use crate::ir::{Compound, Jump};

/// The highest count on the paths that end in each way.
#[derive(Clone, Copy, Default)]
struct Paths {
    onward: Option<u32>,
    broken: Option<u32>,
    left: Option<u32>,
}

impl Paths {
    fn or(self, other: Self) -> Self {
        Self {
            onward: self.onward.max(other.onward),
            broken: self.broken.max(other.broken),
            left: self.left.max(other.left),
        }
    }

    fn most(self) -> Option<u32> {
        self.onward.max(self.broken).max(self.left)
    }
}

pub fn at_most_one(items: &[Item]) -> bool {
    list(items, Some(0)).most() <= Some(1)
}

fn list(items: &[Item], onward: Option<u32>) -> Paths {
    items.iter().fold(Paths { onward, ..Paths::default() }, |before, it| {
        Paths { onward: None, ..before }.or(item(it, before.onward))
    })
}

fn item(it: &Item, count: Option<u32>) -> Paths {
    let none = Paths::default();
    let more = count.map(|count| count + 1);
    match it {
        Item::Code(_) => Paths { onward: count, ..none },
        // A loop may jump to a label further out.
        Item::Show(..) => Paths { onward: more, left: more, ..none },
        Item::Return(_, child) => Paths { left: if child.is_some() { more } else { count }, ..none },
        Item::Jump(_, Jump::Break) => Paths { broken: count, ..none },
        Item::Jump(_, Jump::Leave) => Paths { left: count, ..none },
        Item::If(it) => list(&it.yes, count).or(list(&it.no, count)),
        Item::Compound(_, flow, lists) => {
            let paths = lists.iter().fold(Paths { onward: count, ..none }, |before, items| {
                // A `case` is entered from above or from the top; a `catch` from anywhere in its `try`.
                let entry = if *flow == Compound::Try { before.most() } else { before.onward };
                Paths { onward: None, ..before }.or(list(items, entry.max(count)))
            });
            match flow {
                Compound::Block | Compound::Provider => paths,
                Compound::Switch | Compound::Loop => {
                    Paths { onward: paths.onward.max(paths.broken).max(count), broken: None, ..paths }
                }
                Compound::Try | Compound::Labelled => Paths { onward: paths.most(), ..paths },
            }
        }
    }
}
