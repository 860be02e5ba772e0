// The types that declarations emitted by ovs-tsc refer to.
import type { ComponentPublicInstance, PublicProps } from 'vue'

/** What a `ref` to a view holds, apart from the members that the view exposes. */
export interface ViewInstance<Props = {}, Slots = {}> extends Omit<ComponentPublicInstance, '$props' | '$slots'> {
  $props: Props & PublicProps
  $slots: { [Name in keyof Slots]: Slots[Name] }
}

/** A view. Its events and models are among its props, as `onSave` and `onUpdate:open`. */
export type View<Props = {}, Slots = {}, Exposed = unknown> = new (props: Props & PublicProps) => ViewInstance<Props, Slots> & Exposed
