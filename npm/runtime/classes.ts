// The last atom wins in a `class` too: in an array, beside a spread, and where a caller's class falls through.
//
//   class = [a, b]                normalizeClass(classes([a, b]))
//   view Chip() { span(class) }   self => inherit(span, self)
//
// Vue joins classes as strings, and `top_bar` looks like `top_0`. So here a class is an atom only if the page has
// met it in a compiled value. Any other is never dropped, and drops nothing.
import { cloneVNode, normalizeClass, type ComponentPublicInstance, type Slot, type VNode } from 'vue'
import { CACHE_LIMIT, isNote, knownAtoms, lastWins, RAISED, slotOf } from './merge.js'
import type { Props } from './vnodes.js'

/** Takes note of the atoms in a value, so that they are known once they are part of a string. */
export function remember<T>(value: T): T {
  if (Array.isArray(value)) value.forEach(remember)
  else if (typeof value === 'object')
    for (const name in value) {
      const note = value[name]
      if (isNote(note)) knownAtoms.set(name, note)
    }
  return value
}

const cache = /* @__PURE__ */ new Map<string, string>()
/** How many atoms were known when the cached results were made. */
let knownCount = 0

const namesIn = (text: string): string[] => text.match(/\S+/g) ?? []

/** What is left of `own` when `later` follows it. */
function withoutOverridden(own: string, later = ''): string {
  if (knownAtoms.size === 0) return own
  if (cache.size >= CACHE_LIMIT || knownCount !== knownAtoms.size) cache.clear()
  knownCount = knownAtoms.size

  const key = later ? `${own}\0${later}` : own
  let left = cache.get(key)
  if (left === undefined) {
    const notes = new Map<string, string>()
    const all = namesIn(`${own} ${later}`).map(name => {
      const note = knownAtoms.get(name.endsWith(RAISED) ? name.slice(0, -1) : name)
      if (note) notes.set(slotOf(name), note)
      return { name, slot: note ? slotOf(name) : '' }
    })
    const given = namesIn(later)
    const kept = lastWins(all, notes).filter(({ name }) => !given.includes(name))
    // Without atoms, the text stays as Vue would have it.
    left = notes.size > 0 ? kept.map(({ name }) => name).join(' ') : own
    cache.set(key, left)
  }
  return left
}

/** The value of a `class` that may hold atoms. */
export function classes(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const names = normalizeClass(remember(value))
  return Array.isArray(value) ? withoutOverridden(names) : names
}

/** For the result of `mergeProps`, which has joined the classes of its parts. */
export function joinedClasses(props: Props): Props {
  if (props.class) props.class = withoutOverridden(props.class as string)
  return props
}

/** Takes from a view's root the atoms that its caller overrides. Vue then adds the caller's classes. */
export function inherit(root: VNode, view: ComponentPublicInstance): VNode {
  const { attrs, type } = view.$
  if (!attrs.class || (type as { inheritAttrs?: boolean }).inheritAttrs === false) return root

  // These two hand attributes on to an element that they render later.
  const children = root.children as { default?: Slot; $stable?: unknown } | null
  if ((root.type as { displayName?: string }).displayName === 'Transition' && children?.default) {
    const slot = children.default
    // Without its flag, Vue takes the new slot even if the old one was stable.
    const { _, ...slots } = children as Props
    const inheriting = (...slotProps: unknown[]) => slot(...slotProps).map(inner => inherit(inner, view))
    root = Object.assign(cloneVNode(root), { children: { ...slots, default: inheriting } })
  } else if (typeof children?.$stable === 'function') {
    const renderScope = children.$stable
    const $stable = (state: unknown) => inherit(renderScope(state), view)
    return Object.assign(cloneVNode(root), { children: { $stable } })
  }

  const own = root.props?.class
  const left = own ? withoutOverridden(own, normalizeClass(attrs.class)) : own
  // The vnode may be cached, and its props shared.
  return left === own ? root : Object.assign(cloneVNode(root), { props: { ...root.props, class: left } })
}
