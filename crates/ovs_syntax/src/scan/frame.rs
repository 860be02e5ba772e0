//! The scanner's state: one frame for each open bracket, and the kind of the last token.

use oxc::span::Span;

/// What the last token lets follow.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Prev {
    /// A statement may start.
    Start,
    /// The statement that an `if`, a loop or a label governs starts.
    Governed,
    Operator,
    Arrow,
    Dot,
    Operand,
    /// An operand that no operator can follow, such as the `x` of `let x`.
    Final,
    Element,
}

impl Prev {
    pub fn is_operand(self) -> bool {
        matches!(self, Self::Operand | Self::Final | Self::Element)
    }

    pub fn starts_statement(self) -> bool {
        matches!(self, Self::Start | Self::Governed)
    }
}

/// The numbers are indexes into the lists of `Forms`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    Block,
    Switch,
    Element(u32),
    View(u32),
    Quiet(u32),
    Css(u32),
    Object,
    Class,
    /// The head of an `if`, a loop, a `switch` or a `catch`.
    Control,
    Parameters,
    /// The arguments of a call whose callee could be this tag.
    Arguments(Span),
    /// Any other `( )` or `[ ]`.
    Group,
    Template,
    Type,
}

impl Kind {
    pub fn holds_statements(self) -> bool {
        matches!(self, Self::Block | Self::Switch | Self::Element(_) | Self::View(_) | Self::Quiet(_))
    }
}

/// A stretch of a frame in which `{` and `/` have no JavaScript meaning, by what ends it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum TypeMode {
    Off,
    /// `<T>`
    Angles,
    /// `: T`, up to `=` or `,`
    Annotation,
    /// `): T`, up to the body
    Return,
    /// `type`, `import` and `export *`, to the end of the statement
    Statement,
    /// `interface` and `declare`, whose `{` may stand on the next line
    Ambient,
    /// The whole frame.
    Always,
}

/// What the next `(` or `{` of the frame opens.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Pending {
    None,
    Control,
    Switch,
    SwitchBody,
    Parameters(Callable),
    Body(Callable),
    Enum,
    Namespace,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Callable {
    Declaration,
    Expression,
    View(u32),
    /// A method among props; the number is its index in `Forms::props`.
    Prop(u32),
}

/// A prop that is a method if `{` follows its parentheses.
#[derive(Clone, Copy, Debug)]
pub struct MethodHead {
    pub start: u32,
    pub name: Span,
    pub paren: u32,
    /// It cannot be an element: it is `async` or named `on…`.
    pub certain: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub kind: Kind,
    pub open: u32,
    /// The end of the token before the bracket.
    pub before: u32,
    pub closer: u8,
    /// What the closing bracket counts as.
    pub after: Prev,
    /// Its statements belong to a body.
    pub shows: bool,
    /// Its statements belong to the top level's control flow.
    pub top: bool,
    pub types: TypeMode,
    pub pending: Pending,
    /// Class headers that wait for their body, and whether the outermost is a declaration.
    pub classes: u32,
    pub class_declared: bool,
    /// In an object or a class: before the member's value.
    pub in_key: bool,
    pub in_case: bool,
    /// The statement is a `const`, `let` or `var`, and whether a binding comes next.
    pub declares: bool,
    pub in_binding: bool,
    /// The statement keeps its value (`x = …`, `export …`), so an element in it does not show.
    pub keeps_value: bool,
    /// The statement is an arrow function, which makes it a slot.
    pub slot_arrow: bool,
    /// The statement starts with `(function`.
    pub wraps_function: bool,
    /// It has held more than [`crate::forms::Element::short`] allows.
    pub long: bool,
    /// Tokens since the statement or list item began; a pair of brackets is one.
    pub count: u32,
    pub ternaries: u32,
    pub type_angles: u32,
    /// Where the member chain began that `[ ]` interrupts.
    pub chain: Option<u32>,
    pub method: Option<MethodHead>,
    /// An argument looked like an element, but is a method if this call turns out to be one.
    pub doubtful: bool,
    pub depth: Depth,
}

/// Bounds how deep oxc will recurse, and how often it will backtrack.
#[derive(Clone, Copy, Debug, Default)]
pub struct Depth {
    /// Tokens of the current expression, and statements that the current one is nested in.
    pub tokens: u32,
    pub statements: u32,
    /// The heaviest bracket of the current expression.
    pub inner: u32,
    pub heaviest: u32,
    /// Each `<` that could still open type arguments.
    pub angles: u32,
    pub saw_extends: bool,
    /// A `<` is open around this frame, since the last counted backtrack.
    pub speculative: bool,
    pub backtracks: u8,
}

impl Depth {
    #[inline]
    pub fn end_expression(&mut self) {
        self.heaviest = self.heaviest.max(self.statements + self.tokens + self.inner);
        (self.tokens, self.inner, self.angles, self.saw_extends) = (0, 0, 0, false);
    }
}

impl Frame {
    pub fn new(kind: Kind, open: usize, closer: u8, after: Prev) -> Self {
        Self {
            kind,
            open: open as u32,
            before: 0,
            closer,
            after,
            shows: false,
            top: false,
            types: if kind == Kind::Type { TypeMode::Always } else { TypeMode::Off },
            pending: Pending::None,
            classes: 0,
            class_declared: false,
            in_key: matches!(kind, Kind::Object | Kind::Class),
            in_case: false,
            declares: false,
            in_binding: false,
            keeps_value: false,
            slot_arrow: false,
            wraps_function: false,
            long: false,
            count: 0,
            ternaries: 0,
            type_angles: 0,
            chain: None,
            method: None,
            doubtful: false,
            depth: Depth::default(),
        }
    }

    /// Between a keyword such as `class` or `function` and its body.
    pub fn in_header(&self) -> bool {
        self.classes > 0
            || matches!(self.pending, Pending::Parameters(_) | Pending::Enum | Pending::Namespace)
    }
}
