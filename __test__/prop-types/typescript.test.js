// TypeScript's checker is the judge of which members a type has, and of what each is at run time.
import ts from 'typescript'
import { transform } from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { declaredIn } from '../support/declared.js'

const SHARED = `
interface Full { name: string, dense: boolean, hint?: string, count?: number | null, onSave?(id: number): void }
type Maybe<T> = T | null
type Size = 'sm' | 'md'
interface Box<T = boolean, U = T[]> { item: T, items?: U }
enum Tone { Warm = 'warm', Cool = 'cool' }
enum Level { Low, High = 5, Top }
const sizes = ['sm', 'md'] as const
const KEY = 'byKey'
const defaults = { open: false, label: 'a', nested: { depth: 1 }, run() {} }
declare function make(id: number, flag: boolean): { made: boolean }
class Model { id = 1; label?: string; get ready(): boolean { return true }; static all = [] }
namespace Kit { export interface Props { round?: boolean }; export namespace Deep { export type Flag = boolean } }
namespace Kit { export interface Props { tone: Tone }; export type More = Props & { flag: Deep.Flag } }
interface Merged { a: 1 }
interface Merged { b?: 'b' }
interface Callable { (n: number): string, label: string }
interface Callable2 extends Callable { more: 1 }
interface List extends Array<string> {}
interface Narrow extends Full { count?: number, hint: 'a' }
type Loosen<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>
type Flat<T> = { [K in keyof T]: T[K] } & {}
type MyPick<T, K extends keyof T> = { [P in K]: T[P] }
type DeepPartial<T> = T extends Function ? T : T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T
type KeysOf<T, V> = { [K in keyof T]-?: T[K] extends V ? K : never }[keyof T]
type Item<T> = T extends readonly (infer U)[] ? U : never
type Camel<S> = S extends \`\${infer A}-\${infer B}\` ? \`\${A}\${Capitalize<Camel<B>>}\` : S
type Head<T> = T extends [infer H, ...infer _] ? H : never
type IsNever<T> = [T] extends [never] ? boolean : string
type Shape = { kind: 'dot', on: boolean } | { kind: 'line', length: number }
`

const TYPES = [
  'Full',
  'Narrow',
  'Merged',
  'Box',
  'Box<string>',
  'Box<Maybe<Size>, Date>',
  'Kit.More',
  'Model',
  'InstanceType<typeof Model>',
  'typeof defaults',
  'ReturnType<typeof make>',
  'Partial<Full>',
  'Required<Full>',
  'Readonly<Full>',
  'NonNullable<Full | null>',
  "Pick<Full, 'dense' | 'hint'>",
  "MyPick<Full, 'dense' | 'hint'>",
  "Omit<Full, 'dense'>",
  'Omit<Full, `on${string}`>',
  'Omit<Full, keyof Merged | keyof Pick<Full, "name">>',
  "Pick<Full, Exclude<keyof Full, 'name'>>",
  "Pick<Full, Extract<keyof Full, 'name' | 'other'>>",
  "Pick<Full, keyof Full & ('name' | 'other')>",
  'Pick<Full, KeysOf<Full, string | boolean>>',
  "Loosen<Full, 'dense'>",
  'Flat<Full & Merged>',
  '{ a?: string | boolean } & { a: boolean }',
  'DeepPartial<{ a: { b: 1 }, c: boolean, d: () => void, e: string[] }>',
  'Record<Size, boolean>',
  'Record<Tone, number>',
  'Record<keyof typeof Tone, number>',
  'Record<(typeof sizes)[number], boolean>',
  'Record<Uppercase<Size> | Uncapitalize<"Ab"> | Lowercase<"CD">, 1>',
  'Record<Camel<"is-very-open">, boolean>',
  'Record<`level${Level}`, boolean>',
  '{ [K in keyof Full]-?: Full[K] }',
  '{ [K in `${Size}${"Hide" | "Show"}`]?: boolean }',
  '{ [K in keyof Full as `is${Capitalize<K>}`]: Full[K] }',
  '{ [K in keyof Full as Full[K] extends boolean ? never : K]: Full[K] }',
  '{ [K in keyof Full as K extends `on${infer E}` ? Uncapitalize<E> : never]: 1 }',
  "{ [S in Shape as S['kind']]: S }",
  "Extract<Shape, { kind: 'dot' }>",
  "Exclude<Shape, { kind: 'dot' }>",
  '{ [KEY]: boolean, [Tone.Warm]?: string }',
  "{ a: Full['dense'], b: Full['count' | 'name'], c: Box['items'], d: Shape['kind'], e: Model['ready'] }",
  '{ a: Callable, b: Callable2, c: new () => object, d: typeof make, e: typeof Model, f: List, g: Model }',
  '{ a: Tone, b: Level, c: Tone.Warm, d: keyof Full, e: `${number}px`, f: string & {}, g: number & { brand: 1 } }',
  '{ a: Item<boolean[]>, b: Item<typeof sizes>, c: Head<[boolean, 1]>, d: IsNever<never>, e: IsNever<1> }',
  '{ a: Parameters<typeof make>[1], b: Parameters<typeof make>, c: [1, ...boolean[]][number], d: [1, "a"][1] }',
  '{ a: Exclude<string | boolean, boolean>, b: Extract<string | boolean | 1, boolean>, c: Awaited<Promise<boolean>> }',
  '{ a: typeof defaults.nested.depth, b: typeof KEY, c: Kit.Deep.Flag, d: readonly string[], e: Partial<boolean> }',
  '{ a: Date, b: Map<1, 1>, c: ReadonlySet<1>, d: Promise<1>, e: symbol, f: object, g: Function }',
]

