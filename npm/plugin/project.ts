// What the parts of one plugin instance share.
import type { PluginOptions } from '../../index.js'
import { Assets } from './assets.js'
import { createAtoms } from './atom-set.js'
import type { Filter } from './filter.js'
import { fileOf, relativeTo, slash } from './ids.js'
import { addon, Flag, type Asset, type NativeAtoms, type Outcome, type StyleBlock } from './native.js'
import { TypeFiles } from './type-files.js'

/** A `.vue` file can have two scripts, and each needs a name of its own in the set. */
export const SETUP_SUFFIX = '?setup'

export class Project {
  root = slash(process.cwd())
  /** Whether Vite runs the plugin, and so has a pipeline for CSS. */
  inVite = false
  /** Whether the plugin compiles OVS, and not CssTs alone. */
  hasViews = false
  readonly atoms: NativeAtoms
  /** Goes up whenever the set of atoms changes. */
  version = 0
  readonly onChange = new Set<() => void>()
  /** The ids of the modules that this instance has compiled. */
  readonly modules = new Set<string>()
  /** Files whose atoms are in the sheet of every build, even of one that does not import them. */
  readonly alwaysInSheet = new Set<string>()
  /** The `defineStyle` blocks, by file. */
  readonly styles = new Map<string, StyleBlock[]>()
  readonly typeFiles = new TypeFiles()
  readonly assets = new Assets()

  constructor(options: PluginOptions) {
    this.atoms = createAtoms(options.cssts)
  }

  /** Compiles `source`, and records its atoms under `name`. */
  compile(source: string, name: string, flags: number, assets?: Asset[]): Outcome {
    const outcome = addon.compile(
      source,
      name,
      flags | Flag.RECORD | (this.hasViews ? Flag.VIEWS : 0),
      this.atoms,
      relativeTo(this.root, name),
      assets,
      this.typeFiles.aliases,
    )
    if (!outcome.errors && outcome.changed) this.notifyChange()
    return outcome
  }

  forgetAtoms(name: string): void {
    if (this.atoms.delete(name)) this.notifyChange()
  }

  forget(file: string): void {
    this.styles.delete(file)
    this.forgetAtoms(file)
    this.forgetAtoms(file + SETUP_SUFFIX)
  }

  /**
   * The names under which these modules recorded their atoms. The set may hold more than one build's, as an instance
   * outlives a build in watch mode, and may serve several.
   */
  atomSourcesAmong(moduleIds: Iterable<string>): string[] {
    const files = [...moduleIds].filter(id => this.modules.has(id)).map(fileOf)
    files.push(...this.alwaysInSheet)
    return files.flatMap(file => (file.endsWith('.vue') ? [file, file + SETUP_SUFFIX] : file))
  }

  /** Rollup's cache may come from another instance, hold a file that was deleted and put back, or lack a type. */
  cacheHook(filter: Filter) {
    return {
      shouldTransformCachedModule: ({ id }: { id: string }) =>
        // `null` leaves the decision to other plugins.
        filter.test(id) && (!this.modules.has(id) || this.typeFiles.isIncomplete(id)) ? true : null,
    }
  }

  notifyChange(): void {
    this.version++
    for (const listener of this.onChange) listener()
  }
}
