//! The resolver alone, over files in memory. `__test__/prop-types` compares it with TypeScript and Vue.

use std::cell::RefCell;
use std::path::Path;
use std::sync::Arc;

use ovs_types::{Files, ImportError, Module, Reason, Resolver, Unresolved};
use oxc::allocator::Allocator;
use oxc::ast::ast::{Program, TSType, TSTypeAliasDeclaration};
use oxc::ast_visit::Visit;
use oxc::parser::Parser;
use oxc::span::SourceType;

fn parse<'a>(allocator: &'a Allocator, text: &'a str) -> &'a Program<'a> {
    let parsed = Parser::new(allocator, text, SourceType::ts()).parse();
    assert!(!parsed.panicked, "{text}");
    allocator.alloc(parsed.program)
}

/// A file's name is its specifier.
struct Memory {
    modules: Vec<Arc<Module>>,
    opened: RefCell<Vec<String>>,
}

impl Files for Memory {
    fn import(&self, _: Option<&Module>, specifier: &str) -> Result<Arc<Module>, ImportError> {
        self.opened.borrow_mut().push(specifier.into());
        self.modules.iter().find(|it| **it.path() == *specifier).cloned().ok_or(ImportError::NotFound)
    }

    fn globals(&self, name: &str) -> Vec<Arc<Module>> {
        self.modules.iter().filter(|it| it.may_declare_global(name)).cloned().collect()
    }
}

struct FindProps<'a>(Option<&'a TSType<'a>>);

impl<'a> Visit<'a> for FindProps<'a> {
    fn visit_ts_type_alias_declaration(&mut self, it: &TSTypeAliasDeclaration<'a>) {
        if it.id.name == "Props" {
            self.0 = Some(self.alloc(&it.type_annotation));
        }
    }
}

struct Resolved {
    /// Such as `a?: Boolean|String`. A `*` stands for more that the type allows.
    members: Vec<String>,
    unresolved: Vec<Unresolved>,
    opened: Vec<String>,
}

/// Resolves the alias `Props` of `source`.
fn resolve(source: &str, files: &[(&str, &str)]) -> Resolved {
    let allocator = Allocator::default();
    let module =
        |(name, text): &(&str, &str)| Arc::new(Module::new(Path::new(name).into(), parse(&allocator, text)));
    let files = Memory { modules: files.iter().map(module).collect(), opened: RefCell::default() };
    let program = parse(&allocator, source);
    let mut props = FindProps(None);
    props.visit_program(program);
    let mut resolver = Resolver::new(program, &files);
    let answer = resolver.members(props.0.unwrap());
    let (mut members, mut unresolved) = (Vec::new(), answer.unresolved);
    for member in &answer.found {
        let runtime = resolver.member_type(member);
        let (optional, open) =
            (if member.optional { "?" } else { "" }, if runtime.is_open { "*" } else { "" });
        members.push(format!("{}{optional}: {}{open}", member.name, runtime.constructors.join("|")));
        unresolved.extend(runtime.unresolved);
    }
    Resolved { members, unresolved, opened: files.opened.take() }
}

#[test]
fn the_innermost_declaration_of_a_name_counts() {
    let source = "type A = string; type T = boolean
        function other() { type A = Date }
        function outer<T>() { type A = number; { type Props = { a: A, t: T } } }";
    assert_eq!(resolve(source, &[]).members, ["a: Number", "t: *"]);
}

#[test]
fn a_name_means_what_it_does_where_it_is_written() {
    let files = [("./a", "type Size = string; export interface Box<T> { size: Size, item: T }")];
    let source = "import type { Box } from './a'; type Size = number; type Props = Box<Size>";
    assert_eq!(resolve(source, &files).members, ["size: String", "item: Number"]);
}

