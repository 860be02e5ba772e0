// Props, events, models, slots and the other macros, and views beside templates.
import { expect, test } from 'vitest'
import { compile, h, nextTick, ref } from 'vue'
import { inEachMode } from '../support/mount.js'

const template = (text, more) => ({ render: compile(text), ...more })

inEachMode(mount => {
  test('a type declares props: required, cast and checked', async () => {
    const page = await mount(
      `
      import type { Theirs } from './elsewhere'
      interface Base { id: number, skipped: string }
      interface Mine extends Omit<Base, 'skipped'> { dense?: boolean }
      type Extra = Partial<Pick<{ note: string, other: 1 }, 'note'>>
      view Row<T>(props: Mine & Extra & Theirs & { items?: T[] }) { p { \`\${props.id} \${props.dense} \${props.theirs}\` } }
      Row(id = s.id, note = 'n', theirs = 't', other = 1, dense = '')`,
      { id: 1 },
    )
    expect(page.html).toBe('<p other="1">1 true t</p>')
    await page.set({ id: 'text' })
    page.warned(/type check failed for prop "id"/)
  })

  test('a type that is circular, or hides its keys in another file, still declares what it can', async () => {
    const page = await mount(`
      import type { Keys } from './elsewhere'
      interface Loop { self: Loop['self'], id: number, on: boolean }
      view Row(props: Omit<Loop, Keys> & Loop['self'] & Partial<Record<'a', boolean>>) { p { [props.self, props.on, props.a].join() } }
      Row(self = 1, a = '')`)
    expect(page.html).toBe('<p>1,false,true</p>')
  })

  test('destructured props stay reactive, with defaults, nesting, children and a rest', async () => {
    const page = await mount(
      `
      import { computed } from 'vue'
      const FALLBACK = ['f']
      view A({ size = 'm', list = FALLBACK, on = false, item: { id, more = 'x' }, children, ...rest }) {
        const all = computed(() => Object.values({ size, list, on, id, more }).join())
        p { b(...rest) { all; children } }
      }
      A(item = { id: s.id }, size = s.size, on = '', title = s.id) { '!' }`,
      { id: 1, size: 'l' },
    )
    await page.set({ id: 2, size: undefined })
    expect(page.html).toBe('<p><b title="2">m,f,true,2,x!</b></p>')
  })

  test("defineProps in each spelling, with options from the file's top level", async () => {
    const page = await mount(
      `import A from './A.ovs'\nA(a = s.n, d = s.n, e = s.n, size = s.size)`,
      { n: 1, size: 's' },
      {
        files: {
          'A.ovs': `
      const sizes = ['s', 'm']
      const { a, b = 'B' } = defineProps(['a', 'b'])
      const own = withDefaults(defineProps<{ c?: string }>(), { c: 'C' })
      const { d } = definePropsRefs<{ d: number }>()
      const { f } = defineProps<{ f?: string }>().withDefaults({ f: 'F' })
      const size = defineProp<string>().validator(it => sizes.includes(it))
      const named = defineProp('g-name', { default: 'G' })
      prop: e = 0
      p { a; b; own.c; d; e; $e; f; named; size }`,
        },
      },
    )
    await page.set({ n: 2, size: 'xl' })
    expect(page.html).toBe('<p>2BC222FGxl</p>')
    page.warned(/validator/)
  })

  test('declared events do not fall through', async () => {
    const page = await mount(`
      view A() { const emit = defineEmits(['click']); defineEmits<{ (name: 'focus'): void }>(); button(onClick() { emit('click', 1); emits('focus', 2) }) { } }
      A(onClick = log.push.bind(log), onFocus(n) { log.push(n) })`)
    await page.click('button')
    await page.fire('button', new Event('focus'))
    expect(page.log).toEqual([1, 2])
  })

  test('models on native controls', async () => {
    const page = await mount(
      `
      import { ref } from 'vue'
      const text = ref('a')
      input(id = 'text', ::text.trim)
      input(id = 'box', type = 'checkbox', value = 'x', ::= s.picked)
      input(id = 'radio', type = s.type, value = 'r', ::= s.choice)
      select(::= s.option) { for (const n of [1, 2]) option(value = n) { n } }
      textarea(::value.number = s.number)
      p { JSON.stringify([text.value, s.picked, s.choice, s.option, s.number]) }`,
      { picked: [], type: 'radio', choice: '', option: 1, number: 0 },
    )
    await page.type('#text', ' b ')
    await page.click('#box')
    await page.click('#radio')
    await page.type('textarea', '5')
    await page.set({ option: 2 })
    expect([page.$('p').textContent, page.$('select').selectedIndex]).toEqual(['["b",["x"],"r",2,5]', 1])
  })

  test('a model reads back at once, has modifiers, and yields to the parent', async () => {
    const page = await mount(
      `
      view A() {
        const [n, modifiers] = defineModel('count', { default: 0, set: value => modifiers.double ? value * 2 : value })
        button(onClick() { n.value++; log.push(n.value) }) { n }
      }
      A(id = 'bound', ::count.double = s.n)
      A(id = 'fixed', count = 7, 'onUpdate:count'() { })`,
      { n: 1 },
    )
    await page.click('#bound')
    await page.click('#fixed')
    await nextTick()
    expect([page.text, page.log, page.s.n]).toEqual(['47', [4, 8], 4])
  })

  test('a write that the parent refuses is neither rendered nor watched', async () => {
    const page = await mount(
      `import { watch } from 'vue'
      view Dialog() {
        const open = defineModel('open')
        watch(open, now => log.push(now))
        button(onClick() { open.value = false }) { }
        if (open.value) input()
      }
      Dialog(open = s.open, 'onUpdate:open'(open) { if (s.saved) s.open = open })`,
      { open: true, saved: false },
    )
    const input = page.$('input')
    await page.click('button')
    await nextTick()
    expect(page.$('input')).toBe(input)
    expect(page.log).toEqual([])
    await page.set({ saved: true })
    await page.click('button')
    expect([page.html, page.log]).toEqual(['<button></button>', [false]])
  })

  test('a rest leaves out models and props that are declared one by one', async () => {
    const page = await mount(
      `
      view A({ a, ...rest }) {
        const text = defineModel(), { open } = defineModels(), size = defineProp()
        prop: tone = 'dark'
        p(...rest) { a; text; open; size; tone }
      }
      A(a = 1, ::modelValue.trim = s.text, ::open.lazy = s.open, size = 4, title = 't')`,
      { text: '2', open: 3 },
    )
    expect(page.html).toBe('<p title="t">1234dark</p>')
  })

  test('a listener with modifiers needs no handler', async () => {
    const page = await mount(`div(onClick() { log.push('outer') }) { a(onClick.stop.prevent) { } }`)
    const click = new MouseEvent('click', { bubbles: true, cancelable: true })
    await page.fire('a', click)
    expect([click.defaultPrevented, page.log]).toEqual([true, []])
  })

  test('flags, hyphenated shorthand and modifiers', async () => {
    const page = await mount(
      `const dataId = 4
      div(onClick() { log.push('outer') }) {
        input(+disabled, -readonly, data-id)
        button(onClick.stop.once() { log.push('once') }, onKeydown.enter.prevent = s.listener) { }
      }`,
      { listener: undefined },
    )
    await page.click('button')
    await page.click('button')
    const keys = ['a', 'Enter'].map(key => new KeyboardEvent('keydown', { key, cancelable: true }))
    for (const key of keys) await page.fire('button', key)
    expect([page.$('input').outerHTML, page.log, keys.map(key => key.defaultPrevented)]).toEqual([
      '<input disabled="" data-id="4">',
      ['once', 'outer'],
      [false, true],
    ])
  })

  test('directives, bound and registered', async () => {
    const page = await mount(
      `import { vBound } from './lib'\np(v-show = s.on, v-bound:top.once = s.on, v-registered) { }`,
      { on: true },
      {
        files: {
          lib: { vBound: (element, { value, arg, modifiers }) => (element.title = [value, arg, modifiers.once]) },
        },
        setup: app => app.directive('registered', element => (element.id = 'r')),
      },
    )
    await page.set({ on: false })
    expect([page.$('#r').title, page.$('p').style.display]).toEqual(['false,top,true', 'none'])
  })

  test('slots: named, scoped, conditional, computed and in parts, into a template', async () => {
    const Frame = template(
      `<header><slot name="head">none</slot></header><slot name="row" :n="1" /><slot name="a-b" /><main><slot /></main>`,
    )
    const page = await mount(
      `import { Frame } from './lib'
      Frame {
        const word = s.word
        'first'
        if (s.on) { head: h1 { word }; 'second' }
        row: ({ n }) => { 'n'; if (s.on) b(title = word) { n } }
        $slots = { 'a-b': () => [word, i { }] }
      }`,
      { word: 'a', on: false },
      { files: { lib: { Frame } } },
    )
    expect(page.html).toBe('<header>none</header>na<i></i><main>first</main>')
    await page.set({ word: 'b', on: true })
    expect(page.html).toBe('<header><h1>b</h1></header>n<b title="b">1</b>b<i></i><main>firstsecond</main>')
  })

  test('a quoted label names any slot', async () => {
    const Frame = template(
      `<slot name="item.name" :n="1" />|<slot name="a-b">none</slot>|<slot name="'列'" />|<slot />`,
    )
    const page = await mount(
      `import { Frame } from './lib'
      Frame {
        'item.name': ({ n }) => b { n }
        if (s.on) "a-b": for (const n of [1, 2]) n
        "'列'": s.on ? 'yes' : 'no'
        switch (s.word) { case 'a': 'A'; break; default: 'other' }
      }`,
      { on: false, word: 'a' },
      { files: { lib: { Frame } } },
    )
    expect(page.html).toBe('<b>1</b>|none|no|A')
    await page.set({ on: true, word: 'b' })
    expect(page.html).toBe('<b>1</b>|12|yes|other')
  })

  test('a template uses a view: props, events, slots and a model', async () => {
    const { module } = await mount(
      `export view A(props) {
      const slots = defineSlots({ foot: () => 'fallback' }), text = defineModel()
      button(onClick() { props.onSave(props.n); text.value = 'set' }) { slots.default({ n: props.n }); slots.foot() }
    }`,
      {},
      { mount: false },
    )
    const [n, text, saved] = [ref(1), ref(''), []]
    const Parent = template(
      `<A :n="n" v-model="text" @save="saved.push($event)" v-slot="it"><b v-if="it.n > 1">{{ it.n }}{{ text }}</b></A>`,
      { components: module, setup: () => ({ n, text, saved }) },
    )
    const page = await mount(`import { Parent } from './lib'\nParent { }`, {}, { files: { lib: { Parent } } })
    n.value = 2
    await nextTick()
    await page.click('button')
    expect([page.html, saved]).toEqual(['<button><b>2set</b>fallback</button>', [2]])
  })

  test('a component that reads the keys of its items gets them as they were written', async () => {
    const keysOf = vnodes =>
      vnodes.flatMap(vnode => (Array.isArray(vnode.children) ? keysOf(vnode.children) : vnode.key))
    const Menu = (_, { slots }) => keysOf(slots.default()).join()
    const page = await mount(
      `import { Menu } from './lib'
      view Item() { } view Group() { }
      Menu {
        Item(key = 'a'); Item(key = 'b')
        for (const n of s.list) if (n > 2) Group(key = n) else Item(key = n)
        for (const n of s.list) if (n > 2) Item(key = n, +last) else Item(key = n)
      }`,
      { list: [1, 3] },
      { files: { lib: { Menu } } },
    )
    expect(page.text).toBe('a,b,1,3,1,3')
  })

  test('a component may swap one slot for another', async () => {
    const Swap = {
      props: ['name'],
      setup:
        (props, { slots }) =>
        () =>
          h('div', slots[props.name]()),
    }
    const page = await mount(
      `import { Swap } from './lib'
      view Pass(props) { props.children }
      Swap(name = s.name) {
        a: { p(class = 'a') { b(id = 'a') { i { s.n } } Pass { 'a' } } Pass { 'a' } }
        b: { p(title = s.n) { b(title = s.n) { 'fixed' } Pass { 'b' } } Pass { 'b' } }
      }`,
      { name: 'a', n: 1 },
      { files: { lib: { Swap } } },
    )
    await page.set({ name: 'b' })
    await page.set({ n: 2 })
    expect([page.text, page.$('p').className, page.$('p').title, page.$('b').id, page.$('b').title]).toEqual([
      'fixedbb',
      '',
      '2',
      '',
      '2',
    ])
  })

  test('defineOptions and defineExpose, also below the first element', async () => {
    const page = await mount(`
      import { ref } from 'vue'
      view A() { const n = ref(0); p { n }; defineOptions({ inheritAttrs: false }); defineExpose({ add: () => n.value++ }) }
      const a = ref()
      A(ref = a, title = 't'); button(onClick() { a.value.add() }) { }`)
    await page.click('button')
    expect(page.html).toBe('<p>1</p><button></button>')
  })

  test('await in setup, with hooks after it', async () => {
    const page = await mount(
      `
      import { onMounted } from 'vue'
      view A() { const word = await (await Promise.resolve(async () => 'done'))(); onMounted(() => log.push(word)); p { word; s.n } }
      Suspense { A(); fallback: 'wait' }`,
      { n: 1 },
    )
    expect(page.html).toBe('wait')
    await expect.poll(() => page.log).toEqual(['done'])
    await page.set({ n: 2 })
    expect(page.html).toBe('<p>done2</p>')
  })
})
