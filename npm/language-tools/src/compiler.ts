// Finds the compiler that builds a file. It comes from the file's own project, so the two never disagree.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type * as Internal from '../../../types/internal.js' with { 'resolution-mode': 'import' }

export type { AtomInfo, Compiler, Projection, Report } from '../../../types/internal.js' with {
  'resolution-mode': 'import',
}

/** The tools do not run the bundler's configuration, so they read the CssTs options from this file. */
export const OPTIONS_FILE = 'cssts.json'

const PROTOCOL: typeof Internal.protocol = 3

export interface Found {
  compiler?: Internal.Compiler
  /** Why there is no compiler, or why it has the default options. */
  problem?: string
}

const byFolder = new Map<string, Found>()

function load(fileName: string): Found {
  let internal: typeof Internal
  try {
    internal = createRequire(fileName)('vite-plugin-ovs/internal')
  } catch (error) {
    const [reason] = (error as Error).message.split('\n')
    return {
      problem: `This file is not checked, as vite-plugin-ovs did not load from its project. Is it installed? ${reason}`,
    }
  }
  if (internal.protocol !== PROTOCOL)
    return {
      problem: 'This file is not checked, as vite-plugin-ovs and the OVS language tools do not match. Update both.',
    }
  const options = internal.findOptionsFile(dirname(fileName))
  try {
    return { compiler: internal.createCompiler(options && internal.readOptionsFile(options)) }
  } catch (error) {
    return {
      compiler: internal.createCompiler(undefined),
      problem: `${options} is ignored. ${(error as Error).message}`,
    }
  }
}

/** `fileName` is absolute. */
export function compilerFor(fileName: string): Found {
  const folder = dirname(fileName)
  const found = byFolder.get(folder) ?? load(fileName)
  byFolder.set(folder, found)
  return found
}

export function forgetCompilers(): void {
  byFolder.clear()
}
