// A template's expressions as plain JavaScript, in which nothing is unwrapped or looked up by magic.
//
//   count + size + $attrs.id        count.value + props.size + attrs.id
import type { ArrowFunctionExpression, ExpressionStatement, Identifier, Node, Program } from '@babel/types'
import { getBindingIdentifiers, isFunction, traverseFast } from '@babel/types'
import { BindingTypes, isInDestructureAssignment, unwrapTSNode, walkIdentifiers } from '@vue/compiler-dom'
import { babelParse, MagicString } from '@vue/compiler-sfc'
import { isGloballyAllowed } from '@vue/shared'
import { type Expression, isName, wordsIn } from '../code.js'
import { calleeName } from '../vue-file.js'
import type { Context } from './context.js'
import type { Source } from './nodes.js'

const LITERALS = new Set(['true', 'false', 'null', 'this'])
const REF_MAKERS = new Set(['ref', 'shallowRef', 'customRef', 'computed', 'toRef', 'useTemplateRef'])
const STATE_CALL = /^(?:use[A-Z].*|ref|shallowRef|reactive|shallowReactive|computed|inject)$/

/** How a name is used. Where it is a whole child, prop or handler, OVS unwraps it. */
type Use = 'read' | 'write' | 'whole' | 'handler'

function parse(text: string, { offset }: Source, { file }: Context): Program {
  try {
    return babelParse(text, { sourceType: 'module', plugins: file.isTyped ? ['typescript'] : [] }).program
  } catch (error) {
    return file.refuse(
      offset,
      `Vue cannot read this expression: ${(error as Error).message.replace(/ \(\d+:\d+\)$/, '')}`,
    )
  }
}

/** The statement of the script that declares a variable, if it is a declarator or an import. */
function originOf(name: string, { file }: Context): Node | undefined {
  for (const statement of [file.setup, file.plain].flatMap(script => script?.program.body ?? [])) {
    if (statement.type === 'ImportDeclaration' && statement.specifiers.some(it => it.local.name === name))
      return statement
    if (statement.type !== 'VariableDeclaration') continue
    const found = statement.declarations.find(({ id }) => id.type === 'Identifier' && id.name === name)
    if (found) return found
  }
}

/** Whether a variable of the script is a ref. `undefined` if only the running program can tell. */
export function isRef(name: string, context: Context): boolean | undefined {
  const { bindings } = context.setup
  if (bindings[name] === BindingTypes.SETUP_REF) return true
  if (bindings[name] !== BindingTypes.SETUP_MAYBE_REF && bindings[name] !== BindingTypes.SETUP_LET) return false
  const origin = originOf(name, context)
  const maker = origin?.type === 'VariableDeclarator' ? calleeName(origin.init) : undefined
  const isAutoImportedRef = REF_MAKERS.has(maker!) && !Object.hasOwn(bindings, maker!)
  if (isAutoImportedRef && bindings[name] === BindingTypes.SETUP_MAYBE_REF) return true
  return context.facts.variable(name).isRef
}

function unwrapped(name: string, known: boolean | undefined, use: Use, { setup }: Context): string {
  if (known === false || use === 'whole' || use === 'handler') return name
  if (known) return `${name}.value`
  // As in Vue: only a ref makes sense as a constant that is assigned to.
  if (use === 'write') return setup.bindings[name] === BindingTypes.SETUP_LET ? name : `${name}.value`
  return `${setup.import('unref')}(${name})`
}

function instanceProperty(name: string, { setup }: Context): string {
  if (name === '$props') return setup.props()
  if (name === '$slots') return setup.slots()
  if (name === '$attrs') return setup.attrs()
  if (name === '$emit') return setup.emit()
  return `${setup.proxy()}.${name}`
}

/** Whether Vue would find the name among the props. `undefined` if neither Vue nor the types can tell. */
export function isProp(name: string, { setup, facts, file }: Context): boolean | undefined {
  const binding = Object.hasOwn(setup.bindings, name) ? setup.bindings[name] : undefined
  if (binding === BindingTypes.PROPS || binding === BindingTypes.PROPS_ALIASED) return true
  // A variable of the same name hides the prop from Vue's analysis.
  const isHidden = binding !== undefined || file.hidden.has(name)
  return setup.knowsAllProps && !isHidden ? false : facts.isProp(name)
}

/** The code for a name that the expression itself does not declare. */
export function resolveName(name: string, use: Use, offset: number, context: Context): string {
  const { file, setup, facts, locals, styleModules } = context
  if (locals.has(name)) return locals.get(name)!
  if (setup.isVariable(name)) return unwrapped(name, isRef(name, context), use, context)
  if (isGloballyAllowed(name) || name === 'require') return name
  if (styleModules.has(name)) return styleModules.get(name)!
  const asProp = isProp(name, context)
  if (asProp) {
    if (use === 'write') file.refuse(offset, `The template assigns to the prop \`${name}\`, which is read-only.`)
    return setup.prop(name)
  }
  if (name.startsWith('$')) return instanceProperty(name, context)
  if (!file.hidden.has(name) && facts.isAutoImported(name))
    return unwrapped(name, facts.variable(name).isRef, use, context)
  if (asProp === undefined)
    file.refuse(offset, `\`${name}\` may be a prop or a global property: the type of the props cannot be found.`)
  if (facts.lacksGlobals) {
    const fix = 'Install the packages, and in Nuxt run `nuxt prepare`.'
    file.refuse(offset, `\`${name}\` may be an auto-import, but tsconfig.json names a file that is missing. ${fix}`)
  }
  file.note(offset, `\`${name}\` is no prop and no variable, so it is read from the instance, as Vue does.`)
  return `${setup.proxy()}.${name}`
}

