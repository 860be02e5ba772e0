// Last-wins merging of `css { }` values, with no table of CSS properties.
//
// An atom's class is `slot_value`, where the slot is the prefix, the variants and the property. In a
// compiled value each class has a note, `_|scope|shorthands|longhands`, that names the related slots.
// A class in a string has no note, so it counts as an atom only where a note names its slot. That is
// what keeps `card_title` and `card_body` from displacing each other.
import { unref } from 'vue'

/** The value of a `css { }` block: an object keyed by class name, as Vue's `class` takes it. */
export type Style = Record<string, string | true>

/** The notes already read, by slot: the slots of the shorthands, then of the longhands. */
const relatives = /* @__PURE__ */ new Map<string, string[][]>()

/** Results by their input, as most renders merge what the last one did. */
const results = /* @__PURE__ */ new Map<string, Style>()

/**
 * Merges `css { }` values, class strings, `{ name: condition }` objects, refs and arrays of them.
 * The later atom wins for each property and variant, and a shorthand drops its earlier longhands.
 */
export function merge(...styles: unknown[]): Style {
  let key = ''
  eachClass(styles, (name, note) => (key += name + (note ? '\n' : ' ')))
  let merged = results.get(key)
  if (!merged) {
    // Class names can come from data, so there may be no end to them.
    if (results.size > 999) results.clear()
    results.set(key, (merged = { ...resolve(styles) }))
  }
  return { ...merged }
}

function eachClass(style: unknown, add: (name: string, note?: string) => void): void {
  style = unref(style)
  if (typeof style === 'string') {
    for (const name of style.match(/\S+/g) ?? []) add(name)
  } else if (Array.isArray(style)) {
    for (const inner of style) eachClass(inner, add)
  } else {
    for (const name in style as object) {
      const value = (style as Record<string, unknown>)[name]
      if (typeof value === 'string' && value.startsWith('_|')) add(name, value)
      else if (unref(value)) eachClass(name, add)
    }
  }
}

function resolve(styles: unknown[]): Style {
  const found: [name: string, slot: string][] = []
  const notes = new Map<string, string>()

  eachClass(styles, (name, note) => {
    const slot = name.slice(0, name.lastIndexOf('_') + 1)
    found.push([name, slot])
    if (!note || !slot) return
    notes.set(slot, note)
    if (relatives.has(slot)) return
    const [, scope, ...lists] = note.split('|')
    // Beside `padding`, `padding-top` is written `-top`.
    const toSlot = (other: string) => `${other[0] === '-' ? slot.slice(0, -1) : scope}${other}_`
    relatives.set(
      slot,
      lists.map(list => (list ? list.split(' ').map(toSlot) : [])),
    )
  })

  // From the last class to the first, so that each one meets all that could override it.
  const later = new Set<string>()
  const taken = new Set<string>()
  const kept = found.reverse().filter(([, slot]) => {
    let overridden = taken.has(slot)
    later.add(slot)
    if (notes.has(slot)) {
      const [shorthands, longhands] = relatives.get(slot)!
      overridden ||= !!shorthands?.some(other => later.has(other))
      taken.add(slot)
      longhands?.forEach(other => taken.add(other))
    }
    return !overridden
  })

  const merged: Style = {}
  for (const [name, slot] of kept.reverse()) merged[name] = notes.get(slot) ?? true
  return merged
}

/** A copy of `style` in which `atom` has taken the place of whatever set the same property. */
export function replace(style: unknown, atom: unknown): Style {
  return merge(style, atom)
}
