// Turns the values that a body shows into vnodes.
import {
  cloneVNode,
  Comment,
  createCommentVNode,
  createTextVNode,
  createVNode,
  isVNode,
  toDisplayString,
  unref,
  type Component,
  type VNode,
} from 'vue'
import { block, type Block, fragment, hasOwnKey } from './vnodes.js'

type Placed = Block & { placed?: true }
type Loose = Record<PropertyKey, unknown>

const isPrimitive = (value: unknown) => value !== Object(value)
const isList = (value: unknown): value is Iterable<unknown> => !!(value as Loose)[Symbol.iterator]
const text = (value: unknown) => (value == null || typeof value === 'boolean' ? '' : String(value))

export function isComponent(value: Loose): boolean {
  return typeof value === 'function'
    ? 'props' in value || 'displayName' in value || '__vccOpts' in value
    : typeof (value.setup ?? value.render ?? value.ssrRender) === 'function'
}

/** Vue writes to the vnodes that it mounts, so a second place needs a tree of its own. */
function copy(vnode: VNode): VNode {
  const twin: Block = cloneVNode(vnode)
  twin.el = null
  if (Array.isArray(twin.children)) twin.children = twin.children.map(inner => (isVNode(inner) ? copy(inner) : inner))
  return twin.dynamicChildren && typeof twin.type === 'string' ? block(twin) : twin
}

function place(vnode: Placed, site: string | undefined): VNode {
  const needsKey = site && !hasOwnKey(vnode)
  const placed: Placed = vnode.placed ? copy(vnode) : needsKey ? cloneVNode(vnode) : vnode
  vnode.placed = true
  if (needsKey) placed.props = { ...placed.props, key: (placed.key = site + String(vnode.key ?? '')) }
  return placed
}

/** One vnode for any value. `site` tells it from what other expressions show in the same list. */
export function child(value: unknown, site?: string): VNode {
  value = unref(value)
  if (isPrimitive(value)) return text(value) ? createTextVNode(String(value)) : createCommentVNode()
  if (isVNode(value)) return place(value, site)
  if (isList(value))
    return fragment(
      Array.from(value, item => child(item)),
      site,
    )
  if (isComponent(value as Loose)) return createVNode(value as Component, { key: site }, null, 0, null, true)
  return createTextVNode(toDisplayString(value))
}

/** The children of an element that holds one value: a string where that is text. */
export function content(value: unknown): string | VNode[] {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return `${value}`
  value = unref(value)
  return isPrimitive(value) ? text(value) : [child(value)]
}

/** The same for several values. */
export function contents(...values: unknown[]): string | VNode[] {
  values = values.map(unref)
  return values.every(isPrimitive) ? values.map(text).join('') : values.map((value, index) => child(value, `:${index}`))
}

/** The result of `a && element`, where 0 shows. A block cannot swap a bare text node for an element. */
export function when(result: unknown): VNode {
  return (result as VNode) || (text(result) ? fragment([child(result)]) : createCommentVNode())
}

/** The result of a `.map` whose callback is compiled as a loop. The method may not be an array's. */
export function mapped(result: unknown, key?: string, flag?: number): VNode {
  const asBuilt = Array.isArray(result) && !result.includes(undefined) && result.every(isVNode)
  return asBuilt ? fragment(result, key, flag) : fragment([child(result)], key)
}

/** For `textarea` and its like, where HTML would show a comment as text. */
export function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(textOf).join('')
  return isVNode(children) ? (children.type === Comment ? '' : textOf(children.children)) : text(children)
}
