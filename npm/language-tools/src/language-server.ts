#!/usr/bin/env node
// ovs-language-server: start it with --stdio.
import { dirname } from 'node:path'
import { createConnection, createServer, createTypeScriptProject } from '@volar/language-server/node'
import ts from 'typescript'
import type { URI } from 'vscode-uri'
import { forgetCompilers, OPTIONS_FILE } from './compiler'
import { createLanguagePlugin, LANGUAGES } from './language'
import { compilerDiagnostics } from './server/diagnostics'
import { typescriptServices } from './server/typescript'
import { createVuePlugins } from './vue'

const WATCHED = [...LANGUAGES, 'vue', 'ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'json']
/** A change to one of these may change which compiler a file has, or its options. */
const SETUP_FILES = [OPTIONS_FILE, 'package.json']

const connection = createConnection()
const server = createServer(connection)

const project = createTypeScriptProject(ts, undefined, ({ configFileName, projectHost, uriConverter }) => {
  const fileNameOf = (uri: URI) => uriConverter.asFileName(uri)
  const folder = configFileName ? dirname(configFileName) : projectHost.getCurrentDirectory()
  const vue = createVuePlugins(ts, { folder, config: configFileName, options: projectHost.getCompilationSettings() }, fileNameOf)
  return { languagePlugins: [createLanguagePlugin(fileNameOf), ...vue] }
})

connection.onInitialize(params => server.initialize(params, project, [...typescriptServices(ts), compilerDiagnostics]))

connection.onInitialized(async () => {
  server.initialized()
  server.fileWatcher.onDidChangeWatchedFiles(({ changes }) => {
    if (!changes.some(({ uri }) => SETUP_FILES.some(name => uri.endsWith(`/${name}`)))) return
    forgetCompilers()
    project.reload()
    void server.languageFeatures.requestRefresh(true)
  })
  await server.fileWatcher.watchFiles([`**/*.{${WATCHED.join(',')}}`])
})

connection.onShutdown(server.shutdown)
connection.listen()
