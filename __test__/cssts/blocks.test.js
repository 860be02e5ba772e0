// Nested blocks, tokens, keyframes and helpers, in Chromium. slow/tailwind.test.js has the named variants.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { normalizeClass } from 'vue'
import { launch } from '../support/browser.js'
import { compile } from '../support/cssts.js'

const [BLACK, RED, BLUE] = ['rgb(0, 0, 0)', 'rgb(255, 0, 0)', 'rgb(0, 0, 255)']

let browser, page
beforeAll(async () => {
  browser = await launch()
  page = await browser.newPage()
})
afterAll(() => browser?.close())

/** `html` has `CLASS` where the block's classes go. */
async function show(block, html = '<p CLASS>text</p>', options = {}) {
  const { value, css, warnings } = compile(block, options)
  expect(warnings).toEqual([])
  const body = html.replaceAll('CLASS', () => `class="${normalizeClass(value)}"`)
  await page.setContent(`<!doctype html><style>${css}</style>${body}`)
}

const computed = (selector, property) =>
  page.$$eval(selector, (all, name) => all.map(it => getComputedStyle(it).getPropertyValue(name)), property)
const classesOf = (block, options) => normalizeClass(compile(block, options).value)
const withConstants = (constants, block) => `(() => { const ${constants}; return ${block} })()`

test('a block holds any entry: a constant, a condition, a literal, an array, another block', () => {
  const entries = `card, on && colorRed, on ? null : top0, width: '50%', [left0, ($$focus { right0 })], ...css { bottom0 }`
  expect(classesOf(withConstants('card = css { gap1px$$md }, on = true', `css { $$hover\n{ ${entries} } }`))).toBe(
    'md:hover:gap_1px hover:color_red hover:width_50% hover:left_0 hover:focus:right_0 hover:bottom_0',
  )
  // With too many outcomes for a table, it is merged at run time.
  const many = ['top', 'left', 'right', 'bottom'].map(side => `on && ${side}0`)
  expect(classesOf(withConstants('on = true', `css { top1px$$hover, on && $$hover { ${many} } }`))).toBe(
    'hover:top_0 hover:left_0 hover:right_0 hover:bottom_0',
  )
})

test('what is inside a selector block applies to the elements that it picks', async () => {
  const html = '<ul CLASS data-open><li data-open></li><li></li></ul><ul CLASS><li data-open></li><li></li></ul>'
  await show(`css { '& > li' { $$dataOpen { colorRed } } }`, html)
  expect(await computed('li', 'color')).toEqual([RED, BLACK, RED, BLACK])
  await show(`css { $$dataOpen { '& > li' { colorRed } } }`, html)
  expect(await computed('li', 'color')).toEqual([RED, RED, BLACK, BLACK])
  await show(`css { '& > li' { '[data-open] + &' { colorRed } }, '& > b, &[data-open]' { top1px } }`, html)
  expect([await computed('li', 'color'), await computed('ul', 'top')]).toEqual([
    [BLACK, RED, BLACK, RED],
    ['1px', 'auto'],
  ])
})

test('of two ranges of widths, the narrower wins', async () => {
  await show(`css { top4px$$sm$$maxMd, '@media (width < 30rem)' { top2px }, top3px$$sm, top1px$$maxSm, top0 }`)
  const found = []
  for (const width of [479, 480, 639, 640, 767, 768]) {
    await page.setViewportSize({ width, height: 720 })
    found.push(...(await computed('p', 'top')))
  }
  expect(found).toEqual(['2px', '1px', '1px', '4px', '4px', '3px'])
})

test("the project's variants work with relatives, and under a prefix", async () => {
  const options = {
    classPrefix: 'x-',
    variants: { on: '&[data-state=on]', wide: ['@media (width > 1px)', '&[title]'] },
  }
  const marked = classesOf('css { group, peer }', options)
  await show(
    'css { top1px$$on, left1px$$groupOn, right1px$$peerOn, bottom1px$$groupWide }',
    `<div class="${marked}" data-state="on" title="a"><p CLASS></p></div><p CLASS data-state="on"></p>`,
    options,
  )
  expect(await computed('p', 'inset')).toEqual(['auto auto 1px 1px', '1px 1px auto auto'])
})

