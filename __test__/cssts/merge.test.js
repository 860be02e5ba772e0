import { rollup } from 'rollup'
import { transform } from 'vite-plugin-ovs'
import { merge, replace } from 'vite-plugin-ovs/runtime'
import { describe, expect, test } from 'vitest'
import { computed, normalizeClass, reactive, ref } from 'vue'

/** The value of a block of atoms, which compiles to a module with no imports that matter. */
function compile(entries, cssts) {
  const { code } = transform(`const style = css { ${entries} }`, { filename: 'a.cssts', cssts })
  return new Function(`${code.replace(/^(import|export) .*$/gm, '')}; return style`)()
}

const classes = (...styles) => normalizeClass(merge(...styles))

describe.for(['', 'x-', 'my_app__'])('with the prefix "%s"', classPrefix => {
  const css = entries => compile(entries, { classPrefix })

  test.for([
    ['colorRed', 'colorBlue', 'colorBlue'],
    ['colorRed, colorRed$$hover', 'colorBlue$$hover', 'colorRed, colorBlue$$hover'],
    ['top0$$md$$hover', 'top1px$$hover$$md', 'top1px$$md$$hover'],
    ['paddingTop4px, paddingInline4px', 'padding0', 'padding0'],
    ['paddingTop4px$$md, paddingLeft4px', 'padding0$$md', 'paddingLeft4px, padding0$$md'],
    ['padding0', 'paddingTop4px', 'padding0, paddingTop4px'],
    ['top0$$md', 'inset1px$$md', 'inset1px$$md'],
    ['borderTopColorRed, borderRadius4px', 'borderNone', 'borderRadius4px, borderNone'],
    ['bgPrimary', 'backgroundColorRed', 'backgroundColorRed'],
    ['colorRed', 'colorPrimary', 'colorPrimary'],
    ['wordWrapNormal', 'overflowWrapAnywhere', 'overflowWrapAnywhere'],
    [`'--a': 'x_y z', '--a_b': 1`, `'--a': 2`, `'--a_b': 1, '--a': 2`],
  ])('%s then %s, as objects and as strings', ([first, second, result]) => {
    const [a, b, expected] = [css(first), css(second), normalizeClass(css(result))]
    expect(classes(a, b)).toBe(expected)
    expect(classes(normalizeClass(a), b)).toBe(expected)
    expect(classes(a, normalizeClass(b))).toBe(expected)
  })
})

test('ordinary classes all stay', () => {
  const names = 'card_title card_body btn__a btn__b color__a color__b color-picker_a color-picker_b plain other'
  expect(classes(names, compile('colorRed'), { padding_box_a: 'yes' }, compile('padding0'))).toBe(
    `${names} color_red padding_box_a padding_0`,
  )
})

test('strings override each other on a property that a compiled value names', () => {
  expect(classes(compile('colorRed'), 'color_blue', 'color_green')).toBe('color_green')
})

test('it takes what `class` takes, and refs', () => {
  const styles = [
    null,
    undefined,
    false,
    0,
    '',
    true,
    ' a\n b ',
    [['c'], ref('d')],
    { 'e f': 1, g: false, h: ref(false) },
  ]
  expect(classes(...styles, 'a')).toBe('a b c d e f')
})

test('it follows reactive inputs and leaves them as they were', () => {
  const base = Object.freeze(compile('colorRed'))
  const state = reactive({ extra: null })
  const result = computed(() => classes(base, state.extra))
  expect(result.value).toBe('color_red')
  state.extra = compile('colorBlue')
  expect(result.value).toBe('color_blue')
})

test('a result can be changed, and so can an input, without a trace in the next merge', () => {
  const [base, flags] = [compile('colorRed'), { on: true }]
  delete merge(base, flags).color_red
  expect(classes(base, flags)).toBe('color_red on')
  flags.on = false
  expect(classes(base, flags)).toBe('color_red')
  expect([classes('color_red', 'color_blue'), classes(base, 'color_blue')]).toEqual([
    'color_red color_blue',
    'color_blue',
  ])
})

test('a bundler drops a merged block that nothing uses', async () => {
  const { code } = transform(
    `import { base } from 'base'\nconst unused = css { base, top0 }\nexport const used = css { base, base.on && css { left0 } }`,
  )
  const bundle = await rollup({
    input: 'entry',
    external: id => id !== 'entry',
    plugins: [{ resolveId: id => id, load: () => code }],
  })
  const [chunk] = (await bundle.generate({})).output
  expect(chunk.code.match(/top_0|left_0|merge\(/g)).toEqual(['merge(', 'left_0'])
})

test('replace swaps one property', () => {
  expect(replace(compile('displayFlex, colorRed'), compile('colorBlue'))).toEqual(compile('displayFlex, colorBlue'))
})

test('merging at run time, in any grouping, equals merging at compile time', () => {
  const atoms = [
    'padding0',
    'padding1px',
    'paddingTop1px',
    'paddingX2px',
    'paddingInline3px',
    'paddingInlineStart4px',
    'padding0$$md',
    'paddingTop1px$$md',
    'inset0',
    'top1px',
    'borderNone',
    'borderTopSolid',
    'borderTopColorRed',
    'colorRed',
    'colorPrimary',
    'gap1px',
    'gridGap2px',
    'rowGap3px',
    'flex1',
    'flexGrow2',
    'flexWrapWrap',
  ]
  const values = new Map(atoms.map(atom => [atom, compile(atom)]))
  let seed = 1
  const below = limit => (seed = (seed * 48271) % 2147483647) % limit
  for (let round = 0; round < 300; round++) {
    const names = Array.from({ length: 8 }, () => atoms[below(atoms.length)])
    const styles = names.map(name => values.get(name))
    const cut = below(8)
    const expected = Object.entries(compile(names.join()))
    expect(Object.entries(merge(styles)), names.join()).toEqual(expected)
    expect(Object.entries(merge(merge(styles.slice(0, cut)), merge(styles.slice(cut))))).toEqual(expected)
  }
})
