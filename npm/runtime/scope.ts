// An element with state, or a live one, is the root of a component of its own.
import { createElementVNode, getCurrentInstance, withCtx, type Component, type VNode } from 'vue'
import { type State, useState } from './state.js'
import { BAIL, type Key } from './vnodes.js'

type Render = (state: State) => VNode

// Not a name that an attribute could have, as those fall through.
const RENDER = 'ovs:render'
const STATEFUL_COMPONENT = 4

/** One for each place in the source, so that two places never share state. */
export function scope(tag: string): Component {
  return {
    name: `Ovs(${tag})`,
    props: [RENDER],
    setup(props: Record<string, Render>) {
      const state = useState()
      return state.start(() => props[RENDER](state))
    },
  }
}

/** The element renders as part of the view that wrote it, for scoped styles and template refs. */
export function scoped(type: Component, key: Key, render: Render): VNode {
  // Not `createVNode`, through which a shallow mount in a test would stub the element out.
  return createElementVNode(
    type,
    { key, [RENDER]: withCtx(render, getCurrentInstance()) },
    null,
    BAIL,
    null,
    STATEFUL_COMPONENT,
    true,
  )
}
