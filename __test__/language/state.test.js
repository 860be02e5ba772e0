// State calls in a body.
import { afterEach, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { inEachMode } from '../support/mount.js'

afterEach(() => vi.useRealTimers())

const ALL = `import { computed, customRef, effectScope, inject, onBeforeMount, onBeforeUnmount, onMounted, onScopeDispose, onUnmounted,
  onUpdated, provide, reactive, ref, shallowReactive, shallowRef, watch, watchEffect, watchPostEffect, watchSyncEffect } from 'vue'\n`

inEachMode(mount => {
  test.each([
    'ref(once())',
    'shallowRef(once())',
    'customRef(() => once())',
    'reactive(once())',
    'shallowReactive(once())',
    'computed((once(), () => 1))',
    'watch(() => 1, () => {}, once())',
    'watchEffect(() => once())',
    'watchPostEffect(() => once())',
    'watchSyncEffect(() => once())',
    'effectScope(once())',
    `provide('k', once())`,
    `inject('k', once())`,
    'onScopeDispose((once(), () => {}))',
    'onMounted(() => once())',
    'useThing(once())',
    'alias(once())',
    'Vue.ref(once())',
    'setTimeout(() => {}, 1e6, once())',
  ])('%s runs once, with its arguments', async call => {
    const page = await mount(
      `${ALL} import { ref as alias } from 'vue'; import * as Vue from 'vue'
      const once = () => (log.push('once'), {}), useThing = value => [value], results = new Set
      p { const result = ${call}; #{ results.add(result) } s.n; results.size }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect([page.text, page.log]).toEqual(['21', ['once']])
  })

  test("an unbound name is a state call, for auto-imports, and a function of the user's is not", async () => {
    const { ref } = await import('vue')
    const page = await mount(
      `const computed = n => n, user = n => n\np { const first = ref(s.n); first; computed(s.n); user(s.n) }`,
      { n: 1 },
      { globals: { ref } },
    )
    await page.set({ n: 2 })
    expect(page.text).toBe('122')
  })

  test.each([
    ['in the element', 'li(key = row.id, id = row.id, onClick() { n.value++ }) { const n = ref(0); STATE }'],
    [
      'above the element',
      '{ const n = ref(0); const total = computed(() => row.price * n.value); li(key = row.id, id = row.id, onClick() { n.value++ }) { total } }',
    ],
    ['in a slot', 'Pass(key = row.id) { const n = ref(0); li(id = row.id, onClick() { n.value++ }) { STATE } }'],
  ])('each item has its own, following its key: %s', async (_, item) => {
    const page = await mount(
      `${ALL} view Pass(props) { props.children }
      ul { for (const row of s.rows) ${item.replace('STATE', 'const total = computed(() => row.price * n.value); total')} }`,
      {
        rows: [
          { id: 'a', price: 1 },
          { id: 'b', price: 2 },
        ],
      },
    )
    await page.click('#a')
    await page.set({
      rows: [
        { id: 'b', price: 2 },
        { id: 'a', price: 7 },
      ],
    })
    expect(page.text).toBe('07')
    await page.set({ rows: [] })
    await page.set({ rows: [{ id: 'a', price: 7 }] })
    expect(page.text).toBe('0')
  })

  test('without keys it follows the position, also where a turn skips the call', async () => {
    const page = await mount(`${ALL} p { for (const on of s.list) if (on) { const first = ref(on); first } }`, {
      list: ['a', 'b'],
    })
    await page.set({ list: ['', 'c', 'd'] })
    expect(page.text).toBe('bd')
  })

  test.each([
    ['an element', 'if (s.on) b { STATE }'],
    ['a branch of an element', 'b { if (s.on) { STATE } }'],
    ['a branch of the view', 'hr { } if (s.on) { STATE }'],
  ])('it starts afresh when %s comes back, and its hooks and effects follow', async (_, code) => {
    const state = `const first = ref(s.n); first
      onBeforeMount(() => log.push('before')); onMounted(() => log.push('mounted')); onBeforeUnmount(() => log.push('leaving'))
      onUnmounted(() => log.push('gone')); onScopeDispose(() => log.push('disposed')); watch(() => s.n, n => log.push(n))`
    const page = await mount(ALL + code.replace('STATE', state), { on: true, n: 1 })
    await page.set({ n: 2 })
    expect([page.text, page.log.splice(0)]).toEqual(['1', ['before', 'mounted', 2]])
    await page.set({ on: false })
    await page.set({ n: 3 })
    expect(page.log.splice(0)).toEqual(['leaving', 'disposed', 'gone'])
    await page.set({ on: true })
    expect([page.text, page.log]).toEqual(['3', ['before', 'mounted']])
  })

  test('the code around it runs on every render', async () => {
    const page = await mount(`const useUser = () => (log.push('use'), s)\np { const name = useUser().name; name }`, {
      name: 'a',
    })
    await page.set({ name: 'b' })
    expect([page.text, page.log]).toEqual(['b', ['use']])
  })

  test('captured variables are reactive: computeds are right within the render, and watchers fire', async () => {
    const page = await mount(
      `${ALL} p {
      const n = s.n, unrelated = s.other
      const twice = computed(() => (log.push('compute'), { n }.n * 2))
      const getter = () => n * 3, thrice = computed(getter)
      watch(() => n, (next, last) => log.push([last, next]))
      let sum = 0
      const late = computed(() => sum)
      sum += n
      #{ log.push(twice.value) }
      twice; '/'; thrice; '/'; late
    }`,
      { n: 1, other: 0 },
    )
    await page.set({ other: 1 })
    await page.set({ n: 2 })
    expect([page.text, page.log]).toEqual(['4/6/2', ['compute', 2, 2, 'compute', 4, [1, 2]]])
  })

  test('an element with state sees a variable as it was at its place', async () => {
    const page = await mount(`${ALL} ul { let k = 0; while (k < s.n) { li { const own = ref('.'); k; own } k++ } }`, {
      n: 2,
    })
    await page.set({ n: 3 })
    expect(page.text).toBe('0.1.2.')
  })

  test('an element in a function has state too, and follows the arguments', async () => {
    const page = await mount(
      `${ALL} const cell = n => b { const first = ref(n), twice = computed(() => n * 2); first; twice }\np { cell(s.n) }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.text).toBe('14')
  })

  test('inject sees what is provided around the place of mounting, through slots too', async () => {
    const page = await mount(`${ALL}
      view Theme(props) { provide('k', props.name); props.children }
      div {
        provide('k', 'outer')
        b { const found = inject('k'); found }
        Theme(name = 'inner') { const direct = inject('k'); direct; i { const found = inject('k'); found } }
      }`)
    expect(page.html).toBe('<div><b>outer</b>inner<i>inner</i></div>')
  })

  test('useSlots and useAttrs in an element give those of the view', async () => {
    const page = await mount(
      `import { useAttrs, useSlots } from 'vue'
      view A() { p { const slots = useSlots(); slots.default(); useAttrs().id } }
      A(id = s.n) { s.n }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.html).toBe('<p id="2">22</p>')
  })

  test('timers tick once, and are cleared on unmount', async () => {
    vi.useFakeTimers()
    const page = await mount(`${ALL} p {
      const n = ref(0)
      const timer = setInterval(() => { if (++n.value === 9) clearInterval(timer) }, 10)
      setTimeout(() => log.push('late'), 100)
      n
    }`)
    for (let tick = 0; tick < 3; tick++) {
      vi.advanceTimersByTime(10)
      await nextTick()
    }
    expect(page.text).toBe('3')
    page.unmount()
    vi.advanceTimersByTime(200)
    expect([page.log, vi.getTimerCount()]).toEqual([[], 0])
  })

  test('attributes fall through to a root that has state', async () => {
    const page = await mount(`${ALL} view A() { p(class = 'own') { const n = ref(1); n } }\nA(class = s.name)`, {
      name: 'a',
    })
    await page.set({ name: 'b' })
    expect(page.html).toBe('<p class="own b">1</p>')
  })
})
