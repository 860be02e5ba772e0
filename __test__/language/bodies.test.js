// What a body shows, and what stays mounted.
import { expect, test, vi } from 'vitest'
import { h, nextTick, ref, render } from 'vue'
import { inEachMode, isProduction } from '../support/mount.js'

const VALUES = [
  ['a string', '<b>&amp;', '&lt;b&gt;&amp;amp;'],
  ['a number', 0, '0'],
  ['a bigint', 12n, '12'],
  ['null', null, ''],
  ['undefined', undefined, ''],
  ['true', true, ''],
  ['false', false, ''],
  ['a ref', ref(ref('r')), 'r'],
  ['an array', ['a', [1, null, ref(2)]], 'a12'],
  ['an iterable', new Set(['x', 'y']), 'xy'],
  ['a vnode', h('u', 'v'), '<u>v</u>'],
  ['a component', { render: () => h('q') }, '<q></q>'],
  ['an object', { a: 1 }, '{\n  "a": 1\n}'],
  ['an object with toString', { toString: () => 'own' }, 'own'],
]

inEachMode(mount => {
  test('each kind of value shows, alone and among others, after each other kind', async () => {
    const page = await mount(
      `
      const value = () => values[s.at]
      p { value() } p { '('; value(); ')' } p { hr(); value() } p { ${'hr() \n'.repeat(9)} value() }`,
      { at: 0 },
      { globals: { values: VALUES.map(row => row[1]) } },
    )
    for (const before of VALUES.keys()) {
      for (const [at, [name, , html]] of VALUES.entries()) {
        await page.set({ at: before })
        await page.set({ at })
        expect(page.html, `${name} after ${VALUES[before][0]}`).toBe(
          `<p>${html}</p><p>(${html})</p><p><hr>${html}</p><p>${'<hr>'.repeat(9)}${html}</p>`,
        )
      }
    }
  })

  test('a computed shows its value, and && shows a zero', async () => {
    const page = await mount(
      `import { computed } from 'vue'\nconst twice = computed(() => s.n * 2)\np { twice; s.n && b { } }`,
      { n: 0 },
    )
    expect(page.html).toBe('<p>00</p>')
    await page.set({ n: 2 })
    expect(page.html).toBe('<p>4<b></b></p>')
    await page.set({ n: 0 })
    expect(page.html).toBe('<p>00</p>')
  })

  test.each(['Promise.resolve()', 'String'])('%s warns in development', async value => {
    const page = await mount(`p { ${value} }`)
    expect(page.text).toMatch(/Promise|function|\{\}/)
    page.warned(/function or promise/)
  })

  test('statements in each kind of control flow are children', async () => {
    const page = await mount(
      `ul {
      if (s.n > 1) 'big' else if (s.n) 'one' else 'none'
      for (let i = 0; i < s.n; i++) b { i }
      for (const key in { x: 1 }) key
      let k = s.n
      while (k--) { i { k } }
      do 'd'; while (false)
      switch (s.n) { case 1: u { 1 } case 2: u { 2 } break; default: u { 0 } }
      try { q { }; if (s.n) throw 'e' } catch (error) { error } finally { 'f' }
      { const inner = 'block'; inner }
      rows: for (const a of [1, 2]) for (const b of [1, 2]) { if (b > s.n) continue rows; a * b }
    }`,
      { n: 1 },
    )
    expect(page.html).toBe('<ul>one<b>0</b>x<i>0</i>d<u>1</u><u>2</u><q></q>efblock12</ul>')
    await page.set({ n: 2 })
    expect(page.html).toBe('<ul>big<b>0</b><b>1</b>x<i>1</i><i>0</i>d<u>2</u><q></q>efblock1224</ul>')
    await page.set({ n: 0 })
    expect(page.html).toBe('<ul>nonexd<u>0</u><q></q>fblock</ul>')
  })

  test('assignments, ++, --, delete, void and a bare state call show nothing', async () => {
    const page = await mount(
      `import { ref } from 'vue'
      p { let n = s.n, o = { a: 1 }; n = n + 1; n += 1; n++; --n; delete o.a; void 'x'; ref(9); n && (o.b = 'b'); n; Object.keys(o) }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.html).toBe('<p>4b</p>')
  })

  test('a var in a branch is seen after it', async () => {
    const page = await mount(`p { if (s.on) { var word = 'yes'; b { } } word }`, { on: true })
    expect(page.html).toBe('<p><b></b>yes</p>')
    await page.set({ on: false })
    expect(page.html).toBe('<p></p>')
  })

  test('a line that starts with a backtick or a bracket is a new child, but not inside brackets or functions', async () => {
    const page = await mount(
      `const f = x => 'f' + x, list = ['L']
      p {
        'use strict'
        s.a
        \`-\${s.a}\`
        s.a
        (1 + 1)
        list
        [0]
        String(f
          (1))
        ;(() => { return list
          [0] })()
      }`,
      { a: 'a' },
    )
    await page.set({ a: 'b' })
    expect(page.text).toBe('use strictb-bb2L0f1L')
  })

  test('#{ } shows only its elements, and has no scope', async () => {
    const page = await mount(
      `div {
      #{ const parts = []; parts.push(s.word); 'hidden'; if (s.word) i { 'shown' } }
      if (s.word) #{ parts.push('!') }
      parts
    }`,
      { word: 'a' },
    )
    expect(page.html).toBe('<div><i>shown</i>a!</div>')
    await page.set({ word: '' })
    expect(page.html).toBe('<div></div>')
  })

  test("a native element's props see its body's variables, and come after it", async () => {
    const page = await mount(
      `
      p(title = name, id = log.push('props') && 'p', onClick() { log.push(name) }) {
        #{ log.push('body') }
        let name = s.name
        name += '!'
        if (s.name === 'b') return 'early'
        name
      }`,
      { name: 'a' },
    )
    expect([page.html, page.log.splice(0)]).toEqual(['<p title="a!" id="p">a!</p>', ['body', 'props']])
    await page.set({ name: 'b' })
    await page.click('p')
    expect([page.html, page.log.at(-1)]).toEqual(['<p title="b!" id="p">early</p>', 'b!'])
  })

  test.each([
    ['if', 'if (s.on) input() else input()'],
    ['?:', 's.on ? input() : input()'],
    ['two ifs', 'if (s.on) input(); if (!s.on) input()'],
    ['equal keys', 'if (s.on) input(key = 1); else input(key = 1)'],
    ['spreads', 'if (s.on) input(...{ key: 1 }) { } else input(...{ key: 1 }) { }'],
    ['several children', 'if (s.on) { input(); hr() } else { input(); hr() }'],
    ['declarations', 'if (s.on) { const a = 1; input(size = a) } else { const b = 1; input(size = b) }'],
    ['switch', 'switch (s.on) { case true: input(); break; default: input() }'],
    ['helpers', 'if (s.on) field(); else field()'],
    ['components', 'if (s.on) Field(); else Field()'],
    ['keyed components in a loop', 'for (const n of [1]) if (s.on) Field(key = n); else Field(key = n)'],
    ['a map', '[1].map(() => s.on ? input() : input())'],
    ['a slot', 'Pass { if (s.on) input(); else input() }'],
    ['a return', 'p { if (s.on) return input(); input() }'],
  ])('branches share no DOM and leave their siblings mounted: %s', async (_, branches) => {
    const page = await mount(
      `
      view Field() { input() }
      view Pass(props) { props.children }
      const field = () => input { }
      div { input(); ${branches}; input() }`,
      { on: true },
    )
    const values = () => [...page.host.querySelectorAll('input')].map(input => input.value)
    for (const on of [false, true]) {
      page.host.querySelectorAll('input').forEach((input, index) => (input.value = `typed ${index}`))
      await page.set({ on })
      expect(values()).toEqual(['typed 0', '', 'typed 2'])
    }
  })

  test.each([
    ['one element', 'for (const n of s.list) li(key = n) { n }'],
    ['a map', 's.list.map(n => li(key = n) { n })'],
    ['a helper', 'for (const n of s.list) row(n)'],
    [
      'several children',
      `for (const n of s.list) { if (n === s.list[0]) b(key = 'head') { } hr(key = 'rule'); li(key = n) { n } }`,
    ],
    ['branches', 'for (const n of s.list) if (n % 2) li(key = n) { n } else li(key = n) { n }'],
    ['objects as keys', 'for (const n of s.list) if (n % 2) li(key = keys[n]) { n } else li(key = keys[n]) { n }'],
  ])('loop items match by key: %s', async (_, loop) => {
    const page = await mount(`const keys = [{}, {}, {}, {}, {}], row = n => li(key = n) { n }\nul { ${loop} }`, {
      list: [1, 2, 3],
    })
    const items = () => [...page.host.querySelectorAll('li')]
    const [one, , three] = items()
    await page.set({ list: [3, 4, 1] })
    expect(page.text).toBe('341')
    expect([items().indexOf(three), items().indexOf(one)]).toEqual([0, 2])
  })

  test('loop items without a key match by position, also where some are skipped', async () => {
    const page = await mount(`div { for (const n of s.list) { if (!n) continue; p { n } } input() }`, { list: [1, 2] })
    const [second, input] = [page.$('p:nth-of-type(2)'), page.$('input')]
    await page.set({ list: [0, 5, 6] })
    expect(page.html).toBe('<div><p>5</p><p>6</p><input></div>')
    expect(page.$('p')).toBe(second)
    expect(page.$('input')).toBe(input)
  })

  test('a loop takes any iterable, and follows one that grows', async () => {
    const page = await mount(
      `p {
      for (const [key, value] of new Map([['k', s.n]])) b { key; value }
      for (const n of 'xy') { const n = '.'; i { n } }
      const queue = [s.n]
      for (const n of queue) { #{ if (n) queue.push(n - 1) } u { n } }
    }`,
      { n: 0 },
    )
    await page.set({ n: 1 })
    expect(page.html).toBe('<p><b>k1</b><i>.</i><i>.</i><u>1</u><u>0</u></p>')
  })

  test("a map takes its index, optional chaining, and a method that is not an array's", async () => {
    const page = await mount(
      `const maybe = value => ({ map: show => value ? show(value) : null })
      p { s.list?.map((n, at) => n && b { at }); maybe(s.word).map(word => i { word }) }`,
      { list: undefined, word: '' },
    )
    await page.set({ list: [1, null, 1], word: 'w' })
    expect(page.html).toBe('<p><b>0</b><b>2</b><i>w</i></p>')
    await page.set({ list: undefined, word: '' })
    expect(page.html).toBe('<p></p>')
  })

  test('return ends the innermost body, and shows its value last', async () => {
    const page = await mount(
      `div {
      p { 'a'; for (const n of [1, 2, 3]) { if (n === s.stop) return b { n }; n } if (s.stop) return; 'z' }
      'after'
    }`,
      { stop: 2 },
    )
    expect(page.html).toBe('<div><p>a1<b>2</b></p>after</div>')
    await page.set({ stop: 9 })
    expect(page.html).toBe('<div><p>a123</p>after</div>')
    await page.set({ stop: 0 })
    expect(page.html).toBe('<div><p>a123z</p>after</div>')
  })

  test("a component's body runs when, and as often as, it is shown; an empty one is no slot", async () => {
    const page = await mount(
      `
      view Repeat(props) { for (let i = 0; i < s.times; i++) props.children }
      view Has(props) { String(props.children === undefined) }
      Repeat { #{ log.push('run') } b { } }
      Has { } Has { null }`,
      { times: 0 },
    )
    expect([page.html, page.log]).toEqual(['truefalse', []])
    await page.set({ times: 2 })
    expect([page.html, page.log]).toEqual(['<b></b><b></b>truefalse', ['run', 'run']])
  })

  test('a stored element can be shown twice, or not at all', async () => {
    const page = await mount(
      `
      view Twice(props) { div { const all = props.children; if (s.n > 1) all; all } }
      div { const x = p { b { s.n } }, unused = i { s.n }; if (s.n > 1) x; x }
      Twice { p { u(title = s.n) { i { \`\${s.n}\` } } } }`,
      { n: 1 },
    )
    for (const n of [2, 3, 1, 4]) {
      await page.set({ n })
      const times = html => `<div>${html.repeat(n > 1 ? 2 : 1)}</div>`
      expect(page.html).toBe(times(`<p><b>${n}</b></p>`) + times(`<p><u title="${n}"><i>${n}</i></u></p>`))
    }
  })

  test('a textarea takes any body as text', async () => {
    const page = await mount(`textarea { if (s.on) 'a'; s.list }`, { on: false, list: [1, 2] })
    expect(page.host.innerHTML).toBe('<textarea>12</textarea>')
    await page.set({ on: true })
    expect(page.host.innerHTML).toBe('<textarea>a12</textarea>')
  })

  test("generated names never collide with the user's", async () => {
    const names = [
      'children',
      'props',
      'h',
      'view',
      'css',
      'Fragment',
      '_',
      '_list',
      '_cache',
      '_props0',
      '_$tag',
      '_state',
      '_h1',
    ]
    const page = await mount(
      `const ${names.map((name, index) => `${name} = ${index}`).join()}\np(id = 'a') { for (const n of s.list) { n }; ${names.join(';')} }`,
      { list: [] },
    )
    await page.set({ list: ['!'] })
    expect(page.text).toBe(`!${[...names.keys()].join('')}`)
  })

  test('an element that a handler builds has its models, directives and registered components', async () => {
    const toast = document.createElement('div')
    const warn = vi.spyOn(console, 'warn')
    const page = await mount(
      `button(onClick() { show(div(v-mark = 'm') { input(::= s.text); Badge { } }) }) { }`,
      { text: 'a' },
      {
        globals: { show: vnode => render(vnode, toast) },
        setup: app =>
          app.component('Badge', () => h('b')).directive('mark', (element, { value }) => (element.title = value)),
      },
    )
    await page.click('button')
    Object.assign(toast.querySelector('input'), { value: 'b' }).dispatchEvent(new Event('input'))
    await nextTick()
    expect([toast.innerHTML, page.s.text]).toEqual(['<div title="m"><input><b></b></div>', 'b'])
    if (!isProduction) expect(warn).not.toHaveBeenCalled()
  })
})
