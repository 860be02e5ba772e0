// A `.vue` file, as Vue's compiler reads it.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import type { CallExpression, Node, Program, Statement } from '@babel/types'
import { traverseFast } from '@babel/types'
import { type BindingMetadata, type TemplateChildNode, unwrapTSNode } from '@vue/compiler-dom'
import * as sfc from '@vue/compiler-sfc'
import ts from 'typescript'
import { ConvertError, type Note } from './problem.js'

// Vue needs TypeScript to find the types that come from a package or an alias.
sfc.registerTS(() => ts)
const fs = {
  fileExists: (path: string) => existsSync(path) && statSync(path).isFile(),
  readFile: (path: string) => readFileSync(path, 'utf8'),
  realpath: (path: string) => realpathSync(path),
}

export interface Script {
  text: string
  /** Where `text` starts in the file. */
  offset: number
  program: Program
}

/** A macro at the top of setup. `target` gets its result. */
export interface MacroUse {
  /** With the `withDefaults` around it. */
  call: CallExpression
  statement: Statement
  target?: Node
}

export const textOf = (script: Script, node: Node): string => script.text.slice(node.start!, node.end!)

export function calleeName(node: Node | null | undefined): string | undefined {
  const call = node && unwrapTSNode(node)
  return call?.type === 'CallExpression' && call.callee.type === 'Identifier' ? call.callee.name : undefined
}

export class VueFile {
  readonly descriptor: sfc.SFCDescriptor
  readonly plain?: Script
  readonly setup?: Script
  readonly isTyped: boolean
  readonly notes: Note[] = []
  /** Variables of the script that the template cannot see, as `setup()` does not return them. */
  hidden = new Set<string>()
  /** Code from this offset on is generated, and stands for what is on `line`. */
  generated?: { offset: number; line: number }

  constructor(
    readonly source: string,
    readonly filename: string,
  ) {
    // Without comments, white space is condensed as in a production build.
    const options = { filename, sourceMap: false, templateParseOptions: { comments: false } }
    const { descriptor, errors } = sfc.parse(source, options)
    this.descriptor = descriptor
    for (const error of errors)
      this.refuse(('loc' in error && error.loc?.start.offset) || 0, `Vue cannot read it: ${error.message}`)
    const { script, scriptSetup, template, customBlocks } = descriptor
    for (const block of customBlocks)
      this.refuse(block.loc.start.offset, `OVS has no custom blocks. Move <${block.type}> to a file, and import it.`)
    for (const block of [script, scriptSetup, template]) {
      if (block?.src) this.refuse(block.loc.start.offset, `<${block.type}> has a \`src\`. Move that text in here.`)
      if (block?.lang && !/^(?:[jt]sx?|html)$/.test(block.lang))
        this.refuse(block.loc.start.offset, `<${block.type} lang="${block.lang}"> has no translation.`)
    }
    this.isTyped = Boolean((scriptSetup ?? script)?.lang?.startsWith('ts'))
    if (script) this.plain = this.parseScript(script)
    if (scriptSetup) this.setup = this.parseScript(scriptSetup)
  }

  get template(): TemplateChildNode[] {
    return this.descriptor.template?.ast?.children ?? []
  }

  /** The type parameters of `generic="…"`. */
  get generic(): string | undefined {
    const { generic } = this.descriptor.scriptSetup?.attrs ?? {}
    return typeof generic === 'string' ? generic : undefined
  }

  /** The `name` in `defineOptions`, with its quotes if it is a string. */
  get givenName(): string | undefined {
    const [options] = this.findMacro('defineOptions')?.call.arguments ?? []
    for (const property of options?.type === 'ObjectExpression' ? options.properties : [])
      if (property.type === 'ObjectProperty' && textOf(this.setup!, property.key) === 'name')
        return textOf(this.setup!, property.value)
  }

  lineAt(offset: number): number {
    if (this.generated && offset >= this.generated.offset) return this.generated.line
    return this.source.slice(0, offset).split('\n').length
  }

  refuse(offset: number, reason: string): never {
    throw new ConvertError(this.filename, this.lineAt(offset), reason)
  }

  note(offset: number, message: string): void {
    if (!this.notes.some(note => note.message === message)) this.notes.push({ line: this.lineAt(offset), message })
  }

  findMacros(...names: string[]): MacroUse[] {
    return (this.setup?.program.body ?? []).flatMap(statement => {
      const uses =
        statement.type === 'VariableDeclaration'
          ? statement.declarations.map(({ id, init }) => ({ value: init, target: id }))
          : [{ value: statement.type === 'ExpressionStatement' ? statement.expression : null, target: undefined }]
      const found = uses.filter(({ value }) => names.includes(calleeName(value)!))
      return found.map(({ value, target }) => ({ call: unwrapTSNode(value!) as CallExpression, statement, target }))
    })
  }

  findMacro(...names: string[]): MacroUse | undefined {
    return this.findMacros(...names)[0]
  }

  /** Vue's own analysis: which names are props, refs, constants, or cannot be known. */
  analyseBindings(): BindingMetadata {
    if (!this.setup) return {}
    try {
      return sfc.compileScript(this.descriptor, { id: this.filename, sourceMap: false, fs }).bindings ?? {}
    } catch (error) {
      const { message } = error as Error
      const line = Number(/^(\d+) *\|.*\n *\|.*\^/m.exec(message)?.[1] ?? this.lineAt(this.setup.offset))
      const reason = `Vue cannot compile it: ${message.split('\n')[0].replace(/^\[.*?\] /, '')}`
      throw new ConvertError(this.filename, this.generated?.line ?? line, reason)
    }
  }

  private parseScript({ content, lang = 'js', loc }: sfc.SFCScriptBlock): Script {
    const offset = loc.start.offset
    let program: Program
    try {
      program = sfc.babelParse(content, {
        sourceType: 'module',
        plugins: [
          'decorators-legacy',
          ...(lang.startsWith('ts') ? ['typescript' as const] : []),
          ...(lang === 'ts' ? [] : ['jsx' as const]),
        ],
      }).program
    } catch (error) {
      const { pos = 0, message } = error as Error & { pos?: number }
      this.refuse(offset + pos, `Vue cannot read it: ${message.replace(/ \(\d+:\d+\)$/, '')}`)
    }
    traverseFast(program, node => {
      if (node.type.startsWith('JSX')) this.refuse(offset + node.start!, 'It has JSX. Write those elements in OVS.')
    })
    return { text: content, offset, program }
  }
}
