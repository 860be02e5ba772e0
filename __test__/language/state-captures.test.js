// The body's variables and functions, as state calls see them.
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { inEachMode } from '../support/mount.js'

const VUE = `import { computed, onMounted, onUnmounted, reactive, ref, shallowRef, triggerRef, watch, watchEffect } from 'vue'\n`

inEachMode((mount, mode) => {
  test.each([
    ['a function', 'function read() { return id }', 'read()'],
    ['an arrow', 'const read = () => id', 'read()'],
    [
      'functions that call each other',
      'const read = () => inner(1); function inner(n) { return n ? inner(0) : id }',
      'read()',
    ],
    ['a function that reads a raw object', 'const row = RAW; const read = () => row.nested.zero + id', 'read()'],
    ['an array', 'const ids = [id, s.rows]', 'ids[0]'],
    ['a filtered array', 'const rows = s.rows.filter(row => row.id === id)', 'rows[0].id'],
    ['an object', `const query = { id, sort: 'name' }`, 'query.id'],
    ['a function that reads an array', 'const ids = [id]; const read = () => ids[0]', 'read()'],
    ['a variable that is assigned to', 'let sum = 0; sum += id', 'sum'],
  ])('a watcher that uses %s runs only when that changes', async (_, declaration, read) => {
    const page = await mount(
      `${VUE} const RAW = { nested: { zero: 0 } }
      p {
        const id = s.id, result = ref()
        ${declaration}
        watchEffect(() => { log.push(${read}); result.value = { id: ${read} } })
        result.value.id; s.other
      }`,
      { id: 1, other: 'a', rows: [{ id: 1 }, { id: 2 }] },
    )
    await page.set({ other: 'b' })
    await page.set({ id: 2 })
    expect([page.text, page.log]).toEqual(['2b', [1, 2]])
  })

  test.each([
    ['an array of raw objects', 'const shown = rows.value.filter(Boolean)', 'shown[0].n'],
    ['a function that reads a raw object', 'const row = rows.value[0], read = () => row.n', 'read()'],
    ['an array that is filled later', 'const list = []', 'list[0]', '#{ list.push(rows.value[0].n) }'],
    [
      'a function whose variable is hidden',
      'const n = rows.value[0].n, read = () => n; { const n = 0',
      'read() + n',
      '',
      '}',
    ],
  ])('a computed follows %s', async (_, declaration, read, later = '', end = '') => {
    const page = await mount(`${VUE} const rows = shallowRef([{ n: 1 }])
      p(onClick() { rows.value[0].n++; triggerRef(rows) }) {
        ${declaration}; const total = computed(() => ${read}); ${later}
        total ${end}
      }`)
    await page.click('p')
    expect(page.text).toBe('2')
  })

  test('a function is the same in every state call, and sees the latest render', async () => {
    const listeners = new Set()
    const page = await mount(
      `${VUE} const useOptions = options => options
      p {
        const n = s.n
        onMounted(() => listeners.add(onKey))
        onUnmounted(() => listeners.delete(onKey))
        const onKey = () => log.push(n)
        const { onDone } = useOptions({ onDone: onKey })
        b(onClick = onDone) { n }
      }`,
      { n: 1 },
      { globals: { listeners } },
    )
    await page.set({ n: 2 })
    listeners.forEach(listener => listener())
    await page.click('b')
    expect([page.log, listeners.size]).toEqual([[2, 2], 1])
    page.unmount()
    expect(listeners.size).toBe(0)
  })

  test.each(['format', 'held.format'])('a child that gets %s as a prop updates', async prop => {
    const page = await mount(
      `${VUE} view Show(props) { props.format(10) }
      p { const k = s.k, format = x => x * k, held = reactive({ format }); Show(format = ${prop}) }`,
      { k: 1 },
    )
    await page.set({ k: 2 })
    expect(page.text).toBe('20')
  })

  test('an element with state renders again when something that it reads has changed', async () => {
    const page = await mount(`${VUE}
      const rows = shallowRef([{ id: 1, name: 'a' }, { id: 2, name: 'b' }]), deep = [{ tags: ['x'] }]
      ul(onClick() { rows.value[0].name = 'A'; deep[0].tags[0] = 'X'; triggerRef(rows) }) {
        for (const row of rows.value) li(key = row.id) { const n = ref(0); #{ log.push(row.id) } row.name }
        for (const row of deep) li { const n = ref(0); row.tags[0] }
      }`)
    page.log.length = 0
    page.$('ul').click()
    await nextTick()
    expect([page.text, page.log]).toEqual(['AbX', mode === 'optimised' ? [1] : [1, 2]])
  })
})
