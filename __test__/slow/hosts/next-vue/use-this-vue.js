// For `node --import`: whatever would load a package of Vue gets the one that is installed here.
import { existsSync } from 'node:fs'
import { registerHooks } from 'node:module'

const here = new URL('node_modules/', import.meta.url)
const VUE_FILE = /\/node_modules\/((?:vue|@vue\/(?:shared|reactivity|server-renderer|(?:runtime|compiler)-\w+))\/.*)/

registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context)
    const [, path] = VUE_FILE.exec(resolved.url) ?? []
    if (!path) return resolved
    const url = new URL(path, here)
    if (!existsSync(url)) throw new Error(`This version of Vue has no ${path}.`)
    return { ...resolved, url: url.href }
  },
})
