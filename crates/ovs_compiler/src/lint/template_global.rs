//! `$t('save')` and `$route.path`. A template finds these on the instance; here they are undefined.

use ovs_semantic::decisions::DollarName;
use ovs_syntax::Problem;

use super::file::File;

pub fn check(file: &File, warnings: &mut Vec<Problem>) {
    for &DollarName { span, name, is_in_component } in &file.decisions.dollar_names {
        if let Some(help) = help(name).filter(|_| is_in_component || file.tree.has_ovs_syntax()) {
            let message = format!("`{name}` exists in a template, but is no variable here.");
            let is_emit =
                is_in_component && name == "$emit" && file.tree.code()[span.end as usize..].starts_with('(');
            let warning = Problem::new("template-global", span.start, message, help);
            warnings.push(warning.replacing_if(is_emit.then_some((span, "emits"))));
        }
    }
}

/// `None` for any other name, which may be a true global, as Nuxt's `$fetch` is.
fn help(name: &str) -> Option<String> {
    let plain = &name[1..];
    let in_setup = |code: &str| format!("Write `{code}` in setup, and use that.");
    Some(match plain {
        "t" | "te" | "tm" | "rt" | "d" | "n" => in_setup(&format!("const {{ {plain} }} = useI18n()")),
        "i18n" => in_setup("const i18n = useI18n()"),
        "route" => in_setup("const route = useRoute()"),
        "router" => in_setup("const router = useRouter()"),
        "store" => in_setup("const store = useStore()"),
        "slots" => in_setup("const slots = defineSlots()"),
        "attrs" => in_setup("const attrs = useAttrs()"),
        "style" => in_setup("const classes = defineStyle(…)"),
        "emit" => "Write `emits(…)`, or `const emit = defineEmits([…])` in setup.".to_owned(),
        "props" => "Write `props`, which is a view's parameter.".to_owned(),
        "refs" | "el" => "Write `const field = ref()` in setup, and `ref = field` on the element.".to_owned(),
        "event" => "Give the listener a parameter: `onClick(event) { … }`.".to_owned(),
        "nextTick" | "watch" => format!("Import `{plain}` from 'vue'."),
        "parent" | "root" | "options" | "forceUpdate" | "tc" => {
            format!("Write `const {{ proxy }} = getCurrentInstance()` in setup, and use `proxy.{name}`.")
        }
        _ => return None,
    })
}
