// Loops that skip their unchanged items. An item evaluates all that it shows, in the usual order, and hands each
// value to the loop's memo. If they are those of the last render, it gives the same vnode again, which Vue passes over.
//
//   li(key = row.id) { row.name }      (memo.keyed(row.id), memo.seeContent(row.name),
//                                        memo.reuse() ?? memo.keep(tag('li', { key: memo.next() }, memo.nextContent())))
//
// A mounted vnode must be patched against itself alone, or else be mounted afresh. The compiler leaves out slots and
// inner loops, so one list is on the page at a time, and items have only native elements, so unmounting one does nothing.
import { isVNode, unref, type VNode } from 'vue'
import { child, cloneTree, content, isPrimitive } from './children.js'
import { BAIL, UNKEYED_FRAGMENT } from './flags.js'
import { block, type Block } from './vnodes.js'

interface Item {
  key: unknown
  /** Which element of the loop's statements it is. */
  site: number
  /** What its vnode was built from. */
  values: unknown[]
  vnode: VNode | undefined
  /** The last render that showed it, and its place then. */
  render: number
  index: number
}

/** Vue clones a mounted vnode unless it has a `memo`. */
type ReusedVNode = VNode & { memo?: true; cacheIndex?: string }

/** Mounting a vnode again replaces its children with clones, which its blocks do not list yet. */
function relist(vnode: Block): void {
  if (!Array.isArray(vnode.children)) return
  for (const inner of vnode.children) relist(inner as Block)
  if (vnode.dynamicChildren && typeof vnode.type === 'string') block(vnode)
}

/** What one loop of one instance remembers. */
class Memo {
  /** Keeps Vue from patching any other fragment into the loop's. */
  private readonly key = Symbol()
  private readonly byKey = new Map<unknown, Item>()
  private fragment: VNode | undefined
  /** The first DOM node of the fragment before that one. */
  private lastEl: unknown
  private render = 0
  private items: Item[] = []
  private lastItems: Item[] = []
  /** Where in `lastItems` the next item probably is. */
  private expected = 0
  private hasDuplicates = false

  // The item that is being evaluated.
  private item!: Item
  private values: unknown[] = []
  /** Its last vnode, until a value differs. */
  private unchanged: ReusedVNode | undefined
  private compared = 0
  /** The values for building its vnode, and how many are written and read. */
  private readonly queue: unknown[] = []
  private written = 0
  private read = 0

  /** Runs the loop, and gives its fragment. */
  run(build: (memo: Memo) => VNode): VNode {
    this.start()
    const fragment = build(this)
    this.finish(fragment)
    return fragment
  }

  private start(): void {
    const el = this.fragment?.el
    // The last render threw, or did not reach the page.
    if (!el) this.forget()
    // An element around the loop was replaced.
    else if (this.lastEl && el !== this.lastEl) relist(this.fragment!)
    this.lastEl = el
    this.fragment = undefined
    this.lastItems = this.items
    this.items = []
    this.expected = 0
    this.hasDuplicates = false
    this.render++
  }

  private finish(fragment: VNode): void {
    const children = fragment.children as VNode[]
    // A `map` that is not an array's may do anything with the items.
    const isRearranged =
      fragment.patchFlag === BAIL ||
      (fragment.patchFlag === UNKEYED_FRAGMENT && this.items.some((item, index) => item.vnode !== children[index]))
    if (this.hasDuplicates || isRearranged) {
      // There is no telling which old vnode Vue would pair with which new one.
      fragment.children = children.map(cloneTree)
      this.forget()
    } else if (this.items.length === 0) {
      this.forget()
    } else if (this.byKey.size > this.items.length) {
      for (const item of this.lastItems) if (item.render !== this.render) this.byKey.delete(item.key)
    }
    this.lastItems = []
    this.queue.length = 0
    this.fragment = fragment
    fragment.key = this.key
    fragment.props = { key: this.key, onVnodeBeforeUnmount: this.release }
  }

