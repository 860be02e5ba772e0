// JavaScript and TypeScript that use no OVS form mean what they meant before.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import ts from 'typescript'
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { evaluate } from '../support/mount.js'

const PROGRAMS = [
  `const a: number = 1, f = <T,>(x: T, y?: T, ...z: T[]): T => x; let b!: string; out(f<number>(a), b)`,
  `function f(this: Date, a: 1): 1\nfunction f(this: any, a: any): any { return a }\nout(f.call(0, 1))`,
  `const o = { a: 1 } as const satisfies object, g = () => <any>{ b: 2 }; out(o!.a, g(), (o as any).c?.d!.e); (o.a as any) = 3; out(o)`,
  `const f = (x: number) => x\nconst a = f as any\n(out)(typeof a)`,
  `const f = (a: 1)\n  : number => a\nfunction g() { return <T,>\n(x: T) => x }\nout(f(1), g()(2))`,
  `let a = 1\ntype A = 1\n[2].forEach(out)\ninterface B { div: { p: 1 } }\ndeclare const c: 1\ndeclare module 'x' { }\nout(a)`,
  `abstract class A<T> extends Array<T> implements Iterable<T>, ArrayLike<T> {
    [key: string]: any
    declare a: 1
    abstract b(): void
    private static readonly c?: number = 1
    d = 2
    protected ['e']!: string
    get: any
    f?(): void
    public override async *g<U>(): AsyncGenerator<U> { }
  }
  class B extends A<1> { b() { } }
  out(Object.keys(new B), A['c'], typeof new B().g)`,
  `enum A { X, Y = 'y', Z = X + 2 }\nconst enum B { K = 4 }\nnamespace N.M { export const v: number = A.Z }\nexport namespace T { export type U = 1 }\nout(A, B.K, N.M.v)`,
  `class P { q = 1; constructor(private a: number, public readonly b?: string) { } }\nout({ ...new P(1) })`,
  `import Def, { type T, U, used, unused } from 'a'\nimport type { V } from 'b'\nimport W, * as all from 'c'\nimport 'd'\nimport { Only } from 'e'
  interface I { }\nlet u: U | Only | typeof all\nexport { I, type T, used }\nexport type { V }\nout(used, W)`,
  `const a = [1] as Array<number>\ntype T = { b: 1 }\nconst f = <U,>(u: U) => u, g = f<number>\ninterface I { p: 1 }\nout(a, 1 < 2 + 1 >\n false, g(2))`,
  `export function f() { return 1 }\nexport declare namespace f { const a: 1 }\nfunction g() { }\ndeclare namespace g { const b: 1 }\nexport { g }\nexport default g\nout(f())`,
  `export namespace K { export type T = 1 }\nexport class K { }\nimport { Types, used } from 'a'\nimport T = Types.T\nimport v = used.length\nlet t: T\nout(K.name, v)`,
  `const view = 1, css = 2, div = 3, p = { select(option = 1) { return option } }
  class K extends Object { static { out('static') } get div() { return /p {2}/.test('p  ') } }
  a: for (const x of [1]) { continue a }
  if (view) { out(css) } else { out(div) }
  let x
  /div {/.test('')
  const Foo = v => v
  Foo(x = 5)
  Foo
  (6)
  out(p.select(), new K().div, \`\${\`div { \${x} }\`}\`)`,
]

async function run(code) {
  const results = []
  const modules = new Proxy(
    {},
    { get: (_, id) => () => (results.push(`import ${id}`), { used: 'used', default: 'default' }) },
  )
  const exports = await evaluate(code, modules, { out: (...values) => results.push(JSON.stringify(values)) })
  return [results, Object.keys(exports)]
}

test.each(PROGRAMS)('as TypeScript compiles it: %s', async source => {
  const expected = await run(ts.transpile(source, { target: 'es2022', module: 'esnext' }))
  expect(expected[0].length).toBeGreaterThan(0)
  expect(await run(transform(source).code)).toEqual(expected)
})

test.each(['vue/dist/vue.esm-browser.js', 'vue/dist/vue.esm-browser.prod.js'])('%s comes out as it went in', name => {
  const source = readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')
  expect(transform(source).code === source).toBe(true)
})

test.each([
  ['', '\n'],
  ['', '\r\n'],
  ['enum E { A }', '\n'],
])('each name maps to its place, with %j and %j', (extra, end) => {
  const source = `${extra}
import { ref } from 'vue'
const first: number = m1('😀'), second = m2()
view A({ a = m3() }: { a?: 1 }) {
  for (const row of m4()) {
    li(key = m5(row), aria-label = 'é' + m6(), async onClick() { m7(a) }) { const n = ref(m8()); \`😀 \${m9(n)}\` }
  }
}
A { m10(first, second) && p(class = css { top0, m11() }) { m12() } }`.replaceAll('\n', end)
  const { code, map } = transform(source)
  const places = text =>
    text
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(/\bm\d+/g)].map(found => [found[0], { line: index + 1, column: found.index }]),
      )
  const traced = places(code).map(([name, place]) => [name, originalPositionFor(new TraceMap(map), place)])
  expect(traced).toHaveLength(12)
  expect(Object.fromEntries(traced)).toMatchObject(Object.fromEntries(places(source)))
})

test.each(['', 'enum E { A }'])('U+2028 and U+2029 keep their meaning, and shift no mapping: %j', async first => {
  const source = `${first}
const m1 = 'a\u2028b\\\u2029c\\\\\u2029', m2 = \`\u2029\${m1}\` /* \u2028 */, m3 = 1 // \u2028const m4 = 2\u2029const m5 = 3
view A() { p(title = '\u2028') { '\u2029'; globalThis.m6 } }
export const m7 = [m1, m2, m3, m4, m5]`
  const { code, map } = transform(source)
  // An engine would start a line at each, and a bundler would not.
  expect(code).not.toMatch(/[\u2028\u2029]/)
  const text = 'a\u2028bc\\\u2029'
  expect((await evaluate(code)).m7).toEqual([text, `\u2029${text}`, 1, 2, 3])
  const place = (text, name) => {
    const before = text.slice(0, text.indexOf(name)).split('\n')
    return { line: before.length, column: before.at(-1).length }
  }
  for (const name of ['m1', 'm2', 'm3', 'm4', 'm5', 'm6', 'm7'])
    expect(originalPositionFor(new TraceMap(map), place(code, name))).toMatchObject(place(source, name))
})

test('a tagged template keeps U+2028', async () => {
  expect((await evaluate(transform('export const a = String.raw`\u2028`').code)).a).toBe('\u2028')
})