test('a token follows dark mode, in a part of the page too, and so does one that reads it', async () => {
  const tokens = {
    color: { brand: { light: 'red', dark: 'blue' }, line: 'var(--color-brand)' },
    space: { gutter: 18 },
  }
  const block = `css { colorBrand, outline: '1px solid var(--color-line)', marginXNGutter }`
  await show(block, '<p CLASS></p><div class="dark"><p CLASS></p></div>', { tokens, dark: '.dark' })
  expect([await computed('p', 'color'), await computed('p', 'outline-color')]).toEqual([
    [RED, BLUE],
    [RED, BLUE],
  ])
  expect(await computed('p', 'margin-right')).toEqual(['-18px', '-18px'])

  await show(block, undefined, { tokens })
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await computed('p', 'outline-color')).toEqual([BLUE])
  await page.emulateMedia({ colorScheme: 'light' })
})

test('a value may be made of constants', () => {
  const constants = 'STEP = 4, PAD = `${STEP}px` as const, OUT = `calc(${-STEP} * ${PAD})`'
  expect(compile(withConstants(constants, 'css { top: PAD, left: OUT, zIndex: STEP }')).css).toMatch(
    /left: calc\(-4 \* 4px\) .*\n.*top: 4px .*\n.*z-index: 4 /,
  )
  for (const wrong of ['let PAD = "1px"', 'const PAD = `${PAD}`', 'const PAD = f()', 'const { PAD } = "1px"'])
    expect(() => compile(`(() => { ${wrong}; return css { top: PAD } })()`)).toThrow(/must be known/)
})

test('keyframes run, and the same steps are shipped once', async () => {
  const fade = `'@keyframes' { from { colorRed, top0 }, '50%, 60%' { colorLime, colorBlue }, to { top9px } }`
  await show(`css { animation: '100s -55s paused', ${fade} }`)
  expect(await computed('p', 'color')).toEqual([BLUE])
  const { css } = compile(`[css { ${fade} }, css { $$hover { ${fade} } }, css { '@keyframes' { to { top0 } } }]`)
  expect(css.match(/@keyframes/g)).toHaveLength(2)
  expect(css).not.toContain('.color_red')
})

test('the helpers clamp, cut and hide text', async () => {
  const html = `<p CLASS style="max-width: 50px; line-height: 10px">${'word '.repeat(20)}</p>`
  const height = async block => (await show(block, html), page.$eval('p', it => it.offsetHeight))
  expect(await height('css { lineClamp2 }')).toBe(20)
  expect(await height('css { lineClamp: 3 }')).toBe(30)
  expect(await height('css { lineClamp2, lineClampNone$$sm }')).toBe(200)
  expect(await height('css { lineClamp2, displayNone }')).toBe(0)
  expect(await height('css { truncate }')).toBe(10)
  expect(await height('css { srOnly }')).toBe(1)
  expect(await height('css { srOnly, notSrOnly$$sm }')).toBe(200)
})

test('Chromium reads each accepted head as one rule, which disturbs no other', async () => {
  const pieces =
    `& & & & a .b #c * > + ~ , [d] [e=f] [e="}"] [g='</style>'] :hover ::before :not( :is( :has( :nth-child( 2n ) ) ( { } ; / * \\ " ' < @ ! -- url(`.split(
      ' ',
    )
  const queries =
    `( ( ) ) (hover) (width<1px) (min-width:1px) (a:b) print not only and or , style( < </style> { } ; " \\ /*`.split(
      ' ',
    )
  let seed = 1
  const below = limit => (seed = (seed * 48271) % 2147483647) % limit
  const some = (all, gap) => Array.from({ length: 1 + below(4) }, () => all[below(all.length)] + gap()).join('')
  const sheets = []
  for (let round = 0; round < 3000; round++) {
    const head =
      round % 2
        ? some(pieces, () => ' '.repeat(below(2)))
        : `${['@media', '@container', '@supports'][below(3)]} ${some(queries, () => ' ')}`
    try {
      sheets.push(compile(`css { ${JSON.stringify(head)} { top0 } }`).css)
    } catch (error) {
      expect(error.diagnostics?.map(({ code }) => code).join(), head).toMatch(/^css-bad-(selector|query)$/)
    }
  }
  expect(sheets.length).toBeGreaterThan(100)
  expect(sheets.filter(css => css.includes('</'))).toEqual([])

  const broken = await page.evaluate(
    all =>
      all.filter(css => {
        const sheet = new CSSStyleSheet()
        sheet.replaceSync(`${css} b { left: 0 }`)
        const [first, second, ...more] = sheet.cssRules
        return more.length > 0 || second?.selectorText !== 'b' || !first.cssText.includes('{ top: 0px; }')
      }),
    [...new Set(sheets)],
  )
  expect(broken).toEqual([])
})
