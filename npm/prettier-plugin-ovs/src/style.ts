// The CSS in `defineStyle`.
//
//   defineStyle(`p{top:-${gap}px}`)      defineStyle(`
//                                          p {
//                                            top: -${gap}px;
//                                          }
//                                        `)
import { type Doc, doc, type Options as FormatOptions } from 'prettier'
import type { Node } from 'vite-plugin-ovs/internal'
import type { Options, Path, Print } from './estree.js'

const { hardline, indent, join } = doc.builders
const { mapDoc } = doc.utils

/** Sass and Stylus go by their indentation, and Prettier has no parser for them. */
const PARSERS: Record<string, string | undefined> = { css: 'css', postcss: 'css', scss: 'scss', less: 'less' }

/** It stands for a `${ }` in the text. */
const HOLE = '\0'
/** A `${ }` with the word that it is in. A CSS printer must not see the parts, or it would put spaces between them. */
const WORD_WITH_HOLE = new RegExp(`[\\w.#%+-]*(?:${HOLE}[\\w.#%+-]*)+`, 'g')
const PLACEHOLDER = /ovsword(\d+)x/g

const formatted = new WeakSet<Node>()

export const isFormattedStyle = (node: Node | undefined) => !!node && formatted.has(node)

/** Prettier would put each argument on its own line, as the first has several. */
export function printStyleCall(path: Path, print: Print): Doc {
  return [print('callee'), print('typeArguments'), '(', join(', ', path.map(print, 'arguments')), ')']
}

type TextToDoc = (text: string, options: FormatOptions) => Promise<Doc>

/** Where this gives `undefined`, or the CSS does not parse, the literal stays as it is. */
async function printStyle(textToDoc: TextToDoc, print: Print, path: Path, options: Options): Promise<Doc | undefined> {
  const literal: Node = path.node
  const onOneLine = (value: Doc) => doc.printer.printDocToString(value, { ...options, printWidth: Infinity }).formatted
  const values = path.map(print, 'expressions').map(onOneLine)
  if (values.some(value => /[\r\n]/.test(value))) return undefined

  const words: string[] = []
  const text = literal.quasis.map((quasi: Node) => quasi.value.raw).join(HOLE)
  const css = text.replace(WORD_WITH_HOLE, (word: string) => {
    words.push(word.replaceAll(HOLE, () => `\${${values.shift()}}`))
    return `ovsword${words.length - 1}x`
  })
  const restored: number[] = []
  const restore = (_: string, index: string) => (restored.push(Number(index)), words[Number(index)])
  const printed = mapDoc(await textToDoc(css, { parser: PARSERS[literal.styleLanguage] }), part =>
    typeof part === 'string' ? part.replace(PLACEHOLDER, restore) : part,
  )
  if (new Set(restored).size !== words.length) return undefined
  formatted.add(literal)
  // Prettier lays out the code around a literal by its text, which from now on has several lines.
  literal.quasis[0].value.raw = '\n'
  return ['`', indent([hardline, printed]), hardline, '`']
}

export function embedStyle({ node, parent }: Path): typeof printStyle | undefined {
  if (!PARSERS[node.styleLanguage]) return undefined
  const text: string = node.quasis.map((quasi: Node) => quasi.value.raw).join('')
  // With an escape, the text in the file is not the CSS.
  const isPlainCss = text.trim() !== '' && !text.includes('\\') && !text.includes(HOLE) && !text.includes('ovsword')
  const hasComments = [...node.expressions, ...(parent.arguments ?? [])].some((it: Node) => it.comments)
  return isPlainCss && !hasComments ? printStyle : undefined
}
