// Types for .vue files, by the project's own vue-tsc if it has one.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { LanguagePlugin } from '@volar/language-server'
import type ts from 'typescript'
import cssts from './vue-plugin'

/** The part of @vue/language-core that is used here. */
interface LanguageCore {
  createParsedCommandLine(
    typescript: typeof ts,
    host: ts.System,
    config: string,
  ): { vueOptions: { plugins: unknown[] } }
  createParsedCommandLineByJson(
    typescript: typeof ts,
    host: ts.System,
    root: string,
    json: object,
  ): { vueOptions: { plugins: unknown[] } }
  createVueLanguagePlugin<Id>(
    typescript: typeof ts,
    options: ts.CompilerOptions,
    vueOptions: unknown,
    fileNameOf: (id: Id) => string,
  ): LanguagePlugin<Id>
}

/** The path of @vue/language-core. */
export function findVue(folder: string): string | undefined {
  try {
    return createRequire(createRequire(join(folder, 'package.json')).resolve('vue-tsc/package.json')).resolve(
      '@vue/language-core',
    )
  } catch {
    return undefined
  }
}

export interface Project {
  folder: string
  config: string | undefined
  options: ts.CompilerOptions
}

export function createVuePlugins<Id>(
  typescript: typeof ts,
  { folder, config, options }: Project,
  fileNameOf: (id: Id) => string,
): LanguagePlugin<Id>[] {
  const path = findVue(folder)
  if (!path) return []
  const core: LanguageCore = createRequire(path)(path)
  const { vueOptions } = config
    ? core.createParsedCommandLine(typescript, typescript.sys, config.replaceAll('\\', '/'))
    : core.createParsedCommandLineByJson(typescript, typescript.sys, folder, {})
  return [
    core.createVueLanguagePlugin(
      typescript,
      options,
      { ...vueOptions, plugins: [cssts, ...vueOptions.plugins] },
      fileNameOf,
    ),
  ]
}
