// Hot updates of async views, and of what state calls import. The dev server's part is in plugin/dev.test.js.
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, h, nextTick, ref, Suspense } from 'vue'
import { configuration } from '../../dist/plugin/atom-set.js'
import { addon, Flag } from '../../dist/plugin/native.js'
import { evaluate, isProduction } from '../support/mount.js'

let files = 0

/** Mounts a file under `Suspense`. `update` runs it again as the dev server would, after an edit to it or its import. */
async function open(source, globals = {}, library = {}) {
  const id = `${files++}/Hot.ovs`
  const hot = { data: {}, accept() {} }
  const run = () => {
    const { code } = addon.compile(source, 'Hot.ovs', Flag.DEV | Flag.OPTIMIZE | Flag.HMR, configuration(), id)
    return evaluate(code, { './library': () => library }, { ...globals, __vite_ssr_import_meta__: { hot } })
  }
  const { default: View } = await run()
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  const host = document.createElement('div')
  const app = createApp(() => h(Suspense, () => h(View)))
  app.mount(host)
  onTestFinished(() => {
    app.unmount()
    const calls = complaints.flatMap(spy => spy.mock.calls)
    vi.restoreAllMocks()
    expect(calls).toEqual([])
  })
  return {
    text: () => expect.poll(() => host.textContent, { timeout: 2000 }),
    click: () => (host.querySelector('b').click(), nextTick()),
    async update({ from = '', to = '', newLibrary = library }) {
      source = source.replace(from, to)
      library = newLibrary
      await run()
      await nextTick()
    },
  }
}

describe.skipIf(isProduction)('a hot update', () => {
  const ASYNC = `import { ref } from 'vue'
    const word = await ready, own = ref(0)
    b(onClick() { own.value++; n.value++ }) { const n = ref(0); 'old '; word; own; n }`

  test('of an async view keeps its state, until its setup changes', async () => {
    const page = await open(ASYNC, { ready: 'w' })
    await page.text().toBe('old w00')
    await page.click()
    await page.update({ from: 'old', to: 'new' })
    await page.text().toBe('new w11')
    await page.update({ from: 'own = ref(0)', to: 'own = ref(5)' })
    await page.text().toBe('new w50')
  })

  test('of a view that is still waiting shows when the wait ends', async () => {
    let resolve
    const page = await open(ASYNC, { ready: new Promise(done => (resolve = done)) })
    await page.update({ from: 'old', to: 'new' })
    resolve('w')
    await page.text().toBe('new w00')
  })

  test("of a composable's file restarts the state that uses it", async () => {
    const libraryWith = start => ({ useCount: () => ref(start) })
    const page = await open(
      `import { useCount } from './library'\nb(onClick() { n.value++ }) { const n = useCount(); 'old '; n }`,
      {},
      libraryWith(0),
    )
    await page.click()
    await page.update({ from: 'old', to: 'new' })
    await page.text().toBe('new 1')
    await page.update({ newLibrary: libraryWith(7) })
    await page.text().toBe('new 7')
  })

  test('of a composable in the same file does too', async () => {
    const page = await open(`import { ref } from 'vue'
      function useCount() { return ref(0) }
      export default view Counter() { b(onClick() { n.value++ }) { const n = useCount(); 'old '; n } }`)
    await page.click()
    await page.update({ from: 'old', to: 'new' })
    await page.text().toBe('new 1')
    await page.update({ from: 'ref(0)', to: 'ref(7)' })
    await page.text().toBe('new 7')
  })

  test('that adds a composable to a body keeps the other state', async () => {
    const page = await open(
      `import { ref } from 'vue'\nimport { useWord } from './library'\nb(onClick() { n.value++ }) { const n = ref(0); n }`,
      {},
      { useWord: () => 'word' },
    )
    await page.click()
    await page.update({ from: '; n }', to: '; n; useWord().length }' })
    await page.text().toBe('14')
  })
})
