// The warnings of development output.
import { isVNode, unref, warn } from 'vue'
import { isComponent } from './children.js'

/** Checks the result of a call that stands alone in setup. */
export function dropped(value: unknown, call: string): void {
  if (typeof value === 'string' || [value].flat().some(isVNode)) {
    warn(
      `The result of ${call} is not shown: the call stands before the first element, so it is part of setup. ` +
        'Put it in an element or in Fragment { } to show it, or write void before it to drop it.',
    )
  }
}

const isUnfinished = (value: unknown) =>
  value instanceof Promise || (typeof value === 'function' && !isComponent(value as never))

/** Checks a value that a body shows. */
export function shown<T>(value: T): T {
  if ([unref(value)].flat().some(isUnfinished))
    warn('A body shows a function or promise as text. Call it, or await it in setup.')
  return value
}
