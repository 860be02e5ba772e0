// `v-for`. JavaScript's own loop serves where the type of the source is known, and `vFor` elsewhere.
//
//   (row, i) in rows       for (const [i, row] of rows.value.entries())
//   n in 3                 for (let n = 1; n <= 3; n++)
//   item in anything       for (const [item] of vFor(anything))
import { isName, operand, wordsIn } from '../code.js'
import { RUNTIME } from '../setup.js'
import type { Context } from './context.js'
import { convertExpression, declareLocals } from './expressions.js'
import type { Loop } from './nodes.js'
import { factAt } from './text.js'

/** The loop's variables, and the context inside it. `source` is evaluated where they are declared already. */
function declareAliases(loop: Loop, source: string, context: Context): [string[], Context] {
  // Of `row.rows`, only `row` is a variable.
  const outerNames = wordsIn(source.replace(/(?<!\.)\.\s*[\w$]+/g, ''))
  let inner: Context = { ...context, inLoop: true }
  const aliases = loop.aliases.map(alias => {
    if (!alias) return ''
    // A pattern has no place for the type of one item.
    const text = alias.text.replace(/^([\w$]+)\s*:[^]*/, '$1')
    const [code, declared] = declareLocals({ ...alias, text }, inner, outerNames)
    inner = declared
    return code
  })
  return [aliases, inner]
}

/** An array of `[value, key, index]`, and the pattern for one of them. */
export function loopTurns(loop: Loop, context: Context): [turns: string, pattern: string, Context] {
  const { code } = convertExpression(loop.source, context)
  const [aliases, inner] = declareAliases(loop, code, context)
  return [`${context.setup.import('vFor', RUNTIME)}(${code})`, `[${aliases.join(', ')}]`, inner]
}

/** The source, and the parameters of a function that gets each turn. */
export function loopCallback(loop: Loop, context: Context): [source: string, parameters: string, Context] {
  const { code } = convertExpression(loop.source, context)
  const [aliases, inner] = declareAliases(loop, '', context)
  return [code, aliases.map(alias => alias || context.setup.freshName('_')).join(', '), inner]
}

/** The `for (…)`, and the context inside it. */
export function loopHead(loop: Loop, context: Context): [string, Context] {
  const source = convertExpression(loop.source, context)
  const { shape, mayBeMissing } = factAt(loop.source, context)
  const count = loop.aliases.length
  const isRange = source.node.type === 'NumericLiteral' && count === 1 && isName(loop.aliases[0]!.text)
  const isPlain = (shape === 'array' || shape === 'record') && count <= 2 && loop.aliases[0]
  if (!isRange && !isPlain) {
    const [turns, pattern, inner] = loopTurns(loop, context)
    return [`for (const ${pattern} of ${turns})`, inner]
  }
  const [[value, key], inner] = declareAliases(loop, source.code, context)
  if (isRange) return [`for (let ${value} = 1; ${value} <= ${source.code}; ${value}++)`, inner]
  const needsDefault = mayBeMissing && source.node.type !== 'ArrayExpression'
  const code = needsDefault ? `${operand(source)} ?? ${shape === 'array' ? '[]' : '{}'}` : source.code
  if (!key) return [`for (const ${value} of ${shape === 'array' ? code : `Object.values(${code})`})`, inner]
  const array = needsDefault ? `(${code})` : operand(source)
  return [
    `for (const [${key}, ${value}] of ${shape === 'array' ? `${array}.entries()` : `Object.entries(${code})`})`,
    inner,
  ]
}
