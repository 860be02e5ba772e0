// Whether a value of one render is as good as that of the last. A body builds its arrays and objects anew each time.
import { isProxy, isRef } from 'vue'

type Fields = Record<PropertyKey, unknown>

/** Nothing in it can change unseen: it is a primitive or a function, or Vue tracks what is read from it. */
export function isTransparent(value: unknown): boolean {
  return typeof value !== 'object' || value === null || isProxy(value) || isRef(value)
}

/** A shallow copy of an array or a plain object that is not reactive. Other values have none. */
export function copyOf(value: unknown): Fields | undefined {
  if (isTransparent(value)) return undefined
  if (Array.isArray(value)) return value.slice() as unknown as Fields
  return Object.getPrototypeOf(value) === Object.prototype ? { ...(value as Fields) } : undefined
}

/** Whether two copies have the same items in the same order, all of which pass `isComparable`. */
export function haveSameItems(old: Fields, next: Fields, isComparable: (item: unknown) => boolean): boolean {
  if (Array.isArray(old) !== Array.isArray(next)) return false
  const oldKeys = Reflect.ownKeys(old)
  const nextKeys = Reflect.ownKeys(next)
  return (
    oldKeys.length === nextKeys.length &&
    nextKeys.every((key, index) => key === oldKeys[index] && Object.is(old[key], next[key]) && isComparable(next[key]))
  )
}

/** A value, with its items as they were when it was seen. */
export interface Snapshot {
  value: unknown
  copy: Fields | undefined
}

export function snapshotOf(value: unknown): Snapshot {
  return { value, copy: copyOf(value) }
}

export function isUnchanged(old: Snapshot, next: Snapshot): boolean {
  const isSameValue = Object.is(old.value, next.value)
  if (!old.copy || !next.copy) return isSameValue
  // A new array of the same raw objects may well have been made because one of them changed.
  return haveSameItems(old.copy, next.copy, item => isSameValue || isTransparent(item))
}

const lastCopies = /* @__PURE__ */ new WeakMap<object, Fields>()

/** A stand-in for `value` that stays the same, by `===`, for as long as nothing that can be read from it changes. */
export function fingerprint(value: unknown): unknown {
  if (isTransparent(value)) return value
  const fields = value as Fields
  const last = lastCopies.get(fields)
  if (last && isStillFlatCopy(last, fields)) return last
  const copy = copyOf(fields)
  if (!copy) return {}
  lastCopies.set(fields, copy)
  return copy
}

/** This runs for each row of a list in each render, so it allocates nothing. */
function isStillFlatCopy(copy: Fields, original: Fields): boolean {
  let missing = 0
  for (const key in original) {
    if (copy[key] !== original[key] || !isTransparent(original[key])) return false
    missing--
  }
  for (const _ in copy) missing++
  return missing === 0
}
