// Joins the scripts and the converted template into one file.
//
// A file that is a component runs its top level for each instance. So a view takes its place where code must run once,
// where there are type parameters, and where no element would show that the file is a component.
import { basename } from 'node:path'
import type { ImportDeclaration, Node, Statement } from '@babel/types'
import { isFunction, isLiteral, traverseFast } from '@babel/types'
import { BindingTypes } from '@vue/compiler-dom'
import { MagicString } from '@vue/compiler-sfc'
import { pascalCase, quote, wordsIn } from './code.js'
import type { Setup } from './setup.js'
import type { Styles } from './styles.js'
import type { Body } from './template/root.js'
import { type Script, textOf, type VueFile } from './vue-file.js'

/** A statement with the comments and empty lines before it, and the comment that ends its line. */
interface Part {
  statement?: Statement
  code: string
}

const EFFECTS = /^(?:(?:Optional)?Call|New|Await|Assignment|Update|TaggedTemplate|Import)Expression$/

/** Visits what runs with the statement, and so not its functions. */
function visitOwnCode(statement: Node, visit: (node: Node) => void): void {
  traverseFast(statement, node => (isFunction(node) ? traverseFast.skip : visit(node)))
}

/** Edits what would mean something else at the top of a component. */
function keepInSetup(statement: Statement, script: Script, text: MagicString): void {
  visitOwnCode(statement, node => {
    // A line that starts with a bracket would be a new child.
    const head =
      'callee' in node ? node.callee : node.type === 'MemberExpression' ? node.object : 'tag' in node && node.tag
    const gap = head && /^\s*\n\s*(?=[([`])/.exec(script.text.slice(head.end!, node.end!))
    if (gap) text.remove(head.end!, head.end! + gap[0].length)
    if (node.type !== 'ExpressionStatement') return
    // A value with no effect, or a slot's, would be the first child.
    let hasEffect = /^(?:void|delete)\b/.test(textOf(script, node))
    visitOwnCode(node, inner => (hasEffect ||= EFFECTS.test(inner.type)))
    if (hasEffect && !/^slots\b/.test(textOf(script, node))) return
    text.appendRight(node.expression.start!, 'void (').appendLeft(node.expression.end!, ')')
  })
}

/** Vue makes a reactive constant a variable if a `v-model` has to replace it. */
function allowModelWrites(statement: Statement, { bindings, text }: Setup): void {
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return
  if (statement.declarations.some(({ id }) => id.type === 'Identifier' && bindings[id.name] === BindingTypes.SETUP_LET))
    text.update(statement.start!, statement.start! + 'const'.length, 'let')
}

/** In Vue a model replaces a prop of its name, and in OVS the two are an error. */
function removePropsOfModels(file: VueFile, { text }: Setup): void {
  const [declaration] = file.findMacro('defineProps')?.call.arguments ?? []
  if (declaration?.type !== 'ObjectExpression') return
  const models = file.findMacros('defineModel').map(
    ({
      call: {
        arguments: [name],
      },
    }) => (name?.type === 'StringLiteral' ? name.value : 'modelValue'),
  )
  for (const [index, property] of declaration.properties.entries()) {
    if (property.type !== 'ObjectProperty' || !models.includes(textOf(file.setup!, property.key))) continue
    text.remove(property.start!, declaration.properties[index + 1]?.start ?? declaration.end! - 1)
  }
}

function split(script: Script | undefined, text: MagicString): Part[] {
  if (!script) return []
  let start = 0
  const parts: Part[] = script.program.body.map(statement => {
    // Statements change their neighbours, so each must end by itself.
    if (script.text[statement.end! - 1] !== ';') text.appendLeft(statement.end!, ';')
    const comment = /^[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*$)/m.exec(script.text.slice(statement.end!).split('\n', 1)[0])
    const end = statement.end! + (comment?.[0].length ?? 0)
    const code = text.slice(start, end)
    start = end
    return { statement, code }
  })
  return [...parts, { code: script.text.slice(start) }]
}

/** Takes out the names that are imported twice or are no longer used, and adds `added`. */
function editImport(
  statement: ImportDeclaration,
  script: Script,
  text: MagicString,
  keep: (name: string) => boolean,
  added: string[],
): void {
  const kept = statement.specifiers.filter(it => keep(it.local.name))
  if (kept.length === statement.specifiers.length && added.length === 0) return
  const named = [...kept.filter(it => it.type === 'ImportSpecifier').map(it => textOf(script, it)), ...added]
  const whole = kept.filter(it => it.type !== 'ImportSpecifier').map(it => textOf(script, it))
  const names = [...whole, ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ')
  const code = `import ${statement.importKind === 'type' ? 'type ' : ''}${names} from ${textOf(script, statement.source)}`
  text.update(statement.start!, statement.end!, names ? code : ' ')
}

/** Gives the imports that found no statement to join. */
function editImports(file: VueFile, scripts: [Script | undefined, MagicString][], setup: Setup): string[] {
  const seen = new Set<string>()
  const missing = new Map(setup.imports)
  const isSpent = (name: string) =>
    name === 'defineComponent' && wordsIn(file.source).filter(it => it === name).length === 1
  const keep = (name: string) => !seen.has(name) && Boolean(seen.add(name)) && !isSpent(name)
  for (const [script, text] of scripts) {
    for (const statement of script?.program.body ?? []) {
      if (statement.type !== 'ImportDeclaration') continue
      const { source, specifiers, importKind } = statement
      const canJoin = importKind !== 'type' && specifiers.some(it => it.type === 'ImportSpecifier')
      editImport(statement, script!, text, keep, (canJoin && missing.get(source.value)) || [])
      if (canJoin) missing.delete(source.value)
    }
  }
  return [...missing].map(([module, names]) => `import { ${names.join(', ')} } from ${quote(module)};`)
}

/** Whether it makes no difference if each instance runs the statement. */
function isRepeatable(statement: Statement): boolean {
  if (statement.type === 'VariableDeclaration')
    return (
      statement.kind === 'const' &&
      statement.declarations.every(({ init }) => !init || (isLiteral(init) && init.type !== 'RegExpLiteral'))
    )
  return /^(?:Import|Export|TSInterface|TSTypeAlias|TSModule|TSDeclare|Empty)/.test(statement.type)
}

/** In a view's file: what Vue hoists, and the types that hoisted code may need. */
function staysOutside(statement: Statement, script: Script, file: VueFile, { bindings }: Setup): boolean {
  if (/^(?:Export|TSModule|TSDeclare)/.test(statement.type) || ('declare' in statement && statement.declare))
    return true
  const isHoisted = (id: Node) => id.type === 'Identifier' && bindings[id.name] === BindingTypes.LITERAL_CONST
  if (statement.type === 'VariableDeclaration') return statement.declarations.every(({ id }) => isHoisted(id))
  if (statement.type === 'TSEnumDeclaration') return isHoisted(statement.id)
  const isType = statement.type === 'TSInterfaceDeclaration' || statement.type === 'TSTypeAliasDeclaration'
  return isType && !file.generic && !/\btypeof\b/.test(textOf(script, statement))
}

const joined = (parts: Part[]) =>
  parts
    .map(part => part.code)
    .join('')
    .trim()
const paragraphs = (...texts: string[]) => texts.filter(Boolean).join('\n\n')

export function writeFile(file: VueFile, setup: Setup, body: Body, styles: Styles): string {
  const plainText = new MagicString(file.plain?.text ?? '')
  const added = editImports(
    file,
    [
      [file.plain, plainText],
      [file.setup, setup.text],
    ],
    setup,
  )
  for (const statement of file.setup?.program.body ?? []) {
    keepInSetup(statement, file.setup!, setup.text)
    allowModelWrites(statement, setup)
  }
  removePropsOfModels(file, setup)
  const [plain, own] = [split(file.plain, plainText), split(file.setup, setup.text)]

  const isImport = ({ statement }: Part) => statement?.type === 'ImportDeclaration'
  const imports = [...[plain, own].map(parts => joined(parts.filter(isImport))), ...added, ...styles.imports]
    .filter(Boolean)
    .join('\n')
  const module = joined(plain.filter(part => !isImport(part)))
  const inner = own.filter(part => !isImport(part))
  const rest = paragraphs([...setup.declarations, ...styles.modules].join('\n'), body.code, ...styles.others)

  const plainStatements = file.plain?.program.body ?? []
  if (body.hasElement && !file.generic && plainStatements.every(isRepeatable))
    return paragraphs(imports, module, joined(inner), rest)

  const stem = basename(file.filename, '.vue')
  const wish = pascalCase(stem).replace(/[^\p{ID_Continue}$]|^\d+/gu, '')
  // A tag with the file's name means the view.
  const name = setup.freshName(wish, `${wish}View`)
  const options = name === stem || file.givenName ? '' : `defineOptions({ name: ${quote(stem)} });`
  const isOutside = ({ statement }: Part) => statement && staysOutside(statement, file.setup!, file, setup)
  const head = `export default view ${name}${file.generic ? `<${file.generic}>` : ''}(${setup.usesImplicitProps ? 'props' : ''})`
  const view = `${head} {\n${paragraphs(options, joined(inner.filter(part => !isOutside(part))), rest)}\n}`
  return paragraphs(imports, module, joined(inner.filter(isOutside)), view)
}
