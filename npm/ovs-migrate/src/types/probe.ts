// A `.vue` file as TypeScript, with a label on each expression whose type the converter will ask for.
//
//   <p v-for="row in rows">{{ row.name }}</p>     at17: (rows); for (const [row] of __turns(rows)) { at27: (row.name) }
import { type ElementNode, ElementTypes, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { camelize, isGloballyAllowed } from '@vue/shared'
import { isVariableName, pascalCase, quote, wordsIn } from '../code.js'
import {
  boundSource,
  findDirective,
  findProp,
  loopOf,
  type Source,
  sourceOf,
  staticArgument,
} from '../template/nodes.js'
import { textOf, type VueFile } from '../vue-file.js'

const HELPERS = `
import { unref as __unref, type GlobalComponents as __Registered, type NativeElements as __Native } from 'vue'
type __KeysOf<T> = T extends unknown ? keyof T : never
declare function __turns<T>(source: T):
  0 extends 1 & T ? [any, any, number][]
  : NonNullable<T> extends number ? [number, number][]
  : NonNullable<T> extends Iterable<infer Item> ? [Item, number][]
  : [NonNullable<T>[keyof NonNullable<T>], string, number][]
declare function __propsOf<T>(component: T):
  T extends new (...args: any) => { $props: infer Props } ? Props
  : T extends new (props: infer Props) => any ? Props
  : T extends (props: infer Props, ...args: any) => any ? Props : unknown
declare function __emitOf<T>(component: T): T extends new (...args: any) => { __emit: infer Emit } ? Emit : unknown
declare function __slotProps<T, Name extends string>(component: T, name: Name):
  0 extends 1 & T ? any
  : T extends new (...args: any) => { $slots: { [Key in Name]?: (props: infer Props) => any } }
  ? unknown extends Props ? any : NonNullable<Props> : any
`

const probe = ({ text, offset }: Source) => `at${offset}: (${text}\n);\n`

function componentOf(node: ElementNode, names: Set<string>): string {
  const { tag } = node
  const chosen = /^[cC]omponent$/.test(tag) ? findProp(node, 'is') : undefined
  if (chosen?.type === NodeTypes.DIRECTIVE) return `(${boundSource(chosen).text}\n)`
  const name = pascalCase(tag)
  const registered = `(null! as __Registered)[${quote(name)}]`
  const variable = [tag, camelize(tag), name].find(it => names.has(it.split('.')[0]))
  return variable ?? registered
}

/** `parent` is the component whose slot it may be. */
function elementProbes(node: ElementNode, names: Set<string>, parent?: string): string {
  const component = node.tagType === ElementTypes.COMPONENT ? componentOf(node, names) : undefined
  const { offset } = node.loc.start
  let code = component ? `at${offset}: __propsOf(${component});\nemit${offset}: __emitOf(${component});\n` : ''
  for (const prop of node.props) {
    if (prop.type !== NodeTypes.DIRECTIVE || !prop.exp) continue
    const source = sourceOf(prop.exp)
    // An inline handler may be several statements, and its type is of no interest.
    if (prop.name === 'on' ? /^[\w$.?!\s]+$/.test(source.text) : ['bind', 'text'].includes(prop.name))
      code += probe(source)
  }
  const slot = findDirective(node, 'slot')
  const children = templateProbes(node.children, names, component)
  if (slot?.exp) {
    const name = slot.arg ? (staticArgument(slot) ?? '') : 'default'
    code += `((${sourceOf(slot.exp).text}) => {\n${children}})(__slotProps(${component ?? parent}, ${quote(name)}));\n`
  } else code += children
  const loop = loopOf(node)
  if (!loop) return code
  const aliases = loop.aliases.map(alias => alias?.text.replace(/^([\w$]+)\s*:.*/, '$1') ?? '').join(', ')
  const turns = `const __source = __turns(${loop.source.text}\n); for (const [${aliases}] of __source)`
  return `${probe(loop.source)}{ ${turns} {\n${code}} }\n`
}

function templateProbes(nodes: TemplateChildNode[], names: Set<string>, parent?: string): string {
  let code = ''
  for (const node of nodes) {
    if (node.type === NodeTypes.INTERPOLATION) code += probe(sourceOf(node.content))
    if (node.type !== NodeTypes.ELEMENT) continue
    // The conditions narrow the types inside.
    const branch = findDirective(node, 'if', 'else-if', 'else')
    const head = `${branch?.name.startsWith('else') ? 'else ' : ''}${branch?.exp ? `if (${sourceOf(branch.exp).text}\n) ` : ''}`
    code += `${head}{\n${elementProbes(node, names, parent)}}\n`
  }
  return code
}

/** `variables` are the names of the script that the template sees. Without them, the template is left out. */
export function probeText(file: VueFile, variables?: Set<string>): string {
  const { plain, setup } = file
  if (!setup) return plain?.text ?? 'export default {} as new () => { $props: {} }'
  let module = plain?.text.replace(/^(\s*)export default\b/m, '$1const __options =') ?? ''
  let body = ''
  for (const statement of setup.program.body) {
    if (/^(?:Import|Export)/.test(statement.type)) module += `\n${textOf(setup, statement)};`
    else body += `${textOf(setup, statement)};\n`
  }
  const macro = (...names: string[]) => {
    const found = file.findMacro(...names)
    return found ? textOf(setup, found.call) : '{}'
  }
  body += `const __props = ${macro('defineProps', 'withDefaults')};\n`
  body += `const __slots = ${macro('defineSlots')};\n`
  body += `const __emit = ${macro('defineEmits')};\n`
  const models = file.findMacros('defineModel').map(({ call }) => {
    const [name] = call.arguments
    return `${quote(camelize(name?.type === 'StringLiteral' ? name.value : 'modelValue'))}?: unknown`
  })
  if (variables) {
    const template = file.descriptor.template?.content ?? ''
    const words = new Set(wordsIn(`${template} ${file.descriptor.cssVars.join(' ')}`))
    for (const word of template.match(/\w+(?:-\w+)+/g) ?? []) words.add(camelize(word)).add(pascalCase(word))
    const names = [...words].filter(name => isVariableName(name) && (variables.has(name) || !isGloballyAllowed(name)))
    const value = (name: string) => (variables.has(name) ? `__unref(${name})` : `__props.${name}`)
    body += 'props: __props; slots: __slots; attributes: null! as __KeysOf<__Native[keyof __Native]>;\n'
    body += names.map(name => `name_${name}: ${name};\nconst __value_${name} = ${value(name)};\n`).join('')
    body += `{\n${names.map(name => `const ${name} = __value_${name};\n`).join('')}`
    body += `${templateProbes(file.template, variables)}}\n`
  }
  return `${module}
${HELPERS}
async function __setup${file.generic ? `<${file.generic}>` : ''}() {
${body}return { $props: __props as typeof __props & { ${models.join(', ')} }, $slots: __slots, __emit }
}
export default {} as new () => Awaited<ReturnType<typeof __setup>>
`
}
