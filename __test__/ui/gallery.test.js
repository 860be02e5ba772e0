// The gallery, which has every component in every look: built, rendered on a server, hydrated and audited.
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as vite from 'vite'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { build, createProject, open, preview, repository, serve } from '../support/bundlers.js'
import { audit, configFile, folder, warningsIn } from '../support/ui.js'

const gallery = { root: join(folder, 'gallery') }

test('axe finds nothing in either theme: at rest, or with a select or a dialog open', async () => {
  const project = createProject({})
  const { logs } = await build(vite, gallery, {
    configFile,
    mode: 'gallery',
    build: { outDir: project.path('dist'), emptyOutDir: true },
  })
  expect(warningsIn(logs)).toEqual([])
  const { page, problems, style } = await open((await preview(vite, project)).url, {
    viewport: { width: 1440, height: 2400 },
  })

  async function expectClean(leastContrasts, context) {
    const { violations, contrasts } = await audit(page, context)
    expect(violations).toEqual([])
    expect(contrasts).toBeGreaterThanOrEqual(leastContrasts)
  }

  for (const background of ['rgb(255, 255, 255)', 'rgb(23, 27, 36)']) {
    await style('body', 'background-color').toBe(background)
    await expectClean(150)

    await page.getByRole('combobox', { name: 'Data centre' }).click()
    await expectClean(3, '[role=listbox]')
    await page.keyboard.press('Escape')

    await page.getByRole('button', { name: 'Invite a member' }).click()
    await expectClean(7, 'dialog')
    await page.getByRole('combobox', { name: 'Role' }).click()
    await expectClean(3, 'dialog')
    await page.keyboard.press('Escape')
    await page.keyboard.press('Escape')

    await page.getByRole('switch', { name: 'Dark theme' }).click()
  }

  await page.setViewportSize({ width: 320, height: 600 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)

  // Each close button takes away what it is on.
  const closers = page.getByRole('button', { name: /^(Remove|Dismiss)/ })
  for (let left = 7; left > 0; left--) {
    await expect.poll(() => closers.count()).toBe(left)
    await closers.first().press('Enter')
  }
  await expect.poll(() => closers.count()).toBe(0)
  expect(problems).toEqual([])

  // The audit can fail: the theme's fallback blue is too pale.
  await page.addStyleTag({ content: ':root { --el-color-primary: #409eff }' })
  await page.getByRole('button', { name: 'Invite a member' }).click()
  expect((await audit(page, 'dialog')).violations).toEqual([expect.stringMatching(/^color-contrast/)])
})

test('a server renders it, and it hydrates without a warning', async () => {
  const project = createProject({
    'main.ts': `import { createSSRApp } from 'vue'
      import Gallery from ${JSON.stringify(join(gallery.root, 'Gallery.ovs'))}
      window.heading = document.querySelector('h1')
      createSSRApp(Gallery).mount('#app')`,
  })
  await build(vite, gallery, {
    configFile,
    mode: 'gallery',
    build: { ssr: 'Gallery.ovs', outDir: project.path('server'), emptyOutDir: true },
  })
  const { default: Gallery } = await import(pathToFileURL(project.path('server/Gallery.js')))
  const html = await renderToString(createSSRApp(Gallery))
  const bare = html.replace(/ class=".*?"|<!--.*?-->/g, '')
  expect(bare).toMatch(/<input(?=[^>]* value="storefront")/)
  expect(bare).toMatch(/<input(?=[^>]* value="team")(?=[^>]* checked)/)
  expect(bare).toMatch(/<input(?=[^>]* role="switch")(?=[^>]* checked)/)
  expect(bare).toContain('<td>checkout</td>')

  project.write(
    'index.html',
    readFileSync(join(gallery.root, 'index.html'), 'utf8').replace('<div id="app">', tag => tag + html),
  )
  const { url } = await serve(vite, project, { configFile, cacheDir: project.path('cache') })
  const { page, problems } = await open(url)
  await page.getByRole('tab', { name: 'Billing' }).click()
  await page.getByText('Nothing is due.').waitFor()
  expect(problems).toEqual([])
  expect(await page.evaluate(() => window.heading.isConnected)).toBe(true)
})

test("the README's picture is small", () => {
  expect(statSync(join(repository, 'docs/gallery.png')).size).toBeLessThan(200_000)
})
