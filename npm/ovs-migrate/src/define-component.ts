// Rewrites a component's default export as `<script setup>`, so that the rest of the converter knows one form.
//
//   export default defineComponent({              defineOptions({ name: 'Box' })
//     name: 'Box', props: ['size'],               const props = defineProps(['size'])
//     setup(props) { const n = ref(0)             const n = ref(0)
//       return { n } } })
import type { Node, ObjectExpression, ObjectMethod, ObjectProperty, Statement } from '@babel/types'
import { getBindingIdentifiers, traverseFast } from '@babel/types'
import { unwrapTSNode } from '@vue/compiler-dom'
import { isVariableName, pascalCase } from './code.js'
import { calleeName, type Script, textOf, VueFile } from './vue-file.js'

type Option = ObjectProperty | ObjectMethod

/** Any option but these and those of setup means the same in `defineOptions`. */
const OPTIONS_API = new Set(
  `data computed methods watch provide inject mixins extends expose template render compilerOptions delimiters
  beforeCreate created beforeMount mounted beforeUpdate updated beforeUnmount unmounted activated deactivated
  errorCaptured renderTracked renderTriggered serverPrefetch`.split(/\s+/),
)
const SETUP_OPTIONS = ['props', 'emits', 'slots', 'components', 'directives', 'setup']

const declaredBy = (statements: Statement[]): string[] =>
  statements.flatMap(statement => Object.keys(getBindingIdentifiers(statement, false, true, true)))

class Rewriter {
  private readonly script: Script
  private readonly lines: string[] = []
  /** What the script declares, at either level. */
  private readonly declared: Set<string>
  /** What the template may use of that. */
  private readonly visible = new Set<string>()

  constructor(private readonly file: VueFile) {
    this.script = file.plain!
    this.declared = new Set(declaredBy(this.script.program.body))
  }

  get hidden(): Set<string> {
    return new Set([...this.declared].filter(name => !this.visible.has(name)))
  }

  private text = (node: Node) => textOf(this.script, node)

  private refuse(node: Node, reason: string): never {
    this.file.refuse(this.script.offset + node.start!, reason)
  }

  private entries(object: Node): Map<string, Option> {
    if (object.type !== 'ObjectExpression') this.refuse(object, 'This must be an object literal to be converted.')
    return new Map(
      object.properties.map(property => {
        if (property.type === 'SpreadElement' || property.computed)
          this.refuse(property, 'The names that this gives cannot be known. Write them out.')
        const { key } = property
        return [key.type === 'StringLiteral' ? key.value : this.text(key), property]
      }),
    )
  }

  private valueOf(option: Option | undefined): string | undefined {
    return option?.type === 'ObjectProperty' ? this.text(option.value) : undefined
  }

  /** The code that stands for the options, at the top of setup. */
  rewrite(object: ObjectExpression): string {
    const options = this.entries(object)
    const others = [...options].filter(([name]) => !SETUP_OPTIONS.includes(name))
    for (const [name, option] of options) {
      if (OPTIONS_API.has(name) || (this.file.setup && SETUP_OPTIONS.includes(name)))
        this.refuse(option, `It uses the Options API (\`${name}\`). Rewrite that in setup first.`)
    }
    if (others.length > 0)
      this.lines.push(`defineOptions({ ${others.map(([, option]) => this.text(option)).join(', ')} });\n`)
    const setup = options.get('setup')
    // Such an object may be the base of others, which add a `setup` and count on its `render`.
    if (!setup && !this.file.setup) this.refuse(object, 'It uses the Options API: it has no `setup`. Add one first.')
    this.setup(setup?.type === 'ObjectProperty' ? setup.value : setup, options)
    this.register(options.get('components'), pascalCase)
    this.register(options.get('directives'), name => `v${pascalCase(name)}`)
    return this.lines.join('\n')
  }

  private register(option: Option | undefined, variableFor: (name: string) => string): void {
    if (option?.type !== 'ObjectProperty') return
    for (const [name, entry] of this.entries(option.value)) this.show(variableFor(name), entry)
  }

