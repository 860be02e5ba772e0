// Which modules get compiled.
import { createRequire } from 'node:module'
import { isAbsolute, posix } from 'node:path'
import type picomatch from 'picomatch'
import type { FilterPattern } from '../../index.js'
import { fileOf, slash, STYLE_REQUEST } from './ids.js'

/** Queries that ask for something other than the file's code. */
const NOT_CODE = [/[?&](?:raw|url|worker|sharedworker)(?:[&=]|$)/, STYLE_REQUEST]

export interface Filter {
  /** Lets the bundler skip the hook. It may pass more than `test`, and Rollup before 4.38 ignores it. */
  hook: { id: { include: RegExp[]; exclude: RegExp[] } }
  test(id: string): boolean
}

function fromGlob(glob: string): RegExp {
  // Few configurations have a glob, so the rest do not pay for loading this.
  const { makeRe } = createRequire(import.meta.url)('picomatch') as typeof picomatch
  const base = slash(process.cwd()).replace(/[$()*+?[\]^{|}!@]/g, '\\$&')
  return makeRe(glob.startsWith('**') || isAbsolute(glob) ? slash(glob) : posix.join(base, slash(glob)), { dot: true })
}

function toRegExps(pattern: FilterPattern | undefined): RegExp[] {
  // With `g` or `y`, a RegExp's answer would depend on the call before.
  return [pattern ?? []]
    .flat()
    .map(one => (typeof one === 'string' ? fromGlob(one) : new RegExp(one.source, one.flags.replace(/[gy]/g, ''))))
}

function allowQuery({ source, flags }: RegExp): RegExp {
  return new RegExp(
    source.replace(/\\.|\[(?:\\.|[^\]])*\]|\$/g, token => (token === '$' ? '(?:\\?|$)' : token)),
    flags,
  )
}

export function createFilter(
  include: FilterPattern,
  exclude: FilterPattern | undefined,
  skippedQueries: RegExp[] = [],
): Filter {
  const included = toRegExps(include)
  const excluded = toRegExps(exclude)
  const skipped = [...NOT_CODE, ...skippedQueries]
  return {
    hook: { id: { include: included.map(allowQuery), exclude: skipped } },
    test(id) {
      const file = fileOf(id)
      return (
        included.some(pattern => pattern.test(file)) &&
        !excluded.some(pattern => pattern.test(file)) &&
        !skipped.some(pattern => pattern.test(id))
      )
    },
  }
}
