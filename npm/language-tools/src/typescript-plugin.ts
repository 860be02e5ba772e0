// The plugin for tsserver, by which .ts files see the real types of .ovs and .cssts imports.
import type { Language } from '@volar/language-core'
import { createLanguageServicePlugin } from '@volar/typescript/lib/quickstart/createLanguageServicePlugin'
import type ts from 'typescript'
import { createLanguagePlugin } from './language'
import { overrides } from './service'
import { type Context, Projected } from './service/projected'
import { spellOut } from './tsserver/rename'
import { syncUnsaved } from './tsserver/unsaved'

const volar = createLanguageServicePlugin((typescript, info) => {
  let language: Language<string>
  const context: Context = {
    ts: typescript,
    service: info.languageService,
    projected: name => Projected.of(language, name, true),
  }
  const service = { ...info.languageService, ...overrides(context) }
  // Volar puts its mapping around whichever service it finds here.
  info.languageService = { ...service, ...spellOut({ ...context, service }) }
  return {
    languagePlugins: [createLanguagePlugin<string>(name => name)],
    setup(created) {
      language = created
    },
  }
})

export = (modules => {
  const plugin = volar(modules)
  let project: ts.server.Project
  return {
    ...plugin,
    create(info) {
      project = info.project
      // A file cannot be opened while its project loads.
      if (info.config.unsaved) setImmediate(syncUnsaved, project.projectService, info.config.unsaved)
      return plugin.create(info)
    },
    onConfigurationChanged: ({ unsaved }) => syncUnsaved(project.projectService, unsaved),
  }
}) satisfies ts.server.PluginModuleFactory
