// Code that compiles but does not do what it looks like. Each ▸ is a warning; a row without one gets none.
import { transform } from 'vite-plugin-ovs'
import { describe, expect, test } from 'vitest'
import { makeComponent } from '../../bench/corpus.mjs'

const TRAPS = {
  'ref-without-value': [
    'const on = ref()\nif (▸on) p { !▸on; ▸on ? 1 : 2; ▸on && b { }; ▸on || 1; ▸on ?? 1 }',
    'const on = ref()\np { if (a && (b || ▸on)) 1; while (▸on) 1; switch (▸on) { } }',
    'const n = ref(0)\np(id = `a${▸n}`) { ▸n + 1; 2 > ▸n; -▸n; rows[▸n]; row.id === ▸n }',
    "const n = ref(0)\np(onClick() { ▸n++; ▸n = 1; sum += ▸n; if (▸n === 'a') go() }) { }",
    'function f() { while (▸n) switch (▸n) { } }\nconst n = computed(() => 1)',
    "import { shallowRef as box } from 'vue'\nlet n = box(0)\nexport const next = ▸n + 1",
    'view A() { const a = defineModel(), b = defineProp().optional(); p { !▸a; !▸b } }',
    'view A(props) { const { a } = toRefs(props), { b } = defineModels<{ b: 1 }>(); p { !▸a; !▸b } }',
    'li(title = !▸open) { const open = ref(false) }',
    "const n = ref(0)\np(class = { big: ▸n > 1 }, style = { top: `${▸n}px` }) { }\np(class = ▸n ? 'a' : 'b') { }",
    'const n = ref(0)\np(title = n, id = a ? n : 1, lang = a && n) { n; a && n; a ?? n; n.value + 1 }',
    "const n = ref(0)\nconst f = a => a === n || 'value' in n || typeof n || tag`${n}` || (n && n.value)",
    'const n = ref(0)\nconst f = n => n + 1',
    'let n = ref(0)\nn = undefined\nif (n) go()',
    "import { ref } from 'firebase/database'\nconst n = ref(db), m = useThing()\nif (n && m) go()",
  ],
  'needs-braces': [
    "import A from './A.vue'\n▸A()\nconst a = ▸A(title)\np { ▸A(+dense); on && ▸A(); rows.map(row => ▸A(row)) }",
    "import A from './A.ovs'\np { ▸A(title) }",
    "import { A, B, C } from 'ui'\np { ▸A(); ▸B(+dense); ▸B(user-name); ▸C(title); C { } }",
    "import * as ui from 'ui'\np { ▸ui.Card(-open); ▸RouterView(); ▸Registered(+dense) }",
    "import { Money, Init } from './money'\nconst debt = 1\nInit()\np { Money(debt); Money(-debt); Money(-Infinity) }",
    'const Now = () => 1\np { Now(); Date(); String(a); Intl.NumberFormat().format(1) }',
  ],
  'call-on-each-render': [
    'async function load() { }\np { }\n▸load()\nif (a) { ▸load() }\ndiv { ▸load() }',
    'function start() { if (a) return; go(() => { return 1 }) }\np { }\n▸start()',
    'const load = () => api.get().then(() => { })\np { }\n▸load()',
    "view A() { p { }; ▸fetch(url); ▸a.then(() => { }); ▸window.addEventListener('resize', go) }",
    'async function load() { }\nload()\np { }\nvoid load()\n#{ load() }',
    'function label() { if (a) return 1 }\nconst row = () => p { }\np { }\nlabel()\nrow()\nimported()',
    'function track() { }\np { track() }\nconst n = 1\ntrack(n)\nfor (;;) track()',
    'function check() { throw new Error() }\nfunction* rows() { yield 1 }\np { }\ncheck()\nrows()',
  ],
  'copied-prop': [
    'view A(props) { const size = ▸props.size, defaulted = f(▸props.size); let other = ▸props.size; p { } }',
    'view A(props) { const initialSize = props.size, defaultDate = f(props.date); let last = props.size; last++; p { } }',
  ],
  'change-shown': [
    'ul { const seen = []; for (const row of rows) { ▸seen.push(row); li { } } }',
    'ul { const seen = new Set(), ids = new Map(); if (!seen.has(a)) ▸seen.add(a); ▸ids.set(a, 1) }',
    "const seen = []\nseen.push(1)\nul(onClick() { seen.push(1) }) { #{ seen.push(1) }; date.add(1, 'day') }",
  ],
  'template-global': [
    "p(title = ▸$t('a'), onClick() { ▸$router.back() }) { ▸$route.path; ▸$attrs.id; ▸$slots.default?.() }",
    "const { t: $t } = useI18n()\ndeclare const $route: any\np { $t('a'); $route.path; $fetch.name; $('a') }",
    "export const title = () => $t('a')",
  ],
}

describe.each(Object.entries(TRAPS))('%s', (code, rows) => {
  test.each(rows)('%j', marked => {
    const lines = marked.replaceAll('▸', '').split('\n')
    const { warnings } = transform(lines.join('\n'))
    for (const { line, column, code: found } of warnings.toReversed()) {
      expect(found).toBe(code)
      lines[line - 1] = `${lines[line - 1].slice(0, column - 1)}▸${lines[line - 1].slice(column - 1)}`
    }
    expect(lines.join('\n')).toBe(marked)
  })
})

test('generated components get no warning', () => {
  for (let seed = 1; seed <= 5; seed++) {
    expect(transform(makeComponent(seed, 40, { typed: true, styled: true }).ovs).warnings).toEqual([])
  }
})
