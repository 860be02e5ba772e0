import { cpSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { describe, expect, it } from 'vitest'
import { build, createProject, open, openDev, preview, repository, serve } from '../support/bundlers.js'
import { audit, textOutsideItsBoxes, warningsIn } from '../support/ui.js'

function copyExample() {
  const project = createProject({})
  cpSync(join(repository, 'examples/todo'), project.root, { recursive: true })
  project.install()
  return { project, config: { configFile: project.path('vite.config.ts') } }
}

async function drive(tab) {
  const { page } = tab
  const titles = () => expect.poll(() => page.locator('li span').allTextContents())
  await tab.text('[role=status]').toBe('1 of 3 done')
  await tab.style('form button', 'opacity').toBe('0.45')
  await tab.style('[role=progressbar] div', 'background-color').toBe('rgb(79, 70, 229)')

  await page.getByLabel('New to-do').fill('  Water the plants ')
  await page.getByRole('button', { name: 'Add' }).click()
  await page.getByRole('checkbox', { name: 'Water the plants' }).check()
  await tab.text('[role=status]').toBe('2 of 4 done')
  await tab.style('li:last-child span', 'text-decoration-line').toBe('line-through')
  expect(await page.getByLabel('New to-do').inputValue()).toBe('')
  expect(await page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('2')

  await page.getByRole('button', { name: 'Done', exact: true }).click()
  await titles().toEqual(['Start the dev server', 'Water the plants'])
  await tab.style('[aria-pressed=true]', 'background-color').toBe('rgb(238, 240, 255)')
  await page.getByRole('button', { name: 'Clear done' }).click()
  await tab.text('section p').toBe('Nothing here.')
  await page.getByRole('button', { name: 'All' }).click()
  await page.getByLabel('Remove Edit src/Counter.ovs').click()
  await titles().toEqual(['Write a view of your own'])

  await page.getByRole('button', { name: 'One more' }).click({ clickCount: 2 })
  await tab.text('output').toBe('2')
  expect(tab.problems).toEqual([])
}

function allStyles({ page }) {
  return page.evaluate(() =>
    [...document.querySelectorAll('#app *')].map(element => {
      const style = getComputedStyle(element)
      // The minifier respells the values of variables.
      return Object.fromEntries(
        [...style].filter(name => !name.startsWith('--')).map(name => [name, style.getPropertyValue(name)]),
      )
    }),
  )
}

it('works in development, through edits and an error', async () => {
  const { project, config } = copyExample()
  const dev = await serve(vite, project, config)
  const tab = await openDev(dev)
  await drive(tab)

  project.edit('src/Counter.ovs', 'One more', 'Another')
  await tab.text('aside button').toBe('Another')
  project.edit('src/Counter.ovs', 'fontSize24px', 'fontSize31')
  await tab.overlay().toMatch(/fontSize31px[^]*Counter\.ovs:14:39/)
  project.edit('src/Counter.ovs', 'fontSize31', 'fontSize31px')
  await tab.overlay().toBe('')
  await tab.style('output', 'font-size').toBe('31px')
  await tab.text('output').toBe('2')
  expect(tab.loads).toBe(1)
})

it('works as a built site, with the styles that it has in development', async () => {
  const { project, config } = copyExample()
  const { logs } = await build(vite, project, config)
  expect(warningsIn(logs)).toEqual([])
  const built = await open((await preview(vite, project)).url)
  const dev = await open((await serve(vite, project, config)).url)
  for (const tab of [built, dev]) await tab.text('output').toBe('0')
  expect(await allStyles(dev)).toEqual(await allStyles(built))
  await drive(built)
})

describe('in use', () => {
  const KEY = 'ovs-example-todos'
  const FIRST = ['Start the dev server', 'Edit src/Counter.ovs', 'Write a view of your own']
  const titles = page => expect.poll(() => page.locator('li span').allTextContents())

  /** The built files, which the first test makes for all. */
  let site
  async function openSite() {
    site ??= build(
      vite,
      { root: join(repository, 'examples/todo') },
      {
        configFile: join(repository, 'examples/todo/vite.config.ts'),
        configLoader: 'runner',
        build: { write: false },
      },
    )
    const files = (await site).output.map(file => [`dist/${file.fileName}`, file.code ?? file.source])
    return open((await preview(vite, createProject(Object.fromEntries(files)))).url)
  }

  async function add(page, title) {
    await page.getByLabel('New to-do').fill(title)
    await page.keyboard.press('Enter')
  }

  it('keeps its list through a reload, even an empty one, and shares it with another tab', async () => {
    const { page, text, problems } = await openSite()
    await add(page, '<b>Tea</b>')
    await page.getByRole('checkbox', { name: 'Tea' }).check()
    await page.reload()
    await titles(page).toEqual([...FIRST, '<b>Tea</b>'])
    await text('[role=status]').toBe('2 of 4 done')

    const [other] = await Promise.all([
      page.waitForEvent('popup'),
      page.evaluate(() => void window.open(location.href)),
    ])
    await other.getByRole('button', { name: 'Clear done' }).click()
    await titles(page).toEqual(FIRST.slice(1))
    await other.close()

    for (const title of FIRST.slice(1)) await page.getByLabel(`Remove ${title}`).click()
    await page.reload()
    await text('section p').toBe('Nothing here.')
    expect(problems).toEqual([])
  })

  it('takes what it can from damaged or foreign content, and keeps a copy of that', async () => {
    const { page, problems } = await openSite()
    for (const [content, expected] of [
      ['[{"title":"Tea","do', FIRST],
      ['null', FIRST],
      ['{"length":1,"todos":[]}', FIRST],
      ['[1,"two",{"text":"three"}]', FIRST],
      [
        '[null,{"title":"Tea","done":true,"id":1},{"title":{},"done":true},{"title":"Bun","done":false,"id":1}]',
        ['Tea', 'Bun'],
      ],
    ]) {
      await page.evaluate(entry => localStorage.setItem(...entry), [KEY, content])
      await page.reload()
      await titles(page).toEqual(expected)
      await add(page, 'Milk')
      const stored = await page.evaluate(() => ({ ...localStorage }))
      expect(JSON.parse(stored[KEY]).map(({ title }) => title)).toEqual([...expected, 'Milk'])
      expect(stored[`${KEY}-damaged`]).toBe(content)
    }
    expect(problems).toEqual([])
  })

  it('works without storage, and says so', async () => {
    const { page, text, problems } = await openSite()
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError')
        },
      }),
    )
    await page.reload()
    await add(page, 'Milk')
    await titles(page).toEqual([...FIRST, 'Milk'])
    await text('[role=alert]').toMatch(/could not be saved/)
    expect(problems).toEqual([])
  })

  it('gives the rest of a double click to nothing that moves under the pointer', async () => {
    const { page, text } = await openSite()
    for (const title of ['Tea', 'Bun']) await add(page, title)
    await page.getByLabel(`Remove ${FIRST[1]}`).dblclick()
    await titles(page).toEqual([FIRST[0], FIRST[2], 'Tea', 'Bun'])
    // "Clear done" takes the place of the last row.
    await page.getByLabel('Remove Bun').dblclick()
    await titles(page).toEqual([FIRST[0], FIRST[2], 'Tea'])
    await page.getByRole('button', { name: 'Open' }).click()
    await page.getByText(FIRST[2]).dblclick({ position: { x: 5, y: 10 } })
    await titles(page).toEqual(['Tea'])
    await text('[role=status]').toBe('2 of 3 done')
  })

  it('can be read in both schemes, and with a long word on a narrow screen', async () => {
    const { page } = await openSite()
    await page.setViewportSize({ width: 320, height: 900 })
    await add(page, 'Donau'.repeat(20))
    expect(await textOutsideItsBoxes(page)).toEqual([])

    await page.getByLabel('New to-do').fill('This enables the button')
    await page.getByRole('button', { name: 'One more' }).hover()
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      const { violations, contrasts } = await audit(page)
      expect(violations).toEqual([])
      expect(contrasts).toBeGreaterThanOrEqual(15)
      // axe does not measure a placeholder, but it has measured this colour on this background.
      const colourOf = (selector, part) =>
        page.locator(selector).evaluate((element, part) => getComputedStyle(element, part).color, part)
      expect(await colourOf('form input', '::placeholder')).toBe(await colourOf('aside strong + div'))
    }
  })
})
