import * as vite from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { open, preview } from '../support/bundlers.js'
import { installHost } from '../support/hosts.js'

const LONG = 600_000
let site

beforeAll(async () => {
  site = await installHost('astro')
}, LONG)

async function expectStaticPage(url) {
  const tab = await open(url, { javaScriptEnabled: false })
  await tab.text('article').toBe('Staticslot')
  await tab.style('article', 'padding').toBe('3px 11px 11px')
  await tab.style('article', 'margin-left').toBe('5px')
}

async function expectIslands(url) {
  const tab = await open(url)
  await tab.page.click('button[data-live=true]')
  await tab.text('button').toBe('Count: 1')
  await tab.style('button', 'margin-top').toBe('4px')
  await tab.style('time', 'margin-top').toBe('6px')
  // The shorthand is also in a component that only the browser has.
  await tab.style('article', 'padding').toBe('3px 11px 11px')
  return tab
}

describe('Astro', () => {
  it(
    'builds styled pages',
    async () => {
      await site.run(['astro', 'build'])
      const { url } = await preview(vite, site)
      await expectStaticPage(url)
      expect((await expectIslands(`${url}islands/`)).problems).toEqual([])
    },
    LONG,
  )

  it(
    'fails to build if only the browser has a file with atoms from outside the project',
    async () => {
      site.write('node_modules/.cache/Far.ovs', 'p(class = css { marginTop77px }) { }')
      site.write(
        'src/pages/far.astro',
        `---\nimport Far from '../../node_modules/.cache/Far.ovs'\n---\n<Far client:only="vue" />`,
      )
      const { status, output } = await site.attempt(['astro', 'build'])
      site.remove('src/pages/far.astro')
      expect(output).toMatch(/The atoms of \S+Far\.ovs would be missing/)
      expect(status).not.toBe(0)
    },
    LONG,
  )

  it(
    'styles pages in the dev server, also one without scripts, and follows edits',
    async () => {
      const { url } = await site.start(port => ['astro', 'dev', '--host', '127.0.0.1', '--port', port])
      await expectStaticPage(url)
      const tab = await expectIslands(`${url}islands/`)
      site.edit('src/Counter.ovs', 'marginTop4px', 'marginTop8px')
      await tab.style('button', 'margin-top').toBe('8px')
      await tab.text('button').toBe('Count: 1')

      const staticTab = await open(url)
      site.edit('src/Card.ovs', 'paddingTop3px', 'paddingTop7px')
      await expect
        .poll(() => staticTab.page.locator('article').evaluate(element => getComputedStyle(element).paddingTop))
        .toBe('7px')
    },
    LONG,
  )
})
