// Offsets: from the compiler's TypeScript to the source, and from one token of the source to the next.
import type { Node, SourceTree } from '../../../types/source-tree.js'

export class Places {
  private readonly commentEnds = new Map<number, number>()
  private readonly commentStarts = new Map<number, number>()

  /** Moves the comments to their places in the source. */
  constructor(
    readonly source: string,
    private readonly tree: SourceTree,
    comments: Node[],
  ) {
    for (const comment of comments) {
      const [start, end] = (comment.range = [this.inSource(comment.range[0]), this.inSource(comment.range[1])])
      this.commentEnds.set(start, end)
      this.commentStarts.set(end, start)
    }
  }

  inSource(offset: number): number {
    const { runs } = this.tree
    let [low, high] = [0, runs.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (runs[middle][0] <= offset) low = middle
      else high = middle - 1
    }
    const [inCode, inSource, isInStep] = runs[low]
    return isInStep ? inSource + offset - inCode : inSource
  }

  /** Whether the compiler's text has a `;` before this offset, which the user did not write. */
  followsAddedSemicolon(offsetInCode: number): boolean {
    return this.tree.code[offsetInCode - 1] === ';' && this.source[this.inSource(offsetInCode) - 1] !== ';'
  }

  nextTokenStart(offset: number): number {
    for (;;) {
      const next = this.commentEnds.get(offset) ?? (/\s/.test(this.source[offset] ?? '') ? offset + 1 : undefined)
      if (next === undefined) return offset
      offset = next
    }
  }

  previousTokenEnd(offset: number): number {
    for (;;) {
      const next = this.commentStarts.get(offset) ?? (/\s/.test(this.source[offset - 1] ?? '') ? offset - 1 : undefined)
      if (next === undefined) return offset
      offset = next
    }
  }
}
