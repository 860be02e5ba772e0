// Each mistake: its source with ▸ at the position, its code, and a part of its message or help.
import { readdirSync, readFileSync } from 'node:fs'
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'

const ERRORS = [
  ['unknown-tag', 'div {\n  ▸dvi { }\n}', '`div`'],
  ['unknown-tag', "p { '你好😀'; ▸myCard { } }", 'imported or declared'],
  ['bad-tag-name', "▸'img onerror=x' { }", 'name'],
  ['unclosed-brace', 'div {\n  p { 1 }\n  ▸ul {\n    li { 2 }\n  p { 3 }\n}', 'ul {'],
  ['brace-on-next-line', "div(class = 'a')\n▸{\n  p { }\n}", 'same line'],
  ['brace-on-next-line', 'div {\n  br()\n  ▸{ }\n}', 'same line'],
  ['brace-on-next-line', 'div {\n  section\n  ▸{ p { } }\n}', 'same line'],
  ['colon-prop', "div(▸class: 'a') { }", 'class ='],
  ['colon-prop', 'svg { use(▸xlink:href = url) }', "'xlink:href' ="],
  ['unknown-tag', '▸component(is = Page) { }', 'Page { }'],
  ['unknown-tag', 'p { ▸component(is = a ? B : C) }', 'const Tag'],
  ['jsx', 'const x = ▸<div>hi</div>', 'div {'],
  ['template-syntax', 'p(▸@click = go) { }', 'onClick'],
  ['template-syntax', 'p(▸v-if = ok) { }', 'if ('],
  ['template-syntax', 'p(▸v-for = x) { }', 'for (const'],
  ['template-syntax', 'input(▸v-model = x) { }', '::='],
  ['view-without-parentheses', 'view ▸A { }', 'view A()'],
  ['view-parameters', 'view A(props, ▸context) { }', 'defineEmits'],
  ['view-in-body', 'div { ▸view A() { } }', 'outside'],
  ['view-in-body', 'view A() { if (a) { p { }; ▸view B() { } } }', 'outside'],
  ['needs-braces', "const s = ▸Spinner(size = 'l')\np { }", 'Spinner(size = …) { }'],
  ['not-a-prop', "p(▸'text') { }", 'between the braces'],
  ['not-a-prop', 'p(▸a.b = 1) { }', 'name = value'],
  ['unknown-modifier', 'p(▸onClick.enter() { }) { }', 'stop'],
  ['bad-model', "input(::= ▸'a')", 'ref'],
  ['bad-model', '▸div(::= a)', 'listener'],
  ['ambiguous-variable', 'const open = 1\nli(title = ▸open) { const open = 2 }', 'Rename'],
  ['prop-needs-body', 'Card(title = ▸n) { const n = 1 }', 'above the component'],
  ['prop-needs-body', 'li(key = ▸n) { const n = 1 }', 'above the element'],
  ['late-write', 'ul { let n = 0; li { const a = ref(); ▸n++ } }', 'out of the element'],
  ['jump-across-body', 'ul { for (const x of y) li { ▸continue } }', 'return'],
  ['jump-across-body', 'ul { a: for (;;) li { for (;;) ▸break a } }', 'return'],
  ['await-in-body', 'p { ▸await name() }', 'setup'],
  ['await-in-body', 'view A() { p { }; ▸for await (const x of y) x }', 'setup'],
  ['await-in-body', 'const f = () => p { ▸await name() }', 'setup'],
  ['await-in-body', 'function* f() { return p { ▸yield 1 } }', 'yield'],
  ['await-in-body', 'p { 1; ▸yield 1 }', 'yield'],
  ['element-not-shown', 'function f() { if (a) ▸p { } }', 'return'],
  ['element-not-shown', 'ul { list.forEach(n => ▸li { n }) }', 'for (const'],
  ['element-not-shown', 'ul { list.forEach((n) => { return ▸li(id = n) }) }', 'for (const'],
  ['element-not-shown', 'export default 1\n▸p { }', 'default export'],
  ['setup-reads-body', 'view A() { onMounted(▸f); p { }; const n = 1; function f() { n } }', 'above the first element'],
  ['setup-reads-body', 'const f = () => ▸n\np { }\nconst n = 1', 'declared in the body'],
  ['setup-reads-body', 'p { }\nconst n = 1\nview A() { ▸n }', 'a view'],
  ['export-reads-props', 'export const f = () => ▸props.a\np { }', 'argument'],
  ['read-only-prop', 'view A({ a }) { p(onClick() { ▸a++ }) { } }', 'defineModel'],
  ['read-only-prop', 'view A(props) { input(::= ▸props.a) }', 'defineModel'],
  ['duplicate-prop', 'view A(props: { a: 1 }) { const a = ▸defineProp() }', 'twice'],
  ['computed-prop-name', 'view A({ ▸[name]: a }) { }', 'props[name]'],
  ['option-reads-setup', 'view A() { const n = 1; defineProps({ a: { default: ▸n } }) }', 'module level'],
  ['misplaced-macro', 'view A() { for (;;) ▸defineProps([]) }', 'top level'],
  ['macro-arguments', 'view A() { const a = ▸defineProp().maybe() }', 'optional()'],
  ['misplaced-slot', 'div { ▸head: p { } }', 'component'],
  ['duplicate-slot', 'Card { head: 1; ▸head: 2 }', 'twice'],
  ['style-without-plugin', 'const classes = ▸defineStyle(`a { }`)\np { }', 'Vite'],
  ['css-value-not-literal', 'css { width: ▸size }', 'style'],
  ['css-unknown-atom', 'css { on && ▸displayFlx }', 'displayFlex'],
  ['typescript', "▸import a = require('a')", 'import'],
  ['syntax', "p { 'a' + ▸}", 'Unexpected `}`'],
  ['syntax', "view A(props) { a(aria-label = 'x') { const ▸= 1 } }", 'Unexpected'],
  ['syntax', "view A() { ▸import 'a' }", 'top level'],
  ['option-reads-setup', 'view A() { defineEmits(▸await names) }', 'await'],
  ['not-a-prop', 'input(▸::> a) { }', 'name = value'],
  ['syntax', 'p(id = ▸) { }', 'Unexpected `)`'],
  ['syntax', 'p(id = ▸...a) { }', 'Unexpected'],
  ['misplaced-form', 'new Card ▸{}', 'parentheses'],
  ['nested-too-deep', `${'p {'.repeat(1000)}p ▸{`, '1000'],
  ['css-too-large', `▸css { ${'top0, '.repeat(2001)} }`, '2000'],
  ['too-ambiguous', `${'a<'.repeat(256)}a▸<b`, 'parentheses'],
  ['not-utf8', `▸${Buffer.from('\ufeffp { }', 'utf16le')}`, 'UTF-16'],
  ['not-utf8', `▸${Buffer.from('p { }', 'utf16le').swap16()}`, 'UTF-16'],
  ['unclosed-brace', 'div {\n  ▸p(id = 1 { 2 }\n}', '`)`'],
  ['unclosed-brace', '▸view A() {\n  p { }\n', 'view A {'],
  ['unclosed-brace', 'div {\n  if (a) {\n    ▸p { 1\n  } else {\n    2\n  }\n}', 'p {'],
  ['brace-on-next-line', "const a = span\n▸{ 'new' }\np { }", 'same line'],
  ['brace-on-next-line', 'const a = css\n▸{ top0, left0 }\np { }', 'same line'],
  ['jsx', 'div {\n  ▸<Card title="a" />\n}', 'Card {'],
  ['template-syntax', 'div { ▸<!-- note --> }', '//'],
  ['jsx', 'p(onClick=▸{() => go()}) { }', 'onClick ='],
  ['template-syntax', 'p(▸:title = t) { }', 'title = '],
  ['template-syntax', 'p(▸@key-down.stop = t) { }', 'onKeyDown.stop'],
  ['unknown-tag', 'div { ▸my-widget { } }', "'my-widget'"],
  ['comma-between-children', 'ul { ▸li { }, li { } }', '`;`'],
  ['view-without-name', 'export default ▸view (props) { }', 'view Name'],
  ['bad-regex', 'p { /▸(a/.test(b) }', 'pattern'],
  ['syntax', 'p { Hello ▸world }', 'quotes'],
  ['syntax', 'p▸（id = 1) { }', 'Write `(`'],
  ['syntax', 'p { }\n▸}', 'closes nothing'],
  ['syntax', 'view A() { }\nview ▸A() { }', 'Rename'],
  ['syntax', 'css { top0 ▸left0 }', 'commas'],
  ['style-escape', "defineStyle(`q::before { content: '▸\\201C' }`)\nq { }", 'backslash'],
  ['css-missing-unit', 'css { ▸height32 }', 'height32px'],
  ['css-bad-value', 'css { ▸display12px }', 'display'],
  ['css-unknown-property', "css { ▸colr: 'red' }", 'color'],
  ['css-unsafe-value', "css { ▸color: 'red }' }", 'brace'],
  ['css-unknown-variant', 'css { ▸top0$$hovr }', 'hover'],
  ['css-variant-conflict', 'css { ▸top0$$sm$$md }', 'md'],
  ['css-variant-conflict', 'css { ▸top0$$lg$$maxMd }', 'No width'],
  ['css-variant-conflict', 'css { $$before { ▸top0$$after } }', 'second pseudo-element'],
  ['css-unknown-variant', 'css { ▸$$groupHovr { top0 } }', 'groupHover'],
  ['css-bad-selector', "css { ▸'&:hovr' { top0 } }", ':hover'],
  ['css-bad-selector', "css { ▸'li' { top0 } }", '& li'],
  ['css-bad-query', "css { ▸'@media (width < 40)' { top0 } }", '40px'],
  ['css-bad-keyframes', "css { '@keyframes' { ▸'150%' { top0 } } }", 'percentage'],
  ['css-bad-keyframes', "css { '@keyframes' { ▸from { top0$$hover } } }", 'plain'],
  ['css-bad-keyframes', "css { '@keyframes' { ▸top0 } }", 'steps'],
  ['css-bad-keyframes', 'css { ▸from { top0 } }', 'steps'],
  ['css-entry-not-known', 'css { $$md { $$hover { ▸props.class } } }', 'groups'],
]

