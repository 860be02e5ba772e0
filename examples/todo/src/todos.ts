import { computed, ref } from 'vue'

export interface Todo {
  id: number
  title: string
  done: boolean
}

export const filters = {
  All: () => true,
  Open: (todo: Todo) => !todo.done,
  Done: (todo: Todo) => todo.done,
}

export type Filter = keyof typeof filters

let nextId = 1

export const todos = ref<Todo[]>([
  { id: nextId++, title: 'Start the dev server', done: true },
  { id: nextId++, title: 'Edit src/Counter.ovs', done: false },
  { id: nextId++, title: 'Write a view of your own', done: false },
])

export const doneCount = computed(() => todos.value.filter(filters.Done).length)

export function add(title: string): void {
  todos.value.push({ id: nextId++, title, done: false })
}

export function toggle(todo: Todo): void {
  todo.done = !todo.done
}

export function remove(todo: Todo): void {
  todos.value = todos.value.filter(other => other !== todo)
}

export function clearDone(): void {
  todos.value = todos.value.filter(filters.Open)
}
