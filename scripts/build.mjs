// Builds the addon and the TypeScript into dist/, and then the other packages.
// --quick takes Cargo's dev profile, and carries on past type errors.
// --plugin leaves out the other packages under npm/.
import { existsSync } from 'node:fs'
import { ensurePackages, ensureRust } from './install.mjs'
import { fail, installed, run, succeeds } from './run.mjs'

const quick = process.argv.includes('--quick')
const pluginOnly = process.argv.includes('--plugin')

const napi = installed('@napi-rs/cli/dist/cli.js')
const tsc = installed('typescript/bin/tsc')

ensureRust()
if (![napi, tsc].every(existsSync)) ensurePackages()

// This comes first, as the TypeScript needs the addon's types.
run(process.execPath, [
  napi,
  'build',
  '--package=ovs_napi',
  '--platform',
  '--output-dir=dist',
  '--js=addon.cjs',
  '--dts=../types/addon.d.ts',
  '--const-enum',
  ...(quick ? [] : ['--release']),
])

const packages = ['language-tools', 'prettier-plugin-ovs', 'eslint-plugin-ovs', 'ovs-migrate', 'create-ovs']
const projects = ['tsconfig.build.json', ...(pluginOnly ? [] : packages.map(name => `npm/${name}`))]
if (!succeeds(process.execPath, [tsc, '--build', ...projects]) && !quick) fail('The TypeScript did not compile.')

if (!pluginOnly && !succeeds('npm', ['run', '--silent', 'build', '--workspace=cssts-ui']) && !quick)
  fail('cssts-ui did not build.')
