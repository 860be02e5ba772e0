// The optimiser's hints must change nothing but the work that Vue does.
import { expect, test } from 'vitest'
import { compile, createSSRApp, nextTick, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { describeDom } from '../support/describe-dom.js'
import { compilers, evaluate, mountWith } from '../support/mount.js'
import { lib, listenerCalls } from '../support/random-library.js'
import { createRandom, randomProgram, randomState } from '../support/random-program.js'

/** Each program takes a fifth of a second. `npm run test:slow` takes 200, and `OVS_SEEDS=5000` searches further. */
const SEEDS = Number(process.env.OVS_SEEDS ?? 40)

const count = (log, entry) => log.filter(it => it === entry).length

test.for(Array.from({ length: SEEDS }, (_, seed) => seed + 1))(
  'program %i shows what its plain output shows',
  async seed => {
    const random = createRandom(seed)
    const source = randomProgram(random)
    const start = randomState(random)
    const open = mode => mountWith(compilers[mode], source, structuredClone(start), { files: { lib } })
    const pages = [await open('optimised'), await open('plain')]
    const [optimised, plain] = pages
    for (let step = 0; step < 12; step++) {
      expect(describeDom(optimised.host), `step ${step} of\n${source}`).toBe(describeDom(plain.host))
      // Swap leaves it open whether the state inside it survives, so that state stays untouched.
      const targets = pages.map(page =>
        [...page.host.querySelectorAll('*')].filter(element => !element.closest('aside u')),
      )
      const index = random.below(targets[0].length)
      // They do not bubble, as Vue would then compare their time with that of each listener.
      for (const elements of targets)
        for (const type of ['click', 'focus']) elements[index].dispatchEvent(new Event(type))
      const changes = Object.entries(randomState(random)).filter(() => !random.below(2))
      await Promise.all(pages.map(page => page.set(structuredClone(Object.fromEntries(changes)))))
      expect(listenerCalls(optimised.log), source).toEqual(listenerCalls(plain.log))
      expect(count(optimised.log, '+') - count(optimised.log, '-'), source).toBe(
        optimised.host.querySelectorAll('u').length,
      )
    }
    optimised.unmount()
    expect([optimised.host.innerHTML, count(optimised.log, '-')], source).toEqual(['', count(optimised.log, '+')])
  },
)

test.for(Array.from({ length: SEEDS / 4 }, (_, seed) => seed + 10_001))(
  'program %i hydrates, and then updates like its plain output',
  async seed => {
    const random = createRandom(seed)
    const source = randomProgram(random)
    const start = randomState(random)
    const plain = await mountWith(compilers.plain, source, structuredClone(start), { files: { lib } })
    const s = reactive(start)
    const { default: App } = await evaluate(
      compilers.optimised(source, 'App.ovs'),
      { './lib': () => lib },
      { s, log: [] },
    )
    const host = Object.assign(document.createElement('div'), { innerHTML: await renderToString(createSSRApp(App)) })
    const [served, problems] = [[...host.querySelectorAll('*')], []]
    const app = createSSRApp(App)
    app.config.warnHandler = app.config.errorHandler = problem => problems.push(String(problem))
    app.mount(host)
    expect(
      [...host.querySelectorAll('*')].every((element, index) => element === served[index]),
      source,
    ).toBe(true)
    for (let step = 0; step < 5; step++) {
      const changes = randomState(random)
      Object.assign(s, structuredClone(changes))
      await Promise.all([plain.set(changes), nextTick()])
      expect([host.textContent, host.querySelectorAll('*').length, problems], source).toEqual([
        plain.text,
        plain.host.querySelectorAll('*').length,
        [],
      ])
    }
    app.unmount()
  },
)

test("a parent's render leaves alone the children whose props and slots stay", async () => {
  const renders = []
  const Probe = {
    props: ['id', 'n'],
    setup:
      (props, { slots }) =>
      () => (renders.push(props.id), slots.default?.()),
  }
  const page = await mountWith(
    compilers.optimised,
    `import { Probe } from './lib'
    div(title = s.n) {
      const local = s.n
      Probe(id = 'handler', onClick() { s.n++ }, style = { top: 0 }) { }
      Probe(id = 'slot') { b { s.other } }
      Probe(id = 'prop', n = s.n) { }
      Probe(id = 'captured') { local }
    }`,
    { n: 0, other: 0 },
    { files: { lib: { Probe } } },
  )
  renders.length = 0
  await page.set({ n: 1 })
  expect([page.text, renders]).toEqual(['01', ['prop', 'captured']])
})

test("a helper that a template calls stays out of the template's block", async () => {
  const { module } = await mountWith(
    compilers.optimised,
    `
    view Item(props) { b { props.n } }
    export const items = n => Array.from({ length: n }, (_, i) => Item(n = i) { })`,
    {},
    { mount: false },
  )
  const Parent = {
    props: ['n'],
    render: compile('<p :title="items(n).length">{{ n }}<i :id="n" /></p>'),
    setup: () => ({ items: module.items }),
  }
  const page = await mountWith(
    compilers.optimised,
    `import { Parent } from './lib'\nParent(n = s.n) { }`,
    { n: 1 },
    { files: { lib: { Parent } } },
  )
  await page.set({ n: 3 })
  expect(page.html).toBe('<p title="3">3<i id="3"></i></p>')
})
