// The outline of a file: TypeScript's, with only what the user declared.
import { type DocumentSymbol, SymbolKind } from '@volar/language-server'
import type ts from 'typescript'
import { Role } from '../mappings'
import { type Context, isPropName } from '../service/projected'
import type { Source } from './place'

const KINDS: Record<string, SymbolKind | undefined> = {
  class: SymbolKind.Class,
  enum: SymbolKind.Enum,
  function: SymbolKind.Function,
  interface: SymbolKind.Interface,
  method: SymbolKind.Method,
  module: SymbolKind.Module,
  property: SymbolKind.Property,
  type: SymbolKind.Interface,
}

export function outline(context: Context, fileName: string, { file, projected, range }: Source): DocumentSymbol[] {
  function symbols({ text, kind, nameSpan, spans, childItems = [] }: ts.NavigationTree): DocumentSymbol[] {
    const children = childItems.flatMap(symbols)
    const name = nameSpan && projected.origins(nameSpan).find(({ data }) => data.role === Role.Code)
    if (!name || kind === 'alias' || isPropName(context, fileName, nameSpan.start)) return children
    const isView = /\bview\s+$/.test(file.source.slice(Math.max(name.start - 20, 0), name.start))
    // A view's declaration ends one character, a semicolon, before its mapping does.
    const [whole = name] = projected.origins(
      { start: nameSpan.start, length: spans[0].start + spans[0].length + Number(isView) - nameSpan.start },
      true,
    )
    const end = Math.max(whole.end, name.end)
    return [
      {
        name: text,
        kind: isView ? SymbolKind.Class : (KINDS[kind] ?? SymbolKind.Variable),
        range: range(name.start, end),
        selectionRange: range(name.start, name.end),
        children,
      },
    ]
  }
  return context.service.getNavigationTree(fileName).childItems?.flatMap(symbols) ?? []
}
