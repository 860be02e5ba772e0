// Where types are found, what `transform()` says it has read, and what happens when a file is no good.
import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { relative } from 'node:path'
import { transform, transformAsync, transformMany } from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { createProject } from '../support/bundlers.js'
import { declaredIn } from '../support/declared.js'

const FLAG = 'export interface Props { open?: boolean }'
const taking = (head, type = 'Props') => `${head}\ndefineProps<${type}>()\np { }`
const from = specifier => taking(`import type { Props } from '${specifier}'`)

function compile(project, source) {
  const { code, warnings, dependencies } = transform(source, { filename: project.path('src/App.ovs'), dev: true })
  return {
    props: Object.entries(declaredIn(code).props).map(([name, { types }]) => `${name}: ${types.join('|')}`),
    warnings: warnings.map(({ message }) => message),
    read: dependencies.map(file => relative(project.root, file).replaceAll('\\', '/')),
  }
}

const paths = { compilerOptions: { paths: { '@/*': ['./src/*'] } } }
const packageOf = (manifest, files) => ({
  'node_modules/kit/package.json': { name: 'kit', ...manifest },
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/kit/${name}`, text])),
})

describe('a type is found', () => {
  it.each([
    ['without an extension', from('./types'), { 'src/types.ts': FLAG }],
    ['by the name of its output', from('./types.js'), { 'src/types.ts': FLAG }],
    ['in an index', from('../kit'), { 'kit/index.d.ts': FLAG }],
    ['in a declaration file that exports all', from('./a'), { 'src/a.d.ts': `export type B = 1\n${FLAG.slice(7)}` }],
    ['in an .mts file', from('./a.mjs'), { 'src/a.mts': FLAG }],
    ['beside JSX', from('./a'), { 'src/a.tsx': `const a = <p>it's {1}</p>\n${FLAG}` }],
    ['with a BOM and CRLF', from('./a'), { 'src/a.ts': `\ufeff// é\r\n${FLAG}\r\n` }],
    ['in an .ovs file', from('./A.ovs'), { 'src/A.ovs': `${FLAG}\nexport view A() { p(+hidden) { 'a' } }\nA { }` }],
    ['in a .cssts file', from('./a.cssts'), { 'src/a.cssts': `export const a = css { top0, color: 'red' }\n${FLAG}` }],
    [
      'in the scripts of a .vue file',
      from('./A.vue'),
      {
        'src/A.vue': `<!-- <script>export type Props = { no: 1 }</script> -->
          <template><template v-if="a > 1">{{ '<script>' }}</template><p title="</template>" /></template>
          <script setup lang="ts" generic="T extends Array<1>">type Open = boolean</script>
          <style>a { content: '<script>' }</style>
          <script lang='ts'>export interface Props { open?: Open }</script>`,
      },
    ],
    [
      'in <script lang="cssts">',
      from('./A.vue'),
      { 'src/A.vue': `<script lang="cssts">const a = css { top0 }\n${FLAG}</script>` },
    ],
    ['through <script src>', from('./A.vue'), { 'src/A.vue': '<script src="./a.ts" lang="ts" />', 'src/a.ts': FLAG }],
    ['through paths', from('@/types'), { 'tsconfig.json': paths, 'src/types.ts': FLAG }],
    ['through paths to an .ovs file', from('@/A.ovs'), { 'tsconfig.json': paths, 'src/A.ovs': FLAG }],
    [
      'through the paths of a reference that extends another',
      from('@/types'),
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': '{ /* the app */ "extends": "./base.json", "include": ["src"], }',
        'base.json': paths,
        'src/types.ts': FLAG,
      },
    ],
    ['through imports of package.json', from('#t'), { 'package.json': { imports: { '#t': './t.ts' } }, 't.ts': FLAG }],
    ['by the types of a package', from('kit'), packageOf({ types: 'lib/a.d.ts' }, { 'lib/a.d.ts': FLAG })],
    [
      'by the exports of a package',
      from('kit/sub'),
      packageOf({ exports: { './sub': { import: { types: './a.d.mts', default: './a.mjs' } } } }, { 'a.d.mts': FLAG }),
    ],
    ['in @types', from('kit'), { 'node_modules/@types/kit/index.d.ts': `declare namespace K { ${FLAG} }\nexport = K` }],
    [
      'through renames and a circle',
      from('./a'),
      {
        'src/a.ts': `export * from './b'`,
        'src/b.ts': `export * from './a'\nexport { default as Props } from './c'`,
        'src/c.ts': `import { Props as Own } from './d'\nexport default Own`,
        'src/d.ts': FLAG,
      },
    ],
    ['as a default export', taking(`import Props from './a'`), { 'src/a.ts': FLAG.replace('export', '$& default') }],
    [
      'through namespace imports',
      taking(`import * as Kit from './a'`, 'Kit.B.Props'),
      { 'src/a.ts': `export * as B from './b'`, 'src/b.ts': FLAG },
    ],
    ['through import()', taking('', `import('./a').Props`), { 'src/a.ts': FLAG }],
    [
      "in Vue's prop options",
      taking(`import type { ExtractPropTypes } from 'vue'\nimport { all } from './a'`, 'ExtractPropTypes<typeof all>'),
      { 'src/a.ts': `const some = { open: { type: Boolean, default: true } }\nexport const all = { ...some }` },
    ],
    ['in a global script', taking(''), { 'tsconfig.json': {}, 'types/all.d.ts': FLAG.slice(7) }],
    [
      'in declare global',
      taking('', 'App.Props'),
      {
        'tsconfig.json': { include: ['src/**/*.ts'] },
        'src/a.ts': `export {}\ndeclare global { namespace App { ${FLAG} } }`,
      },
    ],
    [
      'among the globals of a package that the project names',
      taking(''),
      {
        'tsconfig.json': { compilerOptions: { types: ['kit'] } },
        ...packageOf({}, { 'index.d.ts': '/// <reference path="more.d.ts" />', 'more.d.ts': FLAG.slice(7) }),
      },
    ],
    [
      'in an ambient module',
      from('virtual:a'),
      { 'tsconfig.json': {}, 'env.d.ts': `declare module 'virtual:a' { ${FLAG} }` },
    ],
  ])('%s', (_, source, files) => {
    expect(compile(createProject(files), source)).toMatchObject({ props: ['open: Boolean'], warnings: [] })
  })

  it('from the real place of a linked package', () => {
    const project = createProject({
      'tsconfig.json': {},
      'store/kit/index.d.ts': `export * from '../shared'`,
      'store/shared.d.ts': FLAG,
    })
    mkdirSync(project.path('node_modules'))
    symlinkSync(project.path('store/kit'), project.path('node_modules/kit'), 'junction')
    expect(compile(project, from('kit')).read).toEqual(['store/kit/index.d.ts', 'store/shared.d.ts', 'tsconfig.json'])
  })

  it('but not among the globals of files that the project leaves out', () => {
    const project = createProject({
      'tsconfig.json': { include: ['src'], exclude: ['src/old'] },
      'src/old/a.d.ts': FLAG.slice(7),
      'other/a.d.ts': FLAG.slice(7),
      'src/module.ts': FLAG,
    })
    expect(compile(project, taking(''))).toMatchObject({ props: [], warnings: [expect.stringContaining('`Props`')] })
  })
})

