// Each diagnostic with a mechanical fix: its code, the mistake, and what the edits make of it.
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'

const FIXES = [
  ['colon-prop', "div(class: 'a', id:b) { }", "div(class = 'a', id = b) { }"],
  ['colon-prop', 'svg { use(xlink:href = url) }', "svg { use('xlink:href' = url) }"],
  ['colon-prop', 'p(id = 1, xml:lang="en") { }', `p(id = 1, 'xml:lang'="en") { }`],
  ['jsx', 'p(title={name}) { }', 'p(title = name) { }'],
  ['jsx', 'p(onClick={() => go()}) { }', 'p(onClick = () => go()) { }'],
  ['react-prop', "p(className = 'a') { }", "p(class = 'a') { }"],
  ['react-prop', 'label(htmlFor) { }', 'label(for = htmlFor) { }'],
  ['react-prop', 'p(async onDoubleClick() { go() }) { }', 'p(async onDblclick() { go() }) { }'],
  ['react-prop', 'p(dangerouslySetInnerHTML = { __html: a.b }) { }', 'p(innerHTML = a.b) { }'],
  ['template-syntax', 'p(@click = go) { }', 'p(onClick = go) { }'],
  ['template-syntax', 'p(@key-down.stop="a.go") { }', 'p(onKeyDown.stop = a.go) { }'],
  ['template-syntax', 'p(@click="go(1)") { }', 'p(onClick() { go(1) }) { }'],
  ['template-syntax', 'A(@update:model-value="go($event)") { }', 'A(onUpdate:modelValue($event) { go($event) }) { }'],
  ['template-syntax', 'p(:title="a + b", :id = c, :lang) { }', 'p(title = a + b, id = c, lang) { }'],
  ['template-syntax', "p(onClick = 'go()') { }", 'p(onClick() { go() }) { }'],
  ['template-syntax', 'p(onClick="go") { }', 'p(onClick = go) { }'],
  ['template-syntax', 'use(:xlink:href="icon") { }', "use('xlink:href' = icon) { }"],
  ['template-syntax', 'use(v-bind:xlink:href="icon") { }', "use('xlink:href' = icon) { }"],
  ['template-syntax', 'input(v-model = name)', 'input(::= name)'],
  ['template-syntax', 'input(v-model="form.name")', 'input(::= form.name)'],
  ['template-syntax', 'input(v-model.trim = name)', 'input(::.trim = name)'],
  ['template-syntax', 'Dialog(v-model:open="shown") { }', 'Dialog(::open = shown) { }'],
  ['template-syntax', 'p(v-html="a") { }; p(v-text = b) { }', 'p(innerHTML = a) { }; p(textContent = b) { }'],
  ['template-syntax', 'p(v-bind:id="a", v-on:click.stop="go") { }', 'p(id = a, onClick.stop = go) { }'],
  ['template-syntax', 'div { <!-- note --> }', 'div { /* note */ }'],
  ['template-global', "p(onClick() { $emit('go') }) { }", "p(onClick() { emits('go') }) { }"],
  ['unknown-tag', "p { '你好😀'; dvi { } }", "p { '你好😀'; div { } }"],
  ['unknown-tag', 'transition { keep-alive { } }', 'Transition { KeepAlive { } }'],
  ['unknown-tag', "router-link(to = '/') { }", "RouterLink(to = '/') { }"],
  ['unknown-tag', 'view MyCard() { }\nmy-card { }', 'view MyCard() { }\nMyCard { }'],
  ['unknown-tag', "p { router-link(to = '/') }", "p { RouterLink(to = '/') }"],
  ['unknown-tag', 'component(is = Page) { 1 }', 'Page { 1 }'],
  ['unknown-tag', 'component(is = props.as, id = 1) { }', 'props.as(id = 1) { }'],
  ['unknown-tag', 'p { component(id = 1, is = Page) }', 'p { Page(id = 1) { } }'],
  ['needs-braces', "const s = Spinner(size = 'l')\np { }", "const s = Spinner(size = 'l') { }\np { }"],
  ['needs-braces', "import A from './A.vue'\np { A(+dense) }", "import A from './A.vue'\np { A(+dense) { } }"],
  ['brace-on-next-line', "a(href = 'https://a.b')\n  {\n  1\n}", "a(href = 'https://a.b') {\n  1\n}"],
  ['brace-on-next-line', 'div\n{ 1 }', 'div { 1 }'],
  ['brace-on-next-line', 'const a = css\n{ top0, left0 }\np { }', 'const a = css { top0, left0 }\np { }'],
  ['comma-between-children', "ul { li { }, li { }, 'a' }", "ul { li { }; li { }; 'a' }"],
  ['view-without-parentheses', 'view A { }', 'view A() { }'],
  ['syntax', 'p(id = 1，lang = 2) { }', 'p(id = 1,lang = 2) { }'],
  ['syntax', 'css { top0 left0 }', 'css { top0, left0 }'],
  ['css-unknown-atom', 'css { on && displayFlx$$hover }', 'css { on && displayFlex$$hover }'],
  ['css-unknown-variant', 'css { top0$$hover$$hove }', 'css { top0$$hover$$hover }'],
  ['css-unknown-property', "css { colr: 'red' }", "css { color: 'red' }"],
  ['css-missing-unit', 'css { height32$$md }', 'css { height32px$$md }'],
  ['css-missing-unit', "css { width: 32, top: '-4' }", "css { width: '32px', top: '-4px' }"],
  [
    'ref-without-value',
    'const n = ref(0)\nif (n) p(id = `a${n}`) { n + 1 }',
    'const n = ref(0)\nif (n.value) p(id = `a${n.value}`) { n.value + 1 }',
  ],
  ['change-shown', 'ul { seen.push(1); a && seen.push(2) }', 'ul { void seen.push(1); a && void seen.push(2) }'],
  ['call-on-each-render', 'function go() { }\np { }\ngo()\nhr()', 'function go() { }\ngo()\np { }\nhr()'],
  ['call-on-each-render', 'view A() {\n  p { }\n  fetch(url)\n}', 'view A() {\n  fetch(url)\n  p { }\n}'],
  ['call-on-each-render', 'view A() { p { }; fetch(url); }', 'view A() { fetch(url); p { };  }'],
]

