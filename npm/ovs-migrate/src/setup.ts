// The variables that the converted template reads: those that the script has, and those that must be added to it.
//
//   {{ size }} {{ $attrs.id }}      const props = defineProps(…); const attrs = useAttrs()
import type { Node, ObjectPattern } from '@babel/types'
import { getBindingIdentifiers, traverseFast } from '@babel/types'
import { type BindingMetadata, BindingTypes, walkIdentifiers } from '@vue/compiler-dom'
import { MagicString } from '@vue/compiler-sfc'
import { isVariableName, key, member, wordsIn } from './code.js'
import { elementsIn, findDirective, loopOf, sourceOf } from './template/nodes.js'
import { type MacroUse, textOf, type VueFile } from './vue-file.js'

export const RUNTIME = 'vite-plugin-ovs/runtime'

/** The names that the scripts declare at their top level, or use without declaring them. */
function namesOfScripts({ plain, setup }: VueFile): Set<string> {
  const names = new Set<string>()
  for (const statement of [plain, setup].flatMap(script => script?.program.body ?? [])) {
    for (const name in getBindingIdentifiers(statement, false, true, true)) names.add(name)
    walkIdentifiers(statement, identifier => names.add(identifier.name))
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier') names.add(declaration.id.name)
  }
  return names
}

/** The names that the template's loops and slots may declare. */
function namesOfTemplate(file: VueFile): string[] {
  return [...elementsIn(file.template)].flatMap(node => {
    const parameters = findDirective(node, 'slot')?.exp
    const patterns = [...(loopOf(node)?.aliases ?? []), parameters && sourceOf(parameters)]
    return patterns.flatMap(pattern => wordsIn(pattern?.text ?? ''))
  })
}

const variableOf = (use?: MacroUse) => (use?.target?.type === 'Identifier' ? use.target.name : undefined)

export class Setup {
  /** The text of `<script setup>`, with the edits so far. */
  readonly text: MagicString
  /** By module: the specifiers to add. */
  readonly imports = new Map<string, string[]>()
  /** The statements to add at the end. */
  readonly declarations: string[] = []
  /** Variables of the script that converted code may read where the template did not. Nothing may shadow them. */
  readonly reserved: Set<string>
  /** A view needs a parameter for it. */
  usesImplicitProps = false

  private readonly taken: Set<string>
  private readonly scriptNames: Set<string>
  private readonly made = new Map<string, string>()
  private readonly propsMacro?: MacroUse

  constructor(
    private readonly file: VueFile,
    readonly bindings: BindingMetadata,
  ) {
    this.text = new MagicString(file.setup?.text ?? '')
    this.scriptNames = namesOfScripts(file)
    this.taken = new Set([...this.scriptNames, ...namesOfTemplate(file)])
    this.propsMacro = file.findMacro('defineProps', 'withDefaults')
    const macros = [this.propsMacro, ...['defineSlots', 'defineEmits'].map(name => file.findMacro(name))]
    this.reserved = new Set(macros.flatMap(use => variableOf(use) ?? []))
  }

  /** `!` where TypeScript needs one. */
  private get present(): string {
    return this.file.isTyped ? '!' : ''
  }

  /** The first of the names that is free, or else the last with a number. */
  freshName(...wishes: string[]): string {
    let name = wishes.find(wish => !this.taken.has(wish) && isVariableName(wish))
    for (let count = 2; !name || this.taken.has(name); count++) name = `${wishes.at(-1)}${count}`
    this.taken.add(name)
    return name
  }

  isTaken(name: string): boolean {
    return this.taken.has(name)
  }

  /** Whether the template sees a variable of this name. */
  isVariable(name: string): boolean {
    const binding = Object.hasOwn(this.bindings, name) ? this.bindings[name] : undefined
    const isProp = binding === BindingTypes.PROPS || binding === BindingTypes.PROPS_ALIASED
    return binding !== undefined && !isProp && !this.file.hidden.has(name)
  }

  private once(id: string, make: () => string): string {
    if (!this.made.has(id)) this.made.set(id, make())
    return this.made.get(id)!
  }

  import(name: string, module = 'vue'): string {
    return this.once(`import ${name}`, () => {
      const local = this.importedAs(name, module)
      if (local) return local
      const alias = this.freshName(name)
      this.imports.set(module, [...(this.imports.get(module) ?? []), alias === name ? name : `${name} as ${alias}`])
      return alias
    })
  }

  private importedAs(name: string, module: string): string | undefined {
    for (const statement of [this.file.plain, this.file.setup].flatMap(script => script?.program.body ?? [])) {
      if (statement.type !== 'ImportDeclaration' || statement.source.value !== module) continue
      for (const it of statement.importKind === 'type' ? [] : statement.specifiers)
        if (it.type === 'ImportSpecifier' && it.imported.type === 'Identifier' && it.imported.name === name)
          return it.local.name
    }
  }

  /** A constant at the end of setup. There is one for each value. */
  constant(wishes: string[], value: string): string {
    return this.once(`const ${value}`, () => {
      const name = this.freshName(...wishes)
      this.declarations.push(`const ${name} = ${value};`)
      return name
    })
  }

