// For a framework that runs several builds, and puts the sheet of only one on its pages. A second sheet would break
// the order of the rules. That build may end before the others start, so it takes the atoms of all the app's files.
import { readFile } from 'node:fs/promises'
import { Flag } from './native.js'
import { type Project, SETUP_SUFFIX } from './project.js'
import { scriptsOf } from './vue-blocks.js'

/** A file with errors adds nothing. The build that imports it reports them. */
export async function addToEverySheet(project: Project, files: Iterable<string>): Promise<void> {
  for (const file of files) {
    const source = await readFile(file, 'utf8')
    if (file.endsWith('.vue')) {
      for (const { content, setup, cssts } of await scriptsOf(source))
        if (cssts) project.compile(content, setup ? file + SETUP_SUFFIX : file, Flag.VUE_SCRIPT)
    } else {
      project.compile(source, file, 0)
    }
    project.alwaysInSheet.add(file)
  }
}

/** One of the modules in `ids` that has an atom which the sheet of the modules in `delivered` lacks. */
export function findUndelivered(project: Project, delivered: ReadonlySet<string>, ids: Iterable<string>) {
  const sheetWith = (more: string[]) => project.atoms.css(project.atomSourcesAmong([...delivered, ...more]))
  const sheet = sheetWith([])
  const others = [...ids].filter(id => project.modules.has(id) && !delivered.has(id))
  return sheetWith(others) === sheet ? undefined : others.find(id => sheetWith([id]) !== sheet)
}
