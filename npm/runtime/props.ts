// The parts of a view's `props` that Vue's own object lacks.
import {
  camelize,
  normalizeStyle,
  onBeforeUpdate,
  shallowRef,
  triggerRef,
  unref,
  warn,
  type ComponentInternalInstance,
  type Ref,
  type Slot,
} from 'vue'

type Instance = ComponentInternalInstance & { ovsUpdated?: Ref<unknown> }
type Bag = Record<string, unknown>

/** Slots and attributes are not reactive, so whoever reads them follows the instance's updates. */
function follow(instance: Instance): void {
  if (!instance.ovsUpdated) {
    const updated = (instance.ovsUpdated = shallowRef())
    onBeforeUpdate(() => triggerRef(updated), instance)
  }
  void instance.ovsUpdated.value
}

/** `props.children` as a condition, which must not run the slot. */
export function hasChildren(instance: Instance): unknown {
  follow(instance)
  return instance.slots.default ?? instance.props.children ?? instance.attrs.children
}

export function children(instance: Instance, slots = instance.slots): unknown {
  const given = hasChildren(instance)
  return slots.default ? (slots.default as Slot)({}) : given
}

/** Vue merges listeners into an array. */
export function listener(given: unknown): unknown {
  return Array.isArray(given)
    ? (...args: unknown[]) => given.flat(Infinity).reduce((_, call) => call?.(...args), undefined)
    : given
}

/** A copy, as Vue would not notice a change inside an object that it has already seen. */
export function style(value: unknown): unknown {
  return value && typeof value === 'object' ? normalizeStyle([value]) : value
}

/** Props from an object, with their refs unwrapped. */
export function spread(source: unknown): Bag {
  const props: Bag = { ...(unref(source) as Bag) }
  for (const name in props) if (name !== 'ref') props[name] = unref(props[name])
  return props
}

/**
 * `props` for code that the compiler cannot see: declared props and attributes alike. With `omitted`
 * it is meant to be spread, and lists only what has a value.
 */
export function allProps(instance: Instance, omitted?: string[]): Bag {
  const { props, attrs } = instance
  const spelling = (bag: object | null, name: string) =>
    Object.keys(bag ?? {}).find(key => camelize(key) === camelize(name)) ?? name
  const read = (name: string) => {
    if (name === 'children') return children(instance)
    const declared = camelize(name) in props
    if (!declared) follow(instance)
    const value = declared ? props[camelize(name)] : (attrs[name] ?? attrs[spelling(attrs, name)])
    return /^on[A-Z]/.test(name) ? listener(value) : value
  }
  const names = () => {
    follow(instance)
    const declared = omitted
      ? // An element needs `aria-label` back as it was written.
        Object.keys(props)
          .filter(name => props[name] !== undefined)
          .map(name => spelling(instance.vnode.props, name))
      : Object.keys(props)
    return [...declared, ...Object.keys(attrs)].filter(
      name => name !== 'children' && !omitted?.includes(camelize(name)),
    )
  }
  const all: Bag = new Proxy(
    {},
    {
      get: (_, name) => {
        // Vue's watchers and `toRefs` must take it for reactive, and `h` must copy it.
        if (name === '__v_isReactive') return true
        if (name === '__v_raw') return { ...all }
        if (typeof name === 'symbol' || name.startsWith('__v_') || omitted?.includes(camelize(name))) return undefined
        return name in Object.prototype ? Reflect.get({}, name) : read(name)
      },
      has: (_, name) => (name === 'children' ? hasChildren(instance) != null : names().includes(name as string)),
      ownKeys: () => [...new Set(names())],
      getOwnPropertyDescriptor: (_, name) =>
        names().includes(name as string)
          ? { enumerable: true, configurable: true, get: () => read(name as string) }
          : undefined,
      set(_, name) {
        warn(`Props are read-only: cannot set "${String(name)}".`)
        return true
      },
    },
  )
  return all
}
