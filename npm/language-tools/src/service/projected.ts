// A projection as TypeScript's language service sees it, with the way back to the source.
import type { Language } from '@volar/language-core'
import type ts from 'typescript'
import { type Information, Role } from '../mappings'
import { OvsFile } from '../ovs-file'

/** How every name that the projection adds begins. */
export const GENERATED = '__ovs'

export interface Origin {
  start: number
  end: number
  data: Information
}

export class Projected {
  private constructor(
    readonly file: OvsFile,
    private readonly map: ReturnType<Language['maps']['get']>,
    private readonly shift: number,
  ) {}

  /** For tsserver, Volar puts as many blanks before the projection as the source is long: that is `isPadded`. */
  static of<Id>(language: Pick<Language<Id>, 'scripts' | 'maps'>, id: Id, isPadded = false): Projected | undefined {
    const script = language.scripts.get(id)
    const file = script?.generated?.root
    if (!script || !(file instanceof OvsFile)) return undefined
    return new Projected(file, language.maps.get(file.embeddedCodes[0], script), isPadded ? file.source.length : 0)
  }

  /** Where in the source a span comes from. With `acrossMappings`, its ends may lie in two mappings. */
  origins({ start, length }: ts.TextSpan, acrossMappings = false): Origin[] {
    const found = this.map.toSourceRange(start - this.shift, start + length - this.shift, acrossMappings)
    return Array.from(found, ([start, end, { data }]) => ({ start, end, data: data as Information }))
  }

  hasRole(span: ts.TextSpan, ...roles: Role[]): boolean {
    return this.origins(span).some(({ data }) => roles.includes(data.role))
  }

  /** Whether the user wrote the character at this position of the projection. */
  isWritten(start: number): boolean {
    return this.hasRole({ start, length: 1 }, Role.Code)
  }

  /** Whether this offset of the source is in a name such as `item-count`, which TypeScript knows as `itemCount`. */
  isCamelized(offset: number): boolean {
    return [...this.map.toGeneratedLocation(offset, data => !!data.navigation)].some(
      ([
        ,
        {
          sourceOffsets: [start, end],
          generatedOffsets: [from, to],
        },
      ]) =>
        end !== undefined &&
        this.file.source.slice(start, end).includes('-') &&
        /^[\w$]+$/.test(this.file.projection.code.slice(from, to)),
    )
  }

  /** What a range of the source became in one role. */
  images(start: number, end: number, role: Role): (ts.TextSpan & { text: string })[] {
    const found = this.map.toGeneratedRange(start, end, false, data => (data as Information).role === role)
    return Array.from(found, ([from, to]) => ({
      start: from + this.shift,
      length: to - from,
      text: this.file.projection.code.slice(from, to),
    }))
  }
}

/** What each part of the service works with. Positions are those of the projection. */
export interface Context {
  ts: typeof ts
  /** TypeScript's own. */
  service: ts.LanguageService
  /** Gives nothing for a file that is not .ovs or .cssts. */
  projected(fileName: string): Projected | undefined
}

export type Overrides = Partial<ts.LanguageService>

export const spanOf = (node: ts.Node): ts.TextSpan => ({ start: node.getStart(), length: node.getWidth() })

export function nodeAt({ service }: Context, fileName: string, position: number): ts.Node | undefined {
  const descend = (node: ts.Node): ts.Node =>
    node.forEachChild(child => (position <= child.end && child.getStart() <= position ? descend(child) : undefined)) ??
    node
  const root = service.getProgram()?.getSourceFile(fileName)
  return root && descend(root)
}

/** Whether a prop's name stands, or could stand, here. A list of props is an object whose braces nobody wrote. */
export function isPropName(context: Context, fileName: string, position: number): boolean {
  const projected = context.projected(fileName)
  const node = projected && nodeAt(context, fileName, position)
  if (!node) return false
  const list = (node.parent as ts.NamedDeclaration | undefined)?.name === node ? node.parent.parent : node
  return context.ts.isObjectLiteralExpression(list) && !projected.isWritten(list.getStart())
}
