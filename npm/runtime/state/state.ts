// State calls in the body of a view or an element. Each runs once, and later renders get the same result.
//
//   const n = ref(0)      const n = state('1', () => ref(0))
import { getCurrentInstance, onScopeDispose } from 'vue'
import { isOnServer } from '../on-server.js'
import { type Context, contextOf, setContext } from './context.js'
import { type Instance, prepareAfterPatch } from './instance.js'
import { HOST_PHASES, KEEP_ALIVE_PHASES } from './lifecycle.js'
import { renderOnServer } from './server.js'
import { type State, Store } from './store.js'

type Body<T> = (self: unknown, cache: unknown[]) => T

export interface ComponentState extends State {
  /** Makes the render function. Called last in setup. */
  start<T>(body: Body<T>): () => T
}

const PHASES = /* @__PURE__ */ HOST_PHASES.concat(KEEP_ALIVE_PHASES)

/** Called first in the setup of a component whose body has state calls. */
export function useState(): ComponentState {
  const instance = getCurrentInstance() as Instance
  const onServer = isOnServer(instance)
  const store = new Store(instance, onServer ? undefined : instance, PHASES)
  let contextOfSetup: Context | undefined
  prepareAfterPatch(instance)

  const state = store.state as ComponentState
  state.start = body => {
    const runBody = () => body(instance.proxy, instance.renderCache)
    const render = () => {
      const root = store.render(runBody)
      if (store.contextCells || contextOfSetup) {
        contextOfSetup ??= contextOf(instance)
        setContext(instance, contextOfSetup, store.contextCells ?? [])
      }
      return root
    }
    return onServer ? renderOnServer(instance, store, render) : render
  }
  return state
}

/** `setTimeout` or `setInterval` as a state call: it is cleared with its cell, and a server never starts it. */
export function timer(start: () => number): number | undefined {
  if (isOnServer(getCurrentInstance() as Instance)) return undefined
  const id = start()
  onScopeDispose(() => clearTimeout(id))
  return id
}
