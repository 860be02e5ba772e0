import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import manifest from '../../npm/vscode/package.json'
import { createGrammars } from '../../npm/vscode/src/grammar/index.ts'
import { createHighlighter } from '../support/highlight.js'

const TAGS = readFileSync('crates/ovs_syntax/src/names/tags.rs', 'utf8')
  .split('];')[0]
  .match(/(?<=")\w+(?=")/g)
const highlight = createHighlighter(createGrammars(TAGS), manifest.contributes.grammars)

const KINDS = {
  tag: 'entity.name.tag.ovs',
  component: 'support.class.component.ovs',
  prop: 'entity.other.attribute-name.ovs',
  modifier: 'storage.modifier.ovs',
  model: 'keyword.operator.model.ovs',
  flag: 'keyword.operator.flag.ovs',
  silent: 'keyword.operator.silent.ovs',
  view: 'storage.type.view.ovs',
  name: 'entity.name.function.view.ovs',
  css: 'keyword.other.css.cssts',
  atom: 'support.constant.property-value.cssts',
  key: 'support.type.property-name.cssts',
  variant: 'entity.other.attribute-name.pseudo-class.cssts',
}

const MARK = /‹([\w.-]+) (.*?)›/g

/** `‹tag div›` marks a token. All those of `KINDS` must be marked; any other scope may be, by its start. */
async function check(scope, marked) {
  const { tokens, open } = await highlight(scope, `${marked.replace(MARK, '$2')}\n`)
  const marks = [...marked.matchAll(MARK)].map(([, kind, text]) => ({ kind, text }))
  const kindOf = token => Object.keys(KINDS).find(kind => KINDS[kind] === token.scopes.at(-1))
  expect(tokens.filter(kindOf).map(token => ({ kind: kindOf(token), text: token.text }))).toEqual(
    marks.filter(({ kind }) => kind in KINDS),
  )
  for (const { kind, text } of marks.filter(({ kind }) => !(kind in KINDS)))
    expect(tokens.filter(token => token.text === text).map(token => token.scopes.at(-1))).toContainEqual(
      expect.stringContaining(kind),
    )
  expect(open).toBe(0)
}

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter(name => pattern.test(name) && !name.includes('node_modules'))
    .map(name => readFileSync(`${folder}/${name}`, 'utf8'))

