// Vite 6, here inside VitePress 1, and the versions before it.
import * as vite from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { open, preview } from '../support/bundlers.js'
import { installHost } from '../support/hosts.js'

let host
beforeAll(async () => {
  host = await installHost('old-vite')
}, 600_000)

async function expectPage(url) {
  const tab = await open(url)
  await tab.style('button', 'margin').toBe('3px 0px 0px 2px')
  // The built page shows the button before it hydrates.
  await tab.page.waitForFunction(`document.querySelector('#app').__vue_app__`)
  await tab.page.click('button')
  await tab.text('button').toBe('Count 2')
  return tab
}

describe('VitePress 1 on Vite 6', { timeout: 180_000 }, () => {
  it('renders a page, which hydrates', async () => {
    expect(JSON.parse(host.read('node_modules/vite/package.json')).version).toMatch(/^6\./)
    await host.run(['vitepress', 'build', 'site'])
    expect(host.read('site/dist/index.html')).toContain('Count 0')
    const tab = await expectPage((await preview(vite, { root: host.path('site') })).url)
    expect(tab.problems).toEqual([])
  })

  it('serves it, with hot updates', async () => {
    const server = await host.start(port => ['vitepress', 'dev', 'site', '--port', port, '--host', '127.0.0.1'])
    const tab = await expectPage(server.url)
    host.edit('site/Counter.ovs', '`Count', '`Total')
    await tab.text('button').toBe('Total 2')
    host.edit('site/Counter.ovs', 'marginTop3px', 'marginTop4px')
    await tab.style('button', 'margin-top').toBe('4px')
    expect(tab).toMatchObject({ loads: 1, problems: [] })
    await server.stop()
  })
})

it.each(['build', 'dev'])('refuses `%s` on Vite 5 with one line', async command => {
  const { status, output } = await host.attempt(['node', 'node_modules/vite5/bin/vite.js', command, 'plain'])
  expect(status, output).toBe(1)
  expect(output).toContain('vite-plugin-ovs needs Vite 6.3 or later, and runs in Vite 5 or earlier.')
  expect(output).not.toMatch(/^\s+at /m)
})

it('refuses to serve a module on Vite 6.2', async () => {
  const program = ['node', 'node_modules/vite62/bin/vite.js']
  const server = await host.start(port => [...program, 'plain', '--port', port, '--host', '127.0.0.1'])
  expect((await fetch(`${server.url}@vite/client`)).status).toBe(500)
  await expect.poll(server.output).toContain('needs Vite 6.3 or later, and runs in an earlier Vite 6.')
})
