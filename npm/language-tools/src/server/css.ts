// Hover, colour swatches and the completion of values, for the entries of `css { }`.
import {
  type Color,
  type ColorInformation,
  type ColorPresentation,
  type CompletionItem,
  CompletionItemKind,
  type LanguageServicePlugin,
  type Range,
} from '@volar/language-server'
import type { OvsFile } from '../ovs-file'
import type { Place, Source } from './place'

/** Volar offers the editor what some plugin declares. `features.ts` gives the answers. */
export const offersColors: LanguageServicePlugin = {
  name: 'ovs-colors',
  capabilities: { colorProvider: true },
  create: () => ({}),
}

/** An atom, the head of a block, or a literal entry. */
interface Entry {
  start: number
  end: number
  /** The atom, the head or the key. */
  name: string
  /** For a literal entry: its value as it is written, and where that starts. */
  value?: { text: string; start: number }
}

function rows(numbers: Uint32Array, width: number): number[][] {
  return Array.from({ length: numbers.length / width }, (_, row) => [
    ...numbers.subarray(row * width, (row + 1) * width),
  ])
}

const isQuoted = (text: string) => /^['"`]/.test(text)
const unquoted = (text: string) => (isQuoted(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text)

function entriesOf({ source, projection }: OvsFile): Entry[] {
  const named = [...rows(projection.atoms, 2), ...rows(projection.cssHeads, 3)]
  return [
    ...named.map(([start, end]) => ({ start, end, name: unquoted(source.slice(start, end)) })),
    ...rows(projection.cssLiterals, 4).map(([start, keyEnd, valueStart, end]) => ({
      start,
      end,
      name: unquoted(source.slice(start, keyEnd)),
      value: { text: source.slice(valueStart, end), start: valueStart },
    })),
  ]
}

/** A value that names constants is known to the compiler alone. */
const isWrittenOut = ({ value }: Entry) => !value || /^(?:['"]|-?[\d.]+$|`[^$]*$)/.test(value.text)

function describe(file: OvsFile, { name, value }: Entry, heads?: string[]) {
  return file.compiler?.describeAtom(name, value && unquoted(value.text), heads)
}

/** The CSS of the entry at a place, with the conditions of the blocks around it. */
export function cssAt({ file, offset, range }: Place): { css: string; range: Range } | undefined {
  const entry = entriesOf(file).find(it => it.start <= offset && offset <= it.end && isWrittenOut(it))
  if (!entry) return undefined
  const heads = rows(file.projection.cssHeads, 3)
    .filter(([, headEnd, end]) => headEnd < entry.start && entry.start < end)
    .map(([start, end]) => unquoted(file.source.slice(start, end)))
  const css = describe(file, entry, heads)?.css
  return css ? { css, range: range(entry.start, entry.end) } : undefined
}

export function colorsIn({ file, range }: Source): ColorInformation[] {
  const swatch = (start: number, end: number, [red, green, blue, alpha]: number[]) => ({
    range: range(start, end),
    color: { red, green, blue, alpha },
  })
  return entriesOf(file)
    .filter(isWrittenOut)
    .flatMap(entry => {
      const { start, end, value } = entry
      const colors = describe(file, entry)?.colors ?? []
      if (!value) return colors.slice(0, 1).map(({ channels }) => swatch(start, end, channels))
      let searched = 0
      return colors.flatMap(({ text, channels }) => {
        const at = value.text.indexOf(text, searched)
        if (at < 0) return []
        searched = at + text.length
        return swatch(value.start + at, value.start + searched, channels)
      })
    })
}

export function hexDigits({ red, green, blue, alpha }: Color): string {
  const digits = (channel: number) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0')
  return [red, green, blue, ...(alpha < 1 ? [alpha] : [])].map(digits).join('')
}

/** How a colour from the editor's picker is written in place of a swatch's text. */
export function colorSpellings({ file, offsetAt }: Source, color: Color, range: Range): ColorPresentation[] {
  const start = offsetAt(range.start)
  const entry = entriesOf(file).find(it => it.start <= start && start < it.end)
  if (!entry) return []
  if (entry.value) return [{ label: `#${hexDigits(color)}` }]
  const declarations = describe(file, entry)?.declarations ?? ''
  // A group or a theme's atom may have more than its colour.
  if (declarations.includes(';')) return []
  const property = declarations.split(':')[0].replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  const label = `${property}Hex${hexDigits(color)}${/\$\$.*/.exec(entry.name)?.[0] ?? ''}`
  return file.compiler?.describeAtom(label).css ? [{ label }] : []
}

/** `undefined` unless the place is inside the quotes of a literal entry's value. */
export function valueCompletions({ file, offset, range }: Place): CompletionItem[] | undefined {
  const entry = entriesOf(file).find(
    ({ value, end }) => value && /^['"]/.test(value.text) && value.start < offset && offset < end,
  )
  if (!entry) return undefined
  const [begun] = /[\w-]*$/.exec(file.source.slice(entry.value!.start, offset))!
  const [rest] = /^[\w-]*/.exec(file.source.slice(offset, entry.end))!
  return file.compiler?.completeValue(entry.name).map(label => ({
    label,
    kind: CompletionItemKind.Value,
    textEdit: { range: range(offset - begun.length, offset + rest.length), newText: label },
  }))
}
