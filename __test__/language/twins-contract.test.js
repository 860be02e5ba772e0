// Events, models, call sites, slots and the other macros, beside their twins in <script setup>.
import { test } from 'vitest'
import { inEachMode } from '../support/mount.js'
import { expectTwins } from '../support/twins.js'

const click = selector => page => page.click(selector)
const set = changes => page => page.set(changes)
const type = (selector, text) => page => page.type(selector, text)
const press = (key, more) => page => page.fire('input', new KeyboardEvent('keydown', { key, bubbles: true, ...more }))
const pause = () => new Promise(resolve => setTimeout(resolve))

const listeners = {
  ovs: `Child(onSave(id) { log.push(id) }, onClick() { log.push('click') }) { }`,
  vue: ['', `<Child @save="log.push($event)" @click="log.push('click')" />`],
}
const emitter = macro => ({
  ovs: {
    parent: listeners.ovs,
    child: `const emit = ${macro}\nbutton(onClick() { emit('save', 1); emits('save', 2) }) { }`,
  },
  vue: {
    parent: listeners.vue,
    child: [`const emit = defineEmits(['save', 'click'])`, `<button @click="emit('save', 1); emit('save', 2)" />`],
  },
  steps: [click('button')],
  shows: ['<button></button>', ['<button></button>', 1, 2]],
})
/** For what happens inside one component. */
const alone = (ovs, template, script = '') => ({
  ovs: { parent: 'Child { }', child: `${script}\n${ovs}` },
  vue: { parent: ['', '<Child />'], child: [script, template] },
})

