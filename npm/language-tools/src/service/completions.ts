// TypeScript's completions, less what only the projection has.
import type ts from 'typescript'
import { Role } from '../mappings'
import { tidyParts } from './display'
import { type Context, GENERATED, isPropName, nodeAt, type Overrides } from './projected'

const VUE_INTERNAL_PROP = /^(?:onVnode|ref_(?:for|key)$)/
const NOT_FOR_IMPORT = ['^vue/dist/', '(?:^|/)vite-plugin-ovs/(?:internal$|types/)']

export function withoutPrivateImports<Preferences extends ts.UserPreferences>(preferences?: Preferences) {
  return {
    ...preferences,
    autoImportSpecifierExcludeRegexes: [...(preferences?.autoImportSpecifierExcludeRegexes ?? []), ...NOT_FOR_IMPORT],
  }
}

/** TypeScript names the default export of user-card.ovs `userCardOvs`. */
function nameComponent(entry: ts.CompletionEntry): ts.CompletionEntry {
  if (entry.data?.exportName !== 'default' || !entry.data.fileName?.endsWith('.ovs') || !/.Ovs$/.test(entry.name))
    return entry
  const name = entry.name[0].toUpperCase() + entry.name.slice(1, -'Ovs'.length)
  return {
    ...entry,
    name,
    insertText: entry.insertText?.replace(entry.name, () => name),
    filterText: entry.filterText && name,
  }
}

/** A prop such as `aria-label` needs no quotes, though an object's key does. */
const unquote = (entry: ts.CompletionEntry) => ({ ...entry, name: entry.name.replace(/^["']([\w:-]+)["']$/, '$1') })

/** A slot's function is called on the spot, and TypeScript does not complete the pattern of such a one. */
function slotProps(context: Context, fileName: string, position: number): ts.CompletionInfo | undefined {
  const { ts, service } = context
  const node = nodeAt(context, fileName, position)
  const pattern =
    node && ts.isBindingElement(node.parent ?? node) && (node.parent as ts.BindingElement).name === node
      ? node.parent.parent
      : node
  if (!pattern || !ts.isObjectBindingPattern(pattern) || !ts.isParameter(pattern.parent)) return undefined
  const taken = pattern.elements
    .filter(element => element.name !== node)
    .map(element => (element.propertyName ?? element.name).getText())
  const names = service
    .getProgram()!
    .getTypeChecker()
    .getTypeAtLocation(pattern)
    .getProperties()
    .map(({ name }) => name)
  const entries = names
    .filter(name => !taken.includes(name))
    .map(name => ({ name, kind: ts.ScriptElementKind.memberVariableElement, sortText: '11' }))
  return { isGlobalCompletion: false, isMemberCompletion: true, isNewIdentifierLocation: false, entries }
}

export function completions(context: Context): Overrides {
  const { service } = context
  return {
    getCompletionsAtPosition(fileName, position, given, formatting) {
      const projected = context.projected(fileName)
      const isProp = isPropName(context, fileName, position)
      const options: ts.GetCompletionsAtPositionOptions = {
        ...withoutPrivateImports(given),
        // These would list each of a hundred listeners twice, and take most of the time.
        ...(isProp && { includeCompletionsWithObjectLiteralMethodSnippets: false }),
      }
      const info =
        service.getCompletionsAtPosition(fileName, position, options, formatting) ??
        (projected && slotProps(context, fileName, position))
      if (!info) return undefined
      // With no member to offer, TypeScript falls back on the scope, which the text's first image has given.
      if (
        !info.isMemberCompletion &&
        projected?.hasRole({ start: position, length: 0 }, Role.Builtin, Role.Alternative)
      )
        return undefined
      const entries = info.entries.filter(({ name }) => !name.startsWith(GENERATED)).map(nameComponent)
      return {
        ...info,
        entries: isProp ? entries.filter(({ name }) => !VUE_INTERNAL_PROP.test(name)).map(unquote) : entries,
      }
    },

    getCompletionEntryDetails(fileName, position, name, formatting, source, preferences, data) {
      const ask = (name: string) =>
        service.getCompletionEntryDetails(
          fileName,
          position,
          name,
          formatting,
          source,
          withoutPrivateImports(preferences),
          data,
        )
      const details =
        ask(name) ?? (isPropName(context, fileName, position) ? (ask(`"${name}"`) ?? ask(`'${name}'`)) : undefined)
      return details && { ...details, displayParts: tidyParts(details.displayParts) }
    },
  }
}
