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

/** The converter needs the formatter, and the scaffolder's apps need the others. */
const LAST = ['ovs-migrate', 'create-ovs']
const rank = (/** @type {Package} */ pkg) => LAST.indexOf(pkg.manifest.name)
const published = [plugin, ...siblings].filter(({ manifest }) => !manifest.private)

/** Those that go to npm, apart from the platforms. Each comes after those that it needs. */
export const libraries = published.toSorted((a, b) => rank(a) - rank(b))