function useOf(identifier: Identifier, parents: Node[]): Use {
  const parent = parents.findLast(it => unwrapTSNode(it) !== identifier)
  if (!parent) return 'read'
  const isTarget = parent.type === 'AssignmentExpression' && unwrapTSNode(parent.left) === identifier
  return isTarget || parent.type === 'UpdateExpression' || isInDestructureAssignment(parent, parents) ? 'write' : 'read'
}

/** A body makes such a call once, and a template on each render. */
function hasStateCall(root: Node): boolean {
  let found = false
  traverseFast(root, node => {
    if (isFunction(node)) return traverseFast.skip
    if (node.type !== 'CallExpression') return
    const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee
    found ||= callee.type === 'Identifier' && STATE_CALL.test(callee.name)
  })
  return found
}

/** Rewrites the names in `text`, whose tree is `root`. */
function rewrite(
  text: string,
  root: Node,
  source: Source,
  context: Context,
  renamed = new Map<Identifier, string>(),
): MagicString {
  const { file } = context
  const result = new MagicString(text)
  const inner: Record<string, number> = Object.create(null)
  walkIdentifiers(
    root,
    (identifier, parent, parents, isReference, isInner) => {
      const { name } = identifier
      const [, newName] = [...renamed].find(([it]) => it === identifier || (isReference && it.name === name)) ?? []
      let code = newName
      if (!code && isReference && !isInner) {
        code = resolveName(name, useOf(identifier, parents), source.offset, context)
        const hidden = wordsIn(code)[0]
        if (inner[hidden] && ![...renamed.keys()].some(it => it.name === hidden))
          file.refuse(source.offset, `The parameter \`${hidden}\` hides what \`${name}\` needs. Rename it.`)
      }
      if (!code || code === name) return
      if (parent?.type === 'NewExpression' && code.endsWith(')')) code = `(${code})`
      const property = parent?.type === 'AssignmentPattern' && parent.left === identifier ? parents.at(-2) : parent
      const isShorthand = property?.type === 'ObjectProperty' && property.shorthand
      result.update(identifier.start!, identifier.start! + name.length, isShorthand ? `${name}: ${code}` : code)
    },
    true,
    [],
    inner,
  )
  return result
}

/** With `use` 'whole', a ref that is the whole expression stays one. */
export function convertExpression(source: Source, context: Context, use: Use = 'read'): Expression {
  const { text, offset } = source
  // A prop can have the name of a keyword, such as `class`.
  if (isName(text) && !LITERALS.has(text))
    return { code: resolveName(text, use, offset, context), node: { type: 'Identifier', name: text } }
  const wrapped = `(${text}\n)`
  const program = parse(wrapped, source, context)
  const { expression: node } = program.body[0] as ExpressionStatement
  const code = rewrite(wrapped, node, source, context).toString()
  if (use !== 'handler' && hasStateCall(node)) return { code: `(() => ${code})()`, node }
  // A comment may run to the end of its line, and a line that starts with a bracket would be a new child.
  const needsParentheses = node.type === 'SequenceExpression' || /\/\/.*$|\n\s*[([`]/.test(text)
  return { code: needsParentheses ? code : code.slice(1, -2), node }
}

/** The statements of an inline handler. */
export function convertStatements(source: Source, context: Context): string {
  const text = `{${source.text}\n}`
  return rewrite(text, parse(text, source, context).body[0], source, context).toString()
}

/**
 * The variables of a loop or a slot, and the context inside it. One is renamed where it would hide a name that the
 * converted code needs, or one of `outerNames`.
 */
export function declareLocals(source: Source, context: Context, outerNames: string[] = []): [string, Context] {
  const text = `(${source.text}\n) => {}`
  const { expression } = parse(text, source, context).body[0] as ExpressionStatement
  const locals = new Map(context.locals)
  const renamed = new Map<Identifier, string>()
  for (const parameter of (expression as ArrowFunctionExpression).params) {
    for (const [name, identifier] of Object.entries(getBindingIdentifiers(parameter))) {
      const hides = context.setup.reserved.has(name) || outerNames.includes(name)
      locals.set(name, hides ? context.setup.freshName(`inner${name[0].toUpperCase()}${name.slice(1)}`) : name)
      if (hides) renamed.set(identifier, locals.get(name)!)
    }
  }
  const code = rewrite(text, expression, source, context, renamed).toString()
  return [code.slice(1, -'\n) => {}'.length), { ...context, locals }]
}
