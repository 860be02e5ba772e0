// Makes docs/gallery.png from the top of the gallery. It is set in Inter where that font is installed.
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import { findChromium } from '../../../scripts/chromium.mjs'
import { root } from '../../../scripts/run.mjs'

const path = process.argv[2] ?? join(root, 'docs/gallery.png')
const server = await createServer({
  configFile: join(import.meta.dirname, '../vite.config.js'),
  server: { port: 0, host: '127.0.0.1' },
})
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--font-render-hinting=none', '--disable-lcd-text'],
})

try {
  await server.listen()
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, deviceScaleFactor: 1.5 })
  await page.goto(server.resolvedUrls?.local[0] ?? '')
  // The rounded corners are clear, to suit a page of any colour.
  await page.addStyleTag({ content: 'body { background: none !important }' })
  const overview = page.locator('#overview')
  await overview.getByRole('combobox').click()
  await overview.screenshot({ path, omitBackground: true, animations: 'disabled' })
} finally {
  await browser.close()
  await server.close()
}
