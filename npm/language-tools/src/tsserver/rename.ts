// tsserver finds the places of a rename without knowing the new name, and can only put text around it.
import type ts from 'typescript'
import { Role } from '../mappings'
import { type Context, nodeAt, type Overrides } from '../service/projected'

const NEW_NAME = '\0'

export function spellOut(context: Context): Overrides {
  const { ts, service, projected } = context

  /** Renaming half of a shorthand prop has to write the other half. */
  function withAffixes(location: ts.RenameLocation): ts.RenameLocation {
    for (const {
      data: { navigation },
    } of projected(location.fileName)?.origins(location.textSpan) ?? []) {
      if (typeof navigation !== 'object' || !navigation.resolveRenameEditText) continue
      const [prefixText, suffixText] = navigation
        .resolveRenameEditText(`${location.prefixText ?? ''}${NEW_NAME}${location.suffixText ?? ''}`)
        .split(NEW_NAME)
      return { ...location, prefixText, suffixText }
    }
    return location
  }

  /** No text around `vHint` makes `v-hint`, so a file that has `v-tip` keeps the old name: `import { vHint as vTip }`. */
  function importUnderOldName(location: ts.RenameLocation): ts.RenameLocation[] {
    const node = nodeAt(context, location.fileName, location.textSpan.start)!
    return ts.isImportSpecifier(node.parent) ? [{ ...location, suffixText: ` as ${node.getText()}` }] : []
  }

  return {
    findRenameLocations(...request) {
      const locations = service.findRenameLocations(
        ...(request as Parameters<ts.LanguageService['findRenameLocations']>),
      )
      const withDirective = new Set(
        locations?.filter(it => projected(it.fileName)?.hasRole(it.textSpan, Role.Directive)).map(it => it.fileName),
      )
      return locations?.flatMap(location =>
        withDirective.has(location.fileName) ? importUnderOldName(location) : withAffixes(location),
      )
    },
  }
}
