// The parts of a view's `props` that Vue's own object lacks, and the values of props at a call site.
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
import { templateRef } from './template-refs.js'
import type { Props } from './vnodes.js'

type Instance = ComponentInternalInstance & { ovsUpdated?: Ref<unknown> }

/** Slots and attributes are not reactive. This makes the running effect depend on the instance's updates instead. */
function trackUpdates(instance: Instance): void {
  if (!instance.ovsUpdated) {
    const updated = shallowRef()
    instance.ovsUpdated = updated
    onBeforeUpdate(() => triggerRef(updated), instance)
  }
  void instance.ovsUpdated.value
}

/** `props.children` as a condition, which must not run the slot. */
export function hasChildren(instance: Instance): unknown {
  trackUpdates(instance)
  return instance.slots.default ?? instance.props.children ?? instance.attrs.children
}

/** `props.children` as a value: what the default slot shows, or else the prop of that name. */
export function children(instance: Instance, slots = instance.slots): unknown {
  const given = hasChildren(instance)
  return slots.default ? (slots.default as Slot)({}) : given
}

/** `props.onSave`. Vue merges several listeners into an array, and the view expects one function. */
export function listener(given: unknown): unknown {
  if (!Array.isArray(given)) return given
  return (...args: unknown[]) => {
    let result: unknown
    for (const handler of given.flat(Infinity)) result = handler?.(...args)
    return result
  }
}

/** The value of `style`. An object is copied, as Vue would not notice a change inside one that it has seen. */
export function style(value: unknown): unknown {
  return value && typeof value === 'object' ? normalizeStyle([value]) : value
}

/** The props of `...source`, with their refs unwrapped. */
export function spread(source: unknown): Props {
  const props: Props = { ...(unref(source) as Props) }
  for (const name in props) {
    // A template ref has to stay a ref.
    props[name] = name === 'ref' ? templateRef(props[name]) : unref(props[name])
  }
  return props
}

/** How `props` spells a name: in camelCase, or with hyphens. */
function spellingIn(props: object | null, name: string): string {
  return Object.keys(props ?? {}).find(key => camelize(key) === camelize(name)) ?? name
}

function readPropOrAttribute(instance: Instance, name: string): unknown {
  if (name === 'children') return children(instance)
  const { props, attrs } = instance
  let value: unknown
  if (camelize(name) in props) {
    value = props[camelize(name)]
  } else {
    trackUpdates(instance)
    value = attrs[name] ?? attrs[spellingIn(attrs, name)]
  }
  return /^on[A-Z]/.test(name) ? listener(value) : value
}

/** The declared props that have a value, spelt as the parent wrote them: an element needs `aria-label` back. */
function givenPropNames({ props, vnode }: Instance): string[] {
  const given = Object.keys(props).filter(name => props[name] !== undefined)
  return given.map(name => spellingIn(vnode.props, name))
}

/**
 * `props` for code that the compiler cannot see, as in `useThing(props)`: declared props and attributes alike.
 * With `omitted` it is for `...props` or `...rest`, and lists only the props that have a value.
 */
export function allProps(instance: Instance, omitted?: string[]): Props {
  const isOmitted = (name: string) => omitted?.includes(camelize(name))

  function names(): string[] {
    trackUpdates(instance)
    const declared = omitted ? givenPropNames(instance) : Object.keys(instance.props)
    return [...declared, ...Object.keys(instance.attrs)].filter(name => name !== 'children' && !isOmitted(name))
  }

  const handler: ProxyHandler<Props> = {
    get(_, name) {
      // Vue's watchers and `toRefs` must take it for reactive, and `h` must copy it.
      if (name === '__v_isReactive') return true
      if (name === '__v_raw') return { ...proxy }
      if (typeof name === 'symbol' || name.startsWith('__v_') || isOmitted(name)) return undefined
      return name in Object.prototype ? Reflect.get({}, name) : readPropOrAttribute(instance, name)
    },
    has(_, name) {
      return name === 'children' ? hasChildren(instance) != null : names().includes(name as string)
    },
    ownKeys() {
      return [...new Set(names())]
    },
    getOwnPropertyDescriptor(_, name) {
      if (!names().includes(name as string)) return undefined
      return { enumerable: true, configurable: true, get: () => readPropOrAttribute(instance, name as string) }
    },
    set(_, name) {
      warn(`Props are read-only: cannot set "${String(name)}".`)
      return true
    },
  }
  const proxy: Props = new Proxy({}, handler)
  return proxy
}
