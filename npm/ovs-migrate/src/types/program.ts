// TypeScript's view of a project, in which `X.vue` is the file `X.vue.ts`.
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import ts from 'typescript'
import { withSlashes } from '../paths.js'
import { ConvertError } from '../problem.js'
import { VueFile } from '../vue-file.js'
import { probeText } from './probe.js'

interface Config {
  path: string
  options: ts.CompilerOptions
  fileNames: Set<string>
  references: string[]
  /** Whether a file that it extends or refers to is not there, as in Nuxt before `nuxt prepare`. */
  isIncomplete: boolean
}

const VUE_FILES = [{ extension: 'vue', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }]

/** TypeScript's codes for a base that it cannot read, by its path and in a package. */
const FILE_NOT_FOUND = [5083, 6053]

/** Whatever the project says, a type must show whether it may be missing. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  strictNullChecks: true,
  noImplicitAny: true,
  noUncheckedIndexedAccess: true,
  allowJs: true,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

const vueFileOf = (path: string) => (path.endsWith('.vue.ts') ? path.slice(0, -'.ts'.length) : undefined)

function fileExists(path: string): boolean {
  const vueFile = vueFileOf(path)
  return ts.sys.fileExists(path) || (vueFile !== undefined && ts.sys.fileExists(vueFile))
}

/** The `tsconfig.json` and `jsconfig.json` files of one run. */
export class Configs {
  private readonly byPath = new Map<string, Config>()

  private read(path: string): Config {
    let config = this.byPath.get(path)
    if (config) return config
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} }
    const parsed = path
      ? ts.getParsedCommandLineOfConfigFile(path, {}, host, undefined, undefined, VUE_FILES)
      : undefined
    const references = parsed?.projectReferences?.map(ts.resolveProjectReferencePath) ?? []
    const lacksBase = parsed?.errors.some(({ code }) => FILE_NOT_FOUND.includes(code))
    config = {
      path,
      options: { ...parsed?.options, ...OPTIONS },
      fileNames: new Set(parsed?.fileNames),
      references,
      isIncomplete: lacksBase || !references.every(ts.sys.fileExists),
    }
    this.byPath.set(path, config)
    return config
  }

  /** The nearest, or the one among its references that lists the file. */
  of(filename: string): Config {
    const find = (name: string) => ts.findConfigFile(withSlashes(dirname(filename)), ts.sys.fileExists, name) ?? ''
    const [typed, untyped] = [find('tsconfig.json'), find('jsconfig.json')]
    const nearest = this.read(dirname(untyped).length > dirname(typed).length ? untyped : typed)
    const candidates = [nearest, ...nearest.references.map(path => this.read(path))]
    return candidates.find(config => config.fileNames.has(withSlashes(filename))) ?? nearest
  }
}

/** The `.vue` file that TypeScript finds for an import, through `paths` or in a package. */
export function resolveVueImport(specifier: string, importer: string, configs: Configs): string | undefined {
  const { options } = configs.of(importer)
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, { ...ts.sys, fileExists })
  return resolvedModule && (vueFileOf(resolvedModule.resolvedFileName) ?? resolvedModule.resolvedFileName)
}

/** The declarations of packages are large, and the same for every program. */
const libraries = new Map<string, ts.SourceFile | undefined>()

function importedText(filename: string): string {
  try {
    return probeText(new VueFile(readFileSync(filename, 'utf8'), filename))
  } catch (error) {
    if (!(error instanceof ConvertError)) throw error
    return 'export default {} as any'
  }
}

/** `probes` has the text of each file to convert, by the name of its `.vue` file. */
export function createProgram({ options, fileNames }: Config, probes: Map<string, string>): ts.Program {
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo
  host.fileExists = path => probes.has(vueFileOf(path)!) || fileExists(path)
  host.getSourceFile = (path, language) => {
    if (/\/node_modules\/.*\.d\.[cm]?ts$/.test(path)) {
      if (!libraries.has(path)) libraries.set(path, getSourceFile(path, language))
      return libraries.get(path)
    }
    const vueFile = vueFileOf(path)
    if (!vueFile || (!probes.has(vueFile) && ts.sys.fileExists(path))) return getSourceFile(path, language)
    return ts.createSourceFile(path, probes.get(vueFile) ?? importedText(vueFile), language)
  }
  // Auto-imports and registered components are declared in these.
  const declarations = [...fileNames].filter(name => name.endsWith('.d.ts'))
  return ts.createProgram([...[...probes.keys()].map(name => `${name}.ts`), ...declarations], options, host)
}
