// Packs what `npm run build` made, and prints the tarballs' paths in the order to publish them in.
//
//   node scripts/pack.mjs FOLDER                   for this machine: the plugin holds the local addon
//   node scripts/pack.mjs FOLDER --release ADDONS  for npm: each file in ADDONS goes in its platform's package
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { libraries, plugin, writeManifest } from './packages.mjs'
import { createPlatformPackages } from './platforms.mjs'
import { fail, output, root } from './run.mjs'

/** @import { Package } from './packages.mjs' */

/** These mean nothing in a published package. */
const CHECKOUT_FIELDS = ['scripts', 'devDependencies', 'allowScripts', 'workspaces', 'napi']

const { values, positionals } = parseArgs({ options: { release: { type: 'string' } }, allowPositionals: true })
if (positionals.length !== 1) fail('Usage: npm run tarballs -- FOLDER [--release ADDONS]')
const destination = resolve(positionals[0])
const addons = values.release
const { version } = plugin.manifest

const staging = mkdtempSync(join(tmpdir(), 'ovs-pack-'))
process.on('exit', () => rmSync(staging, { recursive: true, force: true }))
const platforms = addons === undefined ? [] : await createPlatformPackages(join(staging, 'platforms'))

/** npm's provenance check compares this with the repository that publishes. */
function repositoryOf(/** @type {string} */ folder) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env
  if (!server || !name) return undefined
  return {
    type: 'git',
    url: `git+${server}/${name}.git`,
    directory: relative(root, folder).replaceAll('\\', '/') || undefined,
  }
}

/**
 * Copies a package as it is to be packed, so that the checkout stays as it is.
 * @param {Package} pkg
 * @param {string} copy
 */
function stage(pkg, copy) {
  const manifest = { ...pkg.manifest }
  for (const field of CHECKOUT_FIELDS) delete manifest[field]
  if (manifest.version !== version)
    fail(`${manifest.name} is at ${manifest.version}, not ${version}. Run \`npm run version\`.`)
  const isPlatform = platforms.includes(pkg)
  const source = isPlatform && addons ? addons : pkg.folder
  // In a release only the platform packages hold an addon.
  const filter = (/** @type {string} */ file) => addons === undefined || isPlatform || !file.endsWith('.node')

  for (const name of manifest.files.filter((/** @type {string} */ entry) => !entry.startsWith('!'))) {
    if (!existsSync(join(source, name)))
      fail(
        `${join(source, name)} is missing. ${isPlatform ? 'A release needs the addon of every platform.' : 'Run `npm run build`.'}`,
      )
    cpSync(join(source, name), join(copy, name), { recursive: true, filter })
  }
  cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'))
  if (existsSync(join(pkg.folder, 'README.md'))) cpSync(join(pkg.folder, 'README.md'), join(copy, 'README.md'))

  // In the checkout's own manifest these would break `npm ci` until their version was published.
  if (pkg === plugin && addons !== undefined)
    manifest.optionalDependencies = Object.fromEntries(platforms.map(platform => [platform.manifest.name, version]))
  writeManifest({
    folder: copy,
    manifest: { ...manifest, repository: repositoryOf(isPlatform ? root : pkg.folder) ?? manifest.repository },
  })
}

const copies = [...platforms, ...libraries].map(pkg => {
  const copy = join(staging, pkg.manifest.name)
  stage(pkg, copy)
  return `./${basename(copy)}`
})

mkdirSync(destination, { recursive: true })
for (const name of output('npm', ['pack', '--loglevel=error', ...copies], staging)
  .trim()
  .split(/\r?\n/)) {
  cpSync(join(staging, name), join(destination, name))
  console.log(join(destination, name))
}
