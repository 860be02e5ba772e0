// Template refs, and refs inside class and style.
import { expect, test } from 'vitest'
import { inEachMode } from '../support/mount.js'

const IMPORTS = `import { computed, onMounted, ref, shallowRef, useTemplateRef } from 'vue'\n`
const tagsOf = value => (Array.isArray(value) ? value.map(tagsOf) : (value?.localName ?? value))

inEachMode(mount => {
  /** What `expression` holds once the program is mounted. */
  async function collected(setup, body, expression = 'target.value') {
    const page = await mount(`${IMPORTS}${setup}\nonMounted(() => log.push(${expression}))\n${body}`)
    return tagsOf(page.log[0])
  }

  test.for([
    ['for (const n of [1, 2]) li(ref = holder.target) { }'],
    ['for (const n of [1, 2]) li(ref = holders[0].target) { }'],
    [`for (const n of [1, 2]) li(ref = 'target') { }`],
    ['for (let n = 0; n < 2; n++) Fragment { li(ref = target) { } }'],
    ['[1, 2].map(n => li(ref = target) { })'],
    ['[1, 2].map((n: number): unknown => li(ref = holder.target) { })'],
    ['[1, 2].map(n => { const id = n; return li(id, ref = target) { } })'],
    ['[1, 2].map(function (n) { return li(ref = target) { } })'],
    ['[1, 2].flatMap(n => [li(ref = target) { }])'],
    ['Array.from({ length: 2 }, () => li(ref = target) { })'],
    ['const alias = target; for (const n of [1, 2]) li(ref = alias) { }'],
    ['for (const own of [target]) for (const n of [1, 2]) li(ref = own) { }'],
  ])('a ref that the turns share collects an array: %s', async ([loop]) => {
    const setup = 'const target = ref([]), holder = { target }, holders = [holder]'
    expect(await collected(setup, `ul { ${loop} }`)).toEqual(['li', 'li'])
  })

  test.for([
    ['for (const row of rows) li(ref = row.target) { }'],
    ['for (let n = 0; n < 1; n++) li(ref = rows[n].target) { }'],
    ['for (const row of rows) { const { target: own } = row; li(ref = own) { } }'],
    ['rows.map(row => { return li(ref = row.target) { } })'],
    ['for (const n of [1, 2]) li(ref = n === 1 ? target : undefined) { }'],
  ])('a ref of one turn gets its element: %s', async ([loop]) => {
    expect(await collected('const target = ref(), rows = [{ target }]', `ul { ${loop} }`)).toBe('li')
  })

  test.for([
    ['input(ref = target)', 'input'],
    ['input(ref = holder.target)', 'input'],
    ['input(...{ ref: target }) { }', 'input'],
    ['for (const n of [1, 2]) input(ref = target)', ['input', 'input']],
  ])('the result of useTemplateRef is filled by %s', async ([body, tags]) => {
    expect(await collected(`const target = useTemplateRef('name'), holder = { target }`, body)).toEqual(tags)
  })

  test.for([
    ['const target = ref()', 'input'],
    ['const target = ref<HTMLElement | null>(null)', 'input'],
    ['const target = shallowRef(undefined)', 'input'],
    [`const target = ref('Ann')`, 'Ann'],
    ['const target = ref(0)', 0],
    ['const target = computed(() => 1)', 1],
    [`const target = ref(), other = useTemplateRef('target')`, undefined],
  ])('a string binds the ref of that name only if that is free: %s', async ([setup, value]) => {
    expect(await collected(setup, `input(ref = 'target')`)).toBe(value)
  })

  test("a string leaves a ref alone whose name a composable's useTemplateRef takes", async () => {
    const useField = `const useField = () => useTemplateRef('target')\n`
    for (const setup of ['const target = ref(), field = useField()', 'const field = useField(), target = ref()']) {
      const both = await collected(useField + setup, `input(ref = 'target')`, '[target.value, field.value]')
      expect(both).toEqual([undefined, 'input'])
    }
  })

  test('a string that binds a ref is in $refs too, and a variable of the body does not hide the ref', async () => {
    const setup = `import { getCurrentInstance } from 'vue'\nconst target = ref(), { proxy } = getCurrentInstance()`
    const read = '[target.value, proxy.$refs.target]'
    expect(await collected(setup, `input(ref = 'target')`, read)).toEqual(['input', 'input'])
    expect(await collected(setup, `p { const target = 1; input(ref = 'target') }`, read)).toEqual(['input', 'input'])
  })

  test.for([
    ['{ on }', '', 'on'],
    [`['a', { on, off: !on }]`, 'a off', 'a on'],
    ['[name, [holder.name]]', 'x x', 'x x'],
    [`[on && 'on', on ? 'yes' : name, on || 'off']`, 'x off', 'on yes'],
    ['{ both: on && name, either: (on as unknown) || !name }', '', 'both either'],
    ['s.missing ? {} : { on }', '', 'on'],
    ['css { top0, on && colorRed }', 'top_0', 'top_0 color_red'],
    ['css { !on ? top0 : left0 }', 'top_0', 'left_0'],
    ['css { holder.name, (on || s.missing) && top0 }', 'x', 'x top_0'],
    ['css { on || top0 }', 'top_0', ''],
    ['[css { holder.on && top0 }]', '', 'top_0'],
  ])('refs are unwrapped in class = %s', async ([value, before, after]) => {
    const page = await mount(
      `${IMPORTS}const on = computed(() => s.on), name = ref('x'), holder = { on, name }
      view Child() { b { } }
      p(class = ${value}) { }
      Child(class = ${value}) { }`,
      { on: false },
    )
    const classes = () => [page.$('p').className, page.$('b').className]
    expect(classes()).toEqual([before, before])
    await page.set({ on: true })
    expect(classes()).toEqual([after, after])
  })

  test.for(['{ color }', '[{ top: 0 }, styles]', `{ color: plain ? 'none' : color }`])(
    'refs are unwrapped in style = %s',
    async value => {
      const page = await mount(
        `${IMPORTS}const color = computed(() => s.color), styles = computed(() => ({ color: s.color }))
        const plain = ref(false)
        p(style = ${value}) { }`,
        { color: 'red' },
      )
      expect(page.$('p').style.color).toBe('red')
      await page.set({ color: 'blue' })
      expect(page.$('p').style.color).toBe('blue')
    },
  )
})
