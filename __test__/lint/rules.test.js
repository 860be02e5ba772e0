// The rules of eslint-plugin-ovs.
import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import ovs from 'eslint-plugin-ovs'
import { describe, expect, test } from 'vitest'
import { createProject } from '../support/bundlers.js'
import { fixed, only, problemsOf } from '../support/linting.js'

const config = ovs.configs.recommended
const page = name => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8')

/** For each rule: sources with what it underlines there, and then one that it accepts. */
const CASES = {
  'require-loop-key': [
    ['for (const a of all) Card(a) { }', 'Card'],
    ['ul { for (const a of all) { if (a) ui.Row(key = a) { } else Card { } } }', 'Card'],
    ['ul { all.map(a => { return a && Card { } }) }', 'Card'],
    `for (const a of all) { dt(key = a) { Icon { } }; Card { }; if (a) Row { } }
     for (const a of all) { li { }; if (a) return Card { } }
     ul { all.map(a => Card(key = a) { }); all.map(a => Card(...a) { }); all.find(a => Card { }) }`,
  ],
  'no-side-effects-in-computed': [
    ['const all = ref([])\nconst a = computed(() => all.value.sort())', 'all.value.sort()'],
    ["import { computed as c } from 'vue'\nlet n\nc({ get() { return n++ }, set(a) { n = a } })", 'n++'],
    ["import * as Vue from 'vue'\nVue.computed(() => delete state.a)", 'delete state.a'],
    `computed(() => { const own = []; own.push(1); return [...all.value].sort() })
     computed(() => () => { state.a = 1 })
     { const computed = f => f; computed(() => state.a++) }`,
  ],
  'no-async-in-computed': [
    ['computed(async () => 1)', 'async () => 1'],
    ['computed(() => load().then(go))', 'load().then(go)'],
    ['computed(() => setTimeout(go))', 'setTimeout(go)'],
    'computed(() => async () => { await load().then(go) })',
  ],
  'return-in-computed': [
    ['computed(() => { all.map(a => { return a }) })', '() => { all.map(a => { return a }) }'],
    'computed({ get() { if (a) return 1 }, set() { } })',
  ],
  'no-ref-as-operand': [
    ['let n = ref(0)\nn++', 'n'],
    ['const user = computed(() => a)\np { user.name }', 'user'],
    ['let sum = defineModel()\np(onClick() { sum += 1 }) { }', 'sum'],
    'const n = ref(0)\nlet m = ref(0)\nm = 1\nm++\np(title = n) { n; n.value.toFixed(); n[key] }',
  ],
  'no-mutating-props': [
    ['p(onClick() { props.all.push(1) }) { }', 'props.all.push(1)'],
    ['view A({ user }) { input(::= user.name) }', '::= user.name'],
    ['const own = defineProps<{ a: any }>()\nown.a.b = 1\np { }', 'own.a.b = 1'],
    'view A(props) { const a = [...props.all].sort(); a.pop(); props.all.slice().pop(); p { } }\nfunction f(props) { props.a.b = 1 }',
  ],
  'valid-prop-options': [
    ['defineProps({ a: { type: Array, default: [] } })\np { }', '[]'],
    ["defineProps({ a: [Number, 'String'] })\np { }", "'String'"],
    ['defineProps({ key: String })\np { }', 'key'],
    'defineProps({ a: { type: [Array, null], default: () => [] }, b: null, ...more })\np { }',
  ],
  'no-child-content': [
    ["p(innerHTML = a) { 'b' }", "'b'"],
    "p(innerHTML = a) { const a = 1 }\nCard(innerHTML = 1) { 'b' }",
  ],
  'require-toggle-inside-transition': [
    ['Transition { p { } }', 'p'],
    'Transition { if (a) p { } }\nTransition { p(v-show = a) { } }\nTransition(+appear) { p { } }\nTransition { Card { } }',
  ],
  'use-exact-modifier': [
    ['p(onClick = a, onClick.ctrl.stop = b) { }', 'onClick'],
    'p(onClick.exact = a, onClick.ctrl = b, onKeyup.enter = a, onKeyup.ctrl.space = b) { }',
  ],
  'no-expose-after-await': [
    ['await load()\ndefineExpose({ })\np { }', 'defineExpose'],
    'const go = async () => await load()\ndefineExpose({ go })\nawait go()\np { }',
  ],
  'valid-next-tick': [
    ['function f() { nextTick() }', 'nextTick()'],
    ['async function f() { await nextTick }', 'nextTick'],
    'async function f() { await nextTick(); nextTick(go); return nextTick() }',
  ],
  'prefer-import-from-vue': [
    ["import { ref } from '@vue/reactivity'", "'@vue/reactivity'"],
    "import { mount } from '@vue/test-utils'",
  ],
}

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  const own = source => problemsOf(source, only({ 'ovs/compiler': 'error', [`ovs/${rule}`]: 'error' }))
  test.each(cases.slice(0, -1))('reports %j', (source, text) => expect(own(source)).toEqual([`ovs/${rule}: ${text}`]))
  test('accepts the rest', () => expect(own(cases.at(-1))).toEqual([]))
})

describe("the compiler's diagnostics", () => {
  test('a warning is a rule with a fix, and a comment turns it off', () => {
    const source = "const n = ref(0)\np(className = '😀') { '😀'; n + 1; n.toFixed() }"
    expect(problemsOf(source, config)).toEqual([
      'ovs/react-prop: className',
      'ovs/ref-without-value: n',
      'ovs/no-ref-as-operand: n',
    ])
    expect(fixed(source, config)).toBe("const n = ref(0)\np(class = '😀') { '😀'; n.value + 1; n.value.toFixed() }")
    expect(problemsOf(source.replace('\n', '\n// eslint-disable-next-line ovs/react-prop\n'), config)).toHaveLength(2)
  })

  test('an error that leaves the file readable does not stop the other rules', () => {
    const source = 'for (const a of all) Card(class = css { displayFlx }) { }'
    expect(problemsOf(source, config)).toEqual(['ovs/require-loop-key: Card', 'ovs/compiler: displayFlx'])
  })

  test('they follow the nearest cssts.json', () => {
    const folder = createProject({ 'cssts.json': { groups: { centred: ['displayGrid'] } } })
    const linter = new Linter({ cwd: folder.root })
    expect(linter.verify('export const a = css { centred }', config, folder.path('src/a.cssts'))).toEqual([])
  })

  test('each warning that a file can have by itself is a rule, and the manual has each other rule', () => {
    const warnings = [
      ...page('errors')
        .split('## Warnings')[1]
        .split('###')[0]
        .matchAll(/^\| `([a-z\d-]+)` /gm),
    ].map(it => it[1])
    const others = [...page('lint').matchAll(/^\| `ovs\/([a-z-]+)` /gm)].map(it => it[1])
    const expected = [...warnings.filter(code => code !== 'style-without-plugin'), ...others]
    expect(Object.keys(ovs.rules).sort()).toEqual(expected.sort())
    expect(Object.keys(CASES).sort()).toEqual(others.filter(rule => rule !== 'compiler').sort())
  })
})