  /** The variable that holds a macro's result, which is added if the script drops that. */
  private resultOf(use: MacroUse | undefined, ...wishes: string[]): string | undefined {
    if (!use || use.target) return variableOf(use)
    return this.once(`macro ${wishes[0]}`, () => {
      const name = this.freshName(...wishes)
      this.text.appendRight(use.statement.start!, `const ${name} = `)
      return name
    })
  }

  /** A variable of the script with the result of this call, which nothing in the template shadows. */
  private existing(callee: string): string | undefined {
    const name = variableOf(this.file.findMacro(callee))
    return name && !namesOfTemplate(this.file).includes(name) ? name : undefined
  }

  instance(): string {
    return this.constant(['instance', 'ownInstance'], `${this.import('getCurrentInstance')}()${this.present}`)
  }

  /** What a template finds `$t` and `$el` on. */
  proxy(): string {
    return this.constant(['vm'], `${this.import('getCurrentInstance')}()${this.present}.proxy${this.present}`)
  }

  props(): string {
    return this.resultOf(this.propsMacro, 'props', 'ownProps') ?? `${this.instance()}.props`
  }

  slots(): string {
    // Only the macro marks what a slot shows for `:slotted`.
    const isSlotted = this.file.descriptor.slotted
    return (
      this.resultOf(this.file.findMacro('defineSlots'), 'slots', 'ownSlots') ??
      (isSlotted ? undefined : this.existing('useSlots')) ??
      this.constant(['slots', 'ownSlots'], 'defineSlots()')
    )
  }

  attrs(): string {
    // Libraries have functions of this name too.
    const isVues = this.importedAs('useAttrs', 'vue') === 'useAttrs'
    const existing = isVues ? this.existing('useAttrs') : undefined
    return existing ?? this.constant(['attrs', 'ownAttrs'], `${this.import('useAttrs')}()`)
  }

  emit(): string {
    return this.resultOf(this.file.findMacro('defineEmits'), 'emit', 'emitEvent') ?? `${this.instance()}.emit`
  }

  /** The name of the props object, if the script has one. */
  get propsVariable(): string | undefined {
    return variableOf(this.propsMacro)
  }

  /** Whether Vue's compiler sees the names of all the props. It does not in `defineProps(imported)`. */
  get knowsAllProps(): boolean {
    const [declaration] = this.propsMacro?.call.arguments ?? []
    if (declaration?.type === 'ObjectExpression')
      return declaration.properties.every(it => it.type !== 'SpreadElement' && !it.computed)
    if (declaration?.type === 'ArrayExpression') return declaration.elements.every(it => it?.type === 'StringLiteral')
    // That is `withDefaults`, which takes only a type.
    return !declaration || this.propsMacro!.call.arguments.length > 1
  }

  prop(name: string): string {
    const { target } = this.propsMacro ?? {}
    if (target?.type === 'ObjectPattern') return this.destructured(target, name)
    // A model is a prop too.
    return member(this.propsMacro ? this.props() : `${this.instance()}.props`, name)
  }

  private destructured(pattern: ObjectPattern, name: string): string {
    const script = this.file.setup!
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') return member(textOf(script, property.argument), name)
      const local = property.value.type === 'AssignmentPattern' ? property.value.left : property.value
      const written = property.key.type === 'StringLiteral' ? property.key.value : textOf(script, property.key)
      if (written === name || textOf(script, local) === name) return textOf(script, local)
    }
    return this.once(`prop ${name}`, () => {
      const local = this.freshName(name, `${name}Prop`)
      const entry = local === name ? name : `${key(name)}: ${local}`
      const last = pattern.properties.at(-1)
      this.text.appendLeft(last?.end ?? pattern.start! + 1, last ? `, ${entry}` : entry)
      return local
    })
  }

  /**
   * `props.children`, unless the code could notice the prop that this declares, or has the slots at hand anyway.
   */
  children(): string | undefined {
    const { file, propsMacro } = this
    const name = this.propsVariable ?? 'props'
    const words = wordsIn(file.source)
    if (['children', '$props', '$slots', 'defineSlots', 'useSlots'].some(word => words.includes(word))) return undefined
    const isOnlyRead = !new RegExp(`(?<![\\w$]|const )${name.replaceAll('$', '\\$')}(?![\\w$.])`).test(file.source)
    if (!isOnlyRead || (!this.propsVariable && this.taken.has('props') && !this.made.has('macro props')))
      return undefined
    if (propsMacro) return propsMacro.target?.type === 'ObjectPattern' ? undefined : `${this.props()}.children`
    this.usesImplicitProps = true
    return 'props.children'
  }

  /** Each `props.name` of the script. */
  propReads(): { name: string; offset: number }[] {
    const { setup } = this.file
    const reads: { name: string; offset: number }[] = []
    if (!setup || !this.propsVariable) return reads
    const references = new Set<Node>()
    for (const statement of setup.program.body) walkIdentifiers(statement, identifier => references.add(identifier))
    traverseFast(setup.program, node => {
      if (node.type !== 'MemberExpression' || node.computed || !references.has(node.object)) return
      if (textOf(setup, node.object) === this.propsVariable)
        reads.push({ name: textOf(setup, node.property), offset: setup.offset + node.start! })
    })
    return reads
  }
}
