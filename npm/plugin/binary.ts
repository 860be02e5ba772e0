// Finds the addon: a local build, else the package for this platform.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const machine = `${process.platform}-${process.arch}`

function isMusl(): boolean {
  try {
    return readFileSync('/usr/bin/ldd', 'latin1').includes('musl')
  }
  catch {
    // Slower, so only where there is no ldd to read.
    const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } }
    return !header.glibcVersionRuntime
  }
}

function platformPackage(): string {
  if (process.platform === 'linux') return `vite-plugin-ovs-${machine}-${isMusl() ? 'musl' : 'gnu'}`
  return `vite-plugin-ovs-${machine}${process.platform === 'win32' ? '-msvc' : ''}`
}

export function loadBinary(): unknown {
  const local = fileURLToPath(new URL(`../ovs.${machine}.node`, import.meta.url))
  const source = existsSync(local) ? local : platformPackage()
  try {
    return require(source)
  }
  catch (cause) {
    throw new Error(
      `vite-plugin-ovs could not load its compiler for ${machine} from ${source}. `
      + 'Reinstall with optional dependencies turned on, after removing node_modules and the lock file. '
      + 'In a clone of the repository, run `npm run build`, which needs Rust.',
      { cause },
    )
  }
}
