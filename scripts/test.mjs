// `npm test`. Its arguments go to Vitest.
import { ensureChromium } from './chromium.mjs'
import { ensurePackages } from './install.mjs'
import { installed, run } from './run.mjs'

ensurePackages()
ensureChromium()
run('npm', ['run', 'build'])
run('cargo', ['test', '--workspace'])
run(process.execPath, [installed('vitest/vitest.mjs'), 'run', ...process.argv.slice(2)])
