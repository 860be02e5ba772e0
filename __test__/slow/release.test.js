import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, it } from 'vitest'
import { libraries, plugin, siblings } from '../../scripts/packages.mjs'
import { createPlatformPackages } from '../../scripts/platforms.mjs'
import { installed, root } from '../../scripts/run.mjs'
import { attempt, createFolder, filesIn, pack, run, scratch } from '../support/installs.js'

const { version } = plugin.manifest
const names = packages => packages.map(({ manifest }) => manifest.name)
const release = join(scratch, 'release')
const tarball = name => join(release, `${name}-${version}.tgz`)
const manifestIn = async name => JSON.parse(await run(scratch, ['tar', '-xzOf', tarball(name), 'package/package.json']))
const read = path => readFileSync(join(root, path), 'utf8')

const platforms = await createPlatformPackages(join(scratch, 'platforms'))
const libc = process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl'
const own = platforms.find(
  ({ manifest: m }) => m.os[0] === process.platform && m.cpu[0] === process.arch && (m.libc?.[0] ?? libc) === libc,
).manifest
const addon = join(root, 'dist', own.main)
let order

beforeAll(async () => {
  // Only this machine's addon is real, so choosing any other fails.
  const addons = createFolder(
    Object.fromEntries(platforms.map(({ manifest }) => [manifest.main, 'for another machine'])),
  )
  cpSync(addon, addons.path(own.main))
  order = await pack(release, '--release', addons.root)
})

describe('a release', () => {
  it('has each package after those that it needs', () => {
    expect(order).toEqual(names([...platforms, ...libraries]).map(tarball))
    expect(names(libraries)).toEqual([
      'vite-plugin-ovs',
      'cssts-ui',
      'eslint-plugin-ovs',
      'ovs-language-tools',
      'prettier-plugin-ovs',
      'ovs-migrate',
      'create-ovs',
    ])
  })

  it('has addons in the platform packages alone', async () => {
    for (const name of names(libraries))
      expect(
        (await filesIn(tarball(name))).filter(file => file.includes('.node')),
        name,
      ).toEqual([])
    for (const { manifest } of platforms)
      expect((await filesIn(tarball(manifest.name))).sort()).toEqual([
        'LICENSE',
        'README.md',
        manifest.main,
        'package.json',
      ])
  })

  it('lists the platform packages, which the checkout does not, and has no scripts', async () => {
    const manifest = await manifestIn('vite-plugin-ovs')
    expect(manifest.optionalDependencies).toEqual(Object.fromEntries(names(platforms).map(name => [name, version])))
    expect(manifest.scripts).toBeUndefined()
    expect(plugin.manifest.optionalDependencies).toBeUndefined()
  })

  it.each(names([...libraries, ...platforms]))('has the licence in %s', async name => {
    expect(await run(scratch, ['tar', '-xzOf', tarball(name), 'package/LICENSE'])).toBe(read('LICENSE').trim())
    expect((await manifestIn(name)).license).toBe('MIT')
  })

  it('is refused while an addon is missing', async () => {
    const [addons, destination] = [createFolder(), createFolder()]
    const { status, output } = await attempt(root, [
      'node',
      'scripts/pack.mjs',
      destination.root,
      '--release',
      addons.root,
    ])
    expect([status, readdirSync(destination.root)]).toEqual([1, []])
    expect(output).toContain('ovs.darwin-arm64.node is missing')
  })

  it('is the only way to publish', async () => {
    const { status, output } = await attempt(root, ['npm', 'run', 'prepublishOnly'])
    expect(status).toBe(1)
    expect(output).toContain('CONTRIBUTING.md')
  })

  it.each(names([...libraries, ...platforms]))('passes publint in %s', async name => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball(name))).buffer },
      strict: true,
    })
    expect(messages.map(message => formatMessage(message, pkg, { color: false }))).toEqual([])
  })

  it.each(names(libraries))('passes attw in %s', async name => {
    const profile = (await manifestIn(name)).type === 'module' ? 'esm-only' : 'node16'
    await run(scratch, [
      'node',
      installed('@arethetypeswrong/cli/dist/index.js'),
      tarball(name),
      '--profile',
      profile,
      '--no-definitely-typed',
    ])
  })

  it('passes the trial that the workflow gives it on each platform', async () => {
    expect(await run(root, ['node', 'scripts/try-release.mjs', release])).toMatch(/built in[^]*1 passed[^]*ovs-tsc/)
  }, 300_000)
})

