// Puts a node for each form in place of the TypeScript that stood for it. crates/ovs_syntax/src/marked.rs writes that.
import type { Form, Node, Range, SourceTree } from '../../../types/source-tree.js'
import type { Places } from './places.js'

const camelize = (name: string) => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export class Forms {
  // An element starts where its tag does, and the calls that stand for it do too. So they are known by their ends.
  private readonly callsByEnd = new Map<number, Form>()
  private readonly othersByStart = new Map<number, Form>()
  private readonly styleLanguages: Map<number, string>

  constructor(
    tree: SourceTree,
    private readonly places: Places,
  ) {
    for (const form of tree.forms) {
      if (form.kind === 'element' || form.kind === 'cssBlock') this.callsByEnd.set(form.range[1], form)
      else this.othersByStart.set(form.range[0], form)
    }
    this.styleLanguages = new Map(tree.styles)
  }

  /** The node is at its place in the source, and its children are converted already. */
  convert(node: Node): Node {
    const { type, range } = node
    if (type === 'CallExpression') {
      const form = this.callsByEnd.get(range[1])
      if (form?.kind === 'element') return this.element(node, form)
      if (form?.kind === 'cssBlock') return this.css(node)
    } else if (type === 'AssignmentExpression' && this.startingAt(node, 'cssDeclaration')) {
      return { type: 'OvsCssDeclaration', range, key: this.name(node.left.range), value: node.right }
    } else if (type === 'FunctionDeclaration' && this.startingAt(node, 'view')) {
      Object.assign(node, { view: true, async: false })
    } else if (type === 'LabeledStatement') {
      const label = this.name(node.label.range)
      node.label = label.type === 'Literal' ? label : { ...node.label, name: label.name }
    } else if (type === 'TemplateLiteral' && this.styleLanguages.has(range[0])) {
      node.styleLanguage = this.styleLanguages.get(range[0])
    }
    return node
  }

  private startingAt(node: Node, kind: Form['kind']): Form | undefined {
    const form = this.othersByStart.get(node.range[0])
    return form?.kind === kind ? form : undefined
  }

  /** The compiler's text may have dollar signs here. */
  private name([start, end]: Range): Node {
    const raw = this.places.source.slice(start, end)
    const range: Range = [start, end]
    return /^['"]/.test(raw)
      ? { type: 'Literal', range, raw, value: raw.slice(1, -1) }
      : { type: 'OvsName', range, name: raw }
  }

  private css({ callee, range, arguments: entries }: Node): Node {
    const head = callee.type === 'Literal' ? callee : callee.name === 'css' ? null : this.name(callee.range)
    return { type: 'OvsCss', range, head, entries }
  }

  private element(call: Node, { tagKind, propsReadBody }: Form): Node {
    const hasBody = this.places.source[call.range[1] - 1] === '}'
    const head: Node = hasBody ? call.callee : call
    const hasProps = head.type === 'CallExpression'
    const tag = this.tag(hasProps ? head.callee : head, tagKind, hasProps && head.typeArguments)
    const bodyArrow: Node | undefined = hasBody ? call.arguments[0] : undefined
    const propList = () => ({
      type: 'OvsPropList',
      range: [this.places.nextTokenStart(tag.range[1]), head.range[1]],
      props: head.arguments.map((argument: Node) => this.prop(argument)),
    })
    return {
      type: 'OvsElement',
      range: call.range,
      tag,
      propList: hasProps ? propList() : null,
      body: bodyArrow
        ? { type: 'OvsBody', range: [bodyArrow.range[0], call.range[1]], body: bodyArrow.body.body }
        : null,
      tagKind,
      propsReadBody,
    }
  }

  private tag(callee: Node, tagKind: Form['tagKind'], typeArguments: Node | undefined): Node {
    // A native tag is that element even beside a variable of its name.
    const expression = tagKind === 'native' && callee.type === 'Identifier' ? this.name(callee.range) : callee
    if (!typeArguments) return expression
    return {
      type: 'TSInstantiationExpression',
      range: [callee.range[0], typeArguments.range[1]],
      expression,
      typeArguments,
    }
  }

  private prop(argument: Node): Node {
    const found = this.startingAt(argument, 'prop')
    if (!found) return argument
    const { form, name } = found
    const prop = { type: 'OvsProp', range: argument.range, form, shorthand: false, method: false }
    if (argument.type !== 'AssignmentExpression') {
      const value = this.impliedVariable(found)
      return { ...prop, key: this.name(argument.range), value, shorthand: value !== null }
    }
    const { left, right } = argument
    if (form === 'computed') return { ...prop, key: left.property, value: right }
    const nameEnd: number = left.range[1]
    const afterName = this.places.nextTokenStart(nameEnd)
    if (this.places.source[afterName] === '=') return { ...prop, key: this.name(left.range), value: right }
    // The `async` of a method is under its dollar signs too.
    const quotes = /['"]/.test(this.places.source[nameEnd - 1]) ? 2 : 0
    const value = Object.assign(right, { type: 'FunctionExpression', range: [afterName, right.range[1]] })
    return { ...prop, key: this.name([nameEnd - name.length - quotes, nameEnd]), value, method: true }
  }

  /** `user-name` reads `userName`, and `::open.trim` reads `open`. */
  private impliedVariable({ form, name, range }: Form): Node | null {
    if (form !== 'plain' && form !== 'model') return null
    const start = range[0] + (form === 'model' ? '::'.length : 0)
    const [written] = name.slice(start - range[0]).split('.')
    if (!written) return null
    return {
      type: 'Identifier',
      range: [start, start + written.length],
      name: camelize(written),
      decorators: [],
      optional: false,
    }
  }
}
