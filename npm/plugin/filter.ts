// Which modules get compiled.
import { createRequire } from 'node:module'
import type * as pluginUtils from '@rollup/pluginutils'
import type { PluginOptions } from '../../index.js'
import { fileOf, STYLE_REQUEST } from './ids.js'

/** Queries that ask for something other than the file's code. */
const NOT_CODE = [/[?&](?:raw|url|worker|sharedworker)(?:[&=]|$)/, STYLE_REQUEST]

export interface Filter {
  /** Lets the bundler skip the hook. It may pass more than `test`, and Rollup before 4.38 ignores it. */
  hook: { id: { include?: RegExp; exclude: RegExp[] } }
  test(id: string): boolean
}

type Patterns = Pick<PluginOptions, 'include' | 'exclude'>

function fileMatcher(byExtension: RegExp, { include, exclude }: Patterns): (file: string) => boolean {
  if (include == null && exclude == null) return file => byExtension.test(file)
  // `createFilter` would take an empty list to mean every file.
  if (Array.isArray(include) && include.length === 0) return () => false
  // Few configurations have a pattern, so the rest do not pay for loading this.
  const { createFilter } = createRequire(import.meta.url)('@rollup/pluginutils') as typeof pluginUtils
  const matches = createFilter(include ?? byExtension, exclude)
  // It refuses every id with a NUL, but another plugin's virtual module may be OVS.
  return file => matches(file.replaceAll('\0', ''))
}

export function customElementMatcher({ customElement }: PluginOptions): (file: string) => boolean {
  if (typeof customElement === 'boolean') return () => customElement
  return fileMatcher(/\.ce\.ovs$/, { include: customElement })
}

/** `include` takes the place of `extensions`. */
export function moduleFilter(extensions: string[], patterns: Patterns, skippedQueries: RegExp[] = []): Filter {
  const byExtension = new RegExp(`\\.(?:${extensions.join('|')})(?:\\?|$)`)
  const matchesFile = fileMatcher(byExtension, patterns)
  const skipped = [...NOT_CODE, ...skippedQueries]
  return {
    // The bundler would try `include` on an id with its query, which the user's patterns do not expect.
    hook: { id: { include: patterns.include == null ? byExtension : undefined, exclude: skipped } },
    test: id => matchesFile(fileOf(id)) && !skipped.some(query => query.test(id)),
  }
}
