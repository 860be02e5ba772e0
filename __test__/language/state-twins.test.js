// State in a body against the same state in a child component, on seeded programs.
// OVS_SEEDS=10000 runs more of them, and OVS_FIRST_SEED others.
import { expect, test } from 'vitest'
import { createApp, nextTick, reactive } from 'vue'
import { compilers, evaluate, withoutComments } from '../support/mount.js'
import { createRandom } from '../support/random-program.js'
import { library, randomData, randomStateProgram } from '../support/state-programs.js'

const count = Number(process.env.OVS_SEEDS ?? 45)
const firstSeed = Number(process.env.OVS_FIRST_SEED ?? 1)
const modes = Object.keys(compilers)

/** The page and the events after each step. Events are by unit and by watcher, as those take turns in no fixed order. */
async function trace(seed, load) {
  const random = createRandom(seed + 1e6)
  const globals = { s: reactive(randomData(random)), log: [], bus: new Set(), mounted: new Set() }
  const { s, log, bus, mounted } = globals
  const host = document.body.appendChild(document.createElement('div'))
  const app = createApp(await load(globals)).provide('mounted', mounted)
  app.config.errorHandler = error => log.push(['app', `caught ${error}`])
  app.config.warnHandler = warning => log.push(['app', warning])

  const clickAny = selector => () => {
    const all = host.querySelectorAll(selector)
    all[random.below(all.length || 1)]?.click()
  }
  const actions = [
    () => Object.assign(s, randomData(random)),
    () => Object.assign(s, { a: !s.a }),
    () => Object.assign(s, { b: !s.b, n: random.below(3) }),
    () => s.rows.reverse(),
    () => s.rows.forEach(row => row.price++),
    () => bus.forEach(listener => listener()),
    clickAny('b'),
    clickAny('b'),
    clickAny('u'),
  ]
  const steps = [() => app.mount(host), ...Array.from({ length: 10 }, () => random.pick(actions)), () => app.unmount()]
  const seen = []
  for (const step of steps) {
    step()
    await nextTick()
    const events = {}
    for (const [unit, event] of log.splice(0)) (events[unit] ??= []).push(event)
    for (const unit in events) if (unit.includes('&')) events[unit].sort()
    seen.push({ html: withoutComments(host.innerHTML), events, listeners: bus.size })
  }
  host.remove()
  return seen
}

test.each(Array.from({ length: count }, (_, index) => firstSeed + index))('program %i', async seed => {
  const { ovs, createTwin } = randomStateProgram(createRandom(seed))
  const code = compilers[modes[seed % modes.length]](ovs, 'App.ovs')
  const load = async globals => (await evaluate(code, { './library': () => library }, globals)).default
  const expected = await trace(seed, createTwin)
  expect(await trace(seed, load), ovs).toEqual(expected)
})
