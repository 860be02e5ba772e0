// Up to its limits the compiler works, and past them it refuses. Neither may end the process.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { transform, transformAsync } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { evaluate, withoutComments } from '../support/mount.js'
import { REFUSED, refusalScript } from '../support/oversized.js'

const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth)

test.each([
  ['elements', nest('div { 1; ', 'x', '}', 990)],
  ['short bodies', nest('div { ', 'x', '}', 990)],
  ['slots with state', nest('A { const n = ref(); ', 'n', '}', 990)],
  ['loops', nest('for (const a of b) { if (a) continue; ', 'p { }', '}', 990)],
  ['props', nest('p(a = ', 'x', ') { }', 990)],
  ['views', nest('view A() { ', 'p { }', '}', 990)],
  ['css', nest('css { x.y, ', 'top0', '}', 990)],
  ['else if', `p { ${'if (a) b { } else '.repeat(5000)} c }`],
  ['slots under else if', `A { ${'if (a) x: b { } else '.repeat(3000)} c }`],
  ['conditions', `p { ${'a ? b { } : '.repeat(10_000)} c }`],
  ['sums', `p { ${'a + '.repeat(40_000)} 'b' }`],
  ['members', `p { a${'.b'.repeat(40_000)} }`],
  ['siblings', `div { ${'p(key = a) { b }\n'.repeat(30_000)} }`],
  [
    'declarations',
    `${Array.from({ length: 30_000 }, (_, n) => `const a${n} = ref(props.p${n % 500})\n`).join('')}p { }`,
  ],
  [
    'types',
    `${Array.from({ length: 40 }, (_, n) => `type T${n} = T${n + 1} & T${n + 1}\n`).join('')}type T40 = T0\nview A(props: T0) { }`,
  ],
])("deep or long %s compile, on a worker's small stack too", async (_, source) => {
  expect((await transformAsync(source)).code).toBe(transform(source).code)
})

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('')

// At this size, work that grows with the square of the count does not end.
const many = make => numbered(150_000, make)

test.each([
  ['reads of props', () => `view A(props) { ${many(n => `props.a${n}\n`)} }`, 'a149999'],
  ['typed props', () => `view A(props: { ${many(n => `a${n}: string,`)} }) { }`, 'a149999'],
  ['models', () => `view A() { ${many(n => `const a${n} = defineModel('a${n}')\n`)} }`, 'update:a149999'],
  ['slots', () => `A { ${many(n => `s${n}: 1\n`)} }`, 's149999'],
  ['border colours', () => many(n => `use(css { borderColorHex${100_000 + n} })\n`), 'border-color_'],
  [
    'constants that double',
    () => `const a0 = css { top0 }\n${numbered(60, n => `const a${n + 1} = css { a${n}, a${n} }\n`)}`,
    'merge',
  ],
])('many %s compile', (_, source, expected) => expect(transform(source()).code.includes(expected)).toBe(true))

test.each([
  ['unknown-tag', n => `dvi${n} { }\n`],
  ['css-unknown-atom', n => `css { displayFlx${n} }\n`],
  ['css-unknown-property', n => `css { colr${n}: 1 }\n`],
])('of many errors %s, the first 50 are reported', async (code, make) => {
  const { diagnostics } = await transformAsync(many(make)).catch(error => error)
  expect(diagnostics.map(it => [it.code, it.line])).toEqual(Array.from({ length: 50 }, (_, n) => [code, n + 1]))
})

test.each([
  ['200 nested elements', nest('b { ', 'x', '}', 200), nest('<b>', '999', '</b>', 200)],
  ['10,000 siblings', `p { ${'b { x }\n'.repeat(10_000)} }`, `<p>${'<b>999</b>'.repeat(10_000)}</p>`],
  [
    '1,000 branches',
    `p { ${numbered(1000, n => `if (x === ${n}) b { 'is ${n}' } else `)} 'none' }`,
    '<p><b>is 999</b></p>',
  ],
  ['1,000 operands', `p { ${'x + '.repeat(999)} x }`, '<p>999000</p>'],
])('%s render', async (_, source, html) => {
  const { default: App } = await evaluate(transform(source).code, {}, { x: 999 })
  expect(withoutComments(await renderToString(createSSRApp(App)))).toBe(html)
})

test('a file of 10 MB compiles', () => {
  const source = numbered(
    100_000,
    n => `export view V${n}(props: { id: number }) { li(key = props.id, class = 'row') { 'item ${n}'; props.id } }\n`,
  )
  expect(source.length).toBeGreaterThan(10e6)
  expect(transform(source).code.match(/'item \d+'/g)).toHaveLength(100_000)
})

test.each(REFUSED)('%s are refused by all three calls, in little memory', async (_, source, code) => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', refusalScript(source)])
  const { codes, neighbours, megabytes } = JSON.parse(stdout)
  expect({ codes, neighbours }).toEqual({ codes: [code, code, code], neighbours: ['fulfilled', 'fulfilled'] })
  expect(megabytes).toBeLessThan(400)
})
