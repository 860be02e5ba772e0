// A server's build writes strings. They must be what Vue makes of the browser build's vnodes, and must hydrate.
import { text } from 'node:stream/consumers'
import { transform } from 'vite-plugin-ovs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, nextTick, reactive } from 'vue'
import { renderToNodeStream, renderToString } from 'vue/server-renderer'
import { configuration } from '../../dist/plugin/atom-set.js'
import { addon, Flag } from '../../dist/plugin/native.js'
import { compilers, evaluate, isProduction, mountWith, withoutComments } from '../support/mount.js'
import { lib as randomLib, listenerCalls } from '../support/random-library.js'
import { createRandom, randomProgram, randomState } from '../support/random-program.js'

const SEEDS = Number(process.env.OVS_SEEDS ?? 20)

const forServer = (source, filename) => transform(source, { filename, dev: !isProduction, ssr: true }).code

const lib = {
  ...randomLib,
  /** Shows the tags of all the vnodes in its slot, at any depth. */
  Tags: {
    setup(_, { slots }) {
      const tagsOf = vnode => [vnode.type, ...(Array.isArray(vnode.children) ? vnode.children.flatMap(tagsOf) : [])]
      return () => h('p', slots.default().flatMap(tagsOf).join())
    },
  },
}

async function appOf(compiler, source, s, log = []) {
  const { default: App } = await evaluate(compiler(source, 'App.ovs'), { './lib': () => lib }, { s, log })
  const app = createSSRApp(App)
  const problems = []
  app.config.warnHandler = app.config.errorHandler = problem => problems.push(String(problem))
  onTestFinished(() => expect(problems, source).toEqual([]))
  return app
}

const serve = async (source, state = {}, context = {}) =>
  renderToString(await appOf(forServer, source, reactive(state)), context)

/** Serves the page, and hydrates it with the browser's build. */
async function hydrate(source, state = {}) {
  const [host, s, log] = [document.createElement('div'), reactive(structuredClone(state)), []]
  host.innerHTML = await serve(source, structuredClone(state))
  const served = [...host.querySelectorAll('*')]
  const app = await appOf(compilers.optimised, source, s, log)
  app.mount(host)
  onTestFinished(() => app.unmount())
  return { host, s, log, served }
}

async function expectSameAsVNodes(source, state) {
  const fromVNodes = await renderToString(await appOf(compilers.plain, source, reactive(structuredClone(state))))
  // As with a template, only the browser's build writes a text into that comment.
  expect(await serve(source, structuredClone(state)), source).toBe(fromVNodes.replaceAll('<!--v-if-->', '<!---->'))
}

test.for(Array.from({ length: SEEDS }, (_, seed) => seed + 20_001))(
  'program %i gives the HTML of its vnodes, hydrates, and goes on like a page that was never served',
  async seed => {
    const random = createRandom(seed)
    const source = randomProgram(random)
    const states = [randomState(random), randomState(random)]
    for (const state of states) await expectSameAsVNodes(source, state)

    const page = await hydrate(source, states[0])
    const elements = host => [...host.querySelectorAll('*')]
    expect(
      elements(page.host).every((element, index) => element === page.served[index]),
      source,
    ).toBe(true)
    const plain = await mountWith(compilers.plain, source, structuredClone(states[0]), { files: { lib } })
    for (let step = 0; step < 3; step++) {
      const index = random.below(elements(plain.host).length)
      for (const { host } of [page, plain]) elements(host)[index].dispatchEvent(new Event('focus'))
      const changes = randomState(random)
      Object.assign(page.s, structuredClone(changes))
      await plain.set(changes)
      const describePage = ({ host, log }) => [host.textContent, elements(host).length, listenerCalls(log)]
      expect(describePage(page), source).toEqual(describePage(plain))
    }
  },
)

const HOSTILE = `"'><script>&<!0>`

