// The `ref` prop.
//
//   input(ref = field)                            { ref: templateRef(field) }
//   const field = ref(); input(ref = 'field')     const field = namedRef('field', ref())
import { getCurrentInstance, isReadonly, toRaw, type Ref } from 'vue'

/** In development, `useTemplateRef` gives a read-only wrapper, which Vue does not fill. */
export function templateRef(value: unknown): unknown {
  return isReadonly(value) ? toRaw(value) : value
}

/** Has Vue fill `target` for `ref = 'name'`, unless a `useTemplateRef` takes that name, before or after. */
export function namedRef(name: string, target: Ref<unknown>): Ref<unknown> {
  const instance = getCurrentInstance()
  if (!instance || Object.hasOwn(instance.refs, name)) return target
  // Until they have a ref, all instances share one empty object.
  if (Object.keys(instance.refs).length === 0) instance.refs = {}
  Object.defineProperty(instance.refs, name, {
    enumerable: true,
    configurable: true,
    get: () => target.value,
    set(value) {
      target.value = value
    },
  })
  return target
}
