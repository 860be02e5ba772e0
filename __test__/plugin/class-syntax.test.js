// Decorators and `accessor`, which Vite's own TypeScript transform compiles.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, it } from 'vitest'
import { app, build, createProject, openDev, repository, serve, vites } from '../support/bundlers.js'

const LEGACY = `import { double, mark } from './decorators.js'
class Sum {
  constructor(@mark private start: number) {}
  @double add(n: number) { return this.start + n }
}
p { new Sum(1).add(2) }`

const STANDARD = `const double = (method: Function) => function (this: unknown) { return 2 * method.call(this) }
class Sum {
  accessor start = 3
  @double get() { return this.start }
}
p { new Sum().get() }`

describe.each(vites)('%s', (name, vite) => {
  /** The plugin imports the Vite that is installed beside it. The options are in a referenced tsconfig. */
  async function install(source, compilerOptions) {
    const project = createProject({
      ...app,
      'App.ovs': source,
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions, include: ['*.ts'] },
      'decorators.js': `export const mark = () => {}
export const double = (_, __, { value }) => ({ value(n) { return 2 * value.call(this, n) } })`,
    })
    const folder = project.install()
    const installed = join(repository, 'node_modules', name === 'Vite 7' ? 'vite7' : 'vite')
    symlinkSync(installed, project.path('node_modules/vite'), 'junction')
    const { default: ovs } = await import(join(folder, 'dist/plugin/index.js'))
    return { project, config: () => ({ plugins: [ovs()] }) }
  }

  it('compiles experimental decorators, and keeps the source map', async () => {
    const { project, config } = await install(LEGACY, { experimentalDecorators: true })
    const dev = await serve(vite, project, config())
    const tab = await openDev(dev)
    await tab.text('p').toBe('6')
    expect([...tab.problems, ...dev.logs.filter(log => /decorator|failed/i.test(log))]).toEqual([])

    const { code, map } = await dev.server.transformRequest('/App.ovs')
    const before = code.slice(0, code.indexOf('this.start + n')).split('\n')
    const origin = originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length })
    expect(origin).toMatchObject({ source: expect.stringMatching(/App\.ovs$/), line: 4, column: 34 })

    const { js, logs } = await build(vite, project, { ...config(), build: { minify: false } })
    expect(logs.join()).not.toContain('cannot run')
    expect(js).not.toMatch(/@double|@mark/)
  })

  it.runIf(name === 'Vite 7')('compiles standard decorators and accessors', async () => {
    const { project, config } = await install(STANDARD, { target: 'esnext' })
    const dev = await serve(vite, project, config())
    await (await openDev(dev)).text('p').toBe('6')
    expect(dev.logs.join()).not.toContain('cannot run')
  })

  it.runIf(name === 'Vite 8')('warns of those that it leaves', async () => {
    const { project, config } = await install(STANDARD, { target: 'esnext' })
    const logs = (await build(vite, project, config())).logs.join('\n')
    expect(logs).toMatch(/App\.ovs:3:12: Vite has left this `accessor`/)
    expect(logs).toMatch(/App\.ovs:4:3: Vite has left this decorator[^]*experimentalDecorators/)
  })
})
