// Whatever the input, the compiler gives valid JavaScript or a diagnostic.
import { parseAst } from 'rollup/parseAst'
import { transform, transformAsync } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { createRandom, randomProgram } from './support/random-program.js'

const PIECES = [
  '{', '}', '(', ')', '[', ']', '#{', '`', '${', '\'', '/', '\n', ',', ';', ':', '=', '=>', '...', '::', '<', '>', '?', '!', '😀', '\\', '// ',
  ' view V() ', ' css { top0 } ', ' p { } ', ' as T ', ' await ', ' return ', ' export ', ' default: ', ' else ', ' var x ', ' props.a ', ' ref(x) ',
  ' defineProps() ', ' enum E { } ', ' function f() { } ', ' this ', ' new ', ' key = ', ' type T = 1\n',
]

test('seeded damage to valid programs', () => {
  let compiled = 0
  for (let seed = 1; seed <= Number(process.env.OVS_SEEDS ?? 200) * 20; seed++) {
    const random = createRandom(seed)
    let source = randomProgram(random)
    const tokens = [...source.matchAll(/\w+|\S/g)]
    for (const { index } of Array.from({ length: 1 + random.below(2) }, () => random.pick(tokens)))
      source = source.slice(0, index) + (random.below(4) ? random.pick(PIECES) : '') + source.slice(index + (random.below(3) ? 0 : random.below(9)))
    let code
    try {
      code = transform(source, { dev: seed % 2 === 0 }).code
    }
    catch (error) {
      expect(error.diagnostics.filter(it => it.code === 'internal' || !(it.line >= 1 && it.column >= 1)), source).toEqual([])
      continue
    }
    compiled++
    expect(() => parseAst(code), `seed ${seed}`).not.toThrow()
  }
  expect(compiled).toBeGreaterThan(100)
})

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
  ['declarations', `${Array.from({ length: 30_000 }, (_, n) => `const a${n} = ref(props.p${n % 500})\n`).join('')}p { }`],
  ['types', `${Array.from({ length: 40 }, (_, n) => `type T${n} = T${n + 1} & T${n + 1}\n`).join('')}type T40 = T0\nview A(props: T0) { }`],
])('deep or long %s compile, on a worker\'s small stack too', async (_, source) => {
  expect((await transformAsync(source)).code).toBe(transform(source).code)
})
