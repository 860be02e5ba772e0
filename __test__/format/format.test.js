// prettier-plugin-ovs. The slow tests run the same programs in every layout.
import * as prettier from 'prettier'
import * as plugin from 'prettier-plugin-ovs'
import { describe, expect, test } from 'vitest'
import { EVERY_FORM, TRAPS } from '../support/format-cases.js'
import { differencesFromPrettier, faultsOf, format, LAYOUTS, programsToFormat } from '../support/formatting.js'

const OURS = { semi: false, singleQuote: true, arrowParens: 'avoid', printWidth: 60 }
const lines = (...texts) => `${texts.join('\n')}\n`

describe('layout', () => {
  test.each([
    [
      'a child on each line',
      `ul(class="a"){li{'x'};li{ }}`,
      lines("ul(class = 'a') {", "  li { 'x' }", '  li { }', '}'),
    ],
    ['one short child', `p {\n"x"\n}`, lines("p { 'x' }")],
    [
      'a nested element stays where it is',
      'p {\nb { c } }\np { b { c } }',
      lines('p {', '  b { c }', '}', 'p { b { c } }'),
    ],
    [
      'props break like arguments',
      "input(type='checkbox',::=done,+required,async onChange.stop(event){await save(event)})",
      lines(
        'input(',
        "  type = 'checkbox',",
        '  ::= done,',
        '  +required,',
        '  async onChange.stop(event) { await save(event) },',
        ')',
      ),
    ],
    [
      'atoms fill their lines, in their order',
      "x = css{top0,displayFlex,alignItemsCenter,justifyContentCenter,gap8px,on&&left0,'--a':1,zIndex1}",
      lines(
        'x = css {',
        '  top0, displayFlex, alignItemsCenter, justifyContentCenter,',
        '  gap8px,',
        '  on && left0,',
        "  '--a': 1,",
        '  zIndex1,',
        '}',
      ),
    ],
    [
      'nested blocks',
      `x = css{top0,$$hover{left0},"@keyframes"{from{opacity0,colorRed,width100px},"50%"{opacity1,colorBlue}}}`,
      lines(
        'x = css {',
        '  top0,',
        '  $$hover { left0 },',
        "  '@keyframes' {",
        '    from { opacity0, colorRed, width100px },',
        "    '50%' { opacity1, colorBlue },",
        '  },',
        '}',
      ),
    ],
    [
      'an element hugs its callback',
      'ul { rows.map(row => li { row.a; row.b }) }',
      lines('ul {', '  rows.map(row => li {', '    row.a', '    row.b', '  })', '}'),
    ],
    [
      'a child needs no `;` before a bracket',
      'p { a; `b`; [c]; -d }',
      lines('p {', '  a', '  `b`', '  [c]', '  ;-d', '}'),
    ],
    [
      'slots and blank lines',
      'Card { head: { br() }\n\n\n"a-b": ({row}) => row }',
      lines('Card {', '  head: { br() }', '', "  'a-b': ({ row }) => row", '}'),
    ],
    [
      'comments in empty brackets',
      'p(/* a */) { /* b */ }\np { // c\n}\np(class = css { /* d */ }) { }',
      lines('p(/* a */) { /* b */ }', 'p {', '  // c', '}', 'p(class = css { /* d */ }) { }'),
    ],
    [
      'prettier-ignore',
      'p(\n// prettier-ignore\na  =  1, b  =  2) {\n// prettier-ignore\nb  {  c  }\ni  {  d  } }',
      lines(
        'p(',
        '  // prettier-ignore',
        '  a  =  1,',
        '  b = 2,',
        ') {',
        '  // prettier-ignore',
        '  b  {  c  }',
        '  i { d }',
        '}',
      ),
    ],
    [
      'the CSS in defineStyle',
      'defineStyle.scss(`p{top:-${ gap }px;b{color:#${hex};background:url(${a})}}`, {scoped:false})\np { }',
      lines(
        'defineStyle.scss(`',
        '  p {',
        '    top: -${gap}px;',
        '    b {',
        '      color: #${hex};',
        '      background: url(${a});',
        '    }',
        '  }',
        '`, { scoped: false })',
        'p { }',
      ),
    ],
  ])('%s', async (_, source, expected) => {
    expect(await format(source, OURS)).toBe(expected)
    expect(await format(expected, OURS)).toBe(expected)
  })

  test('with semicolons, an element has none, nor has a child on its line', async () => {
    expect(await format("p { b { 'a' }; 'c'; br() }")).toBe(lines('p {', '  b { "a" }', '  "c";', '  br();', '}'))
  })

  test.each(["defineStyle(`p{content:'\\\\f101'}`)", 'defineStyle(`p{`)', 'defineStyle.stylus(`p\n   top 0`)'])(
    'CSS that it cannot be sure of stays: %s',
    async style => expect(await format(`${style}\np { }`, OURS)).toBe(lines(style, 'p { }')),
  )
})

