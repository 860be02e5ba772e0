// Formats with prettier-plugin-ovs, and says what that broke.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as prettier from 'prettier'
import * as plugin from 'prettier-plugin-ovs'
import { addon } from '../../dist/plugin/native.js'
import { filesIn } from '../../scripts/projects.mjs'
import { root } from '../../scripts/run.mjs'
import { corpus, corpusPaths } from './corpus.js'
import { seededProgram } from './format-cases.js'
import { validSources } from './sources.js'
import { difference, print } from './superset.js'

export const format = (source, options) =>
  prettier.format(source, { filepath: 'File.ovs', plugins: [plugin], ...options })

/** Each width with and without semicolons, and the other options in turn. */
export const LAYOUTS = [
  { printWidth: 20, semi: false, singleQuote: true, arrowParens: 'avoid' },
  { printWidth: 80, semi: true },
  { printWidth: 120, semi: false, singleQuote: true, objectWrap: 'collapse' },
  { printWidth: 20, semi: true, useTabs: true, trailingComma: 'none' },
  { printWidth: 80, semi: false, experimentalTernaries: true, experimentalOperatorPosition: 'start' },
  { printWidth: 120, semi: true, arrowParens: 'avoid', bracketSpacing: false },
]

const optionFiles = ['__test__', 'examples', 'npm']
  .flatMap(folder => filesIn(join(root, folder)))
  .filter(file => file.endsWith('cssts.json'))
const atomSets = ['{}', ...optionFiles.map(file => readFileSync(file, 'utf8'))].map(json => new addon.Atoms(json))

/** As the plugin compiles it, with the first CssTs options that fit. Unlike `transform`, that gives the styles. */
function compile(source) {
  let outcome
  for (const atoms of atomSets) if (!(outcome = addon.compile(source, 'File.ovs', 0, atoms, 'File.ovs')).errors) break
  return outcome
}

export const compiles = source => !compile(source).errors

/** The compiled program, its CSS and its warnings, without their layout or the hashes of the text. */
function meaning(source) {
  const { code, errors, warnings = [], styles = [] } = compile(source)
  if (errors) throw new Error(`${errors[0].message}\n${errors[0].frame}`)
  const css = styles.map(({ content }) =>
    content
      .replace(/[\s;'"]/g, '')
      .replace(/\b0\./g, '.')
      .toLowerCase(),
  )
  const rest = JSON.stringify([css, warnings.map(warning => warning.code).sort()])
  return `${print(code)};${rest}`.replace(/[\da-f]{8,}/g, 'hash')
}

const markedComments = text =>
  text
    .match(/\bc\d+c\b/g)
    ?.sort()
    .join()

async function faultOf(source, layout, isStable) {
  const fault = (what, ...texts) => [`${what}, with ${JSON.stringify(layout)}`, source, ...texts].join('\n-----\n')
  // The comparison would take `{ a: 1 }` and `{ 'a': 1 }` for two programs.
  const options = { ...layout, quoteProps: 'preserve' }
  let once = ''
  try {
    once = await format(source, options)
    const change = difference(meaning(once), meaning(source))
    if (change) return fault(`The meaning changed: ${change}`, once)
    if (markedComments(once) !== markedComments(source)) return fault('A comment was lost', once)
    const twice = isStable ? await format(once, options) : once
    return twice === once ? undefined : fault('A second run differs', once, twice)
  } catch (error) {
    return fault(error.message, once)
  }
}

/** Where the meaning changes, a marked comment is lost, or a second run changes something. */
export async function faultsOf(sources, layoutsFor, isStable = true) {
  const faults = []
  for (const [index, source] of sources.entries())
    for (const layout of layoutsFor(index)) faults.push(await faultOf(source, layout, isStable))
  return faults.filter(Boolean)
}

/** Every program in the repository, and those of the seeds that are valid. */
export function programsToFormat(seeds) {
  const seeded = Array.from({ length: seeds }, (_, index) => seededProgram(index + 1)).filter(compiles)
  // Prettier drops an empty statement, which is enough to make a namespace exist when the code runs.
  return [...validSources().filter(source => !/^namespace .*\};/m.test(source)), ...seeded]
}

/** Compares on so many TypeScript files, from all over node_modules. */
export async function differencesFromPrettier(wanted) {
  const paths = corpusPaths().filter(path => path.endsWith('ts') || path.endsWith('.map'))
  // A prime stride visits each path once, and neighbours far apart.
  const spread = paths.map((_, index) => paths[(index * 7919) % paths.length])
  const [different, takenFrom] = [[], new Map()]
  let compared = 0
  for (const { name, kind, text } of corpus(spread)) {
    const path = name.split(':')[0]
    const isWanted = kind === 'TypeScript' || (kind === 'declarations' && compared % 4 === 0)
    if (!isWanted || text.length > 20_000 || takenFrom.get(path) === 3 || !compiles(text)) continue
    takenFrom.set(path, (takenFrom.get(path) ?? 0) + 1)
    const layout = LAYOUTS[compared % LAYOUTS.length]
    const expected = await prettier.format(text, { ...layout, filepath: 'file.ts' }).catch(() => undefined)
    if (expected === undefined) continue
    if ((await format(text, layout)) !== expected) different.push(name)
    if (++compared === wanted) break
  }
  return { compared, different }
}
