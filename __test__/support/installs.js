// Empty projects outside the checkout, and the real package managers in them.
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, expect } from 'vitest'
import { installed, root } from '../../scripts/run.mjs'
import { fillFolder } from './folder.js'

/** Holds all that one test file makes. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ovs-install-')))
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }), 120_000)

export const versionOf = name => JSON.parse(readFileSync(installed(`${name}/package.json`), 'utf8')).version

export const createFolder = (files = {}) => fillFolder(mkdtempSync(join(scratch, 'project-')), files)

function createPrograms(scripts) {
  const folder = createFolder()
  for (const [name, script] of Object.entries(scripts)) folder.write(name, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return folder.root
}

const pnpm = createPrograms({ pnpm: `exec node '${installed('pnpm/bin/pnpm.cjs')}' "$@"` })
const noRust = createPrograms(
  Object.fromEntries(['cargo', 'rustc'].map(name => [name, `echo '${name} was run' >&2; exit 127`])),
)

// What `npm test` and Vitest add would let a project find the checkout's programs, or change its mode.
// Under `CI` tools act otherwise than for a developer: vue-router's plugin does not watch the pages.
const inherited =
  /^(?:CI$|VITEST|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|INIT_CWD$|npm_(?!config_)|npm_config_(?:local_prefix|user_agent|loglevel)$)/
const path = process.env.PATH.split(delimiter).filter(folder => !folder.includes(join('node_modules', '.bin')))

export const withRust = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  PATH: [pnpm, ...path].join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  // pnpm's store and cache.
  PNPM_HOME: join(scratch, 'pnpm'),
  XDG_CACHE_HOME: join(root, 'target/test-cache'),
}
export const withoutRust = { ...withRust, PATH: noRust + delimiter + withRust.PATH }

/** Resolves to the exit status and to what was printed. */
export function attempt(cwd, [program, ...args], env = withoutRust) {
  return new Promise(resolve => {
    execFile(program, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({
        status: error ? (error.code ?? error.signal) : 0,
        stdout,
        output: stripVTControlCharacters(stdout + stderr),
      }),
    ).stdin.end()
  })
}

export async function run(cwd, command, env) {
  const { status, stdout, output } = await attempt(cwd, command, env)
  expect(status, `${command.join(' ')}\n${output}`).toBe(0)
  return stdout.trim()
}

/** Runs scripts/pack.mjs, and returns the tarballs' paths. */
export const pack = async (folder, ...args) =>
  (await run(root, ['node', 'scripts/pack.mjs', folder, ...args])).split('\n')

export const filesIn = async tarball =>
  (await run(scratch, ['tar', '-tzf', tarball])).split('\n').map(name => name.replace('package/', ''))
