// What an element may be given. Part of checks.d.ts; not public API.
import type * as Vue from 'vue'

/** Takes any value as `any` does, but gives the parameters of a function that is passed a type. */
export type Anything = ((...args: any[]) => any) | {} | null | undefined

export type AnyProps = Record<string, ((...args: any[]) => any) | {} | null | undefined>

export type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail> & string>}` : Name

type Tags = Vue.IntrinsicElementAttributes

type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Tag] : Element

/** A text control has no children, so its events can only come from itself. */
type Targets<Tag> = Tag extends 'input' | 'textarea' | 'select'
  ? { readonly currentTarget: ElementOf<Tag>, readonly target: ElementOf<Tag> }
  : { readonly currentTarget: ElementOf<Tag> }

type Attributes<Tag extends keyof Tags> = {
  [Name in keyof Tags[Tag]]: (Name extends keyof Vue.Events ? ((event: Vue.Events[Name] & Targets<Tag>) => void) | undefined : Tags[Tag][Name]) | null
}

interface Unlisted {
  [name: `${string}-${string}`]: unknown
  [name: `${string}:${string}`]: unknown
}

interface Common extends Vue.VNodeProps, Unlisted {
  [listener: `on${string}${'Capture' | 'Once' | 'Passive'}`]: ((event: any) => void) | null | undefined
}

type Native<Props> = (props: Props, body?: unknown) => Vue.VNode

/** Vue has no types for MathML. */
export type NativeTags = { [Tag in keyof Tags]: Native<Attributes<Tag> & Common> } & Record<string, Native<AnyProps>>

type KeysOf<Union> = Union extends unknown ? keyof Union : never

interface Universal extends Vue.HTMLAttributes, Vue.VNodeProps {
  children?: unknown
  $slots?: Record<string, ((props: any) => unknown) | undefined>
}

/** Which element a component's root is, its type does not say, so any element's attributes may fall through. */
type FallsThrough<Name> = Name extends keyof Universal | `data-${string}` | `aria-${string}` | `on${string}${'Capture' | 'Once' | 'Passive'}`
  ? Camel<Name>
  : Name extends KeysOf<Tags[keyof Tags]> ? Camel<Name> : never

type Extra<Props, Names extends string> = {
  [Name in Names as Camel<Name> extends KeysOf<Props> ? never : FallsThrough<Name> & string]?:
  Name extends keyof Universal ? Universal[Name] | null : Anything
}

/** A component's own props, and those of the given `Names` that fall through. */
export type Given<Props, Names extends string> = unknown extends Props ? AnyProps : Props & Extra<Props, Names> & Unlisted

type Declared<Instance> = Instance extends { $slots: infer Slots } ? Slots
  // A generic `.vue` component is a function to vue-tsc.
  : '__ctx' extends keyof Instance ? NonNullable<Instance['__ctx']> extends { slots: infer Slots } ? Slots : {}
    : {}

type Known<Slots> = [keyof Slots] extends [never] ? any
  : 'default' extends keyof Slots ? Slots : Slots & { default?(): unknown }

export type SlotsOf<Instance> = unknown extends Instance ? any : Known<Declared<Instance>>
