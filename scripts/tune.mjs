// `npm run build:tuned`: builds the addon with profile-guided optimisation, as a release does.
// It builds an addon that counts what it runs, compiles our own apps with that, and builds again with the counts.
// --profile-only stops before the second build.
import { readdirSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ensureRust } from './install.mjs'
import { fail, onPath, output, root, run } from './run.mjs'

const folder = join(root, 'target/tuned')
const counts = join(folder, 'counts')
const profile = join(folder, 'ovs.profdata')

ensureRust()
// rustup puts LLVM's tools beside the target's libraries, and not on the PATH.
const rustupTools = join(output('rustc', ['--print', 'target-libdir']).trim(), '../bin')
process.env.PATH = [rustupTools, process.env.PATH].join(delimiter)
if (!onPath('llvm-profdata'))
  fail("This needs the llvm-profdata of Rust's own LLVM. Run: rustup component add llvm-tools")

/**
 * Other flags rebuild every crate, so each build has a target folder of its own.
 * @param {string} name
 * @param {string} flag
 * @param {string[]} args
 */
function build(name, flag, args) {
  const flags = [...(process.env.RUSTFLAGS?.split(' ').filter(Boolean) ?? []), flag]
  // Unlike RUSTFLAGS, this can hold a path with a space.
  process.env.CARGO_ENCODED_RUSTFLAGS = flags.join('\x1f')
  process.env.CARGO_TARGET_DIR = join(folder, name)
  run(process.execPath, ['scripts/build.mjs', ...args])
}

build('counting', `-Cprofile-generate=${counts}`, ['--plugin'])
rmSync(counts, { recursive: true, force: true })
run(process.execPath, ['scripts/train.mjs'])
run('llvm-profdata', ['merge', '--output', profile, ...readdirSync(counts).map(file => join(counts, file))])
if (!process.argv.includes('--profile-only')) build('final', `-Cprofile-use=${profile}`, [])
