//! What a hot update has to know about a file, so that the runtime can tell what an edit has changed.

use std::hash::{Hash, Hasher};

use ovs_semantic::decisions::{ComponentKind, Decisions, Holds, Section};
use ovs_semantic::type_only::is_type_statement;
use ovs_syntax::Tree;
use ovs_syntax::names::Macro;
use oxc::ast::ast::*;
use oxc::semantic::SymbolId;
use oxc::span::{GetSpan, Span};
use rustc_hash::{FxHashSet, FxHasher};

use crate::ir::{Component, HotFile, HotImport, HotVariable, HotView};

#[derive(Default)]
pub struct HotPlan<'a> {
    /// `None` if it has no component that an update can replace.
    file: Option<HotFile<'a>>,
    /// By component.
    views: Vec<Option<HotView<'a>>>,
    /// By symbol. A new body must use the variables of the old setup, and of the old module if that has state.
    pub is_of_setup: Vec<bool>,
}

impl<'a> HotPlan<'a> {
    pub fn apply(self, components: &mut [Component<'a>]) -> Option<HotFile<'a>> {
        for (component, hot) in components.iter_mut().zip(self.views).filter(|(_, hot)| hot.is_some()) {
            // A body may come to need these with no change to its setup.
            component.needs.instance = true;
            component.needs.state = true;
            component.hot = hot;
        }
        self.file
    }
}

pub fn plan<'a>(tree: &'a Tree<'a>, decisions: &'a Decisions<'a>) -> HotPlan<'a> {
    let mut is_of_setup = vec![false; tree.scoping.symbols_len()];
    if !decisions.components.iter().any(|component| component.has_fixed_place) {
        return HotPlan { is_of_setup, ..HotPlan::default() };
    }
    let planner = HotPlanner { tree, decisions };
    let code = planner.module_code();
    let symbols = &decisions.symbols;

    let of_module: Vec<_> =
        planner.top_level().filter(|it| code.has_state && planner.is_of_module(*it)).collect();
    for symbol in tree.scoping.symbol_ids() {
        is_of_setup[symbol.index()] = symbols[symbol].section == Some(Section::Setup);
    }
    of_module.iter().for_each(|symbol| is_of_setup[symbol.index()] = true);
    let mut views = planner.views(&of_module);
    let mut imports = planner.note_dependencies(&mut views);
    imports.extend(planner.note_free_names(&mut views));

    let mut exported: Vec<_> =
        planner.top_level().filter(|it| symbols[*it].is_exported && symbols.is_value(*it)).collect();
    exported.sort_unstable();
    let names = || exported.iter().map(|symbol| symbols.name(*symbol)).collect::<Vec<_>>().join(" ");
    let file = HotFile {
        hash: code.hasher.finish(),
        imports,
        exports: (!code.passes_on_exports).then(names),
        has_state: code.has_state,
        exports_values: code.exports_default_value
            || exported.iter().any(|symbol| !planner.is_component(*symbol)),
    };
    HotPlan { file: Some(file), views, is_of_setup }
}

/// The module-level code outside the components.
#[derive(Default)]
struct ModuleCode {
    hasher: FxHasher,
    has_state: bool,
    exports_default_value: bool,
    passes_on_exports: bool,
}

struct HotPlanner<'a> {
    tree: &'a Tree<'a>,
    decisions: &'a Decisions<'a>,
}

impl<'a> HotPlanner<'a> {
    fn module_code(&self) -> ModuleCode {
        let statements = match &self.decisions.file {
            Some(file) => file.module_statements.clone(),
            None => self.tree.program.body.iter().map(|it| (it, it.span())).collect(),
        };
        let style_calls = self.decisions.macros.iter().filter(|it| it.name == Macro::DefineStyle);
        let style_calls: FxHashSet<_> = style_calls.map(|it| it.span).collect();
        let mut code = ModuleCode::default();
        for (statement, span) in statements {
            let declaration = match statement {
                _ if is_type_statement(statement) || self.tree.view(statement).is_some() => continue,
                Statement::ImportDeclaration(_)
                | Statement::EmptyStatement(_)
                | Statement::ExportNamedDeclaration(_) => continue,
                Statement::ExpressionStatement(it)
                    if style_calls.contains(&it.expression.get_inner_expression().span()) =>
                {
                    continue;
                }
                Statement::ExportFromDeclaration(_) | Statement::ExportAllDeclaration(_) => {
                    code.passes_on_exports = true;
                    continue;
                }
                Statement::ExportDefaultDeclaration(it) => match &it.declaration {
                    ExportDefaultDeclarationKind::Identifier(_) => continue,
                    value if self.decisions.components.iter().any(|it| it.span == value.span()) => continue,
                    _ => {
                        code.exports_default_value = true;
                        None
                    }
                },
                Statement::ExportDeclaration(it) => Some(&it.declaration),
                _ => statement.as_declaration(),
            };
            if let Some(Declaration::VariableDeclaration(it)) = declaration {
                self.add_variables(it, span, &mut code);
            } else {
                code.has_state |= !matches!(declaration, Some(Declaration::FunctionDeclaration(_)));
                self.tree.text(statement.span()).hash(&mut code.hasher);
            }
        }
        code
    }

