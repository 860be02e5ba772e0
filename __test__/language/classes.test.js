// The last atom wins wherever Vue would only join classes.
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { evaluate, inEachMode } from '../support/mount.js'

const OWN = 'css { colorRed, paddingTop1px, top0 }'
const CALLER = 'css { colorBlack, padding0 }'
const MERGED = 'top_0 color_black padding_0'

/** Each has a `p` as its root in the end. */
const VIEWS = {
  'an element': `view Chip() { p(class = ${OWN}) { } }`,
  'a constant': `const own = ${OWN}\nview Chip() { p(class = own) { } }`,
  'a branch': `view Chip() { if (s.never) b { } else p(class = ${OWN}) { s.text } }`,
  'another view': `view Inner() { p { } }\nview Chip() { Inner(class = ${OWN}) { } }`,
  'two views': `view Inner() { p(class = css { colorLime, top0 }) { } }
    view Chip() { Inner(class = css { colorRed, paddingTop1px }) { } }`,
  'a transition': `view Chip() { Transition(appear = false) { p(class = ${OWN}) { } } }`,
  'an element with state': `import { ref } from 'vue'\nview Chip() { p(class = ${OWN}) { const n = ref(1); n } }`,
  'a live element': `view Chip() { const root = p(class = ${OWN}) { s.text }; root }`,
  'a spread': `import { useAttrs } from 'vue'
    view Chip() { defineOptions({ inheritAttrs: false }); const attrs = useAttrs(); div { p(class = ${OWN}, ...attrs) { } } }`,
}

inEachMode(mount => {
  test.for(Object.keys(VIEWS))("a caller's atoms win over %s, for as long as it passes them", async name => {
    const page = await mount(`${VIEWS[name]}\nChip(class = ${CALLER}) { }`)
    expect(page.$('p').className).toBe(MERGED)

    const changing = await mount(`${VIEWS[name]}\nChip(class = s.on && css { colorBlack, padding0 }) { }`)
    const own = changing.$('p').className
    expect(own.split(' ').sort()).toEqual(['color_red', 'padding-top_1px', 'top_0'])
    for (const on of [true, false, true]) {
      await changing.set({ on })
      expect(changing.$('p').className).toBe(on ? MERGED : own)
    }
  })

  test('instances of one view do not share a result', async () => {
    const page = await mount(`${VIEWS['an element']}\ndiv { Chip(class = ${CALLER}) { }; Chip { } }`)
    expect([...page.host.querySelectorAll('p')].map(it => it.className)).toEqual([
      MERGED,
      'color_red padding-top_1px top_0',
    ])
  })

  test('a root keeps its atoms where no class falls through', async () => {
    const page = await mount(
      `view Chip() { defineOptions({ inheritAttrs: false }); p(class = ${OWN}) { } }\nChip(class = ${CALLER}) { }`,
    )
    expect(page.$('p').className).toBe('color_red padding-top_1px top_0')
  })

  test('an array merges, with values from other files, refs and conditions', async () => {
    const page = await mount(
      `import { ref } from 'vue'
      import { red } from './red.cssts'
      const blue = ref(css { colorBlue }), list = [red, [blue.value]]
      div { p(class = [red, 'own', s.on && blue, { open: true }]) { }; b(class = list) { }; i(class = [blue, red]) { } }`,
      {},
      { files: { 'red.cssts': 'export const red = css { colorRed, top0 }' } },
    )
    expect(page.$('p').className).toBe('color_red top_0 own open')
    await page.set({ on: true })
    expect(page.$('p').className).toBe('top_0 own color_blue open')
    expect([page.$('b').className, page.$('i').className]).toEqual(['top_0 color_blue', 'color_red top_0'])
  })

  test("a user's own class is never dropped, and drops nothing", async () => {
    const page = await mount(`view Chip() { p(class = ['top_bar', css { colorRed, left0 }]) { } }
      Chip(class = [css { top0, left1px }, 'color_picker left_panel', { top_menu: true }]) { }`)
    expect(page.$('p').className).toBe('top_bar color_red top_0 left_1px color_picker left_panel top_menu')
  })

  test('a class that is not passed stays undefined', async () => {
    const page = await mount(`view Chip(props) { p { String(props.class) } }\nChip(class = s.nothing) { }`)
    expect(page.text).toBe('undefined')
  })
})

test.for(Object.keys(VIEWS))("on a server, a caller's atoms win over %s", async name => {
  const { code } = transform(`${VIEWS[name]}\nmain { Chip(class = ${CALLER}) { } }`, { ssr: true })
  const { default: App } = await evaluate(code, {}, { s: {} })
  expect(await renderToString(createSSRApp(App))).toContain(`<p class="${MERGED}">`)
})
