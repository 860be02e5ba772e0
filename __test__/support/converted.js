// Converts `.vue` files together, which reads Vue's types once, and runs a file and its result side by side.
import { join } from 'node:path'
import { transformSync } from 'oxc-transform'
import { transform } from 'vite-plugin-ovs'
import { createApp, h, nextTick, reactive } from 'vue'
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'
import { convertAll } from '../../npm/ovs-migrate/dist/convert.js'
import { evaluate, withoutComments } from './mount.js'

/** Takes sources by their file's path, and gives each result or error in the same way. No file has to exist. */
export function convertEach(sources) {
  const inputs = Object.entries(sources).map(([name, source]) => ({
    name,
    filename: join(import.meta.dirname, '../../target/converted', name),
    source,
  }))
  return Object.fromEntries([...convertAll(inputs)].map(([{ name }, result]) => [name, result]))
}

/** As a production build has it, which drops comments before it condenses white space. */
export function compileVue(source, filename) {
  const { descriptor } = parse(source, { filename, templateParseOptions: { comments: false } })
  const options = { id: filename, inlineTemplate: true, genDefaultAs: 'main' }
  const script = descriptor.script || descriptor.scriptSetup ? compileScript(descriptor, options) : undefined
  let code = script?.content ?? 'const main = {}'
  if (!descriptor.scriptSetup && descriptor.template) {
    const { ast, content } = descriptor.template
    const compilerOptions = { bindingMetadata: script?.bindings }
    code += `\n${compileTemplate({ id: filename, filename, source: content, ast, compilerOptions }).code}\nmain.render = render`
  }
  return transformSync('file.ts', `${code}\nexport default main`).code
}

export const compileOvs = (source, filename) => transform(source, { filename, dev: true }).code

/**
 * What the page shows, and what is logged, after the mount and after each step. The component can import `s` and `log`
 * from './shared', and gets `props` and `slots`. A step is a change to `s`, a selector to click, or a function.
 */
export async function observe(code, { state = {}, props, slots, steps = [], install }) {
  const [s, log] = [reactive(structuredClone(state)), []]
  const { default: component } = await evaluate(code, { './shared': () => ({ s, log }) })
  const host = document.body.appendChild(document.createElement('div'))
  const app = createApp({ render: () => h(component, props?.(s, log), slots?.(s)) })
  app.config.errorHandler = error => log.push(`error: ${error.message}`)
  app.config.warnHandler = message => log.push(`warning: ${message.split('\n')[0]}`)
  install?.(app)
  const seen = []
  for (const step of [() => app.mount(host), ...steps]) {
    if (typeof step === 'function') step(host)
    else if (typeof step === 'string') host.querySelector(step).click()
    else Object.assign(s, structuredClone(step))
    await nextTick()
    await new Promise(setImmediate)
    seen.push([withoutComments(host.innerHTML), ...log.splice(0)].join(' | '))
  }
  app.unmount()
  host.remove()
  return seen
}
