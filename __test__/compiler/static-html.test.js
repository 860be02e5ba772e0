// Long static runs mount as HTML, which Chromium's parser must turn into the tree that was written.
import * as vite from 'vite'
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { app, build, createProject, open, preview } from '../support/bundlers.js'
import { createRandom } from '../support/random-program.js'

const USUAL = {
  div: 'div p ul dl table a h2 span',
  p: 'span a b br',
  ul: 'li',
  li: 'div p a ul',
  dl: 'dt dd',
  dt: 'b',
  dd: 'p dl',
  table: 'tbody',
  tbody: 'tr',
  tr: 'td',
  td: 'p span table',
  a: 'span button img',
  h2: 'a b',
  span: 'b label',
  b: 'span',
  button: 'span',
  label: 'b',
}
const ANY = [...Object.keys(USUAL), 'br', 'img', 'pre', 'form', 'select', 'option', 'svg', 'template']
const TEXTS = ['text', ' ', '\n', '\r', '', '<b>&amp;"', '\0']

function tree(random, tag, depth) {
  const { below, pick } = random
  const props = below(3)
    ? ''
    : `(${below(30) ? pick(['class', 'title', 'data-x', 'id', 'type']) : 'hidden'} = ${JSON.stringify(below(9) ? 'a <"b' : pick(TEXTS))})`
  const child = () => {
    if (!below(60)) return below(2) ? tree(random, pick(ANY), depth - 1) : JSON.stringify(pick(TEXTS))
    return USUAL[tag] ? tree(random, pick(USUAL[tag].split(' ')), depth - 1) : ''
  }
  const count = depth > 0 && USUAL[tag] ? 1 + below(4) : 0
  return `${tag}${props} { ${Array.from({ length: count }, child).join('; ')} }`
}

test('seeded static trees are the same as HTML and as vnodes', async () => {
  const source = Array.from(
    { length: 400 },
    (_, seed) => `export view V${seed}() { ${tree(createRandom(seed + 1), 'div', 4)} }`,
  ).join('\n')
  const optimised = transform(source).code
  expect(optimised.match(/_html\(/g).length).toBeGreaterThan(100)
  const project = createProject({
    ...app,
    'optimised.js': optimised,
    'plain.js': transform(source, { optimize: false }).code,
    'main.js': `import { createApp } from 'vue'
      import * as optimised from './optimised.js'
      import * as plain from './plain.js'
      const shape = node => node.data ?? [node.namespaceURI, node.localName, [...node.attributes].map(it => [it.name, it.value]), [...node.childNodes].map(shape)]
      window.shapes = [optimised, plain].map(views => Object.values(views).map(view => JSON.stringify(shape(createApp(view).mount(document.createElement('div')).$el))))`,
  })
  await build(vite, project)
  const { page } = await open((await preview(vite, project)).url)
  const [asHtml, asVnodes] = await page.evaluate('shapes')
  expect(asHtml).toEqual(asVnodes)
})
