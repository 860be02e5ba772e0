// Finds or installs a Node for Nuxt, Astro and the other hosts in the slow tests, which need a newer one than the project.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { installFromCondaForge } from './conda.mjs'
import { fail, output, root } from './run.mjs'

const prefix = join(root, 'target/host-node')
const installedNode = join(prefix, process.platform === 'win32' ? 'node.exe' : 'bin/node')

export const NO_HOST_NODE =
  'The tests of Nuxt and the other hosts need Node 22.24, 24.15 or 26 or later. Run them on such a Node,\n' +
  'or install micromamba, mamba or conda, with which `npm run test:slow` gets one from conda-forge.'

/**
 * Whether it is in the `engines` of every host.
 * @param {string} version Such as `v24.16.0`.
 */
function isNewEnough(version) {
  const [major, minor] = version.slice(1).split('.').map(Number)
  return major >= 26 || (major === 24 && minor >= 15) || (major === 22 && minor >= 24)
}

export function findHostNode() {
  if (isNewEnough(process.version)) return process.execPath
  if (existsSync(installedNode) && isNewEnough(output(installedNode, ['--version']))) return installedNode
}

export function ensureHostNode() {
  if (!findHostNode()) installFromCondaForge(prefix, ['nodejs>=24.15,<25'])
  if (!findHostNode()) fail(NO_HOST_NODE)
}
