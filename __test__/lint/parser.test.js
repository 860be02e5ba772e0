// ESLint's and typescript-eslint's own rules, on OVS.
import js from '@eslint/js'
import ovs from 'eslint-plugin-ovs'
import tseslint from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import vueParser from 'vue-eslint-parser'
import { EVERY_FORM, TRAPS } from '../support/format-cases.js'
import { fixed, messagesOf, only, problemsOf } from '../support/linting.js'
import { validSources } from '../support/sources.js'

describe('the recommended rules find nothing in', () => {
  test.each([
    ['a tag', "import Card from './Card.vue'\nimport * as ui from './ui'\nCard { ui.Row { } }"],
    ['tags that need no variable', "div { br(); 'a-b' { }; RouterLink { }; Transition(+appear) { p { } } }"],
    ['a generic tag', "import type { Row } from './a'\nview List<T>(props: T) { props }\nList<Row>(rows = [])"],
    ['shorthand props', "const id = 1, userName = 'a'\np(id, user-name) { }"],
    ['models', "import { ref } from 'vue'\nconst open = ref(), text = ref()\nCard(::open.trim, ::= text)"],
    ['a directive', 'const vTip = { }\np(v-tip:top = 1, v-other, v-show = true) { }'],
    [
      'css',
      'const base = css { top0 }, on = true\np(class = css { base, on && colorRed$$hover, [left0], width: 0 }) { }',
    ],
    [
      'nested blocks',
      `const PAD = '1px', base = css { top0 }
       p(class = css { top: PAD, $$hover { base, left0 }, props.a && '& b' { top0 }, '@keyframes' { from { top0 } } }) { }`,
    ],
    ['a named ref', "import { ref } from 'vue'\nconst field = ref()\ninput(ref = 'field')"],
    ['a style', "const color = 'red'\ndefineStyle(`p { color: v-bind(color) }`)\np { }"],
    ['macros', "defineEmits(['a'])\ndefineOptions({ })\nconst m = defineModel()\np(onClick() { emits('a') }) { m }"],
    ["a file's props", 'const a: typeof props = props\np { props.title; a }'],
    ['prop labels', 'prop: size = 10\nprop: tone\np { size; $size; tone }'],
    ['children', "const a = 1\np { a; 'b'; `c`; a > 0 && b { }; a ? 1 : 2 }"],
    ['slots', "Card { head: { 1 }\n'a-b': row => row\nrow => { 'text'; row }\n$slots = { } }"],
    [
      'a return in a body',
      'div { p { return 1 }\nCard { head: { return 2 }\n3 }\nswitch (props.a) { case 1: return 4\ncase 2: 5 } }\nhr()',
    ],
    ["a slot's own variable", 'Card { a: { const b = 1; return b }\nc: { const b = 2; return b } }'],
    ['a variable of a quiet block', 'p { #{ const a = 1 }\na }'],
    ["props that read their element's body", 'p(title = a, id = b) { const a = props.a; let b = 1; if (a) b = 2 }'],
    ['a view that is used above', 'Row()\nview Row() { p { } }'],
  ])('%s', (_, source) => expect(problemsOf(source)).toEqual([]))
})

test.each([
  ['const div = 1\ndiv { }', ['ts/no-unused-vars: div']],
  ["const title = 1\np(title = 'a') { }", ['ts/no-unused-vars: title']],
  ['const width = 1\np(class = css { width: 0 }) { }', ['ts/no-unused-vars: width']],
  [
    'view Row(props) { p { const a = 1 } }',
    ['ts/no-unused-vars: Row', 'ts/no-unused-vars: props', 'ts/no-unused-vars: a'],
  ],
  [
    'Card(user-name, ::= text, class = css { on && top0 }) { missing }',
    ['no-undef: user-name', 'no-undef: text', 'no-undef: on', 'no-undef: missing'],
  ],
  ['div { p { const a = 1; a }; a }', ['no-undef: a']],
  ['export const a = props', ['no-undef: props']],
  [
    'p(onClick() { props.a }) { #{ props.b } }',
    ['ts/no-unused-expressions: props.a', 'ts/no-unused-expressions: props.b'],
  ],
  ['p { outer: for (const a of props.all) a }', ['no-unused-labels: outer']],
  ["p { return 1\n'late' }", ["no-unreachable: 'late'"]],
  ["\ufeffCard('名-字' = '😀') {\r\n  '列😀': (a: any) => a\r\n}", ['ts/no-explicit-any: any']],
  ['p {\n  // eslint-disable-next-line no-undef\n  missing\n}', []],
])('in %j they find %j', (source, expected) => expect(problemsOf(source)).toEqual(expected))

