// The strings in a file that name `.vue` files: paths, globs, and paths with a `${ }`.
import { existsSync } from 'node:fs'
import { basename, dirname, join, posix, resolve } from 'node:path'
import { withSlashes } from '../paths.js'
import { type Configs, resolveVueImport } from '../types/program.js'
import { findFiles, foldersUpFrom } from './project.js'

export interface Reference {
  /**
   * - `path` names one file, and `computed` one of several, by a `${ }`.
   * - `glob` is known to take braces, and `listed` is an entry of a `tsconfig.json`, which takes none.
   * - `unclear` may or may not mean its files, and `other` is a glob of some other tool.
   */
  kind: 'path' | 'computed' | 'glob' | 'listed' | 'unclear' | 'other'
  /** Between the quotes, without a query. */
  written: string
  query: string
  start: number
  line: number
  targets: string[]
}

export interface Search {
  root: string
  vueFiles: Set<string>
  configs: Configs
}

const NAMING_VUE = /(?<=(['"`]))([^'"`\n]{1,500}?\.(?:vue|\{[\w,]*\bvue\b[\w,]*\}))(\?[^'"`\n]*)?(?=\1)/g
/** For a project that has `.vue` in `resolve.extensions`. */
const WITHOUT_EXTENSION = /(?<=\b(?:from|import\()\s*(['"]))((?:\.{1,2}|[@~])\/(?:[^'"\n]*\/)?[^'"\n./]+)()(?=\1)/g
const RELATIVE = /^\.{1,2}\//

/** What follows an alias such as `@/`. `undefined` for a package's file. */
function afterAlias(path: string, importer: string): string | undefined {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? ''
  const isPackage = [...foldersUpFrom(dirname(importer))].some(it => existsSync(join(it, 'node_modules', name)))
  return isPackage || !path.includes('/') || path.includes('://') ? undefined : path.slice(path.indexOf('/'))
}

function filesFor(path: string, importer: string, { root, vueFiles, configs }: Search): string[] {
  // TypeScript hands back a doubled slash or a `..` as it was written.
  const known = (file: string) => [withSlashes(resolve(file))].filter(it => vueFiles.has(it))
  if (RELATIVE.test(path)) return known(resolve(dirname(importer), path))
  if (path.startsWith('/')) return known(join(root, path))
  const resolved = resolveVueImport(path, importer, configs)
  if (resolved) return known(resolved)
  const [beside] = known(resolve(dirname(importer), path))
  if (beside) return [beside]
  // The alias is in the bundler's configuration, which is code.
  const rest = afterAlias(path, importer)
  return rest ? [...vueFiles].filter(file => file.endsWith(posix.normalize(rest))) : []
}

function filesMatching(glob: string, importer: string, { root, vueFiles }: Search): string[] {
  const isAlias = /^[@~#]/.test(glob)
  const rest = isAlias ? afterAlias(glob, importer) : glob
  if (!rest) return []
  const files = rest.startsWith('/')
    ? findFiles([isAlias ? `**${rest}` : `.${rest}`], root)
    : findFiles([rest], dirname(importer))
  return files.filter(file => vueFiles.has(file))
}

function kindOfGlob(importer: string, before: string): Reference['kind'] {
  if (/^[jt]sconfig.*\.json$/.test(basename(importer))) return 'listed'
  const takesBraces = /import\.meta\.glob(?:<[^]*>)?\([^)]*$|@source\s[^;]*$/.test(before)
  return takesBraces || basename(importer).startsWith('tailwind.config.') ? 'glob' : 'other'
}

/** `text` has one character for each byte, so that a file in any encoding can be written back as it was. */
export function findReferences(text: string, importer: string, search: Search): Reference[] {
  const matches = [...(text.includes('vue') ? text.matchAll(NAMING_VUE) : []), ...text.matchAll(WITHOUT_EXTENSION)]
  return matches.flatMap(({ 2: written, 3: query = '', index: start }): Reference | never[] => {
    const path = Buffer.from(written, 'latin1').toString().replace(/^!/, '')
    const found = (kind: Reference['kind'], targets: string[]) =>
      targets.length > 0 ? { kind, written, query, start, targets, line: text.slice(0, start).split('\n').length } : []
    if (path.includes('${')) {
      const glob = path.replace(/\$\{.*?\}/g, '*').replace(/\/\*\.vue$/, '/**/*.vue')
      return path.includes('/') && !path.startsWith('$') ? found('computed', filesMatching(glob, importer, search)) : []
    }
    if (/[*{]/.test(path))
      return found(
        kindOfGlob(importer, text.slice(Math.max(0, start - 500), start)),
        filesMatching(path, importer, search),
      )
    if (!path.endsWith('.vue')) {
      const file = resolveVueImport(`${path}.vue`, importer, search.configs)
      const isMeant = file && search.vueFiles.has(file) && !resolveVueImport(path, importer, search.configs)
      return found('path', isMeant ? [file] : [])
    }
    // A bare name is as likely the title of a test, unless it is joined to a folder.
    const isTitle = !path.includes('/') && !/,\s*.$/.test(text.slice(Math.max(0, start - 20), start))
    const targets = isTitle ? [] : filesFor(path, importer, search)
    return found(targets.length > 1 ? 'unclear' : 'path', targets)
  })
}
