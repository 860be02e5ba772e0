// State in a body on a server, and the hydration of what that wrote.
import { expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, nextTick, provide, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { compilers, evaluate, withoutComments } from '../support/mount.js'

const VUE = `import { inject, onBeforeMount, onServerPrefetch, ref, useId, watch, watchEffect } from 'vue'
view Pass(props) { props.children }
view Id() { const id = useId(); i { id } }
function useData(name) {
  const data = ref(s[name])
  onServerPrefetch(async () => { s[name] = data.value = await { name } })
  return data
}\n`

const Provider = {
  setup(_, { slots }) {
    provide('k', 'provider')
    return () => h('div', slots.default())
  },
}

/** Renders on a server, and then hydrates with the data that the server has left in `s`. */
async function serve(source) {
  const [log, s, problems] = [[], reactive({ n: 1 }), []]
  const { default: App } = await evaluate(compilers.optimised(VUE + source, 'App.ovs'), {}, { log, s, Provider })
  const createApp = () => {
    const app = createSSRApp(App).component('Provider', Provider)
    app.config.warnHandler = app.config.errorHandler = problem => problems.push(String(problem))
    return app
  }
  const host = document.createElement('div')
  host.innerHTML = await renderToString(createApp())
  const text = host.textContent
  const hydrate = () => {
    const app = createApp()
    app.mount(host)
    onTestFinished(() => app.unmount())
    expect([host.textContent, problems]).toEqual([text, []])
  }
  expect(problems).toEqual([])
  return { log, s, text, html: withoutComments(host.innerHTML), hydrate }
}

test('a body that prefetches nothing runs once', async () => {
  const page = await serve(`p { const n = ref(1); #{ log.push('body') } n }`)
  expect([page.html, page.log]).toEqual(['<p>1</p>', ['body']])
})

test.each([
  ['setup', `const data = useData('a')\nhr { }; const copy = ref(data.value.name); copy`, 'a'],
  ['the body', `p { const data = useData('a'); data.value.name }`, 'a'],
  [
    'a branch that the first data opens',
    `p { const a = useData('a'); if (a.value) { const b = useData('b'); b.value?.name } }`,
    'b',
  ],
  ['a slot', `Pass { const data = useData('a'); data.value.name; b { '!' } }`, 'a!'],
])('the page waits for what %s prefetches', async (_, source, text) => {
  const page = await serve(source)
  expect(page.text).toBe(text)
  page.hydrate()
})

test.each([
  ['nothing', 'p { const n = ref(0); IDS }'],
  ['setup', `const data = useData('a')\nhr { }; const n = ref(0); IDS`],
  ['the body', `p { const before = useId(); before; const data = useData('a'); if (data.value) { IDS } }`],
  ['a slot', `Pass { const data = useData('a'); IDS }`],
])('useId gives the same ids on both sides where %s prefetches', async (_, code) => {
  const ids = `const own = useId(); b { own; ' '; plainId() }; Id()`
  const page = await serve(
    `const plainId = ${code.includes('useData') ? `() => ''` : '() => useId()'}
    view Part() { ${code.replace('IDS', ids)} }\ndiv { Id(); Part(); Id(); Part() }`,
  )
  page.hydrate()
})

test.each([
  ['an element', 'p { STATE }'],
  ['a branch that is reached after the data', `p { const data = useData('a'); if (data.value) { STATE } }`],
  ['a slot', 'Pass { STATE }'],
])('%s leaves no watcher behind, and runs no hook', async (_, code) => {
  const state = `watch(() => s.n, () => log.push('watch')); watchEffect(() => log.push(s.n)); onBeforeMount(() => log.push('hook')); 'x'`
  const page = await serve(code.replace('STATE', state))
  page.s.n++
  await nextTick()
  expect([page.text, page.log]).toEqual(['x', [1]])
})

test('inject in a slot sees the provider to which the slot is passed on', async () => {
  const page = await serve(`view Box(props) { Provider { props.children } }\nBox { const found = inject('k'); found }`)
  expect(page.text).toBe('provider')
  page.hydrate()
})
