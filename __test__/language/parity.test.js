// Seeded programs, each written as OVS and as templates. Vue's own compiler is the judge of what they do.
import { afterAll, expect, test } from 'vitest'
import { compilers } from '../support/mount.js'
import { library } from '../support/parity/library.js'
import { compileOvs, compileVue } from '../support/parity/load.js'
import { createProbes } from '../support/parity/probes.js'
import { randomState, randomSteps, randomTwins } from '../support/parity/program.js'
import { trace } from '../support/parity/trace.js'
import { createRandom } from '../support/random-program.js'

/** `OVS_SEEDS=10000` searches further, and `OVS_FIRST_SEED=123 OVS_SEEDS=1` runs one program again. */
const SEEDS = Number(process.env.OVS_SEEDS ?? 150)
const FIRST_SEED = Number(process.env.OVS_FIRST_SEED ?? 1)
const STEPS = 5

const probeNames = Object.keys(createProbes({}).variables)
const outside = [...probeNames, ...library.map(component => component.name)]
const libraries = { vue: compileVue(library, probeNames), ovs: compileOvs(library, probeNames, compilers.optimised) }

const withLibrary = (loadLibrary, loadProgram) => variables => {
  const components = loadLibrary(variables)
  return { ...components, ...loadProgram({ ...variables, ...components }) }
}

const counts = { compared: 0, skipped: 0 }

test.for(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))('program %i', async seed => {
  const random = createRandom(seed)
  const program = randomTwins(random)
  const mode = random.pick(['optimised', 'optimised', 'optimised', ...Object.keys(compilers)])
  const libraryLanguage = random.pick(['ovs', 'vue'])
  // Output without hints has Vue diff every list of siblings, which it does from both ends.
  const scenario = { state: randomState(random), steps: randomSteps(random, STEPS), ordered: mode === 'optimised' }

  const expected = await trace(withLibrary(libraries.vue, compileVue(program, outside)), scenario)
  const loadOvs = compileOvs(program, outside, compilers[mode])
  const actual = await trace(withLibrary(libraries[libraryLanguage], loadOvs), scenario)

  const listing = program.map(({ ovs, vue }) => `${ovs}\n\n${vue.script}${vue.template}`).join('\n\n')
  for (const [index, frame] of expected.entries()) {
    // Vue itself fails on a few nestings of its built-ins, and is no judge from there on.
    if (frame.errors.length > 0) {
      counts.skipped += expected.length - index
      break
    }
    expect(actual[index], `${mode} output, with the library in ${libraryLanguage}:\n${listing}\n`).toEqual(frame)
    counts.compared++
  }
})

afterAll(() => {
  if (process.env.OVS_SEEDS) console.log(counts)
  if (SEEDS >= 100)
    expect(counts.skipped, 'steps in which the template itself fails').toBeLessThan(counts.compared / 20)
})
