// What a compiled file imports, for the dependency scanner.
import { posix } from 'node:path'
import { nodesOf, parse, type Node } from './compiled-tree.js'

export interface Glob {
  patterns: string[]
  /** Where its relative patterns start, if not in the file's own folder. */
  base?: string
}

function stringIn(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.raw
}

function specifierOf(node: Node): string | undefined {
  if (!('source' in node) || !node.source) return
  const kind = 'importKind' in node ? node.importKind : 'exportKind' in node ? node.exportKind : undefined
  return kind === 'type' ? undefined : stringIn(node.source)
}

function globOf(node: Node): Glob | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return
  const { object, property } = node.callee
  if (object.type !== 'MetaProperty' || property.type !== 'Identifier' || property.name !== 'glob') return
  const [first, options] = node.arguments
  function option(name: string): Node | undefined {
    for (const member of options?.type === 'ObjectExpression' ? options.properties : [])
      if (member.type === 'ObjectProperty' && member.key.type === 'Identifier' && member.key.name === name)
        return member.value
  }
  // Such as `?raw`, with which the files are not code.
  if (option('query')) return
  const patterns = first?.type === 'ArrayExpression' ? first.elements : [first]
  return { patterns: patterns.flatMap(pattern => stringIn(pattern ?? undefined) ?? []), base: stringIn(option('base')) }
}

/** Unused imports count, as a template may use them. Code that does not parse imports nothing. */
export async function importsOf(code: string): Promise<{ specifiers: string[]; globs: Glob[] }> {
  const nodes = await parse(code).then(nodesOf, () => [])
  return {
    specifiers: nodes.flatMap(node => specifierOf(node) ?? []),
    globs: nodes.flatMap(node => globOf(node) ?? []),
  }
}

/** The absolute paths of the files that an `import.meta.glob` in `folder` imports. */
export async function filesOf(
  { patterns, base = '.' }: Glob,
  folder: string,
  root: string,
  applyAlias: (pattern: string) => Promise<string | undefined>,
): Promise<string[]> {
  const { escapePath, glob } = await import('tinyglobby')
  const start = posix.join(base.startsWith('/') ? root : folder, base)
  async function absolute(pattern: string): Promise<string> {
    if (pattern.startsWith('!')) return `!${await absolute(pattern.slice(1))}`
    if (pattern.startsWith('.')) return posix.join(escapePath(start), pattern)
    if (pattern.startsWith('/')) return posix.join(escapePath(root), pattern)
    return (await applyAlias(pattern)) ?? pattern
  }
  const options = { cwd: root, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] }
  return glob(await Promise.all(patterns.map(absolute)), options)
}
