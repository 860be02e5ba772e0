// From source text with 2,000 distinct utilities to their style sheet.
import { fileURLToPath } from 'node:url'
import { compile } from '@tailwindcss/node'
import { Scanner } from '@tailwindcss/oxide'
import { createGenerator } from '@unocss/core'
import { presetWind3 } from '@unocss/preset-wind3'
import { AtomSet, transform } from '../dist/plugin/index.js'
import { amount, figure, inProcess, interleave, mapValues, median, table, times } from './measure.mjs'

const KINDS = [
  ['width', 'w'],
  ['height', 'h'],
  ['marginTop', 'mt'],
  ['paddingLeft', 'pl'],
  ['gap', 'gap'],
  ['top', 'top'],
  ['minWidth', 'min-w'],
  ['maxHeight', 'max-h'],
]
const VARIANTS = ['', '', '', 'hover', 'md']
const FILES = 100

/** File `index`, with 20 utilities that no other has. */
function source(index) {
  const utilities = Array.from({ length: 20 }, (_, at) => {
    const number = index * 20 + at
    const [[property, short], variant, size] = [
      KINDS[number % KINDS.length],
      VARIANTS[number % VARIANTS.length],
      1 + (number >> 3),
    ]
    return {
      atom: `${property}${size}px${variant && `$$${variant}`}`,
      name: `${variant && `${variant}:`}${short}-[${size}px]`,
    }
  })
  const blocks = [0, 1, 2, 3, 4].map(block => utilities.slice(block * 4, block * 4 + 4))
  return {
    filename: `${index}.cssts`,
    cssts: blocks.map((block, at) => `export const s${at} = css { ${block.map(it => it.atom).join(', ')} }\n`).join(''),
    html: blocks.map(block => `<div class="${block.map(it => it.name).join(' ')}"></div>\n`).join(''),
  }
}

const sources = Array.from({ length: FILES + 1 }, (_, index) => source(index))

/** Each starts an engine, and gives a function that takes in files and returns the whole sheet. */
const engines = {
  CssTs: () => {
    const atoms = new AtomSet()
    return files => {
      for (const { filename, cssts } of files) transform(cssts, { filename, atoms })
      return atoms.css()
    }
  },
  'Tailwind 4': async () => {
    const base = fileURLToPath(new URL('.', import.meta.url))
    const compiler = await compile('@import "tailwindcss/theme"; @import "tailwindcss/utilities";', {
      base,
      onDependency() {},
    })
    const scanner = new Scanner({})
    return files => compiler.build(scanner.scanFiles(files.map(file => ({ content: file.html, extension: 'html' }))))
  },
  UnoCSS: async () => {
    const generator = await createGenerator({ presets: [presetWind3()] })
    const tokens = new Set()
    return async files => {
      for (const file of files) await generator.applyExtractors(file.html, file.filename, tokens)
      return (await generator.generate(tokens, { preflights: false })).css
    }
  },
}

async function timed(work, expected, name) {
  const start = performance.now()
  const css = await work()
  const time = performance.now() - start
  const found = css.match(/: ?\d+px\s*[;}]/g).length
  if (found !== expected) throw new Error(`${name} wrote ${found} rules, not ${expected}.`)
  return time
}

async function session(name) {
  let add
  const all = await timed(async () => (add = await engines[name]())(sources.slice(0, FILES)), FILES * 20, name)
  return { all, one: await timed(() => add(sources.slice(FILES)), FILES * 20 + 20, name) }
}

if (process.env.ENGINE) {
  console.log(JSON.stringify(await session(process.env.ENGINE)))
} else {
  const fresh = await interleave(
    mapValues(engines, (_, name) => () => inProcess(`import './bench/css.mjs'`, { env: { ENGINE: name } })),
    amount({ full: 21, quick: 3 }),
  )
  const used = await interleave(
    mapValues(engines, (_, name) => () => session(name)),
    amount({ full: 15, quick: 3 }),
  )
  const results = mapValues(engines, (_, name) =>
    [
      [fresh, 'all'],
      [used, 'all'],
      [used, 'one'],
    ].map(([samples, part]) => median(samples[name].map(run => run[part]))),
  )
  table(
    'The style sheet for 2,000 utilities in 100 files',
    ['Engine', 'Cold: a new process', 'A new engine in a used process', 'Warm: one more file'],
    Object.entries(results).map(([name, row]) => [
      name,
      ...row.map((time, column) => `${figure(time)} ms, ${times(time / results.CssTs[column])}`),
    ]),
  )
}
