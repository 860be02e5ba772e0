// @vitest-environment happy-dom
// The templates of the seeded programs, converted. They must do what they did before.
import { beforeAll, expect, test } from 'vitest'
import { convertEach } from '../support/converted.js'
import { compilers } from '../support/mount.js'
import { library } from '../support/parity/library.js'
import { compileConverted, compileVue, vueFiles } from '../support/parity/load.js'
import { createProbes } from '../support/parity/probes.js'
import { randomState, randomSteps, randomTwins } from '../support/parity/program.js'
import { trace } from '../support/parity/trace.js'
import { createRandom } from '../support/random-program.js'

/** `OVS_SEEDS=500` searches further. */
const seeds = Array.from({ length: Number(process.env.OVS_SEEDS ?? 12) }, (_, index) => index + 1)
const probeNames = Object.keys(createProbes({}).variables)
const outside = [...probeNames, ...library.map(component => component.name)]
const programs = seeds.map(seed => {
  const random = createRandom(seed)
  const components = randomTwins(random)
  return { seed, components, scenario: { state: randomState(random), steps: randomSteps(random, 5), ordered: false } }
})

const filesOf = (folder, ...program) => vueFiles(...program).map(([name, text]) => [`${folder}/${name}.vue`, text])
let results

beforeAll(() => {
  const files = programs.flatMap(({ seed, components }) => filesOf(seed, components, outside))
  results = convertEach(Object.fromEntries([...filesOf('library', library, probeNames), ...files]))
}, 600_000)

const converted = (folder, components) =>
  components.map(({ name }) => {
    const result = results[`${folder}/${name}.vue`]
    if (result instanceof Error) throw result.cause ?? result
    return [name, result.code]
  })

const together = (loadLibrary, loadProgram) => variables => {
  const components = loadLibrary(variables)
  return { ...components, ...loadProgram({ ...variables, ...components }) }
}

test.for(programs)('program $seed', async ({ seed, components, scenario }) => {
  const sources = [converted('library', library), converted(seed, components)]
  const expected = await trace(together(compileVue(library, probeNames), compileVue(components, outside)), scenario)
  const actual = await trace(together(...sources.map(it => compileConverted(it, compilers.optimised))), scenario)
  // Vue itself fails on a few nestings of its built-ins, and is no judge from there on.
  const failure = expected.findIndex(frame => frame.errors.length > 0)
  const judged = failure < 0 ? expected.length : failure
  expect(actual.slice(0, judged), sources[1].join('\n')).toEqual(expected.slice(0, judged))
})
