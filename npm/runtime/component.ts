// Elements whose tag is a variable, and their slots.
//
//   Card(title) { 'Hi' }      component(Card, { title }, { default: withCtx(() => [createTextVNode('Hi')]) })
import {
  Comment,
  createVNode,
  Fragment,
  getCurrentInstance,
  isVNode,
  unref,
  withCtx,
  type Component,
  type ComponentInternalInstance,
  type Slots,
  type VNode,
} from 'vue'
import { child } from './children.js'
import type { NativeSlot } from './custom-element.js'
import type { StatefulSlot } from './state/slot.js'
import { BAIL, UNTRACKED } from './flags.js'
import { siteKey } from './keys.js'
import { resolveTag } from './tags.js'
import { fragment, hasOwnKey, type Props } from './vnodes.js'

/** A slot as Vue takes it. */
type Slot = (...slotProps: unknown[]) => VNode[]
/** A slot as a user writes it: it may return anything that a body can show. */
type UserSlot = (...slotProps: unknown[]) => unknown
type SuspenseVNode = VNode & { ssContent: VNode; ssFallback: VNode }
/** How Vue's renderer knows its built-ins. Importing them would put them into every bundle. */
type BuiltInMarks = { __isKeepAlive?: true; __isSuspense?: true; __isTeleport?: true }

/** An element whose tag is sure to be a component, such as a view of the same file. */
export function known(
  tag: Component,
  props?: Props | null,
  slots?: Record<string, Slot> | null,
  patchFlag?: number,
  dynamicProps?: string[],
): VNode {
  return createVNode(tag, props, slots, patchFlag, dynamicProps, UNTRACKED)
}

/** An element whose tag may also turn out to be a name, one of Vue's built-ins, or nothing. */
export function component(
  tag: unknown,
  props?: Props | null,
  slots?: Record<string, Slot> | null,
  patchFlag?: number,
  dynamicProps?: string[],
): VNode {
  const type = resolveTag(tag)
  if (type === Comment) return createVNode(Comment, props, null, 0, null, UNTRACKED)
  const { __isKeepAlive: isKeepAlive, __isSuspense: isSuspense, __isTeleport: isTeleport } = type as BuiltInMarks
  // These take an array of children, not slots. A Transition looks into that of a KeepAlive for what to animate.
  if (typeof type === 'string' || type === Fragment || isTeleport || isKeepAlive) {
    const slot: StatefulSlot | undefined = slots?.default
    // There is no instance here to keep the slot's state, and only KeepAlive needs to see past a component that does.
    const children = (isKeepAlive ? slot : (slot?.inScope ?? slot))?.() ?? []
    if (isKeepAlive) children.forEach(keyForCache)
    // The flag was worked out for a component, and says nothing of these children.
    return createVNode(type, props, children, BAIL, null, UNTRACKED)
  }
  const children = isSuspense && slots ? { default: sole(slots.default), fallback: sole(slots.fallback) } : slots
  const vnode = createVNode(type, props, children, patchFlag, dynamicProps, UNTRACKED)
  if (isSuspense) diffInFull(vnode as SuspenseVNode)
  return vnode
}

/** KeepAlive caches by key alone, and a branch has one key whichever component its tag stands for. */
function keyForCache(vnode: VNode): void {
  const cached = (vnode as SuspenseVNode).ssContent ?? vnode
  if (cached.key == null || hasOwnKey(cached)) return
  cached.key = siteKey(cached.key as string, cached.type)
  // `cloneVNode` takes the key from the props, which other vnodes may share.
  cached.props = { ...cached.props, key: cached.key }
}

/** In Vue 3.6 Suspense warns of a list with only a comment in it, which is what a false branch leaves. */
function sole(slot: Slot | undefined) {
  return () => {
    const vnodes = slot?.()
    return vnodes?.length === 1 ? vnodes[0] : vnodes
  }
}

/** Suspense makes a block of each slot from the vnodes that Vue tracked, and ours are not tracked. */
function diffInFull(suspense: SuspenseVNode): void {
  suspense.patchFlag = BAIL
  suspense.ssContent.patchFlag = BAIL
  suspense.ssFallback.patchFlag = BAIL
}

function toSlot(userSlot: UserSlot): Slot {
  return (...slotProps) => [child(userSlot(...slotProps))]
}

/** The slots for `$slots = { … }`. What is not a function is no slot. */
export function slotsOf(source: unknown): Record<string, Slot> {
  const functions = Object.entries(unref(source) ?? {}).filter(([, value]) => typeof value === 'function')
  return Object.fromEntries(functions.map(([name, userSlot]) => [name, toSlot(userSlot as UserSlot)]))
}

/** Adds children to a default slot that is written in several parts. */
export function joinSlots(first: Slot | undefined, second: Slot): Slot {
  if (!first) return second
  return (...slotProps) => [...first(...slotProps), ...second(...slotProps)]
}

export function showsSomething(children: unknown[]): boolean {
  return children.some(vnode => {
    if (!isVNode(vnode)) return true
    return vnode.type === Fragment ? showsSomething(vnode.children as unknown[]) : vnode.type !== Comment
  })
}

/** The slots for `defineSlots({ … })`. As in a template, a slot that shows nothing gets its fallback too. */
export function fallbacks(slots: Slots, fallbackSlots: Record<string, UserSlot>): Slots {
  const withFallback = new Map<PropertyKey, Slot>()
  for (const [name, fallback] of Object.entries(fallbackSlots)) {
    withFallback.set(name, (...slotProps) => {
      const { withFallback: native } = (slots[name] ?? {}) as Partial<NativeSlot>
      if (native) return native(slotProps[0], toSlot(fallback)(...slotProps))
      const given = slots[name]?.(...slotProps)
      if (given && showsSomething(given)) return given
      // The key keeps the fallback from sharing DOM or state with the content.
      return [fragment(toSlot(fallback)(...slotProps), ':fallback')]
    })
  }
  return new Proxy(slots, { get: (_, name) => withFallback.get(name) ?? slots[name as string] })
}

/** The slots of a view that has a `:slotted` rule, which matches by an attribute on what the slots show. */
export function slotted({ slots, type }: ComponentInternalInstance): Slots {
  const slotScopeIds = [`${(type as { __scopeId?: string }).__scopeId}-s`]
  return new Proxy(slots, {
    get(_, name) {
      const slot = slots[name as string]
      if (typeof slot !== 'function') return slot
      // What a `<slot>` shows is not Vue's, and gets no attribute.
      if ('withFallback' in slot) return slot
      return (...slotProps: unknown[]) => [Object.assign(fragment(slot(...slotProps)), { slotScopeIds })]
    },
  })
}

const BUILD_PROP = 'ovs:build'

/** Builds an element while it renders, and so lends it a context. */
const Deferred = /* @__PURE__ */ Object.assign((props: Record<string, () => VNode>) => props[BUILD_PROP](), {
  props: [BUILD_PROP],
})

/**
 * Builds an element that has directives or a registered component. Vue resolves those through the component
 * that is rendering, and in a handler there is none. `owner` is the view that the element is written in.
 */
export function inContext(build: () => VNode, owner?: ComponentInternalInstance | null): VNode {
  owner ??= getCurrentInstance()
  return owner ? withCtx(build, owner)() : createVNode(Deferred, { [BUILD_PROP]: build })
}
