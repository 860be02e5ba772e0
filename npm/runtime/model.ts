// The two ends of a model: `defineModel` in a view, and `::=` where the view is used.
import { customRef, isRef, shallowRef, useModel, watch, type Ref } from 'vue'

interface Transforms {
  get?: (value: unknown) => unknown
  set?: (value: unknown) => unknown
}

/** The ref of `defineModel`. Vue's own shows a write only once the parent has rendered; this one shows it at once. */
export function model(props: Record<string, unknown>, name: string, { get, set }: Transforms = {}): Ref<unknown> {
  const vueModel = useModel(props, name)
  /** The last write, until the parent has had its turn to take or refuse it. */
  const pendingWrite = shallowRef<{ value: unknown }>()
  // A watcher runs after the parent's render and before the view's, so the view never shows a refused write.
  watch(pendingWrite, () => {
    pendingWrite.value = undefined
  })
  const ref = customRef(() => ({
    get() {
      // Read even while a write is pending, so that the reader depends on the parent's value too.
      const parentValue = vueModel.value
      const value = pendingWrite.value ? pendingWrite.value.value : parentValue
      return get ? get(value) : value
    },
    set(written) {
      const value = set ? set(written) : written
      pendingWrite.value = { value }
      vueModel.value = value
    },
  }))
  // For `const [text, modifiers] = defineModel()`.
  return Object.assign(ref, {
    *[Symbol.iterator]() {
      const [, modifiers] = vueModel
      yield ref
      yield modifiers
    },
  })
}

/** Writes to the target of `::=` if it is a ref. If not, it returns `false`, and the compiled code assigns. */
export function setModel(target: unknown, value: unknown): boolean {
  if (!isRef(target)) return false
  target.value = value
  return true
}
