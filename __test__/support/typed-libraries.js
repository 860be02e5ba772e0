// The typed `.vue` files of reka-ui and Element Plus, each with its script as an OVS view.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseSync } from 'oxc-parser'
import { parse } from 'vue/compiler-sfc'

const installed = fileURLToPath(new URL('../../node_modules', import.meta.url))
export const filesIn = folder =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => join(entry.parentPath, entry.name))

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function writeConfig(root, paths) {
  const compilerOptions = { module: 'esnext', moduleResolution: 'bundler', paths }
  write(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['**/*', '**/*.vue'] }))
}

export function copyReka(root, packages = installed) {
  cpSync(join(packages, 'reka-ui/src'), join(root, 'src'), { recursive: true })
  writeConfig(root, { '@/*': ['./src/*'] })
}

/** The package has its `.vue` files only in source maps, and its other sources as declarations. */
export function copyElementPlus(root, packages = installed) {
  const from = join(packages, 'element-plus/es')
  for (const file of filesIn(from)) {
    const target = join(root, file.slice(from.length))
    if (file.endsWith('.d.ts')) write(target, readFileSync(file))
    if (!file.endsWith('_lang.mjs.map')) continue
    const { sources, sourcesContent } = JSON.parse(readFileSync(file, 'utf8'))
    write(join(dirname(target), sources[0].split('/').at(-1)), sourcesContent[0])
  }
  writeConfig(root, { '@element-plus/*': ['./*'] })
}

/** Imports, exports and literal constants go to module level, as Vue hoists them. The rest of setup goes into the view. */
function asView({ script, scriptSetup }) {
  const statementsOf = block =>
    parseSync('script.ts', block?.content ?? '').program.body.map(node => ({
      ...node,
      text: `${block.content.slice(node.start, node.end)};\n`,
    }))
  const joined = statements => statements.map(statement => statement.text).join('')
  const isModuleLevel = ({ type, kind, declarations }) =>
    /^(?:Import|Export)/.test(type) || (kind === 'const' && declarations.every(({ init }) => init.type === 'Literal'))
  const plain = statementsOf(script).filter(({ type }) => type !== 'ExportDefaultDeclaration')
  const setup = statementsOf(scriptSetup)
  const { generic } = scriptSetup.attrs
  return `${joined(plain)}${joined(setup.filter(isModuleLevel))}
export default view PortedComponent${generic ? `<${generic}>` : ''}() {
${joined(setup.filter(statement => !isModuleLevel(statement)))}
div { }
}`
}

/**
 * Copies both libraries into `root`, which must find the repository's packages. Gives each component whose
 * props, events or models are declared by a type.
 */
export function typedComponents(root) {
  return Object.entries({ 'reka-ui': copyReka, 'element-plus': copyElementPlus }).flatMap(([library, copy]) => {
    copy(join(root, library))
    const filenames = filesIn(join(root, library)).filter(file => file.endsWith('.vue'))
    return filenames.toSorted().flatMap(filename => {
      const sfc = readFileSync(filename, 'utf8')
      const { descriptor } = parse(sfc, { filename, sourceMap: false })
      if (!/define(?:Props|Emits|Model)\s*</.test(descriptor.scriptSetup?.content)) return []
      return { library, name: filename.slice(root.length + 1), filename, sfc, ovs: asView(descriptor) }
    })
  })
}
