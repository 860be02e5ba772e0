// Tells Volar about .ovs and .cssts files. ovs-tsc, the server and the TypeScript plugin share it.
import { resolve } from 'node:path'
import type { LanguagePlugin } from '@volar/language-core'
import type {} from '@volar/typescript'
import type ts from 'typescript'
import { OvsFile } from './ovs-file'

export const LANGUAGES = ['ovs', 'cssts']

const TS = 3 satisfies ts.ScriptKind.TS
/** Without it, TypeScript leaves the extension out when it expands `include`. */
const DEFERRED = 7 satisfies ts.ScriptKind.Deferred

export function createLanguagePlugin<Id>(fileNameOf: (id: Id) => string): LanguagePlugin<Id, OvsFile> {
  const getLanguageId = (id: Id) => LANGUAGES.find(language => fileNameOf(id).endsWith(`.${language}`))
  return {
    getLanguageId,
    // By the file's name, as editors differ in what they call a language.
    createVirtualCode(id, _languageId, snapshot) {
      const language = getLanguageId(id)
      return language ? new OvsFile(resolve(fileNameOf(id)), language, snapshot) : undefined
    },
    typescript: {
      extraFileExtensions: LANGUAGES.map(extension => ({ extension, isMixedContent: false, scriptKind: DEFERRED })),
      getServiceScript: root =>
        root instanceof OvsFile ? { code: root.embeddedCodes[0], extension: '.ts', scriptKind: TS } : undefined,
    },
  }
}
