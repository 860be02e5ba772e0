// `.ce.ovs` and `defineCustomElement`. Playwright's selectors reach into shadow roots.
import vue from '@vitejs/plugin-vue'
import { rollup } from 'rollup'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { build, createProject, open, openDev, preview, serve, vites } from '../support/bundlers.js'

const page = body => `<link rel="icon" href="data:,">${body}<script type="module" src="/main.js"></script>`
const defining = (elements, options = '{}') =>
  `import { defineCustomElement } from 'vue'\n` +
  Object.entries(elements)
    .map(
      ([tag, file], index) =>
        `import C${index} from './${file}'\ncustomElements.define('${tag}', defineCustomElement(C${index}, ${options}))`,
    )
    .join('\n')

const style = (tab, selector, property) =>
  expect.poll(() => tab.page.$eval(selector, (it, name) => getComputedStyle(it).getPropertyValue(name), property))
const text = (tab, selector) => expect.poll(() => tab.page.textContent(selector))
/** What each `<slot>` of an element shows. */
const slotted = (tab, selector) =>
  expect.poll(() =>
    tab.page.$eval(selector, host =>
      [...host.shadowRoot.querySelectorAll('slot')].map(
        slot => `${slot.name}:${slot.assignedNodes({ flatten: true }).map(node => node.textContent)}`,
      ),
    ),
  )

const card = {
  'index.html': page(`<x-card id="a" step="2" gap="7">body<u slot="head">head</u></x-card>
<x-card id="b" step="1" gap="1"><u slot="foot">own</u></x-card><x-twin>body<u slot="head">head</u></x-twin><h1 id="outside"></h1>`),
  'main.js': defining({ 'x-card': 'Card.ce.ovs', 'x-twin': 'Twin.ce.vue' }),
  'Card.ce.ovs': `import { defineAsyncComponent, ref } from 'vue'
import Inner from './Inner.ce.ovs'
const Lazy = defineAsyncComponent(() => import('./Lazy.ovs'))
const props = defineProps<{ step: number, gap: number }>()
defineOptions({ inheritAttrs: false })
const emit = defineEmits(['counted'])
const slots = defineSlots({ foot: () => 'no foot' })
const classes = defineStyle(\`.edge { margin-right: 5px }\`)
defineStyle(\`:host { display: flex } h1 { margin-left: \${props.gap}px } ::slotted(u) { margin-left: 2px }\`)
defineStyle.scss(\`$gap: 3px; h1 { margin-bottom: $gap }\`, { scoped: false })
const count = ref(0)
h1(class = [css { marginTop4px }, classes.edge]) { slots.head?.() }
button(onClick() { emit('counted', (count.value += props.step)) }) { count }
props.children
footer { slots.foot() }
Inner { 'given' }
if (count.value) Lazy { }`,
  'Inner.ce.ovs': `defineStyle(\`em { margin-left: 6px }\`)\nem(class = css { marginTop8px }) { props.children }`,
  'Lazy.ovs': `aside(class = css { marginTop9px }) { }`,
  'Twin.ce.vue': `<script setup>defineOptions({ inheritAttrs: false })</script>
<template><slot name="head" /><slot /><slot name="foot">no foot</slot></template>`,
}

async function expectCard(tab) {
  await style(tab, '#a h1', 'margin').toBe('4px 5px 3px 7px')
  await style(tab, '#b h1', 'margin-left').toBe('1px')
  await style(tab, '#a', 'display').toBe('flex')
  await style(tab, '#a > u', 'margin-left').toBe('2px')
  await style(tab, '#a em', 'margin').toBe('8px 0px 0px 6px')
  await style(tab, '#outside', 'margin-bottom').not.toBe('3px')
  await text(tab, '#a em').toBe('given')
  for (const host of ['#a', 'x-twin']) await slotted(tab, host).toEqual(['head:head', ':body', 'foot:no foot'])
  await slotted(tab, '#b').toEqual(['head:', ':', 'foot:own'])

  await tab.page.$eval('#a', host => host.addEventListener('counted', event => (window.counted = event.detail)))
  await tab.page.click('#a button')
  await tab.page.$eval('#a', host => host.setAttribute('step', '10'))
  await tab.page.click('#a button')
  await text(tab, '#a button').toBe('12')
  expect(await tab.page.$eval('#a', host => host.children.length)).toBe(1)
  expect(await tab.page.evaluate('counted')).toEqual([12])
  await tab.page.waitForSelector('#a aside', { state: 'attached' })
  await style(tab, '#a aside', 'margin-top').toBe('9px')
  await slotted(tab, '#a').toEqual(['head:head', ':body', 'foot:no foot'])
  const sheets = await tab.page.$$eval('#a style', all => all.filter(it => it.textContent.includes('margin-top_4px')))
  expect(sheets).toHaveLength(1)
  expect(tab).toMatchObject({ loads: 1, problems: [] })
}

