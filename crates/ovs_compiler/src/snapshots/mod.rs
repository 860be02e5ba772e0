//! The tree, the IR and the output for each construct in `constructs.txt`. They show a reviewer what a
//! change does; the tests that mount prove it. `INSTA_UPDATE=always cargo test -p ovs_compiler` rewrites them.

mod print;

use ovs_syntax::{Language, Tree};

use crate::api::{Host, NoFiles, Options};
use crate::ir::FileKind;
use crate::{erase, lower};

#[test]
fn constructs() {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("saved");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for construct in include_str!("constructs.txt").split("=== ").skip(1) {
        let (heading, source) = construct.split_once('\n').unwrap();
        let (name, mode) = heading.split_once(' ').unwrap_or((heading, ""));
        settings.bind(|| insta::assert_snapshot!(name, describe(source.trim_end(), mode)));
    }
}

/// `mode` is what follows the construct's name: `dev`, `hot`, `plain`, `server`, or nothing.
fn describe(source: &str, mode: &str) -> String {
    let cssts = cssts::Config::default();
    let options = Options {
        filename: "App.ovs",
        source_map: false,
        dev: matches!(mode, "dev" | "hot"),
        optimize: mode != "plain",
        ssr: mode == "server",
        cssts: &cssts,
        files: &NoFiles,
        host: Some(Host { id: "App.ovs", hmr: mode == "hot", has_views: true, ..Host::default() }),
    };
    let phases = |tree: &Tree| {
        let (decisions, _) = ovs_semantic::analyse(tree, Language::Ovs, &cssts, &NoFiles);
        let erasure = erase::erase(tree, &decisions.symbols);
        let module = lower::lower(tree, &decisions, &erasure, &options, FileKind::Module);
        (print::tree(tree), print::ir(tree, &module))
    };
    let output =
        crate::compile(source, &options).unwrap_or_else(|errors| panic!("{source}\n{errors:?}")).code;
    let (tree, ir) = ovs_syntax::parse_leniently(source, phases).unwrap();
    format!("{source}\n\n--- tree\n{tree}\n--- IR\n{ir}\n--- output\n{output}")
}
