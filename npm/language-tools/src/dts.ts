// `ovs-language-tools/dts`: OVS and CssTs as a custom language of rolldown-plugin-dts, which writes tsdown's declarations.
import * as volarTypeScript from '@volar/typescript'
import { createLanguagePlugin, LANGUAGES } from './language'

const { extraFileExtensions } = createLanguagePlugin<string>(name => name).typescript!

/** For `dts.customLanguages`. */
export const ovsLanguage = {
  extensionPatterns: LANGUAGES.map(extension => new RegExp(`\\.${extension}$`)),
  tsFileExtensionInfos: extraFileExtensions,
  toTsFilename: (file: string) => `${file}.ts`,
  volarTypeScript,
  createVolarPlugins: () => [createLanguagePlugin<string>(name => name)],
}
