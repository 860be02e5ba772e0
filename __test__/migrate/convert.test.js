// @vitest-environment happy-dom
// Vue's own compiler is the judge: a file and its OVS are mounted, and must show and do the same.
import { convert, ConvertError } from 'ovs-migrate'
import { beforeAll, describe, expect, test } from 'vitest'
import { compileOvs, compileVue, convertEach, observe } from '../support/converted.js'
import { cases } from './cases.js'

const refused = [
  [
    'the Options API',
    '<script>\nexport default {\n  data: () => ({}),\n}</script><template><p /></template>',
    3,
    /Options API \(`data`\)/,
  ],
  [
    'options with no setup',
    '<script>\nexport default { props: [] }</script><template><p /></template>',
    2,
    /no `setup`/,
  ],
  ['a custom block', '<template><p /></template>\n<i18n>{}</i18n>', 2, /<i18n>/],
  ['Pug', '\n<template lang="pug">p</template>', 2, /lang="pug"/],
  ['JSX', '<script setup lang="tsx">\n\nconst a = <p /></script>', 3, /JSX/],
  ['an unclosed element', '<template>\n<p></template>', 2, /Vue cannot read it/],
  ['a broken script', '<script setup>\n\nconst = 1</script>', 3, /Vue cannot read it/],
  [
    'a type that Vue cannot find',
    `<script setup lang="ts">\nimport type { P } from './no'\n\ndefineProps<P>()</script>`,
    4,
    /Vue cannot compile it/,
  ],
  ['a v-else by itself', '<template><p />\n<b v-else /></template>', 2, /no `v-if`/],
  [
    'a model with a dynamic name',
    '<script setup>let a, b</script><template>\n<A v-model:[a]="b" /></template>',
    2,
    /dynamic argument/,
  ],
  [
    'a name that may be a prop',
    `<script setup>import p from './no'\ndefineProps(p)</script>\n<template>{{ size }}</template>`,
    3,
    /`size` may be a prop/,
  ],
  [
    'a read of an undeclared prop',
    `<script setup>const props = defineProps(['a'])\nprops.b</script>`,
    2,
    /would declare it/,
  ],
  [
    'a prop called children',
    `<script setup>\ndefineProps(['children'])</script><template><slot />{{ children }}</template>`,
    2,
    /default slot too/,
  ],
  ['useCssModule', '<script setup>useCssModule()</script>\n<style module>p {}</style>', 2, /useCssModule/],
  [
    'an early return',
    '<script>export default { setup() {\nif (a) return {}\nreturn {} } }</script><template><p /></template>',
    2,
    /returns early/,
  ],
  ['an empty file', '', 1, /Vue cannot read it/],
  ['endless nesting', `<template>${'<p>'.repeat(20_000)}${'</p>'.repeat(20_000)}</template>`, 1, /nested too deeply/],
]

const SAVED = `<script setup>\nconst text = \`é\n😀\`\n</script>\n<template>\n  <pre>a\n{{ text }}</pre>\n</template>\n`
const savedAs = {
  CRLF: SAVED.replaceAll('\n', '\r\n'),
  'a byte-order mark': `\ufeff${SAVED}`,
  'no final newline': SAVED.trim(),
}

const pathOf = (title, name = 'Case') => `${title.replace(/\W+/g, '-')}/${name}.vue`
let results

beforeAll(() => {
  const sources = [
    ...Object.entries(cases).map(([title, { name, vue }]) => [pathOf(title, name), vue]),
    ...[...refused, ...Object.entries(savedAs)].map(([title, source]) => [pathOf(title), source]),
  ]
  results = convertEach(Object.fromEntries(sources))
})

test.each(Object.entries(cases))('%s', async (title, { name = 'Case', vue, has, notes, ...scenario }) => {
  const result = results[pathOf(title, name)]
  if (result instanceof Error) throw result.cause ?? result
  const expected = await observe(compileVue(vue, `${name}.vue`), scenario)
  expect(expected[0], 'the original mounts').not.toContain('error: ')
  expect(await observe(compileOvs(result.code, `${name}.ovs`), scenario), result.code).toEqual(expected)
  for (const piece of has) expect(result.code).toContain(piece)
  for (const note of notes ?? []) expect(result.notes.map(it => it.message).join('\n')).toMatch(note)
})

test.each(refused)('%s is refused, with its line and the reason', (title, _, line, reason) => {
  const error = results[pathOf(title)]
  expect(error).toBeInstanceOf(ConvertError)
  expect({ line: error.line, reason: error.reason }).toEqual({ line, reason: expect.stringMatching(reason) })
})

describe('convert', () => {
  test('gives the same however the file is saved', () => {
    const clean = convert(SAVED)
    expect(clean).toEqual({ code: expect.stringContaining('pre {'), notes: [] })
    for (const title in savedAs) expect(results[pathOf(title)], title).toEqual(clean)
  })

  test('throws with the file and the line', () => {
    expect(() => convert(refused[0][1], { filename: 'Old.vue' })).toThrow(/Old\.vue:3: It uses the Options API/)
    expect(() => convert('<template><slot>a</slot></template>', { filename: 'A.ce.vue' })).toThrow(/custom element/)
    expect(() => convert(Buffer.from(SAVED))).toThrow(TypeError)
  })
})