describe('dependencies', () => {
  const files = {
    'tsconfig.json': paths,
    'src/a.ts': `import { B } from '@/b'\nimport { C } from './c'\nexport interface Props extends B { all: C[] }`,
    'src/b.ts': 'export interface B { b: 1 }',
    'src/c.ts': 'export type C = 1',
  }

  it('are the files that decide the result', async () => {
    const project = createProject(files)
    const expected = ['src/a.ts', 'src/b.ts', 'tsconfig.json'].map(project.path)
    const file = { code: from('./a'), filename: project.path('src/App.ovs') }
    expect(transform(file.code, { filename: file.filename }).dependencies).toEqual(expected)
    expect((await transformAsync(file.code, { filename: file.filename })).dependencies).toEqual(expected)
    for (const { value } of await transformMany(Array(20).fill(file))) expect(value.dependencies).toEqual(expected)
  })

  it('are none if no imported type declares anything', () => {
    const head = `import type { Props } from './a'\nlet unused: Props`
    const source = taking(head, '{ all: Props[], target?: HTMLElement, how?: ScrollBehavior }')
    expect(compile(createProject(files), source)).toMatchObject({ read: [], warnings: [] })
  })

  it('are none for a filename that is only a label', () => {
    const { dependencies, warnings } = transform(from('./index'), { filename: 'Label.ovs' })
    expect(dependencies).toEqual([])
    expect(warnings[0].help).toContain('`filename`')
  })

  it('are read again when they change, move or come to be', () => {
    const project = createProject({ 'tsconfig.json': paths, 'other/a.ts': 'export type Props = { other: 1 }' })
    const props = () => compile(project, from('@/a')).props
    expect(props()).toEqual([])
    // At once, and with the same length.
    for (const name of 'abcdef') {
      project.write('src/a.ts', `export type Props = { ${name}: 1 }`)
      expect(props()).toEqual([`${name}: Number`])
    }
    project.remove('src/a.ts')
    project.write('src/a/index.ts', FLAG)
    expect(props()).toEqual(['open: Boolean'])
    project.edit('tsconfig.json', './src/', './other/')
    expect(props()).toEqual(['other: Number'])
  })
})

