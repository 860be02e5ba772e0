import type { SourceMapV3 } from '../../index.js'

/** Made here, around the caller's own string, so that the source never comes back across the addon's boundary. */
export function sourceMap(mappings: string | undefined, filename: string, source: string): SourceMapV3 | null {
  return mappings === undefined
    ? null
    : { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings }
}
