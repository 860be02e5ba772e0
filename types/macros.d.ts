// The macros. Part of checks.d.ts; not public API.
// A call gives `__ovsValue`, which the user's code gets, beside what it adds to the view's contract.
import type * as Vue from 'vue'
import type { BesideModels, Needed, Optional } from './contract.js'
import type { Camel } from './elements.js'

type Factory<Value> = Value | ((props: any) => Value)
/** Adds no value. It keeps a literal such as `'m'` from being widened while the type of the props is being inferred. */
type Literal<Value> = Value extends string | number | boolean ? Value : never
type Defaults<Props> = { [Name in keyof Props]?: Factory<Props[Name]> | Literal<Props[Name]> }
type Defined<Value> = Value & ({} | null)

/** The values' types come from `Props`: in a generic view, those of `Inside` have to wait for the type arguments. */
type Filled<Inside, Props, Given> = Inside & {
  readonly [Name in keyof Given & keyof Props as Given[Name] extends undefined ? never : Name]-?: Defined<Props[Name]>
}

type BooleanKeys<Props, Name extends keyof Props = keyof Props> = Name extends unknown
  ? 0 extends 1 & Props[Name]
    ? never
    : [Props[Name]] extends [undefined]
      ? never
      : Props[Name] extends boolean | undefined
        ? Name
        : never
  : never

/** `Names` are those of the declared props. */
type Children<Names, AsRefs> = AsRefs extends true
  ? unknown
  : 'children' extends Names
    ? unknown
    : {
        /** The default slot, or `undefined` if there is none. */
        readonly children?: Vue.VNode[]
      }

interface PropsCall<Inside, Outside, AsRefs> {
  __ovsValue: AsRefs extends true
    ? { readonly [Name in keyof Inside & string]: Readonly<Vue.Ref<Inside[Name]>> }
    : Inside
  __ovsProps: Outside
  /** Gives props their defaults, which makes them optional. */
  withDefaults<Given extends Defaults<Outside>>(
    defaults: Given,
  ): PropsCall<Filled<Inside, Outside, Given>, Optional<Outside, keyof Given>, AsRefs>
}

/** Vue gives each declared prop a key, so `toRefs` has a ref for an optional one too. */
type Present<Props> = { readonly [Name in keyof (Props & Required<Props>)]: Props[Name] }
type Cast<Props> = Present<Props> & { readonly [Name in BooleanKeys<Props>]-?: boolean }
type Typed<Props, AsRefs> = Cast<Props> & Children<keyof Props, AsRefs>
type ByName<Name extends string> = { [Key in Name as Camel<Key> & string]?: any }
type ByOptions<Options, AsRefs> = Readonly<Vue.ExtractPropTypes<Options>> & Children<keyof Options, AsRefs>

/** A call with a type argument infers no other, so the projection names the props that its argument has. */
interface TypedCall<Inside, Outside, AsRefs> extends PropsCall<Inside, Outside, AsRefs> {
  __ovsDefaulted<Names extends string>(): PropsCall<
    Filled<Inside, Outside, Record<Names, true>>,
    Optional<Outside, Names>,
    AsRefs
  >
}

interface OptionsCall<Inside, Outside, AsRefs> extends PropsCall<Inside, Outside, AsRefs> {
  __ovsDefaulted<_Names>(): this
}

interface DefinePropsByValue<AsRefs> {
  /** Declares the view's props by name. */
  <Name extends string>(
    names: Name[],
    defaults?: NoInfer<ByName<Name>>,
  ): PropsCall<Readonly<ByName<Name>> & Children<Name, AsRefs>, ByName<Name>, AsRefs>
  /** Declares the view's props with Vue's prop options. */
  <Options extends Vue.ComponentObjectPropsOptions>(
    options: Options,
  ): OptionsCall<ByOptions<Options, AsRefs>, Vue.ExtractPublicPropTypes<Options>, AsRefs>
  /** Declares the view's props with Vue's prop options, and gives them defaults. */
  <Options extends Vue.ComponentObjectPropsOptions, Given extends Defaults<Vue.ExtractPublicPropTypes<Options>>>(
    options: Options,
    defaults: Given,
  ): PropsCall<
    Filled<ByOptions<Options, AsRefs>, Vue.ExtractPropTypes<Options>, Given>,
    Optional<Vue.ExtractPublicPropTypes<Options>, keyof Given>,
    AsRefs
  >
  /** Declares the view's props by their type, and gives them defaults. */
  <Props = never>(defaults: NoInfer<Defaults<Props>>): TypedCall<Typed<Props, AsRefs>, Props, AsRefs>
}

export interface DefineProps<AsRefs> extends DefinePropsByValue<AsRefs> {
  /** Declares the view's props by their type. */
  <Props>(): PropsCall<Typed<Props, AsRefs>, Props, AsRefs>
}

/** It leaves a type alone where it can, so that a generic one stays readable. */
type Refined<Props, Relaxed, Required> = [Relaxed | Required] extends [never]
  ? Props
  : Needed<Optional<Props, Relaxed>, Required>

