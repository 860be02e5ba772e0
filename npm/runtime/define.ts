// Helpers for a view's options and setup.
import { cloneVNode, Fragment, inject, isVNode, ssrContextKey, type VNode } from 'vue'

type Options = Record<string, unknown>

/** A view is hoisted above the variables that its options use, so these are read on first use. */
export function lazy<T extends object>(view: T, names: string[], read: () => Options): T {
  let options: Options
  for (const name of names) {
    const set = (value: unknown) => {
      Object.defineProperty(view, name, { value, writable: true })
      return value
    }
    Object.defineProperty(view, name, {
      get: () => set((options ??= read())[name]),
      set,
      enumerable: true,
      configurable: true,
    })
  }
  return view
}

const asObject = (option: unknown) =>
  typeof option === 'function' || Array.isArray(option) ? { type: option } : (option as Options | null)

/** Adds up declarations of props; a later one refines an earlier one of the same name. */
export function declare(...sources: (Options | string[] | undefined)[]): Options {
  const props: Options = {}
  for (const source of sources) {
    const entries = Array.isArray(source) ? source.map(name => [name, null] as const) : Object.entries(source ?? {})
    for (const [written, option] of entries) {
      const name = written.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
      props[name] =
        props[name] && option ? { ...asObject(props[name]), ...asObject(option) } : (option ?? props[name] ?? null)
    }
  }
  return props
}

/** Adds up declarations of events, which are names or validators by name. */
export function mergeEmits(...sources: (Options | string[])[]): Options {
  return Object.assign(
    {},
    ...sources.map(source => (Array.isArray(source) ? Object.fromEntries(source.map(name => [name, null])) : source)),
  )
}

/** After an `await` in setup: makes the instance current again, with what `withAsyncContext` gave. */
export function resume<T>(value: T, [, restore]: [unknown, () => void]): T {
  restore()
  return value
}

/** Tells a server that this render used the file, for the links that Vite's SSR manifest lists. */
export function served(file: string): void {
  const context = inject<{ modules?: Set<string> } | null>(ssrContextKey, null)
  if (context) (context.modules ??= new Set()).add(file)
}

/** What `useCssVars` does in a browser, for a server: puts the variables on each root. */
export function withCssVars(root: VNode, variables: Options): VNode {
  if (root.type !== Fragment) {
    const style = Object.fromEntries(
      Object.entries(variables).map(([name, value]) => [`--${name}`, value ?? 'initial']),
    )
    return typeof root.type === 'symbol' ? root : cloneVNode(root, { style })
  }
  root.children = (root.children as unknown[]).map(inner =>
    isVNode(inner) ? withCssVars(inner, variables) : inner,
  ) as VNode[]
  return root
}
