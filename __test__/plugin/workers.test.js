import * as vite from 'vite'
import ovs from 'vite-plugin-ovs'
import { expect, it } from 'vitest'
import { app, build, createProject, open, preview, serve } from '../support/bundlers.js'

const files = {
  ...app,
  'App.ovs': `import { ref } from 'vue'
const html = ref('')
new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (html.value = data)
window.card = () => import('./Card.ovs')
main(innerHTML = html)`,
  'worker.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Card from './Card.ovs'
renderToString(createSSRApp(Card, { word: 'far' })).then(postMessage)`,
  'Card.ovs': `p(class = css { marginTop3px }) { props.word }`,
}

async function expectCard({ url }) {
  const tab = await open(url)
  await tab.text('p').toBe('far')
  // A worker has no page, so the rules come with the page's own import of the file.
  await tab.page.evaluate('card().then(() => {})')
  await tab.style('p', 'margin-top').toBe('3px')
  expect(tab.problems).toEqual([])
}

it('runs a view in a worker, in development and built', async () => {
  const project = createProject(files)
  const config = () => ({ plugins: [ovs()], worker: { plugins: () => [ovs()] } })
  await expectCard(await serve(vite, project, config()))
  // The dev server cannot tell a worker's import from the page's, so only a build takes this.
  project.edit('Card.ovs', 'p(', 'defineStyle(`p { top: 0 }`)\np(')
  await build(vite, project, config())
  await expectCard(await preview(vite, project))
})