const cases = {
  'an event as a prop': {
    ovs: { parent: listeners.ovs, child: `button(onClick() { props.onSave?.(1) }) { }` },
    vue: {
      parent: listeners.vue,
      child: [`const emit = defineEmits(['save'])`, `<button @click="emit('save', 1)" />`],
    },
    steps: [click('button')],
    shows: ['<button></button>', ['<button></button>', 1, 'click']],
  },
  'defineEmits with names': emitter(`defineEmits(['save', 'click'])`),
  'defineEmits with validators': emitter(`defineEmits({ save: id => id > 0, click: null })`),
  'defineEmits with tuples': emitter('defineEmits<{ save: [id: number], click: [] }>()'),
  'defineEmits with methods': emitter('defineEmits<{ save(id: number): void, click(): void }>()'),
  'defineEmits with call signatures': emitter(
    `defineEmits<{ (name: 'save', id: number): void, (name: 'click' | 'tap'): void }>()`,
  ),
  'defineModel, bound and not': {
    ovs: {
      parent: `Child(id = 'a', ::= s.n); Child(id = 'b') { }; s.n`,
      child: `const n = defineModel({ default: 5 })\nbutton(onClick() { n.value++ }) { n }`,
    },
    vue: {
      parent: ['', '<Child id="a" v-model="s.n" /><Child id="b" />{{ s.n }}'],
      child: ['const n = defineModel({ default: 5 })', '<button @click="n++">{{ n }}</button>'],
    },
    state: { n: 1 },
    steps: [click('#a'), click('#b'), set({ n: 0 })],
    shows: [
      [1, 5],
      [2, 5],
      [2, 6],
      [0, 6],
    ].map(([a, b]) => `<button id="a">${a}</button><button id="b">${b}</button>${a}`),
  },
  'a named model with modifiers, get and set': (() => {
    const script = `const [text, modifiers] = defineModel('userName', { get: it => \`[\${it}]\`, set: it => modifiers.upper ? it.toUpperCase() : it })\n`
    return {
      ovs: {
        parent: 'Child(::user-name.upper.trim = s.text); s.text',
        child: `${script}button(onClick() { text.value = ' b ' }) { text }`,
      },
      vue: {
        parent: ['', '<Child v-model:user-name.upper.trim="s.text" />{{ s.text }}'],
        child: [script, `<button @click="text = ' b '">{{ text }}</button>`],
      },
      state: { text: 'a' },
      steps: [click('button')],
      shows: ['<button>[a]</button>a', '<button>[B]</button>B'],
    }
  })(),
  'a required, typed model': {
    ovs: { parent: 'Child(...s.props) { }', child: 'const text = defineModel<string>()!\np { text }' },
    vue: {
      parent: ['', '<Child v-bind="s.props" />'],
      child: ['const text = defineModel<string>({ required: true })', '<p>{{ text }}</p>'],
    },
    state: { props: {} },
    steps: [set({ props: { modelValue: 1 } })],
    shows: ['<p></p>', '<p>1</p>'],
    warns: ['Missing required prop: "modelValue"', 'type check failed'],
  },
  'defineModels, and the shorthand of a model': {
    ovs: {
      parent: `import { ref } from 'vue'\nconst open = ref(false)\nChild(::open, ::text = s.text); String(open.value); s.text`,
      child: `const { open, text } = defineModels<{ open: boolean, text?: string }>()\nbutton(onClick() { open.value = true; text.value += '!' }) { text }`,
    },
    vue: {
      parent: [
        `import { ref } from 'vue'\nconst open = ref(false)`,
        '<Child v-model:open="open" v-model:text="s.text" />{{ open }}{{ s.text }}',
      ],
      child: [
        `const open = defineModel<boolean>('open', { required: true }), text = defineModel<string>('text')`,
        `<button @click="open = true; text += '!'">{{ text }}</button>`,
      ],
    },
    state: { text: 'a' },
    steps: [click('button')],
    shows: ['<button>a</button>falsea', '<button>a!</button>truea!'],
  },
  'flags and hyphenated shorthand': {
    ovs: {
      parent: `const userName = 'u'\nChild(+on, -off, user-name) { }`,
      child: 'p { JSON.stringify([props.on, props.off, props.userName]) }',
    },
    vue: {
      parent: [`const userName = 'u'`, '<Child :on="true" :off="false" :user-name />'],
      child: [`defineProps(['on', 'off', 'userName'])`, '<p>{{ JSON.stringify([on, off, userName]) }}</p>'],
    },
    shows: ['<p>[true,false,"u"]</p>'],
  },
  'a text model waits for the IME, and takes modifiers': {
    ...alone(
      `input(id = 'a', ::= s.a); input(id = 'b', ::value.lazy.trim = s.b); input(id = 'c', type = 'number', ::= s.c); JSON.stringify([s.a, s.b, s.c])`,
      '<input id="a" v-model="s.a"><input id="b" v-model.lazy.trim="s.b"><input id="c" type="number" v-model="s.c">{{ JSON.stringify([s.a, s.b, s.c]) }}',
    ),
    state: { a: '', b: '', c: 0 },
    steps: [
      page => (page.fire('#a', new Event('compositionstart')), page.type('#a', 'ni')),
      page => (page.type('#a', '你'), page.fire('#a', new Event('compositionend'))),
      type('#b', ' b '),
      page => page.fire('#b', new Event('change')),
      type('#c', '7'),
    ],
    shows: ['"","",0', '"","",0', '"你","",0', '"你","",0', '"你","b",0', '"你","b",7'].map(
      values => `<input id="a"><input id="b"><input id="c" type="number">[${values}]`,
    ),
  },
  'checkboxes, radios and a multiple select': {
    ...alone(
      `input(id = 'a', type = 'checkbox', true-value = 'yes', false-value = 'no', ::= s.a)
      input(id = 'b', type = 'radio', value = 2, ::= s.b)
      select(+multiple, ::= s.c) { for (const id of [1, 2]) option(value = { id }) { } }`,
      `<input id="a" type="checkbox" true-value="yes" false-value="no" v-model="s.a"><input id="b" type="radio" :value="2" v-model="s.b"
      ><select multiple v-model="s.c"><option v-for="id of [1, 2]" :value="{ id }" /></select>`,
    ),
    state: { a: 'yes', b: 1, c: [{ id: 2 }] },
    steps: [
      async page => {
        const options = [...page.$('select').options]
        page.log.push(page.$('#a').checked, page.$('#b').checked, ...options.map(option => option.selected))
        await page.click('#a')
        await page.click('#b')
        options[0].selected = true
        await page.fire('select', new Event('change'))
        page.log.push(JSON.stringify(page.s))
      },
    ],
    shows: (html => [html, [html, true, false, false, true, '{"a":"no","b":2,"c":[{"id":1},{"id":2}]}']])(
      `<input id="a" type="checkbox" true-value="yes" false-value="no"><input id="b" type="radio" value="2"><select multiple="">${'<option value="[object Object]"></option>'.repeat(2)}</select>`,
    ),
  },
  'event and key modifiers': {
    ...alone(
      `div(onKeydown() { log.push('outer') }, onKeydown.capture.once() { log.push('first') }, onClick.self() { log.push('self') }) {
        input(onKeydown.enter.exact.stop() { log.push('enter') }, onKeydown.ctrl.page-down() { log.push('down') }, onClick.right() { log.push('menu') })
      }`,
      `<div @keydown="log.push('outer')" @keydown.capture.once="log.push('first')" @click.self="log.push('self')"><input
        @keydown.enter.exact.stop="log.push('enter')" @keydown.ctrl.page-down="log.push('down')" @click.right="log.push('menu')"></div>`,
    ),
    // Vue drops an event that is no younger than the listener that it bubbles to.
    steps: [
      pause,
      pause,
      press('Enter'),
      press('Enter', { shiftKey: true }),
      press('PageDown', { ctrlKey: true }),
      click('input'),
      click('div'),
      page => page.fire('input', new MouseEvent('contextmenu', { button: 2 })),
    ],
    shows: [[], [], [], ['first', 'enter'], ['outer'], ['down', 'outer'], [], ['self'], ['menu']].map(logged => [
      '<div><input></div>',
      ...logged,
    ]),
  },
  'the forms of a template that are plain props or code here': {
    ...alone(
      `const first = s.n
      div(innerHTML = \`<b>\${s.n}</b>\`, '.own' = s.n, '^value' = s.n, ...toHandlers(listeners), onVnodeMounted() { log.push('mounted') }) { }
      p(textContent = s.n) { }
      for (const [i, key] of ['a', 'b'].entries()) Fragment(key) { i; key }
      u { first }`,
      `<div v-html="\`<b>\${s.n}</b>\`" :own.prop="s.n" :value.attr="s.n" v-on="listeners" @vue:mounted="log.push('mounted')" /><p v-text="s.n"
      /><template v-for="(key, i) in ['a', 'b']" :key>{{ i }}{{ key }}</template><u v-once>{{ s.n }}</u>`,
      `import { toHandlers } from 'vue'\nconst listeners = { click: event => log.push(event.target.own) }`,
    ),
    state: { n: 1 },
    steps: [page => (page.s.n = 2), click('div')],
    shows: [[1, 'mounted'], [2], [2, 2]].map(([n, ...logged]) => [
      `<div value="${n}"><b>${n}</b></div><p>${n}</p>0a1b<u>1</u>`,
      ...logged,
    ]),
  },
  'v-show and directives': {
    ...alone(
      'if (s.n) p(v-show = s.n > 1, v-tip:top.once = s.n, v-mark) { }',
      '<p v-if="s.n" v-show="s.n > 1" v-tip:top.once="s.n" v-mark />',
      `const note = hook => (_, { value, oldValue, arg, modifiers }) => log.push([hook, value, oldValue, arg, modifiers.once].join())
      const vTip = { mounted: note('mounted'), updated: note('updated'), unmounted: note('unmounted') }`,
    ),
    setup: app => app.directive('mark', element => (element.id = 'm')),
    state: { n: 1 },
    steps: [set({ n: 2 }), set({ n: 0 })],
    shows: [
      ['<p style="display: none;" id="m"></p>', 'mounted,1,,top,true'],
      ['<p id="m"></p>', 'updated,2,1,top,true'],
      ['', 'unmounted,2,1,top,true'],
    ],
  },
  'slots: named, scoped, conditional, computed and with fallbacks': {
    ovs: {
      parent: `Child {
        row: ({ n }) => b { n; s.word }
        if (s.on) foot: { 'f'; i { } }
        $slots = { [s.name]: () => 'c' }
        if (s.on) s.word
      }`,
      child: `const slots = defineSlots({ foot: () => 'none', default: () => 'empty' })
        p { slots.row?.({ n: 1 }); slots['a-b']?.(); '|'; slots.default(); '|'; slots.foot() }`,
    },
    vue: {
      parent: [
        '',
        `<Child><template #row="{ n }"><b>{{ n }}{{ s.word }}</b></template><template v-if="s.on" #foot>f<i /></template
        ><template #[s.name]>c</template><template v-if="s.on">{{ s.word }}</template></Child>`,
      ],
      child: [
        '',
        '<p><slot name="row" :n="1" /><slot name="a-b" />|<slot>empty</slot>|<slot name="foot">none</slot></p>',
      ],
    },
    state: { on: false, word: 'a', name: 'a-b' },
    steps: [set({ on: true, word: 'b' }), set({ name: 'other' }), set({ on: false })],
    shows: [
      '<p><b>1a</b>c|empty|none</p>',
      '<p><b>1b</b>c|b|f<i></i></p>',
      '<p><b>1b</b>|b|f<i></i></p>',
      '<p><b>1b</b>|empty|none</p>',
    ],
  },
  'a scoped default slot': {
    ovs: {
      parent: 'Child { ({ n }) => n + s.n }',
      child:
        'const slots = defineSlots<{ default(p: { n: number }): any }>()\nFragment { for (const n of [1, 2]) slots.default({ n }) }',
    },
    vue: {
      parent: ['', '<Child v-slot="{ n }">{{ n + s.n }}</Child>'],
      child: ['', '<slot v-for="n of [1, 2]" :n />'],
    },
    state: { n: 0 },
    steps: [set({ n: 2 })],
    shows: ['12', '34'],
  },
  ...Object.fromEntries(
    [
      ['defineExpose', 'defineExpose({ open })', 'o'],
      ['a component is closed by default', '', undefined],
    ].map(([name, macro, open]) => {
      const parent = `import { onMounted, useTemplateRef } from 'vue'
      const child = useTemplateRef('it')
      onMounted(() => log.push(child.value.open, child.value.secret, child.value.$el.tagName))\n`
      const child = `import { ref } from 'vue'\nconst open = ref('o'), secret = ref('s')\n${macro}\n`
      return [
        name,
        {
          ovs: { parent: `${parent}Child(ref = 'it')`, child: `${child}p { secret }` },
          vue: { parent: [parent, '<Child ref="it" />'], child: [child, '<p>{{ secret }}</p>'] },
          shows: [['<p>s</p>', open, undefined, 'P']],
        },
      ]
    }),
  ),
  defineOptions: (() => {
    const script = `defineOptions({ name: 'Own', inheritAttrs: false, custom: 1 })\n`
    return {
      ovs: { parent: `Child(title = 't'); Child.name; Child.custom`, child: `${script}p { }` },
      vue: { parent: ['', '<Child title="t" />{{ Child.name }}{{ Child.custom }}'], child: [script, '<p />'] },
      shows: ['<p></p>Own1'],
    }
  })(),
  'await in setup': (() => {
    const script = `import { onMounted, watch } from 'vue'
      const word = await new Promise(resolve => s.finish = resolve)
      onMounted(() => log.push('mounted'))
      watch(() => s.n, n => log.push(n))\n`
    return {
      ovs: { parent: `if (s.n < 3) Suspense { Child { }; fallback: 'wait' }`, child: `${script}p { word }` },
      vue: {
        parent: ['', '<Suspense v-if="s.n < 3"><Child /><template #fallback>wait</template></Suspense>'],
        child: [script, '<p>{{ word }}</p>'],
      },
      state: { n: 1 },
      steps: [page => (page.s.finish('done'), pause()), set({ n: 2 }), set({ n: 3 }), set({ n: 4 })],
      shows: ['wait', ['<p>done</p>', 'mounted'], ['<p>done</p>', 2], '', ''],
    }
  })(),
}

inEachMode((_, mode) => test.for(Object.keys(cases))('%s', name => expectTwins(mode, cases[name])))