const WARNINGS = [
  ['react-prop', "p(▸className = 'a') { }", 'class ='],
  ['react-prop', 'p(▸onDoubleClick = go) { }', 'onDblclick'],
  ['jsx', 'p(title=▸{name}) { }', 'title = '],
  ['template-syntax', "p(onClick = ▸'go()') { }", 'no quotes'],
  ['not-utf8', "p { 'caf▸\ufffd' }", 'UTF-8'],
  ['brace-on-next-line', 'div\n▸{ 1 }', 'same line'],
  ['ref-without-value', 'const open = ref(false)\nif (▸open) p { }', 'open.value'],
  ['template-global', "p { ▸$t('save') }", 'useI18n'],
  ['template-global', 'p { ▸$route.path }', 'useRoute'],
  ['needs-braces', "import Flag from './Flag.vue'\np { ▸Flag(+dense) }", 'Flag(…) { }'],
  ['call-on-each-render', 'async function load() { }\np { }\n▸load()', 'above the first element'],
  ['unknown-tag', 'p { ▸el-button { } }', "'el-button' { }"],
  ['change-shown', 'ul { ▸seen.push(row) }', 'void'],
  ['model-cannot-write', 'const picked = reactive([])\ninput(::= ▸picked)', 'const picked = ref'],
  ['model-cannot-write', 'const total = computed(() => 1)\nField(::count = ▸total)', 'never write'],
  ['model-cannot-write', "const name = 'Ann'\ninput(::= ▸name)", 'form.name'],
  ['repeated-prop', 'p(id = 1, ▸id = 2) { }', 'twice'],
  ['copied-prop', 'view A(props) { const loud = ▸props.name.toUpperCase(); p { loud } }', 'const loud = computed'],
  ['copied-prop', 'view A(props) { const { a } = ▸props; p { a } }', 'parameter'],
  ['copied-prop', 'view A({ a }) { const b = ▸a; p { b } }', 'computed'],
  ['read-only-prop', 'p(onClick() { ▸props.a = 1 }) { }', 'event'],
  ['unresolved-type', 'defineProps<▸Missing>()\np { }', 'Import or declare'],
  ['cast-boolean', 'type Same<T> = T\nview A(props: { on?: Same<boolean> }) { p { ▸props.on ?? 1 } }', 'default'],
  ['shared-state', 'const ▸n = ref(0)\nexport const add = () => n.value++\np { n }', 'all instances'],
  ['state-not-shown', 'td { ▸computed(() => a * b) }', 'const value'],
  ['state-not-shown', "td { 'Sum'; ▸computed(() => a * b) }", 'const value'],
  ['state-before-key', 'for (const x of y) { const n = ▸ref(); const id = x.id; li(key = id) { } }', 'above this line'],
  ['state-on-each-render', 'ul { rows.map(row => { const n = ▸ref(0); return li { n } }) }', 'for…of'],
  ['state-on-each-render', 'ul { const all = rows.map(row => ▸reactive({ row })); all.length }', 'for…of'],
  ['state-on-each-render', 'function item() { const n = ref(0); return li { n } }\nul { ▸item() }', 'view'],
  ['macro-not-expanded', "import { withDefaults } from 'vue'\nconst a = ▸withDefaults({}, {})\np { }", 'defineProps'],
  ['macro-without-element', 'const slots = ▸defineSlots()\nslots.default()', 'Fragment'],
  ['ignored-argument', "view A() { defineEmits(['a'], ▸['b']); p { } }", 'Remove'],
  ['ignored-argument', 'view A() { defineProps(▸...all); p { } }', 'Write'],
  ['ignored-argument', 'view A() { const a = defineProp(▸10); p { } }', '.default('],
  ['ignored-argument', "view A() { const a = defineProp('a', ▸{ name: 1 }); p { } }", 'default:'],
  ['ignored-argument', 'view A() { const a = defineProp().optional(▸false); p { } }', 'Remove'],
  ['ignored-argument', "view A() { const a = defineModel('a', ▸1); p { } }", 'default:'],
  ['ignored-argument', "view A() { prop: a = defineProp(▸'b'); p { } }", 'label'],
  ['ignored-argument', 'view A() { const { a } = defineModels(▸options); p { } }', 'object literal'],
  ['ignored-argument', 'view A() { const { a } = defineModels({ ▸...options }); p { } }', 'object literal'],
  ['ignored-argument', 'view A() { defineProps<▸Props>(defaults); p { } }', 'withDefaults'],
  ['ignored-argument', "view A() { const n = 1; defineProps(['a'], ▸{ a: n }); p { } }", 'outside'],
  ['style-without-plugin', '▸defineStyle(`a { }`)\np { }', 'plugin'],
  ['css-missing-pseudo-util', 'const ▸go$$hover = css { top0 }', 'pseudoUtils'],
  ['css-doubtful-value', "css { ▸color: 'rde' }", '`red`'],
]

