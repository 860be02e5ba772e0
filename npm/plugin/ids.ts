// Module ids, and the paths in them.
import { posix } from 'node:path'

export const SHEET = 'virtual:cssts.css'
export const SHEET_ID = `\0${SHEET}`
/** Asks for the sheet as text. */
export const INLINE_SHEET_REQUEST = /virtual:cssts\.css\?inline$/
export const INLINE_SHEET_ID = '\0virtual:cssts/inline.js'
export const ATOMS = 'virtual:csstsAtom'

/** A `defineStyle` block. Vite may put more parameters in front. */
export const STYLE_REQUEST = /[?&]ovs&type=style&index=(\d+)&lang\.(module\.)?(\w+)/
/** The text of such a block, for a custom element. */
export const INLINE_STYLE_REQUEST = /\?inline&ovs&type=style&/

export function slash(path: string): string {
  return path.replaceAll('\\', '/')
}

/** The path in an id, with forward slashes. */
export function fileOf(id: string): string {
  const query = id.indexOf('?')
  return slash(query < 0 ? id : id.slice(0, query))
}

/** Both paths have forward slashes. */
export function relativeTo(root: string, file: string): string {
  return file.startsWith(`${root}/`) ? file.slice(root.length + 1) : posix.relative(root, file)
}
