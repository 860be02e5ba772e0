// Code that commit 7674d06 compiled, running on today's runtime. See README.md in this folder.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSync } from 'oxc-parser'
import * as runtime from 'vite-plugin-ovs/runtime'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createSSRApp, nextTick } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { evaluate, isProduction, mountWith, withoutComments } from '../support/mount.js'

const RELEASED_EXPORTS = `$OvsHtmlTag allProps apart block child children component content contents declare
  defineOvsComponent dropped each element fallbacks fragment hasChildren hot inContext joinSlots known lazy lead listener
  mapped merge mergeEmits model nest only rekey replace resume run scope scoped served setModel shown siteKey slotsOf
  slotted spread style textOf textual timer unwrap useState when withCssVars`.split(/\s+/)

const folder = join(import.meta.dirname, 'compiled')
/** The style sheets are the bundler's business, and not the runtime's. */
const read = path => readFileSync(join(folder, path), 'utf8').replace(/^import ".*lang\.css";$/gm, '')
const mount = (path, options) => mountWith(code => code, read(path), {}, options)

afterEach(() => vi.useRealTimers())

test('the fixture imports every export of the released runtime, and each is still there', () => {
  const imported = readdirSync(folder, { recursive: true })
    .filter(path => path.endsWith('.js'))
    .flatMap(path => parseSync(path, read(path)).module.staticImports)
    .filter(({ moduleRequest }) => moduleRequest.value === 'vite-plugin-ovs/runtime')
    .flatMap(({ entries }) => entries.map(entry => entry.importName.name))
  expect(new Set(imported)).toEqual(new Set(RELEASED_EXPORTS))
  expect(Object.keys(runtime)).toEqual(expect.arrayContaining(RELEASED_EXPORTS))
})

describe.each(isProduction ? ['optimised', 'plain'] : ['optimised', 'plain', 'dev', 'hot'])('%s output', mode => {
  test('children, keys and loops', async () => {
    const page = await mount(`${mode}/Lists.js`)
    const texts = (...ids) => ids.map(id => page.$(`#${id}`).textContent)
    const lists = () => texts('each', 'turns', 'mapped', 'when', 'only', 'last', 'items')
    expect(lists()).toEqual(['ab', 'a1b2', 'ab', 'some', '', '2', 'a0b0'])
    expect([page.$('#note').style.color, page.$('textarea').textContent]).toEqual(['red', 'open'])

    const firsts = ['li', 'dt', '#mapped i'].map(page.$)
    await page.click('.item')
    await page.click('#reverse')
    expect(lists()).toEqual(['ba', 'b2a1', 'ba', 'some', '', '2', 'b0a1'])
    expect(firsts.map(node => node.isConnected && node.textContent)).toEqual(['a', 'a', 'a'])

    const input = page.$('#branches input')
    await page.click('#toggle')
    expect([input.isConnected, ...texts('items'), page.$('textarea').textContent]).toEqual([false, '-0-0', ''])

    await page.click('#bold')
    expect(page.$('#note').innerHTML).toBe('<b>bold</b>')
    expect(page.$('#mixed').innerHTML).toBe('<b>bold</b><hr title="false">')

    await page.click('#clear')
    expect([...lists(), page.$('#last').title]).toEqual(['', '', '', '0', 'empty', '0', '', '0'])
  })

  test('props, events, models and slots', async () => {
    const page = await mount(`${mode}/Components.js`)
    await expect.poll(() => page.$('#late').textContent).toBe('late')
    const texts = () => ['#status', '#full main', '#full footer', '#spread'].map(it => page.$(it).textContent)
    expect(texts()).toEqual(['Ann:', 'onetwo', 'Ann', 'given'])
    expect([page.$('input').placeholder, page.$('#sized').textContent]).toEqual(['Who?', '3kg'])
    expect(page.$('#full b').getAttributeNames()).toContainEqual(expect.stringMatching(/^data-v-\w+-s$/))

    await page.type('input', 'Bo')
    await page.click('#sized')
    expect(texts()).toEqual(['Bo:3,-3', 'onetwo', 'Bo', 'given'])
    await page.click('#wipe')
    expect([...texts(), page.$('input').value]).toEqual([':3,-3', 'one', 'no foot', 'given', ''])

    await page.click('h1')
    expect([page.$('h2').textContent, page.$('em').dataset.marked]).toEqual(['Title', 'yes'])
  })

  test('state in a body', async () => {
    vi.useFakeTimers()
    const page = await mount(`${mode}/State.js`)
    const texts = () => [...page.host.querySelectorAll('output, li, time')].map(node => node.textContent)
    await page.click('li')
    vi.advanceTimersByTime(1000)
    await nextTick()
    expect(texts()).toEqual(['2', '4', '5', '1', '1'])
    await page.click('#reverse')
    expect(texts()).toEqual(['2', '50', '40', '1', '1'])
    await page.click('#pop')
    expect([texts(), vi.getTimerCount()]).toEqual([['1', '50', '1'], 1])
    expect(page.module.events).toEqual(['mounted 1', 'mounted 2', 'price 50', 'price 20', 'unmounted 1'])
  })

  test('atoms, handwritten components and checks', async () => {
    const page = await mount(`${mode}/Styles.js`)
    expect([...page.$('#merged').classList]).toEqual(['display_flex', 'color_blue'])
    expect([...page.$('#replaced').classList]).toEqual(['color_red', 'display_block'])
    expect(page.$('#greeting').outerHTML).toBe('<b id="greeting" title="falls through">Hi Ann</b>')
    if (mode === 'dev' || mode === 'hot') page.warned(/The result of lost\(\) is not shown/)
  })
})

test.skipIf(isProduction)('a hot update keeps the state of setup and of the body', async () => {
  const invalidate = vi.fn()
  let onUpdate
  const hot = { data: {}, invalidate, accept: callback => (onUpdate ??= callback) }
  const globals = { __vite_ssr_import_meta__: { hot } }
  const page = await mount('hot/Counter.js', { globals })
  await page.click('button')
  expect(page.text).toBe('before 1 11')
  onUpdate(await evaluate(read('hot/Counter.edited.js'), {}, globals))
  await nextTick()
  expect(page.text).toBe('after 1 11')
  expect(invalidate).not.toHaveBeenCalled()
})

test('server output', async () => {
  const { default: App } = await evaluate(read('server/Components.js'))
  const context = {}
  const html = withoutComments(await renderToString(createSSRApp(App), context))
  expect(html).toMatch(/<section [^>]*style="--v\w+-0:red;"/)
  expect(html).toContain('<p id="late">late</p>')
  expect([...context.modules]).toEqual(['Components.ovs'])
})
