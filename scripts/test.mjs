// `npm test`, and with --slow `npm run test:slow`. The other arguments go to Vitest.
import { ensureChromium } from './chromium.mjs'
import { ensurePackages, ensureRust } from './install.mjs'
import { fail, installed, onPath, run } from './run.mjs'

const slow = process.argv.includes('--slow')
const vitestArguments = process.argv.slice(2).filter(argument => argument !== '--slow')

ensureRust()
if (slow && !onPath('git')) fail('The tests install the package from a git URL, which needs git: https://git-scm.com')
ensurePackages()
ensureChromium()
run(process.execPath, ['scripts/build.mjs'])
if (!slow) run('cargo', ['test', '--workspace'])
run(process.execPath, [
  installed('vitest/vitest.mjs'),
  'run',
  `--project=${slow ? 'slow' : '!slow'}`,
  ...vitestArguments,
])
