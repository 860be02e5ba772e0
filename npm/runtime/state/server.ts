// A body with state on a server. Vue waits for `onServerPrefetch` before it renders, but a state call registers its
// hook during the render. So the body runs early. If it asks for nothing, that run is the render.
import { withCtx } from 'vue'
import { type Hook, hooksOf, type Instance, setHooks } from './instance.js'
import type { Store } from './store.js'

/** Called last in the setup of `instance`. Returns its render function. */
export function renderOnServer<T>(instance: Instance, store: Store, render: () => T): () => T {
  let result: T | undefined

  function runEarly(): void {
    try {
      result = withCtx(render, instance)()
    } catch {
      // Perhaps for want of the data. If not, the real render throws again, and Vue reports that.
      result = undefined
    }
  }

  /** With the data, the body may reach more state calls, which may ask for more. */
  async function prefetch(hooks: Hook[]): Promise<void> {
    while (hooks.length > 0) {
      await Promise.allSettled(hooks.splice(0).map(hook => hook()))
      runEarly()
      hooks = store.prefetches ?? []
    }
  }

  const hooksOfSetup = hooksOf(instance, 'serverPrefetch')
  if (hooksOfSetup) {
    setHooks(instance, 'serverPrefetch', [() => prefetch(hooksOfSetup)])
  } else {
    store.isPastSetup = false
    runEarly()
    store.isPastSetup = true
    if (store.prefetches) {
      // Vue will see the hook, and start a new count for `useId`. In a browser it sees none.
      const ids = instance.ids.slice() as Instance['ids']
      const restoreIdsAndPrefetch = () => {
        instance.ids = ids
        return prefetch(store.prefetches!)
      }
      setHooks(instance, 'serverPrefetch', [restoreIdsAndPrefetch])
    }
  }

  return () => result ?? render()
}
