// How the compiler scales with cores, size and count, its memory, and its start.
import { transform } from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { amount, figure, inProcess, interleave, mapValues, median, race, table, times } from './measure.mjs'

const CORPUS = `import { makeComponent } from './bench/corpus.mjs'
  const files = Array.from({ length: 200 }, (_, seed) => ({ filename: seed + '.ovs', code: makeComponent(seed, 6).ovs }))`

const onThreads = threads => () =>
  inProcess(
    `${CORPUS}
  import { transformMany } from 'vite-plugin-ovs'
  let best = Infinity
  for (let round = 0; round < 60; round++) {
    const start = performance.now()
    await transformMany(files)
    best = Math.min(best, performance.now() - start)
  }
  console.log(best)`,
    { env: { RAYON_NUM_THREADS: threads } },
  )
// The best round, as two virtual cores are at times one real one.
const threads = mapValues(
  await interleave({ one: onThreads(1), two: onThreads(2) }, amount({ full: 9, quick: 1 })),
  runs => Math.min(...runs),
)

const compileAll = (count, size) => {
  const sources = Array.from({ length: count }, (_, seed) => makeComponent(seed, size).ovs)
  return () => sources.forEach(source => transform(source))
}
const growth = await race(
  { base: compileAll(200, 6), larger: compileAll(200, 60), more: compileAll(2000, 6) },
  amount({ full: 15, quick: 3 }),
)

const memory = inProcess(
  `${CORPUS}
  import { transform } from 'vite-plugin-ovs'
  const after = (count) => {
    for (let index = 0; index < count; index++) transform(files[index % 200].code)
    gc()
    return process.memoryUsage().rss / 2 ** 20
  }
  console.log(JSON.stringify([after(2000), after(10_000)]))`,
  { flags: ['--expose-gc'] },
)

const { ovs, sfc } = makeComponent(0, 6)
const firstRun = code => () =>
  inProcess(`const start = performance.now();\n${code};\nconsole.log(performance.now() - start)`)
const start = mapValues(
  await interleave(
    {
      ovs: firstRun(`(await import('vite-plugin-ovs')).transform(${JSON.stringify(ovs)})`),
      sfc: firstRun(`const { compileScript, parse } = await import('@vue/compiler-sfc')
    compileScript(parse(${JSON.stringify(sfc)}).descriptor, { id: 'app', inlineTemplate: true, isProd: true, sourceMap: true })`),
    },
    amount({ full: 15, quick: 3 }),
  ),
  median,
)

const compare = (first, second, unit = 'ms') => [
  `${figure(first)} and ${figure(second)} ${unit}`,
  times(first / second),
]
table(
  'Scaling',
  ['Measure', 'Figures', 'Ratio'],
  [
    ['`transformMany` of 200 files: one thread, two threads', ...compare(threads.one, threads.two)],
    ['200 files of ten times the size, 200 files', ...compare(growth.larger, growth.base)],
    ['2,000 files, 200 files', ...compare(growth.more, growth.base)],
    ['Resident memory: after 10,000 more transforms, after the first 2,000', ...compare(memory[1], memory[0], 'MB')],
    ['Import and first compilation: OVS, `@vue/compiler-sfc`', ...compare(start.ovs, start.sfc)],
  ],
)
