// Runs in the browser. A sample is the time from a change to the end of Vue's flush, without layout.
import { createApp, nextTick } from 'vue'
import { clear, count, fill, remove, rows, select, swap, updateEveryTenth } from './store.js'

let turn = 0
const someRow = () => rows.value[(turn += 37) % 900].id

const refill = () => rows.value.length < 950 && fill()

/** What prepares the page, what is timed, and how many times in one sample. */
const TABLE = {
  create: [clear, fill, 1],
  replace: [refill, fill, 1],
  'update every tenth': [refill, updateEveryTenth, 30],
  select: [refill, () => select(someRow()), 30],
  swap: [refill, swap, 30],
  remove: [refill, () => remove(someRow()), 30],
  clear: [fill, clear, 1],
}

export function drive(Page, isTable) {
  const host = document.body.appendChild(document.createElement('div'))
  let app
  const mount = () => (app = createApp(Page)).mount(host)
  const remount = () => {
    app.unmount()
    mount()
  }
  mount()
  const operations = isTable
    ? TABLE
    : { mount: [() => {}, remount, 20], 'change one value': [() => {}, () => count.value++, 2000] }
  window.operations = Object.keys(operations)
  window.html = () => host.innerHTML.replace(/<!--.*?-->| class=""/g, '')
  window.sample = async name => {
    const [prepare, act, repeats] = operations[name]
    prepare()
    await nextTick()
    window.gc()
    const start = performance.now()
    for (let repeat = 0; repeat < repeats; repeat++) {
      act()
      await nextTick()
    }
    return (performance.now() - start) / repeats
  }
}
