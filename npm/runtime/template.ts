// Two habits of templates that JavaScript has no syntax for. `ovs-migrate` writes them where it must keep a meaning.
import { renderList, type VNode } from 'vue'
import { showsSomething } from './component.js'
import { fragment } from './vnodes.js'

/** The aliases that `v-for` has for each kind of source. */
export type Turn<Source> = Source extends number
  ? [value: number, index: number]
  : Source extends Iterable<infer Item>
    ? [value: Item, index: number]
    : Source extends object
      ? [value: Source[keyof Source], key: keyof Source & string, index: number]
      : never

/**
 * The turns of `v-for` over an iterable, a number, an object or nothing.
 *
 *     for (const [value, key, index] of vFor(source)) li { value }
 */
export function vFor<Item>(source: readonly Item[] | null | undefined): [value: Item, index: number][]
export function vFor<Source>(source: Source): 0 extends 1 & Source ? [any, any, number][] : Turn<Source>[]
export function vFor(source: unknown): unknown[] {
  return renderList(source, (...turn: unknown[]) => turn.slice(0, 3) as never)
}

/**
 * What a slot gave, or `undefined` if that shows nothing, which is when `<slot>` shows its fallback.
 *
 *     slotContent(slots.row?.({ item })) ?? td { item.name }
 */
export function slotContent(given: unknown): VNode | undefined {
  if (!Array.isArray(given) || !showsSomething(given)) return undefined
  // The key, in the form of the compiler's own, keeps it from sharing DOM or state with a fallback that is a fragment.
  return fragment(given, ':0')
}
