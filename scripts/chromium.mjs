// Finds or installs the browser that the tests drive.
import { fail, onPath, succeeds } from './run.mjs'

/** The first is the same engine without the browser's own interface, and opens a page with far less work. */
const PROGRAMS = ['chromium-headless-shell', 'chromium', 'chromium-browser']

export function findChromium() {
  return process.env.CHROMIUM || PROGRAMS.map(onPath).find(Boolean)
}

export function ensureChromium() {
  if (findChromium()) return
  if (onPath('apt-get')) {
    console.log('Installing Chromium with apt-get.')
    // `sudo -n` gives up where it would ask for a password.
    const [program, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get']
    succeeds(program, [...prefix, 'update'])
    succeeds(program, [...prefix, 'install', '--yes', '--no-install-recommends', 'chromium-headless-shell'])
  }
  if (!findChromium()) {
    fail(
      'The tests need Chromium, and it could not be installed. Install it (on Debian: sudo apt-get install chromium),\n' +
        'or set $CHROMIUM to the path of Chrome or Chromium.',
    )
  }
}
