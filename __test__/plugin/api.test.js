import { execFile } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import * as api from 'vite-plugin-ovs'
import cssts from 'vite-plugin-ovs/cssts'
import { describe, expect, it } from 'vitest'
import { createProject, repository } from '../support/bundlers.js'

const { AtomSet, default: ovs, transform, transformAsync, transformMany } = api

const GOOD = `import { ref } from 'vue'\nconst count = ref(0)\np(class = css { displayFlex, gap4px }) { count }\n`
const BAD = `const a = 1\ndiv {\n  '😀'; dvi { a }\n}\n`

async function node(project, ...args) {
  return (await promisify(execFile)(process.execPath, args, { cwd: project.root })).stdout.trim()
}

function errorOf(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  return expect.unreachable('it did not throw')
}

describe('the package', () => {
  it('exports the public names and no others', () => {
    expect(Object.keys(api).sort()).toEqual([
      'AtomSet',
      'default',
      'module.exports',
      'transform',
      'transformAsync',
      'transformMany',
      'vitePluginOvs',
    ])
    expect(api.vitePluginOvs).toBe(ovs)
  })

  it('loads by require(), and loads no other package', async () => {
    const project = createProject({
      'hooks.js': `export function resolve(id, context, next) {
        if (/^(vite|vue|@rollup)(\\/|$)/.test(id)) throw new Error('loaded ' + id)
        return next(id, context)
      }`,
      'imported.js': `import { register } from 'node:module'
        register('./hooks.js', import.meta.url)
        const { default: ovs, transform } = await import('vite-plugin-ovs')
        ovs()
        console.log(transform('p(class = css { gap1px }) { }').atoms[0])`,
      'required.cjs': `console.log(require('vite-plugin-ovs').transform('p(class = css { gap2px }) { }').atoms[0])`,
    })
    project.link()
    expect(await node(project, 'imported.js')).toBe('gap1px')
    expect(await node(project, 'required.cjs')).toBe('gap2px')
  })

  it('falls back on the platform package, and else says what to do', async () => {
    const project = createProject({
      'main.js': `import { transform } from 'vite-plugin-ovs'\nconsole.log(transform('css { gap1px }').atoms[0])`,
    })
    const dist = join(project.install(), 'dist')
    const binary = readdirSync(dist).find(name => name.endsWith('.node'))
    rmSync(join(dist, binary))
    const { stderr } = await node(project, 'main.js').catch(error => error)
    expect(stderr).toMatch(/could not load its compiler[^]*optional dependencies/)

    const [name] = stderr.match(new RegExp(`vite-plugin-ovs-${process.platform}-${process.arch}(-\\w+)?`))
    const { version } = JSON.parse(project.read('node_modules/vite-plugin-ovs/package.json'))
    project.write(`node_modules/${name}/package.json`, { version })
    project.write(
      `node_modules/${name}/index.js`,
      `module.exports = require(${JSON.stringify(join(repository, 'dist', binary))})`,
    )
    expect(await node(project, 'main.js')).toBe('gap1px')

    project.write(`node_modules/${name}/package.json`, { version: '0.0.1' })
    await expect(node(project, 'main.js')).rejects.toThrow(`expected ${version} but got 0.0.1`)
  })

  it('has types that fit Vite, Rollup and plain tsc', async () => {
    const project = createProject({
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          module: 'preserve',
          target: 'es2022',
          types: ['vite-plugin-ovs/client'],
        },
        files: ['use.ts'],
      }),
      'use.ts': `import type { RollupOptions } from 'rollup'
        import type { UserConfig } from 'vite'
        import ovs, { AtomSet, transformMany } from 'vite-plugin-ovs'
        import cssts from 'vite-plugin-ovs/cssts'
        import App, { Named } from './App.ovs'
        import { card } from './styles.cssts'
        import { merge } from 'ovsjs'
        import { csstsAtom } from 'virtual:csstsAtom'
        import 'virtual:cssts.css'
        export const vite: UserConfig = { plugins: [ovs({ cssts: { dark: '.dark' } })] }
        export const rollup: RollupOptions = { plugins: [cssts({ classPrefix: 'x-', exclude: /old/ })] }
        export const used = [App, Named, merge(card, csstsAtom.displayFlex)]
        const [first] = await transformMany([], { atoms: new AtomSet() })
        export const code: string = first.status === 'fulfilled' ? first.value.code : ''
        // @ts-expect-error
        ovs({ includes: [] })
        // @ts-expect-error
        cssts({ classPrefix: 1 })`,
    })
    project.install()
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
    expect(await node(project, tsc).catch(error => error.stdout)).toBe('')
  })
})

