// Rewrites `<script lang="cssts">` to `lang="ts"` before @vitejs/plugin-vue sees the file.
import type { Plugin } from 'vite'
import { bundlerError, warn } from './diagnostics.js'
import type { Filter } from './filter.js'
import { fileOf } from './ids.js'
import { addon, Flag, type Report } from './native.js'
import { type Project, SETUP_SUFFIX } from './project.js'
import { CSSTS_LANG, type Script, scriptsOf } from './vue-blocks.js'

/** `before` ends with a script's opening tag. */
function replaceLangWithTs(before: string): string {
  const { index } = [...before.matchAll(CSSTS_LANG)].at(-1)!
  return `${before.slice(0, index)}ts${before.slice(index + 'cssts'.length)}`
}

/** Compiles the script again, at its place in an otherwise blank file, for the file's lines and columns. */
function reportsAtFilePositions(project: Project, source: string, file: string, { content, start }: Script) {
  const outcome = addon.compile(
    source.slice(0, start).replace(/[^\r\n]/g, ' ') + content,
    file,
    Flag.VUE_SCRIPT,
    project.atoms,
    undefined,
    undefined,
    project.typeFiles.aliases,
  )
  return outcome.errors ?? outcome.warnings ?? []
}

async function rewrite(project: Project, source: string, file: string) {
  const unused = new Set([file, file + SETUP_SUFFIX])
  const errors: Report[] = []
  const warnings: Report[] = []
  /** The files that blocks were imported from. */
  const read: string[] = []
  let code = ''
  let end = 0
  for (const script of await scriptsOf(source)) {
    if (!script.cssts) continue
    const name = script.setup ? file + SETUP_SUFFIX : file
    unused.delete(name)
    const outcome = project.compile(script.content, name, Flag.VUE_SCRIPT | Flag.OPTIMIZE)
    if (outcome.dependencies) read.push(outcome.dependencies)
    if (outcome.errors) errors.push(...reportsAtFilePositions(project, source, file, script))
    else if (outcome.warnings) warnings.push(...reportsAtFilePositions(project, source, file, script))
    // A script that failed becomes valid code that changes with it, so that a hot update still asks for the file.
    const content = outcome.errors ? `void ${JSON.stringify(script.content)}` : outcome.code
    code += replaceLangWithTs(source.slice(end, script.start)) + content
    end = script.start + script.content.length
  }
  for (const name of unused) project.forgetAtoms(name)
  return { code: code + source.slice(end), errors, warnings, dependencies: read.join('\0') || undefined }
}

export function vueScriptPlugin(project: Project, vueFiles: Filter): Plugin {
  return {
    name: 'ovs:vue-script',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: vueFiles.hook,
      async handler(source, id) {
        if (!vueFiles.test(id)) return
        const file = fileOf(id)
        const { code, errors, warnings, dependencies } = await rewrite(project, source, file)
        if (dependencies) project.typeFiles.record(id, { code, dependencies })
        if (errors.length > 0) return this.error(bundlerError(errors, file))
        project.modules.add(id)
        for (const warning of warnings) warn(this, warning, file)
        // Every line keeps its number, so the next plugin's map holds for the original.
        if (code !== source) return { code, map: null }
      },
    },
    // @vitejs/plugin-vue parses the saved file to see what changed, and reads it through this context.
    handleHotUpdate(context) {
      if (!vueFiles.test(context.file)) return
      const { read, file } = context
      context.read = async () => (await rewrite(project, await read(), file)).code
    },
    ...project.cacheHook(vueFiles),
  }
}
