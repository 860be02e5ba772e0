// Turns the projection's mappings into Volar's, which say what the editor may do through each.
import type { CodeInformation, CodeMapping, VirtualCode } from '@volar/language-core'
import { Role } from '../../../types/addon.js'
import type { Projection } from './compiler'

export { Role }

export interface Information extends CodeInformation {
  role: Role
}

type Links = NonNullable<VirtualCode['linkedCodeMappings']>

const OVERWRITTEN_BY_SPREAD = 2783
/** These are about the module that `await` seems to stand in; in a component it stands in setup. */
const TOP_LEVEL_AWAIT = [1309, 1378, 1432]
const MEMBER_OF_INDEX_SIGNATURE = 4111
const FIRST_SEMANTIC_CODE = 2000
const MERGED_PROP = /^(?:class|style|on[A-Z]\w*)$/

export const camelize = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
const hyphenate = (name: string) => name.replace(/\B[A-Z]/g, letter => `-${letter.toLowerCase()}`)

function describe(role: Role, written: string, reports: (code: number) => boolean): CodeInformation {
  const falseAlarm =
    role === Role.Label ? MEMBER_OF_INDEX_SIGNATURE : MERGED_PROP.test(written) && OVERWRITTEN_BY_SPREAD
  const verification = {
    shouldReport: (_source?: string, code?: string | number) => reports(Number(code)) && Number(code) !== falseAlarm,
  }
  const renamedAs = (resolveRenameEditText: (name: string) => string) => ({ resolveRenameEditText })
  const notRenamed = { shouldRename: () => false }
  switch (role) {
    case Role.Label:
    case Role.Code:
      return { verification, completion: true, semantic: true, navigation: true, structure: true }
    case Role.Ends:
      return { verification }
    case Role.ShorthandKey:
      return {
        verification,
        completion: true,
        semantic: true,
        navigation: renamedAs(name => `${name} = ${camelize(written)}`),
      }
    case Role.ShorthandValue:
      return {
        verification,
        semantic: { shouldHighlight: () => false },
        navigation: renamedAs(name => `${written} = ${name}`),
      }
    case Role.Directive:
      return { verification, semantic: true, navigation: renamedAs(hyphenate) }
    case Role.Target:
      return { navigation: notRenamed }
    case Role.Declaration:
      return { navigation: true }
    case Role.Builtin:
      return { completion: { isAdditional: true }, semantic: { shouldHighlight: () => false }, navigation: notRenamed }
    case Role.Unresolved:
      return { completion: true }
    case Role.Alternative:
      return { completion: { isAdditional: true } }
    case Role.File:
      return { verification, navigation: notRenamed }
  }
}

/** `isBroken` says that the compiler has reported a syntax error, which TypeScript would only repeat less clearly. */
export function toMappings({ mappings }: Projection, source: string, isBroken: () => boolean): CodeMapping[] {
  const reports = (code: number) => !TOP_LEVEL_AWAIT.includes(code) && !(code < FIRST_SEMANTIC_CODE && isBroken())
  const result: CodeMapping[] = []
  for (let at = 0; at < mappings.length; at += 5) {
    const [role, start, end, generatedStart, generatedEnd] = mappings.subarray(at, at + 5)
    const [length, generatedLength] = [end - start, generatedEnd - generatedStart]
    const data: Information = { ...describe(role, source.slice(start, end), reports), role }
    const onlyEnds = role === Role.Ends || role === Role.File
    if (!onlyEnds && length === generatedLength) {
      result.push({ sourceOffsets: [start], generatedOffsets: [generatedStart], lengths: [length], data })
      continue
    }
    // Volar maps by the distance from a start, so where the lengths differ the end needs an entry of its own.
    const head = (whole: number) => (onlyEnds ? 0 : Math.max(whole - 1, 0))
    result.push({
      sourceOffsets: [start, end],
      generatedOffsets: [generatedStart, generatedEnd],
      lengths: [head(length), 0],
      generatedLengths: [head(generatedLength), 0],
      data,
    })
  }
  return result
}

export function toLinks({ links }: Projection): Links {
  const result: Links = []
  for (let at = 0; at < links.length; at += 3)
    result.push({
      sourceOffsets: [links[at]],
      generatedOffsets: [links[at + 2]],
      lengths: [links[at + 1] - links[at]],
      data: undefined,
    })
  return result
}
