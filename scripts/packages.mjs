// The packages of this repository.
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson, root } from './run.mjs'

/** @typedef {{ folder: string, manifest: Record<string, any> }} Package */

/**
 * @param {string} folder
 * @returns {Package}
 */
function read(folder) {
  return { folder, manifest: readJson(join(folder, 'package.json')) }
}

/** @param {string} parent */
function readAll(parent) {
  return readdirSync(parent)
    .sort()
    .map(name => join(parent, name))
    .filter(folder => existsSync(join(folder, 'package.json')))
    .map(read)
}

/** @param {Package} pkg */
export function writeManifest({ folder, manifest }) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

export const plugin = read(root)
export const platforms = readAll(join(root, 'npm/platforms'))
export const siblings = readAll(join(root, 'npm'))

/** Those that go to npm, apart from the platforms. The scaffolder is last, as its apps need the others. */
export const libraries = [plugin, ...siblings]
  .filter(({ manifest }) => !manifest.private && !manifest.engines?.vscode)
  .sort((a, b) => Number(a.manifest.name === 'create-ovs') - Number(b.manifest.name === 'create-ovs'))
