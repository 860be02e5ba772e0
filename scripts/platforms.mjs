// The packages that each hold one platform's addon. They are generated, from `napi.targets` in package.json.
import { NapiCli } from '@napi-rs/cli'
import { readPackages } from './packages.mjs'
import { root } from './run.mjs'

/**
 * Writes them, still without their addons, into an empty folder.
 * @param {string} folder
 */
export async function createPlatformPackages(folder) {
  await new NapiCli().createNpmDirs({ cwd: root, npmDir: folder })
  return readPackages(folder)
}
