// Throwaway projects, and the real bundlers and browser around them. All of it ends with the test.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import * as vite8 from 'vite'
import ovs from 'vite-plugin-ovs'
import * as vite7 from 'vite7'
import { afterAll, expect, onTestFinished } from 'vitest'
import { root as repository } from '../../scripts/run.mjs'
import { launch } from './browser.js'
import { fillFolder } from './folder.js'

export { repository }
export const vites = [
  ['Vite 8', vite8],
  ['Vite 7', vite7],
]

/** A page whose app is `App.ovs`. */
export const app = {
  'index.html': '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
  'main.js': `import { createApp } from 'vue'\nimport App from './App.ovs'\ncreateApp(App).mount('#app')`,
}

/** It lies under target/, where it finds the repository's packages. */
export function createProject(files, prefix = 'project') {
  const parent = join(repository, 'target/test-projects')
  mkdirSync(parent, { recursive: true })
  const root = mkdtempSync(join(parent, `${prefix}-`))
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }))
  const project = {
    ...fillFolder(root, { 'package.json': '{ "name": "app", "type": "module" }', ...files }),
    remove: name => rmSync(join(root, name)),
    /** Copies the package into node_modules, as npm would, and returns its folder. */
    install() {
      const folder = join(root, 'node_modules/vite-plugin-ovs')
      for (const name of ['package.json', 'dist', 'index.d.ts', 'client.d.ts'])
        cpSync(join(repository, name), join(folder, name), { recursive: true })
      return folder
    },
    link() {
      mkdirSync(join(root, 'node_modules'), { recursive: true })
      symlinkSync(repository, join(root, 'node_modules/vite-plugin-ovs'), 'junction')
    },
  }
  return project
}

/** Vite's configuration, with what it would print going to `logs`. */
function configure({ root }, config, logs) {
  const log = message => void logs.push(stripVTControlCharacters(message))
  const customLogger = {
    info: log,
    warn: log,
    warnOnce: log,
    error: log,
    clearScreen() {},
    hasErrorLogged: () => false,
    hasWarned: false,
  }
  return {
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger,
    ...('configFile' in config ? {} : { plugins: [ovs()] }),
    ...config,
  }
}

const { NODE_ENV } = process.env
let runningBuilds = 0

/** Vite takes its mode from NODE_ENV, which Vitest has set to `test`. */
async function inProduction(work) {
  runningBuilds++
  process.env.NODE_ENV = 'production'
  try {
    return await work()
  } finally {
    if (--runningBuilds === 0) process.env.NODE_ENV = NODE_ENV
  }
}

export function assetsOf(output) {
  const sheets = output.filter(file => file.fileName.endsWith('.css'))
  return {
    output,
    sheets,
    css: sheets.map(file => Buffer.from(file.source).toString()).join('\n'),
    js: output
      .filter(file => file.type === 'chunk')
      .map(chunk => chunk.code)
      .join('\n'),
  }
}

export async function build(vite, project, config = {}) {
  const logs = []
  const result = await inProduction(() => vite.build(configure(project, config, logs)))
  return { ...assetsOf([result].flat().flatMap(({ output }) => output)), logs }
}

export async function serve(vite, project, config = {}) {
  const logs = []
  const server = await vite.createServer(
    configure(
      project,
      {
        ...config,
        // Without this the watcher drops a save that comes within 50 ms of the one before.
        server: {
          port: 0,
          host: '127.0.0.1',
          watch: { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 5 } },
          ...config.server,
        },
      },
      logs,
    ),
  )
  onTestFinished(() => server.close())
  await server.listen()
  await expect.poll(() => server.watcher.getWatched()[project.root]).toContain('package.json')
  return { server, logs, url: server.resolvedUrls.local[0] }
}

export async function preview(vite, project) {
  const server = await vite.preview(configure(project, { plugins: [], preview: { port: 0, host: '127.0.0.1' } }, []))
  onTestFinished(() => server.close())
  return { url: server.resolvedUrls.local[0] }
}

let browser
afterAll(async () => (await browser)?.close())

/** Opens `url`, and keeps count of page loads and of what the console complains about. */
export async function open(url, options) {
  const page = await (await (browser ??= launch())).newPage(options)
  onTestFinished(() => page.close())
  page.setDefaultTimeout(20_000)
  const tab = {
    page,
    loads: 0,
    problems: [],
    /** The matchers of these retry until they hold. */
    text: selector => expect.poll(() => page.evaluate(s => document.querySelector(s)?.textContent, selector)),
    style: (selector, property) =>
      expect.poll(() =>
        page.evaluate(
          ([s, p]) => {
            const element = document.querySelector(s)
            return element && getComputedStyle(element).getPropertyValue(p)
          },
          [selector, property],
        ),
      ),
    css: () =>
      expect.poll(() =>
        page.evaluate(() => [...document.querySelectorAll('style')].map(style => style.textContent).join()),
      ),
    overlay: () =>
      expect.poll(() =>
        page.evaluate(
          () => document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText ?? '',
        ),
      ),
  }
  page.on('domcontentloaded', () => tab.loads++)
  page.on('pageerror', error => tab.problems.push(error.message))
  page.on('console', message => ['warning', 'error'].includes(message.type()) && tab.problems.push(message.text()))
  await page.goto(url)
  return tab
}

/** Opens a dev server's page, and waits until it can receive hot updates. */
export async function openDev({ server, url }, options) {
  const before = server.ws.clients.size
  const tab = await open(url, options)
  await expect.poll(() => server.ws.clients.size).toBeGreaterThan(before)
  return tab
}
