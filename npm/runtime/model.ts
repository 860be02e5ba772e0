import { customRef, isRef, shallowRef, useModel, watch, type Ref } from 'vue'

interface Transforms {
  get?: (value: unknown) => unknown
  set?: (value: unknown) => unknown
}

/** `defineModel`. Vue's own ref shows a write only once the parent has rendered; this one at once. */
export function model(props: Record<string, unknown>, name: string, { get, set }: Transforms = {}): Ref<unknown> {
  const settled = useModel(props, name)
  const written = shallowRef<[unknown]>()
  // This runs after the parent's render and before the view's own, which so never shows a refused write.
  watch(written, () => {
    written.value = undefined
  })
  const ref = customRef(() => ({
    get() {
      // Always read, so that the parent's value is followed too.
      const given = settled.value
      const value = written.value ? written.value[0] : given
      return get ? get(value) : value
    },
    set(next) {
      const value = set ? set(next) : next
      written.value = [value]
      settled.value = value
    },
  }))
  return Object.assign(ref, {
    *[Symbol.iterator]() {
      yield ref
      yield [...settled][1]
    },
  })
}

/** Writes to the target of `::=` if it is a ref, and tells whether it was. */
export function setModel(target: unknown, value: unknown): boolean {
  if (isRef(target)) target.value = value
  return isRef(target)
}
