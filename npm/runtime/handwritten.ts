// For code that uses OVS's elements and props without its syntax.
import {
  camelize,
  cloneVNode,
  createVNode,
  defineComponent,
  Fragment,
  getCurrentInstance,
  Text,
  type DefineSetupFnComponent,
  type SetupContext,
  type VNode,
} from 'vue'
import { child, contents } from './children.js'
import { allProps, spread } from './props.js'

type TagName = keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap | keyof MathMLElementTagNameMap
type Tag = (props?: Record<string, unknown> | null, children?: unknown) => VNode

function tagFunction(tag: string): Tag {
  return (props, children) => {
    const shown = typeof children === 'function' ? children() : children
    return createVNode(tag, spread(props), contents(...[shown].flat()))
  }
}

/** `await` looks for `then` on any object, and Vue for `__v_isRef` and its like. */
function isTagName(name: string | symbol): name is string {
  return typeof name === 'string' && name !== 'then' && !name.startsWith('__')
}

/** `$OvsHtmlTag.div(props, children)`. The children are whatever a body can show. */
export const $OvsHtmlTag = /* @__PURE__ */ new Proxy({} as Record<TagName, Tag> & Record<string, Tag>, {
  get: (_, name) => (isTagName(name) ? tagFunction(name) : undefined),
})

/**
 * A component from a setup function, which returns a function that renders, or what to show.
 * Every attribute can be read from `props`; those that are not read fall through to a single root.
 */
export function defineOvsComponent<Props extends object = Record<string, unknown>>(
  setup: (props: Props & { children?: unknown }, context: SetupContext) => unknown,
): DefineSetupFnComponent<Props> {
  return defineComponent(
    (_: Props, context: SetupContext) => {
      const readNames = new Set<string>()
      const props = new Proxy(allProps(getCurrentInstance()!), {
        get(all, name) {
          if (typeof name === 'string') readNames.add(camelize(name))
          return Reflect.get(all, name)
        },
      })
      const shown = setup(props as Props, context)
      return () => {
        const root = child(typeof shown === 'function' ? shown() : shown)
        const fallThrough = Object.entries(context.attrs).filter(([name]) => !readNames.has(camelize(name)))
        const takesAttributes = root.type !== Fragment && root.type !== Text
        return fallThrough.length > 0 && takesAttributes ? cloneVNode(root, Object.fromEntries(fallThrough)) : root
      }
    },
    { name: setup.name, inheritAttrs: false },
  )
}
