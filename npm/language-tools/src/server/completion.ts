// Adds tags and atoms to TypeScript's completions, and takes out what only the projection has.
import { type CompletionItem, CompletionItemKind, type CompletionList } from '@volar/language-server'
import { Role } from '../mappings'
import type { Place } from './place'

const INTERNAL = /^(?:__ovs|onVnode|ref_(?:for|key)\??$)/

/** TypeScript sorts local names at 11, optional members at 12, globals at 15 and imports at 16. */
const SORT = { atom: '12', property: '13', tag: '14' }

export const codeBlock = (css: string) => ({ kind: 'markdown' as const, value: `\`\`\`css\n${css}\`\`\`` })

function atoms({ file, typed, range }: Place): CompletionItem[] {
  return (file.compiler?.completeAtom(typed) ?? []).map(({ name, declarations, css }) => ({
    label: name,
    kind: css ? CompletionItemKind.Value : CompletionItemKind.Property,
    detail: declarations,
    labelDetails: declarations ? { description: declarations } : undefined,
    documentation: css ? codeBlock(css) : undefined,
    sortText: css ? SORT.atom : SORT.property,
    textEdit: { range, newText: name },
  }))
}

function tags({ file }: Place): CompletionItem[] {
  return (file.compiler?.tags() ?? []).map(label => ({ label, kind: CompletionItemKind.Struct, detail: `<${label}>`, sortText: SORT.tag }))
}

/** A prop such as `aria-label` needs no quotes, though an object's key does. */
function unquote(item: CompletionItem): CompletionItem {
  const bare = (text: string) => text.replace(/^"([\w:-]+)"(\??)$/, '$1$2')
  return {
    ...item,
    label: bare(item.label),
    filterText: item.filterText && bare(item.filterText),
    insertText: item.insertText && bare(item.insertText),
    textEdit: item.textEdit && { ...item.textEdit, newText: bare(item.textEdit.newText) },
  }
}

export function complete(place: Place, list: CompletionList | null | undefined): CompletionList {
  let items = (list?.items ?? []).filter(({ label }) => !INTERNAL.test(label))
  const isIncomplete = list?.isIncomplete ?? false
  if (place.file.expectsAtom(place.offset)) {
    // The block's own atoms are parameters in the projection, and a keyword is never meant.
    const own = place.file.atomNames()
    items = items.filter(({ label, kind }) => !own.has(label) && kind !== CompletionItemKind.Keyword)
    return { ...list, isIncomplete: true, items: [...items, ...atoms(place)] }
  }
  const isSecondOpinion = place.roles.some(role => role === Role.Builtin || role === Role.Alternative)
  // Where there is no member to offer, TypeScript falls back on the whole scope, which the first answer has.
  if (isSecondOpinion && items.some(({ kind }) => kind === CompletionItemKind.Keyword)) items = []
  // Only a prop list has Vue's `key` and `ref` for members.
  if (items.some(({ label }) => label === 'ref?' || label === 'key?')) items = items.map(unquote)
  if (!isSecondOpinion && place.file.expectsChild(place.offset)) items.push(...tags(place))
  return { ...list, isIncomplete, items }
}
