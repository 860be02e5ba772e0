// Checks of state that only development output calls. They find what the compiler cannot see.
import {
  getCurrentInstance,
  isProxy,
  isRef,
  queuePostFlushCb,
  warn,
  type ComponentInternalInstance,
  type VNode,
} from 'vue'
import { hasOwnKey } from '../vnodes.js'

/** The user's key, also where the compiler has joined its site to it. */
function userKeyOf(vnode: VNode): unknown {
  return hasOwnKey(vnode) ? vnode.key : /["=].*/s.exec(String(vnode.key))?.[0]
}

const lastKeys = /* @__PURE__ */ new WeakMap<object, unknown>()
let hasWarnedOfKey = false

/** Warns if state that follows its position is shown with another key than in the last render. */
export function keyChecked<T extends VNode | VNode[]>(state: object, shown: T): T {
  const key = ([shown].flat() as VNode[]).map(userKeyOf).find(found => found != null)
  const lastKey = lastKeys.get(state)
  lastKeys.set(state, key)
  if (key != null && lastKey != null && key !== lastKey && !hasWarnedOfKey) {
    // One move shifts many items.
    hasWarnedOfKey = true
    queuePostFlushCb(() => (hasWarnedOfKey = false))
    warn(
      'State in a body stayed in its place while its item moved: it cannot follow a key that comes from a spread ' +
        'or a helper. Write `key = …` on the element, or put the item in `Fragment(key = …) { }` with its state.',
    )
  }
  return shown
}

/** The refs that hold a value of their own, in a result or in its fields. A computed or a `toRef` holds none. */
function refsIn(result: unknown): object[] {
  if (typeof result !== 'object' || result === null || isProxy(result)) return []
  const fields = Object.values(Object.getOwnPropertyDescriptors(result)).map(field => field.value)
  return (isRef(result) ? [result] : fields).filter(value => isRef(value) && '_rawValue' in value)
}

/** What one call in a body has returned to one instance. */
interface CallHistory {
  seen: WeakSet<object>
  /** It has returned a ref twice, and so looks its refs up. Or it has had its warning. */
  isSettled: boolean
  /** The flushes in which it has run. */
  flushes: number
  isInFlush: boolean
}

const histories = /* @__PURE__ */ new WeakMap<object, Map<string, CallHistory>>()

function historyOf(instance: object, callText: string): CallHistory {
  if (!histories.has(instance)) histories.set(instance, new Map())
  const byCall = histories.get(instance)!
  if (!byCall.has(callText))
    byCall.set(callText, { seen: new WeakSet(), isSettled: false, flushes: 0, isInFlush: false })
  return byCall.get(callText)!
}

/** Passes on the result of a plain call in a body, and warns if a second render gets none but new refs from it. */
export function stateChecked<T>(result: T, callText: string): T {
  const instance = getCurrentInstance()
  const refs = refsIn(result)
  if (!instance || refs.length === 0) return result
  const history = historyOf(instance, callText)
  history.isSettled ||= refs.some(ref => history.seen.has(ref))
  for (const ref of refs) history.seen.add(ref)
  if (history.isInFlush || history.isSettled) return result

  // A loop has to finish first: its first item may be new, and the others known.
  history.isInFlush = true
  queuePostFlushCb(() => {
    history.isInFlush = false
    if (history.isSettled || ++history.flushes < 2) return
    history.isSettled = true
    warnFor(
      instance,
      `${callText} has returned new refs on each render, so what is written to them is lost. ` +
        'If it makes state, give it a name that starts with `use`, or call it in setup.',
    )
  })
  return result
}

/** After a render, Vue's `warn` no longer knows the app, and would pass by its handler. */
function warnFor(instance: ComponentInternalInstance, message: string): void {
  const { warnHandler } = instance.appContext.config
  if (warnHandler) warnHandler(message, instance.proxy, '')
  else warn(message)
}
