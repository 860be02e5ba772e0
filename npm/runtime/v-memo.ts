// `v-memo`: content that renders again only when a listed value changes. `ovs-migrate` writes it.
//
//   <p v-memo="[a]">{{ a + b }}</p>       const memo = useVMemo()
//                                         memo([a], () => p { a + b })
import { cloneVNode, getCurrentInstance, renderList, type VNode } from 'vue'
import { child, release } from './children.js'
import { siteKey } from './keys.js'
import type { Instance } from './state/instance.js'
import type { Turn } from './template.js'
import { fragment, hasOwnKey } from './vnodes.js'

/** Vue passes over a vnode that it gets again if that has a `memo`, and forgets it by its `cacheIndex` on unmounting. */
type Memoised = VNode & { memo?: unknown[]; cacheIndex?: string }
type Aliases<Source> = 0 extends 1 & Source ? [any, any, number] : Turn<Source>

export interface VMemo {
  /** What `render` gave last, unless one of `values` has changed since. */
  (values: unknown[], render: () => unknown): VNode
  /** The same for each turn of `v-for`. A turn is compared with the one that had its place. */
  each<Source>(
    source: Source,
    values: (...turn: Aliases<Source>) => unknown[],
    render: (...turn: Aliases<Source>) => unknown,
  ): VNode
}

function lastOrNew(last: Memoised | undefined, values: unknown[], render: () => VNode): Memoised {
  if (last?.memo?.length === values.length && values.every((value, index) => Object.is(value, last.memo![index])))
    return last
  return Object.assign(render(), { memo: [...values] })
}

let memoCount = 0

/** For one place in a component. */
export function useVMemo(): VMemo {
  const cache = (getCurrentInstance() as Instance).renderCache as unknown as Record<string, Memoised | undefined>
  const id = `memo${memoCount++}`
  let turns: Memoised[] = []

  /** Without a key of its own it would be copied in each render, to get that of its place. */
  function keyed(vnode: VNode): VNode {
    return hasOwnKey(vnode) ? vnode : cloneVNode(vnode, { key: siteKey(id, vnode.type) })
  }

  const memo: VMemo = (values, render) => {
    const vnode = lastOrNew(cache[id], values, () => keyed(child(render())))
    vnode.cacheIndex = id
    cache[id] = vnode
    return release(vnode)
  }
  memo.each = (source, values, render) => {
    let index = 0
    turns = renderList(source, (...given: unknown[]) => {
      const turn = given.slice(0, 3) as Aliases<typeof source>
      return lastOrNew(turns[index++], values(...turn), () => child(render(...turn)))
    }) as Memoised[]
    return fragment(turns)
  }
  return memo
}
