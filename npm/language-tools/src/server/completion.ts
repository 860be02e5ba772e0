// Adds tags, atoms and modifiers to TypeScript's completions.
import {
  type CompletionContext,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  CompletionTriggerKind,
} from '@volar/language-server'
import { Role } from '../mappings'
import { hexDigits, valueCompletions } from './css'
import { isNativeTag, type Place } from './place'

/** TypeScript sorts local names at 11, optional members at 12, globals at 15, and imports last. */
const SORT = { atom: '12', property: '13', child: '14', global: '15', value: '16' }

const MODIFIED = /[(,]\s*(on\w+|::[\w-]*)((?:\.[\w-]+)*)\.$/

export const codeBlock = (language: string, code: string) => ({
  kind: 'markdown' as const,
  value: `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``,
})

function atoms({ file, typed, range, start, end }: Place): CompletionItem[] {
  return (file.compiler?.completeAtom(typed) ?? []).map(({ name, declarations, css, colors }) => {
    const item: CompletionItem = {
      label: name,
      kind: css ? CompletionItemKind.Value : CompletionItemKind.Property,
      detail: declarations,
      labelDetails: declarations ? { description: declarations } : undefined,
      documentation: css ? codeBlock('css', css) : undefined,
      sortText: css ? SORT.atom : SORT.property,
      textEdit: { range: range(start, end), newText: name },
    }
    if (colors.length === 0) return item
    // An editor draws a swatch for a detail that is a colour and nothing else.
    const [red, green, blue, alpha] = colors[0].channels
    return { ...item, kind: CompletionItemKind.Color, detail: `#${hexDigits({ red, green, blue, alpha })}` }
  })
}

function tags({ file, offset }: Place): CompletionItem[] {
  const sortText = file.expectsChild(offset) ? SORT.child : SORT.value
  return (file.compiler?.tags() ?? []).map(label => ({
    label,
    kind: CompletionItemKind.Struct,
    detail: `<${label}>`,
    sortText,
  }))
}

function modifiers({ file, before, projected, start }: Place): CompletionItem[] | undefined {
  const [, name, given] = MODIFIED.exec(before) ?? []
  // In a plain call the dot is JavaScript's, and so has been copied.
  if (!name || projected.images(start - 1, start, Role.Code).some(({ text }) => text === '.')) return undefined
  const labels = file.compiler?.modifiers(name) ?? []
  if (labels.length === 0) return undefined
  return labels
    .filter(label => !given.split('.').includes(label))
    .map(label => ({ label, kind: CompletionItemKind.Keyword }))
}

/** The images of one text may give the same name twice, or give `Transition` and an import for it. */
function distinct(items: CompletionItem[]): CompletionItem[] {
  const isImport = (item: CompletionItem) => !!item.sortText?.startsWith('\uFFFF')
  const keyOf = (item: CompletionItem) => `${item.label} ${item.kind} ${item.insertText}`
  const present = new Map(items.filter(item => !isImport(item)).map(item => [keyOf(item), item]))
  const labels = new Set(Array.from(present.values(), ({ label }) => label))
  return [...present.values(), ...items.filter(item => isImport(item) && !labels.has(item.label))]
}

export async function complete(
  place: Place,
  context: CompletionContext | undefined,
  ask: (context: CompletionContext) => Promise<CompletionList>,
): Promise<CompletionList> {
  const { file, offset } = place
  // To go on with an incomplete list, Volar would ask about just one image of the text.
  const asked = context?.triggerCharacter ? context : { triggerKind: CompletionTriggerKind.Invoked }
  const own =
    valueCompletions(place) ??
    modifiers(place) ??
    (isNativeTag(place) && !asked.triggerCharacter ? tags(place) : undefined)
  if (own) return { isIncomplete: false, items: own }

  const list = await ask(asked)
  const items = distinct(list.items)
  if (asked.triggerCharacter) return { ...list, items }
  if (file.expectsAtom(offset)) {
    // The block's own atoms are parameters in the projection, and a global is never meant.
    const names = file.atomNames()
    const variables = place.typed.includes('$$')
      ? []
      : items.filter(({ label, sortText }) => !names.has(label) && !sortText?.endsWith(SORT.global))
    return { ...list, isIncomplete: true, items: [...variables, ...atoms(place)] }
  }
  // An element can stand wherever a global value can.
  const takesValue =
    file.languageId === 'ovs' &&
    items.some(({ label, kind }) => label === 'NaN' && kind === CompletionItemKind.Variable)
  return { ...list, items: takesValue ? [...items, ...tags(place)] : items }
}
