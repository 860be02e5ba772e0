// Runs a parent and a child that are written both in OVS and as .vue files, in all four pairings.
import { transformSync } from 'oxc-transform'
import { expect } from 'vitest'
import { nextTick } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { compilers, isProduction, mountWith } from './mount.js'

/** `[script, template]`. The program's `s` and `log` are globals, which a template cannot see by itself. */
function compileVue([script, template], filename) {
  const text = `<script setup lang="ts">const { s, log } = shared\n${script}</script><template>${template}</template>`
  const { descriptor, errors } = parse(text, { filename })
  expect(errors).toEqual([])
  const { content } = compileScript(descriptor, { id: filename, inlineTemplate: true, isProd: isProduction })
  return `const shared = { s, log }\n${transformSync('file.ts', content).code}`
}

/** What can be seen after the mount and after each step: the HTML, then what was logged or warned of. */
async function trace(compile, parent, child, { state = {}, steps = [], setup }) {
  const either = (source, filename) =>
    Array.isArray(source) ? compileVue(source, filename) : compile(source, filename)
  const imports = `import Child from './Child.ovs'\n`
  const warnings = []
  const page = await mountWith(
    either,
    Array.isArray(parent) ? [imports + parent[0], parent[1]] : imports + parent,
    structuredClone(state),
    {
      files: { 'Child.ovs': child },
      setup(app) {
        app.config.warnHandler = message => warnings.push(message.split('\n')[0])
        setup?.(app)
      },
    },
  )
  const seen = []
  for (const step of [() => {}, ...steps]) {
    await step(page)
    await nextTick()
    seen.push({ shown: [page.html, ...page.log.splice(0)], warnings: warnings.splice(0) })
  }
  page.unmount()
  return seen
}

/** `shows` has an entry for the mount and each step: the HTML, or an array of it and what was logged. */
export async function expectTwins(mode, { ovs, vue, shows, warns, ...scenario }) {
  const reference = await trace(compilers[mode], vue.parent, vue.child, scenario)
  expect(reference.map(({ shown }) => shown)).toEqual(shows.map(entry => [entry].flat()))
  if (!isProduction)
    expect(reference.flatMap(({ warnings }) => warnings)).toEqual(
      (warns ?? []).map(text => expect.stringContaining(text)),
    )
  for (const [parent, child] of [
    [ovs, ovs],
    [ovs, vue],
    [vue, ovs],
  ])
    expect(await trace(compilers[mode], parent.parent, child.child, scenario)).toEqual(reference)
}
