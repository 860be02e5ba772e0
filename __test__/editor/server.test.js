// The language server, through a real client over stdio.
import { relative } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { files } from '../support/editor-project.js'
import { applyEdits, quote, startEditor } from '../support/editor.js'
import { createProject } from '../support/typed-project.js'

const DRAFT = 'src/Draft.ovs'
const IMPORTS = `import { Card } from './Card.ovs'\nimport { duration, songs } from './store'\n`

let project, editor
beforeAll(async () => {
  project = createProject(files, ['vue', 'prettier', 'prettier-plugin-ovs'])
  editor = await startEditor(project.root)
})
afterEach(() => editor.closeAll())
afterAll(async () => {
  expect(await editor.stop()).toBe(0)
  project.dispose()
})

const labels = async place => (await editor.complete(place)).map(({ label }) => label.replace(/\?$/, ''))
const problems = async name =>
  (await editor.diagnostics(editor.type(name)))
    .filter(({ severity }) => severity <= 2)
    .map(({ code, range }) => `${code} ${quote(editor.text(name), range)}`)

/** Each feature has to work while the file is being written, too. */
describe.each([
  ['a whole file', code => `${IMPORTS}main {\n  ${code}\n}\n`],
  ['an unclosed brace', code => `${IMPORTS}main {\n  div {\n    ${code}\n`],
  ['a trailing dot', code => `${IMPORTS}main {\n  p { songs.value. }\n  ${code}\n}\n`],
])('with %s', (_, around) => {
  const draft = code => editor.type(DRAFT, around(code))

  test('completes members', async () => {
    expect(await labels(draft('for (const song of songs.value) p { song.‸ }'))).toEqual(['id', 'liked', 'name'])
    expect(await labels(draft('songs.value[0].‸'))).toEqual(['id', 'liked', 'name'])
    expect(await labels(draft('input(onKeydown(event) { event.‸ })'))).toContain('shiftKey')
  })

  test("completes tags, and none of the projection's names", async () => {
    const found = await labels(draft('sec‸'))
    expect(found).toEqual(expect.arrayContaining(['section', 'Card', 'songs']))
    expect(found.filter(label => label.includes('__ovs'))).toEqual([])
  })

  test('completes props and their values', async () => {
    const found = await labels(draft("Card(title = 'a', ‸) { }"))
    expect(found).toEqual(expect.arrayContaining(['tone', 'itemCount', 'onClose']))
    expect(found).not.toContain('title')
    expect(await labels(draft('a(hr‸) { }'))).toEqual(expect.arrayContaining(['href', 'aria-label', 'onClick']))
    expect(await labels(draft("Card(title = 'a', tone = '‸') { }"))).toEqual(['calm', 'loud'])
    expect(await labels(draft('form(onSubmit.‸) { }'))).toContain('prevent')
    expect(await labels(draft('input(onKeydown.‸) { }'))).toContain('enter')
    expect(await labels(draft('input(::value.trim.‸) { }'))).toEqual(['lazy', 'number'])
    expect(await labels(draft("Card(title = 'a') { footer: ({ ‸ }) => 1 }"))).toEqual(['year'])
  })

  test('completes atoms, with their CSS', async () => {
    const items = await editor.complete(draft('p(class = css { top0, displayF‸ }) { }'))
    expect(items.find(({ label }) => label === 'displayFlex')).toMatchObject({
      detail: expect.stringMatching(/display: ?flex/),
    })
    expect(await labels(draft('p(class = css { top0$$hov‸ }) { }'))).toContain('top0$$hover')
    expect(await labels(draft('p(class = css { $$md { top0$$groupAr‸ } }) { }'))).toContain('top0$$groupAriaBusy')
    expect(await labels(draft('p(class = css { $$dark$$max‸ { top0 } }) { }'))).toContain('$$dark$$maxMd')
    expect(await labels(draft("p(class = css { '& > li' { border: '1px so‸' } }) { }"))).toContain('solid')
  })

  test('shows the CSS of an entry, with the blocks around it', async () => {
    const hover = entries => editor.hover(draft(`p(class = css { $$md { ${entries} } }) { }`))
    expect(await hover("'& > li' { to‸p0 }")).toMatch(/min-width: 768px.*> li \{ top: 0 \}/s)
    expect(await hover("'&:not(‸a)' { top0 }")).toMatch(/min-width: 768px.*&:not\(a\) \{ \}/s)
    expect(await hover("padd‸ingX: '1px'")).toMatch(/padding-left: 1px.*padding-right: 1px/s)
  })

  test('shows a swatch for each colour, and writes the one that is picked', async () => {
    const entries = "colorRed$$hover, zIndex100, $$md { bgPrimary, boxShadow: '0 0 #00f8, 0 0 1px rgb(0 255 0)' }"
    const { textDocument } = draft(`p(class = css { ${entries} }) { }‸`)
    const swatches = await editor.request('textDocument/documentColor', { textDocument })
    const picked = async ({ range, color }) =>
      (await editor.request('textDocument/colorPresentation', { textDocument, range, color }))[0].label
    const written = ({ range }) => /«(.*)»/.exec(quote(editor.text(DRAFT), range))[1]
    expect(await Promise.all(swatches.map(async it => [written(it), await picked(it)]))).toEqual([
      ['colorRed$$hover', 'colorHexff0000$$hover'],
      ['bgPrimary', 'backgroundColorHex409eff'],
      ['#00f8', '#0000ff88'],
      ['rgb(0 255 0)', '#00ff00'],
    ])
    expect(editor.capabilities.colorProvider).toBeTruthy()
  })

  test('imports what is picked', async () => {
    for (const [typed, label, line] of [
      ['p { compu‸ }', 'computed', /import \{ computed \} from ['"]vue['"]/],
      ['Pan‸', 'Panel', /import Panel from '\.\/Panel\.ovs'/],
    ]) {
      const place = draft(typed)
      const text = await editor.accept(
        place,
        (await editor.complete(place)).find(item => item.label === label),
      )
      expect(text).toMatch(line)
      expect(text).toContain(typed.replace(/\w+‸/, label))
    }
  })

  test('hovers', async () => {
    expect(await editor.hover(draft('p { dura‸tion(1) }'))).toMatch(/duration\(seconds: number[^]*Minutes and seconds/)
    expect(await editor.hover(draft("Card(ti‸tle = 'a') { }"))).toMatch(/title: string[^]*The heading/)
    expect(await editor.hover(draft('p(class = css { gap1‸2px }) { }'))).toMatch(/gap: ?12px/)
    expect(await editor.hover(draft("Ca‸rd(title = 'a') { }"))).toMatch(/^(?![^]*__ovs)[^]*title: string/)
  })

  test('goes to definitions', async () => {
    expect(await editor.definition(draft("Ca‸rd(title = 'a') { }"))).toEqual([
      'src/Card.ovs: export view «Card»(props: {',
    ])
    expect(await editor.definition(draft("Card(title = 'a', item-co‸unt = 1) { }"))).toEqual([
      'src/Card.ovs: «itemCount»?: number',
    ])
    expect((await editor.definition(draft('p { songs.value[0].na‸me }')))[0]).toMatch(
      /^src\/store\.ts: .*«name»: string/,
    )
  })

  test('finds references and renames', async () => {
    const place = draft('p { dura‸tion(1) }')
    expect((await editor.references(place)).map(line => line.split(':')[0])).toEqual([
      'src/App.ovs',
      'src/App.ovs',
      DRAFT,
      DRAFT,
      'src/store.ts',
    ])
    expect(await editor.rename(draft("Card(title = 'a', to‸ne = 'calm') { }"), 'mood')).toEqual({
      'src/Card.ovs': files['src/Card.ovs'].replaceAll('tone', 'mood'),
      [DRAFT]: around("Card(title = 'a', mood = 'calm') { }"),
    })
  })

  test('reports type errors', async () => {
    draft('Card(title = 1) { }')
    expect(await problems(DRAFT)).toContain('2322 Card(«title» = 1) { }')
  })
})

describe('diagnostics', () => {
  test('correct files have none', async () => {
    for (const name of Object.keys(files)) expect(await problems(name), name).toEqual([])
  })

  test("the compiler's errors and warnings are among them", async () => {
    editor.type(DRAFT, "p(className = 'a') { }")
    expect(await problems(DRAFT)).toContain("react-prop p(«className» = 'a') { }")
    editor.type(DRAFT, "p(title = '😀', class = css { displayFlx }) { }")
    expect(await problems(DRAFT)).toEqual(["css-unknown-atom p(title = '😀', class = css { «displayFlx» }) { }"])
    editor.type(DRAFT, 'main {\n  ul {\n    li { }\n}')
    expect(await problems(DRAFT)).toEqual(['unclosed-brace «ul» {'])
  })

  test('a ref as a condition is an error, with a fix that adds `.value`', async () => {
    editor.type(DRAFT, `${IMPORTS}if (songs) Card(title = duration(1))`)
    expect(await problems(DRAFT)).toEqual(['ref-without-value if («songs») Card(title = duration(1))'])
    expect(await editor.quickFixes(DRAFT)).toEqual({
      'Add `.value`': `${IMPORTS}if (songs.value) Card(title = duration(1))`,
    })
  })

  test.each(["main {\n  p(title = '😀') { dvi { } }\n}", "\ufeffp { 'é'; dvi { } }", 'main {\r\n  dvi { }\r\n}'])(
    "the compiler's fix is a quick fix in %j",
    async source => {
      editor.type(DRAFT, source)
      expect(await editor.quickFixes(DRAFT)).toEqual({ 'Did you mean `div`?': source.replace('dvi', 'div') })
    },
  )

  test('they are published, and follow an unsaved edit to another file', async () => {
    editor.type('src/App.ovs')
    const published = editor.published('src/App.ovs', list => list.some(({ code }) => code === 2322))
    editor.type('src/Panel.ovs', files['src/Panel.ovs'].replace('string', 'number'))
    expect((await published).map(({ range }) => quote(files['src/App.ovs'], range))).toEqual([
      'Panel(«heading» = title) { }',
    ])
  })

  test('they follow cssts.json', async () => {
    editor.type(DRAFT, 'p(class = css { brand }) { }')
    expect(await problems(DRAFT)).toHaveLength(1)
    project.write('cssts.json', '{ "theme": { "brand": { "color": "red" } } }')
    await editor.changedOnDisk('cssts.json', 1)
    await expect.poll(() => problems(DRAFT)).toEqual([])
  })
})

describe('across .ovs and .ts files', () => {
  const replaced = (names, from, to) =>
    Object.fromEntries(names.map(name => [`src/${name}`, files[`src/${name}`].replace(from, to)]))

  test('a .ts file sees a view', async () => {
    expect(await editor.definition(editor.at('src/main.ts', 'h(Ca‸rd'))).toEqual([
      'src/Card.ovs: export view «Card»(props: {',
    ])
    expect(await editor.hover(editor.at('src/main.ts', 'h(Pa‸nel'))).toContain('heading: string')
  })

  test('a view, a function and a style are renamed everywhere', async () => {
    expect(await editor.rename(editor.at('src/Card.ovs', 'view Ca‸rd'), 'Tile')).toEqual(
      replaced(['Card.ovs', 'App.ovs', 'main.ts'], /\bCard\b(?!\.ovs)/g, 'Tile'),
    )
    expect(await editor.rename(editor.at('src/store.ts', 'function dura‸tion'), 'span')).toEqual(
      replaced(['store.ts', 'App.ovs'], /duration/g, 'span'),
    )
    expect(await editor.rename(editor.at('src/theme.cssts', 'rai‸sed'), 'lifted')).toEqual(
      replaced(['theme.cssts', 'App.ovs'], /raised/g, 'lifted'),
    )
  })

  test('renaming either half of a shorthand prop writes the other', async () => {
    expect((await editor.rename(editor.at('src/Card.ovs', 'ti‸tle: string'), 'name'))['src/App.ovs']).toBe(
      files['src/App.ovs'].replace('Card(title', 'Card(name = title'),
    )
    expect((await editor.rename(editor.at('src/App.ovs', 'const ti‸tle'), 'text'))['src/App.ovs']).toBe(
      files['src/App.ovs']
        .replace('const title', 'const text')
        .replace('= title)', '= text)')
        .replace('Card(title', 'Card(title = text'),
    )
  })

  test('a hyphenated prop and a slot follow their declarations', async () => {
    expect((await editor.rename(editor.at('src/Card.ovs', 'item‸Count'), 'total'))['src/App.ovs']).toContain(
      'Card(title, total = 2)',
    )
    expect(await editor.rename(editor.at('src/Card.ovs', 'foo‸ter?('), 'end')).toEqual(
      replaced(['Card.ovs', 'App.ovs'], /footer/g, 'end'),
    )
  })

  test("what has no declaration of the user's is not renamed", async () => {
    for (const place of ['ma‸in(', 'display‸Flex', 'cla‸ss = '])
      expect(
        await editor.request('textDocument/prepareRename', editor.at('src/App.ovs', place)).catch(() => null),
        place,
      ).toBeNull()
  })
})

test('the outline has what the user declared', async () => {
  const symbols = await editor.request('textDocument/documentSymbol', editor.type('src/Card.ovs'))
  expect(symbols.map(({ name }) => name)).toEqual(['Card'])
  expect(symbols[0].children.map(({ name }) => name).sort()).toEqual(['default', 'footer', 'slots', 'year'])
})

test('a call has signature help, and an element has none', async () => {
  const help = code => editor.request('textDocument/signatureHelp', editor.type(DRAFT, IMPORTS + code))
  expect(await help('p { duration(1, ‸) }')).toMatchObject({
    activeParameter: 1,
    signatures: [{ label: expect.stringContaining('padded') }],
  })
  expect(await help('Card(title = ‸) { }')).toBeNull()
})

test('an inlay hint marks where each setup ends', async () => {
  const marked = `${IMPORTS}view Row() {
  const face = '😀'
  duration(1)«setup ends» // once
  if (face) p { }
  duration(2)
}
view Bare() { p { } }
const n = 1«setup ends»
Row()
`
  const { textDocument } = editor.type(DRAFT, marked.replaceAll('«setup ends»', ''))
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } }
  const hints = await editor.request('textDocument/inlayHint', { textDocument, range })
  const edits = hints.map(({ position, label }) => ({
    range: { start: position, end: position },
    newText: `«${label}»`,
  }))
  expect(applyEdits(editor.text(DRAFT), edits)).toBe(marked)
  expect(editor.capabilities.inlayHintProvider).toBeTruthy()
})

test("a macro's result completes in a file that has no element yet", async () => {
  expect(await labels(editor.type(DRAFT, 'const props = defineProps<{ size: number }>()\nprops.si‸'))).toContain('size')
})

test('refuses a name that a directive cannot have, and goes on', async () => {
  const place = editor.type(DRAFT, 'const vT‸ip = {}\np(v-tip) { }')
  await expect(editor.rename(place, 'tip')).rejects.toThrow(/must be `v` and then a capital/)
  expect(await editor.rename(place, 'vHint')).toEqual({ [DRAFT]: 'const vHint = {}\np(v-hint) { }' })
})

describe('layout', () => {
  const formatted = async (name, text) => {
    const { textDocument } = editor.type(name, text)
    const options = { tabSize: 8, insertSpaces: true }
    return applyEdits(text, await editor.request('textDocument/formatting', { textDocument, options }))
  }

  test("formats with the project's Prettier and its settings", async () => {
    expect(await formatted(DRAFT, "p{'😀';b{}}")).toBe('p {\n  "😀";\n  b { }\n}\n')
    project.write('.prettierrc.json', '{ "plugins": ["prettier-plugin-ovs"], "semi": false, "useTabs": true }')
    expect(await formatted(DRAFT, 'p{1;2}')).toBe('p {\n\t1\n\t2\n}\n')
    expect(await formatted(DRAFT, 'p{1;2')).toBe('p{1;2')
    project.write('.prettierignore', 'Draft.ovs')
    expect(await formatted(DRAFT, 'p{1;2}')).toBe('p{1;2}')
    expect(editor.capabilities.documentRangeFormattingProvider).toBeUndefined()
  })

  test('says what a project without Prettier lacks', async () => {
    const bare = createProject({ 'A.ovs': '' })
    onTestFinished(() => bare.dispose())
    const name = relative(project.root, bare.path('A.ovs'))
    await expect(formatted(name, 'p{1}')).rejects.toThrow(/install prettier and prettier-plugin-ovs/)
  })

  test('folds by the brackets, whatever the indentation, in half-typed code too', async () => {
    const folds = async text =>
      (await editor.request('textDocument/foldingRange', editor.type(DRAFT, text))).map(
        ({ startLine, endLine, kind = '' }) => `${startLine}-${endLine}${kind}`,
      )
    const text = "// 😀\n// b\nul(\nid = '{',\n) { // c\n// d\nli {\nsongs.\n}\n}\n"
    expect(await folds(text)).toEqual(['0-1comment', '2-3', '4-8', '6-7'])
  })
})
