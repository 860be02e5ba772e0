// Programs for the formatter: those that its layout could most easily change, and seeded ones.
import { randomCalls } from './random-calls.js'
import { createRandom, randomProgram } from './random-program.js'

export const EVERY_FORM = `import { type Ref, ref } from 'vue'
import Card from './Card.ovs'
const base = css { displayFlex, colorRed$$hover, width: '1px', 'line-height': 2, ...[top0], css { } }
const PAD = '1px', more = css { top: PAD, $$dark$$hover { colorRed }, id && '& > li' { left0, $$md { } }, '@keyframes' { from { top0 }, '50%' { top1px } } }
export view 列表<T>({ id, 名字 = '😀' }: { id: number, 名字?: string }) {
  const text = defineModel<string>('text')!
  prop: size = 10
  const open: Ref<number> = ref(0)
  #{ const hidden = id as number; #{ } }
  input(::value.trim = text, +disabled, aria-label = '😀', [名字] = 1, async onKeydown.enter(event: Event) { await go(hidden) })
  'my-chip'(class = css { base, id > size && top0 }, ...{ a: 1 }, 'xlink:href' = id, onClick() { }) { '你好 😀'; open }
  Card(title = 名字, ::open, ::= text, v-show = id, onSubmit.prevent) {
    head: { br() }
    'cell-a': ({ row }) => row.name
    if (id) foot: row => { b { row }; \`!\` }
    default: svg() { path(d = 'M0 0') }
  }
  ul { id.map(row => li(key = row) { row }) }
  if (id) #{ go() } else p { }
}
`

export const TRAPS = [
  'p { a; (b || c).d; [e]; `f`; -g; +h; /i/.source; <any>j }',
  'p { b { }; (c || d).e; b { }; -f; b { }; <any>g; br(); -h; br(); [i] }',
  'p { const a = b; [a].length; let c; [c] = [a]; (c as any).d = 1 }',
  'p { (function () { }); (a || b).c }',
  'p { (b { }).type; (b { })[0]; (b { }) + 1; (b { })!; new (css { })() }',
  'p { br(); { const a = 1; a } }',
  "p { ('a'); 'b'; ({ c: 1 }); (d = 1); (e(), f) }",
  "'a'; p { }",
  "('use strict'); p { }",
  "('a'); Card(title = 1); `b`",
  'a || b && p { }; `c`; [d]',
  'if (a) p { }; (b || c).d',
  "view A() { 'a'; `b` }\nview B() { const f = () => { g(); [h] = i; `j`.length }; [f] }",
  "Card { row => { ('a'); `b` } }\nCard { row => { 'a'; `b` } }",
  'Card { (row): any => { a; `b`; [c]; p { } } }',
  'Card { a: <T,>(row: T) => { b; [c] }; (row) => row.a ? b { } : i { } }',
  'Card { $slots = { [a]: () => p { } }; a ? br() : hr(); b && (c || br()) }',
  'let title; p { go(title = 1); Card((title = 2)); Card(title = 3); a(b = c = 1, d = (e, f)) { } }',
  'p { switch (a) { case 1: #{ go() } case 2: `a`; #{ go(); #{ go() } }\n default: [b] } }',
  'p { a\n#{ }\n#{ b }\n[c]\nfor (const d of e) #{ go(d) } }',
  "p { if (a) 'b' else if (c) br() else b { } do i { }; while (d) }",
  'p { try { `a`; [b] } catch { (c || d).e } finally { -f } }',
  'function f() { #{ a; [b] = c } return a && b && c ? p { a } : css { top0 } }',
  'p { go<T>( // c1c\n a); go( // c2c\n a); go( // c3c\n ); (a // c4c\n )(b); a[ // c5c\n b]; a.b().c( // c6c\n d).e(f).g(h) }',
  'p(async // c1c\n onClick() { }) { (a // c2c\n )`b` }',
  "Card('名-字' = 1, 名-字, async on名字() { }) { '列😀': css { '--色': 1 }; b: 'é' }",
  "p { (br)(); ('a-b')(); (go)() }",
  'x = css { $$hover // c1c\n { top0 }, "&[a=\'b\']" { // c2c\n top0 }, $$md { /* c3c */ }, a ? $$lg { top0 } : ($$xl { top0 }) }',
  'p { br();\n// prettier-ignore\n{ go( ) }\n// prettier-ignore\na  +  b;\n-c;\n// prettier-ignore\n-  d; e }',
  'Card { a: if (b) return c\nd: { return }\np(id = e) { const e = 1 }; p { return f } }',
  'const classes = defineStyle(`.a{top:0}`)\np { classes.a }',
  'export const Logo = svg { }\nexport default view A() { }',
  "p(onClick() { [a] = b }, onBlur() { -a; [b] = c }, async 'onUpdate:a'(b): Promise<void> { return }, async /* c1c */ go() { }) { }",
  'view List<T>(props: T) { }\nList<string>(a = 1)\nui.tabs[0].Card { }',
]

export function seededProgram(seed) {
  return seed % 2 ? randomProgram(createRandom(seed)) : randomCalls(seed).source
}

const TOKEN =
  /`[^`]*`|'[^']*'|(?:(?<=, |\()[+-]|::)?[\p{L}_$][\p{L}\w$]*(?:-\w+)*(?:(?<=on[A-Z]\w*|::\w+)\.\w+)*|\d+|#\{|\.\.\.|=>|&&|\|\||::=|\S/gu

/** A copy for each place after a token, with a marked comment there. Not every copy is valid. */
export function withOneComment(source, comment) {
  return [...source.matchAll(TOKEN)].map(({ 0: token, index }) => {
    const end = index + token.length
    return source.slice(0, end) + comment + source.slice(end)
  })
}
