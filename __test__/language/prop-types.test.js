// What a component does with the props and events that a type from another file declares.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transform } from 'vite-plugin-ovs'
import { afterAll, describe, expect, test } from 'vitest'
import { fillFolder } from '../support/folder.js'
import { compilers, mountWith } from '../support/mount.js'

const folder = fillFolder(mkdtempSync(join(tmpdir(), 'ovs-types-')), {
  'kit.ts': `
    export interface Box { open?: boolean, size?: number, title?: string }
    export interface Formats { format?: (n: number) => string }
    export interface Events { click: [how: string] }
    export interface Calls { (event: 'save' | 'focus'): void }
    export interface Bound { modelValue?: string, label?: string }
    export type Flag = boolean
    export type Names = 'a' | 'b'`,
})
afterAll(() => rmSync(folder.root, { recursive: true }))

const IMPORTS = `import type { Bound, Box, Calls, Events, Flag, Formats, Names } from './kit'\n`

describe.each(Object.keys(compilers))('%s', mode => {
  const mount = (source, ...rest) =>
    mountWith((text, name) => compilers[mode](text, folder.path(name)), IMPORTS + source, ...rest)

  test('defineProps declares, casts and checks every member', async () => {
    const page = await mount(
      `
      view A() { const props = defineProps<Box>(); p { String(props.open) } }
      A(size = s.size, title = 't', id = 'a')
      A(open = '')`,
      { size: 1 },
    )
    expect(page.html).toBe('<p id="a">false</p><p>true</p>')
    await page.set({ size: 'large' })
    page.warned(/type check failed for prop "size"/)
  })

  test('a parameter lets unread members fall through, and leaves an absent Boolean undefined', async () => {
    const page = await mount(`
      interface Own extends Box, Record<Names, number> { dense?: Flag }
      view A(props: Partial<Own>) { p { \`\${props.open} \${props.dense}\` } }
      view B({ open }: Box) { i { String(open) } }
      A(title = 't', a = 1)
      A(open = '')
      B(title = 't')`)
    expect(page.html).toBe('<p title="t" a="1">undefined false</p><p>true false</p><i title="t">undefined</i>')
  })

  test('a parameter declares every member once props is handed on or spread', async () => {
    const page = await mount(`
      const describe = props => \`\${props.open} \${props.title}\`
      view Handed(props: Box) { p { describe(props) } }
      view Spread(props: Box) { i(...props) { } }
      Handed(title = 't', open = '', id = 'a')
      Handed { }
      Spread(title = 't', id = 'b')`)
    expect(page.html).toBe('<p id="a">true t</p><p>undefined undefined</p><i title="t" id="b"></i>')
  })

  test('a default of a parameter, or a later one, replaces undefined', async () => {
    const page = await mount(`
      view A({ open = true, format = n => \`#\${n}\` }: Box & Formats) { p { \`\${open} \${format(1)}\` } }
      view B() {
        const props = withDefaults(defineProps<Box & Formats>(), { open: undefined, format: n => \`#\${n}\` })
        i { \`\${props.open} \${props.format(2)}\` }
      }
      A { }
      B { }`)
    expect(page.html).toBe('<p>true #1</p><i>undefined #2</i>')
  })

  test('an imported event fires once', async () => {
    const page = await mount(`
      interface All extends Events, Calls { }
      view A() {
        const emit = defineEmits<All>()
        button(onClick() { emit('click', 'own'); emit('save') }) { }
      }
      A(onClick = how => log.push(how), onSave = () => log.push('saved'), onFocus = () => log.push('native'))`)
    await page.click('button')
    await page.fire('button', new Event('focus'))
    expect(page.log).toEqual(['own', 'saved'])
  })

  test('a macro may declare a member of an imported type again', async () => {
    const page = await mount(`
      view A() {
        const label = defineProp('label').default('none')
        defineProps<Bound>()
        const text = defineModel({ default: 'empty' })
        p { label; text }
      }
      A { }`)
    expect(page.html).toBe('<p>noneempty</p>')
  })

  test('models take their names and their casting from imported types', async () => {
    const page = await mount(`
      view A() {
        const on = defineModel<Flag>('on')
        const { open } = defineModels<Box>()
        p { \`\${on.value} \${open.value}\` }
      }
      A(size = 1)`)
    expect(page.html).toBe('<p>false false</p>')
  })

  test("Vue's attribute types and ignored bases fall through", async () => {
    const page = await mount(`
      import type { InputHTMLAttributes } from 'vue'
      interface Own extends Omit<InputHTMLAttributes, 'id'>, /* @vue-ignore */ Box { label?: string }
      view A() { defineProps<Own>(); input { } }
      view B() { defineProps</* @vue-ignore */ Box & { label?: string }>(); hr { } }
      A(placeholder = 'p', title = 't', label = 'l')
      B(title = 't', label = 'l')`)
    expect(page.html).toBe('<input placeholder="p" title="t"><hr title="t">')
  })

  test("a view's own types and type parameters count, and a variable named like a constructor does not", async () => {
    const page = await mount(`
      const Map = 'a variable'
      view A<T extends Box, Flag>() {
        type Own = { dense?: boolean, flag?: Flag, table?: ReadonlyMap<1, 1> }
        const props = defineProps<T & Own>()
        p { \`\${props.open} \${props.dense} \${props.flag}\` }
      }
      A(table = new globalThis.Map())`)
    expect(page.html).toBe('<p>false false undefined</p>')
  })
})

