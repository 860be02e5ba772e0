// Throwaway projects for the language tools, with the package installed as npm would install it.
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root as repository } from '../../scripts/run.mjs'
import { fillFolder } from './folder.js'

export { repository }
export const tools = join(repository, 'npm/language-tools/dist')

export const strict = {
  target: 'es2022',
  module: 'preserve',
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  allowUnusedLabels: false,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
}

export const tsconfig = (options, more) => JSON.stringify({ compilerOptions: { ...strict, ...options }, ...more })

/** It lies outside the repository, so it has no package but the plugin and `packages`. */
export function createProject(files, packages = ['vue']) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ovs-types-')))
  const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  for (const name of ['package.json', ...manifest.files])
    cpSync(join(repository, name), join(root, 'node_modules/vite-plugin-ovs', name), { recursive: true })
  for (const name of packages) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(join(repository, 'node_modules', name), join(root, 'node_modules', name), 'junction')
  }
  const defaults = {
    'package.json': '{ "type": "module", "dependencies": { "vue": "*" } }',
    'tsconfig.json': tsconfig(),
  }
  return {
    ...fillFolder(root, { ...defaults, ...files }),
    dispose: () => rmSync(root, { recursive: true, force: true, maxRetries: 5 }),
  }
}

export function node(script, args, cwd) {
  return new Promise(resolve => {
    execFile(process.execPath, [script, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    )
  })
}

export const ovsTsc = (project, ...args) => node(join(tools, 'tsc.js'), args, project.root)

/** `‹2322›` in a source marks where that error starts; the compiler's errors go by their names. */
export function readMarks(marked) {
  const errors = []
  let text = ''
  marked.split(/‹([\w-]+)›/).forEach((part, index) => {
    if (index % 2 === 0) return (text += part)
    const lines = text.split('\n')
    errors.push(`${lines.length}:${lines.at(-1).length + 1} ${part}`)
  })
  return { text, errors }
}

/** The errors that tsc printed for one file, in the form of `readMarks`. */
export function errorsIn(output, name) {
  const found = [...output.matchAll(/^(.+?)\((\d+),(\d+)\): error TS(\d+): .*?(?: \[([\w-]+)\])?$/gm)]
  return found
    .filter(match => match[1] === name)
    .map(([, , line, column, code, own]) => `${line}:${column} ${own ?? code}`)
}
