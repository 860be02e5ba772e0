// State in the body of a component: what the component sees of its slot, and what the state sees of the component.
import { expect, test } from 'vitest'
import { cloneVNode, computed, Fragment, h, inject, onMounted, provide, ref } from 'vue'
import { inEachMode } from '../support/mount.js'

const VUE = `import { computed, inject, onActivated, onBeforeUnmount, onDeactivated, onMounted, onUnmounted, ref, watch } from 'vue'
import { AsChild, Cached, Eager, Forward, Keyed, Late, Tabs, Toggle, useFound } from './library'
view Pane(props) { props.tab }\n`

const flat = vnodes => vnodes.flatMap(vnode => (vnode.type === Fragment ? flat(vnode.children) : vnode))
const labels = vnodes => flat(vnodes).map(({ type, props }) => `[${type.name ?? type} ${props.tab}]`)
const Provider = { setup: () => void provide('k', 'provider'), template: '<slot />' }
const library = {
  Tabs: {
    setup(_, { slots }) {
      provide('k', 'tabs')
      return () => h('nav', labels(slots.default()).join(''))
    },
  },
  Cached: {
    setup(_, { slots }) {
      const vnodes = computed(() => slots.default())
      return () => h('nav', vnodes.value)
    },
  },
  AsChild: (_, { slots }) => cloneVNode(slots.default()[0], { title: slots.default()[0].type }),
  Eager: (_, { slots }) => {
    const vnodes = slots.default()
    return h(Provider, () => vnodes)
  },
  Forward: { components: { Provider }, template: '<Provider><slot /></Provider>' },
  Toggle: { props: ['on'], template: '<section v-if="on"><slot /></section>' },
  Keyed: { props: ['rows'], template: '<p v-for="row in rows" :key="row"><slot :row /></p>' },
  Late: {
    setup(_, { expose }) {
      const isReady = ref(false)
      onMounted(() => (isReady.value = true))
      expose({ isReady })
      return () => h('hr')
    },
  },
  useFound: () => inject('k', 'none'),
}

const PANE_WITH_STATE = `const tab = computed(() => s.tab); Pane(tab) { }`