/** `Defaulted`, `Relaxed` and `Required` are the names on which the chain has called each method so far. */
type Chain<Props, Defaulted, Relaxed, Required, Outside = Refined<Props, Defaulted | Relaxed, Required>> = PropsCall<
  Filled<Typed<Refined<Props, Relaxed, Required>, false>, Props, Record<Defaulted & string, true>>,
  Outside,
  false
> & { [Name in keyof Props]-?: PropMethods<Props, Name, Defaulted, Relaxed, Required> }

type Step<Props, Name extends keyof Props, Defaulted, Relaxed, Required> = Chain<Props, Defaulted, Relaxed, Required> &
  PropMethods<Props, Name, Defaulted, Relaxed, Required>

interface PropMethods<Props, Name extends keyof Props, Defaulted, Relaxed, Required> {
  /** The value, or a function that makes it, for when the caller gives none. */
  default(value: Factory<Props[Name]>): Step<Props, Name, Defaulted | Name, Relaxed, Exclude<Required, Name>>
  /** Warns in development about a value for which `isValid` gives `false`. */
  validator(isValid: (value: Defined<Props[Name]>) => boolean): Step<Props, Name, Defaulted, Relaxed, Required>
  /** Lets the caller leave the prop out. */
  optional(): Step<Props, Name, Defaulted, Relaxed | Name, Exclude<Required, Name>>
  /** Makes the caller give the prop. */
  required(): Step<Props, Name, Defaulted, Exclude<Relaxed, Name>, Required | Name>
}

export interface DefinePropsChain extends DefinePropsByValue<false> {
  /** Declares the view's props by their type. Each can then be named, and refined: `.count.default(2)`. */
  <Props>(): Chain<Props, never, never, never>
}

export interface WithDefaults {
  /** Gives props their defaults, which makes them optional. */
  <Inside, Outside, AsRefs, Given extends Defaults<Outside>>(
    props: PropsCall<Inside, Outside, AsRefs>,
    defaults: Given,
  ): PropsCall<Filled<Inside, Outside, Given>, Optional<Outside, keyof Given>, AsRefs>
}

export interface PropCall<Type, Read, Required> {
  __ovsValue: Readonly<Vue.Ref<Read>>
  __ovsType: Type
  __ovsRequired: Required
  __ovsRequire(): PropCall<Type, Type, true>
  /** Lets the caller leave the prop out. */
  optional(): PropCall<Type, [Type] extends [boolean] ? Type : Type | undefined, false>
  /** Makes the caller give the prop. */
  required(): PropCall<Type, Type, true>
  /** The value, or a function that makes it, for when the caller gives none. */
  default<Value extends Type>(
    value: Factory<Value>,
  ): unknown extends Type ? PropCall<Widened<Value>, Widened<Value>, false> : PropCall<Type, Type, false>
  /** Warns in development about a value for which `isValid` gives `false`. */
  validator(isValid: (value: Type) => boolean): this
}

type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value

type WithBothBooleans<Type> = Type extends boolean ? boolean : Type

interface PropOptions<Type> {
  type?: Vue.PropType<Type> | true | null
  required?: boolean
  default?: Factory<Type> | null
  validator?(value: Type, props: Record<string, unknown>): boolean
}

type Named<Options> = [options: Options] | [name: string, options: Options]
type MaybeNamed<Options> = [] | [name: string] | Named<Options>

export interface DefineProp {
  /** Declares one prop, named after its variable or by a first argument. */
  <Type = any>(...args: Named<PropOptions<Type> & { default: unknown }>): PropCall<Type, Type, false>
  <Type = any>(...args: Named<PropOptions<Type> & { required: false }>): PropCall<Type, Type | undefined, false>
  <Type = any>(name: string, type: Vue.PropType<Type> & (new (...args: any[]) => unknown)): PropCall<Type, Type, true>
  /** Declares one prop, with a function that makes its default. */
  <Type = any>(name: string, fallback: (props: any) => Type): PropCall<Type, Type, false>
  <Type = any>(...args: MaybeNamed<PropOptions<Type> | Vue.PropType<Type>>): PropCall<Type, Type, true>
  /** Declares one prop, with its default. */
  <Type = any>(
    name: string,
    fallback: Type & (string | number | bigint | boolean | null | readonly unknown[]),
  ): PropCall<WithBothBooleans<Type>, WithBothBooleans<Type>, false>
}

interface ModelCall<Type, Modifier extends PropertyKey, Get, Set, Absent, Required> {
  __ovsValue: Vue.ModelRef<Type | Absent, Modifier, Get | Absent, Set | Absent>
  __ovsType: Type
  __ovsRequired: Required
  __ovsRequire(): ModelCall<Type, Modifier, Get, Set, never, true>
}

interface ModelOptions<Type, Get, Set> extends PropOptions<Type> {
  get?(value: Type): Get
  set?(value: Set): unknown
}

