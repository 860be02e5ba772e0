// Lets `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installed, root, run } from './run.mjs'

export function ensurePackages() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const names = Object.keys({ ...dependencies, ...devDependencies })
  if (names.every(name => existsSync(installed(`${name}/package.json`)))) return
  // The caller builds next, so `prepare` would build twice. `npm pack --dry-run` hands its flag down.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--no-dry-run'])
}