inEachMode(mountFile => {
  const mount = (source, state) => mountFile(VUE + source, state, { files: { library } })

  test.each([
    ['a computed', PANE_WITH_STATE, '[Pane $]'],
    ['a composable', `const found = useFound(); Pane(tab = found + s.tab) { }`, '[Pane tabs$]'],
    ['inject', `const found = inject('k'); Pane(tab = found + s.tab) { }`, '[Pane tabs$]'],
    [
      'a loop',
      `for (const n of [1, 2]) { const own = ref(n); Pane(key = n, tab = own.value + s.tab) }`,
      '[Pane 1$][Pane 2$]',
    ],
    ['a slot with parameters', `() => { ${PANE_WITH_STATE} }`, '[Pane $]'],
    ['a native child', `div(tab = s.tab) { const n = ref(0); n }`, '[div $]'],
    ['a child with named slots', `Pane(tab = s.tab) { const found = useFound(); head: { found } }`, '[Pane $]'],
  ])('a parent reads the children beside %s', async (_, body, expected) => {
    const page = await mount(`Tabs { ${body} }`, { tab: 'a' })
    expect(page.text).toBe(expected.replaceAll('$', 'a'))
    await page.set({ tab: 'b' })
    expect(page.text).toBe(expected.replaceAll('$', 'b'))
  })

  test('a parent merges its props into the only child', async () => {
    const page = await mount(`AsChild { const label = computed(() => s.n); button { label } }`, { n: 1 })
    expect(page.html).toBe('<button title="button">1</button>')
  })

  test('KeepAlive keeps each page, and TransitionGroup sees each item', async () => {
    const page = await mount(
      `view A() { const n = ref(0); button(onClick() { n.value++ }) { n } }
      KeepAlive { const first = computed(() => s.first); if (first.value) A() else Pane(tab = 'B') }
      TransitionGroup(-css, onEnter(el) { log.push(el.textContent) }) {
        for (const row of s.rows) { const own = ref(row); i(key = row) { own } }
      }`,
      { first: true, rows: ['x'] },
    )
    await page.click('button')
    await page.set({ first: false, rows: ['x', 'y'] })
    expect([page.text, page.log]).toEqual(['Bxy', ['y']])
    await page.set({ first: true })
    expect(page.text).toBe('1xy')
  })

  test('the state of a child at the top of a slot follows its key', async () => {
    const page = await mount(
      `Forward {
        for (const row of s.rows) b(key = row, onClick() { n.value++ }) { const n = ref(0); row; n }
        i(key = s.key) { const first = ref(s.key); first }
      }`,
      { rows: ['x', 'y'], key: 1 },
    )
    await page.click('b')
    await page.set({ rows: ['y', 'x'], key: 2 })
    expect(page.text).toBe('y0x12')
  })

  test.each([
    ['a template', 'Forward { STATE }'],
    ['a view', `view Inner(props) { Forward { props.children } }\nInner { STATE }`],
    ['a component that calls it early, for an element', 'Eager { b { STATE } }'],
  ])('inject sees a provider to which the slot is passed on by %s', async (_, code) => {
    const page = await mount(code.replace('STATE', `const found = inject('k'); found; '+'; useFound().length`))
    expect(page.text).toBe('provider+8')
  })

  test.each([true, false])('it lives for as long as the component shows the slot, at first: %s', async on => {
    const page = await mount(
      `Toggle(on = s.on) {
        const first = ref(s.n), late = ref(), el = ref()
        onMounted(() => log.push('mounted', late.value.isReady, el.value.isConnected))
        onBeforeUnmount(() => log.push('leaving', el.value.isConnected)); onUnmounted(() => log.push('gone'))
        watch(() => s.n, n => log.push(n))
        b(ref = el) { first }; Late(ref = late)
      }`,
      { on, n: 1 },
    )
    if (!on) await page.set({ on: true })
    expect(page.log.splice(0)).toEqual(['mounted', true, true])
    await page.set({ n: 2 })
    await page.set({ on: false })
    await page.set({ n: 3 })
    expect(page.log.splice(0)).toEqual([2, 'leaving', true, 'gone'])
    await page.set({ on: true })
    expect(page.text).toBe('3')
    page.unmount()
    expect(page.log).toEqual(['mounted', true, true, 'leaving', true, 'gone'])
  })

  test('a slot that a computed calls keeps its state', async () => {
    const page = await mount(`Cached { const n = ref(0); b(onClick() { n.value++ }) { n; s.n } }`, { n: 1 })
    await page.click('b')
    await page.set({ n: 2 })
    expect(page.text).toBe('12')
  })

  test("the state of a slot with parameters follows the component's own keys", async () => {
    const page = await mount(
      `Keyed(rows = s.rows) { ({ row }) => { const n = ref(0); b(onClick() { n.value++ }) { row; n } } }`,
      { rows: ['x', 'y'] },
    )
    await page.click('b')
    await page.set({ rows: ['y', 'x'] })
    expect(page.text).toBe('y0x1')
  })

  test.each(['Fragment', 'tag.name'])('the state of %s, which has no instance, follows its key', async tag => {
    const page = await mount(
      `const tag = { name: 'p' }
      for (const row of s.rows) ${tag}(key = row) { const n = ref(0); b(onClick() { n.value++ }) { row; n } }`,
      { rows: ['x', 'y'] },
    )
    await page.click('b')
    await page.set({ rows: ['y', 'x'] })
    expect(page.text).toBe('y0x1')
  })

  test('it hears once of KeepAlive hiding and showing its component', async () => {
    const page = await mount(
      `KeepAlive { if (s.on) Toggle(+on) { onActivated(() => log.push('in')); onDeactivated(() => log.push('out')); 'x' } }`,
      { on: true },
    )
    await page.set({ on: false })
    await page.set({ on: true })
    expect(page.log).toEqual(['in', 'out', 'in'])
  })
})
