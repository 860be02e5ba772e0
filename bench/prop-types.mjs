// The typed components of reka-ui and Element Plus, whose props types are spread over many files.
import { join } from 'node:path'
import { writeFileSync } from 'node:fs'
import { typedComponents } from '../__test__/support/typed-libraries.js'
import { amount, figure, inProcess, interleave, mapValues, median, scratch, table, times } from './measure.mjs'

const root = scratch('prop-types', { 'package.json': '{}' })
const components = typedComponents(root).filter((_, index) => index % amount({ full: 1, quick: 5 }) === 0)
const list = join(root, 'components.json')
writeFileSync(list, JSON.stringify(components))

// Vue's time leaves out `parse`, and loading both its compiler and TypeScript. Ours is all of `transform`.
const CONTESTANTS = {
  '`transform`': `
    import { transform } from 'vite-plugin-ovs'
    const prepare = ({ ovs, filename }) => ({ ovs, filename: filename.replace(/vue$/, 'ovs') })
    const compile = ({ ovs, filename }) => transform(ovs, { filename, sourceMap: false })`,
  '`compileScript`': `
    import { compileScript, parse } from 'vue/compiler-sfc'
    import { createRequire } from 'node:module'
    createRequire(process.cwd() + '/')('typescript')
    const prepare = ({ sfc, filename }) => parse(sfc, { filename, sourceMap: false }).descriptor
    const compile = descriptor => compileScript(descriptor, { id: 'id', isProd: true, sourceMap: false })`,
}

/** The first pass of a new process finds and parses every file. The later ones have them cached. */
const passesOf = contestant => () =>
  inProcess(`
    import { readFileSync } from 'node:fs'
    ${contestant}
    const inputs = JSON.parse(readFileSync(${JSON.stringify(list)}, 'utf8')).map(prepare)
    const pass = () => {
      const start = performance.now()
      inputs.forEach(input => compile(input))
      return performance.now() - start
    }
    console.log(JSON.stringify(Array.from({ length: ${amount({ full: 8, quick: 4 })} }, pass)))`)

const samples = await interleave(mapValues(CONTESTANTS, passesOf), amount({ full: 5, quick: 1 }))
const results = mapValues(samples, runs => ({
  cold: median(runs.map(([first]) => first)),
  warm: median(runs.flatMap(passes => passes.slice(-3))),
}))
const ours = results['`transform`']
table(
  `Resolving the props of ${components.length} components`,
  ['Compiler', 'Cold', 'Against ours', 'Warm', 'Against ours'],
  Object.entries(results).map(([name, { cold, warm }]) => [
    name,
    `${figure(cold)} ms`,
    times(cold / ours.cold),
    `${figure(warm)} ms`,
    times(warm / ours.warm),
  ]),
)