describe('the checkout', () => {
  it('builds and tries every platform in the workflow', () => {
    const listed = [...read('.github/workflows/release.yml').matchAll(/\{ platform: ([\w-]+)/g)].map(match => match[1])
    const folders = platforms.map(({ folder }) => basename(folder))
    expect(folders).toHaveLength(8)
    expect(listed.sort()).toEqual([...folders, ...folders].sort())
  })

  it('gives a new version to every package', async () => {
    const copy = createFolder()
    cpSync(join(root, 'scripts'), copy.path('scripts'), { recursive: true })
    const manifests = [plugin, ...siblings].map(({ folder }) => join('.', folder.slice(root.length), 'package.json'))
    for (const path of [...manifests, 'package-lock.json']) copy.write(path, read(path))
    await run(copy.root, ['npm', 'version', '9.8.7', '--no-git-tag-version'])
    const locked = JSON.parse(copy.read('package-lock.json')).packages
    for (const path of manifests) {
      expect(JSON.parse(copy.read(path)).version, path).toBe('9.8.7')
      expect(locked[path.replace(/\/?package\.json$/, '')].version, path).toBe('9.8.7')
    }
  })

  it.each(['vite-plugin-ovs', 'vite-plugin-ovs/cssts'])(
    'gives require() the plugin of %s, with all its exports',
    async id => {
      const { 'module.exports': _, ...exports } = await import(id)
      const required = createRequire(import.meta.url)(id)
      expect(required()[0].name).toMatch(/^ovs/)
      expect(Object.keys(required).sort()).toEqual(Object.keys(exports).sort())
    },
  )
})

describe('the loader', () => {
  async function unpack(...packages) {
    const project = createFolder()
    for (const name of packages) {
      project.write(`node_modules/${name}/package.json`, '')
      await run(project.path(`node_modules/${name}`), ['tar', '-xzf', tarball(name), '--strip-components=1'])
    }
    return project
  }

  /** `machine` stands in for the real platform and processor. */
  async function load(project, machine = {}) {
    project.write(
      'load.mjs',
      `import fs from 'node:fs'
      import { syncBuiltinESMExports } from 'node:module'
      const { libc, ...machine } = ${JSON.stringify(machine)}
      for (const [name, value] of Object.entries(machine)) Object.defineProperty(process, name, { value })
      const { readFileSync } = fs
      fs.readFileSync = (path, ...rest) => libc && path === '/usr/bin/ldd' ? libc : readFileSync(path, ...rest)
      syncBuiltinESMExports()
      await import('vite-plugin-ovs').then(api => console.log(api.transform('css { gap1px }').atoms[0]), error => console.log(error.message))`,
    )
    return run(project.root, ['node', 'load.mjs'])
  }

  it('asks each platform for its own package, and says how to get it', async () => {
    const project = await unpack('vite-plugin-ovs')
    for (const {
      manifest: { name, os, cpu, libc },
    } of platforms) {
      expect(await load(project, { platform: os[0], arch: cpu[0], libc: libc?.[0] })).toMatch(
        new RegExp(`Cannot find module '${name}'[^]*remove node_modules and the lock file, and install again`),
      )
    }
    expect(await load(project, { platform: 'freebsd', arch: 'x64' })).toMatch(
      /for freebsd-x64\.[^]*git repository.*Rust/,
    )
  })

  it('refuses an addon of another version, and a damaged one', async () => {
    const project = await unpack('vite-plugin-ovs', own.name)
    expect(await load(project)).toBe('gap1px')
    project.write(`node_modules/${own.name}/${own.main}`, 'cut short')
    expect(await load(project)).toMatch(new RegExp(`${own.main}\\W+(?:file too short|.*not a mach-o)[^]*install again`))
    cpSync(addon, project.path(`node_modules/${own.name}/${own.main}`))
    project.write(`node_modules/${own.name}/package.json`, { ...own, version: '0.0.1' })
    expect(await load(project)).toContain(`expected ${version} but got 0.0.1.`)
  })

  it("gets this machine's package from pnpm too", async () => {
    const overrides = Object.fromEntries(names(platforms).map(name => [name, `file:${tarball(name)}`]))
    const project = createFolder({ 'package.json': { name: 'app' }, 'pnpm-workspace.yaml': { overrides } })
    await run(project.root, ['pnpm', 'add', tarball('vite-plugin-ovs')])
    expect(await load(project)).toBe('gap1px')
  }, 180_000)
})
