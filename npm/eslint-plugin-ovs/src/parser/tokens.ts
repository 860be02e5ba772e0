// The tokens of the source. typescript-eslint made those of the compiler's TypeScript, and most are the same.
import type { Node, ParsedFile, Range } from 'vite-plugin-ovs/internal'
import { walk } from './visitor-keys.js'

/** What the compiler's text lacks, apart from names: `view`, `async`, braces and colons. */
const MISSING_TOKEN = /\/\*[^]*?\*\/|\/\/.*|(?<word>\w+)|(?<mark>#\{|\S)/g

const byStart = (a: Node, b: Node) => a.range[0] - b.range[0]

/** `aria-label`, `::open.trim` and `'cell-name'` are one token each. */
function nameTokens(program: Node, source: string): Node[] {
  const tokens: Node[] = []
  walk(program, node => {
    const name: Node | undefined = /^(?:Ovs|Labeled)/.test(node.type) ? (node.key ?? node.label) : undefined
    if (!name || node.form === 'computed') return
    const type = name.type === 'Literal' ? 'String' : 'Identifier'
    tokens.push({ type, value: source.slice(...name.range), range: name.range })
  })
  return tokens
}

export function sourceTokens({ program, sourceOffset }: ParsedFile, source: string, code: string): Node[] {
  const written = (program.tokens as Node[]).filter(token => {
    const text = code.slice(...token.range)
    token.range = token.range.map(sourceOffset) as Range
    return source.slice(...token.range) === text
  })
  const tokens: Node[] = []
  let end = source.startsWith('#!') ? source.search(/[\r\n]|$/) : 0

  function addMissingBefore(next: number): void {
    for (const { 0: value, index, groups } of source.slice(end, next).matchAll(MISSING_TOKEN)) {
      const type = groups!.word ? 'Identifier' : groups!.mark && 'Punctuator'
      if (type) tokens.push({ type, value, range: [end + index, end + index + value.length] })
    }
  }

  // The sort is stable, so a name comes before its parts, which are then passed over.
  for (const token of [...nameTokens(program, source), ...written].sort(byStart)) {
    if (token.range[0] < end) continue
    if (token.range[0] > end) addMissingBefore(token.range[0])
    tokens.push(token)
    end = token.range[1]
  }
  addMissingBefore(source.length)
  return tokens
}
