// What holds for every program. The programs are seeded; OVS_SEEDS sets how many there are.
import { execFile } from 'node:child_process'
import { hash } from 'node:crypto'
import { promisify } from 'node:util'
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping'
import { transform } from 'vite-plugin-ovs'
import { expect, test } from 'vitest'
import { createRandom, randomProgram } from '../support/random-program.js'
import { difference, print } from '../support/superset.js'

/** The forms that generated programs lack. */
const BY_HAND = `import { type Ref, ref } from 'vue'
import Card from './Card.ovs'
interface Props { id: number, 名字?: string }
const base = css { displayFlex, colorRed$$hover, width: '1px', 'line-height': 2 }
export view 列表<T>({ id, 名字 = '😀' }: Props) {
  const text = defineModel<string>('text')!
  const emit = defineEmits<{ save: [id: number] }>()
  prop: size = 10
  const 计数: Ref<number> = ref(0)
  #{ const hidden = id as number }
  input(::value.trim = text, +disabled, aria-label = '😀', [名字] = 1, async onKeydown.enter(event: Event) { await emit('save', hidden) })
  'my-chip'(class = css { base, id > size && top0 }, ...{ a: 1 }) { '你好 😀'; 计数 }
  Card(title = 名字, ::open = 计数) {
    head: { br() }
    'cell-a': ({ row }) => row.name
    default: svg { path(d = 'M0 0') }
  }
}
`
const seeds = Array.from({ length: Number(process.env.OVS_SEEDS ?? 200) }, (_, seed) => seed + 1)
const programOf = seed => (seed % 5 === 0 ? BY_HAND : randomProgram(createRandom(seed)))

/** Without layout and comments. It throws for what is not JavaScript. */
function meaning(source, options) {
  // Keys that must differ from those of other files start with a hash of the text.
  return print(transform(source, options).code).replace(/:[\da-f]{8}-/g, ':')
}

const TOKEN =
  /`[^`]*`|'[^']*'|(?:(?<=, |\()[+-]|::)?[\p{L}_$][\p{L}\w$]*(?:-\w+)*(?:(?<=on[A-Z]\w*|::\w+)\.\w+)*|\d+|#\{|\.\.\.|=>|&&|\+\+|::=|\S/gu

function scatter(source, { below, pick }) {
  const gap = () => (below(3) ? '' : pick([' ', '\t', '/**/', "/* div { ` ' */", '/* 😀 } */']))
  const spaced = source.replace(TOKEN, token => gap() + token + gap())
  return spaced.replaceAll('\n', () => pick(['\n', '\n\n', " // p { '\n", '\n/*\n}\n*/\n']))
}

const SAVED = {
  'a byte-order mark': source => `\ufeff${source}`,
  CRLF: source => source.replaceAll('\n', '\r\n'),
  tabs: source => source.replaceAll('  ', '\t'),
  'no final newline': source => source.trimEnd(),
  'a final comment': source => `${source}// end`,
  semicolons: source => source.replace(/(?<=[\w')!])\n/g, ';\n'),
  'no semicolons': source => source.replaceAll(';\n', '\n'),
  'comments and spaces between tokens': (source, seed) => scatter(source, createRandom(seed)),
  'each prop on a line': source => source.replace(/, (?=\w+ = )/g, ',\n'),
}

test.each(Object.keys(SAVED))('%s: the result is the same', name => {
  for (const seed of seeds) {
    const [source, options] = [programOf(seed), { dev: seed % 2 === 0 }]
    expect(
      difference(meaning(SAVED[name](source, seed), options), meaning(source, options)),
      `seed ${seed}`,
    ).toBeUndefined()
  }
})

test('a shebang stays first, and an empty file is an empty module', () => {
  const { code } = transform(`#!/usr/bin/env node\n${BY_HAND}`)
  expect(meaning(`#!/usr/bin/env node\n${BY_HAND}`).replace(/^#!.*\n/, '')).toBe(meaning(BY_HAND))
  expect(code.indexOf('#!')).toBeLessThan(1)
  for (const source of ['', '\ufeff', '\n', '// nothing']) expect(meaning(source)).toBe('')
})

test('each segment of a source map lands on a token, and a copied name on that name', () => {
  const wordAt = (lines, line, column) => /^[\p{L}\w$]*/u.exec(lines[line - 1].slice(column))[0]
  for (const seed of seeds) {
    // Each use of the state gets a name of its own.
    let uses = 0
    const named = programOf(seed).replace(/\bs(?=\.)|(?<=\(|; |= )计数(?=\)| \})/g, () => `use${uses++}`)
    const source = Object.values(SAVED)[seed % 9](named, seed)
    const { code, map } = transform(source, { dev: seed % 2 === 0 })
    const [from, to, traced] = [source.split(/\r?\n/), code.split(/\r?\n/), new Set()]
    eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      const [word, origin] = [wordAt(to, generatedLine, generatedColumn), wordAt(from, originalLine, originalColumn)]
      const isInsideWord =
        origin !== '' && /[\p{L}\w$]/u.test(from[originalLine - 1][originalColumn - 1] ?? '') && /^\w/.test(origin)
      if (isInsideWord || originalColumn > from[originalLine - 1].length || (/^use\d+$/.test(word) && word !== origin))
        expect.unreachable(`seed ${seed}: \`${word}\` leads to \`${origin}\` at ${originalLine}:${originalColumn}`)
      if (word === origin) traced.add(word)
    })
    expect(
      source.match(/\buse\d+/g).filter(name => !traced.has(name)),
      `seed ${seed}`,
    ).toEqual([])
  }
})

test('the output is the same in every process, on any number of threads', async () => {
  const files = seeds.map(seed => ({ filename: `${seed}.ovs`, code: programOf(seed) }))
  const script = `import { hash } from 'node:crypto'
    import { json } from 'node:stream/consumers'
    import { transformMany } from 'vite-plugin-ovs'
    console.log(hash('sha1', JSON.stringify((await transformMany(await json(process.stdin))).map(({ value }) => value))))`
  const expected = hash('sha1', JSON.stringify(files.map(({ code, filename }) => transform(code, { filename }))))
  for (const threads of ['1', '2', '7']) {
    const running = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
      env: { ...process.env, RAYON_NUM_THREADS: threads },
    })
    running.child.stdin.end(JSON.stringify(files))
    expect((await running).stdout.trim()).toBe(expected)
  }
})
