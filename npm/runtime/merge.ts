// Last-wins merging of `css { }` values, with no table of CSS properties.
//
// An atom's class is `slot_value`, where the slot is the prefix, the variants and the property. In a
// compiled value each class has a note, `_|scope|shorthands|longhands`, that names the related slots.
// A class in a string has no note, so it counts as an atom only where a note names its slot. That is
// what keeps `card_title` and `card_body` from displacing each other.
import { unref } from 'vue'

/** The value of a `css { }` block: an object keyed by class name, as Vue's `class` takes it. */
export type Style = Record<string, string | true>

/** The slots whose properties overlap with that of one slot. */
interface RelatedSlots {
  shorthands: string[]
  longhands: string[]
}

/** The notes that have been parsed, by slot. */
const relatedBySlot = /* @__PURE__ */ new Map<string, RelatedSlots>()

/** Results by their input, as most renders merge what the last one did. */
const cache = /* @__PURE__ */ new Map<string, Style>()
/** Class names can come from data, so without a limit the cache could grow for ever. */
const CACHE_LIMIT = 1000

/**
 * Merges `css { }` values, class strings, `{ name: condition }` objects, refs and arrays of them.
 * The later atom wins for each property and variant, and a shorthand drops its earlier longhands.
 */
export function merge(...styles: unknown[]): Style {
  let cacheKey = ''
  forEachClass(styles, (name, note) => {
    // A class merges differently with a note and without one.
    cacheKey += name + (note ? '\n' : ' ')
  })
  let merged = cache.get(cacheKey)
  if (!merged) {
    if (cache.size >= CACHE_LIMIT) cache.clear()
    // An engine copies a spread object faster than one that was filled key by key.
    merged = { ...dropOverridden(styles) }
    cache.set(cacheKey, merged)
  }
  return { ...merged }
}

function forEachClass(style: unknown, visit: (name: string, note?: string) => void): void {
  style = unref(style)
  if (typeof style === 'string') {
    for (const name of style.match(/\S+/g) ?? []) visit(name)
  } else if (Array.isArray(style)) {
    for (const inner of style) forEachClass(inner, visit)
  } else {
    for (const name in style as object) {
      const value = (style as Record<string, unknown>)[name]
      if (typeof value === 'string' && value.startsWith('_|')) visit(name, value)
      else if (unref(value)) forEachClass(name, visit)
    }
  }
}

function parseNote(note: string, slot: string): RelatedSlots {
  const [, scope, shorthands, longhands] = note.split('|')
  // In the note of `padding`, `padding-top` is written `-top`.
  const toSlot = (property: string) => `${property.startsWith('-') ? slot.slice(0, -1) : scope}${property}_`
  const toSlots = (properties?: string) => (properties ? properties.split(' ').map(toSlot) : [])
  return { shorthands: toSlots(shorthands), longhands: toSlots(longhands) }
}

function dropOverridden(styles: unknown[]): Style {
  const classes: { name: string; slot: string }[] = []
  const notes = new Map<string, string>()

  forEachClass(styles, (name, note) => {
    const slot = name.slice(0, name.lastIndexOf('_') + 1)
    classes.push({ name, slot })
    if (!note || !slot) return
    notes.set(slot, note)
    if (!relatedBySlot.has(slot)) relatedBySlot.set(slot, parseNote(note, slot))
  })

  // From the last class to the first, so that each one meets all that could override it.
  const laterSlots = new Set<string>()
  const overriddenSlots = new Set<string>()
  const kept = classes.reverse().filter(({ slot }) => {
    let isOverridden = overriddenSlots.has(slot)
    laterSlots.add(slot)
    if (notes.has(slot)) {
      const { shorthands, longhands } = relatedBySlot.get(slot)!
      isOverridden ||= shorthands.some(shorthand => laterSlots.has(shorthand))
      overriddenSlots.add(slot)
      for (const longhand of longhands) overriddenSlots.add(longhand)
    }
    return !isOverridden
  })

  const merged: Style = {}
  for (const { name, slot } of kept.reverse()) merged[name] = notes.get(slot) ?? true
  return merged
}

/** A copy of `style` in which `atom` has taken the place of whatever set the same property. */
export function replace(style: unknown, atom: unknown): Style {
  return merge(style, atom)
}
