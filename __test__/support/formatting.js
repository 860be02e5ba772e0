// Formats with prettier-plugin-ovs, and says what that broke.
import * as prettier from 'prettier'
import * as plugin from 'prettier-plugin-ovs'
import { transform } from 'vite-plugin-ovs'
import { createCompiler } from 'vite-plugin-ovs/internal'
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

const compiler = createCompiler(undefined)
const codesOf = reports => reports.map(({ code }) => code).sort()

/** The compiled program, without its layout or the hashes of its text, and its warnings. */
function meaning(source, cssts) {
  const { errors, warnings } = compiler.check(source, 'File.ovs')
  // `transform` refuses a CSS module, and leaves other styles out.
  const plain = source.replace(/= defineStyle/g, '= otherStyle')
  const code = print(transform(plain, { sourceMap: false, cssts }).code)
  return `${code.replace(/\b[\da-f]{8}\b/g, 'hash')};${JSON.stringify(codesOf([...errors, ...warnings]))}`
}

const markedComments = text => text.match(/\bc\d+c\b/g)?.sort().join() ?? ''

/** `undefined` if the meaning and the marked comments stay, and a second run changes nothing. */
export async function faultOf(source, layout, { cssts, isStable = true } = {}) {
  const fault = (what, ...texts) => [`${what}, with ${JSON.stringify(layout)}`, source, ...texts].join('\n-----\n')
  let once = ''
  try {
    once = await format(source, layout)
    const change = difference(meaning(once, cssts), meaning(source, cssts))
    if (change) return fault(`The meaning changed: ${change}`, once)
    if (markedComments(once) !== markedComments(source)) return fault('A comment was lost', once)
    const twice = isStable ? await format(once, layout) : once
    return twice === once ? undefined : fault('A second run differs', once, twice)
  } catch (error) {
    return fault(error.message, once)
  }
}
