// The plugin for tsserver, by which .ts files see the real types of .ovs and .cssts imports.
import type { Language } from '@volar/language-core'
import { createLanguageServicePlugin } from '@volar/typescript/lib/quickstart/createLanguageServicePlugin'
import type ts from 'typescript'
import { createLanguagePlugin } from './language'
import { OvsFile } from './ovs-file'

const NEW_NAME = '\0'

/**
 * Renaming half of a shorthand prop has to spell out the other. Volar's server does that by itself;
 * tsserver needs it as text around the new name, which rides along as Volar maps the location.
 */
function withAffixes(language: Language<string>, location: ts.RenameLocation): ts.RenameLocation {
  const script = language.scripts.get(location.fileName)
  const file = script?.generated?.root
  if (!script || !(file instanceof OvsFile)) return location
  // For tsserver, Volar puts as many blanks before the projection as the source is long.
  const start = location.textSpan.start - file.source.length
  const map = language.maps.get(file.embeddedCodes[0], script)
  for (const [, , { data: { navigation } }] of map.toSourceRange(start, start + location.textSpan.length, false)) {
    if (typeof navigation !== 'object' || !navigation.resolveRenameEditText) continue
    const [prefixText, suffixText] = navigation.resolveRenameEditText(NEW_NAME).split(NEW_NAME)
    return { ...location, prefixText, suffixText }
  }
  return location
}

export = createLanguageServicePlugin((_typescript, { languageService }) => {
  let language: Language<string>
  const find = languageService.findRenameLocations
  languageService.findRenameLocations = (...args) =>
    find(...args as Parameters<typeof find>)?.map(location => withAffixes(language, location))
  return {
    languagePlugins: [createLanguagePlugin<string>(name => name)],
    setup(created) { language = created },
  }
})
