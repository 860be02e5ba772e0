// Helpers for a view's options and setup.
import { cloneVNode, Fragment, inject, isVNode, ssrContextKey, type VNode } from 'vue'

type Options = Record<string, unknown>
/** Props or events, declared by their names alone or with options for each. */
type Declaration = Options | string[]

/**
 * Gives `view` the options called `names`, which are evaluated when Vue first reads one. A view is hoisted
 * like a function, so the variables that its options use may not be initialised yet.
 */
export function lazy<T extends object>(view: T, names: string[], evaluate: () => Options): T {
  let options: Options | undefined
  for (const name of names) {
    const replaceAccessor = (value: unknown) => {
      Object.defineProperty(view, name, { value, writable: true })
    }
    Object.defineProperty(view, name, {
      get() {
        options ??= evaluate()
        replaceAccessor(options[name])
        return options[name]
      },
      set: replaceAccessor,
      enumerable: true,
      configurable: true,
    })
  }
  return view
}

function entriesOf(declaration: Declaration | undefined): [name: string, options: unknown][] {
  return Array.isArray(declaration) ? declaration.map(name => [name, null]) : Object.entries(declaration ?? {})
}

/** `String` and `[String, Number]` are short for `{ type: … }`. */
function toPropOptions(options: unknown): Options {
  return typeof options === 'function' || Array.isArray(options) ? { type: options } : (options as Options)
}

/** Adds up declarations of props. A later one refines an earlier one of the same name. */
export function declare(...declarations: (Declaration | undefined)[]): Options {
  const props: Options = {}
  for (const [writtenName, later] of declarations.flatMap(entriesOf)) {
    const name = writtenName.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    const earlier = props[name]
    const refines = earlier && later && Object.keys(toPropOptions(later)).length > 0
    props[name] = refines ? { ...toPropOptions(earlier), ...toPropOptions(later) } : (earlier ?? later ?? {})
  }
  return props
}

/** Adds up declarations of events. A later validator replaces an earlier one. */
export function mergeEmits(...declarations: Declaration[]): Declaration {
  // Libraries take a list of names for granted, as `defineEmits` leaves it.
  if (declarations.every(Array.isArray)) return [...new Set(declarations.flat())]
  return Object.fromEntries(declarations.flatMap(entriesOf))
}

/** Follows an `await` in setup, and makes the instance current again. `context` is from `withAsyncContext`. */
export function resume<T>(awaited: T, context: [promise: unknown, restore: () => void]): T {
  const [, restore] = context
  restore()
  return awaited
}

/** Tells a server that this render used the file, for the links that Vite's SSR manifest lists. */
export function served(file: string): void {
  const context = inject<{ modules?: Set<string> } | null>(ssrContextKey, null)
  if (!context) return
  context.modules ??= new Set()
  context.modules.add(file)
}

/** A value inside a CSS string or `url()`, which it must not be able to end. */
export function cssText(value: unknown): string {
  return String(value ?? '').replace(/["'()\\\s]/g, character => `\\${character.charCodeAt(0).toString(16)} `)
}

/** Does for a server what `useCssVars` does in a browser: puts the variables on each root element. */
export function withCssVars(root: VNode, variables: Options): VNode {
  if (root.type === Fragment) {
    const roots = root.children as VNode[]
    root.children = roots.map(inner => (isVNode(inner) ? withCssVars(inner, variables) : inner))
    return root
  }
  // A server renders the content of a `Suspense` in its place.
  const { ssContent } = root as VNode & { ssContent?: VNode | null }
  if (ssContent) return Object.assign(root, { ssContent: withCssVars(ssContent, variables) })
  // Text, a comment or static HTML.
  if (typeof root.type === 'symbol') return root
  const declarations = Object.entries(variables).map(([name, value]) => [`--${name}`, value ?? 'initial'])
  return cloneVNode(root, { style: Object.fromEntries(declarations) })
}
