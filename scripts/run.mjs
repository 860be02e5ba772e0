// Runs programs from the project's root, for the other scripts.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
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

/**
 * @param {string} program
 * @param {string[]} args
 */
export function succeeds(program, args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm'
  return spawnSync(program, args, { cwd: root, stdio: 'inherit', shell }).status === 0
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args) {
  if (!succeeds(program, args)) fail(`Failed: ${program} ${args.join(' ')}`)
}

/** @param {string} path A path inside node_modules. */
export function installed(path) {
  return join(root, 'node_modules', path)
}
