// The tools of the manual's page on hosts. They share one install: an app, a library and a Storybook.
import { readdirSync } from 'node:fs'
import * as vite from 'vite'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { open, preview } from '../support/bundlers.js'
import { installHost } from '../support/hosts.js'

const timeout = 180_000
let host
beforeAll(async () => {
  host = await installHost('tools', ['vite-plugin-ovs', 'ovs-language-tools'])
}, 600_000)

/** Serves a folder of finished files. */
async function openBuilt(folder, path = '') {
  return open((await preview(vite, { root: host.path(folder) })).url + path)
}

describe('an app with file routes, auto-imports, UnoCSS and Tailwind', { timeout }, () => {
  const meta = tab => expect.poll(async () => JSON.parse(await tab.page.textContent('output')))

  async function expectApp(tab) {
    await tab.style('h1', 'padding').toBe('12px 0px 8px')
    // Tailwind's `mt-1` is in a layer, and so loses to the atom.
    await tab.style('h1', 'margin-top').toBe('9px')
    await tab.style('#count', 'margin-left').toBe('7px')
    await tab.page.click('#count')
    await tab.text('#count').toBe('Ada: 2, 4')
    await tab.text('main b').toBe('new')

    await tab.page.click('#to-user')
    await tab.text('h1').toBe('User 7')
    expect(tab.page.url()).toMatch(/\/people\/7$/)
    await meta(tab).toEqual({ title: 'A user', seenAs: 'user' })

    await tab.page.click('#to-admin')
    await tab.text('h1').toBe('Log in')
    await tab.page.click('#count')
    await tab.text('#count').toBe('Ada: 5, 10')
    expect(tab).toMatchObject({ loads: 1, problems: [] })

    await tab.page.goto(new URL('/u/8', tab.page.url()).href)
    await tab.text('h1').toBe('User 8')
  }

  it('builds, with typed routes', async () => {
    const { status, output } = await host.attempt(['vite', 'build', 'app'])
    expect([status, output]).toEqual([0, expect.not.stringMatching(/warn|VUE_ROUTER/i)])
    await expectApp(await openBuilt('app'))
    expect(host.read('app/routes.d.ts')).toMatch(/'user': RouteRecordInfo<\s*'user',\s*'\/people\/:id'/)
  })

  describe('in the dev server', () => {
    let server
    beforeEach(async () => {
      server ??= await host.start(port => ['vite', 'app', '--port', port, '--host', '127.0.0.1'])
    }, timeout)
    afterAll(() => server?.stop())

    it('loads once', async () => expectApp(await open(server.url)))

    it('follows an edit to definePage', async () => {
      const tab = await open(`${server.url}people/1`)
      await tab.text('h1').toBe('User 1')
      host.edit('app/src/pages/users/[id].ovs', 'A user', 'One user')
      await meta(tab).toMatchObject({ title: 'One user' })

      host.edit('app/src/pages/admin.ovs', 'beforeEnter: toLogin', `beforeEnter: () => '/people/2'`)
      await expect
        .poll(async () => (await tab.page.click('#to-admin'), tab.page.textContent('h1')), { interval: 200 })
        .toBe('User 2')
    })

    it('reports a definePage that reads a variable of setup', async () => {
      host.write('app/src/pages/wrong.ovs', `const target = '/'\ndefinePage({ redirect: () => target })\np { }`)
      await expect
        .poll(async () => (await (await open(server.url)).page.close(), server.output()), { interval: 500 })
        .toMatch(/wrong\.ovs[^]*cannot reference locally declared variables/)
      host.remove('app/src/pages/wrong.ovs')
    })

    it('shows the state of setup in Vue DevTools, and lets it be edited', async () => {
      const tab = await open(server.url)
      await tab.page.click('#count')
      // The calls that the panel makes.
      const panel = edit =>
        tab.page.evaluate(async edit => {
          const { api } = window.__VUE_DEVTOOLS_KIT_CONTEXT__
          window.__VUE_DEVTOOLS_KIT_GLOBAL_STATE__.highPerfModeEnabled = false
          const inspectorId = 'components'
          const [{ id: nodeId, file }] = await api.getInspectorTree({ inspectorId, filter: 'counter' })
          if (edit) api.editInspectorState({ inspectorId, nodeId, path: edit.path, state: { value: edit.value } })
          const { state } = await api.getInspectorState({ inspectorId, nodeId })
          const setup = state.filter(({ type }) => type === 'setup')
          return { file, ...Object.fromEntries(setup.map(it => [it.key, [it.stateType, it.value, it.editable]])) }
        }, edit)
      expect(await panel()).toEqual({
        file: host.path('app/src/components/Counter.ovs'),
        count: ['ref', 2, true],
        double: ['computed', 4, false],
        form: ['reactive', { name: 'Ada' }, true],
      })
      await panel({ path: ['count'], value: 10 })
      await panel({ path: ['form', 'name'], value: 'Bo' })
      await tab.text('#count').toBe('Bo: 10, 20')
    })

    it("has DevTools' inspector ask for the source of an element, also after an edit", async () => {
      const tab = await open(server.url)
      const asked = []
      // The dev server would start an editor.
      await tab.page.route(/__open-in-editor/, route => {
        asked.push(new URL(route.request().url()).searchParams.get('file'))
        return route.fulfill({})
      })
      async function inspect(selector) {
        await tab.page.waitForFunction('window.__VUE_INSPECTOR__')
        await tab.page.evaluate('__VUE_INSPECTOR__.enable()')
        await tab.page.dispatchEvent(selector, 'click')
        await expect.poll(() => asked).toHaveLength(1)
        await tab.page.evaluate('__VUE_INSPECTOR__.disable()')
        return asked.pop()
      }
      await tab.page.click('#count')
      expect(await inspect('#count span')).toBe(host.path('app/src/components/Counter.ovs:7:3'))
      expect(await inspect('main')).toBe(host.path('app/src/App.ovs:10:1'))
      expect(await tab.page.innerHTML('#app')).not.toContain('.ovs')

      host.edit('app/src/components/Counter.ovs', 'const count', '\n\nconst count')
      await expect.poll(() => inspect('#count span')).toBe(host.path('app/src/components/Counter.ovs:9:3'))
      // The element in its setup has moved too, which is no reason to mount it afresh.
      await tab.text('#count').toBe('Ada: 2, 4')
    })
  })
})

