// Views, files that are components, live elements and `props`.
import { expect, test } from 'vitest'
import { createApp, h, nextTick, ref } from 'vue'
import { inEachMode } from '../support/mount.js'

inEachMode(mount => {
  test("setup reaches the app's global properties", async () => {
    const page = await mount(
      `
      import { getCurrentInstance } from 'vue'
      const { $money } = getCurrentInstance().appContext.config.globalProperties
      const { proxy } = getCurrentInstance()
      p { $money(2); proxy.$hasParent() ? '' : ' at the root' }`,
      {},
      {
        setup(app) {
          app.config.globalProperties.$money = amount => `${amount} €`
          app.config.globalProperties.$hasParent = function () {
            return this.$parent !== null
          }
        },
      },
    )
    expect(page.text).toBe('2 € at the root')
  })

  test('a view is hoisted, also after export and export default, and inside a function', async () => {
    const page = await mount(
      `
      import Main, { Early, make } from './parts.ovs'
      const Made = make('m'), view = 'v'
      Main { } Early { } Made { } view`,
      { n: 1 },
      {
        files: {
          'parts.ovs': `
        export const Early = Named
        export function make(word) { return Inner; view Inner() { i { word; s.n } } }
        export view Named() { b { s.n } }
        export default view Main() { Named(); Named() }`,
        },
      },
    )
    await page.set({ n: 2 })
    expect(page.html).toBe('<b>2</b><b>2</b><b>2</b><i>m2</i>v')
  })

  test('a view may show several roots, or none', async () => {
    const page = await mount(`view Two() { if (s.on) dt { } dd { } }\nview None() { }\ndl { Two(); None() }`, {
      on: false,
    })
    const dd = page.$('dd')
    await page.set({ on: true })
    expect(page.html).toBe('<dl><dt></dt><dd></dd></dl>')
    expect(page.$('dd')).toBe(dd)
  })

  test.each([
    ['an element statement', 'if (s.n) b { s.n }', '<b>2</b>'],
    ['a return', 'if (s.n) return s.n', '2'],
    ['an element in an expression', 'same(b { s.n })', '<b>2</b>'],
    ['a map', '[1].map(() => b { s.n })', '<b>2</b>'],
    ['a slot', 'slots.default()', '2'],
    ['a plain value', 'props.children', '2'],
    ['a text', '`${s.n}`', '2'],
  ])('setup runs once, up to %s', async (_, first, html) => {
    const page = await mount(
      `
      import { ref, useSlots } from 'vue'
      const same = value => value
      view A(props) {
        const slots = useSlots()
        log.push('setup')
        ref(i { })
        new Date
        ${first}
        void log.push('body')
      }
      A { s.n }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.html).toBe(html)
    expect(page.log.filter(entry => entry === 'setup')).toHaveLength(1)
    expect(page.log.filter(entry => entry === 'body')).toHaveLength(first.includes('return') ? 0 : 2)
  })

  test('the last statement shows a call, hoisted declarations aside', async () => {
    const page = await mount(
      `view A() { log.push('setup'); if (s.word) upper(s.word)\nfunction upper(text) { return text.toUpperCase() } }\nA()`,
      { word: 'a' },
    )
    await page.set({ word: 'b' })
    expect([page.html, page.log]).toEqual(['B', ['setup']])
  })

  test("functions belong to setup wherever they stand, unless they read a body's variable", async () => {
    const page = await mount(
      `
      function outer() { return inner() }
      log.push(late())
      hr { }
      const twice = s.n * 2
      p { outer() }
      function inner() { return twice }
      function late() { return 'late' }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect([page.html, page.log]).toEqual(['<hr><p>4</p>', ['late']])
  })

  test('a call in setup that drops an element or a string warns, unless it is void', async () => {
    const page = await mount(`const badge = () => b { }\nvoid badge()\nMath.random()\nbadge()\nString(1)\np { }`)
    expect(page.html).toBe('<p></p>')
    page.warned(/^The result of badge\(\) is not shown.*\nThe result of String\(\) is not shown.*$/)
  })

  test('a file is a component with state for each instance, and its exports stay at module level', async () => {
    const page = await mount(
      `import Counter, { count, NAME } from './Counter.ovs'\nCounter(id = 'a', start = 1); Counter(id = 'b', start = 5); NAME; count()`,
      {},
      {
        files: {
          'Counter.ovs': `
      import { ref } from 'vue'
      const seen = [], n = ref(props.start)
      export const NAME = prefix() + 'name', count = () => seen.length
      function prefix() { return '_' }
      view Value() { n }
      seen.push(1)
      if (n.value) button(onClick() { n.value++ }) { Value() }`,
        },
      },
    )
    await page.click('#a')
    expect(page.html).toBe('<button id="a">2</button><button id="b">5</button>_name0')
    expect(page.module.default.name).toBe('App')
  })

  test('an element in setup or at module level stays live, twice over and as a prop', async () => {
    const page = await mount(
      `
      import { icons } from './icons.ovs'
      view Show(props) { u { props.what } }
      const badge = b(title = s.n) { \`n\${s.n}\` }
      p { badge; badge; Show(what = badge); icons.star }`,
      { n: 1 },
      { files: { 'icons.ovs': 'export const icons = { star: i { s.n } }' } },
    )
    await page.set({ n: 2 })
    const badge = '<b title="2">n2</b>'
    expect(page.html).toBe(`<p>${badge}${badge}<u>${badge}</u><i>2</i></p>`)
  })

  test('an element in a function is a vnode', async () => {
    const { module } = await mount(`export const make = n => p(id = n) { 'x' }`, {}, { mount: false })
    expect(module.make(1)).toMatchObject({ type: 'p', props: { id: 1 }, children: 'x' })
  })

  test('an exported element is a component', async () => {
    const page = await mount(
      `export default div { s.n }\nexport const Logo = svg { s.n }\nconst Mark = b { s.n }\nexport { Mark }`,
      { n: 1 },
    )
    const host = document.createElement('div')
    createApp(() => [h(page.module.Logo, { id: 'l' }), h(page.module.Mark)]).mount(host)
    await page.set({ n: 2 })
    expect([page.html, host.innerHTML]).toEqual(['<div>2</div>', '<svg id="l">2</svg><b>2</b>'])
  })

  test('props is reactive, the names that are read are declared, and the rest falls through', async () => {
    const page = await mount(
      `
      import { computed, toRefs } from 'vue'
      view A(props) {
        const loud = computed(() => props.text.toUpperCase()), { size } = toRefs(props)
        if (!props.text) return i { }
        b { loud; size; props['aria-label'] }
      }
      A(text = s.text, size = s.size, aria-label = '!', title = s.text, class = 'c')`,
      { text: 'a', size: undefined },
    )
    await page.set({ text: 'b', size: 2 })
    expect(page.html).toBe('<b title="b" class="c">B2!</b>')
    await page.set({ text: '' })
    expect(page.html).toBe('<i title="" class="c"></i>')
  })

  test('a forwarded listener fires once, and is one function where Vue merged several', async () => {
    const page = await mount(`
      view A(props) { button(onClick(event) { log.push(typeof props.onClick); props.onClick(event.type) }) { } }
      A(onClick(type) { log.push(type) }, ...{ onClick: () => log.push('second') })`)
    await page.click('button')
    expect(page.log).toEqual(['function', 'click', 'second'])
  })

  test('props.children is the default slot, or a prop of that name, or undefined', async () => {
    const page = await mount(
      `
      import { computed } from 'vue'
      view A(props) { const has = computed(() => !!props.children); p(title = has) { props.children ?? 'none' } }
      view Outer(props) { A { props.children } }
      A { s.word } A(children = s.word) A { } Outer { s.word }`,
      { word: 'a' },
    )
    await page.set({ word: 'b' })
    expect(page.html).toBe('<p title="true">b</p><p title="true">b</p><p title="false">none</p><p title="true">b</p>')
  })

  test('spreading props passes on all but children, and turns fall-through off', async () => {
    const page = await mount(
      `
      view A(props) { div { a(title = 'own', ...props) { props.children; props.title; props.ariaLabel } } }
      A(class = s.name, aria-label = 'L', onClick() { log.push('hit') }) { 'go' }`,
      { name: 'a' },
    )
    await page.set({ name: 'b' })
    await page.click('a')
    expect([page.html, page.log]).toEqual(['<div><a title="own" aria-label="L" class="b">goL</a></div>', ['hit']])
  })

  test('other code can read every attribute from props, reactively, and cannot write', async () => {
    const page = await mount(
      `
      import { computed, h } from 'vue'
      const useLabel = source => computed(() => source.first + source.lastName)
      const change = source => source.first = 'changed'
      view A(props) { const label = useLabel(props); void change(props); p { label; h('b', props) } }
      A(first = s.word, last-name = 'z')`,
      { word: 'a' },
    )
    page.warned(/read-only/)
    await page.set({ word: 'b' })
    expect([page.text, page.$('b').getAttribute('first')]).toEqual(['bz', 'b'])
  })

  test('hand-written code has the same children and props', async () => {
    const word = ref('a')
    const page = await mount(
      `
      import { $OvsHtmlTag, defineOvsComponent } from 'vite-plugin-ovs/runtime'
      const Tag = defineOvsComponent(props => () => $OvsHtmlTag.div({ title: props.word }, [props.word, props.children]))
      Tag(word, id = 'i') { b { } }`,
      {},
      { globals: { word } },
    )
    word.value = 'b'
    await nextTick()
    expect(page.html).toBe('<div title="b" id="i">b<b></b></div>')
  })
})
