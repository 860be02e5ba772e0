// Where the state of a body reaches, when its hooks run, and what it leaves behind.
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { inEachMode, isProduction } from '../support/mount.js'

const VUE = `import { inject, onActivated, onErrorCaptured, onMounted, onUnmounted, onUpdated, provide, ref, watch } from 'vue'
view Cell() { const found = inject('k', '-'); i { found } }
view Pass(props) { props.children }
view Failing(props) { b(id = props.id, onClick() { throw props.id }) { } }\n`

inEachMode(mount => {
  test.each([
    ['a turn', `for (const row of s.rows) { provide('k', row); li(key = row) { Cell() } }`, 'ab-', 'bac-'],
    ['a turn, from below', `for (const row of s.rows) { Cell(key = row); provide('k', row) }`, 'ab-', 'bac-'],
    ['a turn, through a composable', `for (const row of s.rows) { useRow(row); Cell(key = row) }`, 'ab-', 'bac-'],
    [
      'a turn that ends early',
      `for (const row of s.rows) { provide('k', row); Cell(key = row); if (row === 'a') break }`,
      'a-',
      'ba-',
    ],
    ['some turns', `for (const row of s.rows) { if (row !== 'b') provide('k', row); Cell(key = row) }`, 'a--', '-ac-'],
    ['a branch', `if (s.rows.length > 2) { provide('k', 'x'); Cell() } else Cell()`, '--', 'x-'],
    ['a case', `switch (s.rows.length) { case 3: provide('k', 'x'); Cell(); break; default: Cell() }`, '--', 'x-'],
    ['a slot', `Pass { provide('k', 'x'); Pass { Cell() } }`, 'x-', 'x-'],
    [
      'a turn in a slot',
      `Pass { provide('k', 'x'); for (const row of s.rows) { provide('k', row); Cell(key = row) } Cell() }`,
      'abx-',
      'bacx-',
    ],
    ['the body, from a branch that shows nothing', `if (s.rows) provide('k', 'x'); Cell()`, 'xx', 'xx'],
  ])('provide reaches %s', async (_, code, first, second) => {
    const page = await mount(`${VUE} const useRow = row => provide('k', row)\nul { ${code}\nCell() }`, {
      rows: ['a', 'b'],
    })
    expect(page.text).toBe(first)
    await page.set({ rows: ['b', 'a', 'c'] })
    expect(page.text).toBe(second)
  })

  test('onErrorCaptured hears its own turn, and goes with its branch', async () => {
    const page = await mount(
      `${VUE} onErrorCaptured(error => (log.push('setup ' + error), false))
      for (const id of ['a', 'b']) { onErrorCaptured(error => void log.push(id + ' ' + error)); Failing(key = id, id) }
      if (s.on) onErrorCaptured(error => void log.push('branch ' + error))
      Failing(id = 'c')`,
      { on: true },
    )
    await page.click('#b')
    await page.set({ on: false })
    await page.click('#c')
    expect(page.log).toEqual(['b b', 'branch b', 'setup b', 'setup c'])
  })

  test('a call that throws leaves no hook, watcher or provided value', async () => {
    const page = await mount(
      `${VUE} function useThing() {
        for (const register of [onMounted, onUpdated, onUnmounted, onActivated]) register(() => log.push('hook'))
        watch(() => s.n, () => log.push('watcher')); provide('k', 'x')
        throw 'boom'
      }
      view Page() { p { try { useThing() } catch (error) { error } s.n; Cell() } }
      KeepAlive { Page() }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.text).toBe('boom2-')
    page.unmount()
    expect(page.log).toEqual([])
  })

  test.each([
    ['a branch', 'p { if (s.on) { STATE } }'],
    ['a slot', 'p { Pass { if (s.on) { STATE } } }'],
  ])('onMounted in %s waits for a pending Suspense', async (_, code) => {
    const state = `const el = ref(); onMounted(() => log.push(el.value.isConnected)); b(ref = el) { }`
    let resolve
    const ready = new Promise(done => (resolve = done))
    const page = await mount(
      `${VUE} view Slow() { await ready; hr { } }\nSuspense { div { Slow(); ${code.replace('STATE', state)} } }`,
      { on: false },
      { globals: { ready } },
    )
    await page.set({ on: true })
    expect(page.log).toEqual([])
    resolve()
    await expect.poll(() => page.log).toEqual([true])
  })

  test('a new branch is mounted after its children, and is not updated by its own mount', async () => {
    const page = await mount(
      `${VUE} view Child() { onMounted(() => log.push('child')); hr { } }
      p { s.n; if (s.on) { onMounted(() => log.push('mounted')); onUpdated(() => log.push('updated')); Child() } }`,
      { on: false, n: 1 },
    )
    await page.set({ on: true })
    await page.set({ n: 2 })
    expect(page.log).toEqual(['child', 'mounted', 'updated'])
  })

  test('under KeepAlive, a branch is mounted and then activated, and hears no more once it has gone', async () => {
    const page = await mount(
      `${VUE} view Page() { hr { } if (s.branch) { onActivated(() => log.push('activated')); onMounted(() => log.push('mounted')); 'x' } }
      KeepAlive { if (s.page) Page() }`,
      { page: true, branch: true },
    )
    for (const change of [{ page: false }, { page: true }, { branch: false }, { page: false }, { page: true }]) {
      await page.set(change)
    }
    expect(page.log).toEqual(['mounted', 'activated', 'activated'])
  })

  test('a watcher that a hook starts stops with its branch', async () => {
    const page = await mount(`${VUE} p { if (s.on) { onMounted(() => watch(() => s.n, n => log.push(n))); 'x' } }`, {
      on: true,
      n: 1,
    })
    await page.set({ n: 2 })
    await page.set({ on: false })
    await page.set({ n: 3 })
    expect(page.log).toEqual([2])
  })

  test.each([
    [':smile:', ':cry:'],
    [':80', ':443'],
    [':0', ':1'],
    [Symbol('a'), Symbol.for('b')],
  ])('the keys %s and %s identify their turns', async (...keys) => {
    const page = await mount(
      `${VUE} dl { for (const key of s.keys) { const first = ref(s.keys.indexOf(key)); dt(key) { first } dd { input() } } }`,
      { keys },
    )
    const input = page.$('input')
    page.s.keys.reverse()
    await nextTick()
    expect([page.text, page.$('dd:last-of-type input')]).toEqual(['10', input])
  })

  test('a key with a colon that a helper gives identifies its turn', async () => {
    const page = await mount(
      `const term = key => dt(key) { }\ndl { for (const key of s.keys) { term(key); input() } }`,
      {
        keys: [':smile:', ':100:'],
      },
    )
    const input = page.$('input')
    await page.set({ keys: [':100:', ':smile:'] })
    expect(page.$('input:last-of-type')).toBe(input)
  })

  test.skipIf(isProduction).each([
    ['a spread', 'for (const row of s.rows) { const n = ref(0); p(...row) { n } }'],
    ['a spread on its own element', 'for (const row of s.rows) p(...row) { const n = ref(0); n }'],
    ['a helper', 'for (const row of s.rows) { const n = ref(0); item(row, n) }'],
  ])('development warns when state cannot follow a key from %s', async (_, code) => {
    const page = await mount(`${VUE} const item = (row, n) => p(key = row.key) { n }\ndiv { ${code} }`, {
      rows: [{ key: 'a' }, { key: 'b' }],
    })
    await page.set({ rows: [{ key: 'b' }, { key: 'a' }] })
    page.warned(/cannot follow a key/)
  })

  test('a spread without a key, and a list that only grows, get no warning', async () => {
    const page = await mount(
      `${VUE} div { for (const row of s.rows) { const n = ref(0); p(...row) { n } } for (const row of s.rows) b(...{ id: row.id }) { ref(0).value } }`,
      { rows: [{ key: 'a', id: 1 }] },
    )
    await page.set({ rows: [{ key: 'a', id: 2 }, { key: 'b' }] })
    expect(page.text).toBe('0000')
  })

  test.skipIf(isProduction).each([
    ['a body', 'const { n } = createCounter(); b(onClick() { n.value++ }) { n }'],
    ['a callback', '[1].map(key => { const { n } = createCounter(); return b(key, onClick() { n.value++ }) { n } })'],
  ])('development warns of a call in %s that makes new refs on each render', async (_, code) => {
    const { ref } = await import('vue')
    const files = { counter: { createCounter: () => ({ n: ref(0) }) } }
    const page = await mount(`import { createCounter } from './counter'\ndiv { ${code} }`, {}, { files })
    await page.click('b')
    page.warned(/createCounter.*new refs on each render/)
  })

  test('a call that looks refs up gets no warning', async () => {
    const page = await mount(
      `${VUE} const refs = { a: ref(1), b: ref(2), c: ref(3) }, find = key => refs[key]
      div { for (const key of s.keys) { const n = find(key); n } }`,
      { keys: ['a'] },
    )
    await page.set({ keys: ['b', 'a'] })
    await page.set({ keys: ['c'] })
    expect(page.text).toBe('3')
  })
})
