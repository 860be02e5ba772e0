// `cssts.json`: the CssTs options of the tools that do not run the bundler's configuration.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { CsstsOptions } from '../../index.js'

/** The nearest one, from an absolute `folder` upwards. */
export function findOptionsFile(folder: string): string | undefined {
  const file = join(folder, 'cssts.json')
  if (existsSync(file)) return file
  return dirname(folder) === folder ? undefined : findOptionsFile(dirname(folder))
}

export function readOptionsFile(file: string): CsstsOptions {
  // Unlike `readFileSync`, the decoder drops a byte-order mark.
  return JSON.parse(new TextDecoder().decode(readFileSync(file)))
}
