import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { root } from '../../scripts/run.mjs'
import { expectBuilds, sources } from '../support/installed-app.js'
import { createFolder, filesIn, run, scratch, versionOf } from '../support/installs.js'

let tarball
beforeAll(async () => {
  // Without its `prepare`, which would rewrite dist/ under other tests. An install from git runs that.
  tarball = join(scratch, await run(root, ['npm', 'pack', '--ignore-scripts', '--pack-destination', scratch]))
})

it('holds the addon and the licence, and no sources', async () => {
  const files = await filesIn(tarball)
  expect(files).toEqual(
    expect.arrayContaining(['LICENSE', 'index.d.ts', expect.stringMatching(/^dist\/ovs\..+\.node$/)]),
  )
  expect(files.filter(name => /^(?:crates|npm|scripts|target|__test__)\//.test(name))).toEqual([])
})

describe.concurrent.each([
  ['npm', ['ci']],
  ['pnpm', ['install', '--frozen-lockfile']],
])('%s, without Rust', (manager, fromLock) => {
  it.each([
    ['vite', 8, 'vite'],
    ['vite', 7, 'vite7'],
    ['rollup', 4, 'rollup'],
  ])(
    'installs it, and %s %i builds',
    async (bundler, major, local) => {
      const project = createFolder({ 'package.json': { name: 'app' }, ...sources })
      await run(project.root, [manager, 'add', tarball, `vue@${versionOf('vue')}`, `${bundler}@${versionOf(local)}`])
      if (bundler === 'rollup') {
        await run(project.root, ['rm', '-r', 'node_modules'])
        await run(project.root, [manager, ...fromLock])
      }
      await expectBuilds(project, bundler, major)
    },
    180_000,
  )
})
