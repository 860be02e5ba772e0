// Builders for vnodes. Vue's own block tracking collects every vnode that is made while a block is
// open, whoever makes it and wherever it ends up. A body is arbitrary code, so compiled code opens no
// block, keeps its vnodes out of other code's blocks, and finds a block's dynamic nodes in the tree.
import { createCommentVNode, createElementVNode, Fragment, isReactive, renderList, unref, type VNode } from 'vue'

// Vue's patch flags and shape flags.
/** Has Vue diff a vnode in full, even inside a block. */
export const BAIL = -2
const CACHED = -1
const NEED_HYDRATION = 32
const ELEMENT = 1

export type Key = PropertyKey | undefined
export type Props = Record<string, unknown>
export type Block = VNode & { dynamicChildren?: VNode[] | null; staticCount?: number }

/** `unref`, whose one property load is slow on a primitive, as it meets values of every kind. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'object' ? unref(value) : value
}

/** An element with a patch flag. */
export function element(
  tag: string,
  props: Props | null,
  children: unknown,
  flag: number,
  dynamicProps?: string[],
): VNode {
  return createElementVNode(tag, props, children, flag, dynamicProps, ELEMENT, true)
}

/** One for each place in the source: its dynamic props, and whether it has ever shown more than text. */
type Site = string[] & { loose?: true }

/**
 * An element whose values have been text so far. With the text flag Vue would overwrite other
 * children without unmounting them, so a site that has shown any is diffed in full from then on.
 */
export function textual(tag: string, props: Props | null, children: unknown, flag: number, site: Site): VNode {
  if (typeof children !== 'string') site.loose = true
  return element(tag, props, children, site.loose ? BAIL : flag, site)
}

function collect(children: Block[], dynamic: VNode[]): void {
  for (let index = 0; index < children.length; index++) {
    const vnode = children[index]
    const flag = vnode.patchFlag
    if (flag === CACHED || vnode.staticCount) continue
    if (vnode.shapeFlag & ELEMENT && flag !== BAIL && !vnode.dynamicChildren) {
      if (Array.isArray(vnode.children)) collect(vnode.children as Block[], dynamic)
      if (!(flag & ~NEED_HYDRATION)) continue
    }
    dynamic.push(vnode)
  }
}

/** Has Vue patch only what can change below an element. The compiler has proved that its shape cannot. */
export function block(vnode: Block): VNode {
  vnode.dynamicChildren = []
  if (Array.isArray(vnode.children)) collect(vnode.children as Block[], vnode.dynamicChildren)
  return vnode
}

/** With a flag, each of `list` must be able to patch itself, as a block or a component does. */
export function fragment(list: VNode[], key?: Key, flag = BAIL): VNode {
  const vnode: Block = createElementVNode(Fragment, { key }, list, flag, null, 0, true)
  if (flag > 0) vnode.dynamicChildren = []
  return vnode
}

/**
 * A `for…of` with one child in each turn. An engine keeps this function optimised, unlike a loop in a
 * closure of one render, and Vue reads a reactive array faster than its iterator does.
 */
export function each<T>(source: Iterable<T>, build: (item: T) => VNode): VNode[] {
  if (Array.isArray(source) && isReactive(source)) return renderList(source, build) as VNode[]
  const list: VNode[] = []
  for (const item of source) list.push(build(item))
  return list
}

/** The child of statements that show one at most. */
export function only(list: VNode[]): VNode {
  return list[0] ?? createCommentVNode()
}

/** Adds a nested list before it is filled, so that `break` and `return` leave it in place. */
export function nest(parent: VNode[], key?: Key, flag?: number): VNode[] {
  const list: VNode[] = []
  parent.push(fragment(list, key, flag))
  return list
}

/** The compiler's keys start with a colon, and are unique only in the list for which they were made. */
export function hasOwnKey({ key }: VNode): boolean {
  return key != null && (key as string)[0] !== ':'
}

/** Gives the current turn of a loop the key of one of its children. */
export function lead(turns: VNode[], vnode: VNode): VNode {
  const turn = turns[turns.length - 1]
  if (hasOwnKey(vnode)) turn.props!.key = turn.key ??= vnode.key!
  return vnode
}

/** A call that cannot be read as continuing the line above, as `(() => …)()` could. */
export function run<T>(call: () => T): T {
  return call()
}
