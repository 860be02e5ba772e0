// What ovs-tsc finds, and where. Each program is one file; an error without a mark fails its test too.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject, errorsIn, ovsTsc, readMarks, tsconfig } from '../support/typed-project.js'

const shared = {
  'parts.ovs': `
export view Row(props: { id: number, dense?: boolean, userName?: string, onSave?: (id: number) => void }) {
  p { props.id; props.dense; props.userName; props.children }
}
export view List<T>(props: { items: T[], selected?: T, keyOf?: (item: T) => string }) {
  const slots = defineSlots<{ row(p: { item: T }): any, empty?(): any }>()
  const emit = defineEmits<{ pick: [item: T] }>()
  for (const item of props.items) li(onClick() { emit('pick', item) }) { slots.row({ item }) }
}
export view Field() {
  const text = defineModel<string>()!
  const open = defineModel<boolean>('open', { default: false })
  defineExpose({ open, focus: (delay: number) => delay })
  input(::= text)
}
export const Logo = svg { }`,
  'Page.ovs': `
interface Props { title: string, count?: number }
const { count = 1 } = defineProps<Props>()
const emit = defineEmits<{ close(reason: 'esc' | 'click'): void }>()
const data = await Promise.resolve(1)
if (!data) return i { 'none' }
h1(onClick() { emit('close', 'click') }) { props.title.length + count }`,
  'library.ts': `
import { computed, defineComponent, type FunctionalComponent, h, type PropType, type SlotsType } from 'vue'
export const Button = defineComponent({
  props: { size: { type: String as PropType<'s' | 'l'>, required: true }, modelValue: Number },
  emits: { press: (_times: number) => true },
  slots: Object as SlotsType<{ icon: { color: string } }>,
})
export const Badge: FunctionalComponent<{ count: number }> = props => h('b', props.count)
export const Pick = defineComponent(<T>(_props: { options: T[], onChange?: (option: T) => void }) => () => null)
export const useAdmin = () => ({ isAdmin: computed(() => false) })
export const Plain = { props: ['a'], render: () => null }`,
  'styles.cssts': `export const card = css { displayFlex, gap12px }`,
  'cssts.json': '{ "groups": { "centred": ["displayGrid", "placeItemsCenter"] } }',
}

