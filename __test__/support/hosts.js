// The apps in `__test__/slow/hosts`, installed from their own lock files and run on a Node that is new enough for them.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, expect, vi } from 'vitest'
import { findHostNode, NO_HOST_NODE } from '../../scripts/host-node.mjs'
import { libraries } from '../../scripts/packages.mjs'
import { installed, root } from '../../scripts/run.mjs'
import { fillFolder } from './folder.js'
import { attempt, run, withoutRust } from './installs.js'

const node = findHostNode()
if (!node) throw new Error(NO_HOST_NODE)

export const hostEnv = {
  ...withoutRust,
  PATH: dirname(node) + delimiter + withoutRust.PATH,
  DO_NOT_TRACK: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
}

// Outside the checkout, whose packages, tsconfig and .gitignore a host would find by looking upwards.
const installs = join(tmpdir(), `ovs-hosts-${createHash('sha256').update(root).digest('hex').slice(0, 8)}`)
/** A copy of the lock file, written once its install has succeeded. */
const INSTALLED_LOCK = 'node_modules/.installed-lock.json'

const remove = path => rmSync(path, { recursive: true, force: true, maxRetries: 5 })

/** A copy and not a link, so that the package finds the app's Vue and Vite, as it does for a user. */
function addPackage(modules, name) {
  const { folder, manifest } = libraries.find(({ manifest }) => manifest.name === name)
  const copy = join(modules, name)
  remove(copy)
  for (const file of ['package.json', ...manifest.files.filter(entry => !entry.startsWith('!'))])
    cpSync(join(folder, file), join(copy, file), { recursive: true })
  mkdirSync(join(modules, '.bin'), { recursive: true })
  for (const [command, file] of Object.entries(manifest.bin ?? {})) {
    chmodSync(join(copy, file), 0o755)
    remove(join(modules, '.bin', command))
    symlinkSync(join(copy, file), join(modules, '.bin', command))
  }
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    if (libraries.some(({ manifest }) => manifest.name === dependency)) continue
    const nested = join(folder, 'node_modules', dependency)
    const link = join(copy, 'node_modules', dependency)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(existsSync(nested) ? nested : installed(dependency), link, 'junction')
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const running = new Set()
afterAll(() => Promise.all([...running].map(stop => stop())))

/**
 * Starts a server, and resolves once it accepts requests. `command` gets a free port of 127.0.0.1, which is also in
 * $PORT. The server ends with `stop()`, or else with the test file.
 */
async function startServer(cwd, command, env) {
  const port = await freePort()
  const [program, ...args] = command(String(port))
  // In a process group of its own, as dev servers start further processes.
  const child = spawn(program, args, { cwd, env: { ...env, HOST: '127.0.0.1', PORT: port }, detached: true })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', data => (printed += data))
  const output = () => stripVTControlCharacters(printed)
  const exited = once(child, 'exit')
  const hasExited = () => child.exitCode !== null || child.signalCode !== null
  async function stop() {
    running.delete(stop)
    if (!hasExited()) process.kill(-child.pid, 'SIGKILL')
    await exited
  }
  running.add(stop)

  const url = `http://127.0.0.1:${port}/`
  const answers = () =>
    fetch(url).then(
      // Nuxt answers with 503 while it starts.
      response => response.arrayBuffer().then(() => response.status !== 503),
      () => false,
    )
  // Unlike `expect.poll`, this works in a hook too.
  await vi.waitFor(async () => expect(hasExited() || (await answers()), output()).toBe(true), {
    timeout: 240_000,
    interval: 200,
  })
  expect(hasExited(), output()).toBe(false)
  return { url, output, stop }
}

/**
 * Gives a fresh copy of the app in `__test__/slow/hosts/<name>`, with `packages` of this checkout added to its own.
 * An app has one folder, so only one test file may install it. Its programs are on the PATH of `run`, `attempt` and `start`.
 */
export async function installHost(name, packages = ['vite-plugin-ovs']) {
  const app = fillFolder(join(installs, name), {})
  mkdirSync(app.root, { recursive: true })
  for (const entry of readdirSync(app.root)) if (entry !== 'node_modules') remove(app.path(entry))
  cpSync(join(root, '__test__/slow/hosts', name), app.root, { recursive: true })

  const env = { ...hostEnv, PATH: app.path('node_modules/.bin') + delimiter + hostEnv.PATH }
  const lock = app.read('package-lock.json')
  if (!existsSync(app.path(INSTALLED_LOCK)) || app.read(INSTALLED_LOCK) !== lock) {
    await run(app.root, ['npm', 'ci', '--include=dev', '--ignore-scripts'], env)
    app.write(INSTALLED_LOCK, lock)
  }
  // What an earlier run has cached would hide the faults of a cold start.
  for (const cache of ['.cache', '.vite', '.astro']) remove(app.path(`node_modules/${cache}`))
  for (const name of packages) addPackage(app.path('node_modules'), name)

  return {
    ...app,
    remove: file => remove(app.path(file)),
    run: (command, more) => run(app.root, command, { ...env, ...more }),
    attempt: (command, more) => attempt(app.root, command, { ...env, ...more }),
    start: (command, more) => startServer(app.root, command, { ...env, ...more }),
  }
}
