// `vite build` of 1,000 components, each build in a process of its own.
import { transform } from '../dist/plugin/index.js'
import { makeComponent } from './corpus.mjs'
import { amount, figure, inProcess, interleave, mapValues, median, scratch, table, times } from './measure.mjs'

const components = Array.from({ length: amount({ full: 1000, quick: 200 }) }, (_, seed) => makeComponent(seed, 6))
const runtime = new URL('../dist/runtime/index.js', import.meta.url).pathname

function builder(extension, source, plugin) {
  const root = scratch(`build-${extension}`, {
    'index.html': '<div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': `import { createApp, h } from 'vue'\n${components.map((_, index) => `import C${index} from './C${index}.${extension}'`).join('\n')}
      createApp(() => [${components.map((_, index) => `h(C${index})`)}]).mount('#app')`,
    'Child.js': `export default { props: ['title', 'count'], setup: (_, { slots }) => slots.default }`,
    ...Object.fromEntries(components.map((component, index) => [`C${index}.${extension}`, source(component)])),
  })
  return () => {
    const start = performance.now()
    const peak = inProcess(`import { build } from 'vite'
      ${plugin ? `import plugin from '${plugin}'` : 'const plugin = () => []'}
      await build({ root: ${JSON.stringify(root)}, configFile: false, logLevel: 'error', plugins: [plugin()], build: { sourcemap: true } })
      console.log(process.resourceUsage().maxRSS / 1024)`)
    return { time: (performance.now() - start) / 1000, peak }
  }
}

const samples = await interleave(
  {
    OVS: builder('ovs', it => it.ovs, 'vite-plugin-ovs'),
    '`@vitejs/plugin-vue`': builder('vue', it => it.sfc, '@vitejs/plugin-vue'),
    'Precompiled JavaScript (the floor)': builder('js', it =>
      transform(it.ovs).code.replace('vite-plugin-ovs/runtime', runtime),
    ),
  },
  amount({ full: 9, quick: 3 }),
)
const results = mapValues(samples, runs => ({
  time: median(runs.map(run => run.time)),
  peak: median(runs.map(run => run.peak)),
}))
table(
  `\`vite build\` of ${components.length.toLocaleString('en')} components`,
  ['Sources', 'Time', 'Against OVS', 'Peak memory'],
  Object.entries(results).map(([name, { time, peak }]) => [
    name,
    `${figure(time)} s`,
    times(time / results.OVS.time),
    `${figure(peak)} MB`,
  ]),
)
