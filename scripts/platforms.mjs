// The packages that each hold one platform's addon. They are generated, from `napi.targets` in package.json.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { NapiCli } from '@napi-rs/cli'
import { plugin, readPackages, writeManifest } from './packages.mjs'

/**
 * Writes them, still without their addons, under a new folder.
 * @param {string} folder
 * @returns {Promise<import('./packages.mjs').Package[]>}
 */
export async function createPlatformPackages(folder) {
  // napi writes only inside the project whose manifest it reads.
  mkdirSync(folder)
  writeManifest({ folder, manifest: plugin.manifest })
  await new NapiCli().createNpmDirs({ cwd: folder })
  // publint asks every package for its `type`.
  return readPackages(join(folder, 'npm')).map(pkg => ({ ...pkg, manifest: { ...pkg.manifest, type: 'commonjs' } }))
}
