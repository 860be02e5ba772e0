// State in the body of a slot. Tabs, KeepAlive and their like read the vnodes that a slot returns, so no component
// may stand around those. The cells live with the component whose render calls the slot: its host.
//
//   Tabs { const n = ref(0); Pane() }      { default: statefulSlot(site, state => () => [… Pane …]) }
import {
  createVNode,
  getCurrentInstance,
  onServerPrefetch,
  withCtx,
  type Component,
  type ComponentOptions,
  type VNode,
} from 'vue'
import { isOnServer } from '../on-server.js'
import { UNTRACKED } from '../flags.js'
import { fragment, only } from '../vnodes.js'
import { giveContext } from './context.js'
import { activeSubscriber, findInstance, type Instance, onRendered, setHooks } from './instance.js'
import { HOST_PHASES } from './lifecycle.js'
import { scoped } from './scope.js'
import { renderOnServer } from './server.js'
import { type State, Store } from './store.js'

type Slot = (...args: unknown[]) => VNode[]

export interface StatefulSlot extends Slot {
  /** The same children, in a component of their own that holds the state. */
  inScope?: Slot
}

/** The stores of one place in the source, one for each time that a render of the host calls its slot. */
interface SiteStores {
  stores: Store[]
  calls: number
}

interface Caller {
  host: Instance
  /** If not, it is a computed or a hook, and there is no telling when it has stopped showing the slot. */
  isRender: boolean
  sites: Map<object, SiteStores>
}

/** By the effect that calls the slots. */
const callers = /* @__PURE__ */ new WeakMap<object, Caller>()

/** What a state call sees as the current instance: a child of the host, so that `inject` sees what that provides. */
function createStore(host: Instance, onServer: boolean): Store {
  const child: Instance = Object.assign(Object.create(host), { parent: host, refs: {}, ce: undefined, emit() {} })
  // Vue hands `activated` and `deactivated` to the hooks of a child by itself.
  return new Store(child, onServer ? undefined : host, HOST_PHASES)
}

function stopSlotsNotCalled({ sites }: Caller): void {
  for (const site of sites.values()) {
    for (const store of site.stores.splice(site.calls)) store.stopAll()
    site.calls = 0
  }
}

/** `current` is the host, or a component above it that has passed the slot on: `<Provider><slot /></Provider>`. */
function callerOf(current: Instance): Caller {
  const effect = activeSubscriber()
  const known = callers.get(effect ?? current)
  if (known) return known
  const rendering = effect && findInstance(current, instance => instance.effect === effect)
  const caller: Caller = { host: rendering ?? current, isRender: Boolean(rendering), sites: new Map() }
  if (rendering) onRendered(rendering, () => stopSlotsNotCalled(caller))
  callers.set(effect ?? current, caller)
  return caller
}

function storeInBrowser(current: Instance, site: object): Store {
  const { host, isRender, sites } = callerOf(current)
  if (!sites.has(site)) sites.set(site, { stores: [], calls: 0 })
  const ofSite = sites.get(site)!
  const index = isRender ? ofSite.calls++ : 0
  return (ofSite.stores[index] ??= createStore(host, false))
}

/** A server renders once, and has no effects. The host is the component that is still without its tree. */
function storeOnServer(current: Instance, slotArguments: unknown[]): Store {
  // A compiled template calls a slot with the props, a buffer, and the host.
  const given = slotArguments[2] as Instance | undefined
  return createStore(given?.vnode ? given : (findInstance(current, instance => !instance.subTree) ?? current), true)
}

interface PrefetchProps {
  'ovs:store': Store
  'ovs:vnodes': VNode[]
  'ovs:render': () => VNode[]
}

const asRoot = (vnodes: VNode[]) => (vnodes.length > 1 ? fragment(vnodes) : only(vnodes))

/** A server can wait only for a component. So a slot whose state prefetches gets one, and in a browser too. */
const Prefetch: ComponentOptions = {
  name: 'OvsPrefetch',
  props: ['ovs:store', 'ovs:vnodes', 'ovs:render'],
  setup(given) {
    const props = given as PrefetchProps
    const instance = getCurrentInstance() as Instance
    const store = props['ovs:store']
    if (!isOnServer(instance)) {
      // So that Vue numbers the ids of `useId` as it does on the server.
      onServerPrefetch(() => {})
      return () => asRoot(props['ovs:vnodes'])
    }
    setHooks(instance, 'serverPrefetch', store.prefetches!.splice(0))
    return renderOnServer(instance, store, () => asRoot(props['ovs:render']()))
  },
}

/**
 * The slot for a body with state calls. `site` is the result of `scope` for its place in the source. `isDerived` says
 * that all its state is computed, so it does no harm if one call of the slot gets the state of another.
 */
export function statefulSlot(site: Component, createBody: (state: State) => Slot, isDerived = false): StatefulSlot {
  const owner = getCurrentInstance() as Instance | null
  const slot: Slot = (...args) => {
    const current = (getCurrentInstance() ?? owner) as Instance
    const store = isOnServer(current) ? storeOnServer(current, args) : storeInBrowser(current, site)
    const body = withCtx(createBody(store.state), owner ?? current) as Slot
    const render = () => {
      const vnodes = store.render(() => body(...args))
      if (store.contextCells) giveContext(vnodes, store.contextCells)
      return vnodes
    }
    let vnodes: VNode[] = []
    try {
      vnodes = render()
    } catch (error) {
      // On a server, the body may need the data that it has just asked for.
      if (!store.prefetches?.length) throw error
    }
    if (!store.prefetches) return vnodes
    const props = { 'ovs:store': store, 'ovs:vnodes': vnodes, 'ovs:render': render }
    return [createVNode(Prefetch, props, null, 0, null, UNTRACKED)]
  }
  // Vue's mark for a slot that needs no wrapping. Its wrapper would make the owner current, and hide the caller.
  const normalized = Object.assign(slot, { _n: true })
  if (isDerived) return normalized
  const inScope = () => [scoped(site, undefined, state => asRoot(createBody(state)()))]
  return Object.assign(normalized, { inScope: withCtx(inScope, owner) as Slot })
}
