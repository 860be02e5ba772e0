// What is shown to be read: hovers, signatures and symbols.
import type ts from 'typescript'
import { Role } from '../mappings'
import { type Context, GENERATED, nodeAt, type Overrides } from './projected'

/** Rewords the helper types of the projection. */
export function tidy(text: string): string {
  return text
    .replace(/(?:import\("[^"]*"\)\.)?__ovs\.(?:((?:Inside|Cast|Open)<))?/g, (_, props) => (props ? 'Readonly<' : ''))
    .replace(/__ovs\d*(\w?)/g, (_, letter: string) => letter.toLowerCase() || 'macro')
}

const textOf = (parts: ts.SymbolDisplayPart[] = []) => parts.map(({ text }) => text).join('')
const asParts = (text: string) => [{ kind: 'text', text }]

export function tidyParts(parts: ts.SymbolDisplayPart[]): ts.SymbolDisplayPart[] {
  const text = textOf(parts)
  return text.includes(GENERATED) ? asParts(tidy(text)) : parts
}

export function display(context: Context): Overrides {
  const { ts, service } = context

  /** For a default export that has no name, TypeScript says `import Panel` and no more. */
  function describeImport(fileName: string, position: number): string | undefined {
    const [node, checker] = [nodeAt(context, fileName, position)!, service.getProgram()!.getTypeChecker()]
    const alias = checker.getSymbolAtLocation(node)
    const target =
      alias && alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias).valueDeclaration : undefined
    if (!target || !ts.isExportAssignment(target) || !context.projected(target.getSourceFile().fileName))
      return undefined
    return `(alias) const ${node.getText()}: ${checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)}`
  }

  return {
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest)
      if (!info?.displayParts) return info
      let text = textOf(info.displayParts)
      if (text.startsWith('import ')) text = describeImport(fileName, position) ?? text
      // Vue's own components and directives are members of a helper.
      else if (context.projected(fileName)?.hasRole(info.textSpan, Role.Builtin))
        text = text.replace(/^\(property\) (?:\w+\.)?/, 'const ')
      return {
        ...info,
        displayParts: tidyParts(text === textOf(info.displayParts) ? info.displayParts : asParts(text)),
      }
    },

    getSignatureHelpItems(fileName, position, options) {
      const help = service.getSignatureHelpItems(fileName, position, options)
      // An element or a css block is a call only in the projection.
      if (!help || context.projected(fileName)?.isWritten(help.applicableSpan.start - 1) === false) return undefined
      const items = help.items.map(item => ({
        ...item,
        suffixDisplayParts: tidyParts(item.suffixDisplayParts),
        parameters: item.parameters.map(parameter => ({
          ...parameter,
          displayParts: tidyParts(parameter.displayParts),
        })),
      }))
      return { ...help, items }
    },

    getNavigateToItems: (...query) =>
      service
        .getNavigateToItems(...query)
        .filter(
          ({ name, containerName, fileName, textSpan }) =>
            !name.startsWith(GENERATED) &&
            !containerName.startsWith(GENERATED) &&
            context.projected(fileName)?.origins(textSpan, true).length !== 0,
        ),
  }
}
