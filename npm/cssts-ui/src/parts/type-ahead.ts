import type { Option } from '../types'

// This takes "o" for "ö" and "ø", and "ss" for "ß".
const collator = /* @__PURE__ */ new Intl.Collator('en', { sensitivity: 'base' })

function startsAlike(label: string, typed: string): boolean {
  // U+FFFF sorts after every letter.
  return collator.compare(label, typed) >= 0 && collator.compare(label, `${typed}\uffff`) < 0
}

/** The first option whose label starts with `typed`, which is in lower case. An accent counts only if it is typed. */
export function findTyped<T extends Option>(options: readonly T[], typed: string): T | undefined {
  const isPlain = /^[ -~]*$/.test(typed)
  const exact = isPlain ? undefined : options.find(({ label }) => label.normalize().toLowerCase().startsWith(typed))
  return exact ?? options.find(({ label }) => startsAlike(label, typed))
}
