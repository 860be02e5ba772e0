// The types that end up in a view's own type. Part of checks.d.ts; not public API.
//
// A library's declarations must work in an app that has only Vue. TypeScript writes an alias out in full
// where it cannot name it, so each type here is a private alias, and is exported through `Inline`.
// Reach them as `Public.ViewOf`: a named import would give the result its own name.
import type * as Vue from 'vue'

/** An alias of this gives no name to `Type`. */
export type Inline<Type> = Type

type Instance<Props, Slots> = Omit<Vue.ComponentPublicInstance, '$props' | '$slots'> & {
  $props: Props & Vue.PublicProps
  $slots: Slots
}

/**
 * Its events and models are among its props, as `onSave` and `onUpdate:open`. Without `defineExpose` an instance shows
 * the props, which is also how Vue's `Component<Props>` knows one.
 */
type View<Props, Slots, Exposed> = new (
  props: Props & Vue.PublicProps,
) => Instance<Props, Slots> & (unknown extends Exposed ? Readonly<Props> : Exposed)
export type ViewOf<Props = {}, Slots = {}, Exposed = unknown> = Inline<View<Props, Slots, Exposed>>

/** Takes any value as `any` does, but gives the parameters of a function that is passed a type. */
export type Anything = Inline<((...args: any[]) => any) | {} | null | undefined>
export type AnyProps = Inline<Record<string, Anything>>

type Relaxed<Props, Names> = Props extends unknown
  ? {} extends Pick<Props, Names & keyof Props>
    ? Props
    : Omit<Props, Names & keyof Props> & Partial<Pick<Props, Names & keyof Props>>
  : never
export type Optional<Props, Names> = Inline<Relaxed<Props, Names>>

type Tightened<Props, Names> = Props extends unknown ? Props & Required<Pick<Props, Names & keyof Props>> : never
export type Needed<Props, Names> = Inline<Tightened<Props, Names>>

export type Untyped<Props> = Inline<{ [Name in keyof Props]: 0 extends 1 & Props[Name] ? Anything : Props[Name] }>

/** What goes with each model: its listener and its modifiers. */
export type BesideModels<Models> = Inline<
  { [Name in keyof Models as `onUpdate:${Name & string}`]?: (value: Models[Name]) => void } & {
    [Name in keyof Models as `${Name extends 'modelValue' ? 'model' : Name & string}Modifiers`]?: Partial<
      Record<string, true>
    >
  }
>

export {}
