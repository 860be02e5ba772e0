// What an element may be given. Part of checks.d.ts; not public API.
import type * as Vue from 'vue'
import type { AnyProps, Anything } from './contract.js'

export type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail> & string>}`
  : Name

type Tags = Vue.IntrinsicElementAttributes

export type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : Tag extends `${string}-${string}`
      ? HTMLElement
      : Element

/** A text control has no children, so its events can only come from itself. */
type Targets<Tag> = Tag extends 'input' | 'textarea' | 'select'
  ? { readonly currentTarget: ElementOf<Tag>; readonly target: ElementOf<Tag> }
  : { readonly currentTarget: ElementOf<Tag> }

type Attributes<Tag extends keyof Tags> = {
  [Name in keyof Tags[Tag]]:
    | (Name extends keyof Vue.Events ? ((event: Vue.Events[Name] & Targets<Tag>) => void) | undefined : Tags[Tag][Name])
    | null
}

interface Hyphenated {
  [name: `${string}-${string}`]: unknown
}

type Maybe<Members> = { [Name in keyof Members]?: Members[Name] | null | undefined }

// Templates let unknown attributes pass, so Vue's types lack some that are standard.
type MissingEverywhere = Maybe<{
  autofocus: boolean | 'true' | 'false'
  nonce: string
  popover: '' | 'auto' | 'manual' | 'hint'
  scrollLeft: number
  scrollTop: number
  slot: string
  writingsuggestions: boolean | 'true' | 'false'
  onBeforematch: (event: Event) => void
  onCommand: (event: Event & { readonly command: string; readonly source: Element | null }) => void
  onSelectionchange: (event: Event) => void
  onSelectstart: (event: Event) => void
}>

type Invoker = { popovertarget: string; popovertargetaction: 'toggle' | 'show' | 'hide' }
type Fetched = { blocking: 'render'; fetchpriority: 'high' | 'low' | 'auto' }
type Media = { currentTime: number; playbackRate: number; srcObject: MediaProvider; volume: number }

interface Missing {
  audio: Media
  button: Invoker & { command: string; commandfor: string }
  form: { rel: string }
  img: { ismap: boolean }
  input: Invoker & {
    defaultChecked: boolean
    defaultValue: string | number
    dirname: string
    webkitdirectory: boolean
    onSearch: (event: Event) => void
  }
  link: Fetched & { disabled: boolean; imagesizes: string; imagesrcset: string }
  meta: { media: string }
  option: { defaultSelected: boolean }
  script: Fetched
  source: { height: number | string; width: number | string }
  template: { shadowrootmode: 'open' | 'closed' }
  textarea: { defaultValue: string | number }
  video: Media
}

interface Common extends Vue.VNodeProps, MissingEverywhere, Hyphenated {
  [name: `${string}:${string}`]: unknown
  [listener: `on${string}${'Capture' | 'Once' | 'Passive'}`]: ((event: any) => void) | null | undefined
}

type Native<Props> = (props: Props, body?: unknown) => Vue.VNode

/** Vue has no types for MathML. */
export type NativeTags = Record<string, Native<AnyProps>> & {
  [Tag in keyof Tags]: Native<Attributes<Tag> & Common & (Tag extends keyof Missing ? Maybe<Missing[Tag]> : unknown)>
}

type KeysOf<Union> = Union extends unknown ? keyof Union : never

type AnySlots = Record<string, ((props: any) => unknown) | undefined>

interface Universal extends Vue.HTMLAttributes, Vue.VNodeProps {
  children?: unknown
}

/**
 * Which element a component's root is, its type does not say, so any element's attributes may fall through.
 * So may a name in quotes, which comes with a `?` before it.
 */
type FallsThrough<Name> = Name extends
  keyof Universal | `data-${string}` | `aria-${string}` | `on${string}${'Capture' | 'Once' | 'Passive'}`
  ? Name
  : Name extends `?${infer Quoted}`
    ? Quoted
    : Name extends KeysOf<Tags[keyof Tags] | Missing[keyof Missing] | MissingEverywhere>
      ? Name
      : never

/**
 * These types only guide an editor and a listener's parameter: the root is any element, and the component may emit
 * the event itself, or give an `aria-` attribute another meaning.
 */
type FallingThrough<Name> = Name extends keyof Vue.Events
  ? ((event: Vue.Events[Name] & { readonly target: any; readonly currentTarget: any }) => void) | Function
  : Name extends `aria-${string}` & keyof Universal
    ? Universal[Name] | {}
    : Name extends keyof Universal
      ? Universal[Name]
      : Anything

type Extra<Props, Names extends string> = {
  [Name in FallsThrough<Names> as Camel<Name> extends KeysOf<Props> ? never : Camel<Name> & string]?:
    FallingThrough<Name> | null | undefined
}

/** A component's own props, and those of the given `Names` that fall through. */
export type Given<Props, Names extends string> = unknown extends Props
  ? AnyProps
  : Props & Extra<Props, Names> & Hyphenated

type Declared<Instance> = Instance extends { $slots: infer Slots }
  ? Slots
  : // A generic `.vue` component is a function to vue-tsc.
    '__ctx' extends keyof Instance
    ? NonNullable<Instance['__ctx']> extends { slots: infer Slots }
      ? Slots
      : {}
    : {}

type Known<Slots> = [keyof Slots] extends [never]
  ? any
  : 'default' extends keyof Slots
    ? Slots
    : Slots & { default?(): unknown }

export type SlotsOf<Instance> = unknown extends Instance ? any : Known<Declared<Instance>>

/** What `$slots = ` takes. Its names may be computed, so it takes unknown ones too. */
export type SlotFunctions<Slots> = unknown extends Slots
  ? AnySlots
  : AnySlots & {
      [Name in keyof Slots]?: NonNullable<Slots[Name]> extends (props: infer Props) => unknown
        ? ((props: Props) => unknown) | undefined
        : unknown
    }