describe.each(vites)('%s', (_, vite) => {
  it('builds a custom element with its styles, atoms, slots, props and events', async () => {
    const project = createProject(card)
    await build(vite, project, { plugins: [ovs(), vue()] })
    await expectCard(await open((await preview(vite, project)).url))
  })

  it('serves it, and updates its body, its atoms and its styles', async () => {
    const project = createProject(card)
    const tab = await openDev(await serve(vite, project, { plugins: [ovs(), vue()] }))
    await expectCard(tab)

    project.edit('Card.ce.ovs', 'marginTop4px', 'marginTop11px')
    await style(tab, '#a h1', 'margin-top').toBe('11px')
    await text(tab, '#a button').toBe('12')
    project.edit('Inner.ce.ovs', '6px', '13px')
    await style(tab, '#b em', 'margin-left').toBe('13px')
    project.edit('Card.ce.ovs', '$gap: 3px', '$gap: 12px')
    await style(tab, '#a h1', 'margin').toBe('11px 5px 12px 7px')
    await slotted(tab, '#a').toEqual(['head:head', ':body', 'foot:no foot'])
    expect(tab).toMatchObject({ loads: 1, problems: [] })
  })
})

const [[, vite]] = vites
const plain = {
  'index.html': page('<x-note>body</x-note>'),
  'main.js': defining({ 'x-note': 'Note.ovs' }, `{ nonce: 'abc' }`),
  'Note.ovs': `defineStyle(\`p { margin-left: 6px }\`)\np(class = css { marginTop8px }) { props.children }`,
}

async function expectNote(tab) {
  await slotted(tab, 'x-note').toEqual([':body'])
  await style(tab, 'p', 'margin').toMatch(/^8px .* 6px$/)
  expect(await tab.page.$$eval('x-note style', all => all.map(it => it.nonce))).toEqual(['abc', 'abc'])
}

it('warns of a custom element from a plain file, unless `customElement` lists that', async () => {
  const tab = await open((await serve(vite, createProject(plain))).url)
  await expect.poll(() => tab.problems.join()).toMatch(/no slots.*Note\.ovs in \.ce\.ovs/)

  const listed = await open(
    (await serve(vite, createProject(plain), { plugins: [ovs({ customElement: /Note/ })] })).url,
  )
  await expectNote(listed)
  expect(listed.problems).toEqual([])
  expect(() => ovs({ customElement: 1 })).toThrow('`customElement` of ovs() must be a boolean, a glob')
})

it('shows slots and atoms without a shadow root', async () => {
  const project = createProject({
    'index.html': page('<x-note>body</x-note>'),
    'main.js': defining({ 'x-note': 'Note.ce.ovs' }, '{ shadowRoot: false }'),
    'Note.ce.ovs': `const slots = defineSlots({ foot: () => ' foot' })\np(class = css { marginTop8px }) { props.children; slots.foot(); props.end }`,
  })
  await build(vite, project)
  const tab = await open((await preview(vite, project)).url)
  await tab.style('p', 'margin-top').toBe('8px')
  await tab.page.$eval('x-note', host => (host.end = '!'))
  await tab.text('p').toBe('body foot!')
  expect(tab.problems).toEqual([])
})

it('bundles one with Rollup', async () => {
  const project = createProject(plain)
  const bundle = await rollup({
    input: project.path('main.js'),
    external: ['vue'],
    plugins: [ovs({ customElement: true })],
  })
  project.write('main.js', (await bundle.generate({})).output[0].code)
  await expectNote(await open((await serve(vite, project, { plugins: [] })).url))
})
