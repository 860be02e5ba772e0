// Tries the tarballs of a release on this machine: scaffolds an app from them, and runs its scripts.
//
//   node scripts/try-release.mjs FOLDER
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { plugin, writeManifest } from './packages.mjs'
import { fail, readJson, run } from './run.mjs'

const tarballs = resolve(process.argv[2] ?? fail('Usage: node scripts/try-release.mjs FOLDER'))
const spec = (/** @type {string} */ name) => `file:${join(tarballs, `${name}-${plugin.manifest.version}.tgz`)}`

// Vite needs the long form of a Windows path.
const parent = realpathSync.native(mkdtempSync(join(tmpdir(), 'ovs-try-')))
process.on('exit', () => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }))
const install = ['install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund']

writeFileSync(join(parent, 'package.json'), JSON.stringify({ dependencies: { 'create-ovs': spec('create-ovs') } }))
run('npm', install, parent)
run(process.execPath, ['node_modules/create-ovs/dist/main.js', 'app', '--tarballs', tarballs], parent)

// The platform packages are not published yet. npm still has to choose among them.
const folder = join(parent, 'app')
const platforms = readdirSync(tarballs)
  .filter(file => file.endsWith('.tgz'))
  .map(file => file.replace(`-${plugin.manifest.version}.tgz`, ''))
  .filter(name => name.startsWith(`${plugin.manifest.name}-`))
const overrides = Object.fromEntries(platforms.map(name => [name, spec(name)]))
writeManifest({ folder, manifest: { ...readJson(join(folder, 'package.json')), overrides } })
run('npm', install, folder)
for (const script of ['build', 'test', 'check', 'lint', 'format']) run('npm', ['run', script], folder)
