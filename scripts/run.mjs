// Runs programs from the project's root, for the other scripts.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** On Windows npm is a batch file, which only a shell can start. */
const needsShell = (/** @type {string} */ program) => process.platform === 'win32' && program === 'npm'

/**
 * @param {string} program
 * @param {string[]} args
 */
export function succeeds(program, args, cwd = root) {
  return spawnSync(program, args, { cwd, stdio: 'inherit', shell: needsShell(program) }).status === 0
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args, cwd = root) {
  if (!succeeds(program, args, cwd)) fail(`Failed: ${program} ${args.join(' ')}`)
}

/**
 * Like `run`, but returns what the program printed.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args, cwd = root) {
  const { status, stdout } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    shell: needsShell(program),
  })
  return status === 0 ? stdout : fail(`Failed: ${program} ${args.join(' ')}`)
}

/** @param {string} program */
export function onPath(program) {
  const name = process.platform === 'win32' ? `${program}.exe` : program
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map(folder => join(folder, name))
    .find(existsSync)
}

/** @param {string} path A path inside node_modules. */
export function installed(path) {
  return join(root, 'node_modules', path)
}

/** @param {string} file */
export function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'))
}
