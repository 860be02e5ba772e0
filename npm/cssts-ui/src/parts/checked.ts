import { nextTick } from 'vue'

/** For `change`. The browser has already moved the mark, which is wrong if the parent refuses the new value. */
export function restoreMarks(inputs: Iterable<HTMLInputElement>, isChecked: (index: number) => boolean): void {
  nextTick(() =>
    [...inputs].forEach((input, index) => {
      input.checked = isChecked(index)
    }),
  )
}
