// One Nuxt app that uses each feature: built for a server, generated, checked, and in the dev server.
import { join } from 'node:path'
import * as vite from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { root } from '../../scripts/run.mjs'
import { open, preview } from '../support/bundlers.js'
import { installHost } from '../support/hosts.js'

const LONG = 600_000
let app

beforeAll(async () => {
  app = await installHost('nuxt', ['vite-plugin-ovs', 'ovs-language-tools'])
}, LONG)

async function build(...args) {
  const { status, output } = await app.attempt(['nuxt', ...args])
  expect(status, output).toBe(0)
  expect(output).not.toMatch(/WARN.*(?:\.ovs|cssts)/)
}

async function openHydrated(url) {
  const tab = await open(url)
  await tab.page.waitForSelector('body.hydrated')
  return tab
}

/** What holds wherever the app runs. `base` gives its address. */
function itWorks(base) {
  it('styles and hydrates a page, with auto-imports and the state of the server', async () => {
    const tab = await openHydrated(base())
    await tab.text('#default h1').toBe('Hello at /')
    await tab.text('#state').toBe('first on the server, second on the server, data from the server')
    await tab.text('header b').toBe('Shop')
    await tab.text('time').toBe('http:')
    await tab.text('#client-only').toBe('mounted')
    await tab.style('h1', 'color').toBe('rgb(1, 2, 3)')
    await tab.style('h1', 'margin-left').toBe('5px')
    await tab.style('header', 'margin').toBe('2px 0px 0px 6px')
    await tab.style('time', 'margin-left').toBe('7px')
    // An atom wins over the global sheet.
    await tab.style('#state', 'margin-top').toBe('1px')
    await tab.style('#state', 'margin-left').toBe('9px')
    await tab.page.click('button[data-name=BaseCounter][data-live=true]')
    await tab.text('button').toBe('Count: 2')
    expect(tab.problems).toEqual([])
  })

  it('has the styles in the first HTML', async () => {
    const tab = await open(base(), { javaScriptEnabled: false })
    await tab.style('h1', 'padding-top').toBe('3px')
    await tab.style('h1', 'margin-left').toBe('5px')
    await tab.style('header', 'margin').toBe('2px 0px 0px 6px')
    await tab.style('q', 'margin').toBe('14px 0px 0px 14px')
  })

  it('follows definePageMeta', async () => {
    const tab = await openHydrated(base())
    await tab.page.click('text=Thing')
    await tab.text('#wide h1').toBe('Thing 7')
    await tab.page.evaluate(`void useNuxtApp().$router.push('/things/0').catch(() => {})`)
    await tab.text('#default h1').toBe('Hello at /')
    await tab.page.evaluate(`void useNuxtApp().$router.push('/things/x').catch(() => {})`)
    await tab.text('h1').toBe('Error 404')
    await tab.style('h1', 'margin-top').toBe('13px')
    expect(tab.loads).toBe(1)
  })

  it('hydrates lazily', async () => {
    const tab = await openHydrated(`${base()}lazy`)
    const live = () => expect.poll(() => tab.page.$$eval('[data-live=true]', all => all.map(({ id }) => id)))
    await live().toEqual(['at-once'])
    await tab.page.click('#touched')
    await live().toEqual(['touched', 'at-once'])
    await tab.page.click('h1')
    await live().toEqual(['when', 'touched', 'at-once'])
    expect(tab.problems).toEqual([])
  })

  it.each(['first', 'after a navigation'])('shows server components with their styles and slots, %s', async when => {
    const tab = await openHydrated(when === 'first' ? `${base()}server` : base())
    if (when !== 'first') await tab.page.click('nav >> text=Server')
    await tab.text('section h2').toBe('3 from string')
    // The shorthand is the server's alone, and must still come before the atom that the browser has too.
    await tab.style('section', 'padding').toBe('3px 11px 11px')
    await tab.style('section', 'margin-left').toBe('8px')
    await tab.style('figure', 'margin-top').toBe('12px')
    await tab.style('figure', 'margin-left').toBe('10px')
    await tab.style('aside', 'margin-top').toBe('15px')
    await tab.text('section em').toBe('noted')
    await tab.page.click('section button[data-live=true]')
    await tab.text('section button').toBe('Count: 5')
    expect(tab.problems).toEqual([])
  })
}

describe('nuxt build', () => {
  let server
  beforeAll(async () => {
    await build('build')
    server = await app.start(() => ['node', '.output/server/index.mjs'])
    return server.stop
  }, LONG)

  itWorks(() => server.url)

  it('answers with the error page', async () => {
    const response = await fetch(`${server.url}nowhere`, { headers: { accept: 'text/html' } })
    expect(response.status).toBe(404)
    expect(await response.text()).toContain('<h1 class="margin-top_13px">Error 404</h1>')
  })

  it('links the atoms, and does not repeat them in the HTML', async () => {
    expect(await (await fetch(server.url)).text()).not.toContain('.padding-top_3px')
  })
})

