// The `ovs-migrate` command on a small project, which must build and look the same afterwards.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import * as vite from 'vite'
import ovs from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { app, build, createProject, open, preview, repository } from '../support/bundlers.js'

const text = word => `<template><i>${word}</i></template>`
const OLD = '<script>export default { data: () => ({ n: 1 }) }</script><template><i>{{ n }}</i></template>'

const files = {
  'index.html': `<meta charset="utf-8">${app['index.html']}`,
  '.prettierrc': '{ "tabWidth": 4, "semi": true }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "#parts/*": ["./src/parts/*"] } }, "include": ["src/**/*.vue"] }',
  'main.js': app['main.js'].replace('./App.ovs', './src/App.vue'),
  'old.js': Buffer.from("// caf\xe9\r\nimport './src/App.vue'", 'latin1'),
  'src/App.vue': `<script setup>
import { defineAsyncComponent } from 'vue'
import Styled from '#parts//Styled.vue'
import Aliased from '~/parts/Aliased é.vue'
import Old from './parts/Old.vue'
import source from './parts/Shown.vue?raw'
const pages = Object.values(import.meta.glob('./parts/pages/*.vue', { eager: true, import: 'default' }))
const load = name => defineAsyncComponent(() => import(\`./parts/lazy/\${name}.vue\`))
const loadMixed = name => defineAsyncComponent(() => import(\`./parts/mixed/\${name}.vue\`))
const [Lazy, Mixed] = [load('A'), loadMixed('New')]
</script>
<template><main><Styled :gap="3"><u /></Styled><Aliased /><Old /><component :is="page" v-for="page in pages" /><Lazy /><Mixed />{{ source }}</main></template>`,
  'src/parts/Styled.vue': `<script setup lang="ts">
import { ref } from 'vue'
import type { Props } from './Aliased é.vue'
defineProps<Props>()
const theme = ref({ tint: 'teal' })
</script>
<template><p :class="$style.box"><b :class="more.bold" /><slot /></p></template>
<style lang="scss" src="./first.scss"></style>
<style scoped>
/* v-bind(nothing) */
p { color: v-bind('theme.tint'); margin-top: v-bind("gap + 'px'") }
p::before { content: '\\201C \`\${x}' }
:slotted(u) { order: 4 }
</style>
<style lang="scss">$n: 5; main { order: $n }</style>
<style module>.box { order: 6 }</style>
<style module="more">.bold { order: 7 }</style>
<style scoped src="./more.css"></style>
<style scoped lang="scss" src="./last.scss"></style>`,
  'src/parts/first.scss': 'main { order: 1; z-index: $given }',
  'src/parts/last.scss': 'p { z-index: $given }',
  'src/parts/more.css': 'b, i { z-index: 8 }',
  'src/parts/Aliased é.vue': `<script lang="ts">export interface Props { gap: number }</script><script setup lang="ts">defineOptions({})</script>${text('aliased')}`,
  'src/parts/Old.vue': OLD,
  'src/parts/Shown.vue': text('raw'),
  'src/parts/Twin.vue': text('twin'),
  'src/parts/Twin.ovs': "p { 'mine' }",
  'src/parts/Latin.vue': Buffer.from(text('caf\xe9'), 'latin1'),
  'src/parts/pages/A.vue': text('page'),
  'src/parts/pages/B.vue': OLD,
  'src/parts/lazy/A.vue': text('lazy'),
  'src/parts/mixed/New.vue': text('mixed'),
  'src/parts/mixed/Old.vue': OLD,
}

function migrate({ root }, ...args) {
  const script = join(repository, 'npm/ovs-migrate/dist/command/main.js')
  return spawnSync('node', [script, ...args], { cwd: root, encoding: 'utf8' })
}

const git = ({ root }, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: root,
    encoding: 'utf8',
  })

function commit(project) {
  git(project, 'init', '--quiet')
  git(project, 'add', '.')
  git(project, 'commit', '--quiet', '--message=Start')
}

async function look(project) {
  const resolve = { alias: { '#parts': project.path('src/parts'), '~': project.path('src') } }
  const css = { preprocessorOptions: { scss: { additionalData: '$given: 9; hr { order: 2 }' } } }
  await build(vite, project, { plugins: [vue(), ovs()], resolve, css })
  const tab = await open((await preview(vite, project)).url)
  await tab.text('main').toBe(`aliased1page1lazymixed${text('raw')}`)
  const styles = await tab.page.$$eval('main, main *', elements =>
    elements.map(element => {
      const { color, marginTop, order, zIndex } = getComputedStyle(element)
      return [element.localName, color, marginTop, order, zIndex, getComputedStyle(element, '::before').content].join(
        ' ',
      )
    }),
  )
  expect(tab.problems).toEqual([])
  return styles
}