test.each([
  [
    'prefer-const',
    'let a = 1, b = 2\nlet c = 3\nCard(::= a, ::b) { c }',
    'let a = 1, b = 2\nconst c = 3\nCard(::= a, ::b) { c }',
  ],
  ['curly', 'p { if (a) b { } else #{ go() } }', 'p { if (a) {b { }} else {#{ go() }} }'],
  ['prefer-template', "p(title = 'a' + b) { c + 'd' }", 'p(title = `a${  b}`) { `${c  }d` }'],
  ['arrow-body-style', 'ul { a.map(b => { return li { return b } }) }', 'ul { a.map(b => li { return b }) }'],
  ['no-useless-return', 'p { if (a) return\nb }', 'p { if (a) return\nb }'],
  ['no-else-return', 'p { if (a) { return b { } } else { i { } } }', 'p { if (a) { return b { } }  i { }  }'],
  [
    '@typescript-eslint/consistent-type-imports',
    "import { A, B } from 'a'\nA(b = c as B) { }",
    "import type { B } from 'a';\nimport { A } from 'a'\nA(b = c as B) { }",
  ],
])('the fix of %s', (rule, source, expected) => expect(fixed(source, only({ [rule]: 'error' }))).toBe(expected))

test("a syntax error is the compiler's", () => {
  expect(problemsOf("p { }\ndiv(class: 'a') { }")).toEqual([expect.stringMatching(/^2:\d+ Parsing error: .*class = /)])
})

test('a .cssts file', () => {
  expect(problemsOf('const a = css { top0 }\nexport const b = css { left0 }', undefined, 'a.cssts')).toEqual([
    'ts/no-unused-vars: a',
  ])
})

test('a script of a .vue file', () => {
  const languageOptions = { parser: vueParser, parserOptions: { parser: { cssts: ovs.parser } } }
  const config = [{ files: ['*.vue'], languageOptions, rules: { 'no-undef': 'error', 'prefer-const': 'error' } }]
  const source = `<template><p v-for="n in 2" :class="look" @click="n++" /></template>
<script setup lang="cssts">
let look: object = css { top0, $$hover { width: 0 }, missing && left0 }
</script>`
  expect(problemsOf(source, config, 'A.vue')).toEqual(['prefer-const: look: object', 'no-undef: missing'])
})

const programs = [EVERY_FORM, ...TRAPS, ...validSources()]

test('in every program, the tokens and comments are the text, and each node lies on tokens inside its parent', () => {
  for (const source of programs.filter(it => !it.includes('async /'))) {
    const { ast, visitorKeys } = ovs.parser.parseForESLint(source, { filePath: 'File.ovs' })
    const pieces = [...ast.tokens, ...ast.comments].sort((a, b) => a.range[0] - b.range[0])
    const withoutSpace = text => text.replace(/\s/g, '')
    expect(withoutSpace(pieces.map(it => source.slice(...it.range)).join(''))).toBe(
      withoutSpace(source.replace(/^#!.*/, '')),
    )
    const [starts, ends] = [0, 1].map(side => new Set(ast.tokens.map(token => token.range[side])))
    const check = (node, parent) => {
      const [start, end] = node.range
      const isOnTokens = parent.shorthand || (starts.has(start) && ends.has(end))
      if (!isOnTokens || start < parent.range[0] || end > parent.range[1])
        expect.unreachable(`${node.type} is at ${JSON.stringify(source.slice(start, end))} in\n${source}`)
      for (const child of visitorKeys[node.type].flatMap(key => node[key] ?? [])) if (child) check(child, node)
    }
    for (const statement of ast.body) check(statement, ast)
  }
})

test('every rule that needs no types runs on every form', () => {
  const untyped = Object.entries(tseslint.plugin.rules).filter(([, rule]) => !rule.meta.docs.requiresTypeChecking)
  const rules = Object.fromEntries(untyped.map(([name]) => [`@typescript-eslint/${name}`, 'error']))
  const config = only({ ...js.configs.all.rules, ...rules })
  for (const source of [EVERY_FORM, ...TRAPS]) {
    const messages = messagesOf(source, config)
    expect(messages.filter(message => message.fatal)).toEqual([])
    for (const { ruleId, fix } of messages.filter(message => message.fix)) {
      const changed = source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])
      expect(() => ovs.parser.parseForESLint(changed), `${ruleId} made\n${changed}`).not.toThrow()
    }
  }
})
