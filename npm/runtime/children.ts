// Turns the values that a body shows into vnodes.
//
//   p { name }            createElementVNode('p', null, content(name))
//   p { name; br() }      createElementVNode('p', null, [child(name, ':0'), createElementVNode('br')])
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
import { STATEFUL_COMPONENT, UNTRACKED } from './flags.js'
import { siteKey } from './keys.js'
import { block, type Block, fragment, hasOwnKey } from './vnodes.js'

/** A vnode that came as a value. `placed` is set once some list of children holds it. */
type VNodeValue = Block & { placed?: true | undefined }

export function isPrimitive(value: unknown): boolean {
  return value !== Object(value)
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return Boolean((value as Partial<Iterable<unknown>>)[Symbol.iterator])
}

/** The text of a primitive. `null`, `undefined` and booleans show nothing. */
function toText(value: unknown): string {
  return value == null || typeof value === 'boolean' ? '' : String(value)
}

/** Tells a component from other objects and functions, by the options that only a component has. */
export function isComponent(value: object): boolean {
  if (typeof value === 'function') return 'props' in value || 'displayName' in value || '__vccOpts' in value
  const options = value as Record<string, unknown>
  return typeof (options.setup ?? options.render ?? options.ssrRender) === 'function'
}

/** Vue writes the DOM node into each vnode that it mounts, so a tree that is shown again needs its own vnodes. */
export function cloneTree(vnode: VNode): VNode {
  const clone: Block = cloneVNode(vnode)
  clone.el = null
  if (Array.isArray(clone.children)) {
    clone.children = clone.children.map(inner => (isVNode(inner) ? cloneTree(inner) : inner))
  }
  // The clone of a block still lists the dynamic nodes of the original.
  const isElementBlock = clone.dynamicChildren && typeof clone.type === 'string'
  return isElementBlock ? block(clone) : clone
}

/** Readies a vnode for one list of children. Unless the user gave it a key, it gets that of the site. */
function place(vnode: VNodeValue, site: string | undefined): VNode {
  const needsKey = site && !hasOwnKey(vnode)
  let placed = vnode
  if (vnode.placed) placed = cloneTree(vnode)
  else if (needsKey) placed = cloneVNode(vnode)
  vnode.placed = true
  if (needsKey) {
    const key = site + String(vnode.key ?? '')
    // One site may show any component, and a KeepAlive around it tells them apart by their keys alone.
    placed.key = vnode.shapeFlag & STATEFUL_COMPONENT ? siteKey(key, vnode.type) : key
    // `cloneVNode` takes the key from the props.
    placed.props = { ...placed.props, key: placed.key }
  }
  return placed
}

/** Lets a list hold the vnode itself once more, for the place that held it in the last render. */
export function release(vnode: VNodeValue): VNode {
  vnode.placed = undefined
  return vnode
}

/** One vnode for any value. `site` is a key that tells it from what other expressions show in the same list. */
export function child(value: unknown, site?: string): VNode {
  value = unref(value)
  if (isPrimitive(value)) {
    const text = toText(value)
    return text ? createTextVNode(text) : createCommentVNode()
  }
  if (isVNode(value)) return place(value, site)
  if (isIterable(value)) {
    const items = Array.from(value, item => child(item))
    return fragment(items, site)
  }
  if (isComponent(value as object)) {
    return createVNode(value as Component, { key: site && siteKey(site, value) }, null, 0, null, UNTRACKED)
  }
  return createTextVNode(toDisplayString(value))
}

/** `child` at the top of a slot. As in a template, the empty string is content there, so it gets no fallback. */
export function slotChild(value: unknown, site?: string): VNode {
  value = unref(value)
  // Vue cannot hydrate two empty text nodes side by side, so each gets a fragment.
  return value === '' ? fragment([createTextVNode('')], site) : child(value, site)
}

/** The children of an element that shows one value. Text stays a string, which Vue patches fastest. */
export function content(value: unknown): string | VNode[] {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return `${value}`
  value = unref(value)
  return isPrimitive(value) ? toText(value) : [child(value)]
}

/** The children of an element that shows several values and nothing else. */
export function contents(...values: unknown[]): string | VNode[] {
  values = values.map(unref)
  if (values.every(isPrimitive)) return values.map(toText).join('')
  return values.map((value, index) => child(value, `:${index}`))
}

/** The child for `condition && element`. `result` is the element, or the falsy condition, of which 0 shows. */
export function when(result: unknown): VNode {
  if (result) return result as VNode
  // Inside a block Vue cannot replace a bare text node by an element, but it can replace a fragment.
  return toText(result) ? fragment([child(result)]) : createCommentVNode()
}

/** The child for a `.map` whose callback is compiled as the body of a loop. */
export function mapped(result: unknown, key?: string, patchFlag?: number): VNode {
  // The flag is true only of the callback's own vnodes. The array may have holes, or `map` may not be an array's.
  const isListOfVNodes = Array.isArray(result) && !result.includes(undefined) && result.every(isVNode)
  return isListOfVNodes ? fragment(result, key, patchFlag) : fragment([child(result)], key)
}

/** Children as one string, for `textarea` and its like, where HTML would show a comment as text. */
export function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(textOf).join('')
  if (!isVNode(children)) return toText(children)
  return children.type === Comment ? '' : textOf(children.children)
}
