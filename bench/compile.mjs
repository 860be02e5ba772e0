// Time for each file, beside the other Vue compilers. Source maps are on.
import { createRequire } from 'node:module'
import { transform } from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { amount, figure, interleave, mapValues, median, table, times } from './measure.mjs'

const require = createRequire(import.meta.url)
const sfc = createRequire(new URL('../package.json', import.meta.url))('vue/compiler-sfc')
const babel = require('@babel/core')
const babelJsx = require('@vue/babel-plugin-jsx')
const jsxVapor = require('@vue-jsx-vapor/compiler-rs')
const oxc = require('oxc-transform')
const fervid = new (require('@fervid/napi').Compiler)({ isProduction: true, sourceMap: true })

function loadVize() {
  try {
    return require('@vizejs/native')
  } catch {
    console.log(
      '\nvize is left out: it installs only on Node 22 and later. There, remove bench/node_modules and run this again.',
    )
  }
}
const vize = loadVize()

const compilers = {
  OVS: file => transform(file.ovs, { filename: 'App.ovs' }),
  'oxc-transform (the floor)': file =>
    oxc.transformSync('App.tsx', file.tsx, { sourcemap: true, jsx: { runtime: 'automatic', importSource: 'vue' } }),
  'vue-jsx-vapor, virtual DOM': file =>
    jsxVapor.transform(file.tsx, { filename: 'App.tsx', sourceMap: true, interop: true }),
  'vue-jsx-vapor, Vapor': file => jsxVapor.transform(file.tsx, { filename: 'App.tsx', sourceMap: true }),
  fervid: file => {
    const { code, sourceMap, errors } = fervid.compileSync(file.sfc, { id: 'app', filename: 'App.vue' })
    return { code, map: sourceMap, errors }
  },
  // Without its map of the template, which is its faster mode.
  ...(vize && {
    vize: file =>
      vize.compileSfc(file.sfc, { filename: 'App.vue', sourceMap: true, inlineTemplate: true, isProd: true }),
  }),
  '@vue/compiler-sfc': file => {
    sfc.parseCache.clear()
    const { descriptor } = sfc.parse(file.sfc, { filename: 'App.vue', sourceMap: true })
    const { content, map } = sfc.compileScript(descriptor, {
      id: 'app',
      inlineTemplate: true,
      isProd: true,
      sourceMap: true,
    })
    return { code: content, map }
  },
  '@vue/babel-plugin-jsx': file =>
    babel.transformSync(file.tsx, {
      filename: 'App.tsx',
      sourceMaps: true,
      babelrc: false,
      configFile: false,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: [babelJsx],
    }),
}

const COMPONENTS = amount({ full: 200, quick: 30 })
const CORPORA = { Plain: {}, 'With types': { typed: true }, 'With `css { }`': { styled: true } }
const rows = []
for (const options of Object.values(CORPORA)) {
  const files = Array.from({ length: COMPONENTS }, (_, seed) => makeComponent(seed, 6, options))
  const compileAll = (compile, name) => () => {
    const [cpu, wall] = [process.cpuUsage(), performance.now()]
    for (const file of files) {
      const { code, map, errors } = compile(file)
      if (!code || !map || errors?.length) throw new Error(`${name} gave no code or no map: ${JSON.stringify(errors)}`)
    }
    const { user, system } = process.cpuUsage(cpu)
    return { cpu: (user + system) / 1000, wall: performance.now() - wall }
  }
  const samples = await interleave(mapValues(compilers, compileAll), amount({ full: 15, quick: 3 }))
  const ratio = (runs, clock) => times(median(runs.map((run, round) => run[clock] / samples.OVS[round][clock])))
  rows.push(
    mapValues(samples, runs => [
      `${figure(median(runs.map(run => run.cpu)) / files.length)} ms`,
      ratio(runs, 'cpu'),
      ratio(runs, 'wall'),
    ]),
  )
}
table(
  `CPU time for each of ${COMPONENTS} components, then its ratio to OVS, and that of wall time`,
  ['Compiler', ...Object.keys(CORPORA)],
  Object.keys(compilers).map(name => [
    name,
    ...rows.map(({ [name]: [time, cpu, wall] }) => (name === 'OVS' ? time : `${time}, **${cpu}** (${wall})`)),
  ]),
)
