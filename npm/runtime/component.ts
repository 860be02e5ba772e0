// Elements whose tag is a variable, and their slots.
import {
  Comment,
  createVNode,
  Fragment,
  getCurrentInstance,
  isVNode,
  Suspense,
  Teleport,
  unref,
  withCtx,
  type Component,
  type ComponentInternalInstance,
  type Slots,
  type VNode,
  type VNodeTypes,
} from 'vue'
import { child } from './children.js'
import { BAIL, fragment, type Props } from './vnodes.js'

type Slot = (...args: unknown[]) => VNode[]
type Show = (...args: unknown[]) => unknown
type Boundary = VNode & Record<'ssContent' | 'ssFallback', VNode>

/** The tag is sure to be a component. */
export function known(
  tag: Component,
  props?: Props | null,
  slots?: Record<string, Slot> | null,
  flag?: number,
  dynamicProps?: string[],
): VNode {
  return createVNode(tag, props, slots, flag, dynamicProps, true)
}

/** The tag may turn out to be an element's name, or one of the built-ins that take plain children. */
export function component(
  tag: unknown,
  props?: Props | null,
  slots?: Record<string, Slot> | null,
  flag?: number,
  dynamicProps?: string[],
): VNode {
  const type = unref(tag)
  const eager = typeof type === 'string' || type === Fragment || type === Teleport
  const vnode = createVNode(
    type as VNodeTypes,
    props,
    eager ? (slots?.default?.() ?? []) : slots,
    flag,
    dynamicProps,
    true,
  )
  // Suspense makes a block of its content, from what Vue tracked: nothing, here.
  if (type === Suspense) (vnode as Boundary).ssContent.patchFlag = (vnode as Boundary).ssFallback.patchFlag = BAIL
  if (eager || type === Suspense) vnode.patchFlag = BAIL
  return vnode
}

const asSlot =
  (show: Show): Slot =>
  (...args) => [child(show(...args))]

/** `$slots = { … }`: its functions may return anything that a body can show. */
export function slotsOf(source: unknown): Record<string, Slot> {
  const shows = Object.entries(unref(source) ?? {}).filter(([, show]) => typeof show === 'function')
  return Object.fromEntries(shows.map(([name, show]) => [name, asSlot(show as Show)]))
}

/** Adds children to a default slot that is written in several parts. */
export function joinSlots(first: Slot | undefined, second: Slot): Slot {
  return first ? (...args) => [...first(...args), ...second(...args)] : second
}

function showsSomething(vnodes: unknown[]): boolean {
  return vnodes.some(
    vnode =>
      !isVNode(vnode) ||
      (vnode.type === Fragment ? showsSomething(vnode.children as unknown[]) : vnode.type !== Comment),
  )
}

/** `defineSlots({ … })`. As in a template, a slot that shows nothing gets its fallback too. */
export function fallbacks(slots: Slots, defaults: Record<string, Show>): Slots {
  const filled = Object.entries(defaults).map(([name, fallback]): [string, Slot] => [
    name,
    (...args) => {
      const given = slots[name]?.(...args)
      return given && showsSomething(given) ? given : [fragment(asSlot(fallback)(...args), ':fallback')]
    },
  ])
  const byName = new Map<PropertyKey, Slot>(filled)
  return new Proxy(slots, { get: (_, name) => byName.get(name) ?? slots[name as string] })
}

/** The slots of a view that has a `:slotted` rule, which needs an attribute on what they show. */
export function slotted({ slots, type }: ComponentInternalInstance): Slots {
  const slotScopeIds = [`${(type as { __scopeId?: string }).__scopeId}-s`]
  return new Proxy(slots, {
    get(_, name) {
      const slot = slots[name as string]
      return typeof slot === 'function'
        ? (...args: unknown[]) => [Object.assign(fragment(slot(...args)), { slotScopeIds })]
        : slot
    },
  })
}

/** Directives and registered components need a rendering component, and a handler has none. */
export function inContext(build: () => VNode, owner?: ComponentInternalInstance | null): VNode {
  owner ??= getCurrentInstance()
  return owner ? withCtx(build, owner)() : createVNode(Deferred, { [BUILD]: build })
}

const BUILD = 'ovs:build'
const Deferred = /* @__PURE__ */ Object.assign((props: Record<string, () => VNode>) => props[BUILD](), {
  props: [BUILD],
})