describe('nuxt generate, with both builds at once and all styles inlined', () => {
  beforeAll(() => build('generate', '--envName', 'other'), LONG)

  // Here Nuxt inlines all else that is in the sheet's file, and would drop the link if it took the sheet for empty.
  it('writes pages that are styled and hydrate', async () => {
    const { url } = await preview(vite, app)
    const tab = await openHydrated(url)
    await tab.text('#state').toBe('first on the server, second on the server, data from the server')
    await tab.style('h1', 'color').toBe('rgb(1, 2, 3)')
    await tab.style('#state', 'margin-top').toBe('1px')
    await tab.style('time', 'margin-left').toBe('7px')
    await tab.page.click('nav >> text=Server')
    await tab.style('section', 'padding').toBe('3px 11px 11px')
    await tab.style('section', 'margin-left').toBe('8px')
    expect(app.read('dist/index.html')).toMatch(/<style>[^<]*\.global/)
    expect(app.read('dist/things/7/index.html')).toContain('<main id="wide">')
  })
})

describe('nuxt dev', () => {
  let server
  beforeAll(async () => {
    server = await app.start(port => ['nuxt', 'dev', '--no-fork', '--host', '127.0.0.1', '--port', port])
    return server.stop
  }, LONG)

  itWorks(() => server.url)

  it('updates a component, a page and a composable in place', async () => {
    const tab = await openHydrated(server.url)
    await tab.page.click('button[data-live=true]')
    app.edit('app/components/base/Counter.ovs', `'Count: '`, `'Total: '`)
    await tab.text('button').toBe('Total: 2')
    app.edit('app/pages/index.ovs', 'marginTop1px', 'marginTop21px')
    await tab.style('#state', 'margin-top').toBe('21px')
    await tab.text('button').toBe('Total: 2')
    app.edit('app/composables/useGreeting.ts', 'Hello', 'Welcome')
    await tab.text('h1').toBe('Welcome at /')
    expect([tab.loads, tab.problems]).toEqual([1, []])
    expect(await (await fetch(server.url)).text()).toMatch(/Welcome[^]*margin-top_21px[^]*Total: /)
  })

  it(
    'has the types of auto-imports and components',
    async () => {
      const mistakes = [
        'const size: number = useGreeting().value',
        `BaseCounter(step = 'two')`,
        `LazyBaseCounter(step = size, hydrate-after = 'soon')`,
        'NuxtLink(to = 1)',
        `NuxtLayout(name = 'narrow') { }`,
        'Stats(count = 1) { note: ({ txt }) => txt }',
      ]
      app.write('app/components/Wrong.ovs', mistakes.join('\n'))
      app.write('app/components/AlsoWrong.vue', '<template><BaseCounter step="two" /></template>')
      const { output } = await app.attempt(['ovs-tsc', '-b', '--noEmit'])
      expect(output.match(/^\S+\(\d+(?=,\d+\): error)/gm), output).toEqual([
        'app/components/AlsoWrong.vue(1',
        ...mistakes.map((_, index) => `app/components/Wrong.ovs(${index + 1}`),
      ])
    },
    LONG,
  )
})

// These write over the app, and reuse its packages.
describe('the app of create-ovs', () => {
  beforeAll(async () => {
    const installed = JSON.parse(app.read('package.json')).dependencies
    for (const name of ['app', '.nuxt', '.output', 'dist', 'cssts.json']) app.remove(name)
    await app.run(['node', join(root, 'npm/create-ovs/dist/main.js'), '.', '--nuxt', '--force'])
    const { dependencies, devDependencies } = JSON.parse(app.read('package.json'))
    const needed = Object.entries({ ...dependencies, ...devDependencies }).filter(([name]) => !name.includes('ovs'))
    expect(installed).toMatchObject(Object.fromEntries(needed))
  })

  it(
    'passes its check, and generates pages that work',
    async () => {
      await app.run(['npm', 'run', 'check'])
      await app.run(['npm', 'run', 'generate'])
      const tab = await open((await preview(vite, app)).url)
      await tab.style('button', 'background-color').toBe('rgb(79, 70, 229)')
      await tab.page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
      await tab.page.click('button')
      await tab.text('button').toBe('Count: 1')
      await tab.page.click('text=About')
      await tab.text('li:last-child').toBe('Nuxt: pages, data and the server')
      expect([tab.loads, tab.problems]).toEqual([1, []])
    },
    LONG,
  )

  it(
    'fails to build if only the server has a file with atoms from outside its folders',
    async () => {
      app.write('elsewhere/Card.ovs', 'p(class = css { marginTop77px }) { }')
      app.write('app/components/Box.server.ovs', `import Card from '~~/elsewhere/Card.ovs'\nCard { }`)
      const { status, output } = await app.attempt(['nuxt', 'build'])
      expect(output).toMatch(/The atoms of \S+elsewhere\/Card\.ovs would be missing/)
      expect(status).not.toBe(0)
    },
    LONG,
  )
})
