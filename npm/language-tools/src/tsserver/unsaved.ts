// VS Code does not open .ovs and .cssts files in tsserver, so the extension sends their unsaved text as configuration.
import type ts from 'typescript'

/** Every project's plugin hears of a change, but the first one does the work. */
const opened = new Map<string, string>()

/** `unsaved` has the text of each such file by its path. */
export function syncUnsaved(projects: ts.server.ProjectService, unsaved: Record<string, string> = {}): void {
  const changed = [...new Set([...opened.keys(), ...Object.keys(unsaved)])].filter(
    name => opened.get(name) !== unsaved[name],
  )
  for (const name of changed) {
    if (name in unsaved) {
      opened.set(name, unsaved[name])
      projects.openClientFile(name, unsaved[name])
    } else {
      opened.delete(name)
      projects.closeClientFile(name)
    }
  }
  for (const name of changed)
    projects.getScriptInfo(name)?.containingProjects.forEach(project => project.refreshDiagnostics())
}
