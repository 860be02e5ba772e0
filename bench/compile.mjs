// Time for each file, beside the other Vue compilers. Source maps are on.
import { createRequire } from 'node:module'
import { transform } from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { figure, mapValues, race, table, times } from './measure.mjs'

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
  }
  catch {
    console.log('\nvize is left out: it installs only on Node 22 and later. There, remove bench/node_modules and run this again.')
  }
}
const vize = loadVize()

const compilers = {
  'OVS': file => transform(file.ovs, { filename: 'App.ovs' }),
  'oxc-transform (the floor)': file => oxc.transformSync('App.tsx', file.tsx, { sourcemap: true, jsx: { runtime: 'automatic', importSource: 'vue' } }),
  'vue-jsx-vapor, virtual DOM': file => jsxVapor.transform(file.tsx, { filename: 'App.tsx', sourceMap: true, interop: true }),
  'vue-jsx-vapor, Vapor': file => jsxVapor.transform(file.tsx, { filename: 'App.tsx', sourceMap: true }),
  'fervid': (file) => {
    const { code, sourceMap, errors } = fervid.compileSync(file.sfc, { id: 'app', filename: 'App.vue' })
    return { code, map: sourceMap, errors }
  },
  // Without its map of the template, which is its faster mode.
  ...vize && { vize: file => vize.compileSfc(file.sfc, { filename: 'App.vue', sourceMap: true, inlineTemplate: true, isProd: true }) },
  '@vue/compiler-sfc': (file) => {
    sfc.parseCache.clear()
    const { descriptor } = sfc.parse(file.sfc, { filename: 'App.vue', sourceMap: true })
    const { content, map } = sfc.compileScript(descriptor, { id: 'app', inlineTemplate: true, isProd: true, sourceMap: true })
    return { code: content, map }
  },
  '@vue/babel-plugin-jsx': file => babel.transformSync(file.tsx, {
    filename: 'App.tsx', sourceMaps: true, babelrc: false, configFile: false, parserOpts: { plugins: ['jsx', 'typescript'] }, plugins: [babelJsx],
  }),
}

const columns = []
for (const options of [{}, { typed: true }, { styled: true }]) {
  const files = Array.from({ length: 200 }, (_, seed) => makeComponent(seed, 6, options))
  const compileAll = (compile, name) => () => {
    for (const file of files) {
      const { code, map, errors } = compile(file)
      if (!code || !map || errors?.length) throw new Error(`${name} gave no code or no map: ${JSON.stringify(errors)}`)
    }
  }
  const total = await race(mapValues(compilers, compileAll), 9)
  columns.push(mapValues(total, time => `${figure(time / files.length)} ms, ${times(time / total.OVS)}`))
}
table('Time for each of 200 components, and against OVS', ['Compiler', 'Plain', 'With types', 'With `css { }`'],
  Object.keys(compilers).map(name => [name, ...columns.map(column => column[name])]))
