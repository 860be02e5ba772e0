// A loop reuses the vnodes of its unchanged items, which must change nothing but the work that Vue does.
import { describe, expect, test } from 'vitest'
import { createSSRApp, h, nextTick, reactive, ref, shallowRef, triggerRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { describeDom } from '../support/describe-dom.js'
import { compilers, evaluate, isProduction, mountWith } from '../support/mount.js'
import { changeRows, randomLoop } from '../support/random-loop.js'
import { createRandom } from '../support/random-program.js'

const SEEDS = Number(process.env.OVS_SEEDS ?? 40)
const lib = { Twice: (_, { slots }) => h('nav', [h('div', slots.default()), h('div', slots.default())]) }
const rowsOf = (...ids) => ids.map(id => ({ id, text: `r${id}` }))
const open = (source, state, options) => mountWith(compilers.optimised, source, state, { files: { lib }, ...options })

/** The `li` vnodes of the page, by which a test sees what was built again. */
function itemsOf(page) {
  const find = vnode => {
    if (vnode.type === 'li') return [vnode]
    if (vnode.component) return find(vnode.component.subTree)
    return Array.isArray(vnode.children) ? vnode.children.flatMap(find) : []
  }
  return find(page.host._vnode)
}

/** The text of the items that a change builds again. */
async function rebuiltBy(page, change) {
  const before = itemsOf(page)
  change()
  await nextTick()
  return itemsOf(page).flatMap(vnode => (before.includes(vnode) ? [] : [vnode.el.textContent]))
}

test.for(Array.from({ length: SEEDS }, (_, seed) => seed + 1))('loop %i acts like its plain output', async seed => {
  const source = randomLoop(createRandom(seed))
  const pages = []
  for (const mode of ['optimised', 'plain']) {
    // Half of the programs get plain rows, whose changes only `triggerRef` reports.
    const rows = seed % 2 ? shallowRef([]) : ref([])
    const options = { files: { lib }, globals: { rows } }
    const page = await mountWith(compilers[mode], source, { a: true, b: false, n: 0 }, options)
    pages.push({ page, rows, random: createRandom(seed), numbers: new Map() })
  }
  for (let step = 0; step < 20; step++) {
    const seen = []
    for (const { page, rows, random, numbers } of pages) {
      changeRows(rows.value, random)
      triggerRef(rows)
      const change = { a: random.below(4) > 0, b: !random.below(2), n: random.below(3) }
      await page.set(Object.fromEntries(Object.entries(change).filter(() => !random.below(4))))
      const elements = [...page.host.querySelectorAll('*')]
      for (const element of elements) {
        if (!numbers.has(element)) numbers.set(element, numbers.size)
        for (const type of ['click', 'focus', 'blur']) element.dispatchEvent(new Event(type))
      }
      const identities = elements.map(element => numbers.get(element))
      seen.push({ dom: describeDom(page.host), log: page.log.splice(0).join(), identities: identities.join() })
    }
    expect(seen[0], `step ${step} of\n${source}`).toEqual(seen[1])
  }
})

describe('an item is built again only if it changes', () => {
  test.for([
    'for (const row of s.rows) li(key = row.id, onClick() { log.push(row.id) }) { row.text }',
    'for (const row of s.rows) li { row.text }',
    'for (const { id, text } of s.rows) li(key = id, style = { order: id }, class = [id]) { text }',
    'for (const row of s.rows) { if (row.id) li(key = row.id) { row.text } else li(key = row.id) { } }',
    'for (const row of s.rows) li(key = row.id, title = text) { const text = row.text; if (row.id > 1) b { text } }',
    'for (const row of s.rows) li(key = row.id) { for (const letter of row.text) i { letter } }',
    's.rows.map(row => row.id && li(onClick.stop() { log.push(row) }) { br(); row.text })',
  ])('%s', async loop => {
    const page = await open(`ul(id = s.n) { ${loop} }`, { n: 0, rows: rowsOf(1, 2, 3) })
    expect(await rebuiltBy(page, () => page.s.n++)).toEqual([])
    expect(await rebuiltBy(page, () => (page.s.rows[1].text = 'new'))).toEqual(['new'])
  })

  test('or moves to another key', async () => {
    const page = await open('for (const row of s.rows) li(key = row.id) { row.text }', { rows: rowsOf(1, 2, 3) })
    expect(await rebuiltBy(page, () => page.s.rows.reverse())).toEqual([])
    expect(await rebuiltBy(page, () => page.s.rows.splice(0, 1, ...rowsOf(4)))).toEqual(['r4'])
    expect(await rebuiltBy(page, () => page.s.rows.push(...rowsOf(3)))).toEqual(['r3'])
    expect(page.text).toBe('r4r2r1r3')
  })
})

test.for([
  ['a directive', 'for (const row of s.rows) li(v-show = true) { row.text }'],
  ['a vnode hook', 'for (const row of s.rows) li(onVnodeUpdated() { }) { row.text }'],
  ['a ref', 'for (const row of s.rows) li(ref = () => {}) { row.text }'],
  ['a spread', 'for (const row of s.rows) li(...row) { row.text }'],
  ["a control's value", 'for (const row of s.rows) li { row.text; input(value = row.id) }'],
  ['a component', 'for (const row of s.rows) li { Transition { b { row.text } } }'],
  ['a vnode as a value', 'for (const row of s.rows) { const shown = b { row.text }; li { shown } }'],
  ['a function that is no listener', 'for (const row of s.rows) li(format = () => row) { row.text }'],
  ['a slot around it', 'TransitionGroup { for (const row of s.rows) li(key = row.id) { row.text } }'],
])('an item with %s is built in every render', async ([, loop]) => {
  const page = await open(`ul(id = s.n) { ${loop} }`, { n: 0, rows: rowsOf(1) })
  expect(await rebuiltBy(page, () => page.set({ n: 1, rows: [...page.s.rows] }))).toEqual(['r1'])
})

test.for([
  ['is assigned later', 'for (const row of s.rows) { let n; li(onClick() { log.push(n) }) { }; n = s.n }'],
  ['is declared later', 'for (const row of s.rows) { li(onClick() { log.push(n) }) { }; const n = s.n }'],
  ['is a var', 'for (const row of s.rows) { var n = row.id * s.n; li(onClick() { log.push(n / 2) }) { } }'],
  [
    'belongs to a function',
    'const n = s.n; const get = () => n; for (const _ of s.rows) li(onClick() { log.push(get()) }) { }',
  ],
])('a listener sees the last value of a variable that %s', async ([, loop]) => {
  const page = await open(`ul { ${loop} }`, { n: 0, rows: [{ id: 0 }, { id: 2 }] })
  await page.set({ n: 7 })
  await page.click('li')
  expect(page.log).toEqual([7])
})

test('items go on updating after the element around them was replaced', async () => {
  const source = 'ul(key = s.n) { for (const row of s.rows) li(key = row.id) { p { b { row.text } } } }'
  const page = await open(source, { n: 0, rows: rowsOf(1, 2) })
  await page.set({ n: 1 })
  await page.set({ n: 2 })
  page.s.rows[0].text = 'new'
  await page.set({ rows: page.s.rows.toReversed() })
  expect(page.html).toBe('<ul><li><p><b>r2</b></p></li><li><p><b>new</b></p></li></ul>')
})

test('duplicate keys give what they give in plain output', async () => {
  const source = 'ul { for (const row of s.rows) li(key = row.id) { b { row.text } } }'
  const random = createRandom(1)
  const pages = [await open(source, { rows: [] }), await mountWith(compilers.plain, source, { rows: [] })]
  for (let step = 0; step < 200; step++) {
    const rows = Array.from({ length: random.below(5) }, () => ({ id: random.below(6), text: random.pick('aab') }))
    for (const page of pages) await page.set({ rows })
    expect(pages[0].html, `step ${step}`).toBe(pages[1].html)
  }
  if (!isProduction) for (const page of pages) page.warned(/Duplicate keys/)
})

test('a render that throws leaves nothing stale behind', async () => {
  const source = 'ul { for (const row of s.rows) li(key = row.id) { b { row.text.trim() } } }'
  const setup = app => (app.config.errorHandler = app.config.warnHandler = () => {})
  const page = await open(source, { rows: rowsOf(1, 2) }, { setup })
  for (const [first, second] of [
    ['a', null],
    ['a', 'b'],
    ['c', 'b'],
  ]) {
    await page.set({
      rows: [
        { id: 1, text: first },
        { id: 2, text: second },
      ],
    })
    expect(page.text).toBe(second ? first + second : '')
  }
})

test("a map that is not an array's may rearrange its items", async () => {
  const source = `const backwards = rows => ({ map: show => rows.map(show).reverse() })
    ul { backwards(s.rows).map(row => li { b { row.text } }) }`
  const page = await open(source, { rows: rowsOf(1, 2) })
  for (const ids of [[1, 2, 3], [1, 4], [1]]) {
    await page.set({ rows: rowsOf(...ids) })
    expect(page.text).toBe(
      ids
        .map(id => `r${id}`)
        .reverse()
        .join(''),
    )
  }
})

test('a view in a KeepAlive updates its items while it is away', async () => {
  const source = `view List() { ul { for (const row of s.rows) li(key = row.id) { b { row.text } } } }
    KeepAlive { if (s.shown) List() }`
  const page = await open(source, { shown: true, rows: rowsOf(1, 2) })
  await page.set({ shown: false })
  await page.set({ rows: rowsOf(2, 3, 1) })
  await page.set({ shown: true })
  expect(await rebuiltBy(page, () => (page.s.rows[0].text = 'new'))).toEqual(['new'])
  expect(page.text).toBe('newr3r1')
})

test('hydrated items are reused', async () => {
  const s = reactive({ rows: rowsOf(1, 2) })
  const source = 'ul { for (const row of s.rows) li(key = row.id) { b { row.text } } }'
  const { default: App } = await evaluate(compilers.optimised(source, 'App.ovs'), {}, { s })
  const host = Object.assign(document.createElement('div'), { innerHTML: await renderToString(createSSRApp(App)) })
  createSSRApp(App).mount(host)
  expect(await rebuiltBy({ host }, () => (s.rows.reverse()[0].text = 'new'))).toEqual(['new'])
  expect(host.textContent).toBe('newr1')
})
