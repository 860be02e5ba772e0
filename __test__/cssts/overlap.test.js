// Of two properties that overlap, the later wins. An inline style with the same declarations is the judge.
import webref from '@webref/css/css.json' with { type: 'json' }
import { afterAll, beforeAll, expect, test } from 'vitest'
import { normalizeClass } from 'vue'
import { launch } from '../support/browser.js'
import { compile } from '../support/cssts.js'

// Gap decorations are still changing, and the data has their shorthands wrong.
const NAMES = webref.properties.map(({ name }) => name).filter(name => !/^(-|rule|size$|all$)|-rule/.test(name))
const KEYWORDS = [
  ...new Set(
    [...webref.properties, ...webref.types].flatMap(
      it => it.syntax?.match(/(?<![<\w'-])[a-z][a-z-]+(?![\w(>-])/g) ?? [],
    ),
  ),
]
const SAMPLES = ['7px', 'red', 'dotted', '7', '7s', '--a', 'url(a)', '"a"', '"abcd"', '"abcd" 1', ...KEYWORDS]

let browser, page
beforeAll(async () => {
  browser = await launch()
  page = await browser.newPage()
})
afterAll(() => browser?.close())

/** Gives the parent a value of its own for each longhand, so that `inherit` and `initial` differ in a child. */
function prepare([names, samples, direction]) {
  document.body.innerHTML = `<div hidden dir="${direction}"></div><div hidden><p></p></div>`
  const [parent, scratch] = [document.querySelector('div'), document.querySelector('p')]
  const longhandsOf = name => {
    scratch.style.cssText = `${name}: inherit`
    return [...scratch.style]
  }
  // Otherwise a border has no width, whatever its value.
  const base = `all: initial; direction: ${direction}; border-style: solid; outline-style: solid;`
  const computed = (css, longhand) => {
    scratch.style.cssText = base + css
    return getComputedStyle(scratch).getPropertyValue(longhand)
  }
  const known = names.filter(
    name => CSS.supports(name, 'inherit') && !/^(direction|writing-mode|display|zoom)$/.test(name),
  )
  const longhands = [...new Set(known.flatMap(longhandsOf))]
  for (const longhand of longhands) {
    const initial = computed(`${longhand}: initial`, longhand)
    const differs = value => CSS.supports(longhand, value) && computed(`${longhand}: ${value}`, longhand) !== initial
    const value = samples.find(differs)
    if (value) parent.style.setProperty(longhand, value)
  }

  // A logical longhand and a physical one are the same if setting one sets the other.
  const logical = longhands.filter(name => /(^|-)(block|inline|start|end)(-|$)/.test(name))
  const sameAs = new Map(
    logical.map(name => {
      const value = parent.style.getPropertyValue(name)
      const changes = other => computed(`${name}: ${value}`, other) === value && computed('', other) !== value
      const isAlike = other => !logical.includes(other) && parent.style.getPropertyValue(other) === value
      const shares = other => other.split('-')[0] === name.split('-')[0] || !other.includes('-')
      return [name, longhands.filter(other => isAlike(other) && shares(other)).find(changes) ?? name]
    }),
  )
  const reach = known.map(name => [name, longhandsOf(name).map(it => sameAs.get(it) ?? it)])
  return reach.flatMap(([first, some]) =>
    reach.flatMap(([second, others]) => {
      const shared = some.filter(longhand => others.includes(longhand))
      return first !== second && shared.length > 0 ? [{ first, second, shared }] : []
    }),
  )
}

/** For each pair, whether the order matters, and whether each list of classes gives what the inline style does. */
function judge([pairs, values]) {
  const parent = document.querySelector('div')
  const child = attributes => Object.assign(parent.appendChild(document.createElement('p')), attributes)
  const children = pairs.map(({ first, second }, index) => [
    child({ style: `${first}: inherit; ${second}: initial` }),
    child({ style: `${second}: initial; ${first}: inherit` }),
    ...values[index].map(className => child({ className })),
  ])
  return children.map((elements, index) => {
    const read = element => pairs[index].shared.map(name => getComputedStyle(element).getPropertyValue(name)).join()
    const [expected, reversed, ...found] = elements.map(read)
    return { matters: expected !== reversed, isRight: found.every(it => it === expected) }
  })
}

test.for(['ltr', 'rtl'])(
  'the later of two overlapping properties wins, in %s text',
  async (direction, { annotate }) => {
    await page.setContent('<!doctype html><style>p { border-style: solid }</style>')
    const pairs = await page.evaluate(prepare, [NAMES, SAMPLES, direction])
    const ways = ({ first, second }) => {
      const [a, b] = [`'${first}': 'inherit'`, `'${second}': 'initial'`]
      return `[css { ${a}, ${b} }, css { ${a}, [css { ${b} }].at(0) }, asClass([css { ${a} }, css { ${b} }])]`
    }
    const { value, css } = compile(`[${pairs.map(ways).join(',\n')}]`)
    await page.addStyleTag({ content: css })
    const verdicts = await page.evaluate(judge, [pairs, value.map(row => row.map(normalizeClass))])

    const asked = pairs.map((pair, index) => ({ ...pair, ...verdicts[index] })).filter(({ matters }) => matters)
    await annotate(`${asked.length} ordered pairs, of ${pairs.length} that share a longhand`)
    expect(asked.length).toBeGreaterThan(900)
    expect(asked.filter(({ isRight }) => !isRight).map(({ first, second }) => `${first}, ${second}`)).toEqual([])
  },
)

test.for([
  ['paddingLeft1px, paddingInline2px, paddingRight3px', '2px 3px'],
  ['paddingRight1px, paddingInline2px, paddingInlineStart3px', '3px 2px'],
  ['paddingLeft1px, paddingInline2px, paddingLeft3px', '3px 2px'],
  ['paddingLeft1px, paddingInline2px, padding3px', '3px 3px'],
  ['paddingLeft1px, paddingRight1px$$sm, allUnset', '0px 1px'],
])('%s gives %s, however it is merged', async ([entries, expected]) => {
  const blocks = entries.split(', ').map(atom => `css { ${atom} }`)
  const inTwoSteps = `css { [css { [${blocks[0]}].at(0), ${blocks[1]} }].at(0), ${blocks[2]} }`
  const { value, css } = compile(`[css { ${entries} }, asClass([${blocks}]), ${inTwoSteps}]`)
  await page.setContent(`<style>${css}</style>${value.map(it => `<p class="${normalizeClass(it)}"></p>`).join('')}`)
  const sides = await page.$$eval('p', all =>
    all.map(it => getComputedStyle(it)).map(it => `${it.paddingLeft} ${it.paddingRight}`),
  )
  expect(sides).toEqual([expected, expected, expected])
})
