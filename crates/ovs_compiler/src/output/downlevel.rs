//! A second pass, by oxc, for the TypeScript that erasing cannot remove: enums, namespaces and
//! parameter properties. Few files have any, so the rest do not pay for a transformer and a printer.

use std::path::Path;

use oxc::allocator::Allocator;
use oxc::codegen::{Codegen, CodegenOptions};
use oxc::parser::Parser;
use oxc::semantic::SemanticBuilder;
use oxc::span::SourceType;
use oxc::transformer::{TransformOptions, Transformer};

use super::source_map::{Encoder, Position};

/// `origins` are the mappings of `code`, in order. An error is oxc's message.
pub fn downlevel(
    allocator: &Allocator,
    code: &str,
    origins: Option<&[(Position, Position)]>,
) -> Result<(String, Option<String>), String> {
    let parsed = Parser::new(allocator, code, SourceType::ts().with_module(true)).parse();
    if let Some(error) = parsed.diagnostics.errors().next() {
        return Err(error.message.to_string());
    }
    let mut program = parsed.program;
    let scoping = SemanticBuilder::new().with_enum_eval(true).build(&program).semantic.into_scoping();
    let mut options = TransformOptions::default();
    options.typescript.only_remove_type_imports = true;
    let path = Path::new("input.ts");
    let transformed = Transformer::new(allocator, path, &options).build_with_scoping(scoping, &mut program);
    if let Some(error) = transformed.diagnostics.errors().next() {
        return Err(error.message.to_string());
    }
    let options =
        CodegenOptions { source_map_path: origins.map(|_| path.to_owned()), ..CodegenOptions::default() };
    let printed =
        Codegen::new().with_options(options).with_scoping(Some(transformed.scoping)).build(&program);
    let mappings = printed.map.zip(origins).map(|(map, origins)| {
        let mut encoder = Encoder::new(printed.code.len());
        for token in map.get_tokens() {
            let between = (token.get_src_line(), token.get_src_col());
            let before = origins[..origins.partition_point(|(at, _)| *at <= between)].last();
            if let Some((_, origin)) = before.filter(|(at, _)| at.0 == between.0) {
                encoder.push((token.get_dst_line(), token.get_dst_col()), *origin);
            }
        }
        encoder.finish()
    });
    Ok((printed.code, mappings))
}
