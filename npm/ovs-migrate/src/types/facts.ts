// What a file's types say about its template. Where they say nothing, the converter writes the form that is
// right for any value.
import { camelize, toHandlerKey } from '@vue/shared'
import ts from 'typescript'
import { withSlashes } from '../paths.js'

export type Shape = 'string' | 'number' | 'text' | 'array' | 'record' | 'unknown'

export interface Fact {
  /** `undefined` if it may be either. */
  isRef: boolean | undefined
  mayBeMissing: boolean
  /** Of the value, if it is not missing. Text is a string or a number. */
  shape: Shape
}

const { TypeFlags } = ts
const MISSING = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void
const VAGUE =
  TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.NonPrimitive | TypeFlags.InstantiableNonPrimitive
const UNKNOWN: Fact = { isRef: undefined, mayBeMissing: true, shape: 'unknown' }

const has = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  Boolean(type.flags & flags) || (type.isIntersection() && type.types.some(part => has(part, flags)))

export class Facts {
  private readonly checker: ts.TypeChecker
  private readonly probes = new Map<string, ts.Expression>()

  constructor(
    private readonly program: ts.Program,
    filename: string,
    /** Whether the project's globals may be declared in files that are not there yet. */
    readonly lacksGlobals: boolean,
  ) {
    this.checker = program.getTypeChecker()
    const visit = (node: ts.Node): void => {
      if (ts.isLabeledStatement(node) && ts.isExpressionStatement(node.statement))
        this.probes.set(node.label.text, node.statement.expression)
      else ts.forEachChild(node, visit)
    }
    visit(program.getSourceFile(`${withSlashes(filename)}.ts`)!)
  }

  private typeOf(label: string): ts.Type | undefined {
    const node = this.probes.get(label)
    return node && this.checker.getTypeAtLocation(node)
  }

  /** The members of a union, with each type parameter as its constraint. */
  private casesOf(type: ts.Type): ts.Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type
    return known.isUnion() ? known.types : [known]
  }

  private shapeOf(type: ts.Type): Shape {
    if (has(type, TypeFlags.StringLike)) return 'string'
    if (has(type, TypeFlags.NumberLike)) return 'number'
    if (this.checker.isArrayType(type) || this.checker.isTupleType(type)) return 'array'
    return type.getStringIndexType() && type.getProperties().length === 0 ? 'record' : 'unknown'
  }

  private isRef(type: ts.Type): boolean | undefined {
    const members = type.getProperties()
    if (members.some(member => member.name.startsWith('__@RefSymbol'))) return true
    const isEmpty = type.flags & TypeFlags.Object && members.length === 0 && type.getCallSignatures().length === 0
    return isEmpty && !type.getStringIndexType() && type.getConstructSignatures().length === 0 ? undefined : false
  }

  private fact(label: string): Fact {
    const type = this.typeOf(label)
    const cases = type ? this.casesOf(type) : []
    const present = cases.filter(it => !(it.flags & MISSING))
    if (present.length === 0 || present.some(it => it.flags & VAGUE)) return UNKNOWN
    const shapes = new Set(present.map(it => this.shapeOf(it)))
    const refs = new Set(cases.map(it => (it.flags & MISSING ? false : this.isRef(it))))
    const isText = shapes.size === 2 && shapes.has('string') && shapes.has('number')
    return {
      isRef: refs.size === 1 ? [...refs][0] : undefined,
      mayBeMissing: present.length < cases.length,
      shape: isText ? 'text' : shapes.size === 1 ? [...shapes][0] : 'unknown',
    }
  }

  /** The expression at this offset of the file, with its variables unwrapped as a template has them. */
  at(offset: number): Fact {
    return this.fact(`at${offset}`)
  }

  variable(name: string): Fact {
    return this.fact(`name_${name}`)
  }

  /** A global that the project declares, as auto-imports do. */
  isAutoImported(name: string): boolean {
    const node = this.probes.get(`name_${name}`)
    const [declaration] = (node && this.checker.getSymbolAtLocation(node)?.declarations) ?? []
    if (!declaration) return false
    const file = declaration.getSourceFile()
    return (
      file.isDeclarationFile && !this.program.isSourceFileDefaultLibrary(file) && !file.fileName.includes('/@types/')
    )
  }

  /** `undefined` if the type of the props is not known. */
  isProp(name: string): boolean | undefined {
    const props = this.typeOf('props')
    if (!props || props.flags & VAGUE || props.getStringIndexType()) return undefined
    return this.casesOf(props).some(it => it.getProperty(name) !== undefined)
  }

  /** Whether the member at this offset may need its object as `this`. */
  mayBeMethod(offset: number): boolean {
    const type = this.typeOf(`at${offset}`)
    const mayBe = (it: ts.Type) => it.flags & VAGUE || (it.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Method
    return !type || this.casesOf(type).some(mayBe)
  }

  /** Whether the types know the component at this offset. */
  isKnownComponent(offset: number): boolean {
    const props = this.typeOf(`at${offset}`)
    return props !== undefined && !(props.flags & VAGUE)
  }

  /** The strings that a type allows. */
  private stringsOf(type: ts.Type | undefined): string[] {
    return type ? this.casesOf(type).flatMap(it => (it.isStringLiteral() ? it.value : [])) : []
  }

  /** Whether the component at this offset is known, and has no such prop or listener. */
  lacksProp(offset: number, name: string): boolean {
    if (!this.isKnownComponent(offset)) return false
    const events = (this.typeOf(`emit${offset}`)?.getCallSignatures() ?? []).flatMap(({ parameters: [event] }) =>
      this.stringsOf(event && this.checker.getTypeOfSymbol(event)),
    )
    if (events.some(event => toHandlerKey(camelize(event)) === name)) return false
    const props = this.casesOf(this.typeOf(`at${offset}`)!)
    return props.some(it => !it.getProperty(name) && !it.getStringIndexType())
  }

  /** Whether some native element takes it. */
  isHtmlAttribute(name: string): boolean {
    return /^(?:data|aria)-/.test(name) || this.stringsOf(this.typeOf('attributes')).includes(name)
  }

  /** Whether the component at this offset takes the empty string for `true` there. */
  isBooleanProp(offset: number, name: string): boolean {
    const prop = this.typeOf(`at${offset}`)?.getProperty(name)
    if (!prop) return false
    const cases = this.casesOf(this.checker.getTypeOfSymbol(prop))
    return cases.some(it => has(it, TypeFlags.BooleanLike)) && !cases.some(it => has(it, TypeFlags.StringLike))
  }

  /** Whether `defineSlots` says that the slot has no parameter. */
  slotTakesNothing(name: string): boolean {
    const slot = this.typeOf('slots')?.getProperty(name)
    const signatures = slot ? this.checker.getTypeOfSymbol(slot).getNonNullableType().getCallSignatures() : []
    return signatures.length > 0 && signatures.every(signature => signature.parameters.length === 0)
  }
}
