// Compiles and runs the components of a generated program. It does without a bundler, to be cheap.
import * as runtime from 'vite-plugin-ovs/runtime'
import * as vue from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { isProduction } from '../mount.js'

const modules = { vue, 'vite-plugin-ovs/runtime': runtime }

/** What a program may use of Vue. */
const FROM_VUE = ['computed', 'h', 'ref', 'shallowRef', 'useTemplateRef']

/** Gives a function that runs the module with the given variables, and returns its default export. */
function link(code) {
  const script = code
    .replace(
      /import\s*\{([^}]*)\}\s*from\s*['"](.+?)['"]/g,
      (_, names, id) => `const {${names.replaceAll(' as ', ': ')}} = modules['${id}']`,
    )
    .replaceAll('import.meta', 'meta')
    .replace('export default', 'exported =')
  return variables => {
    const all = { modules: { ...modules, outside: variables }, meta: { hot: { data: {}, accept() {} } } }
    return new Function(...Object.keys(all), `'use strict'; let exported; ${script}\nreturn exported`)(
      ...Object.values(all),
    )
  }
}

/** Imports those of the names that the code mentions. */
function importsOf(code, outside) {
  const words = new Set(code.replaceAll('v-probe', 'vProbe').match(/\w+/g))
  const from = (id, names) => {
    const used = names.filter(name => words.has(name))
    return used.length > 0 ? `import { ${used.join(', ')} } from '${id}'\n` : ''
  }
  return from('vue', FROM_VUE) + from('outside', outside)
}

/**
 * Each of these two compiles `components`, which may use the names `outside`. The result takes the
 * values of those names, and gives the components by name.
 */
export function compileOvs(components, outside, compile) {
  const views = components.map(component => component.ovs).join('\n')
  const names = components.map(component => component.name).join(', ')
  return link(compile(`${importsOf(views, outside)}${views}\nexport default { ${names} }`, 'Program.ovs'))
}

/** The name and the text of each component's `.vue` file. */
export function vueFiles(components, outside) {
  return components.map(({ name, vue: { script, template } }, index) => {
    const imports = importsOf(script + template, [...outside, ...components.slice(0, index).map(it => it.name)])
    return [name, `<script setup>${imports}${script};</script><template>${template}</template>`]
  })
}

/** `compiled` has the name and the JavaScript of each component, after those that it uses. */
function linkAll(compiled) {
  const linked = compiled.map(([name, code]) => [name, link(code)])
  return variables => {
    const made = {}
    for (const [name, run] of linked) made[name] = run({ ...variables, ...made })
    return made
  }
}

export function compileVue(components, outside) {
  const compiled = vueFiles(components, outside).map(([name, text]) => {
    const { descriptor, errors } = parse(text, { filename: `${name}.vue`, sourceMap: false })
    if (errors.length > 0) throw errors[0]
    const options = { id: name, inlineTemplate: true, isProd: isProduction, sourceMap: false }
    return [name, compileScript(descriptor, options).content]
  })
  return linkAll(compiled)
}

/** `files` has the name and the OVS of each component. */
export const compileConverted = (files, compile) =>
  linkAll(files.map(([name, source]) => [name, compile(source, `${name}.ovs`)]))
