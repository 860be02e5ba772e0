// A rename either reaches a name's declaration or is refused, so that it cannot change the uses alone.
import type ts from 'typescript'
import { Role } from '../mappings'
import { type Context, isPropName, nodeAt, type Overrides, spanOf } from './projected'

const isInstalled = (fileName: string) => fileName.includes('/node_modules/')

export function rename(context: Context): Overrides {
  const { ts, service } = context

  /** True of an atom, a macro, a file's `props`, and the `$size` of `prop: size`. */
  function isGenerated(declaration: ts.Declaration): boolean {
    const [name, projected] = [
      ts.getNameOfDeclaration(declaration),
      context.projected(declaration.getSourceFile().fileName),
    ]
    if (!name || !projected || !ts.isIdentifier(name)) return false
    return projected
      .origins(spanOf(name))
      .every(({ start, end }) => name.text === `$${projected.file.source.slice(start, end)}` || start === end)
  }

  function refusal(
    fileName: string,
    position: number,
    { displayName, triggerSpan }: ts.RenameInfoSuccess,
  ): string | undefined {
    // The same text has a second image, the variable, which is what a rename means in an object too.
    if (context.projected(fileName)!.hasRole(triggerSpan, Role.ShorthandKey))
      return `Rename the prop \`${displayName}\` where it is declared.`
    if (isPropName(context, fileName, position)) {
      const others =
        service
          .getDefinitionAtPosition(fileName, position)
          ?.filter(it => it.fileName !== fileName || !isPropName(context, fileName, it.textSpan.start)) ?? []
      if (others.length === 0)
        return `\`${displayName}\` is not declared under that name, so it cannot be renamed here.`
      if (!isInstalled(fileName) && others.some(it => isInstalled(it.fileName)))
        return `\`${displayName}\` belongs to a library, and cannot be renamed.`
    }
    const declarations = service
      .getProgram()!
      .getTypeChecker()
      .getSymbolAtLocation(nodeAt(context, fileName, position)!)?.declarations
    return declarations?.length && declarations.every(isGenerated)
      ? `\`${displayName}\` is declared by the compiler, and cannot be renamed.`
      : undefined
  }

  /** Where the variable of a `prop: size` has its `$size`. */
  function refOf({ fileName, textSpan }: ts.RenameLocation): number[] {
    const projected = context.projected(fileName)
    const written = projected?.origins(textSpan).find(({ data }) => data.role === Role.Code)
    if (!projected || !written) return []
    const name = `$${projected.file.source.slice(written.start, written.end)}`
    return projected
      .images(written.start, written.end, Role.Target)
      .filter(({ text }) => text === name)
      .map(({ start }) => start)
  }

  return {
    getRenameInfo(fileName, position, preferences) {
      const info = service.getRenameInfo(fileName, position, preferences)
      const message =
        info.canRename && !info.fileToRename && context.projected(fileName) && refusal(fileName, position, info)
      return message ? { canRename: false, localizedErrorMessage: message } : info
    },

    findRenameLocations(fileName, position, inStrings, inComments, preferences) {
      const find = (fileName: string, position: number) =>
        service.findRenameLocations(fileName, position, inStrings, inComments, preferences as ts.UserPreferences)
      return find(fileName, position)?.flatMap(location => {
        const refs = refOf(location).flatMap(start => find(location.fileName, start) ?? [])
        return [location, ...refs.map(use => ({ ...use, prefixText: `${use.prefixText ?? ''}$` }))]
      })
    },
  }
}
