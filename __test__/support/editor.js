// A small editor: it keeps the text of open files, and talks to a language server over stdio.
import { spawn } from 'node:child_process'
import { EventEmitter, on, once } from 'node:events'
import { readFileSync } from 'node:fs'
import { extname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from '@volar/language-server/node.js'

const SERVER = fileURLToPath(new URL('../../npm/language-tools/dist/language-server.js', import.meta.url))
const LANGUAGES = { '.ts': 'typescript', '.js': 'javascript' }
const LINKS = { linkSupport: true }

const CAPABILITIES = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    completion: { completionItem: { snippetSupport: true, labelDetailsSupport: true, insertReplaceSupport: true } },
    definition: LINKS,
    typeDefinition: LINKS,
    implementation: LINKS,
  },
}

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length - 1, character: lines.at(-1).length }
}

const offsetAt = (text, { line, character }) =>
  text
    .split('\n')
    .slice(0, line)
    .reduce((sum, each) => sum + each.length + 1, character)

export const textIn = (text, { start, end }) => text.slice(offsetAt(text, start), offsetAt(text, end))

export function applyEdits(text, edits) {
  const spans = edits.map(({ range, newText }) => ({
    start: offsetAt(text, range.start),
    end: offsetAt(text, range.end),
    newText,
  }))
  spans.sort((a, b) => a.start - b.start || a.end - b.end)
  if (spans.some((span, index) => index > 0 && span.start < spans[index - 1].end))
    throw new Error(`Edits overlap: ${JSON.stringify(spans)}`)
  return spans.reduceRight(
    (result, { start, end, newText }) => result.slice(0, start) + newText + result.slice(end),
    text,
  )
}

/** The line where a range starts, with the range between « and ». */
export function quote(text, { start, end }) {
  const line = text.split(/\r?\n/)[start.line]
  const stop = end.line === start.line ? end.character : line.length
  return `${line.slice(0, start.character)}«${line.slice(start.character, stop)}»${line.slice(stop)}`.trim()
}

export async function startEditor(root, { server = SERVER, capabilities = CAPABILITIES, initializationOptions } = {}) {
  const child = spawn(process.execPath, [server, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] })
  const exit = once(child, 'exit')
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  )
  const events = new EventEmitter()
  const open = new Map()
  let version = 0

  connection.onRequest(() => null)
  connection.onNotification('window/logMessage', ({ type, message }) => type === 1 && console.error(message))
  connection.onNotification('textDocument/publishDiagnostics', report => events.emit(report.uri, report.diagnostics))
  connection.onClose(() => connection.dispose())
  connection.listen()

  const uri = name => pathToFileURL(join(root, name)).href
  const nameOf = target => relative(root, fileURLToPath(target)).replaceAll('\\', '/')
  const text = name => open.get(name) ?? readFileSync(join(root, name), 'utf8')
  const request = (method, params) => connection.sendRequest(method, params)
  const notify = (method, params) => connection.sendNotification(method, params)
  const show = (target, range) => `${nameOf(target)}: ${quote(text(nameOf(target)), range)}`

  /** Opens or changes a file. `‸` marks the cursor; the result is the parameters of a request there. */
  function type(name, marked = text(name)) {
    const next = marked.replace('‸', '')
    const languageId = LANGUAGES[extname(name)] ?? extname(name).slice(1)
    if (!open.has(name))
      notify('textDocument/didOpen', {
        textDocument: { uri: uri(name), version: ++version, text: text(name), languageId },
      })
    const textDocument = { uri: uri(name), version: ++version }
    if (text(name) !== next) notify('textDocument/didChange', { textDocument, contentChanges: [{ text: next }] })
    open.set(name, next)
    return { textDocument, position: positionAt(next, Math.max(marked.indexOf('‸'), 0)) }
  }

  /** Puts the cursor into a file as it is: `at('a.ovs', 'Ca‸rd(')`. */
  function at(name, marked) {
    const bare = marked.replace('‸', '')
    if (!text(name).includes(bare)) throw new Error(`${name} has no ${bare}`)
    return type(
      name,
      text(name).replace(bare, () => marked),
    )
  }

  /** The new text of each file that a workspace edit changes. */
  function edited(edit) {
    const changes = [
      ...Object.entries(edit?.changes ?? {}),
      ...(edit?.documentChanges ?? []).filter(it => it.edits).map(it => [it.textDocument.uri, it.edits]),
    ]
    return Object.fromEntries(
      changes.map(([target, edits]) => [nameOf(target), applyEdits(text(nameOf(target)), edits)]),
    )
  }

  const initialized = await request('initialize', {
    processId: process.pid,
    rootUri: uri(''),
    capabilities,
    initializationOptions,
  })
  await notify('initialized', {})

  return {
    capabilities: initialized.capabilities,
    uri,
    nameOf,
    text,
    request,
    notify,
    type,
    at,
    edited,

    closeAll() {
      for (const name of open.keys()) notify('textDocument/didClose', { textDocument: { uri: uri(name) } })
      open.clear()
    },

    /** Tells of a file that was created (1), changed (2) or deleted (3) on disk. */
    changedOnDisk: (name, kind) =>
      notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uri(name), type: kind }] }),

    complete: async (place, context) => (await request('textDocument/completion', { ...place, context })).items,

    /** The file's text once a completion is picked. */
    async accept({ textDocument, position }, item) {
      const { label, insertText, textEdit, additionalTextEdits = [] } = await request('completionItem/resolve', item)
      const before = text(nameOf(textDocument.uri))
      const [word] = /[\w$]*$/.exec(before.slice(0, offsetAt(before, position)))
      const range = textEdit?.range ??
        textEdit?.replace ?? { start: { ...position, character: position.character - word.length }, end: position }
      return applyEdits(before, [{ range, newText: textEdit?.newText ?? insertText ?? label }, ...additionalTextEdits])
    },

    hover: async place => (await request('textDocument/hover', place))?.contents.value,
    definition: async place =>
      ((await request('textDocument/definition', place)) ?? []).map(link =>
        show(link.targetUri, link.targetSelectionRange),
      ),
    references: async place =>
      ((await request('textDocument/references', { ...place, context: { includeDeclaration: true } })) ?? [])
        .map(it => show(it.uri, it.range))
        .sort(),
    rename: async (place, newName) => edited(await request('textDocument/rename', { ...place, newName })),
    diagnostics: async ({ textDocument }) => (await request('textDocument/diagnostic', { textDocument })).items,

    /** By its title, the file's text after each quick fix that is offered for one of its diagnostics. */
    async quickFixes(name) {
      const textDocument = { uri: uri(name) }
      const fixed = {}
      for (const diagnostic of (await request('textDocument/diagnostic', { textDocument })).items) {
        const context = { diagnostics: [diagnostic], only: ['quickfix'] }
        const actions = await request('textDocument/codeAction', { textDocument, range: diagnostic.range, context })
        for (const action of actions ?? [])
          fixed[action.title] = edited((await request('codeAction/resolve', action)).edit)[name]
      }
      return fixed
    },

    /** Waits for the server to publish diagnostics that `accept` takes. It may send a partial list first. */
    async published(name, accept) {
      for await (const [diagnostics] of on(events, uri(name), { signal: AbortSignal.timeout(50_000) }))
        if (accept(diagnostics)) return diagnostics
    },

    async stop() {
      await request('shutdown')
      await notify('exit')
      return (await exit)[0]
    },
  }
}
