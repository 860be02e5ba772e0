// Last-wins merging of `css { }` values, with no table of CSS properties.
//
// An atom's class is `slot_value`, where the slot is the prefix, the variants and the property. In a
// compiled value each class has a note, `_|scope|shorthands|longhands|rivals`, that names the related slots.
// A class in a string has no note, so it counts as an atom only where a note names its slot. That is
// what keeps `card_title` and `card_body` from displacing each other.
import { unref } from 'vue'

/** The value of a `css { }` block: an object keyed by class name, as Vue's `class` takes it. */
export type Style = Record<string, string | true>

/** The slots whose properties overlap with that of one slot. */
interface RelatedSlots {
  shorthands: string[]
  longhands: string[]
  /** They overlap it in part, and their rules stand later in the style sheet. */
  rivals: string[]
}

/** A class. One that is surely no atom has the empty slot. */
export interface Class {
  name: string
  slot: string
}

/** Ends an atom's second class, whose rule stands after those of its rivals. */
export const RAISED = '^'

/** The note of each atom that the page has met in a compiled value. There are only as many as the source has. */
export const knownAtoms = /* @__PURE__ */ new Map<string, string>()

export const isNote = (value: unknown): value is string => typeof value === 'string' && value.startsWith('_|')
export const slotOf = (name: string): string => name.slice(0, name.lastIndexOf('_') + 1)

/** The notes that have been parsed, by slot. */
const relatedBySlot = /* @__PURE__ */ new Map<string, RelatedSlots>()

/** Results by their input, as most renders merge what the last one did. */
const cache = /* @__PURE__ */ new Map<string, Style>()
/** Class names can come from data, so without a limit the cache could grow for ever. */
export const CACHE_LIMIT = 1000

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
    merged = { ...mergeAnew(styles) }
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
      if (isNote(value)) visit(name, value)
      else if (unref(value)) forEachClass(name, visit)
    }
  }
}

function mergeAnew(styles: unknown[]): Style {
  const classes: Class[] = []
  const notes = new Map<string, string>()
  forEachClass(styles, (name, note) => {
    const slot = slotOf(name)
    classes.push({ name, slot })
    if (!note || !slot) return
    notes.set(slot, note)
    knownAtoms.set(name, note)
  })
  const merged: Style = {}
  for (const { name, slot } of lastWins(classes, notes)) merged[name] = notes.get(slot) ?? true
  return merged
}

function parseNote(note: string, slot: string): RelatedSlots {
  const [, scope, shorthands, longhands, rivals] = note.split('|')
  // In the note of `padding`, `padding-top` is written `-top`.
  const toSlot = (property: string) => `${property.startsWith('-') ? slot.slice(0, -1) : scope}${property}_`
  const toSlots = (properties?: string) => (properties ? properties.split(' ').map(toSlot) : [])
  return { shorthands: toSlots(shorthands), longhands: toSlots(longhands), rivals: toSlots(rivals) }
}

/** Whether `slot` is under a longhand such as `hover:*_`, which is how the note of `all` names what it resets. */
function isResetByAll(slot: string, longhand: string): boolean {
  const scope = longhand.slice(0, -'*_'.length)
  return slot.startsWith(scope) && /^(?!direction_|unicode-bidi_)[a-z][a-z-]*_$/.test(slot.slice(scope.length))
}

/** The classes that still show. `notes` are by slot. */
export function lastWins(classes: Class[], notes: Map<string, string>): Class[] {
  for (const [slot, note] of notes) if (!relatedBySlot.has(slot)) relatedBySlot.set(slot, parseNote(note, slot))
  const relatedTo = (slot: string) => (notes.has(slot) ? relatedBySlot.get(slot) : undefined)

  // From the last class to the first, so that each one meets all that could override it.
  const laterSlots = new Set<string>()
  const overriddenSlots = new Set<string>()
  const resetScopes: string[] = []
  const kept = classes.reverse().filter(({ name, slot }) => {
    const related = relatedTo(slot)
    if (related && name.endsWith(RAISED)) return false
    let isOverridden = overriddenSlots.has(slot)
    laterSlots.add(slot)
    if (related) {
      isOverridden ||= related.shorthands.some(shorthand => laterSlots.has(shorthand))
      isOverridden ||= resetScopes.some(longhand => isResetByAll(slot, longhand))
      overriddenSlots.add(slot)
      for (const longhand of related.longhands) overriddenSlots.add(longhand)
      if (related.longhands[0]?.endsWith('*_')) resetScopes.push(related.longhands[0])
    }
    return !isOverridden
  })

  // An atom is raised to win over a rival before it, and so is whatever a raised one would then hide.
  const earlierSlots = new Set<string>()
  const hiddenSlots = new Set<string>()
  return kept.reverse().flatMap(it => {
    const { longhands = [], rivals = [] } = relatedTo(it.slot) ?? {}
    earlierSlots.add(it.slot)
    if (!hiddenSlots.has(it.slot) && !rivals.some(rival => earlierSlots.has(rival))) return it
    for (const slot of [...longhands, ...rivals]) hiddenSlots.add(slot)
    return it.name.endsWith(RAISED) ? it : [it, { name: it.name + RAISED, slot: '' }]
  })
}

/** A copy of `style` in which `atom` has taken the place of whatever set the same property. */
export function replace(style: unknown, atom: unknown): Style {
  return merge(style, atom)
}
