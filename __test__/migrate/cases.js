// `.vue` files, each with a few pieces that its OVS must have, and with what to do once it is mounted.
import { h } from 'vue'

const setup = (script, template, attributes = '') =>
  `<script setup${attributes}>\n${script}\n</script>\n\n<template>${template}</template>`
const typed = (script, template) => setup(script, template, ' lang="ts"')
const SHARED = `import { s, log } from './shared'\n`

/** Shows all that it is given. */
const PROBE = `const Probe = (_: any, { attrs, slots }: any) => h('pre', [
  JSON.stringify(attrs), ...Object.keys(slots).sort().map(name => [name, ':', slots[name]({ n: 1, props: 2 })])])
Probe.props = ['none']\n`

const type = text => host =>
  Object.assign(host.querySelector('input'), { value: text }).dispatchEvent(new Event('input'))

export const cases = {
  'refs, props and constants are read by their scope': {
    vue: typed(
      `import { computed, reactive, ref } from 'vue'
defineProps<{ size: number, row: string }>()
const n = ref(1), twice = computed(() => n.value * 2), box = reactive({ n: 5 }), fixed = 3`,
      `<p :title="twice" @click="n++">{{ n + twice + size + box.n + fixed }}
        <i v-for="row in ['a']" :id="row">{{ [1].map(n => n + size).join() }}</i>{{ row }}{{ JSON.stringify({ n, size }) }}</p>`,
    ),
    props: () => ({ size: 10, row: 'outer' }),
    steps: ['p'],
    has: ['const props = defineProps', 'title = twice', 'n.value++', 'n => n + props.size', 'id = row', 'n: n.value'],
  },
  'unref is written only where not even the types can tell': {
    vue: typed(
      `import { ref, toRefs } from 'vue'
const make = () => ({ count: ref(1), plain: { a: 2 }, unknown: ref(3) as any, maybe: ref(4) as Ref<number> | undefined })
import type { Ref } from 'vue'
const { count, plain, unknown, maybe } = make()
let later = 1`,
      `<p :id="unknown" @click="count = unknown = later += 1">{{ count + plain.a + unknown + maybe! }}</p>`,
    ),
    steps: ['p'],
    has: ['id = unknown', 'count.value + plain.a + unref(unknown) + unref(maybe)!', 'unknown.value = later += 1'],
  },
  'a local variable hides nothing that the result needs': {
    vue: typed(
      `import { h } from 'vue'\n${PROBE}const props = defineProps<{ size: number }>(), row = { rows: [{ rows: [1] }] }, unref = 1, any = JSON.parse('2')`,
      `<div><Probe v-slot="{ props, n = size }">{{ props }}{{ size }}{{ n }}{{ any + unref }}</Probe>
        <p v-for="row in row.rows"><b v-for="(slots, attrs) in row.rows">{{ slots }}{{ attrs }}{{ $attrs.id }}<slot name="x" /></b></p></div>`,
    ),
    props: () => ({ size: 7, id: 'given' }),
    has: ['props: innerProps', 'for (const innerRow of row.rows)', 'unref as unref2'],
  },
  'destructured props stay reactive, and gain the names that the template reads': {
    vue: typed(
      `const { a: first = 1 } = defineProps<{ a?: number, b: string, class?: string }>()`,
      `<p :class="class">{{ first }} {{ a }} {{ b }} {{ $props.b }}</p>`,
    ),
    state: { b: 'x' },
    props: s => ({ b: s.b, class: 'c' }),
    steps: [{ b: 'y' }],
    has: ['class: classProp'],
  },
  'props from a variable are found by their types': {
    vue: `<script>export const shape = { size: Number }</script>${setup('defineProps(shape)', '<p>{{ size }}</p>')}`,
    props: () => ({ size: 2 }),
    has: ['p { props.size }'],
  },
  'white space and entities are as Vue has them': {
    vue: `<template><div>
        a   b <b>c</b> <i>d</i>
        <u>&lt;&amp;&nbsp;\\ \` \${x} "'</u>
        <!-- why -->
        {{ 1 }}
        <pre>\n  one\n    two {{ '&lt;' }}</pre><textarea> t\n </textarea><p v-pre :a="b" @c="d">{{ raw }}</p><p v-cloak title="&quot;a\n b" />
      </div></template>`,
    has: ['// why', '\\u00a0', `'{{ raw }}'`],
  },
  'an interpolation shows booleans, arrays and null as a template does': {
    vue: typed(
      `${SHARED}import { ref } from 'vue'\nconst on = ref(false), name = ref<string | null>(null), n = ref(0)`,
      `<p><b>{{ on }}</b><b>{{ name }}</b><b>{{ n }}</b><b>Hi {{ name }} {{ n }} {{ s.any }}</b><b v-text="s.any" /><b v-html="'<i>x</i>'" /></p>`,
    ),
    state: { any: [1] },
    steps: [{ any: null }, { any: true }],
    has: [
      'b { toDisplayString(on.value) }',
      'b { name }',
      "`Hi ${name.value ?? ''} ${n.value} ${toDisplayString(unref(s).any)}`",
    ],
  },
  'v-for takes numbers, objects, strings, iterables and null': {
    vue: typed(
      `${SHARED}const list: string[] | undefined = ['a'], table: Record<string, number> = { k: 1 }\ndefineProps<{ rows?: string[] }>()`,
      `<p><i v-for="(value, key, index) in s.source">{{ value }}{{ key }}{{ index }}</i><b v-for="n in 2">{{ n }}</b>
        <u v-for="(row, i) of rows">{{ i }}{{ row }}</u><s v-for="(n, key) in table">{{ key }}{{ n }}</s>
        <q v-for="({ length }, i) in list">{{ length }}</q></p>`,
    ),
    state: { source: null },
    steps: [{ source: 2 }, { source: 'ab' }, { source: { a: 1 } }, { source: new Set([7]) }, { source: [4] }],
    has: [
      'of vFor(unref(s).source)',
      'for (let n = 1; n <= 2; n++)',
      '(props.rows ?? []).entries()',
      'Object.entries(table)',
    ],
  },
  'the key of a <template v-for> keeps its elements': {
    vue: setup(
      SHARED,
      `<div><template v-for="id in s.ids" :key="id"><input><b v-if="id > 1">{{ id }}</b>
        <!-- or --> <i v-else-if="id">one</i> <u v-else /></template><template v-for="id in s.ids" :key="id"><hr></template></div>`,
    ),
    state: { ids: [1, 2, 0] },
    steps: [host => host.querySelector('input').setAttribute('id', 'first'), { ids: [2, 0, 1] }],
    has: ['Fragment(key = id)', 'hr(key = id)', '// or'],
  },
  'handlers get their event, their `this` and their errors': {
    vue: setup(
      `${SHARED}const counter = { n: 0, add() { log.push(++this.n) } }, fail = async () => { throw new Error('late') }, event = 'mine'
let swapped = () => { log.push('first'); swapped = () => log.push('second') }
function named(given) { log.push(given.type) }`,
      `<div @click="log.push('outer')"><a @click.stop="named" /><b @click="counter.add" /><i @click="log.push($event.type); log.push(event)" />
        <u @click.self.once.enter="fail()" /><s @click.stop /><q @click="swapped" @[s.name]="e => log.push(e.type)" v-on="{ click: named }" @myEvent="s.n = 1" /></div>`,
    ),
    state: { name: 'click' },
    steps: ['a', 'b', 'i', 'u', 'u', 's', 'q', 'q'],
    has: ['onClick.stop = named', 'onClick($event)', 'onClick.self.once = () => fail()', `'on:myEvent'`],
  },
  'the instance’s properties and global ones are reached': {
    vue: setup(
      `defineOptions({ inheritAttrs: false })\ndefineProps(['a'])\ndefineEmits(['pick'])`,
      `<p v-bind="$attrs" @click="$emit('pick', $props.a)">{{ $money(1) }}{{ currency }}<b v-if="$slots.foot">has</b></p>`,
    ),
    props: (_, log) => ({ a: 1, id: 'x', onPick: value => log.push(value) }),
    slots: () => ({ foot: () => 'f' }),
    install: app =>
      Object.assign(app.config.globalProperties, {
        currency: '€',
        $money(n) {
          return n + this.currency
        },
      }),
    steps: ['p'],
    has: ['...attrs', `emit('pick', props.a)`, 'vm.$money(1)', 'if (slots.foot)'],
  },
  'a bare attribute is true only where that means the same': {
    vue: typed(
      `import { defineComponent, h } from 'vue'\n${PROBE}const Flag = defineComponent({ props: { isOn: Boolean, text: String }, setup: props => () => JSON.stringify(props) })`,
      `<div data-a hidden><Flag is-on text notDeclared="1" /><Flag v-show="false" /><Probe open class="a" :class="{ b: true }" style="top: 0" :user-name.camel="1" /><input required :value.prop="'v'" :x.attr="1" :[\`id\`]="2"></div>`,
    ),
    has: [
      `data-a = ''`,
      '+required',
      'Flag(v-show = false)',
      `Flag(+is-on, text = '', 'notDeclared' = '1') { }`,
      `open = ''`,
      `class = ['a', { b: true }]`,
    ],
  },
  'a ref inside an object reaches a component as a ref': {
    vue: typed(
      `import { isRef, ref } from 'vue'\nconst box = { inner: ref(1) }, Child = (props: any) => String(isRef(props.given))`,
      `<Child :given="box.inner" />`,
    ),
    has: ['toRef(() => box.inner)'],
  },
  'tags are found as Vue finds them': {
    vue: setup(
      `${SHARED}import { computed, h } from 'vue'\nconst myCard = () => h('b'), ui = { Tab: () => h('i') }, Kit = computed(() => ui), label = 'em', Header = () => h('u')`,
      `<div><my-card /><ui.Tab /><Kit.Tab /><component :is="label" /><label /><Header /><header /><component :is="s.on ? 'a' : myCard" id="x">t</component>
        <component is="hr" /><old-style /><NewStyle /><tr is="vue:my-card" /><keep-alive><my-card /></keep-alive><var /><svg><view /><switch /></svg></div>`,
    ),
    install: app => app.component('old-style', () => 'old').component('NewStyle', () => 'new'),
    steps: [{ on: true }],
    has: [
      'myCard { }',
      'Kit.value.Tab { }',
      'const Tag = label',
      `resolveComponent('old-style')`,
      'NewStyle { }',
      'KeepAlive {',
      `'var' { }`,
    ],
  },
  'a dynamic root follows its expression, and takes attributes': {
    vue: setup(SHARED, `<component :is="s.on ? 'a' : 'b'" />`),
    props: () => ({ id: 'given' }),
    steps: [{ on: true }],
    has: ['const Tag'],
  },
  'a component shows itself': {
    name: 'tree-row',
    vue: setup(
      `defineOptions({ name: 'Other' })\ndefineProps(['depth'])`,
      `<p>{{ depth }}<TreeRow v-if="depth" :depth="depth - 1" /></p>`,
    ),
    props: () => ({ depth: 2 }),
    has: ['TreeRow(depth = props.depth - 1)'],
  },
  'a lone default slot is props.children': {
    vue: '<template><p><slot /></p></template>',
    slots: () => ({ default: ({ unused }) => ['given', unused] }),
    has: ['p { props.children }'],
  },
  'a fallback shows when its slot shows nothing, and sees its loop': {
    vue: setup(
      SHARED,
      `<div><p v-for="id in [1, 2]"><slot name="row" :row-id="id" kind="k" @pick.stop="log.push(id)" :class="{ a: id }">no {{ id }}<input></slot></p>
        <slot :name="s.name" v-bind="{ a: 1, class: 'x' }" class="y">{{ s.name || 'none' }}</slot><b v-if="$slots.missing" /><slot name="missing"><i /></slot></div>`,
    ),
    state: { name: 'a' },
    slots: s => ({
      row: given => [s.on ? h('u', { onClick: given.onPick }, JSON.stringify(given)) : null],
      b: given => JSON.stringify(given),
    }),
    steps: [{ on: true, name: 'b' }, 'u', { on: false }],
    has: ['slotContent(slots.missing?.({})) ?? i { }'],
  },
  'a root slot passes no attributes to its fallback': {
    vue: `<script setup>defineOptions({ name: 'A' })</script><template><slot><p /></slot></template>`,
    props: () => ({ class: 'given' }),
    has: ['?? Fragment {'],
  },
  'slots may be conditional, dynamic and repeated': {
    vue: typed(
      `${SHARED}import { h } from 'vue'\n${PROBE}`,
      `<Probe>before<template #a="{ n }">{{ n }}</template><template v-if="s.on" #b-c>yes</template><template v-else #for><i /><b /></template>
        <template #[s.name]>dynamic</template><template v-for="(name, i) in s.names" #[name]="given">{{ i }}{{ given.n }}<b v-if="i" /></template><template #empty />after</Probe>`,
    ),
    state: { name: 'x', names: ['p', 'q'] },
    steps: [{ on: true, name: 'default', names: ['a'] }],
    has: ['a: ({ n }) =>', `'b-c': 'yes'`, '$slots = { [unref(s).name]'],
  },
  'template refs, models and directives are bound': {
    vue: setup(
      `${SHARED}import { onMounted, reactive, ref, useTemplateRef } from 'vue'
const field = ref(), rows = ref([]), other = useTemplateRef('named'), text = ref(''), form = reactive({ a: 1 }), open = defineModel('open')
const vMark = (element, { arg, value, modifiers }) => { element.title = [arg, value, modifiers.x] }
const Swap = (_, { emit }) => { emit('update:modelValue', s.next); return null }
onMounted(() => log.push(field.value.tagName, rows.value.length, other.value.tagName))`,
      `<div><input ref="field" v-model.trim="text"><i v-for="n in 2" ref="rows" /><b ref="named" v-show="text" v-mark:top.x="text" />
        <u v-mark:[text].x="1" v-global:[text] @click="open = !open">{{ text }}{{ open }}</u><input type="checkbox" v-model="form">{{ form }}</div>`,
    ),
    install: app => app.directive('global', (element, { arg }) => (element.lang = arg)),
    steps: [type(' a '), 'u'],
    has: ['ref = field', `ref = 'named'`, '::value.trim = text', 'v-mark:top.x = text', 'withDirectives('],
  },
  'v-once keeps its first content': {
    vue: setup(SHARED, `<div><p v-once :id="s.n">{{ s.n }}</p><b v-if="s.n < 2" v-once>b</b></div>`),
    state: { n: 1 },
    steps: [{ n: 2 }],
    has: ['shallowRef('],
  },
  'v-memo keeps its content until a listed value changes, or it comes back': {
    vue: setup(
      `${SHARED}const vSeen = { updated: () => log.push('updated') }`,
      `<div><i v-memo="[s.a]" v-seen :id="s.b">{{ s.a }}{{ s.b }}</i><u v-memo="[]">{{ s.b }}</u>
        <b v-if="s.on" v-memo="[s.a]">{{ s.b }}</b><b v-else>off</b><component :is="s.on ? 'p' : 'q'" v-memo="[s.a]" /></div>`,
    ),
    state: { a: 1, b: 1, on: true },
    steps: [{ b: 2 }, { a: 2 }, { on: false, b: 3 }, { on: true }, { b: 4 }, { a: 3 }],
    has: ['useVMemo()', 'memo2([], () => u {'],
  },
  'v-memo at the root takes attributes': {
    vue: setup(SHARED, `<p v-memo="[s.a]">{{ s.a }}{{ s.b }}</p>`),
    state: { a: 1, b: 1 },
    props: s => ({ id: s.b }),
    steps: [{ b: 2 }, { a: 2 }],
    has: ['useVMemo()'],
  },
  'v-memo in a loop passes over a turn with the same key and values': {
    vue: setup(
      `${SHARED}const Row = ({ id }) => (log.push(id), id)\nRow.props = ['id']`,
      `<ul><li v-for="(id, index) in s.ids" :key="id" v-memo="[id === s.chosen]"><Row :id>{{ index }}</Row>{{ s.b }}</li>
        <template v-for="(, name) in s.named" :key="name" v-memo="[s.chosen]"><b>{{ name }}</b>{{ s.b }}</template></ul>`,
    ),
    state: { ids: ['x', 'y', 'z'], chosen: 'x', b: 1, named: { one: 1 } },
    steps: [{ b: 2 }, { chosen: 'y' }, { ids: ['x', 'z'], b: 3 }, { ids: [] }, { ids: ['x'], b: 4, named: { two: 2 } }],
    has: ['memo.each(', '(id, index) => [id, id ==='],
  },
  'v-memo is left out inside a loop, where Vue has one cache for all turns': {
    vue: setup(SHARED, `<p v-for="n in 2"><b v-memo="[n, s.a]">{{ n }}{{ s.a }}</b></p>`),
    state: { a: 1 },
    steps: [{ a: 2 }],
    has: ['for (let n'],
    notes: [/`v-memo` is left out, as it does not work inside a `v-for`/],
  },
  'a name that a component lacks gets quotes, unless it is one of HTML': {
    vue: typed(
      `import { defineComponent, h } from 'vue'
const A = defineComponent({ props: { size: Number }, emits: ['pick'], render: () => h('a') })
const B = defineComponent({ props: { size: Number, tone: String }, render: () => h('b') })
const variant = 'v'`,
      `<A :size="1" :variant :wide="true" title="t" data-a="1" @pick="1" @poke="1" @click="1" />
        <component :is="variant ? B : A" :size="1" tone="t" />`,
    ),
    has: [
      ` size = 1`,
      `'variant' = variant`,
      `'wide' = true`,
      ` title =`,
      ` data-a =`,
      ` onPick =`,
      `'onPoke' =`,
      ` onClick =`,
      `'tone' =`,
    ],
  },
  'a composable in the template runs on each render': {
    vue: setup(`${SHARED}const useNumber = () => s.n`, `<p :id="useNumber()" />`),
    state: { n: 1 },
    steps: [{ n: 2 }],
    has: ['(() => useNumber())()'],
  },
  'setup ends with the script, whatever that ends with': {
    vue: setup(
      `${SHARED}s.n\nif (s.n) 'unused'\nconst show = n => n + '!'\nconst last = [1, 2]\n  [1]\nlog.push('once', last)`,
      '{{ show(s.n) }}',
    ),
    state: { n: 1 },
    steps: [{ n: 2 }],
    has: ['void s.n'],
  },
  'a script with no template shows nothing': {
    vue: `<script setup>${SHARED}log.push('once')</script><template><!-- nothing --></template>`,
    has: ['export default view'],
  },
  'a plain script runs once, for all instances': {
    vue: `<!-- A licence. -->\n<script>\nimport { ref } from 'vue'\nlet made = 0\nexport default { inheritAttrs: false }\n</script>
      ${setup(`import { ref } from 'vue'\nconst FIRST = 1 // kept\ndefineOptions({ name: 'Case' })\ndefineProps({ depth: { default: 1 } })\nconst id = ref(++made)`, '<p>{{ id }}<Case v-if="depth" :depth="0" /></p>')}`,
    props: () => ({ id: 'dropped' }),
    has: ['// A licence.', 'let made = 0', 'const FIRST = 1 // kept', 'export default view Case() {'],
  },
  'a generic component is a view': {
    vue: setup(
      'export interface Props<T> { items: T[] }\ntype Item = T\ndefineProps<Props<T>>()',
      '<p v-for="item in items">{{ item.name }}</p>',
      ' lang="ts" generic="T extends { name: string }"',
    ),
    props: () => ({ items: [{ name: 'a' }] }),
    has: ['view Case<T extends { name: string }>()', 'p { item.name }'],
  },
  'defineComponent with setup is converted': {
    vue: `<script lang="ts">
import { defineComponent, h, ref } from 'vue'
const Dot = () => h('i')
export default defineComponent({
  name: 'Counter',
  components: { Dot, Other: Dot },
  directives: { mark: (element: HTMLElement) => { element.id = 'marked' } },
  props: { step: { type: Number, default: 1 } },
  emits: ['change'],
  setup(props, { emit, attrs }) {
    // The count.
    const n = ref(0), step = 'not returned'
    return { n, lang: attrs.lang, add() { emit('change', n.value += props.step) } }
  },
})
</script><template><p v-mark @click="add">{{ n }}{{ step }}{{ lang }}<dot /><other /></p></template>`,
    props: (_, log) => ({ step: 2, lang: 'en', onChange: n => log.push(n) }),
    steps: ['p'],
    has: [`const emit = defineEmits(['change'])`, '// The count.', 'function add()', 'props.step', 'Dot { }'],
    notes: [/defineExpose/],
  },
  'setup may take its context whole, and unknown options stay': {
    vue: `<script>export default { tag: 'x', setup: (_, context) => ({ pick: () => context.emit('pick') }) }</script>
      <template><p @click="pick">{{ $options.tag }}</p></template>`,
    props: (_, log) => ({ onPick: () => log.push('picked') }),
    steps: ['p'],
    has: [`defineOptions({ tag: 'x' })`, 'const context = { attrs, slots, emit }'],
  },
  'a component with its own render function stays as it is': {
    vue: `<script>import { h } from 'vue'\nexport default { setup: () => () => h('p') }</script>`,
    has: [`export default { setup: () => () => h('p') }`],
  },
  'a model replaces the prop of its name': {
    vue: setup(
      `defineProps({ modelValue: { default: 1 }, a: null })\nconst model = defineModel()`,
      '<p>{{ model }}{{ a }}</p>',
    ),
    has: ['defineProps({ a: null })'],
  },
}
