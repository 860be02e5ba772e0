// The HTML comments of a file. The tree that is converted has none, so they are put back by their positions.
import { type CommentNode, NodeTypes, parse, type TemplateChildNode } from '@vue/compiler-dom'
import { comment } from './code.js'

function commentsIn(nodes: TemplateChildNode[]): CommentNode[] {
  return nodes.flatMap(node => {
    if (node.type === NodeTypes.ELEMENT) return commentsIn(node.children)
    return node.type === NodeTypes.COMMENT ? [node] : []
  })
}

export class Comments {
  /** Those between the file's blocks. */
  readonly outside: string[] = []
  private readonly waiting: CommentNode[] = []

  constructor(source: string) {
    if (!source.includes('<!--')) return
    for (const node of parse(source, { parseMode: 'sfc', comments: true, onError() {} }).children) {
      if (node.type === NodeTypes.COMMENT) this.outside.push(comment(node.content))
      if (node.type === NodeTypes.ELEMENT) this.waiting.push(...commentsIn(node.children))
    }
  }

  /** Gives each comment of the template once. */
  takeBefore(offset: number): string[] {
    const later = this.waiting.findIndex(node => node.loc.start.offset >= offset)
    return this.waiting.splice(0, later < 0 ? Infinity : later).map(node => comment(node.content))
  }
}
