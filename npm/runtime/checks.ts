// Checks that only development output calls.
import { isVNode, unref, warn } from 'vue'
import { isComponent } from './children.js'

/** Warns if a call that stands alone in setup returned something that was meant to be shown. */
export function dropped(result: unknown, callText: string): void {
  if (typeof result === 'string' || [result].flat().some(isVNode)) {
    warn(
      `The result of ${callText} is not shown: the call stands before the first element, so it is part of setup. ` +
        'Put it in an element or in Fragment { } to show it, or write void before it to drop it.',
    )
  }
}

function needsCallOrAwait(value: unknown): boolean {
  return value instanceof Promise || (typeof value === 'function' && !isComponent(value))
}

/** Passes on a value that a body shows, and warns if it is a function or a promise. */
export function shown<T>(value: T): T {
  if ([unref(value)].flat().some(needsCallOrAwait)) {
    warn('A body shows a function or promise as text. Call it, or await it in setup.')
  }
  return value
}
