// `npm run bench -- [name…] [--quick] [--tuned]`. Each benchmark prints Markdown tables, from a process of its own.
import { cpus } from 'node:os'
import { join } from 'node:path'
import { ensureChromium } from '../scripts/chromium.mjs'
import { ensurePackages } from '../scripts/install.mjs'
import { fail, root, run } from '../scripts/run.mjs'

const ALL = [
  'compile',
  'scale',
  'build',
  'css',
  'render',
  'server',
  'state',
  'size',
  'types',
  'format',
  'prop-types',
  'limits',
  'superset',
]
const flags = process.argv.includes('--quick') ? ['--quick'] : []
const asked = process.argv.slice(2).filter(argument => !['--quick', '--tuned'].includes(argument))
const names = asked.length > 0 ? asked : ALL
if (names.some(name => !ALL.includes(name))) fail(`The benchmarks are ${ALL.join(', ')}.`)

ensurePackages()
ensurePackages(join(root, 'bench'))
if (names.includes('render') || names.includes('state')) ensureChromium()
run('npm', ['run', '--silent', process.argv.includes('--tuned') ? 'build:tuned' : 'build'])

process.env.NODE_ENV = 'production'
console.log(`\n${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`)
for (const name of names) run(process.execPath, [`bench/${name}.mjs`, ...flags])
