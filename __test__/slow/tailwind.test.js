// Each variant that Tailwind 4 lists, beside its CssTs form from the manual's table, in Chromium.
//
// Each variant sets a property of its own on every element of one page. The page is put into many states, and the
// two must then have picked the same elements.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { __unstable__loadDesignSystem as loadDesignSystem, compile as compileTailwind } from 'tailwindcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { normalizeClass } from 'vue'
import { launch } from '../support/browser.js'
import { compile } from '../support/cssts.js'

const THEME = `${readFileSync(createRequire(import.meta.url).resolve('tailwindcss/theme.css'), 'utf8')} @tailwind utilities;`
const MANUAL = readFileSync(new URL('../../docs/cssts.md', import.meta.url), 'utf8')
const RELATIONS = ['not', 'group', 'peer', 'in', 'has']

/** Chromium never shows these states to a script, or cannot be put into them. */
const NEVER_SEEN = /visited|autofill|inverted-colors|pointer-none/
const PSEUDO_ELEMENTS = {
  before: '::before',
  after: '::after',
  'first-letter': '::first-letter',
  'first-line': '::first-line',
  marker: '::marker',
  selection: '::selection',
  file: '::file-selector-button',
  placeholder: '::placeholder',
  backdrop: '::backdrop',
  'details-content': '::details-content',
}

const capitalised = name => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())

/** The rows of the manual's table, as pairs. In a pair, `x` and `X` stand for each value that Tailwind lists. */
function readTable() {
  const section = MANUAL.split('## Compared with Tailwind')[1].split('\n## ')[0]
  const rows = section.split('\n').filter(line => line.startsWith('| `'))
  const codes = cell => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)
  return rows.flatMap(row => {
    const [, theirs, ours, difference] = row.split('|')
    const names = codes(theirs)
    const heads = ours.includes('in camel case')
      ? names.map(name => `$$${name.replace(/-(.)/g, (_, it) => it.toUpperCase())}`)
      : codes(ours)
    expect(heads, row).toHaveLength(names.length)
    return names.map((name, index) => ({ name, head: heads[index], differs: difference.trim() !== '' }))
  })
}

/** Every variant with every value, and each relation with every one of those that Tailwind takes. */
function expand(table, system) {
  const listed = new Map(system.getVariants().map(({ name, values }) => [name, values]))
  const rootOf = name =>
    [...listed.keys()]
      .filter(root => name === root || name.startsWith(root === '@' ? root : `${root}-`))
      .sort((a, b) => b.length - a.length)[0]
  expect(new Set(table.map(({ name }) => rootOf(name)))).toEqual(new Set(listed.keys()))

  const isRelation = ({ name }) => RELATIONS.some(relation => name === `${relation}-x`)
  const plain = table
    .filter(row => !isRelation(row))
    .flatMap(row =>
      /[-@]x$/.test(row.name)
        ? listed.get(rootOf(row.name)).map(value => ({
            ...row,
            name: row.name.replace(/x$/, value),
            head: row.head.replace(/X$/, value === '2xl' && !row.name.startsWith('@') ? 'Xxl' : capitalised(value)),
          }))
        : row,
    )
  const related = table.filter(isRelation).flatMap(relation =>
    plain
      .filter(({ head }) => head.startsWith('$$'))
      .map(({ name, head, differs }) => ({
        name: relation.name.replace(/x$/, name),
        head: relation.head.replace(/X$/, () => capitalised(head.slice(2))),
        mayDiffer: differs,
      }))
      .filter(({ name }) => system.candidatesToCss([`${name}:flex`])[0]),
  )
  return [...plain, ...related]
}

const STATES = [
  '<a id="link" href="#anchor">link</a>',
  '<a id="anchor"></a>',
  '<input id="typed" required placeholder="a">',
  '<input id="emptied" required value="a">',
  '<input type="checkbox" checked>',
  '<input type="radio" name="none">',
  '<input type="number" min="1" value="0" readonly><input type="number" min="1" value="0"><input type="number" min="1" value="2">',
  '<input type="file" disabled>',
  '<details open><summary>a</summary></details>',
  '<i popover="manual">a</i>',
  '<i open inert dir="rtl" data-active data-state="on"></i>',
  `<i ${['busy', 'checked', 'disabled', 'expanded', 'hidden', 'pressed', 'readonly', 'required', 'selected'].map(name => `aria-${name}="true"`).join(' ')}></i>`,
  '<i aria-busy="false"></i>',
]
const PAGE = `${STATES.map(state => `<section>${state}<b></b></section>`).join('')}
  <ul><li></li><li></li><li></li><li><u class="unstyled">a</u></li></ul>
  <fieldset disabled><b></b></fieldset><form><input required></form><dialog><b></b></dialog>
  <div id="container" style="container-type: inline-size"><b></b></div>`

