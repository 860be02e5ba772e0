// `vite-plugin-ovs/internal`: for ovs-language-tools alone. It is not public API and may change in any release.
// The tools load it from the user's project, so that they judge a file as its compiler does.
import type { CsstsOptions } from '../../index.js'
import type { Compiler } from '../../types/internal.js'
import { configuration } from './atom-set.js'
import { addon } from './native.js'

export { findOptionsFile, readOptionsFile } from './options-file.js'

export const protocol = 2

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
    maskCss: addon.maskCss,
    tags: addon.tags,
    modifiers: addon.modifiers,
    describeAtom: name => addon.describeAtom(name, atoms),
    completeAtom: typed => addon.completeAtom(typed, atoms),
  }
}
