// An element with state, or a live one, is the root of a small component of its own: its scope.
//
//   li { const n = ref(0); n }      const type = scope('li')
//                                   scoped(type, key, state => … state('1', () => ref(0)) …)
import { createElementVNode, getCurrentInstance, withCtx, type Component, type VNode } from 'vue'
import { BAIL, STATEFUL_COMPONENT, UNTRACKED } from './flags.js'
import { type State, useState } from './state.js'
import type { Key } from './vnodes.js'

type Render = (state: State) => VNode

// Not a name that an attribute could have, as attributes fall through to the element.
const RENDER_PROP = 'ovs:render'

/** The component for one place in the source. Each place has its own, so that two never share state. */
export function scope(tag: string): Component {
  return {
    name: `Ovs(${tag})`,
    props: [RENDER_PROP],
    setup(props: Record<string, Render>) {
      const state = useState()
      return state.start(() => props[RENDER_PROP](state))
    },
  }
}

/** The vnode of a scope. Its element renders as part of the view that wrote it, for scoped styles and template refs. */
export function scoped(type: Component, key: Key, render: Render): VNode {
  const props = { key, [RENDER_PROP]: withCtx(render, getCurrentInstance()) }
  // Not `createVNode`, through which a shallow mount in a test would stub the element out.
  return createElementVNode(type, props, null, BAIL, null, STATEFUL_COMPONENT, UNTRACKED)
}