export interface DefineModel {
  /** Declares a model, which a caller binds with `::`. */
  <Type = any, Modifier extends PropertyKey = string, Get = Type, Set = Type>(
    ...args: Named<ModelOptions<Type, Get, Set> & { required: true }>
  ): ModelCall<Type, Modifier, Get, Set, never, true>
  <Type = any, Modifier extends PropertyKey = string, Get = Type, Set = Type>(
    ...args: Named<ModelOptions<Type, Get, Set> & { default: unknown }>
  ): ModelCall<Type, Modifier, Get, Set, never, false>
  <Type = any, Modifier extends PropertyKey = string, Get = Type, Set = Type>(
    ...args: MaybeNamed<ModelOptions<Type, Get, Set>>
  ): ModelCall<Type, Modifier, Get, Set, undefined, false>
}

interface ModelsCall<Models, Inside = Models> {
  __ovsValue: { [Name in keyof Required<Inside>]: Vue.Ref<Inside[Name]> }
  __ovsProps: Models & BesideModels<Models>
  __ovsDefaulted<Names extends string>(): ModelsCall<Optional<Models, Names>, Needed<Models, Names>>
}

export interface DefineModels {
  /** Declares several models, each as a ref, and each with the options of `defineModel`. */
  <Models>(options?: {
    [Name in keyof Models]?: ModelOptions<Models[Name] & {}, Models[Name], Models[Name]> | Vue.PropType<Models[Name]>
  }): ModelsCall<Models>
  /** Declares several models by name. */
  <Name extends string>(names: Name[]): ModelsCall<ByName<Name>>
}

type Arguments<Event> = Event extends (...args: infer List) => unknown ? List : Event extends unknown[] ? Event : any[]

/** TypeScript infers from the last overload only, so each turn hides the one that it has seen. */
type Overloads<Call, Seen = unknown> = Call extends (...args: infer List) => infer Result
  ? Seen extends Call
    ? never
    : Overloads<Seen & Call, Seen & ((...args: List) => Result)> | List
  : never

type FromOverloads<Lists> = {
  [List in Lists as List extends [infer Name extends string, ...unknown[]] ? Name : never]: List extends [
    unknown,
    ...infer Rest,
  ]
    ? Rest
    : never
}

type Listeners<Events> = Events extends unknown
  ? { [Name in keyof Events as `on${Capitalize<Camel<Name> & string>}`]?: (...args: Arguments<Events[Name]>) => void }
  : never

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** One overload for each event. Vue's `emit` has this shape, and libraries read the events' names from it. */
type Emit<Events> = Intersection<
  { [Name in keyof Events]-?: (event: Name, ...args: Arguments<Events[Name]>) => void }[keyof Events]
>

interface EmitsCall<Events, Value = Emit<Events>> {
  __ovsValue: Value
  __ovsProps: Listeners<Events>
}

export interface DefineEmits {
  /** Declares the view's events by their type, and gives the function that sends them. */
  <Events>(): Events extends (...args: any[]) => unknown
    ? { __ovsValue: Events; __ovsProps: Listeners<FromOverloads<Overloads<(() => never) & Events>>> }
    : EmitsCall<Events>
  /** Declares the view's events by name, and gives the function that sends them. */
  <Name extends string>(names: Name[]): EmitsCall<Record<Name, any[]>, (event: Name, ...args: any[]) => void>
  <Events extends Vue.ObjectEmitsOptions>(validators: Events): EmitsCall<Events>
}

interface SlotsCall<Slots, Inside = Readonly<Slots>> {
  __ovsValue: Inside
  __ovsSlots: Slots
  /** With fallbacks and no type, there may be other slots too. */
  __ovsOpen(): SlotsCall<Slots & Record<string, (props: any) => unknown>, Inside & Readonly<AnySlots>>
  __ovsFill<Names>(): SlotsCall<Slots, Inside & Required<Pick<Slots, Names & keyof Slots>>>
}

type AnySlots = Record<string, (props?: any) => Vue.VNode[]>

export interface DefineSlots {
  /** Declares the view's slots, with what to show for those that the caller leaves out. */
  <Slots extends Record<string, (props: any) => unknown>>(fallbacks: Slots): SlotsCall<Slots>
  /** Declares the view's slots. */
  <Slots extends object = Record<string, (props?: any) => Vue.VNode[]>>(fallbacks?: Partial<Slots>): SlotsCall<Slots>
}

export interface DefineExpose {
  /** Says what a `ref` to the view can reach. */
  <Exposed extends object = {}>(exposed?: Exposed): { __ovsValue: void; __ovsExposed: Vue.ShallowUnwrapRef<Exposed> }
}

interface AddStyle {
  /** Adds CSS. Assigned to a variable, it is a CSS module. */
  (css: string, options?: { scoped?: boolean }): Readonly<Record<string, string>>
}

export interface DefineStyle extends AddStyle, Record<'scss' | 'sass' | 'less' | 'stylus' | 'postcss', AddStyle> {}

// The other aliases stay private, for the reason that contract.d.ts gives.
export {}
