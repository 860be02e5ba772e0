import { chromium } from 'playwright-core'
import { findChromium } from '../../scripts/chromium.mjs'

/** Starts headless Chromium, from $CHROMIUM or the PATH. The caller closes it. */
export function launch() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium found. Put `chromium` on the PATH, or set $CHROMIUM to a browser.')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
