// For `node --import`: whatever would load Vue's runtime gets the one that is installed here.
import { existsSync } from 'node:fs'
import { registerHooks } from 'node:module'

const here = new URL('node_modules/', import.meta.url)
// Not the compiler that the tests compare with: in production, that of 3.6.0-rc.9 forgets a Transition's `v-show`.
const VUE_FILE = /\/node_modules\/((?:vue|@vue\/(?:reactivity|server-renderer|runtime-\w+))\/(?!compiler-sfc).*)/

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
