import { nextTick, ref, type Ref } from 'vue'
import { useFormReset } from './form'

/**
 * Keeps the mark of a checkbox true to its model. The browser moves the mark before `change`, which is wrong if
 * the parent refuses the new value.
 */
export function useMark(checked: Ref<boolean>) {
  const element = ref<HTMLInputElement>()

  function showModel() {
    if (element.value) element.value.checked = checked.value
  }
  useFormReset(element, checked, showModel)

  return { element, restoreMark: () => void nextTick(showModel) }
}