#[test]
fn modules_may_export_each_other() {
    let files = [("./a", "export * from './b'"), ("./b", "export * from './a'; export type B = { b: 1 }")];
    let resolved = resolve("import type { B, C } from './a'; type Props = B & C", &files);
    assert_eq!(resolved.members, ["b: Number"]);
    let file = Some(Path::new("./a").into());
    assert_eq!(
        resolved.unresolved,
        [Unresolved { name: Some("C".into()), file, reason: Reason::NotExported }]
    );
}

#[test]
fn only_the_files_that_decide_the_answer_are_opened() {
    let files = [
        ("./kit", "export * from './Alert'; export * from './date-picker'"),
        ("./date-picker", "import { Day } from './day'; export interface DatePickerProps { days: Day[] }"),
    ];
    let source =
        "import { DatePickerProps } from './kit'; import { X } from './x'; type Props = DatePickerProps";
    assert_eq!(resolve(source, &files).opened, ["./kit", "./date-picker"]);
}

#[test]
fn global_interfaces_merge_across_files() {
    let files =
        [("a.d.ts", "interface G { a: 1 }"), ("b.ts", "export {}; declare global { interface G { b: '' } }")];
    assert_eq!(resolve("type Props = G", &files).members, ["a: Number", "b: String"]);
}

#[test]
fn a_missing_part_leaves_the_others() {
    let resolved = resolve("import { A } from './a'; interface B extends A { b: true }; type Props = B", &[]);
    assert_eq!(resolved.members, ["b: Boolean"]);
    assert_eq!(resolved.unresolved[0].reason, Reason::NoModule("./a".into()));
}

#[test]
fn endless_and_exploding_types_end() {
    let doubling = |join: &str| {
        let steps = (0..60).map(|it| format!("type T{} = T{it} {join} T{it};", it + 1));
        format!("type T0 = {{ a: 1 }} | {{ b: 1 }}; {} type Props = T60", steps.collect::<String>())
    };
    for source in [
        "type Props = Props",
        "type Props = Props | Props",
        "type Props = Props['a']",
        "type Props = { a: Props['a'] }",
        "type Props = { [K in keyof Props]: 1 }",
        "interface A extends B {}; interface B extends A, A {}; type Props = A",
        "type Grow<T> = Grow<[T, T]>; type Props = Grow<1>",
        "type Grow<T extends any[]> = T extends never ? 1 : Grow<[...T, ...T]>; type Props = Grow<[1]>",
        "type Grow<T extends string> = T extends '' ? 1 : Grow<`${T}${T}`>; type Props = Grow<'a'>",
        "type D = 0|1|2|3|4|5|6|7|8|9; type Props = Record<`${D}${D}${D}${D}${D}${D}${D}${D}`, 1>",
        "function f<T extends U, U extends T>() { type Props = T }",
        "const a = { ...a }; type Props = typeof a",
        &doubling("|"),
        &doubling("&"),
    ] {
        assert!(!resolve(source, &[]).unresolved.is_empty(), "{source}");
    }
}

#[test]
fn a_long_chain_of_instances_is_dropped_without_running_out_of_stack() {
    for next in
        ["T['next']", "T & { a: 1 }", "[...(T | 1)]", "`${T}${string}`", "G extends 1 ? T : 2", "Partial<T>"]
    {
        let twice: String = (0..20)
            .map(|it| format!("type N{}<T> = N{it}<T> extends infer U ? N{it}<U> : 1;", it + 1))
            .collect();
        let source = format!(
            "function f<G>() {{ type L<T> = {{ next: L<[T]> }}; type N0<T> = {next}; {twice} type Props = {{ a: N20<L<1>>, b: 1 }} }}"
        );
        assert_eq!(resolve(&source, &[]).members[1], "b: Number");
    }
}

#[test]
fn a_recursive_type_is_no_failure() {
    let source = "type Json = string | Json[] | { [key: string]: Json }
        interface Tree { parent?: Tree, data: Json }
        type Props = Tree";
    let resolved = resolve(source, &[]);
    assert_eq!(resolved.members, ["parent?: Object", "data: String|Array|Object"]);
    assert_eq!(resolved.unresolved, []);
}
