// The formatter on every program, in every layout. `__test__/format` has a sample of each.
import { expect, test } from 'vitest'
import { EVERY_FORM, withOneComment } from '../support/format-cases.js'
import { compiles, differencesFromPrettier, faultsOf, LAYOUTS, programsToFormat } from '../support/formatting.js'

const MINUTES = 60_000

test("the repository's programs and seeded ones keep their meaning", { timeout: 5 * MINUTES }, async () => {
  const programs = programsToFormat(Number(process.env.OVS_SEEDS ?? 30))
  expect(await faultsOf(programs, () => LAYOUTS)).toEqual([])
})

// Prettier itself needs a second run for a line comment in some places, such as before a type.
test.each([
  [' /* c1c */ ', true],
  [' // c1c\n', false],
  ['\n// c1c\n', false],
])('the comment %j is kept after any token', async (comment, isStable) => {
  const programs = withOneComment(EVERY_FORM, comment).filter(compiles)
  expect(programs.length).toBeGreaterThan(200)
  expect(await faultsOf(programs, index => [LAYOUTS[index % LAYOUTS.length]], isStable)).toEqual([])
})

test('plain TypeScript comes out as Prettier prints it', { timeout: 5 * MINUTES }, async () => {
  const wanted = Number(process.env.OVS_FILES ?? 150)
  expect(await differencesFromPrettier(wanted)).toEqual({ compared: wanted, different: [] })
})
