// `npm run vsix [file]`: packs the VS Code extension, from what `npm run build` has made.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { createVSIX } from '@vscode/vsce'
import { build } from 'rolldown'
import { createCompiler } from 'vite-plugin-ovs/internal'
import { installed, readJson, root } from './run.mjs'

const source = join(root, 'npm/vscode')
const tools = join(root, 'npm/language-tools/dist')
const staging = mkdtempSync(join(tmpdir(), 'ovs-vsix-'))

/**
 * @param {string} name
 * @param {string} text
 */
function write(name, text) {
  mkdirSync(dirname(join(staging, name)), { recursive: true })
  writeFileSync(join(staging, name), text)
}

/** @type {Set<string>} */
const bundledPackages = new Set()

/**
 * @param {string} input
 * @param {'cjs' | 'esm'} format
 */
async function bundle(input, format = 'cjs') {
  const { output } = await build({
    input,
    platform: 'node',
    external: ['vscode', 'typescript'],
    write: false,
    output: { format, codeSplitting: false },
  })
  const [chunk] = output
  for (const id of chunk.moduleIds) {
    const folder = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)
    if (folder) bundledPackages.add(folder[0])
  }
  return chunk.code
}

async function writeGrammars() {
  const code = await bundle(join(source, 'src/grammar/index.ts'), 'esm')
  const { createGrammars } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  for (const grammar of createGrammars(createCompiler(undefined).tags()))
    write(`syntaxes/${grammar.scopeName}.json`, JSON.stringify(grammar))
}

/** Not bundled, as it finds its lib.d.ts files beside itself. */
function copyTypeScript() {
  const libraries = readdirSync(installed('typescript/lib')).filter(name =>
    /^lib\..*d\.ts$|^typescript\.js$/.test(name),
  )
  for (const name of [
    'package.json',
    'LICENSE.txt',
    'ThirdPartyNoticeText.txt',
    ...libraries.map(name => `lib/${name}`),
  ])
    cpSync(installed(`typescript/${name}`), join(staging, 'node_modules/typescript', name))
}

function writeLicences() {
  write(
    'THIRD-PARTY-NOTICES.txt',
    [...bundledPackages]
      .sort()
      .map(folder => {
        const { name, version, license } = readJson(join(folder, 'package.json'))
        const texts = readdirSync(folder)
          .filter(file => /^licen[cs]e/i.test(file))
          .map(file => readFileSync(join(folder, file), 'utf8'))
        return [`${name} ${version} (${license})`, ...texts].join('\n\n')
      })
      .join('\n\n'),
  )
}

try {
  const manifest = readJson(join(source, 'package.json'))
  const { version } = manifest
  const plugin = manifest.contributes.typescriptServerPlugins[0].name
  write(manifest.main, await bundle(join(source, 'src/extension.ts')))
  write('dist/server.cjs', await bundle(join(tools, 'language-server.js')))
  // tsserver loads a plugin only as a package.
  write(`node_modules/${plugin}/index.js`, await bundle(join(tools, 'typescript-plugin.js')))
  write(`node_modules/${plugin}/package.json`, JSON.stringify({ name: plugin, version }))
  await writeGrammars()
  copyTypeScript()
  writeLicences()
  for (const name of ['README.md', 'language-configuration.json']) cpSync(join(source, name), join(staging, name))
  cpSync(join(root, 'LICENSE'), join(staging, 'LICENSE'))
  const dependencies = { [plugin]: version, typescript: readJson(installed('typescript/package.json')).version }
  write('package.json', JSON.stringify({ ...manifest, dependencies }, null, 2))
  write('.vscodeignore', '')

  const packagePath = resolve(process.argv[2] ?? join(source, `ovs-${version}.vsix`))
  await createVSIX({ cwd: staging, packagePath, useYarn: false, allowMissingRepository: true })
} finally {
  rmSync(staging, { recursive: true, force: true })
}
