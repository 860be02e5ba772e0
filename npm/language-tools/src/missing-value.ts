// Finds a ref that stands where its `.value` is meant, which TypeScript lets through.
//
//   if (isAdmin) …       always true
//   `${count} items`     "[object Object] items"
//
// It reads the projection, so it goes by types: the ref may come from any file. The nodes and types of `tsc` have
// none of the language service's methods, such as `getText`, so it uses functions alone.
import type ts from 'typescript'

export const MISSING_VALUE_NAME = 'ref-without-value'

/** Its span is one of the projection. */
export interface MissingValue extends ts.TextSpan {
  message: string
}

const MESSAGES = {
  condition: 'This is a ref, so the condition is always true. Add `.value`.',
  text: 'This is a ref, so the text does not show its value. Add `.value`.',
}

type Use = keyof typeof MESSAGES

export function findMissingValues(typescript: typeof ts, program: ts.Program, file: ts.SourceFile): MissingValue[] {
  const { checkJsDirective } = file as { checkJsDirective?: { enabled: boolean } }
  const { strict = true, strictNullChecks = strict, noCheck } = program.getCompilerOptions()
  // The first is `// @ts-nocheck`.
  if (checkJsDirective?.enabled === false || noCheck) return []

  const checker = program.getTypeChecker()
  const isAlwaysRef = (type: ts.Type) => {
    const resolved = checker.getBaseConstraintOfType(type) ?? type
    const choices = resolved.flags & typescript.TypeFlags.Union ? (resolved as ts.UnionType).types : [resolved]
    return choices.every(choice => isRef(checker, choice))
  }
  const isMistake = (node: ts.Expression, use: Use) =>
    use === 'text'
      ? isAlwaysRef(checker.getTypeAtLocation(node))
      : // Without strictNullChecks, an optional ref has the type of one that is always there.
        strictNullChecks &&
        isAlwaysRef(checker.getTypeAtLocation(node)) &&
        !isUnwrapped(typescript, node) &&
        !mayBeAbsent(typescript, checker, node, isAlwaysRef)

  return [...candidates(typescript, file)]
    .filter(([node, use]) => isMistake(node, use))
    .map(([node, use]) => {
      const start = startOf(typescript, file, node)
      return { start, length: node.end - start, message: MESSAGES[use] }
    })
}

/** A node's `pos` lies before the space and the comments that lead up to it. */
function startOf(typescript: typeof ts, file: ts.SourceFile, node: ts.Node): number {
  const scanner = typescript.createScanner(file.languageVersion, true)
  scanner.setText(file.text, node.pos)
  scanner.scan()
  return scanner.getTokenStart()
}

/** Vue marks a ref's type with a member whose key is the private `RefSymbol`. */
function isRef(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    !!checker.getPropertyOfType(type, 'value') &&
    checker.getPropertiesOfType(type).some(({ escapedName }) => String(escapedName).startsWith('__@RefSymbol@'))
  )
}

/** Each name, member or call that is tested, or that is put into text. */
function candidates(typescript: typeof ts, file: ts.SourceFile): Map<ts.Expression, Use> {
  const { SyntaxKind } = typescript
  const found = new Map<ts.Expression, Use>()

  /** Follows an expression down to those that can be its value. */
  function add(node: ts.Expression | undefined, use: Use): void {
    while (node) {
      if (typescript.isParenthesizedExpression(node)) node = node.expression
      else if (typescript.isBinaryExpression(node) && isLogical(typescript, node)) node = node.right
      else if (typescript.isConditionalExpression(node)) {
        add(node.whenTrue, use)
        node = node.whenFalse
      } else {
        const takesMember =
          typescript.isIdentifier(node) ||
          typescript.isPropertyAccessExpression(node) ||
          typescript.isElementAccessExpression(node) ||
          typescript.isCallExpression(node) ||
          typescript.isNonNullExpression(node)
        if (takesMember) found.set(node, use)
        return
      }
    }
  }

  // A list in place of recursion, as a long chain of `+` is a very deep tree.
  const pending: ts.Node[] = [file]
  for (const node of pending) {
    if (typescript.isIfStatement(node) || typescript.isWhileStatement(node) || typescript.isDoStatement(node))
      add(node.expression, 'condition')
    else if (typescript.isForStatement(node) || typescript.isConditionalExpression(node))
      add(node.condition, 'condition')
    else if (typescript.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
      add(node.operand, 'condition')
    else if (typescript.isBinaryExpression(node) && isLogical(typescript, node)) add(node.left, 'condition')
    else if (typescript.isTemplateExpression(node) && !typescript.isTaggedTemplateExpression(node.parent))
      for (const span of node.templateSpans) add(span.expression, 'text')
    typescript.forEachChild(node, child => void pending.push(child))
  }
  return found
}

function isLogical({ SyntaxKind }: typeof ts, { operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken
}

/** Whether the condition is one of `css { }`, or stands in a literal that is a `class` or a `style`. */
function isUnwrapped(typescript: typeof ts, condition: ts.Node): boolean {
  let isInLiteral = false
  for (let node = condition.parent; ; node = node.parent) {
    if (typescript.isCallExpression(node)) {
      const helper = helperCalledBy(typescript, node)
      if (helper === 'css') return true
      if (helper !== 'value') return false
    } else if (typescript.isPropertyAssignment(node)) {
      const name = typescript.isIdentifier(node.name) ? typescript.idText(node.name) : ''
      const isProp = !!helperCalledBy(typescript, node.parent.parent)
      if (isInLiteral && isProp && (name === 'class' || name === 'style')) return true
    } else if (typescript.isObjectLiteralExpression(node) || typescript.isArrayLiteralExpression(node)) {
      isInLiteral = true
    } else if (!typescript.isExpression(node) || typescript.isFunctionLike(node)) {
      return false
    }
  }
}

/** The `tags` of `__ovs.tags.p!(…)`, and the like for each other helper of the projection. */
function helperCalledBy(typescript: typeof ts, call: ts.Node): string | undefined {
  if (!typescript.isCallExpression(call)) return undefined
  for (let node: ts.Expression = call.expression; ; node = (node as ts.CallExpression).expression) {
    if (typescript.isPropertyAccessExpression(node)) {
      if (typescript.isIdentifier(node.expression))
        return typescript.idText(node.expression) === '__ovs' ? typescript.idText(node.name) : undefined
    } else if (!typescript.isNonNullExpression(node) && !typescript.isCallExpression(node)) {
      return undefined
    }
  }
}

/** Whether the test can be meant for the ref itself, although its type says that it is there. */
function mayBeAbsent(
  typescript: typeof ts,
  checker: ts.TypeChecker,
  node: ts.Expression,
  isAlwaysRef: (type: ts.Type) => boolean,
): boolean {
  // TypeScript takes any item of an array or a record to exist.
  function isItem(value: ts.Expression): boolean {
    if (!typescript.isPropertyAccessExpression(value)) return typescript.isElementAccessExpression(value)
    const object = checker.getNonNullableType(checker.getTypeAtLocation(value.expression))
    return (
      !checker.getPropertyOfType(object, typescript.idText(value.name)) &&
      checker.getIndexInfosOfType(object).length > 0
    )
  }
  if (isItem(node)) return true

  const variable = typescript.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const declaration = variable?.valueDeclaration
  if (!variable || !declaration || !typescript.isVariableDeclaration(declaration)) return false
  // An assignment narrows a variable, and a call may have emptied it since.
  return (
    !isAlwaysRef(checker.getTypeOfSymbol(variable)) || (!!declaration.initializer && isItem(declaration.initializer))
  )
}
