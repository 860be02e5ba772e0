// Vue expects state to be made in setup, and to last as long as its component. A state call makes it during a render
// and takes it back later. That needs private fields of Vue's instances, and this file holds all that touches them.
import {
  EffectScope,
  isVNode,
  onErrorCaptured,
  queuePostFlushCb,
  shallowRef,
  type ComponentInternalInstance,
  type ReactiveEffect,
  type SuspenseBoundary,
  type VNode,
} from 'vue'

export type Hook = ((...args: unknown[]) => unknown) & { flags?: number }
export type Provides = Record<PropertyKey, unknown>

/** The field of an instance that holds each list of hooks. */
const FIELDS = {
  beforeMount: 'bm',
  mounted: 'm',
  beforeUpdate: 'bu',
  updated: 'u',
  activated: 'a',
  deactivated: 'da',
  beforeUnmount: 'bum',
  unmounted: 'um',
  errorCaptured: 'ec',
  serverPrefetch: 'sp',
} as const

export type Phase = keyof typeof FIELDS
export type Hooks = Partial<Record<Phase, Hook[]>>

export type Instance = ComponentInternalInstance &
  Record<(typeof FIELDS)[Phase], Hook[] | null> & {
    scope: EffectScope
    provides: Provides
    suspense: SuspenseBoundary | null
    renderCache: unknown[]
    /** For `useId`: a prefix, the next id, and the number of the next async boundary. */
    ids: [string, number, number]
  }

const PHASES = /* @__PURE__ */ Object.keys(FIELDS) as Phase[]

export function hooksOf(instance: Instance, phase: Phase): Hook[] | null {
  return instance[FIELDS[phase]]
}

export function setHooks(instance: Instance, phase: Phase, hooks: Hook[] | null): void {
  instance[FIELDS[phase]] = hooks
}

export function addHook(instance: Instance, phase: Phase, hook: Hook): void {
  ;(instance[FIELDS[phase]] ??= []).push(hook)
}

/** What code asked of the instance while it ran as setup. */
export interface Registered {
  hooks?: Hooks
  provides?: Provides
}

/**
 * Runs `job` as if in the instance's setup: with the instance current, and tracking paused. Its effects go to
 * `effects`, and its hooks and provided values to `registered`, so the instance is left as it was.
 */
export function runAsSetup(instance: Instance, effects: EffectScope, registered: Registered, job: () => void): void {
  const { scope, provides, isMounted, m: mountedHooks } = instance
  // Most instances have no list but this one, from `prepareAfterPatch`.
  instance.m = null
  const ownHooks = takeHooks(instance)
  // Vue exports no way to make an instance current, but it wraps each hook so. Any kind of hook would do.
  onErrorCaptured(job, instance)
  const wrappedJob = instance.ec![0]
  instance.ec = null
  instance.scope = effects
  // `provide` makes an object for the instance if that still shares its parent's, and else writes to the one there is.
  if (provides !== (instance.parent as Instance | null)?.provides) instance.provides = Object.create(provides)
  // Or `provide` would warn.
  if (isMounted) instance.isMounted = false

  runInScope(effects, wrappedJob)

  if (instance.provides !== provides && Reflect.ownKeys(instance.provides).length > 0) {
    registered.provides = { ...instance.provides }
  }
  registered.hooks = takeHooks(instance)
  for (const phase in ownHooks) setHooks(instance, phase as Phase, ownHooks[phase as Phase]!)
  instance.m = mountedHooks
  instance.scope = scope
  instance.provides = provides
  if (isMounted) instance.isMounted = true
}

/** Empties the instance's lists, and gives what they held. Most instances and most state calls have no hooks. */
function takeHooks(instance: Instance): Hooks | undefined {
  const { bm, m, bu, u, a, da, bum, um, ec, sp } = instance
  if (!(bm || m || bu || u || a || da || bum || um || ec || sp)) return undefined
  const hooks: Hooks = {}
  for (const phase of PHASES) {
    const list = hooksOf(instance, phase)
    if (!list) continue
    hooks[phase] = list
    setHooks(instance, phase, null)
  }
  return hooks
}

/** Runs hooks so that a watcher which one of them starts goes to `effects`, and ends with them. */
export function runHooks(instance: Instance, effects: EffectScope, hooks: Hook[] | undefined): void {
  if (!hooks) return
  const { scope } = instance
  // The unmounted hooks come after the effects have stopped.
  if (effects.active) instance.scope = effects
  try {
    for (const hook of hooks) runInScope(effects, hook)
  } finally {
    instance.scope = scope
  }
}

/** `onActivated` and `onDeactivated` also register with the child of each KeepAlive above. This undoes that. */
export function leaveKeepAlives(instance: Instance, hooks: Hooks | undefined): void {
  for (let above = instance.parent; above?.parent; above = above.parent) {
    if (!(above.parent.type as { __isKeepAlive?: true }).__isKeepAlive) continue
    for (const phase of ['activated', 'deactivated'] as const) {
      const list = hooksOf(above as Instance, phase) ?? []
      for (const hook of hooks?.[phase] ?? []) if (list.includes(hook)) list.splice(list.indexOf(hook), 1)
    }
  }
}

/** A hook enters the instance's scope, and in early releases of Vue 3.5 leaves that scope's parent active. */
function runInScope(effects: EffectScope, hook: Hook): void {
  if (effects.active) effects.run(hook)
  else hook()
}

type ScopeMember = ReactiveEffect | EffectScope

