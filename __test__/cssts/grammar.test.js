import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import webref from '@webref/css/css.json' with { type: 'json' }
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.js'

const run = (command, ...args) =>
  execFileSync(command, args, {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })

let browser
/** Every atom of a property that Chromium knows, with Chromium's verdict. */
let atoms

beforeAll(async () => {
  // `cargo test` has built the example with this profile.
  const rows = JSON.parse(run('cargo', 'run', '--quiet', '--profile=test', '--example=atoms'))
  browser = await launch()
  const page = await browser.newPage()
  await page.setContent('<!doctype html>')
  atoms = await page.evaluate(
    all =>
      all.flatMap(([name, , keyword, declaration]) => {
        const [property, value] = declaration.split(': ')
        const known = CSS.supports(property, 'inherit')
        return known
          ? [{ name, property, value, keyword: keyword !== null, accepted: CSS.supports(property, value) }]
          : []
      }),
    rows,
  )
}, 600_000)

afterAll(() => browser?.close())

test('the generated tables are current', () => {
  expect(() => run(process.execPath, 'scripts/generate-css-data.mjs', '--check')).not.toThrow()
})

test.for([
  ['keyword', true],
  ['numeric', false],
])('Chromium accepts nearly all %s atoms', async ([, keyword], { annotate }) => {
  const asked = atoms.filter(atom => atom.keyword === keyword)
  const accepted = asked.filter(atom => atom.accepted).length
  await annotate(`${accepted} of ${asked.length}, on ${new Set(asked.map(atom => atom.property)).size} properties`)
  expect(asked.length).toBeGreaterThan(1000)
  expect(accepted / asked.length).toBeGreaterThan(0.95)
})

test('each keyword that Chromium refuses is spelt as a specification spells it', () => {
  const grammars = [...webref.properties, ...webref.types].map(entry => entry.syntax ?? '')
  const spelt = new Set(
    grammars
      .join(' ')
      .toLowerCase()
      .match(/[\w-]+/g),
  )
  expect(atoms.filter(atom => atom.keyword && !atom.accepted && !spelt.has(atom.value))).toEqual([])
})

test.for([
  ['colorInterpolationSRGB', 'srgb'],
  ['colorInterpolationFiltersLinearRGB', 'linearrgb'],
  ['transformStylePreserve3d', 'preserve-3d'],
  ['cursorNResize', 'n-resize'],
  ['textRenderingOptimizeLegibility', 'optimizelegibility'],
  ['fontVariantEastAsianJis78', 'jis78'],
  ['strokeCurrentColor', 'currentcolor'],
])('%s is %s', ([name, value]) => {
  expect(atoms.find(atom => atom.name === name)).toMatchObject({ value, accepted: true })
})
