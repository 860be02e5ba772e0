//! Names that are not written as the user wrote them.

/// A `depth` counts the components around the one that is meant.
#[derive(Debug, Clone, Copy)]
pub enum Name<'a> {
    Plain(&'a str),
    /// A body variable, inside a callback of a state call.
    Captured(&'a str),
    /// A variable that a hot body has to reach through its setup.
    OfSetup(&'a str),
    Prop {
        depth: u32,
        name: &'a str,
    },
    PropRef {
        depth: u32,
        name: &'a str,
    },
    /// A name in the nested pattern with this index.
    PropPart {
        depth: u32,
        pattern: usize,
        name: &'a str,
    },
    Children {
        component: usize,
        /// Only its presence matters, or it is called: the slot must not run.
        is_tested: bool,
    },
    AllProps(u32),
    SpreadProps(u32),
    Emit(u32),
}
