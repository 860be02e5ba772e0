// Finds the addon: a local build, else the package for this platform.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const machine = `${process.platform}-${process.arch}`

function isMusl(): boolean {
  try {
    return readFileSync('/usr/bin/ldd', 'latin1').includes('musl')
  } catch {
    // Slower, so only where there is no ldd to read.
    const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } }
    return !header.glibcVersionRuntime
  }
}

/** The name that napi-rs gives this platform. */
function platform(): string {
  if (process.platform === 'linux') return `${machine}-${isMusl() ? 'musl' : 'gnu'}`
  return process.platform === 'win32' ? `${machine}-msvc` : machine
}

const FROM_SOURCE =
  'install vite-plugin-ovs from its git repository, or run `npm run build` in a clone. Both need Rust.'

function failure(advice: string, cause?: unknown): Error {
  return new Error(`vite-plugin-ovs could not load its compiler for ${platform()}. ${advice}`, cause ? { cause } : {})
}

function open(file: string): unknown {
  try {
    return require(file)
  } catch (cause) {
    throw failure(
      `${file} is damaged, or was built for another system. Reinstall it. To build one for this system, ${FROM_SOURCE}`,
      cause,
    )
  }
}

function resolve(id: string): string | undefined {
  try {
    return require.resolve(id)
  } catch {
    return undefined
  }
}

function findPlatformPackage(): string {
  const name = `vite-plugin-ovs-${platform()}`
  // Only a release lists the platform packages.
  const { version, optionalDependencies = {} } = require('../../package.json')
  const reinstall =
    'Remove node_modules and the lock file, and install again on this machine with optional dependencies turned on.'
  const file = resolve(name)
  if (!file) {
    throw failure(
      name in optionalDependencies
        ? `The package ${name} is not installed. ${reinstall}`
        : `This copy holds no build for it, and ${name} is not among its optional dependencies. To build one, ${FROM_SOURCE}`,
    )
  }
  // The addon's interface is private, so it can change in any version.
  const manifest = resolve(`${name}/package.json`)
  const found = manifest ? require(manifest).version : version
  if (found !== version) throw failure(`It needs ${name} ${version}, and found ${found}. ${reinstall}`)
  return file
}

export function loadBinary(): unknown {
  const local = fileURLToPath(new URL(`../ovs.${machine}.node`, import.meta.url))
  return open(existsSync(local) ? local : findPlatformPackage())
}