const programs = {
  'a wrong type in any expression': `
const n = 1
div(title = \`\${n.‹2339›a}\`, onClick() { n.‹2339›b }) {
  n.‹2339›c
  \`x\${n.‹2339›d}\`
  [n.‹2339›e]
  (n.‹2339›f)
  #{ const ‹2322›s: string = n }
  s
  [1].map(x => i { x.‹2339›g })
  Math.abs(‹2345›b { })
  Math.abs(‹2345›n > 0 && b { })
}`,

  'columns count UTF-16 units': `const é = '😀'\np(title = '😀') { '😀'; é.‹2339›nope }`,

  'props of a view': `
import { Row } from './parts.ovs'
const userName = 'a', id = 1
Row(id = 1, +dense, user-name) { }
Row(id, user-name = 'b', onSave(id) { id.toFixed() }) { 'child' }
Row({ id: 1, onSave(id) { id.toFixed() } }) { }
Row(...{ id: 2 }) { }
Row(id = 3)
‹2345›Row { }
‹2345›Row(+dense) { }
Row(‹2322›id = '1') { }
Row(id = 1, ‹2561›dens = true) { }
Row(id = 1, +‹2322›userName) { }
Row(id = 1, ‹2322›user-name = 2) { }
Row(id = 1, ‹2322›onSave(id: string) { id }) { }`,

  'attributes fall through, and are typed': `
import { Logo, Row } from './parts.ovs'
Row(id = 1, class = ['a', { b: true }], style = { top: 0 }, key = 1, placeholder = 'p', data-x = 1, aria-label = 'a', 'other' = 1) { }
Row(id = 1, onClick(event) { event.clientX }, onKeydown.enter(event) { event.key }) { }
Row(id = 1, onInput(event) { event.target.value; event.‹2339›nope }, onScroll(_: WheelEvent) { }, aria-disabled = '') { }
Row(id = 1, ‹2322›title = 1) { }
Row(id = 1, ‹2322›onClick = 1) { }
Logo(class = 'a') { }`,

  'refs are unwrapped': `
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { List, Row } from './parts.ovs'
const id = ref(1), name = computed(() => 'n'), kind = ref<'submit' | 'reset'>('reset'), box = ref<HTMLElement>()
const items = shallowRef([{ n: 1 }]), other = useTemplateRef('o')
Row(id, user-name = name) { name }
Row(...{ id }) { }
Row(id = id.value > 1 ? id : 2) { }
button(type = kind, ref = box, title = name) { }
button(type = id.value ? 'submit' : 'reset', ref = other, onClick = id.value ? event => event.clientX : undefined) { }
List(items, onPick(item) { item.n }) { }
Row(‹2322›id = name) { }`,

  'a ref stays narrowed when it is unwrapped': `
import { computed, ref } from 'vue'
view Need(props: { user: { name: string }, kind?: 'a' }) { p { props.user.name } }
view Pass<T extends { value: number, name: string }>(props: { user: T }) { const user = () => props.user; user().value; Need(user = props.user) }
const user = ref<{ name: string }>(), store = { owner: computed(() => user.value) }, kind = ref<'a' | 'b'>('a')
if (user.value) Need(user)
user.value && div { Need(user = user) }
if (store.owner.value && kind.value === 'a') Need(user = store.owner, kind)
Need(‹2322›user)
if (!user.value) Need(‹2322›user)
Pass(user = { value: 1, name: 'a' })`,

  'refs are unwrapped in class, style and css': `
import { ref } from 'vue'
const on = ref(true), color = ref('red'), name = ref('a'), place = ref<'absolute'>('absolute'), far = { color }
p(class = [name, { on, off: on }], style = { color, position: place, top: 0, }) { }
p(style = [{ color }, on.value ? { top: color } : null, ...[{}]]) { }
p(style = on.value && { color }, class = [on && 'a', on ? 'b' : 'c', { d: !on }]) { }
p(class = css { on && colorRed, !on && top0, on ? left0 : right0, (on || name) && bottom0 }) { }
p(‹2322›style = { position: color }) { }
p(style = { top: 0, ‹2353›colr: color }) { }
p(‹2322›style = far) { }`,

  'a ref as a condition or in a template literal': `
import { computed, type MaybeRef, type Ref, ref, toRefs, reactive } from 'vue'
import { useAdmin } from './library'
const { isAdmin } = useAdmin(), n = ref(1), state = toRefs(reactive({ open: true })), model = defineModel<boolean>()
const maybe = n as Ref<number> | undefined, either = n as MaybeRef<number>, plain = { value: 1 }, cache: Record<string, Ref> = {}
const tag = (_: TemplateStringsArray, ...all: unknown[]) => all, hit = cache.a, anything: any = n
function generic<T extends Ref>(flag: T) { return ‹ref-without-value›flag ? 1 : 0 }
if (‹ref-without-value›isAdmin) p { \`\${‹ref-without-value›n} of \${n.value}\` }
if (!‹ref-without-value›state.open || (n.value && ‹ref-without-value›model)) p { }
‹ref-without-value›isAdmin && p(title = ‹ref-without-value›computed(() => 1) ? 'a' : 'b') { }
p(onClick() { while (‹ref-without-value›n) break; for (; ‹ref-without-value›n; ) break }) { }
p(style = { top: \`\${‹ref-without-value›n}px\` }, class = css { generic(‹ref-without-value›n ? n : n) && top0 }) { }
if (maybe && either && plain && anything) p { \`\${either}\`; tag\`\${n}\`; n.value > 0 && n; n.value ? n : isAdmin }
if (!cache.a || !cache['b'] || !hit) p { }`,

  'useTemplateRef has the type of its element': `
import { useTemplateRef } from 'vue'
import { Field } from './parts.ovs'
view Other() { const field = useTemplateRef('field'); canvas(ref = 'field', onClick() { field.value?.getContext('2d') }) }
const field = useTemplateRef('field'), own = useTemplateRef('own'), rows = useTemplateRef('rows'), dots = useTemplateRef("dots")
const after = useTemplateRef('after'), none = useTemplateRef('none'), given = useTemplateRef<{ a: 1 }>('field')
function run() {
  field.value?.select()
  field.value?.‹2339›getContext
  own.value?.focus(‹2345›'soon')
  rows.value?.[0].value.toFixed()
  dots.value?.[0].cx
  after.value?.href
  given.value?.a
  none.value?.‹2339›a
}
input(ref = 'field', onClick = run)
Field(ref = 'own', modelValue = '')
if (field.value) for (const n of [1]) if (n) i { } else ul { li(ref = 'rows') { } }
else a(ref = 'after') { }
svg { [1].map(r => circle(ref = 'dots', r)); Array.from([1], r => circle(ref = 'dots', r) { }) }
Other()`,

  'generic views': `
import { List } from './parts.ovs'
view Wrap<T extends { id: string }>(props: { rows: T[], first: T }) {
  List(items = props.rows, selected = props.first, keyOf = row => row.id) { row: ({ item }) => b { item.id } }
}
Wrap(rows = [{ id: 'a' }], first = { id: 'b' }) { }
Wrap(rows = [{ ‹2322›id: 1 }], first = { id: 'b' }) { }
List(items = [1], onPick(n) { n.toFixed(); n.‹2339›length }) {
  row: ({ item }) => td { item.‹2339›length }
}
List(items = [1], ‹2322›selected = 'a') { }`,

  'library components': `
import { ref } from 'vue'
import { Badge, Button, Pick, Plain } from './library'
const n = ref(1), s = ref('s'), ui = { Button }, Heading = n.value ? 'h1' : 'h2', Unknown: any = 0
Button(size = 's', ::= n, onPress(times) { times.toFixed() }) { icon: ({ color }) => color.length; 'text' }
ui.Button(‹2322›size = 'm') { }
‹2345›Button { }
Button(size = 's', ‹2322›::= s) { }
Badge(count = 1, class = 'a') { }
Badge(‹2322›count = 'a') { }
Pick(options = ['a'], onChange(option) { option.‹2551›toFixed() }) { }
Plain(a = 1) { }
Heading(id = 'a') { }
Unknown(onAny(x) { x }) { any: ({ a }) => a }
‹2769›n.value { }`,

  'built-in and global components': `
declare module 'vue' { interface GlobalComponents { Known: typeof import('./parts.ovs').Row } }
Transition(name = 'fade', onEnter(element) { element.tagName }) { p { } }
Transition(‹2322›mode = 'sideways') { }
‹2345›Teleport { }
Suspense { p { }; fallback: i { } }
KeepAlive(max = 2) { }
Fragment(key = 1) { }
RouterLink(to = '/', onAny(x) { x }) { }
Known(‹2322›id = 'a') { }`,

  'HTML attributes and events': `
const attrs = { id: 'a', class: 'b' }, name = 'data-k', disabled = true
button(disabled, ...attrs, class = 'a', aria-label = 'Go', [name] = 1, data-n = 1, title = null) { }
label(for = 'a', 'unheard' = 1, onClickCapture(event) { event }) { }
input(onInput(event) { event.target.value.trim() }, onKeydown.enter(e) { e.key }, onKeydown.esc = e => e.‹2339›clientX)
form(onReset.prevent, popover = 'auto') { button(command = 'close', commandfor = 'a') { } }
form(async onSubmit.prevent(event) { await event.currentTarget.reset() }) { }
svg(viewBox = '0 0 1 1') { path(stroke-width = 2, 'xlink:href' = 'a') }
math { mi(mathvariant = 'bold') { 'x' } }
'my-chip'(size = 1, onPick(event) { event }) { }
input(‹2322›disabled = 'maybe')
a(‹2561›hreff = '/') { }
div(‹2322›aria-hidden = 3) { }
div(onClick(event) { event.‹2339›key }) { }`,

  'elements without braces': `
import { List, Row } from './parts.ovs'
view Dot() { circle(r = 1) }
const ui = { Row }, on = true, rows = [1], title = (text: string) => text
div {
  br()
  Dot()
  on && hr()
  on ? input({ type: 'text' }) : (wbr())
  rows.map(id => Row(id = id))
  rows.map((n) => { return img(width = n) })
  title(‹2345›1)
  String(1)
  img(‹2322›alt = 1)
  br() as any
  ui?.Row(‹2322›id = 's')
  ui!.Row(id = 1)
  List<number>(items = [‹2322›'s'])
}
p { const ‹6133›f = function br() { }; br() }`,

  models: `
import { reactive, ref } from 'vue'
import { Field } from './parts.ovs'
const text = ref(''), open = ref(false), form = reactive({ name: '', ok: true })
Field(::= text, ::open) { }
Field(::.trim = form.name, 'onUpdate:open'(value) { value.valueOf() }) { }
input(::value.trim = text)
input(type = 'checkbox', ::= form.ok)
‹2345›Field(::open) { }
Field(‹2322›::= open) { }
Field(::= text, ::‹2322›open = text) { }
Field(::= text, ::‹2561›opn = open) { }
textarea(::= ‹2345›open)`,

  slots: `
import { List, Row } from './parts.ovs'
const user: { name?: string } = {}
List(items = ['a']) {
  const suffix = '!'
  if (user.name) row: ({ item }) => { if (!item) return 'none'; item + suffix + user.name.length }
  else empty: { i { } ; 'nothing' }
  outer: for (const _ of [1]) continue outer
}
List(items = ['a']) { row: p => p.item.length; ‹2339›footer: 'x' }
List(items = ['a']) { row: ({ ‹2339›index }) => index }
List(items = ['a']) { row: ‹2345›(p: { item: number }) => p.item }
Row(id = 1) { $slots = { 'cell-a': cell => cell }; 'cell-b': cell => cell; anything: x => x; default: 'a' }
List(items = ['a']) { 'row': p => p.item.‹2339›nope }`,

  'narrowing reaches into nested elements': `
import { ref } from 'vue'
import { Row } from './parts.ovs'
export view Card(props: { user?: { name: string }, state: { ok: true, value: number } | { ok: false } }) {
  const picked = ref<string>()
  if (props.user) div { Row(id = 1) { b(title = props.user.name) { props.user.name } } }
  picked.value && p { b { picked.value.length } }
  p { ‹18048›props.user.name }
  if (!props.state.ok) return
  p { props.state.value }
}`,

  'props see the variables of the body': `
import { ref } from 'vue'
div(class = css { own }, title, onClick() { n.value++; n.value.‹2339›length }) {
  const n = ref(0), own = css { colorRed }, title = 't'
}`,

  'what an element uses is not unused': `
import { type Directive, ref } from 'vue'
import { Row } from './parts.ovs'
import { card } from './styles.cssts'
const vTip: Directive<HTMLElement, string> = () => {}
const userName = 'a', text = ref(''), ‹6133›idle = 1
view Early() { Late { } }
Row(id = 1, user-name, class = css { card }, v-tip:top.once = 'a', v-show = true, v-other) { input(::text) }
p(v-tip = ‹2345›1) { Early { }; Late { } }
view Late() { Late { } }`,

  'a view without types takes anything': `
view Loose(props) { p(...props) { props.a.b; props.children?.length; props.children?.‹2339›nope } }
view Parts({ size = 'm', label = ''!, item: { id }, children }) { p { size.length; label; id; children } }
view Rest({ a, ...rest }) { p(...rest) { a } }
Loose(a = 1, other = 2, onSave(x) { x }) { }
Parts(label = 'a', item = { id: 1 }) { }
‹2345›Parts(size = 's') { }
Parts(label = 'a', ‹2322›size = 1) { }
Rest(b = 1) { }`,

  'the parameter of a view': `
interface Props { id: number, size: string, dense?: boolean, children?: string }
view A({ id, size = 'm' }: Props) { p { id; size } }
view B(props: Props) { const dense: boolean = props.dense; p(class = props.class) { dense; props.‹2339›nope; props.‹2540›id = 1 } }
view C(props: { kind: 'a', a: number } | { kind: 'b', b: string }) { if (props.kind === 'a') props.a; else props.b }
view D(props: { children: string }) { props.children.length }
A(id = 1) { }
‹2345›B(id = 1) { }
C(kind = 'b', b = 's') { }
D { 'text' }`,

  'defineProps and its relatives': `
import { type PropType, toRefs } from 'vue'
view A() { const props = withDefaults(defineProps<{ a: number, list?: string[] }>(), { a: 1, list: () => [] }); props.list.length }
view B() { const props = defineProps<{ a?: number }>().withDefaults({ a: 1 }); props.a.toFixed() }
view C() { const props = defineProps({ a: { type: Array as PropType<number[]>, required: true }, b: { default: 1 } }), { a } = toRefs(props); a.value[0] }
view D() { const { a, b } = definePropsRefs<{ a: string, b?: number }>(); p { a.value.length; ‹18048›b.value.toFixed() } }
view E() { defineProps(['a']); defineProps<{ b: number }>(); p { } }
view F<T>() { const props = defineProps<{ value: T, on?: (value: T) => void }>(); props.on?.(props.value) }
view G() { const props = defineProps<{ a?: 1 }>(); p { props.children; props.children?.length; props.‹2339›other } }
view H<T>() { const { children, a, b } = withDefaults(defineProps<{ a?: T, b?: 1 }>(), { b: 1 }); p { children?.length; a; b.toFixed() } }
view I() { const props = defineProps<{ children: string }>(); p { props.children.trim() } }
export view J() { const props = withDefaults(defineProps<{ a?: 0 | 1, b?: string }>(), { a: 0 }); p { toRefs(props).b.value; ‹18048›props.b.length } }
G { 'a' } H { } I { 'a' }
A { } B(‹2322›a = 's') { } C(a = [1]) { } ‹2345›C { } D(a = 's') { } E(a = 1, b = 2) { } ‹2345›E(a = 1) { }
F(value = 1, on = n => n.toFixed()) { }`,

  'defaults as arguments, and the chain': `
import type { PropType } from 'vue'
view A() { const { a, b } = definePropsRefs<{ a?: number, b: string }>({ a: 1, b: 'b' }); p { a.value.toFixed(); b } }
view B() { const { a } = withDefaults(definePropsRefs<{ a?: number }>(), { a: 1 }); p { a.value.toFixed() } }
view C() { const props = defineProps({ a: Number, b: String }, { a: 1 }); p { props.a.toFixed(); ‹18048›props.b.length } }
view D() { const { a } = defineProps(['a'], { a: 1 }); definePropsRefs<{ b?: number }>({ ‹2322›b: 's' }); p { a } }
view E() {
  const title = defineProp('title', 'Untitled'), list = defineProp('list', () => [1]), on = defineProp('on', false)
  const size = defineProp<'s' | 'm'>('size', 's'), kind = defineProp('kind', String as PropType<'k'>), n = defineProp('n', Number)
  p { title.value.length; list.value[0].toFixed(); on; size; kind.value.length; n.value.toFixed() }
}
view F() {
  const { count, on, hint, id } = $defineProps<{ count: number, on?: boolean, hint: string, id?: number }>()
    .count.default(2).validator(n => n.toFixed() > '0')
    .on.default(true).hint.optional().id.required()
  p { count.toFixed(); on; ‹18048›hint.length; id.toFixed() }
}
view G() { const props = $defineProps<{ a: number }>().a.default(‹2345›'s'); p { props.children } }
view H() {
  const { word, open } = defineModels<{ word?: string, open?: boolean }>({ word: { default: 'a', get: v => v.trim() } })
  const { other } = defineModels(['other'])
  p { word.value.length; ‹18048›open.value.valueOf(); other }
}
A { } B { } C { } D { } G { }
E(title = 'other', +on, size = 'm', kind = 'k', n = 1)
E(‹2322›title = 1, ‹2322›size = 'l', kind = 'k', n = 1)
F(id = 1)
‹2345›F { }
H(word = 'w', 'onUpdate:word' = word => word?.length)`,

  'macros that are imported from vue': `
import { defineEmits, defineProps as declareProps, withDefaults } from 'vue'
view A() {
  const props = withDefaults(declareProps<{ a?: number, b: string }>(), { a: 1 }), emit = defineEmits<{ go: [] }>()
  p(onClick() { emit('go') }) { props.a.toFixed() }
}
A(b = 'b', onGo() { }) { }
‹2345›A { }`,

  'one prop at a time': `
view Meter() {
  const level = defineProp<number>().validator(n => n >= 0), max = defineProp<number>().default(10)
  const hint = defineProp<string>('help-text').optional()
  const wide = defineProp({ type: Boolean, default: false })
  prop: unit = '%'
  prop: size
  prop: label = defineProp({ type: String, required: true })
  p { level.value + max.value; unit.length; size; $size.value; $label.value.length; wide; ‹18048›hint.value.length }
}
Meter(level = 1, label = 'a', help-text = 'h', unit = 'px', size = 1, +wide) { }
‹2345›Meter(label = 'a') { }
‹2345›Meter(level = 1) { }
Meter(level = 1, label = 'a', ‹2322›unit = 1, ‹2322›max = 's') { }`,

  events: `
view A() { const emit = defineEmits<{ (e: 'a', n: number): void, (e: 'b-c'): void }>(); p(onClick() { emit('a', 1) }) { } }
view B() { defineEmits<{ save: [id: number] }>(); p(onClick() { emits('save', ‹2345›'s') }) { } }
view C() { const emit = defineEmits(['go']); p(onClick() { emit('go', 1); emit(‹2345›'stop') }) { } }
view D() { const { a, b } = defineModels<{ a: number, b?: string }>(); p { a.value++; b.value?.length } }
A(onA(n) { n.toFixed() }, onBC() { }) { }
B(onSave(id) { id.‹2339›length }) { }
B(‹2561›onSaev() { }) { }
C(onGo(x) { x }) { }
D(a = 1, 'onUpdate:a' = n => n.toFixed()) { }`,

  "emit has Vue's own type": `
import * as Vue from 'vue'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
interface Events { save: [id: number], 'update:open': [open: boolean] }
declare function forward<Name extends string>(emit: (name: Name, ...args: any[]) => void): Name
export view A() {
  const emit = defineEmits<Events>(), vues = Vue.defineEmits<Events>()
  const same: Same<typeof emit, typeof vues> = true
  p(onClick() { forward(emit); emit('save', 1); emit('update:open', same) }) { }
}`,

  'slots with fallbacks, options and styles': `
view A() {
  const slots = defineSlots({ empty: () => i { } })
  defineOptions({ inheritAttrs: false })
  const classes = defineStyle.scss(\`.a { top: \${1}px }\`)
  p(class = classes.a) { slots.empty(); slots.row?.({ a: 1 }) }
}
view B() { const slots = defineSlots<{ a?(p: { n: number }): any }>({ a: p => p.n }); slots.a({ ‹2322›n: 's' }) }
view C() { const slots = defineSlots(); slots.default({ a: 1 }) }
view D() { const defineProps = (n: number) => n; const n = defineProps(‹2345›'s'); p { n } }
A { empty: 'e'; row: ({ a }) => a } B { } C { (x) => x } D { }`,

  'a file that is a component': `
import Page from './Page.ovs'
Page(title = 't', onClose(reason) { reason.length }) { props.anything }
‹2345›Page { }
Page(title = 't', ‹2322›count = 's') { }`,

  "atoms are the compiler's to judge": `
export const sizes = { s: 1 } satisfies Record<string, number>
const on = true, base = css { centred, colorRed$$hover, width: '1px', '--gap': 1 }
export const merged: Record<string, boolean> = css { base, ...[base], on ? displayNone : css { top0 }, on.‹2339›nope && margin0 }
const PAD = '1px'
export const nested = css { top: PAD, $$hover { base, on.‹2339›nope && '& b' { left: \`\${PAD}\` } }, '@keyframes' { to { top0 } } }
export const wrong = css { ‹css-unknown-atom›displayFlx }`,

  'a missing brace is an error, and the rest is still checked': `
export view A() {
  ‹unclosed-brace›div {
    p { 'a'.‹2339›nope }
}
export const ‹2322›n: number = 's'`,

  'comments direct the checker': `
div {
  // @ts-expect-error
  input(disabled = 'maybe')
  ‹2578›// @ts-expect-error
  input(disabled = true)
}`,
}

