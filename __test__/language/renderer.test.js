// What Vue's renderer expects of compiled code, where the generated twins do not reach.
import { expect, test } from 'vitest'
import { compile, createSSRApp, getCurrentInstance } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { compilers, evaluate, inEachMode, mountWith } from '../support/mount.js'

const settled = () => new Promise(setImmediate)
const Card = { render: compile('<p><slot>fallback</slot></p>') }

async function hydrated(source, mode) {
  const { default: App } = await evaluate(compilers[mode](source, 'App.ovs'), { './lib': () => ({ Card }) })
  const host = Object.assign(document.createElement('div'), { innerHTML: await renderToString(createSSRApp(App)) })
  const [app, problems] = [createSSRApp(App), []]
  app.config.warnHandler = app.config.errorHandler = problem => problems.push(String(problem))
  app.mount(host)
  expect(problems).toEqual([])
  return host
}

inEachMode((mount, mode) => {
  test.for([
    ['s.text', ''],
    ['if (s.on) s.text', ''],
    ['for (const text of [s.text]) text', ''],
    ['s.missing', 'fallback'],
    ['s.text && String(s.text)', 'fallback'],
  ])('with empty text, a slot of %s shows "%s"', async ([body, shown]) => {
    const page = await mount(
      `import { Card } from './lib'\nCard { ${body} }`,
      { text: '', on: true },
      { files: { lib: { Card } } },
    )
    expect(page.text).toBe(shown)
  })

  test('empty values side by side in a slot hydrate', async () => {
    const host = await hydrated(`import { Card } from './lib'\nconst a = '', b = ''\nCard { a; b; i { 'x' } }`, mode)
    expect(host.textContent).toBe('x')
  })

  test('a constant DOM property is set in hydration', async () => {
    const host = await hydrated(`div { p('.answer' = 42) { } }`, mode)
    expect(host.querySelector('p').answer).toBe(42)
  })

  test('a directive can be held by a ref', async () => {
    const page = await mount(
      `import { shallowRef } from 'vue'\nconst vNote = shallowRef(() => log.push(1))\np(v-note) { }`,
    )
    expect(page.log).toEqual([1])
  })

  test.for([
    ['for await (const n of numbers()) hook(n)', [1, 2]],
    ['for await (const n of [Promise.resolve(1), 2]) { await n; hook(n) }', [1, 2]],
    ['for await (const n of await numbers()) { hook(n); break }', [1]],
    ['outer: for await (const n of numbers()) for await (const m of [n]) { hook(m); continue outer }', [1, 2]],
    [`try { for await (const n of [1, Promise.reject('no')]) hook(n) } catch (error) { hook(error) }`, [1, 'no']],
    ['if (s.skip) for await (const n of [1]) hook(n); else for await (const n of []) hook(n)', []],
  ])('hooks bind in and after %s', async ([loop, logged]) => {
    const page = await mount(
      `import { onMounted } from 'vue'
      async function* numbers() { yield 1; yield 2 }
      const hook = name => void onMounted(() => log.push(name))
      view A() {
        ${loop}
        hook('after')
        p { }
      }
      Suspense { A() }`,
    )
    await settled()
    expect(page.log).toEqual([...logged, 'after'])
  })

  test('no instance is current while a loop of setup waits', async () => {
    const page = await mount(
      `view A() {
        for await (const n of [1, new Promise(() => {})]) log.push(n)
        p { }
      }
      Suspense { A() }`,
    )
    await settled()
    expect([page.log, getCurrentInstance()]).toEqual([[1], null])
  })
})

test.for([
  'if (s.on) Item(n = 1); if (s.on) Item(n = 2)',
  'if (!s.on) b { } else { const n = 1; Item(n) { }; Item(n = n + 1) }',
  'div { if (s.on) Item(n = 1); s.text; if (s.on) Item(n = 2) }',
  `if (s.text) { 'a'; if (s.on) Item(n = 1); s.text; if (s.on) Item(n = 2) }`,
])('branches that appear together mount in order: %s', async body => {
  const page = await mountWith(compilers.optimised, `view Item(props) { void log.push(props.n); i { } }\n${body}`, {
    on: false,
    text: 'x',
  })
  await page.set({ on: true })
  expect(page.log).toEqual([1, 2])
})

test('sibling components that trade keys keep their instances', async () => {
  const page = await mountWith(
    compilers.optimised,
    'view Item(props) { void log.push(props.n); i { } }\nItem(key = s.n, n = s.n); Item(key = s.n + 1, n = s.n + 1)',
    { n: 1 },
  )
  await page.set({ n: 2 })
  expect(page.log).toEqual([1, 2, 3])
})