function diagnose(source, filename) {
  try {
    return { warnings: transform(source, { filename }).warnings }
  } catch (error) {
    return { errors: error.diagnostics }
  }
}

function check(kind, code, marked, text, filename) {
  const before = marked.slice(0, marked.indexOf('▸')).split(/\r\n?|\n/)
  const found = diagnose(marked.replace('▸', ''), filename)
  expect(found).toMatchObject({ [kind]: [{ code, line: before.length, column: before.at(-1).length + 1 }] })
  expect(`${found[kind][0].message} ${found[kind][0].help}`).toContain(text)
}

test.each(ERRORS)('error %s: %j', (...row) => check('errors', ...row))
test.each(WARNINGS)('warning %s: %j', (...row) => check('warnings', ...row))
test.each(['\r\n', '\r'])('lines may end in %j', end =>
  check('errors', 'unknown-tag', `\ufeffdiv {${end}\t▸dvi { }${end}}`, 'div'),
)
test('a .cssts file has no elements', () => check('errors', 'ovs-in-cssts', 'const a = ▸div { }', '.ovs', 'a.cssts'))

test('an atom cannot name keyframes that a scoped style renames', () => {
  const found = options =>
    diagnose(
      `defineStyle('@keyframes spin{}'${options})\np(class = css { top0, animation: 'spin 1s' }) { }`,
    ).warnings.filter(({ code }) => code === 'css-renamed-keyframes')
  expect(found(', { scoped: true }')).toMatchObject([{ line: 2, column: 35 }])
  expect(found(', { scoped: false }')).toEqual([])
})

