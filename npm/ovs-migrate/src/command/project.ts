// The files of the project that the command runs in.
import { execFileSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { withSlashes } from '../paths.js'

const IGNORED = ['**/{node_modules,dist,.git,.nuxt,.output,.cache,.vite}/**']
/** The kinds of file that can name a component. */
const NAMING = [
  '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,ovs,cssts,astro,html,css,md,mdx}',
  '**/{package,tsconfig*,jsconfig*}.json',
]

export const findFiles = (patterns: string[], cwd: string): string[] =>
  globSync(patterns, { cwd, ignore: IGNORED, absolute: true, dot: true, followSymbolicLinks: false }).sort()

export function* foldersUpFrom(folder: string): Generator<string> {
  yield folder
  if (dirname(folder) !== folder) yield* foldersUpFrom(dirname(folder))
}

/** The nearest folder with a `package.json`. */
export function findRoot(folder: string): string {
  return withSlashes([...foldersUpFrom(folder)].find(it => existsSync(join(it, 'package.json'))) ?? folder)
}

export const namingFiles = (root: string): string[] => findFiles(NAMING, root)

/** The `.vue` files that the arguments name. */
export function chooseFiles(paths: string[], root: string): string[] {
  const files = paths.flatMap(given => {
    const path = withSlashes(resolve(given))
    const fromRoot = relative(root, path)
    if (!existsSync(path)) throw new Error(`${given} does not exist.`)
    if (/^\.\.(?:$|[\\/])/.test(fromRoot) || isAbsolute(fromRoot))
      throw new Error(`${given} is outside this project, ${root}. Run the command in its own project.`)
    if (statSync(path).isDirectory()) return findFiles(['**/*.vue'], path)
    if (!path.endsWith('.vue')) throw new Error(`${given} is neither a folder nor a .vue file.`)
    return [path]
  })
  return [...new Set(files)]
}

/** Throws unless git can undo what the command does. */
export function checkCommitted(root: string): void {
  let changes: string
  try {
    const options = { cwd: root, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity } as const
    changes = execFileSync('git', ['status', '--porcelain', '--untracked-files=normal', '.'], options)
  } catch (cause) {
    throw new Error('This is no git repository, so nothing could undo the change. Commit it, or add --force.', {
      cause,
    })
  }
  if (changes) throw new Error('There are uncommitted changes. Commit or stash them, or add --force.')
}