describe('.ovs', () => {
  it.each([
    `‹tag div› { ‹tag p›{ ‹constant.numeric 1› } ‹component Card› { } ‹component ui.Card› { } ‹component props.as› { } ‹tag 'my-widget'› { } }`,
    `‹tag a›(‹prop href› = ‹variable url›, ‹prop class› = 'a', ‹prop for› = id, ‹prop aria-label› = 'x', ‹prop 'xlink:href'› = u, [‹variable k›] = v, ...rest) { }`,
    `‹tag input›(‹flag +›‹prop disabled›, ‹flag -›‹prop checked›, ‹prop user-name›, ‹model ::›= a, ‹model ::›‹prop value›.‹modifier trim› = b, ‹model ::›‹prop open›)`,
    `‹tag form›(‹prop onSubmit›.‹modifier prevent›(‹variable.parameter e›: ‹entity.name.type Event›) { ‹keyword.control if› (e) go() }, ‹storage.modifier async› ‹prop onReset›() { }) { }`,
    `‹component Table›(‹prop format›(x) { return x }, ‹prop v-tip:top›.‹modifier once› = f(a, b), ‹prop rows›) { }`,
    `‹tag button›(\n  ‹prop class› = a, // ‹comment why›\n  ‹prop onClick›() {\n    ‹storage.type const› b = 1\n  },\n  ‹prop title›,\n) { ‹tag b› { } }\n‹storage.type let› c`,
    `‹component myCard›(‹prop a› = 1) { ‹component myCard›(‹prop b›) { } }`,
    `const a = ‹tag p› { }, b = ok ? ‹tag i› { } : ‹component B›(‹prop x›) { }, c = [‹tag td› { }, ‹tag th›(‹prop y›) { }]\nshow(‹tag div› { })`,
    `function f() { return ‹tag p› { ‹storage.type const› n = 1 } }\nconst g = () => ‹tag li›(‹prop key› = 1) { }\nexport default ‹tag svg› { }`,
    `‹tag ul› {\n  for (const label of labels) ‹tag label› { label }\n  if (a) ‹tag br›()\n  else ‹tag hr›()\n  ok && ‹tag p› { }\n  ‹entity.name.function String›(id)\n  rows.map(row => ‹tag li› { row })\n}`,
    `‹tag div› {\n  switch (a) {\n    case 1: ‹tag p› { }; break\n    default:\n      ‹tag b›(‹prop x›) { }\n  }\n  try { ‹tag i› { } } finally { }\n}`,
    `‹component Table› {\n  ‹entity.name.label caption›: ‹tag h2› { }\n  row: ({ item }) => ‹tag td› { }\n  if (busy) footer: { ‹component Spinner› { }; 'x' }\n}`,
    `const o = {\n  render: () => ‹tag ul› {\n    for (const x of y) {\n      ‹tag li›(‹prop x›) { }\n    }\n  },\n  list: [\n    ‹component Card› { },\n  ],\n}`,
    `‹tag div› { ‹silent #{› ‹entity.name.function log›(1); ‹tag p› { } ‹silent }› }`,
    `‹view view› ‹name A›(‹variable.parameter props›) { ‹tag p› { } }\n‹keyword.control export› default ‹view view› ‹name B›<‹entity.name.type T›>({ a = 1 }: { a?: T }) {\n  ‹tag br›()\n}`,
    `type P = { a: 1 }\n‹view view› ‹name A›(props: P) { ‹tag p› { } }\ntype Q =\n  | ‹entity.name.type R›\n  | 2\n‹tag div› { }`,
    `‹tag p›(‹prop class› = ‹css css› { ‹atom displayFlex›, on && ‹atom colorRed› }) { }`,
    `‹tag p›(‹prop class› = ‹css css› { $$‹variant md› { ‹atom top0› }, on && ‹entity.name.tag.selector '& b'› { ‹key top›: 0 },
      '@keyframes' { ‹entity.other.keyframe-offset from› { ‹atom top0› } } }) { }`,
    'defineStyle(`\n  p { ‹support.type.property-name.css color›: ${‹variable.other.readwrite tint›}; }\n  a { top: 0 }\n`)\n‹tag p› { }',
    'defineStyle.scss(`‹variable.scss $gap›: 1px;`, { scoped: ‹constant.language true› })\n‹tag p› { }',
    `// div { }\n/* view A() { } */\nconst s = 'p { css { a1 } }', t = \`b { }\`, r = /i {2}/`,
  ])('%s', marked => check('source.ovs', marked))

  it('colours plain TypeScript as its own grammar does', async () => {
    const lookalikes = `
      import def, { type A } from 'a'
      class B extends ui.Base implements C, D {
        static { init() }
        data() { return 1 }
        select(item: Item, n = 1): Table { label(item) }
        get title() { return '' }
      }
      const o = { data() { return {} }, filter(x = 1) { }, async text() { }, Card() { } }
      interface I extends J { label(row: Row): Text }
      enum E { A }
      namespace a.b { }
      declare module 'm' { }
      declare global { }
      function table(rows): A | B { do { } while (view); for (const view of views) { css(view) } }
      type T<U = 1> = U extends A ? { a: B } : (c: C) => D
      const { p } = q, view = f(a == 1)
      try { } catch { } finally { }
      switch (a) { case B: { } default: { } }`
    for (const source of [lookalikes, ...filesIn('npm/plugin', /^sheet.*\.ts$/)]) {
      const innermost = async scope =>
        (await highlight(scope, source)).tokens.map(({ text, scopes }) => `${text} ${scopes.slice(1).at(-1)}`)
      expect(await innermost('source.ovs')).toEqual(await innermost('source.ts'))
    }
  })

  it('closes every rule in the examples', async () => {
    const sources = filesIn('examples', /\.ovs$/)
    expect(sources.length).toBeGreaterThan(3)
    for (const source of sources) expect((await highlight('source.ovs', source)).open).toBe(0)
  })
})

describe('.cssts', () => {
  it.each([
    `export const a = ‹css css› { ‹atom displayFlex›, ‹atom margin0›, ‹atom colorRed›$$‹variant dark›$$‹variant hover›, ‹variable card›, styles.bigCard, ...‹variable rest› }`,
    `const a = ‹css css› {\n  ‹key width›: '‹string 100%›',\n  ‹key '--gap'›: 4, // ‹comment why›\n  ‹key color›$$‹variant hover›: 'red',\n  ‹atom gap4px›\n}`,
    `f(‹css css› { ‹variable isOn› && ‹atom gap1px›, isBig ? ‹atom gap2px› : ‹atom gap3px›, a ? (‹atom top0›) : ‹css css› { ‹atom left0› }, pick(‹variable someName›) })`,
    `const css = 1, o = { css: { aB } }\nclass css { }\ndiv(a)`,
  ])('%s', marked => check('source.cssts', marked))
})

describe('.vue', () => {
  it.each([
    `<script setup lang="cssts" generic="T extends A<B>">\n‹storage.type const› a = ‹css css› { ‹atom gap4px› }\n</script>\n<template><‹entity.name.tag p›>css { gap4px }</p></template>`,
    `<script lang='cssts'>export const a = ‹css css› { ‹atom top0› }</script>\n<‹entity.name.tag style›></style>`,
    `<script lang="cssts">\nconst a = ‹css css› { ‹atom top0›,\n</script>\n<‹entity.name.tag template›></template>`,
    `<script lang="ts">\nconst a = css { top0 }\n</script>\n<!-- <script lang="cssts"> css { top0 } -->`,
  ])('%s', marked => check('text.html.vue', marked))
})
