//! Any text gives valid JavaScript or a diagnostic, and valid TypeScript is never taken for OVS.
#![no_main]

use std::sync::LazyLock;

use ovs_compiler::{Host, Options};
use oxc::allocator::Allocator;
use oxc::parser::Parser;
use oxc::semantic::SemanticBuilder;
use oxc::span::SourceType;

static CSSTS: LazyLock<cssts::Config> = LazyLock::new(cssts::Config::default);

fn first_error(code: &str, kind: SourceType) -> Option<String> {
    let allocator = Allocator::default();
    let parsed = Parser::new(&allocator, code, kind.with_module(true)).parse();
    if let Some(error) = parsed.diagnostics.errors().next() {
        return Some(error.message.to_string());
    }
    let built = SemanticBuilder::new().with_check_syntax_error(true).build(&parsed.program);
    built.diagnostics.errors().next().map(|error| error.message.to_string())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let source = &*String::from_utf8_lossy(data);
    // The length picks the options, so that an input is a file that can be opened and compiled.
    let bit = |index: u32| data.len() >> index & 1 == 1;
    let options = Options {
        files: &ovs_compiler::NoFiles,
        filename: if data.len().is_multiple_of(17) { "a.cssts" } else { "A.ovs" },
        source_map: true,
        dev: bit(0),
        optimize: !data.len().is_multiple_of(5),
        cssts: &CSSTS,
        ssr: bit(1) && !bit(2),
        host: bit(1).then_some(Host {
            id: "A.ovs",
            hmr: bit(2),
            custom_element: bit(3),
            locations: bit(4),
            has_views: true,
            assets: &[],
        }),
    };
    // An editor projects whatever is typed.
    ovs_projection::project(source, options.filename.ends_with(".cssts"));
    assert_eq!(ovs_projection::mask_css(source).encode_utf16().count(), source.encode_utf16().count());
    // oxc by itself has no limits.
    let forms = ovs_syntax::scan(source);
    let is_shallow = forms.refusal.is_none() && forms.weight < 2000;
    if is_shallow && (forms.uses_ovs() || !forms.css.is_empty() || !forms.quiet.is_empty()) {
        assert!(first_error(source, SourceType::ts()).is_some(), "TypeScript was taken for OVS");
    }
    match ovs_compiler::compile(source, &options) {
        Ok(output) if is_shallow => {
            if let Some(error) = first_error(&output.code, SourceType::mjs()) {
                panic!("the output is not valid: {error}\n{}", output.code);
            }
        }
        Ok(_) => {}
        Err(errors) => {
            assert!(!errors.is_empty());
            for error in errors {
                let text = error.message + &error.help.unwrap_or_default();
                assert!(error.code != "internal", "{text}");
                assert!(source.contains('$') || !text.contains("$$"), "a marker shows: {text}");
            }
        }
    }
});
