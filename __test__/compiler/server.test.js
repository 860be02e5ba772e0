// What is different on a server.
import { transform } from 'vite-plugin-ovs'
import { afterEach, expect, test, vi } from 'vitest'
import { createSSRApp, nextTick, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { evaluate, withoutComments } from '../support/mount.js'

afterEach(() => vi.useRealTimers())

async function render(source, globals) {
  const { default: App } = await evaluate(transform(source, { dev: true }).code, {}, globals)
  const app = createSSRApp(App)
  app.config.warnHandler = problem => expect.unreachable(problem)
  return withoutComments(await renderToString(app))
}

test('state in a body is made once and prefetched, and leaves no timer or watcher behind', async () => {
  vi.useFakeTimers()
  const [log, s] = [[], reactive({ n: 1 })]
  const html = await render(
    `import { onMounted, onServerPrefetch, ref, watch } from 'vue'
    p(v-show = false) {
      const word = ref(log.push('made'))
      onServerPrefetch(async () => { word.value = await 'fetched' })
      onMounted(() => log.push('mounted'))
      watch(() => s.n, () => log.push('watched'))
      setInterval(() => log.push('tick'), 1)
      word
    }`,
    { log, s },
  )
  s.n++
  await nextTick()
  expect([html, log, vi.getTimerCount()]).toEqual(['<p style="display:none;">fetched</p>', ['made'], 0])
})

test('text stays text', async () => {
  const html = await render(
    `div { ${`p(title = '"><b>') { '<i>'; br() }\n`.repeat(7)} textarea { evil } style { if (evil) evil } }`,
    { evil: '</textarea></style><b>' },
  )
  expect(html).not.toMatch(/<[bi]>/)
  expect(html.match(/<p title="&quot;&gt;&lt;b&gt;">&lt;i&gt;<br><\/p>/g)).toHaveLength(7)
})
