import { cpSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { expect, it } from 'vitest'
import { build, createProject, open, openDev, preview, repository, serve } from '../support/bundlers.js'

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
  expect(logs.filter(line => /warn/i.test(line))).toEqual([])
  const built = await open((await preview(vite, project)).url)
  const dev = await open((await serve(vite, project, config)).url)
  for (const tab of [built, dev]) await tab.text('output').toBe('0')
  expect(await allStyles(dev)).toEqual(await allStyles(built))
  await drive(built)
})