  /** Makes an entry of an object a variable that the template sees. */
  private show(name: string, entry: Option): void {
    this.visible.add(name)
    if (this.valueOf(entry) === name) return
    if (this.declared.has(name) || !isVariableName(name) || (entry.type === 'ObjectMethod' && entry.kind !== 'method'))
      this.refuse(entry, `\`${name}\` cannot become a variable of setup. Give it another name.`)
    this.declared.add(name)
    if (entry.type === 'ObjectProperty') this.lines.push(`const ${name} = ${this.text(entry.value)};`)
    else
      this.lines.push(`${entry.async ? 'async ' : ''}function ${this.script.text.slice(entry.key.start!, entry.end!)}`)
  }

  private macros([props, context]: Node[], options: Map<string, Option>): void {
    const given = new Map<string, string>()
    if (props) given.set('props', props.type === 'Identifier' ? props.name : this.refuse(props, 'Name this `props`.'))
    for (const property of context?.type === 'ObjectPattern' ? context.properties : []) {
      if (property.type === 'RestElement') this.refuse(property, 'Name each part of the context.')
      given.set(this.text(property.key), this.text(property.value))
    }
    const isWhole = context?.type === 'Identifier'
    const parts = ['attrs', 'slots', 'emit']
    if (isWhole && /\bexpose\b/.test(this.script.text)) this.refuse(context, 'Destructure `expose` from the context.')
    for (const part of isWhole ? parts : []) given.set(part, this.declared.has(part) ? `own${pascalCase(part)}` : part)
    const declare = (part: string, call: string, option?: string) => {
      if (given.has(part)) this.lines.push(`const ${given.get(part)} = ${call};`)
      else if (option) this.lines.push(`${call};`)
    }
    const [propsOption, emitsOption] = [this.valueOf(options.get('props')), this.valueOf(options.get('emits'))]
    declare('props', `defineProps(${propsOption ?? '{}'})`, propsOption)
    const instance = `getCurrentInstance()${this.file.isTyped ? '!' : ''}`
    declare('emit', emitsOption ? `defineEmits(${emitsOption})` : `${instance}.emit`, emitsOption)
    declare('slots', 'defineSlots()')
    declare('attrs', 'useAttrs()')
    if (given.has('expose') && given.get('expose') !== 'expose') this.refuse(context, 'Keep the name `expose`.')
    if (isWhole) {
      const entries = parts.map(part => (given.get(part) === part ? part : `${part}: ${given.get(part)}`))
      this.lines.push(`const ${context.name} = { ${entries.join(', ')} };`)
    }
    const imports = [given.has('attrs') && 'useAttrs', given.has('emit') && !emitsOption && 'getCurrentInstance']
    const missing = imports.filter(name => name && !this.declared.has(name))
    if (missing.length > 0) this.lines.unshift(`import { ${missing.join(', ')} } from 'vue';`)
    for (const name of given.values()) this.declared.add(name)
  }

  private setup(setup: Node | undefined, options: Map<string, Option>): void {
    if (!setup) return this.macros([], options)
    if (
      setup.type !== 'ObjectMethod' &&
      setup.type !== 'ArrowFunctionExpression' &&
      setup.type !== 'FunctionExpression'
    )
      this.refuse(setup, 'Write the `setup` function in its place.')
    const { body, params } = setup
    const statements = body.type === 'BlockStatement' ? body.body : []
    const inner = [...declaredBy(statements), ...params.flatMap(it => Object.keys(getBindingIdentifiers(it)))]
    for (const name of inner.filter(name => this.declared.has(name)))
      this.refuse(setup, `\`${name}\` is declared both in \`setup\` and outside it. Rename one.`)
    for (const name of inner) this.declared.add(name)
    this.macros(params, options)

    const last = statements.at(-1)
    const returned = body.type !== 'BlockStatement' ? body : last?.type === 'ReturnStatement' ? last.argument : null
    let code = ''
    let copied = body.start! + 1
    let exposes = false
    for (const statement of statements.filter(it => it !== last || it.type !== 'ReturnStatement')) {
      this.checkNoReturn(statement)
      if (statement.type !== 'ExpressionStatement' || calleeName(statement.expression) !== 'expose') continue
      code += `${this.script.text.slice(copied, statement.start!)}defineExpose`
      copied = statement.start! + 'expose'.length
      exposes = true
    }
    if (body.type === 'BlockStatement')
      code += this.script.text.slice(copied, last?.type === 'ReturnStatement' ? last.start! : body.end! - 1)
    this.lines.push(code)
    if (!returned) return
    if (returned.type !== 'ObjectExpression')
      this.refuse(returned, '`setup` must return an object literal for the template.')
    const entries = this.entries(returned)
    for (const [name, entry] of entries) this.show(name, entry)
    if (exposes || entries.size === 0) return
    this.lines.push(`\ndefineExpose({ ${[...entries.keys()].join(', ')} });`)
    const message = 'A ref to it sees what `setup` returned, through `defineExpose`, and its props only as `$props`.'
    this.file.note(this.script.offset + returned.start!, message)
  }