const text = SHARED + TYPES.map((type, index) => `declare const value${index}: ${type}\n`).join('')
const options = { strict: true, target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'], types: [] }
const host = ts.createCompilerHost(options)
const file = ts.createSourceFile('types.ts', `${text}export {}`, options.target, true)
const program = ts.createProgram(['types.ts'], options, {
  ...host,
  getSourceFile: (name, ...rest) => (name === 'types.ts' ? file : host.getSourceFile(name, ...rest)),
})
const checker = program.getTypeChecker()
const values = file.statements.slice(-1 - TYPES.length, -1).map(it => it.declarationList.declarations[0])

function constructorsOf(type) {
  if (type.isUnion()) return type.types.flatMap(constructorsOf)
  if (type.flags & ts.TypeFlags.Undefined) return []
  if (type.flags & ts.TypeFlags.Null) return ['null']
  for (const name of ['String', 'Number', 'Boolean', 'ESSymbol'])
    if (checker.isTypeAssignableTo(type, checker[`get${name}Type`]())) return [name.replace('ES', '')]
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return ['Function']
  if (checker.isArrayLikeType(type)) return ['Array']
  return [/^(?:Readonly)?(Date|Map|Set|Promise|Function)$/.exec(type.symbol?.name)?.[1] ?? 'Object']
}

describe('as TypeScript', () => {
  it('accepts the samples', () => {
    const errors = program.getSemanticDiagnostics(file)
    expect(errors.map(error => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([])
  })

  it.each(TYPES.map((type, index) => [type, index]))('resolves %s', (type, index) => {
    const expected = checker.getPropertiesOfType(checker.getTypeAtLocation(values[index])).map(member => [
      member.name,
      {
        types: [...new Set(constructorsOf(checker.getTypeOfSymbol(member)))].toSorted(),
        checked: true,
        required: !(member.flags & ts.SymbolFlags.Optional),
      },
    ])
    const { code, warnings } = transform(`${SHARED}export view A() { defineProps<${type}>(); p { } }`, { dev: true })
    const { props } = declaredIn(code)
    for (const prop of Object.values(props)) prop.types.sort()
    expect(expected).not.toEqual([])
    expect(props).toEqual(Object.fromEntries(expected))
    expect(warnings).toEqual([])
  })
})
