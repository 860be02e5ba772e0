// Tags, braces and props.
import { expect, test } from 'vitest'
import { defineComponent, h, ref } from 'vue'
import { inEachMode } from '../support/mount.js'

const Card = defineComponent({
  props: ['title'],
  setup:
    (props, { slots }) =>
    () =>
      h('article', [props.title, slots.default?.()]),
})

inEachMode(mount => {
  test('an element is an expression, and needs no semicolon', async () => {
    const page = await mount(
      `
      const wrap = text => b { text }
      div {
        [i { 1 }, { at: u { 2 } }.at]
        wrap(s.word)
        em { 3 } br() em { 4 } let n = 5; n
        s.on ? q { 6 } : sub { 7 }
      }`,
      { word: 'w', on: true },
    )
    expect(page.html).toBe('<div><i>1</i><u>2</u><b>w</b><em>3</em><br><em>4</em>5<q>6</q></div>')
    await page.set({ word: 'x', on: false })
    expect(page.html).toBe('<div><i>1</i><u>2</u><b>x</b><em>3</em><br><em>4</em>5<sub>7</sub></div>')
  })

  test('a known name is the element, even beside a variable of that name', async () => {
    const page = await mount(
      `const object = 'o'\ndiv { for (const label of s.labels) label { label }; object { object }; 'var' { } }`,
      { labels: ['a'] },
    )
    await page.set({ labels: ['a', 'b'] })
    expect(page.html).toBe('<div><label>a</label><label>b</label><object>o</object><var></var></div>')
  })

  test('SVG and MathML get their namespaces, also for what an update adds', async () => {
    const page = await mount(
      `div {
      svg { g { if (s.on) path(d = 'M0 0') } 'switch' { } foreignObject { if (s.on) p { } } }
      math { if (s.on) mi { 'x' } }
    }`,
      { on: false },
    )
    await page.set({ on: true })
    expect(['path', 'switch', 'p', 'mi'].map(tag => page.$(tag).namespaceURI.split('/').pop())).toEqual([
      'svg',
      'svg',
      'xhtml',
      'MathML',
    ])
  })

  test('any other binding or member is a component, or a string that names an element', async () => {
    const page = await mount(
      `
      import { Card } from './lib'
      import { shallowRef } from 'vue'
      const myCard = Card, ui = { Card }, Button = 'h4', current = shallowRef('h5')
      view Box(props) { props.as(id = 'box') { s.word } }
      Card(title = 'a') { s.word } myCard(title = 'b') { } ui.Card(title = 'c') { } Button { s.word } current { }
      Box(as = s.tag)`,
      { word: 'x', tag: 'p' },
      { files: { lib: { Card } } },
    )
    expect(page.html).toBe(
      '<article>ax</article><article>b</article><article>c</article><h4>x</h4><h5></h5><p id="box">x</p>',
    )
    await page.set({ word: 'y', tag: 'nav' })
    expect(page.html).toBe(
      '<article>ay</article><article>b</article><article>c</article><h4>y</h4><h5></h5><nav id="box">y</nav>',
    )
  })

  test('Fragment, Teleport and registered components need no import', async () => {
    const target = document.body.appendChild(document.createElement('aside'))
    const page = await mount(
      `div { Fragment { b { s.n }; s.n } Teleport(to = target) { i { s.n } } RouterLink(title = 't') { s.n } }`,
      { n: 1 },
      { globals: { target }, setup: app => app.component('RouterLink', Card) },
    )
    await page.set({ n: 2 })
    expect([page.html, target.innerHTML]).toEqual(['<div><b>2</b>2<article>t2</article></div>', '<i>2</i>'])
    page.unmount()
    expect(target.innerHTML).toBe('')
  })

  test('KeepAlive keeps, and Transition animates, the branches of an if', async () => {
    const page = await mount(
      `
      import { ref } from 'vue'
      view Count() { const n = ref(0); button(onClick() { n.value++ }) { n } }
      KeepAlive { if (s.on) Count() else hr() }
      Transition(css = false, onEnter(el, done) { log.push('+' + el.id); done() }, onLeave(el, done) { log.push('-' + el.id); done() }) {
        if (s.on) p(id = 'a') { } else p(id = 'b') { }
      }`,
      { on: true },
    )
    await page.click('button')
    await page.set({ on: false })
    await page.set({ on: true })
    expect(page.html).toBe('<button>1</button><p id="a"></p>')
    expect(page.log).toEqual(['-a', '+b', '-b', '+a'])
  })

  test('TransitionGroup sees the items of a loop', async () => {
    const page = await mount(
      `TransitionGroup(tag = 'ul', css = false, onEnter(el, done) { log.push(el.textContent); done() }) {
      for (const n of s.list) li(key = n) { n }
    }`,
      { list: [1] },
    )
    await page.set({ list: [2, 1] })
    expect([page.html, page.log]).toEqual(['<ul><li>2</li><li>1</li></ul>', ['2']])
  })

  test('Suspense content keeps updating', async () => {
    const page = await mount(`Suspense { div(title = s.n) { b { s.n } } }`, { n: 1 })
    await page.set({ n: 2 })
    expect(page.html).toBe('<div title="2"><b>2</b></div>')
  })

  test('a string is a custom element', async () => {
    const page = await mount(`'my-widget'(size = s.size) { 'x' }`, { size: 's' })
    await page.set({ size: 'l' })
    expect(page.html).toBe('<my-widget size="l">x</my-widget>')
  })

  test('the braces may go anywhere, with a prop that JavaScript has no syntax for', async () => {
    const page = await mount(
      `
      const all = () => [hr(class = 'a'), hr(aria-label = 'b'), input(::= s.text), hr(onClick() { log.push(1) })]
      div { all() }`,
      { text: 't' },
    )
    await page.click('hr:last-of-type')
    expect([page.html, page.$('input').value, page.log]).toEqual([
      '<div><hr class="a"><hr aria-label="b"><input><hr></div>',
      't',
      [1],
    ])
  })

  test('the braces may go where a child is expected', async () => {
    const page = await mount(
      `
      import { Card } from './lib'
      view Dot() { return wbr() }
      const type = 'radio', img = 'bound'
      div {
        br()
        input({ type })
        s.on && hr()
        s.on ? Dot() : img(alt = img)
        [1].map(n => Card(title = n))
        [2].map((n) => { return Card(title = n) })
        Card { () => br() }
      }`,
      { on: true },
      { files: { lib: { Card } } },
    )
    const rest = '<article>1</article><article>2</article><article><br></article></div>'
    expect(page.html).toBe(`<div><br><input type="radio"><hr><wbr>${rest}`)
    await page.set({ on: false })
    expect(page.html).toBe(`<div><br><input type="radio"><img alt="bound">${rest}`)
  })

  test('any other call is a JavaScript call', async () => {
    const page = await mount(
      `
      const label = row => row.name, nameOf = label, Shout = text => text + '!'
      let last
      p { String(s.id); Shout('a'); label({ name: 'b' }); nameOf(last = { name: 'c' }); last.name }`,
      { id: 1 },
    )
    await page.set({ id: 2 })
    expect(page.html).toBe('<p>2a!bcc</p>')
  })

  test('name = value, in each spelling', async () => {
    const page = await mount(
      `svg { a(href = s.v, class = s.v, for = s.v, aria-label = s.v, 'xlink:href' = s.v, [s.name] = s.v,) { } }`,
      { v: '1', name: 'data-a' },
    )
    const attributes = () => Object.fromEntries([...page.$('a').attributes].map(({ name, value }) => [name, value]))
    expect(attributes()).toEqual({
      href: '1',
      class: '1',
      for: '1',
      'aria-label': '1',
      'xlink:href': '1',
      'data-a': '1',
    })
    await page.set({ v: '2', name: 'data-b' })
    expect(attributes()).toEqual({
      href: '2',
      class: '2',
      for: '2',
      'aria-label': '2',
      'xlink:href': '2',
      'data-b': '2',
    })
    await page.set({ name: null })
    expect(Object.keys(attributes())).toHaveLength(5)
  })

  test('a method is a listener, with the enclosing this', async () => {
    const page = await mount(`
      class Form {
        name = 'form'
        show() { return button(onClick(event: Event): void { log.push(this.name, event.type) }, async onFocus() { log.push(await this.name) }) { } }
      }
      div { new Form().show() }`)
    await page.click('button')
    await page.fire('button', new Event('focus'))
    expect(page.log).toEqual(['form', 'click', 'form'])
  })

  test('shorthand, and one object', async () => {
    const page = await mount(`div { const disabled = s.on; button(disabled) { } i({ class: 'a', title: s.on }) { } }`, {
      on: true,
    })
    expect(page.html).toBe('<div><button disabled=""></button><i class="a" title="true"></i></div>')
    await page.set({ on: false })
    expect(page.html).toBe('<div><button></button><i class="a" title="false"></i></div>')
  })

  test('a spread merges class, style and listeners, and the rest is last-wins', async () => {
    const page = await mount(
      `p(class = 'a', style = 'top: 1px', id = 'first', title = 'first', onClick() { log.push(1) }, ...s.attrs, title = 'last') { }`,
      { attrs: null },
    )
    await page.set({
      attrs: { class: ['b'], style: { left: '2px' }, id: 'spread', title: 'spread', onClick: () => page.log.push(2) },
    })
    await page.click('p')
    expect([page.html, page.log]).toEqual([
      '<p class="a b" style="top: 1px; left: 2px;" id="spread" title="last"></p>',
      [1, 2],
    ])
    await page.set({ attrs: undefined })
    expect([page.$('p').className, page.$('p').id, page.$('p').style.left]).toEqual(['a', 'first', ''])
  })

  test('class and style take all that Vue takes', async () => {
    const page = await mount(
      `div {
      p(class = ['a', { b: s.on }, s.on && 'c'], style = [{ top: '1px' }, s.style]) { }
      i(class = { 'x y': s.on }, style = s.style) { }
      b(class = s.classes, style = { left: s.style.left }) { }
    }`,
      { on: true, style: { left: '1px' }, classes: { k: true } },
    )
    expect(page.html).toBe(
      '<div><p class="a b c" style="top: 1px; left: 1px;"></p><i class="x y" style="left: 1px;"></i><b class="k" style="left: 1px;"></b></div>',
    )
    page.s.style.left = '2px'
    page.s.classes.m = true
    await page.set({ on: false })
    expect(page.html).toBe(
      '<div><p class="a" style="top: 1px; left: 2px;"></p><i class="" style="left: 2px;"></i><b class="k m" style="left: 2px;"></b></div>',
    )
  })

  test('a ref given as a prop is unwrapped, except for ref', async () => {
    const [title, element, items] = [ref('a'), ref(), ref([])]
    const page = await mount(
      `
      import { element, items, title } from './lib'
      p(title, ref = element, class = title, ...{ id: title }) { for (const n of [1, 2]) i(ref = items) { n } }`,
      {},
      { files: { lib: { title, element, items } } },
    )
    title.value = 'b'
    await page.set({})
    expect(page.html).toBe('<p title="b" class="b" id="b"><i>1</i><i>2</i></p>')
    expect(element.value).toBe(page.$('p'))
    expect(items.value.map(item => item.textContent)).toEqual(['1', '2'])
  })

  test('a constant value leaves what was typed, and a bound one is put back', async () => {
    const page = await mount(
      `div { input(id = 'free', value = 'a'); input(id = 'bound', value = s.text); b { s.n } }`,
      { n: 0, text: 'a' },
    )
    await page.type('#free', 'typed')
    await page.type('#bound', 'typed')
    await page.set({ n: 1 })
    expect([page.$('#free').value, page.$('#bound').value]).toEqual(['typed', 'a'])
  })

  test('static text and attributes stay text, in a run long enough to be HTML', async () => {
    const page = await mount(
      `div { ${`p(title = '"><img src=x>&amp;') { '<b>&lt;</b>'; br() }\n`.repeat(10)} i { s.n } }`,
      { n: 1 },
    )
    await page.set({ n: 2 })
    expect(page.host.querySelectorAll('p, br')).toHaveLength(20)
    expect([page.$('p').title, page.$('p').textContent, page.$('i').textContent]).toEqual([
      '"><img src=x>&amp;',
      '<b>&lt;</b>',
      '2',
    ])
  })
})
