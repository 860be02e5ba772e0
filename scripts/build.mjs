// Builds the addon and the TypeScript into dist/, and then the other packages.
// --quick takes Cargo's dev profile, and carries on past type errors.
// --plugin leaves out the other packages under npm/.
import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ensurePackages, ensureRust } from './install.mjs'
import { fail, installed, root, succeeds } from './run.mjs'

const quick = process.argv.includes('--quick')

/** Returns the library's path as Cargo reports it, which holds for any platform and target folder. */
function buildAddon() {
  const args = [
    'build',
    '--package=ovs_napi',
    '--message-format=json-render-diagnostics',
    ...(quick ? [] : ['--release']),
  ]
  const cargo = spawnSync('cargo', args, {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (cargo.status !== 0) fail('The addon did not build.')
  /** @type {{ target?: { name: string }, filenames?: string[] }[]} */
  const messages = cargo.stdout
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line))
  const files = messages.flatMap(({ target, filenames }) => (target?.name === 'ovs_napi' && filenames ? filenames : []))
  return files.find(file => /\.(?:so|dylib|dll)$/.test(file)) ?? fail('Cargo built no dynamic library.')
}

/** @param {string} library */
function place(library) {
  mkdirSync(join(root, 'dist'), { recursive: true })
  const addon = join(root, 'dist', `ovs.${process.platform}-${process.arch}.node`)
  // Writing over a loaded library crashes the processes that use it; a rename leaves them the old one.
  copyFileSync(library, `${addon}.${process.pid}`)
  renameSync(`${addon}.${process.pid}`, addon)
}

/** The packages under npm/ import this one by name, as they do once installed. */
function linkSelf() {
  const link = join(root, 'npm/node_modules/vite-plugin-ovs')
  mkdirSync(join(link, '..'), { recursive: true })
  rmSync(link, { force: true })
  symlinkSync(root, link, 'junction')
}

/** @param {string} project */
function compile(project) {
  if (!succeeds(process.execPath, [installed('typescript/bin/tsc'), '-p', project]) && !quick)
    fail(`The TypeScript of ${project} did not compile.`)
}

ensureRust()
if (!existsSync(installed('typescript'))) ensurePackages()
compile('tsconfig.build.json')
place(buildAddon())

if (!process.argv.includes('--plugin')) {
  linkSelf()
  compile('npm/language-tools')
  compile('npm/create-ovs')
  if (!succeeds(process.execPath, ['npm/cssts-ui/build.mjs']) && !quick) fail('cssts-ui did not build.')
}
