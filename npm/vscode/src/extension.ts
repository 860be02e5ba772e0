// The language server answers in .ovs and .cssts files, and VS Code's own TypeScript in the others.
import { commands, type ExtensionContext } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js'
import { LANGUAGES, shareScripts, shareUnsaved } from './sharing.ts'

let client: LanguageClient | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.ipc }
  const created = (client = new LanguageClient('ovs', 'OVS', server, {
    documentSelector: LANGUAGES.map(language => ({ language, scheme: 'file' })),
    initializationOptions: { checkScripts: false },
  }))
  context.subscriptions.push(
    shareScripts(created),
    commands.registerCommand('ovs.restartServer', () => (created.isRunning() ? created.restart() : created.start())),
  )
  await created.start()
  context.subscriptions.push(...(await shareUnsaved()))
}

export const deactivate = () => client?.dispose()
