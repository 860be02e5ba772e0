//! The names that mean something to OVS. Each table stands here once, for the compiler and the editor alike.

mod tags;

pub use tags::{TAGS, is_tag};

/// Declares an enum whose variants are written as fixed names.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum $type { $($variant,)* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

named! {
    /// Vue's own components, which need no import.
    BuiltIn {
        BaseTransition = "BaseTransition",
        Fragment = "Fragment",
        KeepAlive = "KeepAlive",
        Suspense = "Suspense",
        Teleport = "Teleport",
        Transition = "Transition",
        TransitionGroup = "TransitionGroup",
    }
}

named! {
    /// The calls that declare part of a component.
    Macro {
        DefineEmits = "defineEmits",
        DefineExpose = "defineExpose",
        DefineModel = "defineModel",
        DefineModels = "defineModels",
        DefineOptions = "defineOptions",
        DefineProp = "defineProp",
        DefineProps = "defineProps",
        DefinePropsChain = "$defineProps",
        DefinePropsRefs = "definePropsRefs",
        DefineSlots = "defineSlots",
        DefineStyle = "defineStyle",
        WithDefaults = "withDefaults",
    }
}

impl Macro {
    /// Vue has a stub of this name, so that an editor can import it. Such an import is still the macro.
    pub fn is_exported_by_vue(self) -> bool {
        !matches!(
            self,
            Self::DefineModels
                | Self::DefineProp
                | Self::DefinePropsChain
                | Self::DefinePropsRefs
                | Self::DefineStyle
        )
    }
}

/// The members of `defineStyle`.
pub const STYLE_LANGUAGES: &[&str] = &["postcss", "scss", "sass", "less", "stylus"];

/// The `Click` of `onClick`. As in Vue, anything but a lower-case letter may follow `on`.
#[inline]
pub fn listener_event(name: &str) -> Option<&str> {
    name.strip_prefix("on").filter(|event| event.bytes().next().is_some_and(|it| !it.is_ascii_lowercase()))
}

#[inline]
pub fn is_listener(name: &str) -> bool {
    listener_event(name).is_some()
}

/// What a listener's modifier does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Modifier {
    /// An option of `addEventListener`, which Vue takes as a suffix of the listener's name.
    EventOption,
    /// A test or an action of Vue's `withModifiers`.
    Guard,
    /// A key for Vue's `withKeys`.
    Key,
}

pub const EVENT_OPTIONS: &[&str] = &["once", "capture", "passive"];
pub const EVENT_GUARDS: &[&str] =
    &["stop", "prevent", "self", "ctrl", "shift", "alt", "meta", "exact", "left", "right", "middle"];

pub fn is_keyboard_listener(name: &str) -> bool {
    matches!(name, "onKeydown" | "onKeyup" | "onKeypress")
}

/// `None` if the listener has no such modifier.
pub fn modifier(listener: &str, name: &str) -> Option<Modifier> {
    let is_keyboard = is_keyboard_listener(listener);
    match name {
        _ if EVENT_OPTIONS.contains(&name) => Some(Modifier::EventOption),
        // Arrow keys on a keyboard, and buttons on a mouse.
        "left" | "right" if is_keyboard => Some(Modifier::Key),
        _ if EVENT_GUARDS.contains(&name) => Some(Modifier::Guard),
        _ => is_keyboard.then_some(Modifier::Key),
    }
}

/// What an editor offers after a listener or a model and a dot. Any key and any model modifier is allowed.
pub fn usual_modifiers(prop: &str) -> Vec<&'static str> {
    const MODEL: &[&str] = &["lazy", "number", "trim"];
    const KEYS: &[&str] = &["enter", "tab", "delete", "esc", "space", "up", "down", "left", "right"];
    if prop.starts_with("::") {
        return MODEL.to_vec();
    }
    let Some(event) = listener_event(prop) else { return Vec::new() };
    let has_buttons = ["Click", "Mouse", "Pointer"].iter().any(|start| event.starts_with(start));
    let guards =
        EVENT_GUARDS.iter().filter(|name| has_buttons || !matches!(**name, "left" | "middle" | "right"));
    let keys = KEYS.iter().filter(|_| is_keyboard_listener(prop));
    guards.chain(EVENT_OPTIONS).chain(keys).copied().collect()
}

/// Vue's functions that make state, start an effect or add a hook.
#[rustfmt::skip]
pub fn is_vue_state(name: &str) -> bool {
    matches!(
        name,
        "ref" | "shallowRef" | "customRef" | "reactive" | "shallowReactive" | "computed" | "watch"
            | "watchEffect" | "watchPostEffect" | "watchSyncEffect" | "effectScope" | "provide" | "inject"
            | "onScopeDispose" | "onBeforeMount" | "onMounted" | "onBeforeUpdate" | "onUpdated"
            | "onBeforeUnmount" | "onUnmounted" | "onActivated" | "onDeactivated" | "onErrorCaptured"
            | "onRenderTracked" | "onRenderTriggered" | "onServerPrefetch"
    )
}

pub fn is_composable(name: &str) -> bool {
    // These three make no state, and in an element's own component they would miss the view's.
    name.strip_prefix("use").is_some_and(|rest| {
        rest.starts_with(char::is_uppercase) && !matches!(rest, "Attrs" | "CssModule" | "Slots")
    })
}

pub fn is_timer(name: &str) -> bool {
    matches!(name, "setInterval" | "setTimeout")
}

/// Whether an import from this module brings Vue's own functions.
pub fn is_vue_module(source: &str) -> bool {
    matches!(source, "vue" | "vue-demi" | "#imports") || source.starts_with("@vue/")
}