describe('transform', () => {
  it('gives code, a map, atoms and warnings', () => {
    const result = transform(GOOD, { filename: 'src/Count.ovs' })
    expect(Object.keys(result)).toEqual(['code', 'map', 'atoms', 'dependencies', 'warnings'])
    expect(result.atoms.toSorted()).toEqual(['displayFlex', 'gap4px'])
    expect(result.warnings).toEqual([])
    expect(result.map).toMatchObject({ version: 3, sources: ['src/Count.ovs'], sourcesContent: [GOOD], names: [] })

    const lines = result.code.split('\n')
    const line = lines.findIndex(text => text.includes('ref(0)'))
    expect(
      originalPositionFor(new TraceMap(result.map), { line: line + 1, column: lines[line].indexOf('ref(0)') }),
    ).toMatchObject({ source: 'src/Count.ovs', line: 2, column: 14 })
    expect(transform(GOOD, { sourceMap: false }).map).toBeNull()
    expect(transform(GOOD).map.sources).toEqual(['input.ovs'])
  })

  it('gives code that runs with no plugin', async () => {
    const { code } = transform(
      `view Tag(props) { b(class = css { colorRed, props.extra }) { props.children } }\nTag(extra = 'x') { 'hi' }`,
    )
    const project = createProject({
      'App.js': code,
      'main.js': `import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import App from './App.js'
        console.log((await renderToString(createSSRApp(App))).replace(/<!--.*?-->/g, ''))`,
    })
    project.link()
    expect(await node(project, 'main.js')).toBe('<b class="color_red x">hi</b>')
  })

  it('passes on `dev`, `optimize` and the kind of file', () => {
    const view = `view A(props: { id: number }) {\n  describe(props)\n  p(title = props.id) { props.id }\n}`
    expect(transform(view, { dev: true }).code).not.toBe(transform(view).code)
    expect(transform(view, { optimize: false }).code).not.toBe(transform(view).code)
    expect(transform(view, { dev: false, optimize: true }).code).toBe(transform(view).code)
    expect(errorOf(() => transform('div { }', { filename: 'a.cssts' })).diagnostics[0].filename).toBe('a.cssts')
  })

  it('throws diagnostics, with columns in UTF-16 units', () => {
    const error = errorOf(() => transform(BAD, { filename: 'Bad.ovs' }))
    expect(error.diagnostics).toEqual([
      {
        code: expect.any(String),
        message: expect.stringContaining('dvi'),
        help: expect.stringContaining('div'),
        frame: expect.stringContaining('dvi { a }'),
        filename: 'Bad.ovs',
        line: 3,
        column: 9,
        fix: [{ line: 3, column: 9, endLine: 3, endColumn: 12, text: 'div' }],
      },
    ])
    expect(error.message).toContain('Bad.ovs:3:9')
    expect(error.message).toContain(error.diagnostics[0].help)
  })

  it('returns warnings', () => {
    expect(transform(`p(className = 'a') { }`).warnings).toMatchObject([{ filename: 'input.ovs', line: 1, column: 3 }])
  })

  it('sees a change to an options object that it has seen before', () => {
    const options = { classPrefix: '' }
    for (let round = 0; round < 40; round++) {
      options.classPrefix = `p${round % 20}-`
      expect(transform('export default css { gap1px }', { cssts: options }).code).toContain(`p${round % 20}-gap_1px`)
    }
  })

  it('takes lone surrogates and NUL, and keeps positions', () => {
    expect(transform(`p { 'a\ud800b\0c' }`, { filename: '\udc00\0.ovs' }).code).toContain('a\ufffdb')
    expect(errorOf(() => transform(`p { '\ud800'; dvi { } }`)).diagnostics[0]).toMatchObject({ line: 1, column: 10 })
  })
})

describe('off the main thread', () => {
  it('transformAsync agrees with transform', async () => {
    expect(await transformAsync(GOOD, { filename: 'A.ovs', dev: true })).toEqual(
      transform(GOOD, { filename: 'A.ovs', dev: true }),
    )
    await expect(transformAsync(BAD)).rejects.toMatchObject({ diagnostics: [{ line: 3 }] })
  })

  it('transformMany keeps the order, and fails each file alone', async () => {
    const hostile = [BAD, '('.repeat(200_000), 'div { '.repeat(50_000), `x = ${'a + '.repeat(200_000)}`]
    const files = Array.from({ length: 60 }, (_, i) => ({
      filename: `${i}.ovs`,
      code: i % 15 === 7 ? hostile.pop() : `p { 'number ${i}' }`,
    }))
    const results = await transformMany(files)
    expect(results).toHaveLength(60)
    for (const [i, { filename, code }] of files.entries()) {
      if (i % 15 === 7) expect(results[i].reason.diagnostics[0].filename).toBe(filename)
      else expect(results[i]).toEqual({ status: 'fulfilled', value: transform(code, { filename }) })
    }
    expect(await transformMany([])).toEqual([])
  })

  it('is safe in workers that are ended while they compile', async () => {
    const project = createProject({
      'worker.js': `import { parentPort, workerData } from 'node:worker_threads'
        import { AtomSet, transform, transformAsync, transformMany } from 'vite-plugin-ovs'
        const code = 'div {' + 'p(class = css { gap1px }) { 1 }\\n'.repeat(300) + '}'
        const options = { atoms: new AtomSet() }
        const files = Array.from({ length: 20 }, (_, i) => ({ filename: i + '.ovs', code }))
        const work = [() => transform(code, options), () => transformAsync(code, options), () => transformMany(files, options)][workerData]
        await work()
        parentPort.postMessage('busy')
        for (;;) await work()`,
      'main.js': `import { once } from 'node:events'
        import { Worker } from 'node:worker_threads'
        let ended = 0
        for (let round = 0; round < 4; round++) {
          await Promise.all([0, 1, 2].map(async (workerData) => {
            const worker = new Worker('./worker.js', { workerData })
            await once(worker, 'message')
            await worker.terminate()
            ended++
          }))
        }
        console.log(ended)`,
    })
    project.link()
    expect(await node(project, 'main.js')).toBe('12')
  })
})

