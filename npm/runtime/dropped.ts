import { isVNode, warn } from 'vue'

/** In development, checks the result of a call that stands alone in setup. */
export function dropped(value: unknown, call: string): void {
  if (typeof value == 'string' || [value].flat().some(isVNode)) {
    warn(`The result of ${call} is not shown: the call stands before the first element, so it is part of setup. `
      + 'Put it in an element or in Fragment { } to show it, or write void before it to drop it.')
  }
}
