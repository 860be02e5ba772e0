// The runners of the tutorial and of the page on moving from `.vue`.
import { chmodSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { convert } from 'ovs-migrate'
import { expect } from 'vitest'
import { repository } from '../support/bundlers.js'
import { readPage } from '../support/manual.js'

/** A step of the tutorial builds on the files of the steps before it. */
const step = heading => readPage('docs/tutorial.md').blocks[`docs/tutorial.md#${heading}`]

async function addABook({ page }) {
  expect(await page.isDisabled('button')).toBe(true)
  await page.getByLabel('Title').fill(' Emma ')
  await page.click('text=Add')
}

export const migrationRunners = ({ project, shell, show }) => ({
  async 'docs/tutorial.md#elements'(source) {
    await (await show(source)).text('#list').toBe('Ada’s booksNothing here yet')
  },

  async 'docs/tutorial.md#state-if-and-for'(books, source) {
    const tab = await show({ 'books.ts': books, 'App.ovs': source })
    await tab.text('p').toBe('1 to go')
    await tab.page.click('text=Middlemarch')
    await tab.text('#app').toBe('BooksFrankenstein ✓Middlemarch ✓All read')
  },

  async 'docs/tutorial.md#a-component-with-a-form'(form, lines) {
    const [books, source] = step('state-if-and-for')
    const tab = await show({ 'books.ts': books, 'NewBook.ovs': form, 'App.ovs': source + lines })
    await addABook(tab)
    await tab.text('li:last-child').toBe('Emma')
  },

  async 'docs/tutorial.md#a-view-with-styles'(source) {
    const [[books], [form]] = [step('state-if-and-for'), step('a-component-with-a-form')]
    const tab = await show({ 'books.ts': books, 'NewBook.ovs': form, 'App.ovs': source })
    await addABook(tab)
    await tab.page.getByLabel('Emma').check()
    await tab.style('li:last-child:has([placeholder])', 'color').toBe('rgb(128, 128, 128)')
  },

  'docs/migrating.md#the-command'(commands) {
    const created = project({ 'src/components/Hi.vue': '<template><p /></template>', '.gitignore': 'node_modules' })
    const script = join(repository, 'npm/ovs-migrate/dist/command/main.js')
    created.write('node_modules/.bin/ovs-migrate', `#!/bin/sh\nexec node '${script}' "$@"\n`)
    chmodSync(created.path('node_modules/.bin/ovs-migrate'), 0o755)
    const commit = 'git init -q && git add . && git -c user.name=Test -c user.email=test@example.com commit -qm Start'
    expect(shell(`${commit}\n${commands}`, created.root)).toMatch(/Would convert 1 file[^]*Converted 1 file/)
    expect(existsSync(created.path('src/components/Hi.ovs'))).toBe(true)
  },

  'docs/migrating.md#what-you-get'(before, after) {
    expect(convert(before, { filename: join(repository, 'Songs.vue') })).toEqual({ code: after, notes: [] })
  },

  'docs/migrating.md#the-api'(script) {
    const run = new Function('convert', `${script.replace(/^import.*/, '')}\nreturn [code, notes]`)
    expect(run(convert)).toEqual(["p { 'Hi' }\n", []])
  },
})
