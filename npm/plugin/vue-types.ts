// Lets a `.vue` file take a props type from an `.ovs` or `.cssts` file, or from `<script lang="cssts">`.
//
// Vue's compiler reads imported types itself, through the `fs` option of @vitejs/plugin-vue. For `a.ovs` it
// looks for `a.d.ovs.ts`, as TypeScript does, so this makes it see that file.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import type { Plugin } from 'vite'
import type { SFCScriptCompileOptions } from 'vue/compiler-sfc'
import { addon } from './native.js'
import { CSSTS_LANG } from './vue-blocks.js'

type FileSystem = NonNullable<SFCScriptCompileOptions['fs']>

interface VuePlugin {
  name: string
  api?: { options?: { script?: { fs?: FileSystem } } }
}

const DECLARATIONS = /\.d(\.(?:ovs|cssts))\.ts$/

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt()
  } catch {
    return fallback
  }
}

const disk: FileSystem = {
  fileExists: file => orElse(() => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false, false),
  readFile: file => orElse(() => new TextDecoder().decode(readFileSync(file)), undefined),
  realpath: file => orElse(() => realpathSync(file), file),
}

function withOvsTypes(fs: FileSystem): FileSystem {
  /** The `.ovs` or `.cssts` file that a missing declaration file stands for, or else the file itself. */
  const sourceOf = (file: string) =>
    DECLARATIONS.test(file) && !fs.fileExists(file) ? file.replace(DECLARATIONS, '$1') : file
  return {
    fileExists: file => fs.fileExists(sourceOf(file)),
    // Vue watches the file that this gives.
    realpath: file => fs.realpath?.(sourceOf(file)) ?? sourceOf(file),
    readFile(file) {
      const source = sourceOf(file)
      const text = fs.readFile(source)
      if (text === undefined) return
      if (source !== file) return addon.typeDeclarations(text, source)
      if (!file.endsWith('.vue') || text.search(CSSTS_LANG) < 0) return text
      return `<script lang="ts">${addon.typeDeclarations(text, file).replaceAll('</script', '<\\/script')}</script>`
    },
  }
}

function lendFiles(plugins: readonly VuePlugin[], patched: WeakSet<FileSystem>): void {
  for (const { name, api } of plugins) {
    const script = api?.options?.script
    if (name !== 'vite:vue' || !api?.options || (script?.fs && patched.has(script.fs))) continue
    const fs = withOvsTypes(script?.fs ?? disk)
    patched.add(fs)
    api.options = { ...api.options, script: { ...script, fs } }
  }
}

export function vueTypesPlugin(): Plugin {
  const patched = new WeakSet<FileSystem>()
  return {
    name: 'ovs:vue-types',
    configResolved: config => lendFiles(config.plugins, patched),
    // Rollup has no `configResolved`.
    buildStart: options => lendFiles((options.plugins ?? []) as VuePlugin[], patched),
  }
}