test('a byte-order mark takes no column', () =>
  expect(diagnose('\ufeffdvi { }').errors).toMatchObject([{ line: 1, column: 1 }]))

test('every code in the compiler has a test and a line in the manual', () => {
  const read = path => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
  const sources = readdirSync(new URL('../../crates', import.meta.url), { recursive: true })
    .filter(name => /src.*\.rs$/.test(name))
    .map(name => read(`crates/${name}`))
  const distinct = codes => [...new Set(codes)].sort()
  const codes = distinct(
    [...sources.join().matchAll(/(?<=Problem::new\(\s*")[\w-]+|(?<=: &str = ")css-[\w-]+/g)].flat(),
  )
  // limits.test.js has the first two, and guard.rs the third.
  const elsewhere = ['file-too-large', 'chain-too-long', 'internal', 'ovs-in-cssts', 'css-renamed-keyframes']
  // These have their tests in plugin/class-syntax.test.js and style-text.test.js.
  elsewhere.push('decorator', 'accessor', 'style-value')
  expect(distinct([...ERRORS, ...WARNINGS].map(([code]) => code).concat(elsewhere))).toEqual(codes)
  const firstCells = [...read('docs/errors.md').matchAll(/^\| (`.*?) \|/gm)].map(match => match[1])
  expect(distinct(firstCells.join().match(/[\w-]+/g))).toEqual(codes)
})

test.each([
  'view A(props) { const a = ref(props.a), b = computed(() => props.b), c = useThing(props.c), d = props; p { a; b; c; d.d } }',
  'export const n = ref(0)\np { n }',
  'let size\nconst s = Spinner(size = 1)\np { s }',
  'const name = 1\nCard(title = name) { const name = 2 }',
  'li(title = name) { const name = 2 }',
])('no complaint about %j', source => expect(diagnose(source)).toEqual({ warnings: [] }))

test('all the errors of a file come together, each with a frame', () => {
  const { errors } = diagnose('div {\n\tdvi { }\n  p { await 1 }\n}')
  expect(errors.map(error => error.code)).toEqual(['unknown-tag', 'await-in-body'])
  expect(errors[0].frame).toBe('1 | div {\n2 | \tdvi { }\n  | \t^\n3 |   p { await 1 }')
})

test.each([
  ['div {\n  p { 1 + }\n  dvi { }\n  b(id = ) { }\n}', ['2 syntax', '3 unknown-tag', '4 syntax']],
  ["div {\n  p(class: 'a') { }\n  p(@click = go) { }\n}", ['2 colon-prop', '3 template-syntax']],
  ['view A() { p { const = 1 } }\nview B() { p(class = css { topp0 }) { } }', ['1 syntax', '2 css-unknown-atom']],
])('a syntax error does not hide the others in %j', (source, expected) => {
  expect(diagnose(source).errors.map(({ line, code }) => `${line} ${code}`)).toEqual(expected)
})