    /// `span` is the part of the statement that is at module level.
    fn add_variables(&self, declaration: &VariableDeclaration, span: Span, code: &mut ModuleCode) {
        for declarator in declaration.declarations.iter().filter(|it| span.contains_inclusive(it.span)) {
            let holds = declarator
                .id
                .get_binding_identifier()
                .map(|name| &self.decisions.symbols[name.symbol_id()].holds);
            if !matches!(holds, Some(Holds::ExportedElement)) {
                code.has_state |= !matches!(holds, Some(Holds::Function | Holds::Literal | Holds::Atoms(_)));
                self.tree.text(declarator.span).hash(&mut code.hasher);
            }
        }
    }

    fn top_level(&self) -> impl Iterator<Item = SymbolId> + use<'a> {
        self.tree.scoping.iter_bindings_in(self.tree.scoping.root_scope_id())
    }

    fn is_component(&self, symbol: SymbolId) -> bool {
        self.tree.is_view(symbol) || matches!(self.decisions.symbols[symbol].holds, Holds::ExportedElement)
    }

    /// Whether the module-level code outside the components declares it.
    fn is_of_module(&self, symbol: SymbolId) -> bool {
        let symbols = &self.decisions.symbols;
        symbols.is_at_top_level(symbol)
            && symbols[symbol].section.is_none()
            && !self.is_component(symbol)
            && !self.tree.scoping.symbol_flags(symbol).is_import()
            && symbols.is_value(symbol)
    }

    fn views(&self, of_module: &[SymbolId]) -> Vec<Option<HotView<'a>>> {
        let (components, symbols) = (&self.decisions.components, &self.decisions.symbols);
        let variable =
            |it: SymbolId| HotVariable { name: symbols.name(it), is_assignable: symbols.is_assignable(it) };
        let is_of_setup = |it: &SymbolId| {
            symbols[*it].section == Some(Section::Setup)
                && symbols.is_value(*it)
                && !matches!(symbols[*it].holds, Holds::Prop(..))
        };
        let mut views: Vec<Option<HotView>> = Vec::with_capacity(components.len());
        for component in components {
            let parent = component.parent().and_then(|id| Some((&components[id], views[id].as_ref()?)));
            let view = component.has_fixed_place.then(|| {
                let name = component.name.unwrap_or("default");
                let id = match parent {
                    // A file's views keep their id whether or not they need its instance.
                    Some((outer, hot)) if matches!(outer.kind, ComponentKind::View(_)) => {
                        format!("{}/{name}", hot.id)
                    }
                    _ => name.to_owned(),
                };
                let own =
                    component.scope.into_iter().flat_map(|scope| self.tree.scoping.iter_bindings_in(scope));
                let mut variables: Vec<_> = own.filter(is_of_setup).map(variable).collect();
                match parent {
                    Some((_, hot)) => variables.extend(&hot.variables),
                    None => variables.extend(of_module.iter().copied().map(variable)),
                }
                // The sort is stable, so of two with one name the inner stays.
                variables.sort_by_key(|it| it.name);
                variables.dedup_by_key(|it| it.name);
                HotView { id, variables, ..HotView::default() }
            });
            views.push(view);
        }
        views
    }

    /// Notes what each setup and the state calls of its body use, and gives the imports that the rest of the module uses.
    fn note_dependencies(&self, views: &mut [Option<HotView<'a>>]) -> Vec<HotImport<'a>> {
        let symbols = &self.decisions.symbols;
        let (mut imports, mut noted) = (Vec::new(), FxHashSet::default());
        for found in self.decisions.uses.iter().filter(|it| !it.in_fixed_body || it.in_state_call) {
            let Some(symbol) = found.symbol else { continue };
            let outermost = self.outermost(found.component);
            if !noted.insert((outermost, symbol, found.in_fixed_body)) {
                continue;
            }
            let is_import = self.tree.scoping.symbol_flags(symbol).is_import() && symbols.is_value(symbol);
            let import = is_import.then(|| HotImport { name: symbols.name(symbol), is_free: false });
            match outermost.and_then(|id| views[id].as_mut()) {
                Some(view) if found.in_fixed_body => {
                    let is_vue = matches!(symbols[symbol].holds, Holds::Import { from_vue: true, .. });
                    view.state_imports.extend(import.filter(|_| !is_vue));
                    view.state_uses_module |= self.is_of_module(symbol);
                }
                Some(view) => {
                    view.imports.extend(import);
                    view.uses_module |= self.is_of_module(symbol);
                }
                None => imports.extend(import),
            }
        }
        imports
    }

    /// The same for the names that the file does not declare, as Nuxt and others import those after the compiler.
    fn note_free_names(&self, views: &mut [Option<HotView<'a>>]) -> Vec<HotImport<'a>> {
        let (mut imports, mut noted) = (Vec::new(), FxHashSet::default());
        for found in &self.decisions.free_names {
            let outermost = self.outermost(found.component);
            if found.name == "arguments" || !noted.insert((outermost, found.name, found.in_fixed_body)) {
                continue;
            }
            let import = HotImport { name: found.name, is_free: true };
            match outermost.and_then(|id| views[id].as_mut()) {
                Some(view) if found.in_fixed_body => view.state_imports.push(import),
                Some(view) => view.imports.push(import),
                None => imports.push(import),
            }
        }
        imports
    }

    /// A view inside a setup is part of that setup.
    fn outermost(&self, component: Option<u32>) -> Option<usize> {
        std::iter::successors(component.map(|id| id as usize), |id| self.decisions.components[*id].parent())
            .last()
    }
}
