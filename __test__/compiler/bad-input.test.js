// Whatever the input, the compiler gives valid JavaScript or a diagnostic.
import { parseAst } from 'rollup/parseAst'
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { createRandom, randomProgram } from '../support/random-program.js'

const PIECES = [
  '{',
  '}',
  '(',
  ')',
  '[',
  ']',
  '#{',
  '`',
  '${',
  "'",
  '/',
  '\n',
  ',',
  ';',
  ':',
  '=',
  '=>',
  '...',
  '::',
  '<',
  '>',
  '?',
  '!',
  '😀',
  '\\',
  '// ',
  ' view V() ',
  ' css { top0 } ',
  ' p { } ',
  ' as T ',
  ' await ',
  ' return ',
  ' export ',
  ' default: ',
  ' else ',
  ' var x ',
  ' props.a ',
  ' ref(x) ',
  ' defineProps() ',
  ' enum E { } ',
  ' function f() { } ',
  ' this ',
  ' new ',
  ' key = ',
  ' type T = 1\n',
]

test('seeded damage to valid programs', () => {
  let compiled = 0
  for (let seed = 1; seed <= Number(process.env.OVS_SEEDS ?? 200) * 20; seed++) {
    const random = createRandom(seed)
    let source = randomProgram(random)
    const tokens = [...source.matchAll(/\w+|\S/g)]
    for (const { index } of Array.from({ length: 1 + random.below(2) }, () => random.pick(tokens)))
      source =
        source.slice(0, index) +
        (random.below(4) ? random.pick(PIECES) : '') +
        source.slice(index + (random.below(3) ? 0 : random.below(9)))
    let code
    try {
      code = transform(source, { dev: seed % 2 === 0 }).code
    } catch (error) {
      expect(
        error.diagnostics.filter(it => it.code === 'internal' || !(it.line >= 1 && it.column >= 1)),
        source,
      ).toEqual([])
      for (const { message, help } of error.diagnostics)
        expect(`${message} ${help}`, source).not.toMatch(/\$\$|\b_\w|\bundefined$/)
      continue
    }
    compiled++
    expect(() => parseAst(code), `seed ${seed}`).not.toThrow()
  }
  expect(compiled).toBeGreaterThan(100)
})
