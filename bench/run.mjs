// `npm run bench [name…]`. Each benchmark prints Markdown tables, from a process of its own.
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { ensureChromium } from '../scripts/chromium.mjs'
import { ensurePackages } from '../scripts/install.mjs'
import { fail, run } from '../scripts/run.mjs'

const ALL = ['compile', 'scale', 'build', 'css', 'render', 'size', 'types', 'limits', 'superset']
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
if (names.some(name => !ALL.includes(name))) fail(`The benchmarks are ${ALL.join(', ')}.`)

ensurePackages()
if (!existsSync(new URL('node_modules', import.meta.url)))
  run('npm', ['ci', '--prefix=bench', '--no-audit', '--no-fund'])
if (names.includes('render')) ensureChromium()
run('npm', ['run', '--silent', 'build'])

process.env.NODE_ENV = 'production'
console.log(`\n${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`)
for (const name of names) run(process.execPath, [`bench/${name}.mjs`])
