// The helpers that crates/ovs_projection writes calls to. None of them exists at run time. Not public API.
// They sit in one namespace so that editors do not offer them for import.
import type * as Vue from 'vue'
import type * as Public from './contract.js'
import type { AnyProps as Any, Anything, Inline } from './contract.js'
import type { ElementOf, Given, NativeTags, SlotFunctions, SlotsOf } from './elements.js'
import type * as Macros from './macros.js'

interface Contract<Props, Slots, Exposed> {
  props: Props
  slots: Slots
  exposed: Exposed
}

type Implicit<Props> = Omit<
  {
    /** The default slot, or `undefined` if there is none. */
    readonly children?: Vue.VNode[]
    readonly class?: Vue.HTMLAttributes['class']
    readonly style?: Vue.StyleValue
  },
  keyof Props
>

type BooleanKeys<Props> = {
  [Name in keyof Props]-?: 0 extends 1 & Props[Name]
    ? never
    : [Props[Name]] extends [undefined]
      ? never
      : Props[Name] extends boolean | undefined
        ? Name
        : never
}[keyof Props] &
  keyof Props

type Unwrapped<Value> = Value extends Vue.Ref<infer Inner, any> ? Inner : Value

interface BuiltIn {
  BaseTransition: Public.ViewOf<Vue.BaseTransitionProps>
  Fragment: Public.ViewOf
  Transition: Public.ViewOf<Vue.TransitionProps>
  TransitionGroup: Public.ViewOf<Vue.TransitionGroupProps>
  Teleport: Public.ViewOf<Vue.TeleportProps>
  KeepAlive: Public.ViewOf<Vue.KeepAliveProps>
  Suspense: Public.ViewOf<Vue.SuspenseProps, { fallback(): unknown }>
}

type StyleEntry = object | string | number | boolean | null | undefined

export declare namespace __ovs {
  const any: any
  const tags: NativeTags
  const components: BuiltIn & Omit<Vue.GlobalComponents, keyof BuiltIn> & Record<string, any>
  const directives: Vue.GlobalDirectives & Record<string, any>

  function custom(props: Any, body?: unknown): Vue.VNode
  function element(instance: unknown, body?: unknown): Vue.VNode
  function exported(element: Vue.VNode): Public.ViewOf<Any>

  // TypeScript carries a generic component's type parameters over to the function that these return.
  function component<Props, Instance, Names extends string = never>(
    tag: new (props: Props) => Instance,
    ...names: Names[]
  ): (
    props: Given<unknown extends Props ? (Instance extends { $props: infer Declared } ? Declared : any) : Props, Names>,
  ) => Instance
  function component<Props, Result, Names extends string = never>(
    tag: (props: Props, ...rest: never[]) => Result,
    ...names: Names[]
  ): (props: Given<Props, Names>) => Result
  // TypeScript first looks for an overload that takes a supertype. The optional member keeps this one from winning that
  // round against a component with several constructors, such as NuxtLink.
  function component(tag: string | symbol | (object & { __ovsUntyped?: true }), ...names: string[]): (props: Any) => any

  function value<Value>(value: Value | Vue.Ref<Value, any>): Value
  function value<Value>(value: Value): Unwrapped<Value>
  /** Like `value`, with the type to which an `if` has narrowed the ref's `.value`. */
  function narrowed<Value>(ref: Vue.Ref<any, any>, value: Value): Value
  function narrowed<Value>(value: Value | Vue.Ref<Value, any>, unused: unknown): Value
  function narrowed<Value>(value: Value, unused: unknown): Unwrapped<Value>
  function spread<Props>(props: Props & ([Extract<Props[keyof Props], Vue.Ref>] extends [never] ? never : unknown)): {
    [Name in keyof Props]: Name extends 'ref' ? Props[Name] : Unwrapped<Props[Name]>
  }
  function spread<Props extends object | false | null | undefined>(props: Props): Props
  function unlisted<const Props extends Any>(props: Props): { -readonly [Name in keyof Props]: Props[Name] }
  function ignore(...values: (Anything | void)[]): {}
  function textModel(value: string | number | null | undefined): {}
  function directive<Value = any>(
    directive: Vue.Directive<any, Value, any, any> | undefined,
    value?: NoInfer<Value>,
  ): {}

