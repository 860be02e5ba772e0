// The warnings for the text of `defineStyle`. plugin/styles.test.js shows its values in a browser.
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'

const viewWith = call => `view A(props) { const w = ref(1); type T = 1; ${call}; p { }; const late = 1 }`

function warningsOf(source) {
  const warnings = transform(source).warnings.filter(({ code }) => code !== 'style-without-plugin')
  return warnings.map(({ code, column, help }) => ({ code, column, help }))
}

test.each([
  ['style-escape', "defineStyle(`i::before { content: '▸\\f101' }`)", 'backslash'],
  ['style-escape', "defineStyle(`i { top: ${w}; content: '\\\\▸\\e900' }`)", 'backslash'],
  ['style-escape', 'defineStyle(`i::before { content: "▸\\"" }`)', 'backslash'],
  ['style-escape', "defineStyle('.sm▸\\:flex { top: 0 }')", 'backslash'],
  ['style-value', 'defineStyle(`.row-${▸w} { top: 0 }`)', 'class'],
  ['style-value', 'defineStyle(`a:hover [id="${▸w}"] { top: 0 }`)', 'class'],
  ['style-value', 'defineStyle(`p { margin-${▸w}: 0 }`)', 'value'],
  ['style-value', 'defineStyle(`p { color: var(--tint-${▸w}) }`)', 'value'],
  ['style-value', 'defineStyle(`p { transform: translate${▸w}(1px) }`)', 'value'],
  ['style-value', 'defineStyle.scss(`@media (width > ${▸w}px) { p { top: 0 } }`)', 'value'],
  ['style-value', 'defineStyle(`p { content: "\\\\a"; top: ▸v-bind("w + \'px\'") }`)', "${w + 'px'}"],
  ['style-value', 'defineStyle(`p { top: v-bind(w); left: ▸v-bind(unknown) }`)', 'setup'],
  ['style-value', 'defineStyle(`p { top: ▸v-bind(late) }`)', 'setup'],
  ['style-value', 'defineStyle(`p { top: ▸v-bind(T) }`)', 'setup'],
])('%s: %s', (code, call, help) => {
  const source = viewWith(call)
  expect(warningsOf(source.replace('▸', ''))).toEqual([
    { code, column: source.indexOf('▸') + 1, help: expect.stringContaining(help) },
  ])
})

test('v-bind() needs a view', () => {
  expect(warningsOf('const w = 1; defineStyle(`p { top: v-bind(w) }`); view A() { p { } }')).toMatchObject([
    { code: 'style-value', help: expect.stringContaining('into a view') },
  ])
})

test.each([
  "defineStyle(`i::before { content: '\\\\f101 \\u00e9 \\` \\${' }\\n`)",
  "defineStyle('i::before { content: \\'a\\' }')",
  'defineStyle(`/* ${w} v-bind(a + b) */ p { content: "v-bind(a + b)"; a:hover { top: ${w}px } }`)',
  'defineStyle(`@media print { p { top: calc(${w} * 1px); --gap: ${w}px } }`)',
  "defineStyle.scss(`// it's v-bind(a + b)\np { @include pad(${w}px) { top: #{${w}} } }`)",
  'defineStyle.stylus(`p\n  top ${w}px`)',
  'defineStyle(`p { top: url(${w} é \\\\`)',
])('no complaint about %s', call => expect(warningsOf(viewWith(call))).toEqual([]))
