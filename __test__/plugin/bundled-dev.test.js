// Vite 8's `experimental.bundledDev`.
import * as vite from 'vite'
import ovs from 'vite-plugin-ovs'
import { expect, it, onTestFinished } from 'vitest'
import { app, createProject, openDev } from '../support/bundlers.js'

it('serves a bundle with atoms, styles and lazy files, and updates it in place', async () => {
  const project = createProject({
    ...app,
    'App.ovs': `import { defineAsyncComponent, ref } from 'vue'
import Flag from './Flag.ovs'
const Lazy = defineAsyncComponent(() => import('./Lazy.ovs'))
defineStyle(\`button { margin-left: 2px }\`)
const count = ref(0)
button(class = css { marginTop3px }, onClick() { count.value++ }) { \`count \${count.value}\` }
Flag { }
if (count.value) Lazy { }`,
    'Flag.ovs': `import type { Props } from './props.ts'\nconst props = defineProps<Props>()\np { String(props.on) }`,
    'props.ts': 'export interface Props { on?: string }',
    'Lazy.ovs': 'aside(class = css { marginTop4px }) { }',
  })
  // Not `serve`, which waits for a watcher that this mode does not use.
  const server = await vite.createServer({
    root: project.root,
    configFile: false,
    logLevel: 'error',
    plugins: [ovs()],
    experimental: { bundledDev: true },
    server: { port: 0, host: '127.0.0.1' },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const [url] = server.resolvedUrls.local
  await expect.poll(async () => (await fetch(url)).text()).toContain('id="app"')

  const tab = await openDev({ server, url })
  await tab.style('button', 'margin').toBe('3px 0px 0px 2px')
  await tab.page.click('button')
  await tab.style('aside', 'margin-top').toBe('4px')

  project.edit('App.ovs', '`count $', '`clicks $')
  await tab.text('button').toBe('clicks 1')
  project.edit('App.ovs', 'marginTop3px', 'marginTop5px')
  await tab.style('button', 'margin-top').toBe('5px')
  project.edit('App.ovs', '2px', '6px')
  await tab.style('button', 'margin').toBe('5px 0px 0px 6px')
  await tab.text('p').toBe('undefined')
  project.edit('props.ts', 'string', 'boolean')
  await tab.text('p').toBe('false')
  await tab.text('button').toBe('clicks 1')
  expect(tab).toMatchObject({ loads: 1, problems: [] })
})