it('tsdown builds a library with its CSS and its types', { timeout }, async () => {
  await host.run(['sh', '-c', 'cd library && tsdown'])
  expect(readdirSync(host.path('library/dist')).sort()).toEqual(['index.d.ts', 'index.js', 'style.css'])
  host.write(
    'library/user.ts',
    `import { h } from 'vue'\nimport { Chip } from './dist/index.js'\nh(Chip, { label: 'a', count: 1 })\nh(Chip, { label: 1 })`,
  )
  const check = 'cd library && tsc --ignoreConfig --noEmit --strict --skipLibCheck --module preserve user.ts'
  // The error is at `label`, where it is for a component that `defineComponent` makes.
  expect((await host.attempt(['sh', '-c', check])).output.match(/^\S+: error/gm)).toEqual(['user.ts(4,11): error'])
  expect(host.read('library/dist/index.d.ts')).not.toMatch(/(?:from |import\()["'](?!vue["'])/)

  host.write(
    'user/index.html',
    `<link rel="icon" href="data:,"><div id="app"></div><x-dot>in</x-dot><script type="module">
import { createApp, defineCustomElement } from 'vue'
import { Chip, Dot } from '../library/dist/index.js'
import '../library/dist/style.css'
createApp(Chip, { label: 'Tea', count: 2 }).mount('#app')
customElements.define('x-dot', defineCustomElement(Dot))
</script>`,
  )
  await host.run(['vite', 'build', 'user'])
  const tab = await openBuilt('user')
  await tab.text('b').toBe('Tea2')
  await tab.style('b', 'margin').toBe('6px 5px 0px 4px')
  await tab.style('b', 'padding-top').toBe('7px')
  await tab.style('body', 'margin').toBe('3px')
  expect(await tab.page.$eval('x-dot i', it => getComputedStyle(it).margin)).toBe('2px 0px 0px 8px')
  expect(tab.problems).toEqual([])
})

it('Storybook shows a story with its args and styles', { timeout }, async () => {
  await host.run(['sh', '-c', 'cd storybook && storybook build --disable-telemetry --quiet --output-dir dist'])
  const tab = await openBuilt('storybook', 'iframe.html?id=tally--by-two&args=label:Seats')
  await tab.page.click('#tally')
  await tab.text('#tally').toBe('Seats 2')
  await tab.style('#tally', 'margin').toBe('6px 0px 0px 4px')
  expect(tab.problems).toEqual([])
})
