import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { root } from '../../scripts/run.mjs'
import { expectBuilds, sources } from '../support/installed-app.js'
import { createFolder, run, scratch, versionOf, withRust } from '../support/installs.js'

const repository = join(scratch, 'ovs.git')
const url = `git+${pathToFileURL(repository)}`
const target = join(scratch, 'target')
const triple = execFileSync('rustc', ['--print', 'host-tuple'], { encoding: 'utf8' }).trim()
const library = join(target, triple, 'release', process.platform === 'darwin' ? 'libovs_napi.dylib' : 'libovs_napi.so')
let commit, env

beforeAll(async () => {
  // A clone has only what is committed, so the working tree is committed to a repository of its own.
  const git = [
    'git',
    `--git-dir=${repository}`,
    `--work-tree=${root}`,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
  ]
  const apart = Object.fromEntries(Object.entries(withRust).filter(([name]) => !name.startsWith('GIT_')))
  await run(scratch, ['git', 'init', '--bare', repository], apart)
  await run(root, [...git, 'add', '--all'], apart)
  await run(root, [...git, 'commit', '--no-gpg-sign', '--no-verify', '--message=Snapshot'], apart)
  commit = await run(root, [...git, 'rev-parse', 'HEAD'], apart)

  // Cargo takes the dependencies from a copy of the checkout's build, and compiles our crates unoptimised.
  // It keeps the macros and build scripts in one folder, and what goes into the addon in the other.
  for (const folder of ['.', triple]) {
    const built = join(process.env.CARGO_TARGET_DIR ?? join(root, 'target'), folder, 'release')
    mkdirSync(join(target, folder), { recursive: true })
    if (existsSync(built)) await run(scratch, ['cp', '-pR', built, join(target, folder)])
  }
  const tools = createFolder()
  tools.write('rustc', '#!/bin/sh\nexec "$@" -C opt-level=0\n', { mode: 0o755 })
  env = { ...apart, CARGO_TARGET_DIR: target, RUSTC_WORKSPACE_WRAPPER: tools.path('rustc') }
}, 180_000)

it.each(['npm', 'pnpm'])(
  '%s builds the addon from a git URL, and every bundler builds with it',
  async manager => {
    rmSync(library, { force: true })
    const project = createFolder({
      'package.json': { name: 'app' },
      'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - "vite-plugin-ovs@${url}#${commit}"\n`,
      ...sources,
    })
    const others = [
      ...['vue', 'vite', 'rollup'].map(name => `${name}@${versionOf(name)}`),
      `vite7@npm:vite@${versionOf('vite7')}`,
    ]
    await run(project.root, [manager, 'add', url, ...others], env)

    const installed = project.path('node_modules/vite-plugin-ovs')
    const addon = readdirSync(join(installed, 'dist')).find(name => name.endsWith('.node'))
    expect(readFileSync(join(installed, 'dist', addon)).equals(readFileSync(library))).toBe(true)
    expect(readdirSync(installed).filter(name => ['crates', 'npm', 'target'].includes(name))).toEqual([])

    // Cargo goes by dates, so the next clone finds this build up to date.
    const tomorrow = new Date(Date.now() + 86_400_000)
    for (const name of readdirSync(target, { recursive: true })) utimesSync(join(target, name), tomorrow, tomorrow)

    for (const [bundler, major] of [
      ['vite', 8],
      ['vite7', 7],
      ['rollup', 4],
    ])
      await expectBuilds(project, bundler, major)
  },
  900_000,
)
