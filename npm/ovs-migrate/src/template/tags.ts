// What stands before an element's props, found as Vue finds it.
//
//   <my-card>                      MyCard, for the variable or the registered component
//   <component :is="a ? B : C">    const Tag = a.value ? B : C; Tag
import { basename } from 'node:path'
import { BindingTypes, type ElementNode, ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { camelize, isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import { isName, isVariableName, pascalCase, quote } from '../code.js'
import type { Context } from './context.js'
import { convertExpression, isProp, resolveName } from './expressions.js'
import { boundSource, findProp, type PropNode } from './nodes.js'

const BUILT_INS = ['BaseTransition', 'KeepAlive', 'Suspense', 'Teleport', 'Transition', 'TransitionGroup']

export interface Tag {
  code: string
  /** A statement that must come before the element. */
  declaration?: string
  isBuiltIn?: boolean
  /** The prop that chose it. */
  chosenBy?: PropNode
}

const isNativeName = (name: string) => isHTMLTag(name) || isSVGTag(name) || isMathMLTag(name) || name === 'search'
const nativeTag = (name: string): string =>
  isVariableName(name) && isNativeName(name) && name !== 'view' ? name : quote(name)

/** A variable or a member is a tag as it stands, unless it has the name of a native element. */
function fromValue(code: string, { setup }: Context): Tag {
  const [first, ...members] = code.split('.')
  if (isVariableName(first) && members.every(isName) && !isNativeName(code)) return { code }
  const name = setup.freshName('Tag')
  return { code: name, declaration: `const ${name} = ${code}` }
}

/** The variable or the prop that a tag names. Vue prefers a constant, whatever its spelling. */
function findBinding(tag: string, context: Context): string | undefined {
  const { setup } = context
  const spellings = [tag, camelize(tag), pascalCase(tag)]
  const variables = spellings.filter(name => setup.isVariable(name))
  const mayBeRef = [BindingTypes.SETUP_LET, BindingTypes.SETUP_REF, BindingTypes.SETUP_MAYBE_REF]
  const variable = variables.find(name => !mayBeRef.includes(setup.bindings[name]!)) ?? variables[0]
  if (variable) return variable
  const prop = setup.knowsAllProps && !context.file.generated && spellings.find(name => isProp(name, context))
  return prop ? setup.prop(prop) : undefined
}

function registered(tag: string, offset: number, context: Context): string {
  const { file, setup, facts } = context
  const name = pascalCase(tag)
  const isFree = isVariableName(name) && /^\p{Lu}/u.test(name) && !setup.isTaken(name)
  if (name === pascalCase(basename(file.filename, '.vue')) && !facts.isKnownComponent(offset)) {
    file.note(offset, `<${tag}> is taken for this component itself. Vue would prefer one registered under that name.`)
    const keepsName = name === (file.givenName?.slice(1, -1) ?? basename(file.filename, '.vue'))
    return isFree && keepsName ? name : setup.constant([name, 'Self'], `${setup.instance()}.type`)
  }
  // Vue finds `MyCard` for `my-card`, but not `my-card` for `MyCard`.
  if (isFree && (tag === name || facts.isKnownComponent(offset) || /^Router(?:Link|View)$/.test(name))) return name
  const ifRegistered = isVariableName(name) ? ` If it is registered as ${name}, write that.` : ''
  if (tag !== name) file.note(offset, `If <${tag}> is a custom element, write \`'${tag}' { }\`.${ifRegistered}`)
  const wish = name.replace(/[^\w$]/g, '')
  return setup.constant([wish, `${wish}Component`], `${setup.import('resolveComponent')}(${quote(tag)})`)
}

export function convertTag(node: ElementNode, context: Context): Tag {
  if (node.tagType !== ElementTypes.COMPONENT) return { code: nativeTag(node.tag) }
  const { setup } = context
  let { tag } = node
  let chosenBy = findProp(node, 'is')
  if (chosenBy && (tag === 'component' || tag === 'Component')) {
    if (chosenBy.type === NodeTypes.DIRECTIVE)
      return { ...fromValue(convertExpression(boundSource(chosenBy), context, 'whole').code, context), chosenBy }
    const name = chosenBy.value?.content ?? ''
    return { ...(isNativeName(name) ? { code: nativeTag(name) } : fromValue(quote(name), context)), chosenBy }
  }
  if (chosenBy?.type === NodeTypes.ATTRIBUTE && chosenBy.value?.content.startsWith('vue:'))
    tag = chosenBy.value.content.slice('vue:'.length)
  else chosenBy = undefined

  const builtIn = BUILT_INS.find(name => name === pascalCase(tag))
  if (builtIn) return { code: setup.isTaken(builtIn) ? setup.import(builtIn) : builtIn, isBuiltIn: true, chosenBy }
  const [first, ...members] = tag.split('.')
  const binding = findBinding(first, context)
  if (binding) {
    // OVS unwraps a ref that is the whole tag, and not one whose member is.
    const isUnwrapped = members.length > 0 && setup.isVariable(binding)
    const object = isUnwrapped ? resolveName(binding, 'read', node.loc.start.offset, context) : binding
    return { ...fromValue([object, ...members].join('.'), context), chosenBy }
  }
  return { code: registered(tag, node.loc.start.offset, context), chosenBy }
}
