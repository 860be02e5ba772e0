// Lines and columns, from the ranges.
import type { Node } from 'vite-plugin-ovs/internal'
import { walk } from './visitor-keys.js'

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g

export function addLocations(program: Node, source: string): void {
  const starts = [0, ...Array.from(source.matchAll(LINE_BREAK), match => match.index + match[0].length)]
  // Nodes and tokens come nearly in order, so each search starts at the line of the last.
  let line = 0
  function locate(offset: number) {
    while (starts[line] > offset) line--
    while (starts[line + 1] <= offset) line++
    return { line: line + 1, column: offset - starts[line] }
  }
  const add = (node: Node) => void (node.loc = { start: locate(node.range[0]), end: locate(node.range[1]) })

  // It starts at its first token, which the compiler's text may have changed.
  program.range = [program.tokens[0]?.range[0] ?? source.length, source.length]
  walk(program, add)
  program.tokens.forEach(add)
  program.comments.forEach(add)
}