  private forget(): void {
    this.byKey.clear()
    this.items = []
    this.values = []
    this.item = this.fragment = undefined!
  }

  /** Frees the items' DOM nodes once the loop leaves the page. */
  private readonly release = (fragment: VNode): void => {
    if (fragment === this.fragment) this.forget()
  }

  /** Starts an item that has a key of the user's. */
  keyed(key: unknown, site = 0): void {
    this.unkeyed(key ?? null, site)
    this.pass(key)
  }

  /** Starts an item that Vue matches by the turn of its loop. */
  unkeyed(key: unknown = this.items.length, site = 0): void {
    let item: Item | undefined = this.lastItems[this.expected]
    if (item === undefined || item.key !== key) item = this.byKey.get(key)
    if (item === undefined) {
      item = { key, site, values: [], vnode: undefined, render: 0, index: this.expected }
      // Vue may pair an item that lacks its key with any other such, so it is not remembered.
      if (key !== null) this.byKey.set(key, item)
    } else {
      if (item.render === this.render) this.hasDuplicates = true
      this.expected = item.index + 1
    }
    this.item = item
    this.values = item.values
    this.unchanged = item.site === site ? item.vnode : undefined
    this.compared = this.written = this.read = 0
    item.site = site
    item.render = this.render
    // It stays unset if one of the values throws.
    item.vnode = undefined
    if (key !== null) item.index = this.items.push(item) - 1
  }

  /** A value that the vnode depends on without showing it, such as a variable that a listener reads. */
  compare(value: unknown): void {
    const index = this.compared++
    if (this.unchanged !== undefined && Object.is(this.values[index], value)) return
    this.values[index] = value
    this.unchanged = undefined
  }

  /** A value that is new in each render, and means the same while what is compared stays the same. */
  pass(value: unknown): void {
    this.queue[this.written++] = value
  }

  /** A value that the vnode shows. */
  see<T>(value: T): T {
    this.compare(value)
    this.pass(value)
    return value
  }

  /** A style, whose object is new in each render. */
  seeStyle(style: unknown): void {
    const names = isPrimitive(style) ? undefined : Object.keys(style as object)
    this.compare(names ? names.length : -1)
    if (!names) return void this.see(style)
    for (const name of names) {
      const value = (style as Record<string, unknown>)[name]
      this.compare(name)
      this.compare(value)
      // An array of fallbacks may have changed inside.
      if (!isPrimitive(value)) this.unchanged = undefined
    }
    this.pass(style)
  }

  /** The one value that an element shows. Making text of a number costs more than the rest, so that waits. */
  seeContent(value: unknown): void {
    this.see(typeof value === 'number' ? value : content(value))
  }

  /** A child of unknown type. All but text gives a new vnode, which differs from the last. */
  seeChild(value: unknown, site?: string): void {
    value = unref(value)
    this.see(isPrimitive(value) ? value : child(value, site))
  }

  /** The item's last vnode, if that still holds. */
  reuse(): VNode | undefined {
    const vnode = this.unchanged
    if (vnode !== undefined && !vnode.memo) {
      vnode.memo = true
      // Without one, Vue takes the DOM node from it after unmounting it, even if it has been mounted again by then.
      vnode.cacheIndex = 'ovs'
    }
    return (this.item.vnode = vnode)
  }

  keep(vnode: VNode): VNode {
    if (this.values.length > this.compared) this.values.length = this.compared
    return (this.item.vnode = vnode)
  }

  /** The values again, in their order, for building the vnode. */
  next(): unknown {
    return this.queue[this.read++]
  }

  nextContent(): unknown {
    const value = this.next()
    return typeof value === 'number' ? `${value}` : value
  }

  nextChild(): VNode {
    const value = this.next()
    return isVNode(value) ? value : child(value)
  }

  /** The children of an inner loop, which saw `true` before each turn and `false` after the last. */
  nextList(build: () => VNode): VNode[] {
    const children: VNode[] = []
    while (this.next()) children.push(build())
    return children
  }
}

export function createMemo(): Memo {
  return new Memo()
}
