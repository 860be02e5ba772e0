// `vite-plugin-ovs/internal`: for our own tools alone. It is not public API and may change in any release.
// The tools load it from the user's project, so that they judge a file as its compiler does.
import type { CsstsOptions } from '../../index.js'
import type { Compiler } from '../../types/internal.js'
import type { SourceTree } from '../../types/source-tree.js'
import { configuration } from './atom-set.js'
import { addon } from './native.js'
import { buildTree } from './source-tree/index.js'

export { findOptionsFile, readOptionsFile } from './options-file.js'

export const protocol = 3

/** Throws if the CssTs options are wrong. */
export function createCompiler(cssts: unknown): Compiler {
  const atoms = configuration(cssts as CsstsOptions | undefined)
  return {
    project: (source, filename) => addon.project(source, filename.endsWith('.cssts')),
    check(source, filename) {
      const outcome = addon.compile(source, filename, 0, atoms, filename)
      return outcome.errors
        ? { errors: outcome.errors, warnings: [] }
        : { errors: [], warnings: outcome.warnings ?? [] }
    },
    parse(source, filename, parseTypeScript) {
      const json = addon.sourceTree(source, filename.endsWith('.cssts'))
      return json === null ? undefined : buildTree(source, JSON.parse(json) as SourceTree, parseTypeScript)
    },
    folds: source => JSON.parse(addon.folds(source) ?? '[]'),
    maskCss: addon.maskCss,
    tags: addon.tags,
    modifiers: addon.modifiers,
    describeAtom: (name, value, heads) => addon.describeAtom(name, atoms, value, heads),
    completeValue: key => addon.completeValue(key, atoms),
    completeAtom: typed => addon.completeAtom(typed, atoms),
  }
}
