// Finds or installs the browser that the tests drive.
import { fail, onPath, succeeds } from './run.mjs'

export function findChromium() {
  return process.env.CHROMIUM || onPath('chromium') || onPath('chromium-browser')
}

export function ensureChromium() {
  if (findChromium()) return
  if (onPath('apt-get')) {
    console.log('Installing Chromium with apt-get.')
    // `sudo -n` gives up where it would ask for a password.
    const [program, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get']
    succeeds(program, [...prefix, 'update'])
    succeeds(program, [...prefix, 'install', '--yes', '--no-install-recommends', 'chromium'])
  }
  if (!findChromium()) {
    fail(
      'The tests need Chromium, and it could not be installed. Install it (on Debian: sudo apt-get install chromium),\n' +
        'or set $CHROMIUM to the path of Chrome or Chromium.',
    )
  }
}