describe('files', () => {
  test('.cssts, Markdown and a script of a .vue file', async () => {
    const as = (filepath, text) => prettier.format(text, { ...OURS, filepath, plugins: [plugin] })
    expect(await as('a.cssts', 'const a=css{brandOfTheTheme,top0}')).toBe(
      lines('const a = css { brandOfTheTheme, top0 }'),
    )
    expect(await as('a.md', '```ovs\np{a}\n```\n\n```ovs\np{\n```\n')).toBe('```ovs\np { a }\n```\n\n```ovs\np{\n```\n')
    expect(await as('A.vue', '<script setup lang="cssts">\nconst a=css{top0}\n</script>')).toBe(
      lines('<script setup lang="cssts">', 'const a = css { top0 }', '</script>'),
    )
  })

  test('as they are saved', async () => {
    const expected = await format(EVERY_FORM)
    expect((await format(`\ufeff${EVERY_FORM.trimEnd()}`)).replace(/^\ufeff/, '')).toBe(expected)
    expect(await format(EVERY_FORM.replaceAll('\n', '\r\n'), { endOfLine: 'auto' })).toBe(
      expected.replaceAll('\n', '\r\n'),
    )
    expect(await format(`#!/usr/bin/env node\n${EVERY_FORM}`)).toBe(`#!/usr/bin/env node\n${expected}`)
    expect(await format('')).toBe('')
  })

  test.each([
    ['File.ovs', "p { }\ndiv(class: 'a') { }", /Write.*class = .*\(2:\d+\)/s],
    ['File.ovs', 'dvi { }', /div.*\(1:1\)/s],
    ['File.ovs', 'p\n{ go() }', /plain block.*\(2:1\)/s],
    ['a.cssts', 'export const a = p { }', /\(1:18\)/],
  ])("an error is the compiler's: %s, %j", async (filepath, source, message) => {
    await expect(format(source, { filepath })).rejects.toThrow(message)
  })

  test('the cursor stays with its text', async () => {
    const source = 'ul{li{first};li{second}}'
    const options = { filepath: 'a.ovs', plugins: [plugin], cursorOffset: source.indexOf('cond') }
    const { formatted, cursorOffset } = await prettier.formatWithCursor(source, options)
    expect(cursorOffset).toBe(formatted.indexOf('cond'))
  })
})

describe('meaning and comments stay, and a second run changes nothing', () => {
  test('where layout matters', async () => {
    expect(await faultsOf([EVERY_FORM, ...TRAPS], () => LAYOUTS)).toEqual([])
  })

  test("in a sample of the repository's programs, and of seeded ones", async () => {
    const sample = programsToFormat(20).filter((_, index) => index % 4 === 0)
    expect(await faultsOf(sample, index => [LAYOUTS[index % LAYOUTS.length]])).toEqual([])
  })
})

test('plain TypeScript comes out as Prettier prints it', async () => {
  const { compared, different } = await differencesFromPrettier(20)
  expect(different).toEqual([])
  expect(compared).toBe(20)
})
