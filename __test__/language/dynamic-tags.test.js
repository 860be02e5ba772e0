// Tags that are values, and components that are shown as values.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { h, KeepAlive, version } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { isNativeTag } from '../../dist/runtime/tags.js'
import { inEachMode } from '../support/mount.js'

const settled = () => new Promise(setImmediate)
const PAGES = `import { computed, ref } from 'vue'
  export view A() { const n = ref(0); button(onClick() { n.value++ }) { \`A\${n.value}\` } }
  export view B() { i { 'B' } }\n`

test('the runtime knows each element that the compiler knows', () => {
  const folder = 'crates/ovs_syntax/src'
  const file = readdirSync(folder, { recursive: true }).find(path => path.endsWith('tags.rs'))
  const [table] = readFileSync(`${folder}/${file}`, 'utf8').split('];')
  const tags = [...table.matchAll(/"(\w+)"/g)].map(([, name]) => name)
  expect(tags).toContain('div')
  expect(tags.filter(name => !isNativeTag(name))).toEqual([])
})

inEachMode(mount => {
  test('a name is a native element, or else a registered component, or else a custom element', async () => {
    const named = name => () => h('b', name)
    const page = await mount(
      `view Button(props) { props.as { 'x' } }
      for (const as of ['button', 'menu', 'edit', 'my-link', 'MyLink', 'my-widget', undefined, '']) Button(as) { }`,
      {},
      { setup: app => ['Menu', 'Edit', 'MyLink'].forEach(name => app.component(name, named(name))) },
    )
    expect(page.html).toBe(
      '<button>x</button><menu>x</menu><b>Edit</b><b>MyLink</b><b>MyLink</b><my-widget>x</my-widget>',
    )
  })

  test("a tag that changes does not take over its sibling's instance", async () => {
    const page = await mount(`${PAGES}div { const Tag = s.first ? A : B; Tag { }; s.text; A(id = 'fixed'); Tag { } }`, {
      first: true,
    })
    await page.click('#fixed')
    await page.set({ first: false })
    expect(page.text).toBe('BA1B')
  })

  test('a handler can build a custom element by its name', async () => {
    const page = await mount(`const Tag = 'my-widget'\nbutton(onClick() { log.push((Tag { }).type) }) { }`)
    await page.click('button')
    expect(page.log).toEqual(['my-widget'])
  })

  test.for([
    'KeepAlive { Component }',
    'KeepAlive { if (Component) Component { } }',
    `Transition(mode = 'out-in', -css) { KeepAlive { Component } }`,
    `Transition(mode = 'out-in', -css) { KeepAlive { Component { } } }`,
    `Transition(mode = 'out-in', -css) { KeepAlive { Suspense { Component } } }`,
    `Transition(-css) { KeepAlive { Suspense { Component && Component { } } } }`,
  ])("a router's pages keep their state in %s", async (shell, { skip }) => {
    // There a template fails too, if its leave ends at once.
    skip(version === '3.6.0-rc.9' && shell.includes('out-in'))
    let router
    const page = await mount(
      `${PAGES}RouterView { ({ Component }) => ${shell} }`,
      {},
      {
        setup(app, { A, B }) {
          const routes = [
            { path: '/', component: A },
            { path: '/b', component: B },
          ]
          app.use((router = createRouter({ history: createMemoryHistory(), routes })))
        },
      },
    )
    await settled()
    await page.click('button')
    const shown = []
    for (const path of ['/b', '/', '/b']) {
      await router.push(path)
      await settled()
      shown.push(page.text)
    }
    expect(shown).toEqual(['B', 'A1', 'B'])
  })

  test.for(['KeepAlive', 'Cache'])('%s tells apart the components that one value shows', async tag => {
    const Cache = (_, { slots }) => h(KeepAlive, null, slots)
    const page = await mount(
      `import { Cache } from './lib'\n${PAGES}const page = computed(() => (s.first ? A : B))\n${tag} { page }`,
      { first: true },
      { files: { lib: { Cache } } },
    )
    await page.click('button')
    await page.set({ first: false })
    expect(page.text).toBe('B')
    await page.set({ first: true })
    expect(page.text).toBe('A1')
  })
})
