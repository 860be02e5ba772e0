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

const COMPONENTS = amount({ full: 100, quick: 30 })
/** The compilers in JavaScript get faster for several rounds. */
const WARM_UP = amount({ full: 4, quick: 0 })
const CORPORA = { Plain: {}, 'With types': { typed: true }, 'With `css { }`': { styled: true } }
const columns = []
for (const options of Object.values(CORPORA)) {
  const files = Array.from({ length: COMPONENTS }, (_, seed) => makeComponent(seed, 6, options))
  // Wall time, as CPU time would count V8's helper threads against the compilers in JavaScript.
  const compileAll = (compile, name) => () => {
    const start = performance.now()
    for (const file of files) {
      const { code, map, errors } = compile(file)
      if (!code || !map || errors?.length) throw new Error(`${name} gave no code or no map: ${JSON.stringify(errors)}`)
    }
    return (performance.now() - start) / files.length
  }
  const rounds = await interleave(mapValues(compilers, compileAll), WARM_UP + amount({ full: 11, quick: 3 }))
  const samples = mapValues(rounds, all => all.slice(WARM_UP))
  const describe = (own, name) => {
    if (name === 'OVS') return `${figure(median(own))} ms`
    const ratios = own.map((time, round) => time / samples.OVS[round])
    return `**${times(median(ratios))}** (${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))})`
  }
  columns.push(mapValues(samples, describe))
}
table(
  `The time of OVS for each of ${COMPONENTS} components, and each peer's ratio to it, with the range of the rounds`,
  ['Compiler', ...Object.keys(CORPORA)],
  Object.keys(compilers).map(name => [name, ...columns.map(column => column[name])]),
)
