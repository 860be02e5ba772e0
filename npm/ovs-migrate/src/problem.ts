/** Something to look at in a file that was converted. */
export interface Note {
  /** In the `.vue` file, from 1. A note on the result as a whole has none. */
  line?: number
  message: string
}

/** Why a file cannot be converted faithfully. */
export class ConvertError extends Error {
  override name = 'ConvertError'

  /** `line` is in the `.vue` file, from 1. */
  constructor(
    readonly filename: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${filename}:${line}: ${reason}`)
  }
}