test('it lists, and then moves, one folder of a project', async () => {
  const project = createProject({ ...files, '.gitignore': 'dist\nnode_modules' })
  commit(project)
  const before = await look(project)
  expect(before[1]).toBe('p rgb(0, 128, 128) 3px 6 9 "“`${x}"')

  const listed = migrate(project)
  expect(listed.stdout).toMatch(
    /^To convert:\n {2}src\/App\.vue → \.ovs\n[^]*To update:\n {2}main\.js\n[^]*Add --write/,
  )
  expect(git(project, 'status', '--porcelain')).toBe('')

  const { stdout, stderr, status } = migrate(project, 'src/parts', '--write')
  expect([status, stderr]).toEqual([0, 'Reading 11 files and their types…\n'])
  expect(stdout.split('Left as they are:\n')[1].trim().split(/\n */)).toEqual([
    'src/parts/Latin.vue:1: It is not saved as UTF-8.',
    expect.stringMatching(/^src\/parts\/Old\.vue:1: It uses the Options API/),
    'src/parts/Shown.vue:1: src/App.vue:6 reads its text.',
    'src/parts/Twin.vue:1: There is an .ovs file of this name already.',
    expect.stringMatching(/^src\/parts\/mixed\/New\.vue:1: src\/App\.vue:9 works out its name/),
    expect.stringMatching(/^src\/parts\/mixed\/Old\.vue:1: /),
    expect.stringMatching(/^src\/parts\/pages\/B\.vue:1: /),
    '',
    'Converted 4 files, updated 2, and left 7.',
  ])
  expect(existsSync(project.path('src/parts/Styled.vue'))).toBe(false)
  expect(project.read('src/parts/Twin.ovs')).toBe(files['src/parts/Twin.ovs'])
  expect(project.read('src/parts/Styled.ovs')).toMatch(
    /^import \{ ref \} from "vue";\n[^]*\n {4}b\(class = more\.bold\) \{ \}/,
  )
  expect(project.read('src/App.vue')).toContain(`'./parts/pages/*.{vue,ovs}'`)
  expect(JSON.parse(project.read('tsconfig.json')).include).toEqual(['src/**/*.vue', 'src/**/*.ovs'])
  expect(await look(project)).toEqual(before)

  expect(migrate(project, 'src/App.vue', '--write')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('uncommitted'),
  })
  expect(migrate(project, 'src/App.vue', '--write', '--force').status).toBe(0)
  expect(readFileSync(project.path('old.js'), 'latin1')).toBe(
    files['old.js'].toString('latin1').replace('.vue', '.ovs'),
  )
  expect(await look(project)).toEqual(before)
}, 240_000)

test('it keeps bare the listeners and models of a .vue component, and quotes what that lacks', () => {
  const project = createProject({
    'Field.vue': `<script setup lang="ts">defineEmits<{ 'picked-up': [] }>(); defineModel('open')</script>${text('f')}`,
    'Form.vue': `<script setup>import Field from './Field.vue'</script><template><Field :open="1" @picked-up="1" @put-down="1" /></template>`,
  })
  migrate(project, 'Form.vue', '--write', '--force')
  expect(project.read('Form.ovs')).toMatch(/\(open = 1, onPickedUp = .*, ['"]onPutDown['"] =/)
})

test.each([{ extends: './.nuxt/tsconfig.json' }, { references: [{ path: './.nuxt/tsconfig.app.json' }], files: [] }])(
  'it does not guess at an auto-import while the types of %j are missing',
  tsconfig => {
    const project = createProject({
      'tsconfig.json': tsconfig,
      'A.vue': text('{{ total }}'),
      'B.vue': text('{{ $t(1) }}'),
    })
    expect(migrate(project).stdout).toMatch(/A\.vue:1: `total` may be an auto-import.*nuxt prepare[^]*convert 1 file/)
  },
)

test.each([
  [['--wirte'], 2, /Unknown option '--wirte'/],
  [['missing'], 1, /missing does not exist/],
  [['package.json'], 1, /neither a folder nor a \.vue file/],
  [['..'], 1, /outside this project/],
])('it refuses %j', (args, status, message) => {
  expect(migrate(createProject({}), ...args)).toMatchObject({ status, stderr: expect.stringMatching(message) })
})
