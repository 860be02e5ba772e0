//! The types of Vue that mean more than their declarations say, or that are too common to look up.
//!
//! ```text
//! ExtractPropTypes<{ size: { type: PropType<Size>, required: true } }>      { size: Size }
//! ```

use std::rc::Rc;

use crate::Resolver;
use crate::model::{Keyword, Literal};
use crate::value::{Known, Lazy, Member, Origin, Recipe, Shape, Value};

#[derive(Clone, Copy)]
pub enum VueType {
    ExtractPropTypes,
    PropType,
    Component,
    /// Its declaration leads into `csstype`, a file of nearly a megabyte.
    CssProperties,
    Ref,
    MaybeRef,
    MaybeRefOrGetter,
}

impl VueType {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "ExtractPropTypes" | "ExtractPublicPropTypes" => Self::ExtractPropTypes,
            "PropType" => Self::PropType,
            "Component" | "ConcreteComponent" => Self::Component,
            "CSSProperties" => Self::CssProperties,
            "Ref" | "ShallowRef" | "ComputedRef" | "WritableComputedRef" => Self::Ref,
            "MaybeRef" => Self::MaybeRef,
            "MaybeRefOrGetter" => Self::MaybeRefOrGetter,
            _ => return None,
        })
    }
}

pub fn is_package(specifier: &str) -> bool {
    matches!(specifier, "vue" | "@vue/runtime-dom" | "@vue/runtime-core" | "@vue/reactivity")
}

/// Their members are meant to fall through to an element.
pub fn is_attributes(name: &str) -> bool {
    name.ends_with("HTMLAttributes")
        || matches!(name, "NativeElements" | "IntrinsicElementAttributes")
        || matches!(
            name,
            "SVGAttributes" | "AriaAttributes" | "ReservedProps" | "VNodeProps" | "AllowedComponentProps"
        )
}

impl Resolver<'_> {
    pub(super) fn vue_type(&mut self, known: VueType, arguments: &[Lazy]) -> Value {
        let argument = arguments.first().cloned().unwrap_or(Lazy::Ready(Value::ANY));
        let function = || Value::known(Known::Instance("Function"));
        let reference = |value| {
            let member =
                Member { name: "value".into(), optional: false, value, origin: Origin::derived(true) };
            Value::with_shape(Shape { members: vec![member], is_open: true, ..Shape::default() })
        };
        let some_object = || Value::with_shape(Shape { is_open: true, ..Shape::default() });
        match known {
            VueType::ExtractPropTypes => Value::object(Recipe::PropOptions(argument)),
            VueType::PropType => Value::Known(Known::PropType, Rc::new([argument])),
            VueType::Component => Value::union([some_object(), function()]),
            VueType::CssProperties => some_object(),
            VueType::Ref => reference(argument),
            VueType::MaybeRef => Value::union([self.force(&argument), reference(argument)]),
            VueType::MaybeRefOrGetter => {
                Value::union([self.force(&argument), reference(argument), function()])
            }
        }
    }

    /// A prop is required only with `required: true`. TypeScript would also require one with a default,
    /// as it describes the props from inside.
    pub(super) fn props_shape(&mut self, options: &Lazy) -> Shape {
        let options = self.force(options);
        let source = self.shape(&options);
        let mut shape = source.emptied();
        for member in &source.members {
            let options = self.force(&member.value);
            let required = self.option(&options, "required");
            shape.members.push(Member {
                name: member.name.clone(),
                optional: !matches!(required, Some(Value::Literal(Literal::Boolean(true), _))),
                value: Lazy::OfPropOptions(Rc::new(Lazy::Ready(options))),
                origin: Origin::derived(member.origin.imported),
            });
        }
        shape
    }

    fn option(&mut self, options: &Value, name: &str) -> Option<Value> {
        let Value::Object(_) = options else { return None };
        let member = self.shape(options).member(name)?.value.clone();
        Some(self.force(&member))
    }

    pub(super) fn type_of_prop_options(&mut self, options: &Value) -> Value {
        self.nested(|this| match options {
            Value::Known(Known::PropType, arguments) => this.force(&arguments[0]),
            Value::Known(Known::Constructor(class), _) => match *class {
                "String" => Value::Keyword(Keyword::String),
                "Number" => Value::Keyword(Keyword::Number),
                "Boolean" => Value::Keyword(Keyword::Boolean),
                "Symbol" => Value::Keyword(Keyword::Symbol),
                "Array" => Value::Array(Rc::new(Lazy::Ready(Value::ANY))),
                _ => Value::known(Known::Instance(class)),
            },
            Value::Array(_) | Value::Tuple(_) => {
                let each = this.index(options, &Value::Keyword(Keyword::Number));
                // In a list, `null` allows null. Alone, it allows anything.
                let case_type = |this: &mut Self, it: &Value| match it.is_nullish() {
                    true => it.clone(),
                    false => this.type_of_prop_options(it),
                };
                this.map_union(each.cases(), case_type)
            }
            Value::Union(cases) => this.map_union(cases, Self::type_of_prop_options),
            Value::Object(_) if let Some(inner) = this.option(options, "type") => {
                this.type_of_prop_options(&inner)
            }
            Value::Object(_) => {
                let shape = this.shape(options);
                shape.constructs.last().or(shape.calls.last()).map_or(Value::ANY, |it| this.result(it))
            }
            Value::Unresolved(_) => options.clone(),
            _ => Value::ANY,
        })
    }
}
