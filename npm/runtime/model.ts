// The two ends of a model: `defineModel` in a view, and `::=` where the view is used.
import { computed, customRef, isRef, shallowRef, useModel, watch, type Ref } from 'vue'

interface Transforms {
  get?: (value: unknown) => unknown
  set?: (value: unknown) => unknown
}

function isEditingControl(): boolean {
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot) focused = focused.shadowRoot.activeElement
  return Boolean(focused?.matches('input, textarea, select, [contenteditable]'))
}

/** The ref of `defineModel`. Vue's own shows a write only once the parent has rendered; this one shows it at once. */
export function model(props: Record<string, unknown>, name: string, { get, set }: Transforms = {}): Ref<unknown> {
  const vueModel = useModel(props, name)
  /** The last write, until the parent has had its turn to take or refuse it. */
  const pendingWrite = shallowRef<{ value: unknown }>()
  /** Whether there is one, for a reader that must not depend on it. */
  let isPending = false
  function setPending(write?: { value: unknown }): void {
    isPending = write !== undefined
    pendingWrite.value = write
  }
  // A watcher runs after the parent's render and before the view's, so the view never shows a refused write.
  watch(pendingWrite, () => setPending(undefined))
  // If the parent leaves the value as it was, so does this by the time of the view's render, and Vue skips that
  // render. It would put the old text back into a control whose parent is only late with its answer.
  const current = computed(() => (pendingWrite.value ? pendingWrite.value.value : vueModel.value))
  const ref = customRef((track, trigger) => ({
    get() {
      track()
      // Vue triggers its own ref where a control must be put back although the value is the same.
      void vueModel.value
      // Reading `current` while a write is pending would count as a change.
      const value = isPending ? pendingWrite.value!.value : current.value
      return get ? get(value) : value
    },
    set(written) {
      const value = set ? set(written) : written
      const isRefusedBySetter = !Object.is(value, written) && Object.is(value, vueModel.value)
      setPending({ value })
      if (isRefusedBySetter || !isEditingControl()) trigger()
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