const consumer = `
import { type Component, type ComponentPublicInstance, createApp, h, ref } from 'vue'
import Page from './Page.ovs'
import { Field, List, Row } from './parts.ovs'
import { card } from './styles.cssts'
createApp(Page)
export const all: Component[] = [Field, List, Row]
export const taking: Component<{ id: number }> = Row
export const takingOthers: Component<{ id: string }> = ‹2322›Row
export const node = h(Row, { id: 1, class: card })
const field = ref<InstanceType<typeof Field>>()
export const open: boolean | undefined = field.value?.open
export const instance: ComponentPublicInstance | undefined = field.value
field.value?.focus(‹2345›'soon')
field.value?.‹2339›modelValue
export const props: InstanceType<typeof Row>['$props'] = { ‹2322›id: 's' }`

const files = [
  ...Object.entries(programs).map(([title, marked], index) => ({ title, name: `p${index}.ovs`, ...readMarks(marked) })),
  { title: 'a .ts file gets the real types', name: 'consumer.ts', ...readMarks(consumer) },
  ...Object.entries(shared)
    .filter(([name]) => !name.endsWith('.json'))
    .map(([name, text]) => ({ title: `${name} is correct`, name, text, errors: [] })),
]

let project, output
beforeAll(async () => {
  project = createProject({
    ...shared,
    ...Object.fromEntries(files.map(({ name, text }) => [name, text])),
    'tsconfig.json': tsconfig(),
  })
  output = (await ovsTsc(project)).output
})
afterAll(() => project.dispose())

test.each(files)('$title', ({ name, errors }) => {
  const own = output
    .split(/^(?=\S)/m)
    .filter(error => error.startsWith(`${name}(`))
    .join('')
  expect(errorsIn(output, name), own).toEqual(errors)
})
