// Each of the two servers needs the unsaved text of the other's files, or a rename would edit the wrong places.
import { type Disposable, extensions, type TextDocument, workspace } from 'vscode'
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type LanguageClient,
  State,
  TextDocumentSyncKind,
} from 'vscode-languageclient/node.js'

export const LANGUAGES = ['ovs', 'cssts']
const SCRIPTS = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact', 'vue']

/** Milliseconds. TypeScript updates its program for each text that it is sent. */
const PAUSE = 200

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, configuration: object): void } | undefined
}

/** Syncs scripts with the language server, without asking it anything about them. */
export function shareScripts(client: LanguageClient): Disposable {
  const documentSelector = SCRIPTS.map(language => ({ language, scheme: 'file' }))
  // A restart drops every registration.
  return client.onDidChangeState(({ newState }) => {
    if (newState !== State.Running) return
    void client.start().then(() => {
      const id = 'scripts'
      client.getFeature(DidOpenTextDocumentNotification.method).register({ id, registerOptions: { documentSelector } })
      client
        .getFeature(DidChangeTextDocumentNotification.method)
        .register({ id, registerOptions: { documentSelector, syncKind: TextDocumentSyncKind.Incremental } })
      client.getFeature(DidCloseTextDocumentNotification.method).register({ id, registerOptions: { documentSelector } })
    })
  })
}

/** Sends the unsaved .ovs and .cssts files to the TypeScript plugin. */
export async function shareUnsaved(): Promise<Disposable[]> {
  const typescript = (
    await extensions.getExtension<TypeScriptExtension>('vscode.typescript-language-features')?.activate()
  )?.getAPI(0)
  if (!typescript) return []
  const isOurs = (document: TextDocument) => document.uri.scheme === 'file' && LANGUAGES.includes(document.languageId)
  const send = () =>
    typescript.configurePlugin('ovs-typescript-plugin', {
      unsaved: Object.fromEntries(
        workspace.textDocuments
          .filter(each => isOurs(each) && each.isDirty)
          .map(each => [each.fileName, each.getText()]),
      ),
    })
  let timer: NodeJS.Timeout | undefined
  function changed(document: TextDocument) {
    if (!isOurs(document)) return
    clearTimeout(timer)
    timer = setTimeout(send, PAUSE)
  }
  send()
  return [
    workspace.onDidChangeTextDocument(({ document }) => changed(document)),
    workspace.onDidSaveTextDocument(changed),
    workspace.onDidCloseTextDocument(changed),
    { dispose: () => clearTimeout(timer) },
  ]
}
