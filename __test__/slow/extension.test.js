// The .vsix: what it holds, and its server and its TypeScript plugin at work outside the checkout.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { files } from '../support/editor-project.js'
import { positionAt, startEditor } from '../support/editor.js'
import { startTsserver } from '../support/tsserver.js'
import { createProject, node, repository } from '../support/typed-project.js'
import { unzip } from '../support/unzip.js'

let project, home, extension
beforeAll(async () => {
  ;[project, home] = [createProject(files), createProject({}, [])]
  const { status, output } = await node('scripts/vsix.mjs', [home.path('ovs.vsix')], repository)
  expect(status, output).toBe(0)
  await unzip(home.path('ovs.vsix'), home.write)
  extension = home.path('extension')
}, 120_000)
afterAll(() => [project, home].forEach(folder => folder.dispose()))

test('it holds every file that its manifest names', () => {
  const {
    main,
    contributes: { languages, grammars },
  } = JSON.parse(home.read('extension/package.json'))
  const named = [main, ...languages.map(it => it.configuration), ...grammars.map(it => it.path)]
  expect(named.filter(name => !existsSync(join(extension, name)))).toEqual([])
  for (const { path, scopeName } of grammars)
    expect(JSON.parse(home.read(join('extension', path))).scopeName).toBe(scopeName)
  execFileSync(process.execPath, ['--check', join(extension, main)])
})

test('its server works', async () => {
  const editor = await startEditor(project.root, { server: join(extension, 'dist/server.cjs') })
  onTestFinished(() => editor.stop())
  const items = await editor.complete(editor.type('src/Draft.ovs', "p { 'a'.‸"))
  expect(items.map(({ label }) => label)).toContain('toUpperCase')
})

test('its plugin gives .ts files the types of .ovs imports, saved or not', async () => {
  const [ask, file, text] = [
    startTsserver(extension, '--globalPlugins', 'ovs-typescript-plugin'),
    project.path('src/main.ts'),
    files['src/main.ts'],
  ]
  function at(word) {
    const { line, character } = positionAt(text, text.lastIndexOf(word))
    return { file, line: line + 1, offset: character + 1 }
  }
  await ask('updateOpen', { openFiles: [{ file }] })
  expect(await ask('semanticDiagnosticsSync', { file })).toEqual([])
  expect((await ask('quickinfo', at('Panel'))).displayString).toContain('heading: string')
  expect(await ask('definition', at('Card'))).toMatchObject([
    { file: project.path('src/Card.ovs'), start: { line: 1, offset: 13 } },
  ])

  const { locs } = await ask('rename', at('title'))
  expect(locs.find(it => it.file.endsWith('App.ovs')).locs).toMatchObject([
    { start: { line: 10, offset: 8 }, suffixText: ' = title' },
  ])

  const unsaved = { [project.path('src/Panel.ovs')]: files['src/Panel.ovs'].replace('string', 'number') }
  await ask('configurePlugin', { pluginName: 'ovs-typescript-plugin', configuration: { unsaved } })
  expect(await ask('semanticDiagnosticsSync', { file })).toMatchObject([{ start: { line: 6 } }])
  await ask('configurePlugin', { pluginName: 'ovs-typescript-plugin', configuration: { unsaved: {} } })
  expect(await ask('semanticDiagnosticsSync', { file })).toEqual([])
})
