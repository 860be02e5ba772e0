import webref from '@webref/css/css.json' with { type: 'json' }
import { afterAll, beforeAll, expect, test } from 'vitest'
import { normalizeClass } from 'vue'
import { launch } from '../support/browser.js'
import { compile } from '../support/cssts.js'

const [RED, BLUE, GREEN] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 128, 0)']

let browser
let page

beforeAll(async () => {
  browser = await launch()
  page = await browser.newPage()
})

afterAll(() => browser?.close())

async function show(expression, options) {
  const { value, css } = compile(expression, options)
  await page.setContent(`<!doctype html><style>${css}</style><p class="${normalizeClass(value)}">text</p>`)
}

const computed = (property, pseudo) =>
  page.evaluate(
    ([name, part]) => getComputedStyle(document.querySelector('p'), part).getPropertyValue(name),
    [property, pseudo],
  )

test.for([
  ['colorRed', 'colorBlue', 'color', RED, BLUE],
  ['colorPrimary', 'colorBlue', 'color', 'rgb(64, 158, 255)', BLUE],
  ['padding1px', 'paddingTop2px', 'padding-top', '1px', '2px'],
  ['padding1px', 'paddingInline2px', 'padding-left', '1px', '2px'],
  ['marginX1px', 'marginLeft2px', 'margin-left', '1px', '2px'],
  [`border: '1px solid red'`, 'borderTopColorBlue', 'border-top-color', RED, BLUE],
  [`font: '10px/20px serif'`, 'lineHeight30px', 'line-height', '20px', '30px'],
  ['backgroundRed', 'backgroundColorBlue', 'background-color', RED, BLUE],
  ['padding1px$$sm', 'paddingTop2px$$sm', 'padding-top', '1px', '2px'],
])('the later of %s and %s wins', async ([a, b, property, valueOfA, valueOfB]) => {
  for (const [first, second, expected] of [
    [a, b, valueOfB],
    [b, a, valueOfA],
  ]) {
    for (const block of [
      `css { ${first}, ${second} }`,
      `css { ${first}, [css { ${second} }] }`,
      `css { ${first}, asProp(css { ${second} }) }`,
      `css { asProp(css { ${first} }), ${second} }`,
    ]) {
      await show(block, { classPrefix: 'x-' })
      expect(await computed(property), block).toBe(expected)
    }
  }
})

test.for(['borderLeft', 'borderInline', 'borderInlineStart'])('the later of %s and borderColor wins', async side => {
  await show(`css { ${side}: '3px solid red', borderColorBlue }`)
  expect([await computed('border-left-color'), await computed('border-left-width')]).toEqual([BLUE, '3px'])
  await show(`css { borderColorBlue, ${side}: '3px solid red' }`)
  expect([await computed('border-left-color'), await computed('border-top-color')]).toEqual([RED, BLUE])
})

test('every shorthand drops what Chromium resets with it, and stands before it in the sheet', async () => {
  // Gap decorations are still changing, and the data has their shorthands wrong.
  const names = webref.properties.map(({ name }) => name).filter(name => !/^(-|rule-|size$)/.test(name))
  const pairs = await page.evaluate(all => {
    const longhands = all
      .map(name => {
        const { style } = document.createElement('p')
        style.setProperty(name, 'inherit')
        return [name, [...style]]
      })
      .filter(([, parts]) => parts.length > 0)
    return longhands.flatMap(([wide, whole]) =>
      longhands
        .filter(([, parts]) => parts.length < whole.length && parts.every(part => whole.includes(part)))
        .map(([narrow]) => [wide, narrow]),
    )
  }, names)
  expect(pairs.length).toBeGreaterThan(300)

  const wrong = pairs.filter(([wide, narrow]) => {
    const { value, css } = compile(`css { '${narrow}': 'inherit', '${wide}': 'inherit' }`)
    return `${narrow}_inherit` in value || css.indexOf(`.${wide}_`) > css.indexOf(`.${narrow}_`)
  })
  expect(wrong).toEqual([])
})

test('hover and active apply in their usual order', async () => {
  await show('css { colorGreen$$active, colorBlue$$hover, colorRed }')
  await page.mouse.move(0, 500)
  expect(await computed('color')).toBe(RED)
  await page.hover('p')
  expect(await computed('color')).toBe(BLUE)
  await page.mouse.down()
  expect(await computed('color')).toBe(GREEN)
  await page.mouse.up()
})

test('dark follows the system, or a selector', async () => {
  await show('css { colorBlue$$dark, colorRed }')
  expect(await computed('color')).toBe(RED)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await computed('color')).toBe(BLUE)

  await show('css { colorBlue$$dark, colorRed }', { dark: 'html.night, [data-theme="dark"]' })
  expect(await computed('color')).toBe(RED)
  await page.evaluate(() => document.documentElement.classList.add('night'))
  expect(await computed('color')).toBe(BLUE)
  await page.emulateMedia({ colorScheme: 'light' })
})

test('the widest breakpoint that matches wins', async () => {
  await show('css { colorGreen$$lg, colorBlue$$md, colorRed }')
  for (const [width, color] of [
    [767, RED],
    [768, BLUE],
    [1023, BLUE],
    [1280, GREEN],
  ]) {
    await page.setViewportSize({ width, height: 720 })
    expect(await computed('color'), `at ${width}px`).toBe(color)
  }
})

test.for(['}', ';', '</style><p>', '/*', `'`, 'é→日本', '\u2028'])(
  '%j in quotes gives one rule that applies',
  async text => {
    await show(`css { content$$before: ${JSON.stringify(`"${text}"`)} }`)
    expect(await computed('content', '::before')).toBe(`"${text}"`)
    expect(await page.evaluate(() => document.styleSheets[0].cssRules.length)).toBe(1)
  },
)

test('no accepted value disturbs the rules around it', async () => {
  const pieces = [
    'a',
    ' ',
    '"',
    `'`,
    '\\',
    '(',
    ')',
    '[',
    ']',
    '{',
    '}',
    ';',
    '/',
    '*',
    'url(',
    '<',
    '!',
    '@',
    '#',
    '\n',
  ]
  let seed = 1
  const below = limit => (seed = (seed * 48271) % 2147483647) % limit
  const sheets = []
  for (let round = 0; round < 4000; round++) {
    const value = Array.from({ length: 1 + below(6) }, () => pieces[below(pieces.length)]).join('')
    try {
      sheets.push(compile(`css { '--a': ${JSON.stringify(value)}, top0 }`).css)
    } catch (error) {
      expect(error.diagnostics?.map(({ code }) => code)).toEqual(['css-unsafe-value'])
    }
  }
  expect(sheets.length).toBeGreaterThan(200)

  const broken = await page.evaluate(
    all =>
      all.filter(css => {
        const sheet = new CSSStyleSheet()
        sheet.replaceSync(css)
        return sheet.cssRules.length !== 2 || sheet.cssRules[1].cssText !== '.top_0 { top: 0px; }'
      }),
    sheets,
  )
  expect(broken).toEqual([])
})
