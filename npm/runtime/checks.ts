// Checks that only development output calls.
import { getCurrentInstance, isRef, isVNode, unref, warn } from 'vue'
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

type Listener = (value: unknown) => void

/** Wraps the listener of a model whose target can keep a value only if it is a ref, and warns if it is none. */
export function checkModel(listener: Listener, target: () => unknown, targetText: string): Listener {
  // Outside a render, Vue's `warn` would not find the app's handler.
  const instance = getCurrentInstance()
  return value => {
    if (!isRef(target())) {
      const message =
        `The model cannot write to ${targetText}: it is no ref, and a constant or a copy, as a loop variable or a ` +
        'slot parameter is. Bind a ref, or a member such as row.name or names[index].'
      const handler = instance?.appContext.config.warnHandler
      if (handler) handler(message, instance.proxy, '')
      else warn(message)
    }
    listener(value)
  }
}
