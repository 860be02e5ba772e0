// `npm version` runs this, to give the root's new version to the other workspaces and to their lock entries.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { plugin } from './packages.mjs'
import { root, run } from './run.mjs'

run('npm', ['pkg', 'set', `version=${plugin.manifest.version}`, '--workspaces'])
run('npm', ['install', '--package-lock-only', '--ignore-scripts', '--no-audit', '--no-fund'])

// npm commits what is staged.
if (process.env.npm_command === 'version' && existsSync(join(root, '.git'))) run('git', ['add', 'npm/*/package.json'])
