// ovs-tsc as a command: flags, exit codes, declarations, .vue files, and every valid program that the repository has.
import { spawn } from 'node:child_process'
import { readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { createCompiler } from 'vite-plugin-ovs/internal'
import { expect, onTestFinished, test } from 'vitest'
import { createRandom } from '../support/random-program.js'
import { validSources } from '../support/sources.js'
import {
  createProject,
  errorsIn,
  node,
  ovsTsc,
  readMarks,
  repository,
  tools,
  tsconfig,
} from '../support/typed-project.js'

function project(files, packages) {
  const created = createProject(files, packages)
  onTestFinished(created.dispose)
  return created
}

const card = `export view Card<T>(props: { item: T, label?: (item: T) => string }) {
  const open = defineModel<boolean>('open')
  p { open; props.label?.(props.item) }
}`

test("it has tsc's exit codes and flags, and quotes the source", async () => {
  const app = project({ 'Card.ovs': card, 'Loose.ovs': 'export const f = x => p { x }' })
  expect(await ovsTsc(app, '--strict', 'false')).toEqual({ status: 0, output: '' })
  const { status, output } = await ovsTsc(app, '--pretty')
  expect(status).toBe(2)
  expect(output).toMatch(/Loose\.ovs.*TS7006[^]*export const f = x => p \{ x \}/)
  expect((await ovsTsc(app, '--version')).output).toBe(`Version ${ts.version}\n`)
})

test('its declarations work with plain tsc and Vue alone', async () => {
  const use = readMarks(`import { h } from 'vue'
    import { Card } from './types/Card.ovs'
    import Page from './types/Page.ovs'
    import { look } from './types/look.cssts'
    export const right = h(Page, { title: 'a', class: look })
    export const label = new Card({ item: 1, label: n => n.‹2339›length }).$props.open
    export const wrong = new Page({ ‹2322›title: 1 })`)
  const app = project({
    'src/Card.ovs': card,
    'src/Page.ovs': 'defineProps<{ title: string }>()\nh1 { props.title }',
    'src/look.cssts': 'export const look = css { top0 }',
    'tsconfig.json': tsconfig(
      { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir: 'types' },
      { include: ['src'] },
    ),
    'use.ts': use.text,
    'plain.json': tsconfig({ skipLibCheck: false, skipDefaultLibCheck: true }, { files: ['use.ts'] }),
  })
  expect(await ovsTsc(app)).toEqual({ status: 0, output: '' })
  expect(readdirSync(app.path('types')).sort()).toEqual(['Card.ovs.d.ts', 'Page.ovs.d.ts', 'look.cssts.d.ts'])
  rmSync(app.path('node_modules/vite-plugin-ovs'), { recursive: true })
  const { output } = await node(join(repository, 'node_modules/typescript/bin/tsc'), ['-p', 'plain.json'], app.root)
  expect(errorsIn(output, 'use.ts'), output).toEqual(use.errors)
  expect(output.match(/error TS/g), output).toHaveLength(2)
})

const styled = readMarks(`<script setup lang="cssts">
defineProps<{ size: number }>()
const PAD = '1px', on = true
const base = css { colorRed$$hover, width: '1px', $$md { top: PAD, on && '& b' { top0 } }, '@keyframes' { to { top0 } } }
const look = css { base, on.‹2339›nope && displayFlex }
</script>
<template><p :class="look">{{ size.‹2339›length }}</p></template>`)

test('with vue-tsc installed it checks .vue files too, in both directions', async () => {
  const files = {
    'Styled.vue': styled,
    'Host.vue': readMarks(`<script setup lang="ts">import { Card } from './Card.ovs'</script>
      <template><Card :item="1" :label="n => n.‹2339›length" :‹2322›open="1" /></template>`),
    'App.ovs': readMarks(`import Styled from './Styled.vue'\nStyled(size = 1) { }\nStyled(‹2322›size = 's') { }`),
  }
  const app = project(
    { 'Card.ovs': card, ...Object.fromEntries(Object.entries(files).map(([name, { text }]) => [name, text])) },
    ['vue', 'vue-tsc'],
  )
  const { output } = await ovsTsc(app)
  for (const [name, { errors }] of Object.entries(files)) expect(errorsIn(output, name), output).toEqual(errors)
})

test('vue-tsc itself reads <script lang="cssts"> with the plugin', async () => {
  const app = project({
    'Styled.vue': styled.text,
    'tsconfig.json': tsconfig({}, { vueCompilerOptions: { plugins: ['ovs-language-tools/vue'] } }),
  })
  symlinkSync(join(tools, '..'), app.path('node_modules/ovs-language-tools'), 'junction')
  const { output } = await node(join(repository, 'node_modules/vue-tsc/bin/vue-tsc.js'), [], app.root)
  expect(errorsIn(output, 'Styled.vue'), output).toEqual(styled.errors)
})

test('--watch follows an edit', async () => {
  const app = project({ 'A.ovs': "p { 'a'.nope }" })
  const child = spawn(process.execPath, [join(tools, 'tsc.js'), '--watch', '--preserveWatchOutput'], { cwd: app.root })
  onTestFinished(() => child.kill())
  let output = ''
  child.stdout.on('data', chunk => (output += chunk))
  await expect.poll(() => output, { timeout: 40_000 }).toMatch(/TS2339[^]*Found 1 error/)
  app.write('A.ovs', 'p(class = css { topp0 }) { }')
  await expect.poll(() => output, { timeout: 40_000 }).toMatch(/\[css-unknown-atom\]\s*[^\n]*Found 1 error/)
}, 90_000)

test('a project without the plugin fails, and is told why', async () => {
  const app = project({ 'A.ovs': 'p { }' })
  rmSync(app.path('node_modules/vite-plugin-ovs'), { recursive: true })
  const { status, output } = await ovsTsc(app)
  expect(output).toMatch(/A\.ovs\(1,1\).*Is it installed\?/)
  expect(status).toBe(2)
})

const compiler = createCompiler(undefined)

test('every valid program projects to TypeScript with no syntax error', () => {
  const sources = validSources()
  expect(sources.length).toBeGreaterThan(200)
  const broken = sources.filter(
    source =>
      ts.createSourceFile('a.ts', compiler.project(source, 'a.ovs').code, ts.ScriptTarget.Latest).parseDiagnostics
        .length > 0,
  )
  expect(broken).toEqual([])
})

test('half-typed programs project, and each copied stretch maps to its own text', () => {
  const { below } = createRandom(1)
  // A prop's name may be camelised or put in quotes.
  const spelling = text => text.replace(/[-\\]/g, '').toLowerCase()
  for (const whole of validSources()) {
    const [cut, gap] = [below(whole.length), below(whole.length)]
    for (const source of [
      whole.slice(0, cut),
      whole.slice(0, gap) + whole.slice(gap + 1 + below(4)),
      `${whole.slice(0, cut)}.${whole.slice(cut)}`,
    ].map(text => text.toWellFormed())) {
      const { code, mappings } = compiler.project(source, 'a.ovs')
      expect(compiler.maskCss(source)).toHaveLength(source.length)
      for (let at = 0; at < mappings.length; at += 5) {
        const [role, start, end, from, to] = mappings.subarray(at, at + 5)
        const isRight =
          start <= end &&
          end <= source.length &&
          to <= code.length &&
          (role !== 0 || spelling(source.slice(start, end)) === spelling(code.slice(from, to)))
        if (!isRight)
          expect.unreachable(`${JSON.stringify([role, source.slice(start, end), code.slice(from, to)])} in ${source}`)
      }
    }
  }
})
