// Vue 3.6, which is a release candidate.
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import * as vite from 'vite'
import ovs from 'vite-plugin-ovs'
import { beforeAll, expect, it } from 'vitest'
import { installed, root } from '../../scripts/run.mjs'
import { build, open, preview } from '../support/bundlers.js'
import { hostEnv, installHost } from '../support/hosts.js'
import { attempt } from '../support/installs.js'

let host
beforeAll(async () => {
  host = await installHost('next-vue', ['vite-plugin-ovs', 'cssts-ui'])
}, 600_000)

it('is within the peer ranges', async () => {
  // npm marks each copy of Vue that some package's range refuses.
  const [found, ...others] = JSON.parse(await host.run(['npm', 'query', '#vue']))
  expect([found.version, others]).toEqual([expect.stringMatching(/^3\.6\./), []])
  expect(found.from).toEqual(expect.arrayContaining(['node_modules/vite-plugin-ovs', 'node_modules/cssts-ui']))
  expect(JSON.parse(await host.run(['npm', 'query', '#vue:invalid']))).toEqual([])
})

it('shows views inside a Vapor app, and Vapor components inside views', async () => {
  await build(vite, host, { plugins: [ovs(), vue()] })
  const tab = await open((await preview(vite, host)).url)
  await tab.text('h1').toMatch(/^3\.6\./)
  await tab.style('button', 'margin-top').toBe('3px')
  await tab.page.click('button')
  await tab.page.click('li + li')
  await tab.text('section').toBe('slot 1a0b1[1]')
  expect(tab.problems).toEqual([])
})

it('passes the language tests', { timeout: 900_000 }, async () => {
  const env = {
    ...hostEnv,
    NODE_OPTIONS: `--import=${pathToFileURL(host.path('use-this-vue.js'))}`,
    // `support/mount.js` fails on any other version.
    OVS_EXPECTED_VUE: '3.6.',
    OVS_SEEDS: '25',
  }
  const projects = ['--project=development', '--project=production']
  const { status, output } = await attempt(root, ['node', installed('vitest/vitest.mjs'), 'run', ...projects], env)
  expect(status, output).toBe(0)
})
