// Keeps the fixes that are as right for the source as for the projection.
import type ts from 'typescript'
import { Role } from '../mappings'
import { withoutPrivateImports } from './completions'
import { type Context, GENERATED, isPropName, type Overrides } from './projected'

export function fixes(context: Context): Overrides {
  const { service } = context

  function isSafe({ fileName, textChanges }: ts.FileTextChanges): boolean {
    const projected = context.projected(fileName)
    return (
      !projected ||
      textChanges.every(({ span, newText }) => {
        if (newText === '') return projected.origins(span, true).length > 0
        // A prop is not written as an object's member is, so only its name can be mended.
        if (isPropName(context, fileName, span.start) && !/^[\w$]+$/.test(newText)) return false
        return !newText.includes(GENERATED) && projected.hasRole(span, Role.Code)
      })
    )
  }

  return {
    getCodeFixesAtPosition: (fileName, start, end, codes, formatting, preferences) =>
      service
        .getCodeFixesAtPosition(fileName, start, end, codes, formatting, withoutPrivateImports(preferences))
        .filter(fix => fix.changes.every(isSafe)),

    getCombinedCodeFix(scope, id, formatting, preferences) {
      const fix = service.getCombinedCodeFix(scope, id, formatting, withoutPrivateImports(preferences))
      return fix.changes.every(isSafe) ? fix : { changes: [] }
    },

    // A refactoring moves code, and would copy the projection's text into the file.
    getApplicableRefactors: (fileName, ...rest) =>
      context.projected(fileName) ? [] : service.getApplicableRefactors(fileName, ...rest),
  }
}
