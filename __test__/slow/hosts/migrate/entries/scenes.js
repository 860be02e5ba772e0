// Shows each component: bare, and with content. One that is a part of another stands in that.
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'

const modules = import.meta.glob('./*/**/*.vue')
const loaders = new Map(Object.entries(modules).map(([path, load]) => [path.slice('./'.length, -'.vue'.length), load]))

const items = ['a', 'b'].map(value => ({ value, label: `Item ${value}`, title: value, content: `Text ${value}` }))
const SAMPLES = {
  items,
  links: items,
  options: items,
  data: items,
  label: 'Label',
  title: 'Title',
  description: 'More',
  value: 'a',
  defaultOpen: true,
  total: 30,
  itemsPerPage: 10,
}

const samplesFor = ({ props = {} }) => Object.fromEntries(Object.entries(SAMPLES).filter(([name]) => name in props))
const load = async name => (await loaders.get(name)?.())?.default

async function scenesOf(name) {
  const component = await load(name)
  const [, folder] = /^reka-ui\/src\/(\w+)\//.exec(name) ?? []
  const root = folder && !name.endsWith('Root') && (await load(`reka-ui/src/${folder}/${folder}Root`))
  const inRoot = render => (root ? () => h(root, samplesFor(root), render) : render)
  return {
    bare: inRoot(() => h(component)),
    filled: inRoot(() =>
      h(component, { ...samplesFor(component), class: 'given', 'data-given': '1' }, () => h('b', 'Content')),
    ),
  }
}

/** Countdowns, calendars and generated ids must show the same on both sides, whenever each runs. */
function stopClockAndChance() {
  const now = Date.UTC(2026, 0, 15, 12)
  globalThis.Date = class extends Date {
    static now = () => now
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [now]))
    }
  }
  Math.random = () => 0.5
}

/** `show` gives the HTML of an app. The result has that, or else an error, for each scene. */
export async function showAll(createApp, show) {
  const results = {}
  stopClockAndChance()
  for (const name of [...loaders.keys()].sort()) {
    const scenes = await scenesOf(name).catch(error => void (results[`${name} bare`] = { error: String(error) }))
    for (const [scene, render] of Object.entries(scenes ?? {})) {
      const errors = []
      const app = createApp({ render }).use(createRouter({ history: createMemoryHistory(), routes: [] }))
      app.config.errorHandler = error => errors.push(String(error))
      const html = await show(app).catch(app.config.errorHandler)
      results[`${name} ${scene}`] = errors.length > 0 ? { error: errors[0] } : { html }
    }
  }
  return results
}