test.each([
  ['attributes', `a(title = s.v, href = '"<', alt = '', id = 0, -draggable, +spellcheck, aria-label = s.v) { }`],
  ['boolean attributes', `input(disabled = s.v, +readonly, -required, multiple = '', hidden = s.v) { }`],
  ['names that Vue maps', `label(tabIndex = s.v, '^for' = s.v, '.text' = s.v) { } svg(viewBox = s.v) { }`],
  ['classes', `i(class = s.v) { } i(class = ' a<b ') { } i(class = { on: s.v }) { } i(class = { 'a"': s.v }) { }`],
  ['atoms', `i(class = css { top0, content: '"<"' }) { } i(class = css { s.v && top0 }) { }`],
  ['styles', `i(style = { marginTop: s.v }) { } i(style = 'top: "') { } i(style = [{ top: 0 }, 'left: 0']) { }`],
  ['values', 'p { s.v } p { s.v; `${s.v}`; 1 } p { s.v; br() } p { [s.v, b { s.v }] } p { s.v && b { } }'],
  ['raw text', `textarea { s.v } textarea(value = s.v) { } p(textContent = s.v) { } p(innerHTML = '<b></b>') { }`],
  ['spreads and directives', `p(...{ id: s.v }) { b { s.v } } p(v-show = s.v) { b { } }`],
  ['an empty text in a branch', 'p { if (s.v) { const a = ""; `${a}` } br() }'],
  ['a map that is no list', `p { s.none?.map(it => b { it }) } p { [1, , 2].map(it => b { s.v }) }`],
  ['jumps', `p { out: for (const a of [1, 2]) for (const b of [1, 2]) { i { } u { }; if (s.v) break out; return } }`],
  ['slots', `Box { b { s.v } s.v } Box { } Box(children = s.v) { } Box { Box { i { } } } Box { s.v }`],
])('%s are written as Vue writes them', async (_, body) => {
  const source = `view Box(props) { div { props.children } div { hr(); props.children } }\nmain { section { ${body} } }`
  for (const v of [HOSTILE, '', 0, 5, true, false, null, undefined, ['a'], { a: 1 }])
    await expectSameAsVNodes(source, { v })
  expect(await serve(source, { v: HOSTILE })).not.toContain('<script')
})

test('listeners, keys and refs are not evaluated for an element that is a string', async () => {
  const source = `main { p(key = s.no.key, ref = s.no.ref, onClick = s.no.listener) { 'a' } }`
  expect(await serve(source)).toBe('<main><p>a</p></main>')
})

test.each(['p onclick=x', 'p><script', '<p', '1p'])('the tag %j is refused', async tag => {
  const { default: App } = await evaluate(forServer('main { s.tag { } }'), {}, { s: { tag } })
  const [app, errors] = [createSSRApp(App), []]
  app.config.errorHandler = error => errors.push(error.message)
  expect(withoutComments(await renderToString(app))).toBe('')
  expect(errors).toEqual([`${JSON.stringify(tag)} is not the name of an element.`])
})

test('async components, Suspense and Teleport stand among the strings, in a stream too', async () => {
  const source = `view Late() { const word = await Promise.resolve('late'); b { i { word } } }
    main { ul { li { Suspense { Late() } } li { Teleport(to = '#top') { p { u { 'away' } } } } } }`
  const context = {}
  const html = await serve(source, {}, context)
  expect(withoutComments(html)).toBe('<main><ul><li><b><i>late</i></b></li><li></li></ul></main>')
  expect(withoutComments(context.teleports['#top'])).toBe('<p><u>away</u></p>')
  expect(await text(renderToNodeStream(await appOf(forServer, source, {})))).toBe(html)
})

test('components are set up in the order of the page, under the view that shows them', async () => {
  const source = `import { inject, provide, useId } from 'vue'
    view Id() { const [id, box] = [useId(), inject('box', '')]; i { id; box } }
    view Box(props) { provide('box', '!'); div { hr(); props.children } }
    view Roots() { if (true) { Id(); p { Id() } } }
    Id(); p { Id() } Roots(); Box { Transition { p { Id() } } b(v-show = true) { Id() } }`
  await expectSameAsVNodes(source, {})
  expect((await hydrate(source)).host.textContent).toBe('v-0v-1v-2v-3v-4!v-5!')
})

test('attributes fall through, and a directive adds its own', async () => {
  const source = `const vMark = { getSSRProps: ({ value }) => ({ lang: value }) }
    view Card() { div(class = 'a') { p { } } }
    main { Card(class = 'b', id = 'c', v-mark = 'en') { } hr(v-mark = 'fr') }`
  expect(await serve(source)).toBe('<main><div class="a b" id="c" lang="en"><p></p></div><hr lang="fr"></main>')
})

