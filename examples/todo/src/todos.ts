import { computed, ref } from 'vue'
import { type Entry, load, onSavedElsewhere, save } from './storage'

export interface Todo extends Entry {
  id: number
}

export const filters = {
  All: () => true,
  Open: (todo: Todo) => !todo.done,
  Done: (todo: Todo) => todo.done,
}

export type Filter = keyof typeof filters

const firstEntries: Entry[] = [
  { title: 'Start the dev server', done: true },
  { title: 'Edit src/Counter.ovs', done: false },
  { title: 'Write a view of your own', done: false },
]

let nextId = 1
const toTodo = ({ title, done }: Entry): Todo => ({ id: nextId++, title, done })

export const todos = ref((load() ?? firstEntries).map(toTodo))
onSavedElsewhere(entries => {
  todos.value = entries.map(toTodo)
})

export const isSaved = ref(true)

export const doneCount = computed(() => todos.value.filter(filters.Done).length)

function update(list: Todo[]): void {
  todos.value = list
  isSaved.value = save(list)
}

export function add(title: string): void {
  update([...todos.value, toTodo({ title, done: false })])
}

export function toggle({ id }: Todo): void {
  update(todos.value.map(todo => (todo.id === id ? { ...todo, done: !todo.done } : todo)))
}

export function remove({ id }: Todo): void {
  update(todos.value.filter(todo => todo.id !== id))
}

export function clearDone(): void {
  update(todos.value.filter(filters.Open))
}
