// `v-on`.
//
//   @click="save"             onClick = save
//   @click.stop="count++"     onClick.stop() { count.value++ }
//   @input="save($event)"     onInput = event => save(event)
import { BindingTypes, type DirectiveNode, unwrapTSNode } from '@vue/compiler-dom'
import { camelize, toHandlerKey } from '@vue/shared'
import { isName, quote, wordsIn } from '../code.js'
import type { Context } from './context.js'
import { convertExpression, convertStatements } from './expressions.js'
import { type Source, sourceOf, staticArgument } from './nodes.js'

/** Vue takes any other modifier for a key, and ignores it unless the event is a keyboard's. */
const MODIFIERS = /^(?:once|capture|passive|stop|prevent|self|ctrl|shift|alt|meta|exact|left|right|middle)$/
const KEYBOARD = /^onKey(?:down|up|press)$/

/** `value` is an expression, and `method` is parameters and a body. With neither, there are only modifiers. */
export interface Handler {
  value?: string
  method?: [parameters: string, body: string]
}

export const asFunction = ({ value, method: [parameters, body] = ['', '{}'] }: Handler): string =>
  value ?? `(${parameters}) => ${body}`

/** The name of the prop, as Vue makes it. */
export function listenerName(event: string, isNative: boolean): string {
  if (event.startsWith('vue:')) return toHandlerKey(camelize(`vnode-${event.slice('vue:'.length)}`))
  return isNative && /[A-Z]/.test(event) ? `on:${event}` : toHandlerKey(camelize(event))
}

export function convertHandler(source: Source, isNative: boolean, context: Context): Handler {
  const words = wordsIn(source.text)
  const event = words.includes('event') ? '$event' : 'event'
  const parameters = words.includes('$event') ? event : ''
  const inline = { ...context, locals: new Map(context.locals).set('$event', event) }
  const isFunction = /^\s*(?:async\s*)?(?:(?:\([^]*?\)|[\w$]+)\s*(?::[^=]+)?=>|function\b)/.test(source.text)
  if (source.text.includes(';') && !isFunction) return { method: [parameters, convertStatements(source, inline)] }

  const { code, node } = convertExpression(source, inline, 'handler')
  const { type } = unwrapTSNode(node)
  if (type === 'AssignmentExpression' || type === 'UpdateExpression')
    return { method: [parameters, `{ ${code.startsWith('{') ? `(${code})` : code} }`] }
  const isMember = type === 'MemberExpression' || type === 'OptionalMemberExpression'
  // The result is returned, so that Vue sees a promise that fails.
  if (!isMember && type !== 'Identifier' && !type.endsWith('FunctionExpression'))
    return { value: `(${parameters}) => (${code})` }

  // On a native element Vue looks the function up at each event, and calls a member as a method.
  const { setup, facts, locals } = context
  const isLookedUp = isNative && !words.some(word => locals.has(word))
  const mayChange = isName(source.text) && setup.bindings[source.text] === BindingTypes.SETUP_LET
  if (!isLookedUp || !(mayChange || (isMember && facts.mayBeMethod(source.offset)))) return { value: code }
  const callee = convertExpression(source, context).code
  const args = context.file.isTyped ? `...args: Parameters<NonNullable<typeof ${callee}>>` : '...args'
  return { value: `(${/^[\w$.]+$/.test(callee) ? args : '...args'}) => ${callee}?.(...args)` }
}

export function convertListener(directive: DirectiveNode, isNative: boolean, context: Context): string {
  const { file, setup } = context
  const { offset } = directive.loc.start
  const source = directive.exp && sourceOf(directive.exp)
  if (!directive.arg) {
    const { code } = convertExpression(source ?? file.refuse(offset, '`v-on` has no value.'), context)
    return `...${setup.import('toHandlers')}(${code}${isNative ? ', true' : ''})`
  }
  const handler = source?.text ? convertHandler(source, isNative, context) : {}
  const event = staticArgument(directive)
  if (event === undefined) {
    if (directive.modifiers.length > 0) file.refuse(offset, 'A listener with a dynamic name can have no modifiers.')
    const name = `${setup.import('toHandlerKey')}(${convertExpression(sourceOf(directive.arg), context).code})`
    return `[${name}] = ${asFunction(handler)}`
  }

  const name = listenerName(event, isNative)
  const modifiers = directive.modifiers.map(it => it.content).filter(it => KEYBOARD.test(name) || MODIFIERS.test(it))
  if (modifiers.length > 0 && !/^on[A-Z][\w:]*$/.test(name))
    file.refuse(offset, `OVS has no modifiers for a listener called \`${name}\`.`)
  const written = modifiers.length > 0 || isName(name) ? [name, ...modifiers].join('.') : quote(name)
  const { value, method } = handler
  if (method && !name.startsWith('on:')) return `${written}(${method[0]}) ${method[1]}`
  return modifiers.length > 0 && !value ? written : `${written} = ${asFunction(handler)}`
}
