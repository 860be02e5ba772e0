// The packages of this repository.
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson, root } from './run.mjs'

/** @typedef {{ folder: string, manifest: Record<string, any> }} Package */

/**
 * @param {string} folder
 * @returns {Package}
 */
function readPackage(folder) {
  return { folder, manifest: readJson(join(folder, 'package.json')) }
}

/** @param {string} parent */
export function readPackages(parent) {
  return readdirSync(parent)
    .sort()
    .map(name => join(parent, name))
    .filter(folder => existsSync(join(folder, 'package.json')))
    .map(readPackage)
}

/** @param {Package} pkg */
export function writeManifest({ folder, manifest }) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

export const plugin = readPackage(root)
export const siblings = readPackages(join(root, 'npm'))

const isScaffolder = (/** @type {Package} */ pkg) => pkg.manifest.name === 'create-ovs'
const published = [plugin, ...siblings].filter(({ manifest }) => !manifest.private)

/** Those that go to npm, apart from the platforms. The scaffolder is last, as its apps need the others. */
export const libraries = [...published.filter(pkg => !isScaffolder(pkg)), ...published.filter(isScaffolder)]