describe('warnings', () => {
  const codesOf = source =>
    transform(`${IMPORTS}import type { Gone } from './gone'\n${source}\np { }`, {
      filename: folder.path('App.ovs'),
    }).warnings.map(({ code }) => code)

  test.each([
    ['const props = defineProps<Box>(); const f = () => props.open ?? true'],
    ['const props = defineProps<Box>(); const f = () => props.open === undefined'],
    ['const props = defineProps<Box>(); const f = () => null != props.open'],
    ['const props = defineProps<Box>(); const f = () => typeof props.open === "undefined"'],
    ['const { open: shown } = defineProps<Box>(); const f = () => (shown) ?? true'],
    ['const { open } = definePropsRefs<Box>(); const f = () => open.value ?? true'],
    ['const on = defineModel<Flag>(); const f = () => on.value ?? true'],
    ['type Same<T> = T; view A(props: { on?: Same<boolean> }) { i { props.on ?? true } }'],
  ])('a cast Boolean meets undefined: %s', source => expect(codesOf(source)).toEqual(['cast-boolean']))

  test.each([
    ['defineProps<Gone>()'],
    ['defineEmits<Gone>()'],
    ['defineEmits<(event: Gone) => void>()'],
    ['view A(props: Gone) { i { } }'],
    ['defineProps<{ on?: Gone }>()'],
    ['defineModel<Gone>()'],
    ['withDefaults(defineProps<{ run?: Gone }>(), { run: () => 1 })'],
    ['withDefaults(defineProps<{ run?: FrameRequestCallback }>(), { run() { } })'],
  ])('a missing type matters: %s', source => expect(codesOf(source)).toEqual(['unresolved-type']))

  test.each([
    ['const props = withDefaults(defineProps<Box>(), { open: undefined }); const f = () => props.open ?? true'],
    ['const { open = undefined } = defineProps<Box>(); const f = () => open ?? true'],
    ['const props = defineProps<Box>(); const f = () => props.size ?? props.open'],
    ['const props = defineProps<{ on?: Flag | null }>(); const f = () => props.on === null'],
    ['view A(props: Box) { i { props.open ?? true } }'],
    ['defineProps<{ needed: Gone, list?: Gone[], either?: Gone | boolean, how?: ScrollBehavior }>()'],
    ['withDefaults(defineProps<{ size?: Gone }>(), { size: 1 })'],
    ['const { run = () => 1 } = defineProps<{ run?: Gone }>()'],
    ['defineProps</* @vue-ignore */ Gone & { on?: /* @vue-ignore */ Gone }>()'],
    ['view A<T>(props: T & { item?: T }) { i { } }'],
  ])('nothing is amiss: %s', source => expect(codesOf(source)).toEqual([]))
})
