//! Finds each piece of TypeScript's own syntax.

use ovs_semantic::type_only::{exported_value, is_erased_statement, is_type_member};
use oxc::allocator::Vec as ArenaVec;
use oxc::ast::ast::*;
use oxc::ast_visit::{Visit, walk};
use oxc::span::{GetSpan, Span};

use super::syntax::{Erased, Eraser};

impl<'a> Visit<'a> for Eraser<'a> {
    fn visit_statement(&mut self, it: &Statement<'a>) {
        match it {
            // By far the most common, and never a type.
            Statement::ExpressionStatement(it) => self.visit_expression(&it.expression),
            _ if is_erased_statement(self.tree, self.symbols, it) => self.erase_statement(it.span()),
            _ => walk::walk_statement(self, it),
        }
    }

    /// Most nodes are names and strings, and a test for those costs less than the walk's jump.
    #[inline]
    fn visit_expression(&mut self, it: &Expression<'a>) {
        if !matches!(it, Expression::Identifier(_) | Expression::StringLiteral(_)) {
            walk::walk_expression(self, it);
        }
    }

    fn visit_import_declaration(&mut self, it: &ImportDeclaration<'a>) {
        self.erase_unused_imports(it);
    }

    fn visit_export_named_declaration(&mut self, it: &ExportNamedDeclaration<'a>) {
        for specifier in &it.specifiers {
            if exported_value(self.tree, self.symbols, specifier).is_none() {
                self.erase_with_comma(specifier.span);
            }
        }
    }

    fn visit_export_from_declaration(&mut self, it: &ExportFromDeclaration<'a>) {
        for specifier in it.specifiers.iter().filter(|it| it.export_kind.is_type()) {
            self.erase_with_comma(specifier.span);
        }
    }

    fn visit_variable_declarator(&mut self, it: &VariableDeclarator<'a>) {
        if it.definite {
            self.erase_sign_after(it.id.span());
        }
        walk::walk_variable_declarator(self, it);
    }

    fn visit_arrow_function_expression(&mut self, it: &ArrowFunctionExpression<'a>) {
        // No line may end after a `return` that stands before this, or before the arrow.
        if let Some(types) = &it.type_parameters {
            self.erase(Span::new(types.span.start, it.params.span.start));
        }
        if let Some(result) = &it.return_type {
            self.erase(Span::new(it.params.span.end, result.span.end));
        }
        self.visit_formal_parameters(&it.params);
        if let Some(result) = it.get_expression() {
            self.visit_expression(result);
        } else if let Some(body) = it.get_function_body() {
            self.visit_statements(&body.statements);
        }
    }

    fn visit_formal_parameter(&mut self, it: &FormalParameter<'a>) {
        self.erasure.needs_downlevel |= it.has_modifier();
        if it.optional {
            self.erase_sign_after(it.pattern.span());
        }
        walk::walk_formal_parameter(self, it);
    }

    fn visit_class(&mut self, it: &Class<'a>) {
        self.erase_in_class_head(it);
        walk::walk_class(self, it);
    }

    fn visit_class_element(&mut self, it: &ClassElement<'a>) {
        if is_type_member(it) {
            return self.erase_statement(it.span());
        }
        self.erase_in_member(it);
        walk::walk_class_element(self, it);
    }

    fn visit_decorator(&mut self, it: &Decorator<'a>) {
        self.erasure.first_decorator.get_or_insert(it.span.start);
        walk::walk_decorator(self, it);
    }

    fn visit_accessor_property(&mut self, it: &AccessorProperty<'a>) {
        self.erasure.first_accessor.get_or_insert(it.key.span().start);
        walk::walk_accessor_property(self, it);
    }

    fn visit_ts_enum_declaration(&mut self, it: &TSEnumDeclaration<'a>) {
        self.erasure.needs_downlevel = true;
        walk::walk_ts_enum_declaration(self, it);
    }

    fn visit_ts_namespace_declaration(&mut self, it: &TSNamespaceDeclaration<'a>) {
        self.erasure.needs_downlevel = true;
        walk::walk_ts_namespace_declaration(self, it);
    }

    fn visit_ts_import_equals_declaration(&mut self, _: &TSImportEqualsDeclaration<'a>) {
        self.erasure.needs_downlevel = true;
    }

    fn visit_ts_type_annotation(&mut self, it: &TSTypeAnnotation<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_type_parameter_declaration(&mut self, it: &TSTypeParameterDeclaration<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_type_parameter_instantiation(&mut self, it: &TSTypeParameterInstantiation<'a>) {
        self.erase(it.span);
    }

    fn visit_ts_class_implements_list(&mut self, _: &ArenaVec<'a, TSClassImplements<'a>>) {}

    fn visit_ts_this_parameter(&mut self, it: &TSThisParameter<'a>) {
        self.erase_with_comma(it.span);
    }

    fn visit_ts_as_expression(&mut self, it: &TSAsExpression<'a>) {
        self.erase_cast(it.expression.span(), it.span);
        self.visit_expression(&it.expression);
    }

    fn visit_ts_satisfies_expression(&mut self, it: &TSSatisfiesExpression<'a>) {
        self.erase_cast(it.expression.span(), it.span);
        self.visit_expression(&it.expression);
    }

    fn visit_ts_non_null_expression(&mut self, it: &TSNonNullExpression<'a>) {
        self.erase(Span::new(it.span.end - 1, it.span.end));
        self.visit_expression(&it.expression);
    }

    fn visit_ts_type_assertion(&mut self, it: &TSTypeAssertion<'a>) {
        // `() => <T>{}` gives an object.
        self.erasure.edits.push((it.span, Erased::Parenthesised));
        self.erase(Span::new(it.span.start, it.expression.span().start));
        self.visit_expression(&it.expression);
    }
}
