// An element with state, or a live one, is the root of a small component of its own: its scope.
//
//   li { const n = ref(0); row.name }      const type = scope('li', 1)
//                                          scoped(type, key, state => … state('1', () => ref(0)) …, [row])
import { createElementVNode, getCurrentInstance, withCtx, type Component, type VNode } from 'vue'
import { BAIL, SLOTS_CHILDREN, STATEFUL_COMPONENT, UNTRACKED } from '../flags.js'
import type { Key, Props } from '../vnodes.js'
import { fingerprint } from './compare.js'
import { useState } from './state.js'
import type { State } from './store.js'

type Render = (state: State) => VNode

/**
 * The render function is new each time, so as a prop it would always update the scope. It travels with the slots, in
 * the flag that tells Vue not to update for their sake.
 */
type ScopeVNode = VNode & { children: { $stable: Render }; ctx: ReturnType<typeof getCurrentInstance> }

/** Not names that an attribute could have, as attributes fall through to the element. */
const inputNames: string[] = []
const inputName = (index: number) => (inputNames[index] ??= `ovs:${index}`)

/** The component for one place in the source. Each place has its own, so that two never share state. */
export function scope(tag: string, inputCount = 1): Component {
  return {
    name: `Ovs(${tag})`,
    props: Array.from({ length: inputCount }, (_, index) => inputName(index)),
    setup() {
      const instance = getCurrentInstance()!
      const state = useState()
      return state.start(() => {
        const { children, ctx } = instance.vnode as ScopeVNode
        // It renders as part of the view that wrote it, for scoped styles and template refs.
        return withCtx(children.$stable, ctx ?? instance)(state)
      })
    },
  }
}

/**
 * The vnode of a scope. `inputs` are all the variables of the body around it that it reads. It renders again when
 * one of those changes or, without that list, whenever that body does.
 */
export function scoped(type: Component, key: Key, render: Render, inputs?: unknown[]): VNode {
  const props: Props = { key }
  if (!inputs) props[inputName(0)] = render
  else for (let index = 0; index < inputs.length; index++) props[inputName(index)] = fingerprint(inputs[index])
  // Not `createVNode`, through which a shallow mount in a test would stub the element out.
  const vnode = createElementVNode(type, props, null, BAIL, null, STATEFUL_COMPONENT | SLOTS_CHILDREN, UNTRACKED)
  vnode.children = { $stable: render } as never
  return vnode
}