interface ScopeLink {
  dep: ScopeMember
  nextDep?: ScopeLink
}

/** Vue 3.5 keeps a scope's effects and inner scopes in two arrays, and 3.6 in one linked list. */
function membersOf(scope: EffectScope): ScopeMember[] {
  const fields = scope as { effects?: ScopeMember[]; scopes?: ScopeMember[]; deps?: ScopeLink }
  const members = [...(fields.effects ?? []), ...(fields.scopes ?? [])]
  for (let link = fields.deps; link; link = link.nextDep) members.push(link.dep)
  return members
}

/** Stops the watchers in a scope, and calls none of its `onScopeDispose` callbacks. */
export function stopWatchers(scope: EffectScope): void {
  for (const member of membersOf(scope)) {
    if (member instanceof EffectScope) stopWatchers(member)
    else member.stop()
  }
}

/** Has `useId` count apart from here on, as Vue does for a component that a server waits for. */
export function markAsyncBoundary(instance: Instance): void {
  const { ids } = instance
  instance.ids = [`${ids[0]}${ids[2]++}-`, 0, 0]
}

/** Calls `listener` after each render of the instance, before the patch. Vue has no hook there, but stores the tree. */
export function onRendered(instance: Instance, listener: () => void): void {
  let { subTree } = instance
  Object.defineProperty(instance, 'subTree', {
    get: () => subTree,
    set(next) {
      subTree = next
      listener()
    },
  })
}

/** Calls `listener` when Vue has patched the instance's first tree, and notes that it is mounted. */
function onFirstPatch(instance: Instance, listener: () => void): void {
  Object.defineProperty(instance, 'isMounted', {
    get: () => false,
    set(value) {
      Object.defineProperty(instance, 'isMounted', { value, writable: true })
      listener()
    },
  })
}

/** Like `queuePostFlushCb`, but it waits for a pending `Suspense`, as Vue's hooks do. */
function queueEffect({ suspense }: Instance, job: () => void): void {
  if (suspense?.pendingBranch) suspense.effects.push(job)
  else queuePostFlushCb(job)
}

const jobsAfterPatch = /* @__PURE__ */ new WeakMap<Instance, (() => void)[]>()

/** Runs `job` when the current render is in the page, and the components in it have had their own hooks. */
export function afterPatch(instance: Instance, job: () => void): void {
  const flush = () => {
    for (const waiting of jobsAfterPatch.get(instance)!.splice(0)) waiting()
  }
  // Vue takes the lists of mounted and updated hooks before it renders, and so misses a list that is made now.
  // Each hook is a function of its own, as Vue marks the mounted ones as disposed when KeepAlive hides the instance.
  if (!jobsAfterPatch.has(instance)) {
    jobsAfterPatch.set(instance, [])
    instance.u ??= []
    instance.u.unshift(() => flush())
    if (instance.m) instance.m.push(() => flush())
    else if (!instance.isMounted) onFirstPatch(instance, () => queueEffect(instance, flush))
  }
  const isFirst = jobsAfterPatch.get(instance)!.push(job) === 1
  // In case this update has missed the list. The second queueing puts it behind the hooks of the children.
  if (isFirst && instance.isMounted) queueEffect(instance, () => queuePostFlushCb(flush))
}

/** Called in setup. Makes the list of mounted hooks, whose absence `afterPatch` would have to work around. */
export function prepareAfterPatch(instance: Instance): void {
  instance.m ??= []
}

/** The effect or computed that is tracking reads at this moment. */
export function activeSubscriber(): object | undefined {
  const probe = shallowRef()
  void probe.value
  // Vue 3.5 has the first field, and 3.6 the second.
  const { dep, subs } = probe as { dep?: { activeLink?: { sub: object } }; subs?: { sub: object } }
  return (dep?.activeLink ?? subs)?.sub
}

/** The vnodes right below one, as far as the same component renders them. */
function innerVNodes(vnode: VNode): unknown[] {
  if (vnode.suspense) return [vnode.suspense.activeBranch, vnode.suspense.pendingBranch]
  const { ssContent, ssFallback } = vnode as { ssContent?: VNode; ssFallback?: VNode }
  if (ssContent) return [ssContent, ssFallback]
  return Array.isArray(vnode.children) ? vnode.children : []
}

/** Searches an instance and those below it, from the last child to the first. */
export function findInstance(root: Instance, matches: (instance: Instance) => boolean): Instance | undefined {
  const stack: unknown[] = [root.subTree]
  if (matches(root)) return root
  while (stack.length > 0) {
    const vnode = stack.pop()
    if (!isVNode(vnode)) continue
    const instance = vnode.component as Instance | null
    if (instance && matches(instance)) return instance
    if (instance) stack.push(instance.subTree)
    else for (const inner of innerVNodes(vnode)) stack.push(inner)
  }
  return undefined
}

/**
 * Has Vue call `listener` with each outermost component in `vnodes`, between making its instance and running its
 * setup. Vue has this hook for custom elements. A listener that is added later is called earlier.
 */
export function beforeSetup(vnodes: unknown[], listener: (instance: Instance) => void): void {
  for (const vnode of vnodes) {
    if (!isVNode(vnode)) continue
    beforeSetup(innerVNodes(vnode), listener)
    if (typeof vnode.type === 'string' || typeof vnode.type === 'symbol') continue
    const hooked = vnode as { ce?: (instance: Instance) => void }
    const earlier = hooked.ce
    hooked.ce = instance => {
      listener(instance)
      earlier?.(instance)
    }
  }
}
