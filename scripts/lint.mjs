// `npm run lint`. Checking OVS takes the compiler, so this builds it; --quick goes to that build.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensurePackages, ensureRustLinters } from './install.mjs'
import { fail, installed, root, run } from './run.mjs'

ensureRustLinters()
ensurePackages()
// This one imports TypeScript, which may only now be installed.
const { findProjects } = await import('./projects.mjs')
const { projects, unchecked } = findProjects(root)
if (unchecked.length > 0)
  fail(`No tsconfig.json includes these files, so nothing checks their types:\n  ${unchecked.join('\n  ')}`)

run('cargo', ['fmt', '--all', '--check'])
// The fuzzer is a workspace of its own.
run('cargo', ['fmt', '--check', '--manifest-path', 'fuzz/Cargo.toml'])
run(process.execPath, [installed('prettier/bin/prettier.cjs'), '--check', '.'])
run(process.execPath, [installed('oxlint/bin/oxlint'), '--deny-warnings'])
run('cargo', ['clippy', '--workspace', '--all-targets', '--', '-D', 'warnings'])
// With the same target folder it finds most of its dependencies checked.
run('cargo', [
  'clippy',
  '--manifest-path',
  'fuzz/Cargo.toml',
  '--target-dir',
  process.env.CARGO_TARGET_DIR ?? 'target',
  '--',
  '-D',
  'warnings',
])

const readAddonTypes = () => readFileSync(join(root, 'types/addon.d.ts'), 'utf8')
const committedTypes = readAddonTypes()
run(process.execPath, ['scripts/build.mjs', ...process.argv.slice(2)])
if (readAddonTypes() !== committedTypes)
  fail('types/addon.d.ts was out of date. The build has rewritten it; commit that.')

// The plugin comes from that build. The tests' own files keep their layout, which many of them rely on.
run(process.execPath, [
  installed('prettier/bin/prettier.cjs'),
  '--plugin=prettier-plugin-ovs',
  '--check',
  '{npm,examples}/**/*.{ovs,cssts}',
])

for (const { config, hasOvs } of projects)
  run(process.execPath, [
    hasOvs ? 'npm/language-tools/dist/tsc.js' : installed('typescript/bin/tsc'),
    '-p',
    config,
    '--noEmit',
  ])
