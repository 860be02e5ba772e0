// Installs the programs that npm does not have from conda-forge.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { onPath, succeeds } from './run.mjs'

/**
 * Does nothing on a machine without micromamba, mamba or conda, so the caller looks for its program afterwards.
 * @param {string} prefix The folder to install into.
 * @param {string[]} packages
 */
export function installFromCondaForge(prefix, packages) {
  const conda = ['micromamba', 'mamba', 'conda'].find(onPath)
  if (!conda) return
  console.log(`Installing ${packages.join(' and ')} with ${conda}.`)
  const action = existsSync(join(prefix, 'conda-meta')) ? 'install' : 'create'
  const channel = ['--override-channels', '--channel', 'conda-forge']
  succeeds(conda, [action, '--yes', '--quiet', '--prefix', prefix, ...channel, ...packages])
}
