// `css { }` breaks like an array: names fill their lines as numbers do, and any other entry has a line of its own.
//
//   css {
//     displayFlex, gap8px, padding4px,
//     open && colorRed,
//     width: '50%',
//     $$hover { colorBlue },
//   }
import { type Doc, doc } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import { inBraces } from './body.js'
import { printDanglingComments } from './comments.js'
import { lineAfter } from './element.js'
import type { Options, Path, Print } from './estree.js'

const { fill, ifBreak, line } = doc.builders

function sharesLine(previous: Node, next: Node): boolean {
  const areNames = previous.type === 'Identifier' && next.type === 'Identifier'
  return areNames && !next.comments && !previous.comments?.some((comment: Node) => comment.trailing)
}

function printEntries(path: Path, options: Options, print: Print): Doc {
  const parts: Doc[] = []
  let run: Doc[] = []
  path.each(({ node, next }) => {
    run.push([print(), next ? ',' : ''])
    const after = next ? lineAfter(node, options) : ''
    if (next && after === line && sharesLine(node, next)) return void run.push(line)
    parts.push(run.length === 1 ? run : fill(run), after)
    run = []
  }, 'entries')
  // Inside a fill, `ifBreak` would ask whether the name itself is broken.
  return [parts, options.trailingComma === 'none' ? '' : ifBreak(',')]
}

export function printCss(path: Path, options: Options, print: Print): Doc {
  const { head, entries } = path.node
  const name = head ? (head.name ?? print('head')) : 'css'
  return [
    name,
    ' ',
    inBraces(entries.length === 0 ? printDanglingComments(path, options) : printEntries(path, options, print)),
  ]
}

export function printCssDeclaration(_path: Path, _options: Options, print: Print): Doc {
  return [print('key'), ': ', print('value')]
}
