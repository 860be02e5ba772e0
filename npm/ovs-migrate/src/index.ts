import { convertAll, type Converted } from './convert.js'
import { ConvertError } from './problem.js'

export type { Converted } from './convert.js'
export { ConvertError, type Note } from './problem.js'

export interface ConvertOptions {
  /**
   * Names the component. Its imports, its `tsconfig.json` and the Prettier settings are found from there.
   * @default 'Component.vue'
   */
  filename?: string
}

/**
 * Turns the text of a `.vue` file into OVS. It writes nothing, and leaves the imports as they are.
 * @throws {ConvertError} if the result might not do the same
 */
export function convert(source: string, { filename = 'Component.vue' }: ConvertOptions = {}): Converted {
  if (typeof source !== 'string') throw new TypeError('The source must be a string.')
  if (typeof filename !== 'string') throw new TypeError('`filename` must be a string.')
  const [[, result]] = convertAll([{ filename, source }])
  if (result instanceof ConvertError) throw result
  return result
}
