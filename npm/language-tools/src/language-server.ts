#!/usr/bin/env node
// ovs-language-server: start it with --stdio.
import { dirname } from 'node:path'
import { createConnection, createServer, createTypeScriptProject } from '@volar/language-server/node'
import ts from 'typescript'
import type { URI } from 'vscode-uri'
import { forgetCompilers, OPTIONS_FILE } from './compiler'
import { createLanguagePlugin, LANGUAGES } from './language'
import { offersColors } from './server/css'
import { withFeatures } from './server/features'
import { offersHints } from './server/hints'
import { offersLayout } from './server/layout'
import { typescriptServices } from './server/typescript'
import { createVuePlugins } from './vue'

const WATCHED = [...LANGUAGES, 'vue', 'ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'json']
/** A change to one of these may change a file's compiler, or options that Volar has read once. */
const SETUP_FILE = new RegExp(`/(?:${OPTIONS_FILE}|package\\.json|tsconfig\\.[^/]+\\.json)$`)

if (!process.argv.some(argument => /^--(?:stdio|node-ipc|socket|pipe)/.test(argument))) {
  console.error('ovs-language-server is for an editor to start. Give it --stdio.')
  process.exit(2)
}

const connection = createConnection()
const server = createServer(connection)

/** Volar reads the options only once it has the plugins, and Vue's plugin needs them first. */
function readOptions(config: string | undefined): ts.CompilerOptions {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} }
  return (config && ts.getParsedCommandLineOfConfigFile(config, undefined, host)?.options) || {}
}

const project = createTypeScriptProject(ts, undefined, ({ configFileName: config, projectHost, uriConverter }) => {
  const fileNameOf = (uri: URI) => uriConverter.asFileName(uri)
  const folder = config ? dirname(config) : projectHost.getCurrentDirectory()
  return {
    languagePlugins: [
      createLanguagePlugin(fileNameOf),
      ...createVuePlugins(ts, { folder, config, options: readOptions(config) }, fileNameOf),
    ],
  }
})

connection.onInitialize(params => {
  const getLanguageService = async (uri: URI) =>
    withFeatures(ts, await project.getLanguageService(uri), params.initializationOptions ?? {})
  const plugins = [...typescriptServices(ts), offersColors, offersHints, offersLayout]
  const result = server.initialize(params, { ...project, getLanguageService }, plugins)
  // Volar offers this with any formatting, but Prettier formats an OVS file only as a whole.
  delete result.capabilities.documentRangeFormattingProvider
  return result
})

connection.onInitialized(async () => {
  server.initialized()
  server.fileWatcher.onDidChangeWatchedFiles(({ changes }) => {
    if (!changes.some(({ uri }) => SETUP_FILE.test(uri))) return
    forgetCompilers()
    project.reload()
    void server.languageFeatures.requestRefresh(true)
  })
  await server.fileWatcher.watchFiles([`**/*.{${WATCHED.join(',')}}`])
})

connection.onShutdown(server.shutdown)
connection.listen()
