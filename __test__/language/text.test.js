// Markup in a string, or in a file's name, stays text.
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { compilers, inEachMode, mountWith } from '../support/mount.js'

const TEXTS = [
  '<img src=x onerror=log.push(1)>',
  '"\'><b a="',
  '</p></script><!--',
  '&lt; &amp',
  '`${log.push(1)}` \\u0041 */',
  'a\u2028b',
]

inEachMode(mount => {
  // Enough of them in a row become one string of HTML.
  test.each(TEXTS)('%j as a child and as an attribute, in the DOM and from a server', async text => {
    const literal = JSON.stringify(text)
    const page = await mount(
      `div { ${`p(title = ${literal}) { ${literal} }\n`.repeat(20)} p(title = s.text) { s.text } }`,
      { text },
    )
    const served = Object.assign(document.createElement('div'), {
      innerHTML: await renderToString(createSSRApp(page.module.default)),
    })
    for (const root of [page.host, served])
      expect(
        [...root.querySelectorAll('div *')]
          .filter(it => it.tagName !== 'DIV')
          .map(it => [it.tagName, it.title, it.textContent]),
      ).toEqual(Array.from({ length: 21 }, () => ['P', text, text]))
    expect(page.log).toEqual([])
  })
})

test.each(Object.keys(compilers))("in a file's name: %s", async mode => {
  for (const name of [
    'a"+log.push(1)+"',
    "a'+log.push(1)+'",
    'a\nlog.push(1)',
    'a*\u2028${log.push(1)}`',
    '<b>组件 😀',
  ]) {
    const page = await mountWith(
      source => compilers[mode](source, `C:\\my app\\${name}.ovs`),
      'view A() { b { } }\np { A { } }',
    )
    expect([page.html, page.log, page.module.default.name]).toEqual(['<p><b></b></p>', [], name])
  }
})
