// Keys that only one place in the source can produce.
import type { VNode } from 'vue'
import { fragment } from './vnodes.js'

// Objects and symbols are keys by identity, so they get a number.
const objects = /* @__PURE__ */ new WeakMap<object, number>()
const symbols = /* @__PURE__ */ new Map<symbol, number>()
let count = 0

export function siteKey(site: string, key: unknown): string {
  if (key !== Object(key) && typeof key !== 'symbol') return site + (typeof key === 'string' ? '"' : '=') + key
  const numbers = (typeof key === 'symbol' ? symbols : objects) as Map<unknown, number>
  if (!numbers.has(key)) numbers.set(key, count++)
  return `${site}@${numbers.get(key)}`
}

/** Keeps a vnode apart from that of another place with the same key. `turn` counts the turns of a loop. */
export function rekey(vnode: VNode, site: string, turn: number | string = ''): VNode {
  vnode.props!.key = vnode.key = vnode.key == null ? site + turn : siteKey(site, vnode.key)
  return vnode
}

/** Like `rekey`, for a component in a list: menus and tabs read the keys of their items. */
export function apart(vnode: VNode, site: string, turn: number | string = ''): VNode {
  return fragment([vnode], vnode.key == null ? site + turn : siteKey(site, vnode.key))
}
