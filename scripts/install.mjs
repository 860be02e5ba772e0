// Lets `npm start`, `npm test`, `npm run lint` and `npm pack` work on a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fail, output, readJson, root, succeeds } from './run.mjs'

const exitsCleanly = (/** @type {string} */ program, /** @type {string[]} */ args) =>
  spawnSync(program, args, { cwd: root }).status === 0

function ensureNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return
  const { engines } = readJson(join(root, 'package.json'))
  fail(`This is Node ${process.versions.node}, and the project needs ${engines.node}: https://nodejs.org`)
}

/** @param {string} folder */
function matchesLockFile(folder) {
  /** @type {Record<string, { version?: string, optional?: boolean, link?: boolean }>} */
  const locked = readJson(join(folder, 'package-lock.json')).packages
  return Object.entries(locked).every(([path, { version, optional, link }]) => {
    if (optional || !path.includes('node_modules/')) return true
    const manifest = join(folder, path, 'package.json')
    return existsSync(manifest) && (link || readJson(manifest).version === version)
  })
}

export function ensurePackages(folder = root) {
  ensureNode()
  if (matchesLockFile(folder)) return
  // The caller builds next, so `prepare` would build twice.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']
  // `npm pack` hands its flags down, and owns standard output.
  console.error(output('npm', ['ci', ...flags, '--no-dry-run', '--no-json'], folder).trim())
}

/** Cargo itself says when its version is too old, or when there is no linker. */
export function ensureRust() {
  if (!exitsCleanly('cargo', ['--version']))
    fail('Building the compiler needs Rust 1.95 or later, and `cargo` does not run. Install it from https://rustup.rs')
}

export function ensureRustLinters() {
  ensureRust()
  const present = () => ['fmt', 'clippy'].every(command => exitsCleanly('cargo', [command, '--version']))
  if (present()) return
  succeeds('rustup', ['component', 'add', 'rustfmt', 'clippy'])
  if (!present())
    fail('Linting needs rustfmt and clippy, and rustup could not add them. Install them from where your Rust came.')
}
