// Nuxt reads a lazy component's hydration strategy from a template's text, and puts it into the component's name.
// This does the same for compiled OVS.
//
//   component(resolveComponent("LazyChart"), { "hydrate-on-visible": true })
//   component(resolveComponent("LazyVisible_Chart"), { "hydrate-on-visible": true })
import type { Nuxt } from 'nuxt/kit'
import type { Plugin } from 'vite'

/** By the prop's name, in lower case and without hyphens. */
const STRATEGIES = new Map([
  ['hydrateonidle', 'Idle'],
  ['hydrateonvisible', 'Visible'],
  ['hydrateoninteraction', 'Interaction'],
  ['hydrateonmediaquery', 'MediaQuery'],
  ['hydrateafter', 'Time'],
  ['hydratewhen', 'If'],
  ['hydratenever', 'Never'],
])

/** The fields of ESTree's nodes that are read here. */
interface Node {
  type: string
  start: number
  end: number
  name?: string
  value?: unknown
  id?: Node
  init?: Node
  key?: Node
  callee?: Node
  computed?: boolean
  arguments?: Node[]
  properties?: Node[]
}

/** The compiler may hoist an element's props into a constant, or merge them with a spread in a call. */
function propNames(props: Node | undefined, constants: Map<string, Node>): string[] {
  if (props?.type === 'Identifier') return propNames(constants.get(props.name!), new Map())
  if (props?.type === 'CallExpression') return props.arguments!.flatMap(part => propNames(part, constants))
  return (props?.properties ?? []).flatMap(({ key, computed }) =>
    key && !computed ? String(key.name ?? key.value) : [],
  )
}

/** The `"LazyChart"` of the example. */
function registeredName(element: Node): Node | undefined {
  const tag = element.arguments?.[0]
  return tag?.callee?.name?.endsWith('resolveComponent') ? tag.arguments![0] : undefined
}

export function lazyHydrationPlugin(nuxt: Nuxt): Plugin {
  return {
    name: 'ovs:nuxt-lazy-hydration',
    apply: () => nuxt.options.experimental.lazyHydration !== false,
    transform: {
      filter: { id: /\.ovs$/, code: /\bhydrate[-A-Z]/ },
      async handler(code) {
        const { MagicString, walk } = await import('vue/compiler-sfc')
        const constants = new Map<string, Node>()
        const elements: Node[] = []
        walk(this.parse(code), {
          enter(node: Node) {
            if (node.type === 'VariableDeclarator' && node.id?.name && node.init) constants.set(node.id.name, node.init)
            if (registeredName(node)) elements.push(node)
          },
        })

        const edited = new MagicString(code)
        for (const element of elements) {
          const literal = registeredName(element)!
          const name = /^Lazy(.+)/.exec(String(literal.value))?.[1]
          if (!nuxt.apps.default?.components?.some(({ pascalName }) => pascalName === name)) continue
          const strategy = propNames(element.arguments![1], constants)
            .map(prop => STRATEGIES.get(prop.replaceAll('-', '').toLowerCase()))
            .find(Boolean)
          if (strategy) edited.overwrite(literal.start, literal.end, JSON.stringify(`Lazy${strategy}_${name}`))
        }
        if (edited.hasChanged()) return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
      },
    },
  }
}
