//! What the descent knows about the code around it.

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UsedAs {
    Value,
    /// A body shows it, so the editor offers tags there.
    Child,
    /// The arguments of a child's `.map`: what the function returns is a child.
    MapCallback,
}

/// What the statements of a block mean.
#[derive(Clone, Copy)]
pub struct BlockContext {
    /// The use of an expression statement.
    pub statements: UsedAs,
    /// The use of a returned value.
    pub returns: UsedAs,
    /// A `return` is written as `throw`, which narrows alike: the function's own result is the contract.
    pub throws: bool,
    /// The variable that holds the slots of the component whose body this is.
    pub slots: Option<u32>,
}

impl BlockContext {
    pub const FUNCTION: Self =
        Self { statements: UsedAs::Value, returns: UsedAs::Value, throws: false, slots: None };
    pub const BODY: Self = Self { statements: UsedAs::Child, returns: UsedAs::Child, ..Self::FUNCTION };
    pub const VIEW: Self = Self { throws: true, ..Self::BODY };
}

/// What has been met of the `ref = 'name'` props of one component.
#[derive(Default)]
pub struct TemplateRefs<'s> {
    /// The number of the type that lists them, once a `useTemplateRef` has asked for it.
    pub type_id: Option<u32>,
    /// Each name, in its quotes, with the type of what it holds.
    pub elements: Vec<(&'s str, String)>,
    /// The descent is inside a loop of this component, where a ref collects an array.
    pub is_in_loop: bool,
}
