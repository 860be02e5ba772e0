// `npm test`. Its arguments go to Vitest.
import { ensureChromium } from './chromium.mjs'
import { ensurePackages, ensureRust } from './install.mjs'
import { fail, installed, onPath, run } from './run.mjs'

ensureRust()
if (!onPath('git')) fail('The tests install the package from a git URL, which needs git: https://git-scm.com')
ensurePackages()
ensureChromium()
run(process.execPath, ['scripts/build.mjs'])
run('cargo', ['test', '--workspace'])
run(process.execPath, [installed('vitest/vitest.mjs'), 'run', ...process.argv.slice(2)])
