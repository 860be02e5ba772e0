// The blocks of `defineStyle`, for both of the plugins that serve them.
import { fileOf, STYLE_REQUEST } from './ids.js'
import type { StyleBlock } from './native.js'
import type { Project } from './project.js'

/** Nothing, if an edit has removed the block or changed its kind. */
export function blockOf(project: Project, id: string): StyleBlock | undefined {
  const [, index, module, lang] = STYLE_REQUEST.exec(id) ?? []
  const block = project.styles.get(fileOf(id))?.[Number(index)]
  return block?.lang === lang && block?.module === Boolean(module) ? block : undefined
}

/** Scopes plain CSS as `<style scoped>` would. */
export async function scopeCss(css: string, { scopeId }: StyleBlock, filename: string): Promise<string> {
  if (!scopeId) return css.trimStart()
  const { compileStyleAsync } = await import('vue/compiler-sfc')
  const { code, errors } = await compileStyleAsync({ source: css, filename, id: scopeId, scoped: true })
  if (errors.length > 0) throw errors[0]
  // Vue's scoping would have `:host` match nothing, and here a block is scoped unless it says otherwise.
  return code.replaceAll(`[${scopeId}]:host`, ':host')
}

/** The block's text on the lines that it has in its file, so that an error in it names the right one. */
export function contentAtItsLine({ content, line }: StyleBlock): string {
  return '\n'.repeat(line - 1) + content
}
