import { customRef, type Ref } from 'vue'
import type { Value } from '../types'

interface Casts {
  trim?: boolean
  number?: boolean
}

/** Whether Vue would replace the text of `input`, although it is only another way to write `value`. */
function isSpellingOf(value: Value, { type, value: text }: HTMLInputElement, { trim, number }: Casts): boolean {
  // Here Vue compares numbers, unless the text has a leading zero.
  if (type === 'number') return /^0\d/.test(text) && parseFloat(text) === value
  return Boolean((trim && text.trim() === value) || (number && parseFloat(text) === value))
}

/** The model for an `input`. It does not take away a space, a point or a zero that has just been typed. */
export function useTypedText<T extends Value>(
  element: Ref<HTMLInputElement | undefined>,
  model: Ref<T>,
  casts: Casts,
): Ref<Value> {
  // It has no cache, as the element's text is not reactive.
  return customRef(() => ({
    get: () => (element.value && isSpellingOf(model.value, element.value, casts) ? element.value.value : model.value),
    set(value) {
      model.value = value as T
    },
  }))
}
