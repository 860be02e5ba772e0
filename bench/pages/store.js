// The data behind every version of the pages, and the operations on it.
import { ref, triggerRef } from 'vue'
import { holdRows } from './rows.js'

export const rows = holdRows([])
export const selected = ref(0)
export const count = ref(0)

let nextId = 1
const make = length =>
  Array.from({ length }, () => ({ id: nextId++, label: `row number ${nextId}`, stock: nextId % 3 }))

export const select = id => (selected.value = id)
export const remove = id => (rows.value = rows.value.filter(row => row.id !== id))
export const fill = () => (rows.value = make(1000))
export const clear = () => (rows.value = [])

export function updateEveryTenth() {
  for (let index = 0; index < rows.value.length; index += 10) rows.value[index].label += '!'
  triggerRef(rows)
}

export function swap() {
  const list = rows.value
  ;[list[1], list[998]] = [list[998], list[1]]
  triggerRef(rows)
}
