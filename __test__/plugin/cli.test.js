import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { transform } from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import { createProject, repository } from '../support/bundlers.js'

const CARD = `const title = 'é'\n\np(class = css { displayFlex }) { title.trim() }\n`

function ovs(project, args, folder = repository) {
  return new Promise(resolve => {
    execFile(process.execPath, [join(folder, manifest.bin.ovs), ...args], { cwd: project.root }, (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    )
  })
}

describe('ovs compile', () => {
  it('prints the code, the style sheet or the map', async () => {
    const project = createProject({ 'Card.ovs': CARD })
    const [code, css, map] = await Promise.all(
      [[], ['--css'], ['--map']].map(flags => ovs(project, ['compile', ...flags, 'Card.ovs'])),
    )
    expect(code).toMatchObject({ status: 0, err: '' })
    expect(code.out.trimEnd()).toBe(transform(CARD, { filename: 'Card.ovs' }).code.trimEnd())
    expect(css.out).toMatch(/^\.display_flex ?\{\s*display: ?flex;?\s*\}\n$/)
    const before = code.out.slice(0, code.out.indexOf('title.trim')).split('\n')
    expect(
      originalPositionFor(new TraceMap(map.out), { line: before.length, column: before.at(-1).length }),
    ).toMatchObject({ source: 'Card.ovs', line: 3, column: 33 })
  })

  it('takes the options of the nearest cssts.json', async () => {
    const project = createProject({
      'cssts.json': '{ "classPrefix": "far-" }',
      'src/cssts.json': '\uFEFF{ "theme": { "brand": { "color": "teal" } } }',
      'src/styles/a.cssts': 'export const a = css { brand }',
    })
    const { out } = await ovs(project, ['compile', 'src/styles/a.cssts', '--css'])
    expect(out).toContain('teal')
    expect(out).not.toContain('far-')
  })

  it('keeps warnings out of the output', async () => {
    const result = await ovs(createProject({ 'a.ovs': `p(className = 'a') { }` }), ['compile', 'a.ovs'])
    expect(result).toMatchObject({
      status: 0,
      err: expect.stringMatching(/^warning: a\.ovs:1:3: /),
      out: expect.stringContaining('export default'),
    })
  })

  it.each([
    ['bad.ovs', /^error: bad\.ovs:2:3: .*dvi.*\nhelp: .*div/],
    ['none.ovs', /^error: Cannot read none\.ovs: no such file or directory\.\n$/],
    ['broken', /^error: Cannot read broken: .*directory\.\n$/],
    ['broken/a.ovs', /^error: .*broken.cssts\.json: .*JSON/],
    ['wrong/a.ovs', /^error: .*wrong.cssts\.json: .*prefix/],
  ])('fails on %s', async (file, message) => {
    const project = createProject({
      'bad.ovs': 'p {\n  dvi { }\n}',
      'broken/a.ovs': '',
      'broken/cssts.json': '{',
      'wrong/a.ovs': '',
      'wrong/cssts.json': '{ "prefix": 1 }',
    })
    expect(await ovs(project, ['compile', file])).toEqual({ status: 1, out: '', err: expect.stringMatching(message) })
  })

  it('stops quietly when its reader does', async () => {
    const project = createProject({ 'big.ovs': 'console.log(1)\n'.repeat(50_000) })
    const child = spawn(process.execPath, [join(repository, manifest.bin.ovs), 'compile', 'big.ovs'], {
      cwd: project.root,
    })
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
  })
})

describe('ovs', () => {
  it.each([
    [[], 'A command is missing.'],
    [['build'], 'There is no command "build".'],
    [['compile'], '`ovs compile` takes one file.'],
    [['compile', 'a.ovs', 'b.ovs'], '`ovs compile` takes one file.'],
    [['compile', 'a.ovs', '--cs'], 'There is no option --cs.'],
    [['compile', 'a.ovs', '--map=a.map'], '--map takes no value.'],
    [['compile', 'a.ovs', '--css', '--map'], 'Choose one of --css and --map.'],
    [['compile', 'a.vue'], 'A .vue file is compiled by Vue. Give an .ovs or .cssts file.'],
  ])('refuses %j', async (args, message) => {
    expect(await ovs(createProject({}), args)).toEqual({
      status: 2,
      out: '',
      err: `error: ${message}\nUsage: ovs compile FILE [--css | --map]\n`,
    })
  })

  it('gives its help and version without the addon, and says when that is missing', async () => {
    const project = createProject({ 'a.ovs': '' })
    const folder = project.install()
    for (const name of readdirSync(join(folder, 'dist'))) if (name.endsWith('.node')) rmSync(join(folder, 'dist', name))
    const [help, version, compile] = await Promise.all(
      [['compile', '-h'], ['--version'], ['compile', 'a.ovs']].map(args => ovs(project, args, folder)),
    )
    expect(help).toMatchObject({ status: 0, out: expect.stringContaining('--css') })
    expect(version).toEqual({ status: 0, out: `${manifest.version}\n`, err: '' })
    expect(compile).toEqual({ status: 1, out: '', err: expect.stringMatching(/^error: vite-plugin-ovs .*compiler/) })
  })
})