  function slots<Instance>(instance: Instance): SlotsOf<Instance>
  function fill(slot: unknown, content?: unknown): boolean
  function fillSeveral<Slots>(slots: Slots): { $slots: SlotFunctions<Slots> }
  function slotProps<Props>(slot: ((props: Props) => unknown) | undefined): Props

  function css(...entries: StyleEntry[]): Record<string, boolean>

  function view<Parameters extends any[], Props, Slots, Exposed>(
    setup: (...parameters: Parameters) => Contract<Props, Slots, Exposed> | Promise<Contract<Props, Slots, Exposed>>,
  ): Public.ViewOf<Props, Slots, Exposed>
  function contract<Props, Slots, Exposed>(): Contract<
    unknown extends Props ? {} : 'children' extends keyof Props ? Optional<Props, 'children'> : Props,
    Slots,
    Exposed
  >

  /** `props` as a view sees it. */
  type Inside<Props> = Readonly<Props> & Implicit<Props>
  /** The same with Vue's casting, by which an absent Boolean prop is `false`. */
  type Cast<Props> = [BooleanKeys<Props>] extends [never]
    ? Inside<Props>
    : Inside<Props> & Readonly<Required<Pick<Props, BooleanKeys<Props>>>>
  type Open<Props> = Inside<Props> & { readonly [name: string]: any }

  /** `Refs` is a union of `[name, type]`, with one member for each `ref = 'name'` of the component. */
  type TemplateRef<Refs extends [string, unknown], Name> = [Extract<Refs, [Name, unknown]>] extends [never]
    ? unknown
    : Extract<Refs, [Name, unknown]>[1]
  type NativeElement<Tag> = ElementOf<Tag>
  /** What a `ref` to an element with this tag holds. */
  type Mounted<Tag> = 0 extends 1 & Tag
    ? any
    : Tag extends new (...args: any[]) => infer Instance
      ? Instance
      : Tag extends string
        ? ElementOf<Tag>
        : Tag extends Vue.Ref<infer Inner, any>
          ? Mounted<Inner>
          : // A generic `.vue` component is a function to vue-tsc.
            Tag extends (props: any, context: any, expose?: (exposed: infer Exposed) => void) => unknown
            ? Exposed
            : unknown

  type AnyProps = Any
  type Untyped<Props> = Inline<Public.Untyped<Props>>
  type Optional<Props, Names> = Inline<Public.Optional<Props, Names>>
  type Needed<Props, Names> = Inline<Public.Needed<Props, Names>>
  type Prop<Call extends { __ovsRequired: boolean }, Member> = Call['__ovsRequired'] extends true
    ? Member
    : Partial<Member>
  type Model<Call extends { __ovsRequired: boolean }, Member> = Inline<Prop<Call, Member> & Public.BesideModels<Member>>

  const $defineProps: Macros.DefinePropsChain
  const defineEmits: Macros.DefineEmits
  const defineExpose: Macros.DefineExpose
  const defineModel: Macros.DefineModel
  const defineModels: Macros.DefineModels
  const defineOptions: typeof Vue.defineOptions
  const defineProp: Macros.DefineProp
  const defineProps: Macros.DefineProps<false>
  const definePropsRefs: Macros.DefineProps<true>
  const defineSlots: Macros.DefineSlots
  const defineStyle: Macros.DefineStyle
  const withDefaults: Macros.WithDefaults
  /** Keeps an import in use, and gives the macro that stands for it. */
  function instead<Macro>(imported: unknown, macro: Macro): Macro
  function emits(event: string, ...args: any[]): void
  function labelled<Value>(fallback: Value): Macros.PropCall<Value, Value, false>
}

export {}
