// Vue's built-in components, beside their twins in templates.
import { test } from 'vitest'
import { inEachMode } from '../support/mount.js'
import { expectTwins } from '../support/twins.js'

const set = changes => page => page.set(changes)
const finish = page => page.s.pending.splice(0).forEach(done => done())
const hooks = `const note = name => (element, done) => { log.push(\`\${name} \${element.textContent}\`); s.pending.push(done) }
  const hooks = { css: false, onEnter: note('enter'), onLeave: note('leave') }\n`
const counter = `import { onActivated, onDeactivated, ref } from 'vue'
  const n = ref(0)
  onActivated(() => log.push('on')); onDeactivated(() => log.push('off'))\n`

/** The child is a counter, unless the case has its own. */
const around = (ovs, template, script = '') => ({
  ovs: { parent: script + ovs, child: `${counter}button(onClick() { n.value++ }) { n }` },
  vue: { parent: [script, template], child: [counter, '<button @click="n++">{{ n }}</button>'] },
})

const cases = {
  'Transition between branches of one tag': {
    ...around(
      `Transition(mode = 'out-in', ...hooks) { if (s.n === 1) p { 'a' } else if (s.n === 2) p { 'b' } }`,
      `<Transition mode="out-in" v-bind="hooks"><p v-if="s.n === 1">a</p><p v-else-if="s.n === 2">b</p></Transition>`,
      hooks,
    ),
    state: { n: 1, pending: [] },
    steps: [set({ n: 2 }), finish, finish, set({ n: 3 }), finish],
    shows: ['<p>a</p>', ['<p>a</p>', 'leave a'], ['<p>b</p>', 'enter b'], '<p>b</p>', ['<p>b</p>', 'leave b'], ''],
  },
  'Transition on a key, with appear': {
    ...around(
      'Transition(+appear, ...hooks) { p(key = s.n) { s.n } }',
      '<Transition appear v-bind="hooks"><p :key="s.n">{{ s.n }}</p></Transition>',
      hooks,
    ),
    state: { n: 1, pending: [] },
    steps: [finish, set({ n: 2 }), finish],
    shows: [['<p>1</p>', 'enter 1'], '<p>1</p>', ['<p>1</p><p>2</p>', 'leave 1', 'enter 2'], '<p>2</p>'],
  },
  'Transition with v-show': {
    ...around(
      `Transition(+appear, ...hooks) { p(v-show = s.on) { 'a' } }`,
      '<Transition appear v-bind="hooks"><p v-show="s.on">a</p></Transition>',
      hooks,
    ),
    state: { on: false, pending: [] },
    steps: [set({ on: true }), finish, set({ on: false }), finish],
    shows: [
      '<p style="display: none;">a</p>',
      ['<p>a</p>', 'enter a'],
      '<p>a</p>',
      ['<p>a</p>', 'leave a'],
      '<p style="display: none;">a</p>',
    ],
  },
  'Transition around a component': {
    ...around(
      'Transition(...hooks) { s.on && Child { } }',
      '<Transition v-bind="hooks"><Child v-if="s.on" /></Transition>',
      hooks,
    ),
    state: { on: false, pending: [] },
    steps: [set({ on: true }), finish, set({ on: false }), finish],
    shows: ['', ['<button>0</button>', 'enter 0'], '<button>0</button>', ['<button>0</button>', 'leave 0'], ''],
  },
  ...Object.fromEntries(
    Object.entries({
      'a loop': 'for (const n of s.list) li(key = n) { n }',
      'a map': 's.list.map(n => li(key = n) { n })',
      'a loop with branches':
        'for (const n of s.list) { if (n === 0) continue; if (n > 2) li(key = n) { n } else li(key = n) { `${n}` } }',
      'elements with state': 'for (const n of s.list) li(key = n) { const own = ref(n); own }',
    }).map(([name, items]) => [
      `TransitionGroup around ${name}`,
      {
        ...around(
          `TransitionGroup(tag = 'ul', ...hooks) { ${items} }`,
          '<TransitionGroup tag="ul" v-bind="hooks"><li v-for="n of s.list" :key="n">{{ n }}</li></TransitionGroup>',
          `import { ref } from 'vue'\n${hooks}`,
        ),
        state: { list: [1, 2], pending: [] },
        steps: [set({ list: [3, 2, 1] }), finish, set({ list: [3, 1] }), finish],
        shows: [['12'], ['321', 'enter 3'], ['321'], ['321', 'leave 2'], ['31']].map(([shown, ...logged]) => [
          `<ul>${shown.replace(/./g, '<li>$&</li>')}</ul>`,
          ...logged,
        ]),
      },
    ]),
  ),
  'KeepAlive around branches': {
    ...around(
      `KeepAlive { if (s.n === 1) Child { } else if (s.n === 2) Child { } else p { } }`,
      '<KeepAlive><Child v-if="s.n === 1" /><Child v-else-if="s.n === 2" /><p v-else /></KeepAlive>',
    ),
    state: { n: 1 },
    steps: [page => page.click('button'), set({ n: 2 }), set({ n: 3 }), set({ n: 1 })],
    shows: [
      ['<button>0</button>', 'on'],
      '<button>1</button>',
      ['<button>0</button>', 'off', 'on'],
      ['<p></p>', 'off'],
      ['<button>1</button>', 'on'],
    ],
  },
  'KeepAlive around a changing tag, by name': {
    ...around(
      `KeepAlive(include = 'Child') { const Tab = s.on ? Child : Other; Tab { } }`,
      '<KeepAlive include="Child"><component :is="s.on ? Child : Other" /></KeepAlive>',
      `const Other = { render: () => 'other' }\n`,
    ),
    state: { on: true },
    steps: [page => page.click('button'), set({ on: false }), set({ on: true })],
    shows: [['<button>0</button>', 'on'], '<button>1</button>', ['other', 'off'], ['<button>1</button>', 'on']],
  },
  Teleport: {
    ...around(
      `aside(id = 'target') { }; main { Teleport(to = '#target', +defer, disabled = s.here) { Child { }; if (s.n) b { s.n } } }`,
      '<aside id="target" /><main><Teleport to="#target" defer :disabled="s.here"><Child /><b v-if="s.n">{{ s.n }}</b></Teleport></main>',
    ),
    state: { here: false, n: 0 },
    steps: [page => page.click('button'), set({ n: 1 }), set({ here: true, n: 2 })],
    shows: [
      ['<button>0</button>', ''],
      ['<button>1</button>', ''],
      ['<button>1</button><b>1</b>', ''],
      ['', '<button>1</button><b>2</b>'],
    ].map(([away, here]) => `<aside id="target">${away}</aside><main>${here}</main>`),
  },
  'Suspense, again on a new key': {
    ...around(
      `Suspense(timeout = 0, onResolve() { log.push('resolved') }) { div(key = s.n) { Slow { }; s.text }; fallback: i { s.text } }`,
      `<Suspense :timeout="0" @resolve="log.push('resolved')"><div :key="s.n"><Slow />{{ s.text }}</div><template #fallback><i>{{ s.text }}</i></template></Suspense>`,
      `const Slow = { setup: () => new Promise(resolve => s.pending.push(() => resolve(() => 'slow '))) }\n`,
    ),
    state: { n: 1, text: 'a', pending: [] },
    steps: [
      set({ text: 'b' }),
      page => (finish(page), new Promise(setImmediate)),
      set({ text: 'c' }),
      set({ n: 2 }),
      page => (finish(page), new Promise(setImmediate)),
    ],
    shows: [
      '<i>a</i>',
      '<i>b</i>',
      ['<div>slow b</div>', 'resolved'],
      '<div>slow c</div>',
      '<i>c</i>',
      ['<div>slow c</div>', 'resolved'],
    ],
  },
}

inEachMode((_, mode) => test.for(Object.keys(cases))('%s', name => expectTwins(mode, cases[name])))
