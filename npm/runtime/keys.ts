// Keys that only one site, a place in the source, can produce. They keep Vue from patching the element of one
// branch into that of another.
//
//   if (a) p(key = id) { } else p(key = id) { }      a ? rekey(p, ':0') : rekey(p, ':1')
import type { VNode } from 'vue'
import { fragment } from './vnodes.js'

// Objects and symbols are keys by identity. To be part of a string, each gets a number, for as long as it lives.
const numbers = /* @__PURE__ */ new WeakMap<WeakKey, number>()
/** For symbols that a WeakMap refuses: those of `Symbol.for`, which live for ever, and all in older engines. */
const lastingNumbers = /* @__PURE__ */ new Map<WeakKey, number>()
let nextNumber = 0

function numberOf(key: WeakKey): number {
  const known = numbers.get(key) ?? lastingNumbers.get(key)
  if (known !== undefined) return known
  try {
    numbers.set(key, nextNumber)
  } catch {
    lastingNumbers.set(key, nextNumber)
  }
  return nextNumber++
}

/** Joins a site and the user's key. The character between them keeps `1` and `'1'` different. */
export function siteKey(site: string, key: unknown): string {
  if (typeof key === 'string') return `${site}"${key}`
  if (typeof key === 'symbol' || key === Object(key)) return `${site}@${numberOf(key as WeakKey)}`
  return `${site}=${key}`
}

/** `turn` counts the turns of the loop around the site, and stands in for a key that is `null` or `undefined`. */
function keyAt(site: string, vnode: VNode, turn: number | string): string {
  return vnode.key == null ? site + turn : siteKey(site, vnode.key)
}

/** Joins the site to the key of a vnode, which another site in the same list may have too. */
export function rekey(vnode: VNode, site: string, turn: number | string = ''): VNode {
  vnode.key = keyAt(site, vnode, turn)
  // `cloneVNode` takes the key from the props.
  vnode.props!.key = vnode.key
  return vnode
}

/** Like `rekey`, but the joined key goes on a fragment around the vnode. Menus and tabs read their items' keys. */
export function apart(vnode: VNode, site: string, turn: number | string = ''): VNode {
  return fragment([vnode], keyAt(site, vnode, turn))
}