test('a root is the same whether or not anything is added to it', async () => {
  const source = `const vMark = { getSSRProps: () => ({ lang: 'en' }) }
    view Card() { if (s.v) div(class = 'a', title = s.v) { p { s.v } } else p(key = 1) { b { } } }
    view Outer() { Card() }
    view Late() { await null; div(id = 'late') { Card() } }
    main { Card(); Card(class = 'b'); Card(v-mark) { } Outer(); Outer(id = 'c'); Suspense { Late() } }`
  for (const v of [HOSTILE, '']) await expectSameAsVNodes(source, { v })
})

test('a parent that reads its slot gets vnodes all the way down', async () => {
  const source = `import { Tags } from './lib'\nmain { Tags { ul { li { b { } } } } }`
  expect(await serve(source)).toBe('<main><p>ul,li,b</p></main>')
})

test("a test can mount the server's build", async () => {
  const page = await mountWith(forServer, `main { p { button(onClick() { s.n++ }) { s.n } } }`, { n: 1 })
  await page.click('button')
  expect(page.html).toBe('<main><p><button>2</button></p></main>')
})

describe('with the styles of a view', () => {
  const inBundler = flags => source =>
    addon.compile(source, 'App.ovs', flags, configuration(), 'App.ovs').code.replace(/import "App.*/g, '')
  const render = async (flags, source) => renderToString(await appOf(inBundler(flags), source, {}))

  test('elements get their scope ids', async () => {
    const source = `view Box(props) { defineStyle('b { top: 0 }'); div { hr(); props.children } }
      view Slotted(props) { defineStyle(':slotted(b) { top: 0 }'); div { hr(); props.children } }
      defineStyle('p { top: 0 }')
      main { p { Box { b { i { } } } Slotted { b { } } } }`
    const html = await render(Flag.SSR, source)
    expect(html).toMatch(/<b data-v-\w+ data-v-\w+-s>/)
    expect(html).toBe(await render(0, source))
  })

  test("a `:slotted` rule reaches a view's root, and nothing in it", async () => {
    const source = `view Inner() { p { b { } } }
      view Slotted(props) { defineStyle(':slotted(p) { top: 0 }'); div { props.children } }
      main { Slotted { Inner() } }`
    expect(await render(Flag.SSR, source)).toMatch(/<p data-v-\w+-s><b><\/b><\/p>/)
  })

  test('CSS variables reach a root under Suspense', async () => {
    const html = await render(Flag.SSR, 'defineStyle(`p { top: ${"1px"} }`)\nSuspense { p { } }')
    expect(html).toMatch(/^<p style="--v\w+-0:1px;"/)
  })
})

test.each([
  [`select(::= s.v) { option(value = 1) { } for (const n of [2]) option(value = n) { } }`, '2', [false, true]],
  [`select(::= s.v) { optgroup { option(+selected) { 'a' } option { ' b ' } } }`, 'b', [false, true]],
  [`select(::= s.v, +multiple) { option { 'a' } option { 'b' } option { 'c' } }`, ['a', 'c'], [true, false, true]],
  [`select(::= s.v, +multiple) { option { 'a' } option { 'b' } }`, new Set(['b']), [false, true]],
  [`input(type = 'checkbox', true-value = 'yes', false-value = 'no', ::= s.v)`, 'no', [false]],
  [`input(type = 'checkbox', true-value = 0, ::= s.v)`, 0, [true]],
  [`input(type = 'check' + 'box', true-value = 'yes', ::= s.v)`, 'no', [false]],
  [`input(type = 'checkbox', value = 'a', ::= s.v) input(type = 'radio', value = 'a', ::= s.v)`, ['b'], [false, false]],
])('the model of %s is in the HTML', async (control, v, chosen) => {
  const tags = (await serve(`form { p { ${control} } }`, { v })).match(/<(?:option|input)\b.*?>/g)
  expect(tags.map(tag => / (?:selected|checked)\b/.test(tag))).toEqual(chosen)
})

test('hydration sets a constant DOM property', async () => {
  const { host } = await hydrate(`main { p { b('.custom' = 'set') { } } }`)
  expect(host.querySelector('b').custom).toBe('set')
})

test('a Transition that appears runs its hooks when it hydrates', async () => {
  const source = `view Fade() { Transition(+appear, -css, onAppear() { log.push('appear') }) { p { b { 'a' } } } }
    main { Fade(id = 'x') }`
  const { host, log } = await hydrate(source)
  await nextTick()
  expect([host.innerHTML, log]).toEqual(['<main><p id="x"><b>a</b></p></main>', ['appear']])
})