/** Where an edit would be a guess, or would change what the code means. */
const NO_FIX = [
  'div // note\n{ 1 }',
  'p(@click="() => go()") { }',
  'p(:value.prop="a") { }',
  'my-widget { }',
  'component(is = a ? B : C) { }',
  'const link = A\ncomponent(is = link) { }',
  'ul { if (a) li { }, li { } }',
  "import A from './A.vue'\np { A('text') }",
  'p { }\nif (a) fetch(url)',
  'const go$$hover = css { top0 }',
]

function diagnose(source) {
  try {
    return transform(source).warnings
  } catch (error) {
    return error.diagnostics
  }
}

function applyFixes(source, diagnostics) {
  const lines = source.split(/(?<=\n)/)
  const offset = (line, column) => lines.slice(0, line - 1).join('').length + column - 1
  return diagnostics
    .flatMap(({ fix }) => fix)
    .map(edit => [offset(edit.line, edit.column), offset(edit.endLine, edit.endColumn), edit.text])
    .toSorted(([a], [b]) => b - a)
    .reduce((code, [start, end, text]) => code.slice(0, start) + text + code.slice(end), source)
}

test.each(FIXES)('%s is mended in %j', (code, mistake, mended) => {
  for (const end of ['\n', '\r\n']) {
    const [before, after] = [mistake, mended].map(source => source.replaceAll('\n', end))
    const found = diagnose(before)
    expect([...new Set(found.map(it => it.code))]).toEqual([code])
    expect(applyFixes(before, found)).toBe(after)
    expect(diagnose(after)).toEqual([])
  }
})

test.each(NO_FIX)('no edit is offered for %j', source => {
  expect(diagnose(source).map(({ fix }) => fix)).toEqual([undefined])
})
