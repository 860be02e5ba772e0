// Formatting, with the project's own Prettier, and folding.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { type FoldingRange, FoldingRangeKind, type LanguageServicePlugin, type TextEdit } from '@volar/language-server'
import type * as Prettier from 'prettier' with { 'resolution-mode': 'import' }
import type ts from 'typescript'
import type { Source } from './place'

/** Volar offers the editor what some plugin declares. `features.ts` gives the answers. */
export const offersLayout: LanguageServicePlugin = {
  name: 'ovs-layout',
  capabilities: { documentFormattingProvider: true, foldingRangeProvider: true },
  create: () => ({}),
}

const PLUGIN = 'prettier-plugin-ovs'

function loadPrettier(fileName: string) {
  const projectRequire = createRequire(fileName)
  try {
    return { prettier: projectRequire('prettier') as typeof Prettier, ownPlugin: projectRequire.resolve(PLUGIN) }
  } catch {
    throw new Error(`To format this file, install prettier and ${PLUGIN} in its project, and restart the server.`)
  }
}

/** Prettier looks for a package from the working directory, which an editor chooses. */
function fromProject(plugin: string, fileName: string): string {
  try {
    return createRequire(fileName).resolve(plugin)
  } catch {
    return plugin
  }
}

export async function format(typescript: typeof ts, fileName: string, { file, range }: Source): Promise<TextEdit[]> {
  const { prettier, ownPlugin } = loadPrettier(fileName)
  const ignorePath = typescript.findConfigFile(dirname(fileName), typescript.sys.fileExists, '.prettierignore')
  if ((await prettier.getFileInfo(fileName, { ignorePath, resolveConfig: false })).ignored) return []
  const options = await prettier.resolveConfig(fileName, { editorconfig: true, useCache: false })
  const others = (options?.plugins ?? []).map(it => (typeof it === 'string' ? fromProject(it, fileName) : it))
  try {
    const newText = await prettier.format(file.source, {
      ...options,
      filepath: fileName,
      plugins: [ownPlugin, ...others],
    })
    return newText === file.source ? [] : [{ range: range(0, file.source.length), newText }]
  } catch (error) {
    // The editor shows that error already, and saving a half-written file is no failure.
    if (error instanceof SyntaxError) return []
    throw error
  }
}

export function folds({ file, range }: Source): FoldingRange[] {
  const byLine = new Map<number, FoldingRange>()
  // An older compiler has no folds.
  for (const { range: offsets, isComment } of file.compiler?.folds?.(file.source) ?? []) {
    const { start, end } = range(...offsets)
    // The line with the closing bracket stays in view, as the next fold may start there.
    const endLine = isComment ? end.line : end.line - 1
    if (endLine > start.line && !byLine.has(start.line))
      byLine.set(start.line, { startLine: start.line, endLine, ...(isComment && { kind: FoldingRangeKind.Comment }) })
  }
  return [...byLine.values()]
}
