// Mounts a generated program, takes it through its steps, and writes down what can be seen after each.
import { createApp } from 'vue'
import { createProbes } from './probes.js'

const settled = () => new Promise(setImmediate)
const byName = (first, second) => first.name.localeCompare(second.name)

/** Numbers each element when it is first seen, so that one that was moved differs from one that was remade. */
function createDescriber(leaving) {
  const numbers = new Map()
  function describe(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data
    if (node.nodeType !== Node.ELEMENT_NODE) return ''
    if (!numbers.has(node)) numbers.set(node, numbers.size)
    // The order of attributes, and whether an emptied one remains, depend on how they were patched.
    const attributes = node
      .getAttributeNames()
      .map(name => [name, node.getAttribute(name)])
      .filter(([, value]) => value)
      .map(([name, value]) => ` ${name}="${name === 'style' ? value.split(/; ?/).sort().join(' ') : value}"`)
    if (node.localName === 'input' || node.localName === 'select') attributes.push(` .=${node.checked || node.value}`)
    const start = `<${node.localName}#${numbers.get(node)}${attributes.sort().join('')}>`
    // Vue has let go of an element that is leaving, so its place among new siblings depends on the diff.
    const staying = [...node.childNodes].filter(inner => !leaving.has(inner))
    return `${start}${staying.map(describe).join('')}</>`
  }
  return { describe, numberOf: value => numbers.get(value?.$el ?? value) ?? (value ? 'hidden' : 'none') }
}

function use(control, typed) {
  const fire = type => control.dispatchEvent(new Event(type))
  if (control.matches('.leaf')) return fire('click')
  control.focus()
  if (control.localName === 'select') control.selectedIndex = typed.length % 2
  else if (control.type === 'text') control.value = typed
  else control.checked = control.type === 'radio' || !control.checked
  fire('input')
  fire('change')
}

/** The reports by their first `words`: one for the region, or two for the single probe. */
function grouped(reports, words) {
  const groups = {}
  for (const report of reports) (groups[report.split(' ', words).join(' ')] ??= []).push(report)
  for (const name in groups) if (name.startsWith('unordered')) groups[name].sort()
  return groups
}

/**
 * `load` takes the variables of `createProbes`, and gives the components by name. With `ordered`,
 * hooks keep their order within each region; without it, only within each probe.
 */
export async function trace(load, { state, steps, ordered }) {
  const { variables, seen } = createProbes(structuredClone(state))
  const components = (variables.sharedTags.components = load(variables))
  const { describe, numberOf } = createDescriber(seen.leaving)
  const host = document.body.appendChild(document.createElement('div'))
  const app = createApp(components.App)
    .component('OtherLeaf', components.OtherLeaf)
    .component('Frame', components.Frame)
  const [errors, warnings, frames] = [[], [], []]
  app.config.errorHandler = error => errors.push(String(error))
  app.config.warnHandler = message => warnings.push(message.split('\n')[0])

  async function record(step, action) {
    try {
      action()
    } catch (error) {
      errors.push(String(error))
    }
    await settled()
    const page = describe(host)
    const targets = [...seen.targets].sort().map(([name, target]) => [name, describe(target)])
    frames.push({
      step,
      errors: errors.splice(0),
      warnings: [...new Set(warnings.splice(0))].sort(),
      page,
      teleported: Object.fromEntries(targets),
      leaving: [...seen.leaving].map(numberOf).sort(),
      // Vue does not promise the order of an array of refs.
      refs: seen.refs
        .map(
          ({ name, ref: { value } }) =>
            `${name} ${Array.isArray(value) ? `[${value.map(numberOf).sort()}]` : numberOf(value)}`,
        )
        .sort(),
      hooks: grouped(seen.hooks.splice(0), ordered ? 1 : 2),
    })
  }

  await record('mount', () => app.mount(host))
  for (const [index, { control, typed, changes, finishes }] of steps.entries()) {
    const isLeaving = control => [...seen.leaving].some(element => element.contains(control))
    const controls = [...host.querySelectorAll('.leaf, input, select')].filter(control => !isLeaving(control))
    if (controls.length > 0) await record(`${index}: use`, () => use(controls[control % controls.length], typed))
    await record(`${index}: change`, () => Object.assign(variables.s, structuredClone(changes)))
    if (!finishes || seen.waiting.length === 0) continue
    await record(`${index}: finish`, () => {
      for (const { finish } of seen.waiting.splice(0).sort(byName)) finish()
    })
  }
  await record('unmount', () => app.unmount())
  document.body.replaceChildren()
  return frames
}
