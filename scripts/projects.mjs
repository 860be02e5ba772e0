// The TypeScript projects of the repository, found and not listed, so that lint takes in a new package by itself.
import { readdirSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { fail } from './run.mjs'

const FOLDERS = ['npm', 'examples']
/** Its types come from an installed Nuxt, so `__test__/slow/nuxt.test.js` checks them. */
const NUXT_TEMPLATE = join('npm', 'create-ovs', 'template-nuxt')
const NEEDS_OVS_TSC = /\.(?:ovs|cssts|vue)$/
const extensions = ['ovs', 'cssts', 'vue'].map(extension => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}))

/**
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && name !== 'dist')
    .flatMap(entry => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)))
}

/** @param {string} config */
function includedBy(config) {
  const onUnRecoverableConfigFileDiagnostic = () => fail(`${config} cannot be read.`)
  const parsed = ts.getParsedCommandLineOfConfigFile(
    config,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic },
    undefined,
    undefined,
    extensions,
  )
  return parsed?.fileNames.map(file => resolve(file)) ?? []
}

/**
 * `unchecked` holds the typed sources that are in no project.
 * @param {string} root
 */
export function findProjects(root) {
  const files = FOLDERS.flatMap(folder => filesIn(join(root, folder))).filter(file => !file.includes(NUXT_TEMPLATE))
  const configs = [join(root, 'tsconfig.json'), ...files.filter(file => basename(file) === 'tsconfig.json')]
  const included = configs.map(includedBy)
  const checked = new Set(included.flat())
  return {
    projects: configs.map((config, index) => ({
      config: relative(root, config),
      hasOvs: included[index].some(file => NEEDS_OVS_TSC.test(file)),
    })),
    unchecked: files
      .filter(file => (NEEDS_OVS_TSC.test(file) || /\.[cm]?tsx?$/.test(file)) && !checked.has(file))
      .map(file => relative(root, file)),
  }
}