describe('AtomSet', () => {
  it('replaces, keeps and forgets the atoms of each file', () => {
    const atoms = new AtomSet({ classPrefix: 'x-' })
    const record = (filename, names) =>
      transform(`export default css { ${names} }`, { filename, atoms, cssts: { classPrefix: 'ignored-' } })
    expect(record('a.cssts', 'gap1px, colorRed').code).toContain('x-gap_1px')
    record('b.cssts', 'colorRed')
    record('a.cssts', 'gap2px')
    expect(() => record('a.cssts', 'gap3')).toThrow('gap3px')
    expect(
      atoms
        .css()
        .match(/x-[\w-]+/g)
        .sort(),
    ).toEqual(['x-color_red', 'x-gap_2px'])
    expect(atoms.size).toBe(2)
    expect([atoms.delete('a.cssts'), atoms.delete('a.cssts'), atoms.size]).toEqual([true, false, 1])
  })

  it('writes a module', async () => {
    const atoms = new AtomSet()
    transform(GOOD, { atoms })
    const project = createProject({ 'atoms.js': atoms.module() })
    const module = await import(pathToFileURL(project.path('atoms.js')))
    expect(Object.keys(module.csstsAtom.gap4px)).toEqual(['gap_4px'])
    expect(module.default).toBe(module.csstsAtom)
  })

  it('loses nothing to many threads, and does not depend on their order', async () => {
    const files = Array.from({ length: 900 }, (_, i) => ({
      filename: `${i}.cssts`,
      code: `export default css { width${i + 1}px, colorRed }`,
    }))
    const parallel = new AtomSet()
    await Promise.all([
      transformMany(files.slice(0, 300), { atoms: parallel }),
      transformMany(files.slice(300, 600), { atoms: parallel }),
      ...files.slice(600).map(({ filename, code }) => transformAsync(code, { filename, atoms: parallel })),
    ])
    const serial = new AtomSet()
    for (const { filename, code } of files.toReversed()) transform(code, { filename, atoms: serial })
    expect(parallel.size).toBe(901)
    expect(parallel.css()).toBe(serial.css())
  })
})

describe('wrong arguments', () => {
  const cyclic = { theme: {} }
  cyclic.theme.self = cyclic

  it.each([
    [() => transform(), 'code must be a string, not undefined'],
    [() => transform(Buffer.from('a')), 'code must be a string'],
    [() => transform('', null), 'must be an object, not null'],
    [() => transform('', 'a.ovs'), 'must be an object, not a string'],
    [() => transform('', { filename: 1 }), '`filename`'],
    [() => transform('', { sourceMap: 'inline' }), '`sourceMap`'],
    [() => transform('', { sourcemap: false }), 'no option `sourcemap`'],
    [() => transform('', { hmr: true }), 'no option `hmr`'],
    [() => transform('', { atoms: Object.create(AtomSet.prototype) }), 'must be an AtomSet'],
    [() => transform('', { cssts: { classPrefx: '' } }), 'classPrefx'],
    [() => transform('', { cssts: { dark: () => '' } }), '`dark`'],
    [() => transform('', { cssts: cyclic }), 'circular'],
    [() => new AtomSet([]), 'not an array'],
    [() => new AtomSet({ classPrefix: 1 }), 'classPrefix'],
    [() => new AtomSet().delete(1), 'filename must be a string'],
    [() => ovs({ includes: [] }), 'no option `includes`'],
    [() => ovs({ include: [1] }), '`include`'],
    [() => ovs({ cssts: { themes: {} } }), 'themes'],
    [() => cssts({ prefix: '' }), 'prefix'],
    [() => cssts({ exclude: 1 }), '`exclude`'],
  ])('%s throws', (call, message) => {
    const error = errorOf(call)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(message)
  })

  it.each([
    [() => transformAsync(1), 'code must be a string'],
    [() => transformAsync('', { dev: 1 }), '`dev`'],
    [() => transformMany('a'), 'must be an array'],
    [() => transformMany([null]), 'must be an object'],
    [() => transformMany([{ code: '' }]), '`filename`'],
    [() => transformMany([{ filename: 'a.ovs' }]), '`code`'],
  ])('%s rejects', async (call, message) => {
    const error = await call().catch(reason => reason)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(message)
  })
})