/** Puts the page into each state in turn. */
async function visitStates(page, look) {
  const session = await page.context().newCDPSession(page)
  await look()
  await page.fill('#typed', 'a')
  await page.fill('#emptied', '')
  await page.keyboard.press('Tab')
  await look()
  await page.focus('#link')
  await page.hover('#link')
  await page.mouse.down()
  await look()
  await page.mouse.up()
  await page.evaluate(() => document.querySelector('[popover]').showPopover())
  await look()
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true })
  await page.hover('#link')
  await look()
  await page.emulateMedia({ media: 'print', colorScheme: 'dark', reducedMotion: 'reduce', contrast: 'more' })
  await look()
  await page.emulateMedia({ media: 'screen', forcedColors: 'active' })
  await look()
  await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-contrast', value: 'less' }] })
  await session.send('Emulation.setScriptExecutionDisabled', { value: true })
  await look()
  await session.send('Emulation.setScriptExecutionDisabled', { value: false })
  for (const width of [640, 768, 1024, 1280, 1536].flatMap(edge => [edge - 1, edge])) {
    await page.setViewportSize({ width, height: 720 })
    await look(/^(not-)?((min-|max-)?(sm|md|lg|2?xl)|portrait|landscape)$/)
  }
  for (const width of [16, 18, 20, 24, 28, 32, 36, 42, 48, 56, 64, 72, 80].flatMap(rem => [rem * 16 - 1, rem * 16])) {
    await page.$eval('#container', (it, pixels) => (it.style.width = `${pixels}px`), width)
    await look(/@/)
  }
}

let browser, variants
beforeAll(async () => {
  variants = expand(readTable(), await loadDesignSystem(THEME)).map((it, index) => ({
    ...it,
    index,
    pseudo: PSEUDO_ELEMENTS[it.name],
    theirs: '',
    ours: '',
  }))
  const utilities = variants.map(({ name, index }) => `${name}:[--t${index}:1]`)
  const theirs = (await compileTailwind(THEME)).build(utilities)
  const ours = compile(`css { group, peer, ${variants.map(({ head, index }) => `${head} { '--c${index}': 1 }`)} }`)
  const registered = variants.flatMap(({ index }) =>
    ['t', 'c'].map(side => `@property --${side}${index} { syntax: '<integer>'; initial-value: 0; inherits: false }`),
  )
  // A starting style shows only while a transition leads away from it.
  const { index: starting } = variants.find(({ name }) => name === 'starting')
  const transition = `li { transition: --t${starting} 999s step-end, --c${starting} 999s step-end }`

  browser = await launch()
  const page = await browser.newPage()
  await page.setContent(`<!doctype html><style>${registered.join('')} ${theirs} ${ours.css} ${transition}</style>`)
  await page.evaluate(
    ([html, classes]) => {
      document.body.innerHTML = html
      // For `group` and `in` to pick.
      for (const parent of document.querySelectorAll('i, a')) parent.append(document.createElement('b'))
      for (const element of document.querySelectorAll('body :not(.unstyled)')) element.className = classes
    },
    [PAGE, `${utilities.join(' ')} ${normalizeClass(ours.value)}`],
  )

  await visitStates(page, async (only = /./) => {
    const asked = variants.filter(({ name }) => only.test(name))
    const found = await page.evaluate(
      all => {
        const elements = [...document.querySelectorAll('body *')]
        const styles = {}
        return all.map(([index, pseudo]) =>
          ['t', 'c'].map(side =>
            (styles[pseudo] ??= elements.map(it => getComputedStyle(it, pseudo)))
              .map(style => style.getPropertyValue(`--${side}${index}`))
              .join(''),
          ),
        )
      },
      asked.map(({ index, pseudo }) => [index, pseudo]),
    )
    asked.forEach((variant, at) => {
      variant.theirs += found[at][0]
      variant.ours += found[at][1]
    })
  })
}, 120_000)
afterAll(() => browser?.close())

const namesOf = filter => variants.filter(filter).map(({ name }) => name)

test('each variant picks what its CssTs form picks, unless the manual gives a difference', async ({ annotate }) => {
  const isAlike = ({ theirs, ours }) => theirs === ours
  const unseen = namesOf(({ theirs }) => !theirs.includes('1'))
  await annotate(`${variants.length} variants, ${namesOf(isAlike).length} alike, ${unseen.length} never seen to apply`)
  expect(variants.length).toBeGreaterThan(400)
  expect(namesOf(it => !it.mayDiffer && !isAlike(it))).toEqual(namesOf(({ differs }) => differs))
})

test('the page has made each variant apply', () => {
  const isPlain = ({ mayDiffer }) => mayDiffer === undefined
  expect(namesOf(it => isPlain(it) && !it.ours.includes('1') && !NEVER_SEEN.test(it.name))).toEqual([])
})
