// Builders for vnodes. Vue's own block tracking collects every vnode that is made while a block is
// open, whoever makes it and wherever it ends up. A body is arbitrary code, so compiled code opens no
// block, keeps its vnodes out of other code's blocks, and finds a block's dynamic nodes in the tree.
import { createCommentVNode, createElementVNode, Fragment, isReactive, renderList, unref, type VNode } from 'vue'
import { BAIL, CACHED, ELEMENT, NEED_HYDRATION, NEED_PATCH, UNTRACKED } from './flags.js'

export type Key = PropertyKey | undefined
export type Props = Record<string, unknown>
/** A vnode with the fields that Vue's types hide. It is a block if it has `dynamicChildren`. */
export type Block = VNode & { dynamicChildren?: VNode[] | null; staticCount?: number }

/** A faster `unref`. That one looks for a property on values of every kind, which is slow on a primitive. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'object' ? unref(value) : value
}

/** A native element with a patch flag. */
export function element(
  tag: string,
  props: Props | null,
  children: unknown,
  patchFlag: number,
  dynamicProps?: string[],
): VNode {
  return createElementVNode(tag, props, children, patchFlag, dynamicProps, ELEMENT, UNTRACKED)
}

/** The dynamic props of one place in the source. The array is hoisted, so it can carry a note on that place. */
type TextSite = string[] & { hasShownVNodes?: true }

/**
 * An element whose children are values that are probably text. With the text flag, Vue would overwrite other
 * children without unmounting them. So a place that has once shown vnodes is diffed in full from then on.
 */
export function textual(tag: string, props: Props | null, children: unknown, patchFlag: number, site: TextSite): VNode {
  if (typeof children !== 'string') site.hasShownVNodes = true
  return element(tag, props, children, site.hasShownVNodes ? BAIL : patchFlag, site)
}

function collectDynamicChildren(children: Block[], found: VNode[]): void {
  for (let index = 0; index < children.length; index++) {
    const vnode = children[index]
    const { patchFlag } = vnode
    const neverChanges = patchFlag === CACHED || vnode.staticCount
    if (neverChanges) continue
    // Components, fragments and other blocks patch their own children. A plain element leaves that to this block.
    const isPlainElement = vnode.shapeFlag & ELEMENT && patchFlag !== BAIL && !vnode.dynamicChildren
    if (isPlainElement) {
      if (Array.isArray(vnode.children)) {
        // Its `beforeUpdate` hooks must run before its children change, so it has to patch those itself.
        if (patchFlag & NEED_PATCH) block(vnode)
        else collectDynamicChildren(vnode.children as Block[], found)
      }
      if (patchFlag === 0 || patchFlag === NEED_HYDRATION) continue
    }
    found.push(vnode)
  }
}

/** Makes an element a block: Vue patches only the dynamic nodes in it. The compiler has proved its shape fixed. */
export function block(vnode: Block): VNode {
  vnode.dynamicChildren = []
  if (Array.isArray(vnode.children)) collectDynamicChildren(vnode.children as Block[], vnode.dynamicChildren)
  return vnode
}

/** A fragment. With a patch flag, each child must be able to patch itself, as a block or a component does. */
export function fragment(children: VNode[], key?: Key, patchFlag = BAIL): VNode {
  const vnode: Block = createElementVNode(Fragment, { key }, children, patchFlag, null, 0, UNTRACKED)
  // As for `v-for`: a block that lists no dynamic nodes, whose children Vue diffs as a list.
  if (patchFlag > 0) vnode.dynamicChildren = []
  return vnode
}

/**
 * A `for…of` with one child in each turn. An engine keeps this function optimised, unlike a loop in a
 * closure of one render, and `renderList` reads a reactive array faster than its iterator does.
 */
export function each<T>(source: Iterable<T>, renderItem: (item: T) => VNode): VNode[] {
  if (Array.isArray(source) && isReactive(source)) return renderList(source, renderItem) as VNode[]
  const children: VNode[] = []
  for (const item of source) children.push(renderItem(item))
  return children
}

/** The child of statements that show one at most. A comment holds the place if they showed none. */
export function only(children: VNode[]): VNode {
  return children[0] ?? createCommentVNode()
}

/**
 * Adds an empty fragment to `parent`, for a loop or one of its turns, and returns its children to be filled.
 * It is added first so that a `break` or a `return` keeps what was shown until then.
 */
export function nest(parent: VNode[], key?: Key, patchFlag?: number): VNode[] {
  const children: VNode[] = []
  parent.push(fragment(children, key, patchFlag))
  return children
}

/** The start of the compiler's keys: a colon, then a site with or without the file's hash, and what is joined to it. */
const SITE_KEY = /^:(?:fallback$|(?:[\da-f]{8}-)?\d+(?:$|:[\da-f:"=@]|["=@]))/

/** Whether the user gave the key. The compiler's keys are unique only in their own list. */
export function hasOwnKey({ key }: VNode): boolean {
  return key != null && !(typeof key === 'string' && key.startsWith(':') && SITE_KEY.test(key))
}

/**
 * Where a turn of a loop shows several children, the first key among them becomes that of the turn's fragment.
 * `isWritten` says that the element has a `key = …`, which is the user's whatever it looks like.
 */
export function lead(turns: VNode[], vnode: VNode, isWritten = false): VNode {
  if (isWritten ? vnode.key != null : hasOwnKey(vnode)) {
    const turn = turns[turns.length - 1]
    turn.key ??= vnode.key!
    // `cloneVNode` takes the key from the props.
    turn.props!.key = turn.key
  }
  return vnode
}

/** Calls a function at once. Unlike `(() => …)()`, it cannot be read as continuing the line above. */
export function run<T>(call: () => T): T {
  return call()
}