describe('a type that cannot be resolved warns, and leaves the other props', () => {
  const source = taking(`import type { Props } from './a'`, 'Props & { own?: boolean }')
  it.each([
    ['a missing file', {}, /`Props`.*`\.\/a`.*not found/],
    ['a file without types', { 'src/a.js': 'export {}' }, /`\.\/a`.*not found/],
    ['a missing export', { 'src/a.ts': 'interface Props { a: 1 }\nexport {}' }, /`\.\/a\.ts` does not export/],
    [
      'a missing base further on',
      {
        'src/a.ts': `export * from '../lib/b'`,
        'lib/b.ts': `import { Base } from 'gone'\nexport interface Props extends Base {}`,
      },
      /`Base`.*`gone`.*`\.\.\/lib\/b\.ts`/,
    ],
    ['a syntax error', { 'src/a.ts': '\n\nexport interface Props { a: ' }, /`\.\/a\.ts`.*line 3/],
    ['binary data', { 'src/a.ts': Buffer.from([0xff, 0xfe, 0x41, 0, 0xd8, 0]) }, /`\.\/a\.ts`/],
    ['a huge file', { 'src/a.ts': FLAG.padEnd(17 << 20) }, /larger than 16 MB/],
    ['deep nesting', { 'src/a.ts': `export type Props = ${'('.repeat(200_000)}` }, /nested too deeply/],
    ['deep nesting behind JSX', { 'src/a.tsx': `const a = <p>'{${'('.repeat(200_000)}'` }, /nested too deeply/],
    ['a long chain', { 'src/a.ts': `export type Props = { a: 1 }${"['a']".repeat(5_000)}` }, /nested this deeply/],
    ['endless recursion', { 'src/a.ts': 'export type Props = A<1>\ntype A<T> = A<T[]> & A<[T]>' }, /without end/],
    ['the result of a call', { 'src/a.ts': 'const a = make()\nexport type Props = typeof a' }, /`a`.*result of a call/],
  ])('%s', (_, files, message) => {
    const { props, warnings } = compile(createProject(files), source)
    expect(props).toEqual(['own: Boolean'])
    expect(warnings[0]).toMatch(message)
  })

  it.skipIf(process.platform === 'win32')('a pipe, which would never end', () => {
    const project = createProject({ 'src/other.ts': '' })
    execFileSync('mkfifo', [project.path('src/a.ts')])
    expect(compile(project, source).warnings).toEqual([expect.stringContaining('not found')])
  })
})
