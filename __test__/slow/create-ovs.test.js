import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { plugin } from '../../scripts/packages.mjs'
import { root } from '../../scripts/run.mjs'
import { open } from '../support/bundlers.js'
import { attempt, createFolder, pack, run, scratch, withoutRust } from '../support/installs.js'

const { version } = plugin.manifest
const program = join(root, 'npm/create-ovs/dist/main.js')
const create = (folder, ...args) => attempt(folder.root, ['node', program, ...args])
const contents = folder => readdirSync(folder.root, { recursive: true }).sort()

/** Starts a program that goes on running. It ends with the test, and so do its children. */
function start(cwd, [command, ...args]) {
  const child = spawn(command, args, { cwd, env: withoutRust, detached: true })
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => (output += chunk))
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid)
    await closed
  })
  return {
    type: text => child.stdin.write(text),
    status: async () => (await closed)[0],
    async prints(pattern) {
      await expect.poll(() => stripVTControlCharacters(output), { timeout: 60_000 }).toMatch(pattern)
      return stripVTControlCharacters(output).match(pattern)
    },
  }
}

describe('without a terminal', () => {
  it('makes an app that is named after its folder', async () => {
    const folder = createFolder()
    const { status, output } = await create(folder, "apps/Zoë's Café")
    expect(status).toBe(0)
    expect(output).toContain(`  cd 'apps/Zoë'\\''s Café'\n  npm install\n  npm run dev`)
    expect(folder.read("apps/Zoë's Café/.gitignore")).toContain('node_modules')
    expect(JSON.parse(folder.read("apps/Zoë's Café/package.json"))).toMatchObject({
      name: 'zoe-s-cafe',
      devDependencies: { 'vite-plugin-ovs': `^${version}`, 'ovs-language-tools': `^${version}` },
    })
    await create(folder, '应用')
    expect(JSON.parse(folder.read('应用/package.json')).name).toBe('ovs-app')
  })

  it('gives its help and its version', async () => {
    expect((await create(createFolder(), '--help')).output).toMatch(/--force[^]*--tarballs/)
    expect((await create(createFolder(), '-v')).output).toBe(`${version}\n`)
  })

  it('leaves other files alone, and replaces its own only with --force', async () => {
    const folder = createFolder({ 'notes.txt': 'mine', 'src/main.ts': 'mine' })
    symlinkSync('notes.txt', folder.path('README.md'))
    symlinkSync('nowhere', folder.path('index.html'))
    const before = contents(folder)
    const refused = await create(folder, '.')
    expect(refused.output).toMatch(/already has README.md, index.html, src\/main.ts\..*--force/)
    expect([refused.status, contents(folder), folder.read('src/main.ts')]).toEqual([1, before, 'mine'])

    const forced = await create(folder, '.', '--force')
    expect(forced.output).not.toContain('cd ')
    expect(folder.read('src/main.ts')).toContain('createApp')
    expect([
      folder.read('notes.txt'),
      lstatSync(folder.path('README.md')).isFile(),
      existsSync(folder.path('nowhere')),
    ]).toEqual(['mine', true, false])
  })

  it.each([
    [[], {}, 'Name the folder'],
    [['my', 'app'], {}, 'It takes one folder, and got 2'],
    [['app', '--forse'], {}, "Unknown option '--forse'. See create-ovs --help."],
    [['app', '--tarballs'], {}, 'argument missing'],
    [['app', '--tarballs', '.'], {}, `ovs-language-tools-${version}.tgz is missing`],
    [['app/inner', '--force'], { app: 'mine' }, 'app is not a folder'],
    [['app', '--force'], { 'app/src': 'mine' }, 'src is not a folder'],
    [['app', '--force'], { 'app/vite.config.ts/mine': 'mine' }, 'vite.config.ts is a folder'],
  ])('refuses %j among %j, and writes nothing', async (args, files, message) => {
    const folder = createFolder(files)
    const before = contents(folder)
    const { status, output } = await create(folder, ...args)
    expect(output).toContain(message)
    expect(output).toMatch(/^create-ovs: .*\n$/)
    expect([status, contents(folder)]).toEqual([1, before])
  })
})

