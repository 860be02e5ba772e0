// The page's side of sheet-dev.ts.
import { posix } from 'node:path'
import type { DevEnvironment } from 'vite'
import { SHEET } from './ids.js'

export const SNAPSHOT_EVENT = 'cssts:snapshot'

// It asks once, because a page can load from snapshots that are older than a removal.
const FOLLOW_SNAPSHOTS = `
import.meta.hot.on('${SNAPSHOT_EVENT}', ({ version, url }) => {
  if (version > shown) import(/* @vite-ignore */ url)
})
import.meta.hot.send('${SNAPSHOT_EVENT}')
`

export function clientCode({ config }: DevEnvironment, followsSnapshots: boolean): string {
  // Vite's own function puts the sheet among the other styles in import order, as a build does.
  const viteClient = JSON.stringify(posix.join(config.base, '@vite/client'))
  return `${config.consumer === 'client' ? `import { updateStyle } from ${viteClient}` : ''}
export const csstsAtom = {}
export let sheet = ''
let shown = -1
export function show(version, css, atoms) {
  if (version <= shown) return
  shown = version
  for (const name in csstsAtom) delete csstsAtom[name]
  Object.assign(csstsAtom, atoms)
  if (css === undefined) return
  sheet = css
  if (typeof document === 'undefined') return
  // The server's HTML may hold a copy for the first paint, which would go stale.
  const served = document.querySelector('style[data-vite-dev-id$="${SHEET}"]')
  updateStyle(served?.dataset.viteDevId ?? '${SHEET}', css)
  for (const link of document.querySelectorAll('link[href*="${SHEET}"]:not([data-vite-dev-id])')) link.remove()
}${followsSnapshots ? FOLLOW_SNAPSHOTS : ''}`
}
