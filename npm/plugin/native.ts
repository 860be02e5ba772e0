// Loads the addon. The build generates its loader, `dist/addon.cjs`, and its types, `types/addon.d.ts`.
import { createRequire } from 'node:module'
import type * as Addon from '../../types/addon.js'

export type { Asset, Atoms as NativeAtoms, Outcome, Report, StyleBlock } from '../../types/addon.js'

const ADVICE = `If it came from npm, remove node_modules and the lock file, and install again with optional dependencies turned on.
To build one for this system, install vite-plugin-ovs from its git repository, or run \`npm run build\` in a clone. Both need Rust.`

/** The loader's own message blames npm. What it tried, and why each try failed, is in the chain of causes. */
function reasonsOf({ cause }: Error): string[] {
  return cause instanceof Error ? [...reasonsOf(cause), cause.message.split('\n')[0]] : []
}

function load(): typeof Addon {
  // The addon's interface is private and may change in any version, but the loader compares versions only if asked.
  const previous = process.env.NAPI_RS_ENFORCE_VERSION_CHECK
  process.env.NAPI_RS_ENFORCE_VERSION_CHECK = '1'
  try {
    return createRequire(import.meta.url)('../addon.cjs')
  } catch (error) {
    // The loader also looks for a WebAssembly build, and there is none.
    const reasons = reasonsOf(error as Error).filter(reason => !reason.includes('wasi'))
    const headline = `vite-plugin-ovs could not load its compiler for ${process.platform}-${process.arch}.`
    throw new Error([headline, ...reasons.map(reason => `  ${reason}`), ADVICE].join('\n'))
  } finally {
    if (previous === undefined) delete process.env.NAPI_RS_ENFORCE_VERSION_CHECK
    else process.env.NAPI_RS_ENFORCE_VERSION_CHECK = previous
  }
}

export const addon = load()
export const { Flag } = addon
