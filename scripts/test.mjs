// `npm test`, and with --slow `npm run test:slow`. The other arguments go to Vitest.
import { ensureChromium } from './chromium.mjs'
import { ensureHostNode } from './host-node.mjs'
import { ensurePackages, ensureRust } from './install.mjs'
import { fail, installed, onPath, run } from './run.mjs'

const slow = process.argv.includes('--slow')
const vitestArguments = process.argv.slice(2).filter(argument => argument !== '--slow')

ensureRust()
if (slow && !onPath('git')) fail('The tests install the package from a git URL, which needs git: https://git-scm.com')
ensurePackages()
ensureChromium()
if (slow) ensureHostNode()
run(process.execPath, ['scripts/build.mjs'])

const vitest = [installed('vitest/vitest.mjs'), 'run']
if (slow) {
  run(process.execPath, [...vitest, '--project=slow', ...vitestArguments])
  // `npm test` has time for only the first few of these programs.
  process.env.OVS_SEEDS ??= '200'
  if (vitestArguments.length === 0) run(process.execPath, [...vitest, 'language/optimizer'])
} else {
  run('cargo', ['test', '--workspace'])
  run(process.execPath, [...vitest, '--project=!slow', ...vitestArguments])
}
