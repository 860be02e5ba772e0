// What Vue's compiler does for a template on a server, and its renderer does not do for vnodes.
import {
  cloneVNode,
  Comment,
  type FunctionalComponent,
  getCurrentInstance,
  h,
  isVNode,
  type ObjectDirective,
  Transition,
  type VNode,
} from 'vue'
import { textOf } from './children.js'
import { isOnServer } from './on-server.js'

/** Vue's `looseEqual`, which only its server renderer exports. */
type Equal = (a: unknown, b: unknown) => boolean

/** An `option` without a value has its text for one. */
function valueOfOption(option: VNode): unknown {
  if (option.props && 'value' in option.props) return option.props.value
  return textOf(option.children).replace(/\s+/g, ' ').trim()
}

/** Copies of the children, in which the options that `isChosen` takes are selected, and no others. */
function withSelected(children: unknown, isChosen: (value: unknown) => boolean): unknown {
  if (!Array.isArray(children)) return children
  return children.map(vnode => {
    if (!isVNode(vnode) || vnode.type === Comment) return vnode
    if (vnode.type === 'option') return cloneVNode(vnode, { selected: isChosen(valueOfOption(vnode)) })
    return Object.assign(cloneVNode(vnode), { children: withSelected(vnode.children, isChosen) })
  })
}

function selectOptions(select: VNode, model: unknown, equal: Equal): void {
  const multiple = select.props?.multiple
  let hasChosen = false
  function isChosen(value: unknown): boolean {
    if (!multiple && multiple !== '') return !hasChosen && (hasChosen = equal(value, model))
    return model instanceof Set ? model.has(value) : Array.isArray(model) && model.some(item => equal(item, value))
  }
  select.children = withSelected(select.children, isChosen) as VNode[]
}

/** One of Vue's directives for `::=`, which also writes a `select`'s choice and heeds `true-value`. */
export function serverModel(directive: ObjectDirective, equal: Equal): ObjectDirective {
  return {
    ...directive,
    getSSRProps(binding, vnode) {
      const { value: model } = binding
      const props = vnode.props ?? {}
      if (vnode.type === 'select') return void selectOptions(vnode, model, equal)
      const isOneOfMany = Array.isArray(model) || model instanceof Set
      if (props.type === 'checkbox' && !isOneOfMany) {
        return { checked: equal(model, 'true-value' in props ? props['true-value'] : true) }
      }
      return directive.getSSRProps?.(binding, vnode)
    },
  }
}

/** The scope ids that Vue gives to the root element of the component that is rendering. */
function inheritedScopeIds(): Record<string, ''> {
  const ids: Record<string, ''> = {}
  for (let instance = getCurrentInstance(); instance; instance = instance.parent) {
    if (instance.vnode.scopeId) ids[instance.vnode.scopeId] = ''
    if (instance.parent?.subTree !== instance.vnode) break
  }
  return ids
}

/** A `Transition` that may `appear`. Hydration runs its hooks only for an element that waits in a `template`. */
export const AppearingTransition: FunctionalComponent = /* @__PURE__ */ Object.assign(
  ((_, { attrs, slots }) => {
    const appears = (attrs.appear || attrs.appear === '') && isOnServer(getCurrentInstance()!)
    if (!appears) return h(Transition, attrs, slots)
    return h('template', [h(Transition, { ...attrs, ...inheritedScopeIds() }, slots)])
  }) satisfies FunctionalComponent,
  { inheritAttrs: false, displayName: 'Transition' },
)