  private checkNoReturn(statement: Statement): void {
    traverseFast(statement, node => {
      if (node.type === 'ReturnStatement') this.refuse(node, '`setup` returns early. Keep one `return`, at its end.')
      if (/Function|Method/.test(node.type)) return traverseFast.skip
    })
  }
}

/** Gives the file itself if it has no default export. */
export function withScriptSetup(file: VueFile): VueFile {
  const { plain, setup, source, descriptor } = file
  if (!plain) return file
  const exported = plain.program.body.find(statement => statement.type === 'ExportDefaultDeclaration')
  if (!exported && setup) return file
  const rewriter = new Rewriter(file)
  let code = ''
  let rest = plain.text
  let setupText = setup?.text ?? ''
  if (exported) {
    let options: Node = unwrapTSNode(exported.declaration)
    if (options.type === 'CallExpression' && calleeName(options) === 'defineComponent') options = options.arguments[0]
    if (options?.type !== 'ObjectExpression')
      file.refuse(plain.offset + exported.start!, 'Its default export is no object of options.')
    // A render function needs no translation.
    const returnsRender = options.properties.some(
      it => it.type !== 'SpreadElement' && textOf(plain, it.key) === 'setup',
    )
    if (!descriptor.template && !setup && returnsRender && descriptor.styles.length === 0) return file
    code = rewriter.rewrite(options)
    // Vue takes one `defineOptions`, whose options win.
    const [own] = file.findMacro('defineOptions')?.call.arguments ?? []
    if (own?.type === 'ObjectExpression' && code) {
      const entries = options.properties.map(it => `${textOf(plain, it)}, `).join('')
      setupText = setupText.slice(0, own.start! + 1) + entries + setupText.slice(own.start! + 1)
      code = ''
    }
    rest = plain.text.slice(0, exported.start!) + plain.text.slice(exported.end!)
  }

  // The scripts move to the end, and leave their lines behind, so that the other blocks keep theirs.
  const { lang, attrs } = descriptor.scriptSetup ?? descriptor.script!
  const tag = `<script${lang ? ` lang="${lang}"` : ''}`
  const generic = typeof attrs.generic === 'string' ? ` generic="${attrs.generic.replaceAll('"', "'")}"` : ''
  let blanked = source
  for (const script of setup ? [plain, setup] : [plain]) {
    const end = script.offset + script.text.length
    const start = [...source.slice(0, script.offset).matchAll(/<script\b/g)].at(-1)!.index
    const whole = source.slice(start, source.indexOf('>', end) + 1)
    blanked = blanked.slice(0, start) + whole.replace(/[^\n]/g, ' ') + blanked.slice(start + whole.length)
  }
  const scripts = `${tag}>${rest}</script>${tag} setup${generic}>\n${code}\n${setupText}\n;</script>`
  const result = new VueFile(blanked + scripts, file.filename)
  result.generated = { offset: blanked.length, line: file.lineAt(plain.offset + (exported?.start ?? 0)) }
  if (!setup) result.hidden = rewriter.hidden
  result.notes.push(...file.notes)
  return result
}
