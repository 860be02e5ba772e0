//! The back end for a server. It writes elements as strings wherever no other code can look at them.
//!
//! ```text
//! ul(id = a) { li { b }; Row { } }
//! rootHtml("ul", isBare ? attribute(" id", a) : { id: a }, "<li>" + contentHtml(b) + "</li>" + embed(Row))
//! ```
//!
//! A single root is a vnode if Vue may have fall-through attributes, scope ids or directives to add. So is each
//! component, which is how streams, `Suspense` and `Teleport` work unchanged. Those vnodes are `vdom`'s to
//! write, and both back ends take the same layout, as hydration needs the same fragments on each side.

mod attributes;
mod concat;
mod select;
mod statements;
mod write;

use crate::api::Options;
use crate::ir::Module;
use crate::output::Written;
use crate::vdom::{Writer, build};

/// A body is written twice, and with it any view that a function in there declares. This bounds the doubling.
const MAX_DEPTH: u32 = 4;

pub fn write(module: &Module, options: &Options) -> Written {
    // Hints only help to patch. The plain plan serves a test that mounts the server's build.
    let mut renders: Vec<_> = module.components.iter().map(build::render).collect();
    for component in module.components.iter().filter(|it| !it.needs.state && it.depth < MAX_DEPTH) {
        let mut body = build::render(component).body;
        if select::mark_render(component, &mut body) {
            renders[component.id].server_body = Some(body);
        }
    }
    let mut writer = Writer::new(module, &renders, options);
    writer.write_html = Some(write::take_over);
    writer.file()
}
