// Lets `npm start`, `npm test`, `npm run lint` and `npm pack` work on a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fail, installed, output, readJson, root, succeeds } from './run.mjs'

const answers = (/** @type {string} */ program, /** @type {string[]} */ args) =>
  spawnSync(program, args, { cwd: root }).status === 0

export function ensurePackages() {
  const { engines, dependencies, devDependencies } = readJson(join(root, 'package.json'))
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)))
    fail(`This is Node ${process.versions.node}, and the project needs ${engines.node}: https://nodejs.org`)

  const { packages } = readJson(join(root, 'package-lock.json'))
  const isCurrent = (/** @type {string} */ name) => {
    const manifest = installed(`${name}/package.json`)
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`]?.version
  }
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) return
  // The caller builds next, so `prepare` would build twice. `npm pack` hands its flags down, and owns standard output.
  console.error(
    output('npm', [
      'ci',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--no-dry-run',
      '--no-json',
    ]).trim(),
  )
}

/** Cargo itself says when its version is too old, or when there is no linker. */
export function ensureRust() {
  if (!answers('cargo', ['--version']))
    fail('Building the compiler needs Rust 1.95 or later, and `cargo` does not run. Install it from https://rustup.rs')
}

export function ensureRustLinters() {
  ensureRust()
  const present = () => ['fmt', 'clippy'].every(command => answers('cargo', [command, '--version']))
  if (present()) return
  succeeds('rustup', ['component', 'add', 'rustfmt', 'clippy'])
  if (!present())
    fail('Linting needs rustfmt and clippy, and rustup could not add them. Install them from where your Rust came.')
}
