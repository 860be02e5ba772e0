//! The functions that compiled code imports.

macro_rules! helpers {
    ($($source:ident { $($helper:ident = $export:literal $(as $local:literal)?,)* })*) => {
        #[derive(Clone, Copy)]
        pub enum Helper { $($($helper,)*)* }

        /// The source, the export, and the local name without its prefix.
        static TABLE: &[(&str, &str, &str)] = &[$($(($source, $export, [$($local,)? $export][0]),)*)*];
    };
}

const VUE: &str = "vue";
const SERVER_RENDERER: &str = "vue/server-renderer";
const RUNTIME: &str = "vite-plugin-ovs/runtime";

helpers! {
    VUE {
        Comment = "createCommentVNode" as "comment",
        CreateElement = "createElementVNode" as "tag",
        Html = "createStaticVNode" as "html",
        Text = "createTextVNode" as "text",
        RestProps = "createPropsRestProxy",
        Instance = "getCurrentInstance",
        MergeDefaults = "mergeDefaults",
        MergeProps = "mergeProps",
        NormalizeClass = "normalizeClass",
        ResolveComponent = "resolveComponent",
        ResolveDirective = "resolveDirective",
        ToRef = "toRef",
        ToRefs = "toRefs",
        UseCssVars = "useCssVars",
        WithAsyncContext = "withAsyncContext",
        WithCtx = "withCtx",
        WithDirectives = "withDirectives",
        WithKeys = "withKeys",
        WithModifiers = "withModifiers",
        Show = "vShow",
        ModelCheckbox = "vModelCheckbox",
        ModelDynamic = "vModelDynamic",
        ModelRadio = "vModelRadio",
        ModelSelect = "vModelSelect",
        ModelText = "vModelText",
        BaseTransition = "BaseTransition",
        FragmentType = "Fragment",
        KeepAlive = "KeepAlive",
        Suspense = "Suspense",
        Teleport = "Teleport",
        Transition = "Transition",
        TransitionGroup = "TransitionGroup",
    }
    RUNTIME {
        AllProps = "allProps",
        WrapWithKey = "apart",
        AsyncLoop = "asyncLoop",
        Block = "block",
        BodyFunction = "bodyFunction",
        CheckModel = "checkModel",
        Child = "child",
        Children = "children",
        Classes = "classes",
        Component = "component",
        Content = "content",
        Contents = "contents",
        CssText = "cssText",
        CreateMemo = "createMemo",
        CustomElement = "customElement",
        Declare = "declare",
        Dropped = "dropped",
        Each = "each",
        Element = "element",
        Fallbacks = "fallbacks",
        Fragment = "fragment",
        HasChildren = "hasChildren",
        Hot = "hot" as "startHot",
        InContext = "inContext",
        Inherit = "inherit",
        JoinedClasses = "joinedClasses",
        JoinSlots = "joinSlots",
        KnownComponent = "known",
        KeyChecked = "keyChecked",
        Lazy = "lazy",
        KeyOfTurn = "lead",
        Listener = "listener",
        Located = "located",
        Mapped = "mapped",
        Merge = "merge",
        MergeEmits = "mergeEmits",
        Model = "model",
        OptionsOrDefault = "optionsOrDefault",
        PropOptions = "propOptions",
        AddFragment = "nest",
        NamedRef = "namedRef",
        Only = "only",
        Rekey = "rekey",
        Remember = "remember",
        Resume = "resume",
        Run = "run",
        Scope = "scope",
        Scoped = "scoped",
        Served = "served",
        SetModel = "setModel",
        Shown = "shown",
        SiteKey = "siteKey",
        SlotChild = "slotChild",
        SlotsOf = "slotsOf",
        Slotted = "slotted",
        Spread = "spread",
        StateChecked = "stateChecked",
        StatefulSlot = "statefulSlot",
        Style = "style",
        TemplateRef = "templateRef",
        TextOf = "textOf",
        TextElement = "textual",
        Timer = "timer",
        Unwrap = "unwrap",
        UseState = "useState",
        When = "when",
        WithCssVars = "withCssVars",
    }
    // The rest are for a server alone.
    RUNTIME {
        AppearingTransition = "AppearingTransition",
        Attribute = "attribute",
        BooleanAttribute = "booleanAttribute",
        ChildrenHtml = "childrenHtml",
        ContentHtml = "contentHtml",
        Embed = "embed",
        Escape = "escape",
        MappedHtml = "mappedHtml",
        MappedItem = "mappedItem",
        Markup = "markup",
        StringOutput = "stringOutput",
        ServerModel = "serverModel",
        RootHtml = "rootHtml",
        SlotHtml = "slotHtml",
        SlotValueHtml = "slotValueHtml",
        ValueHtml = "valueHtml",
        WhenHtml = "whenHtml",
        WithHtml = "withHtml",
    }
    SERVER_RENDERER {
        LooseEqual = "ssrLooseEqual",
        RenderAttributes = "ssrRenderAttrs",
        RenderClass = "ssrRenderClass",
        RenderVNode = "ssrRenderVNode",
        RenderStyle = "ssrRenderStyle",
    }
}

/// The helpers that a file uses.
pub struct Helpers([bool; TABLE.len()]);

impl Default for Helpers {
    fn default() -> Self {
        Self([false; TABLE.len()])
    }
}

impl Helpers {
    /// Gives its local name, without the prefix.
    pub fn add(&mut self, helper: Helper) -> &'static str {
        self.0[helper as usize] = true;
        TABLE[helper as usize].2
    }

    pub fn write_imports(&self, prefix: &str, end: &str, out: &mut String) {
        for source in [VUE, SERVER_RENDERER, RUNTIME] {
            let used = self.0.iter().zip(TABLE).filter(|(is_used, row)| **is_used && row.0 == source);
            let mut separator = "import { ";
            for (_, (_, export, local)) in used {
                out.extend([std::mem::replace(&mut separator, ", "), export, " as ", prefix, local]);
            }
            if separator == ", " {
                out.extend([" } from \"", source, "\";", end]);
            }
        }
    }
}