describe('in a terminal', () => {
  function inTerminal(folder, args = '') {
    const command = `stty cols 200 rows 50; exec node '${program}' ${args}`
    // Only Linux's `script` takes the keys from a pipe. On macOS, Python comes with the linker that Rust needs.
    const python = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(["sh", "-c", sys.argv[1]])))'
    return start(
      folder.root,
      process.platform === 'linux' ? ['script', '-qec', command, '/dev/null'] : ['python3', '-c', python, command],
    )
  }

  it.each([
    ['shop\r', '\x1b[B\r', 'shop', 'nuxt.config.ts'],
    ['\r', '\r', 'ovs-app', 'vite.config.ts'],
  ])('asks for the folder and the kind, and takes %j and %j', async (keys, kindKeys, name, config) => {
    const folder = createFolder()
    const terminal = inTerminal(folder)
    await terminal.prints(/Which folder/)
    terminal.type(keys)
    await terminal.prints(/Which kind[^]*Nuxt/)
    terminal.type(kindKeys)
    expect(await terminal.status()).toBe(0)
    await terminal.prints(`cd ${name}`)
    expect(JSON.parse(folder.read(`${name}/package.json`)).name).toBe(name)
    expect(readdirSync(folder.path(name))).toContain(config)
  })

  it.each([
    ['Enter', '\r', false],
    ['Ctrl+C', '\x03', false],
    ['y', 'y', true],
  ])('asks before it replaces a file: %s', async (_, key, replaces) => {
    const folder = createFolder({ 'index.html': 'mine' })
    const terminal = inTerminal(folder, '.')
    await terminal.prints(/index\.html[^]*Replace these files/)
    terminal.type(key)
    expect(await terminal.status()).toBe(replaces ? 0 : 1)
    expect([folder.read('index.html') !== 'mine', contents(folder).length > 1]).toEqual([replaces, replaces])
  })
})

describe('from the tarballs', () => {
  const tarballs = join(scratch, 'tarballs')
  const scaffolder = join(tarballs, `create-ovs-${version}.tgz`)
  beforeAll(() => pack(tarballs))

  it.each(['npm', 'pnpm'])(
    'makes an app whose scripts work, with %s',
    async manager => {
      const folder = createFolder({ 'package.json': {} })
      await run(folder.root, [manager, 'add', scaffolder])
      const app = createFolder()
      const exec = manager === 'npm' ? ['npm', 'exec', '--no', '--'] : ['pnpm', 'exec']
      expect(await run(folder.root, [...exec, 'create-ovs', app.root, '--tarballs', tarballs])).toContain(
        `${manager} run dev`,
      )
      expect(app.read('.gitignore')).toContain('dist')
      // The app asks for the newest ESLint. This tries the one before it too.
      if (manager === 'pnpm')
        app.write('package.json', app.read('package.json').replace(/(?<=eslint(?:\/js)?": ")\^10[.\d]*/g, '^9'))
      await run(app.root, [manager, 'install'])

      await run(app.root, [manager, 'run', 'build'])
      expect(readdirSync(app.path('dist/assets')).join()).toMatch(/About-.*\.js.*index-.*\.css/)
      expect(stripVTControlCharacters(await run(app.root, [manager, 'run', 'test']))).toMatch(/Tests +1 passed/)
      await run(app.root, [manager, 'run', 'check'])
      await run(app.root, [...exec, 'prettier', '--check', 'src'])

      const about = app.read('src/pages/About.ovs')
      app.write('src/pages/About.ovs', about.replace('h1 {', 'h1(className="a"){'))
      const linted = await run(app.root, [manager, 'run', 'lint'])
      expect(linted).toMatch(/About\.ovs\s+7:4 +warning .* ovs\/react-prop[^]* 1 problem/)
      await run(app.root, [...exec, 'eslint', '--fix', 'src'])
      await run(app.root, [manager, 'run', 'format'])
      expect(app.read('src/pages/About.ovs')).toBe(about.replace('h1 {', "h1(class = 'a') {"))

      const [url] = await start(app.root, [manager, 'run', 'dev']).prints(/http:\/\/localhost:\d+\//)
      const tab = await open(url)
      await tab.style('button', 'background-color').toBe('rgb(79, 70, 229)')
      await tab.page.click('button')
      await tab.text('button').toBe('Count: 1')
      const counter = 'src/components/Counter.ovs'
      app.write(counter, app.read(counter).replace('Count: ', 'Total: '))
      await tab.text('button').toBe('Total: 1')
      await tab.page.click('text=About')
      await tab.text('h1').toBe('About')
      expect([tab.page.url(), tab.loads, tab.problems]).toEqual([`${url}about`, 1, []])

      app.write('src/pages/Home.ovs', app.read('src/pages/Home.ovs').replace('step = 1', `step = 'one'`))
      const wrong = await attempt(app.root, [manager, 'run', 'check'])
      expect(wrong.output).toMatch(/src\/pages\/Home\.ovs\(9,\d+\): error TS2322/)
      expect(wrong.status).not.toBe(0)
    },
    300_000,
  )
})
