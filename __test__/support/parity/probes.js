// What a generated program can use from outside: its state, and probes that report what Vue does to it.
import * as vue from 'vue'

export const capitalised = name => name[0].toUpperCase() + name.slice(1)
export const ELEMENT_HOOKS = ['beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']

export function createProbes(state) {
  const s = vue.reactive(state)
  const seen = { hooks: [], refs: [], waiting: [], targets: new Map(), leaving: new Set() }
  const report = (label, event) => seen.hooks.push(`${label} ${event}`)
  const later = (name, finish) => void seen.waiting.push({ name, finish })

  // How often a slot renders is up to the optimiser, so an update that changes nothing is not reported.
  const reportElement = (hook, element, label, oldLabel) => {
    if (!/update/i.test(hook) || label !== oldLabel) report(label, `${hook} sees ${element.firstChild.textContent}`)
  }

  function useProbe(label) {
    let rendered = label()
    let changed = false
    report(label(), 'setup')
    for (const hook of ['Mounted', 'Activated', 'Deactivated', 'BeforeUnmount', 'Unmounted']) {
      vue[`on${hook}`](() => report(label(), hook))
    }
    vue.onBeforeUpdate(() => {
      if (rendered === label()) return
      changed = true
      report((rendered = label()), 'BeforeUpdate')
    })
    vue.onUpdated(() => {
      if (changed) report(label(), 'Updated')
      changed = false
    })
    return vue.ref(0)
  }

  function transitionHooks(region) {
    const hook = name => (element, done) => {
      // Whether an enter is cancelled when its whole Transition goes depends on the fragments around that.
      if (name !== 'AfterEnter' || element.isConnected) report(region, `${name} ${element.localName}`)
      if (name === 'Leave') seen.leaving.add(element)
      else if (name.includes('Leave')) seen.leaving.delete(element)
      if (done) later(region, done)
    }
    const notices = ['AfterEnter', 'AfterLeave', 'LeaveCancelled'].map(name => [
      `on${name}`,
      element => hook(name)(element),
    ])
    return { css: false, onEnter: hook('Enter'), onLeave: hook('Leave'), ...Object.fromEntries(notices) }
  }

  /** A template's listeners are made once, so these are too. */
  const once = create => {
    const made = new Map()
    return name => made.get(name) ?? made.set(name, create(name)).get(name)
  }

  const variables = {
    s,
    later,
    useProbe,
    vProbe: Object.fromEntries(
      ELEMENT_HOOKS.map(hook => [
        hook,
        (element, { value, oldValue }) => reportElement(hook, element, value, oldValue),
      ]),
    ),
    hooks: Object.fromEntries(
      ELEMENT_HOOKS.map(hook => [
        hook,
        (vnode, old) => reportElement(hook, vnode.el, vnode.props.title, old?.props.title),
      ]),
    ),
    transitionHooks: once(transitionHooks),
    suspenseHooks: once(region =>
      Object.fromEntries(['Pending', 'Fallback', 'Resolve'].map(name => [`on${name}`, () => report(region, name)])),
    ),
    watchRef: (name, ref) => void seen.refs.push({ name, ref }),
    target(name) {
      if (!seen.targets.has(name)) seen.targets.set(name, document.body.appendChild(document.createElement('aside')))
      return seen.targets.get(name)
    },
    /** Dynamic tags. The strings that are no elements name registered components. */
    sharedTags: {
      components: {},
      get leaf() {
        return [this.components.Leaf, 'other-leaf', this.components.OtherLeaf][s.n]
      },
      get page() {
        return s.word === '' ? undefined : this.components[s.a ? 'Leaf' : 'OtherLeaf']
      },
      get wrapper() {
        return ['article', 'Frame', s.a ? 'header' : undefined][s.n]
      },
    },
  }
  return { variables, seen }
}
