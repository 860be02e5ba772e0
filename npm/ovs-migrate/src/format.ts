// Lays the result out with the project's Prettier settings.
import { createRequire } from 'node:module'
import prettier from '@prettier/sync'
import type { Options } from 'prettier'
import type { VueFile } from './vue-file.js'

const plugin = createRequire(import.meta.url).resolve('prettier-plugin-ovs')

/** For a project with no settings: the quotes and semicolons that the file has. */
function habitsOf({ source }: VueFile): Options {
  const [, quote, semicolon] = /^\s*import\b[^'"]*(['"]).*?\1(;?)/m.exec(source) ?? []
  return { singleQuote: quote !== '"', semi: semicolon === ';', ...(/^\t/m.test(source) && { useTabs: true }) }
}

export function format(code: string, filepath: string, file: VueFile): string {
  const settings = prettier.resolveConfig(filepath, { editorconfig: true })
  const hasSettings = settings && prettier.resolveConfigFile(filepath)
  const options = { ...(!hasSettings && habitsOf(file)), ...settings }
  return prettier.format(code, { ...options, filepath, parser: 'ovs', plugins: [plugin] })
}
