// ovs-tsc beside vue-tsc, and the language server's answers, in a project of 200 typed components.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { startEditor } from '../__test__/support/editor.js'
import { createProject, repository, tools, tsconfig } from '../__test__/support/typed-project.js'
import { makeComponent } from './corpus.mjs'
import { amount, figure, median, race, table, times } from './measure.mjs'

const components = Array.from({ length: amount({ full: 200, quick: 20 }) }, (_, seed) =>
  makeComponent(seed, 6, { typed: true }),
)

const project = (extension, source) =>
  createProject({
    'tsconfig.json': tsconfig({ noUnusedLocals: false }),
    'Child.ts': `import { defineComponent } from 'vue'\nexport default defineComponent({ props: { title: String, count: Number } })`,
    ...Object.fromEntries(components.map((component, index) => [`C${index}.${extension}`, source(component)])),
  })
const ovs = project('ovs', it => it.ovs)
// A template's event does not know its target.
const vue = project('vue', it => it.sfc.replaceAll('$event.target', () => '($event.target as HTMLInputElement)'))
process.on('exit', () => [ovs, vue].forEach(it => it.dispose()))

// A type error would end the benchmark.
const check =
  (script, { root }) =>
  () =>
    execFileSync(process.execPath, [script], { cwd: root, stdio: 'inherit' })
const results = await race(
  {
    '`ovs-tsc`': check(join(tools, 'tsc.js'), ovs),
    '`vue-tsc`': check(join(repository, 'node_modules/vue-tsc/bin/vue-tsc.js'), vue),
  },
  amount({ full: 5, quick: 1 }),
)
table(
  `Checking ${components.length} components`,
  ['Command', 'Time', 'Against `ovs-tsc`'],
  Object.entries(results).map(([name, time]) => [name, `${figure(time / 1000)} s`, times(time / results['`ovs-tsc`'])]),
)

/** Each request follows an edit, as it does while one types. */
async function complete(editor, typed, label, edit) {
  const start = performance.now()
  const items = await editor.complete(
    editor.type(
      'C0.ovs',
      components[0].ovs.replace(/\}\n$/, () => `  'edit ${edit}'\n  ${typed}\n}\n`),
    ),
  )
  if (!items.some(item => item.label.replace('?', '') === label)) throw new Error(`${typed} did not offer ${label}`)
  return performance.now() - start
}

const start = performance.now()
const editor = await startEditor(ovs.root)
await complete(editor, 'Math.‸', 'abs', 0)
const rows = [["the first, with the server's start", `${figure(performance.now() - start)} ms`]]
for (const [name, ...request] of [
  ['a member', 'Math.‸', 'abs'],
  ['a prop', 'Child(‸) { }', 'count'],
  ['a tag or a name to import', 'sec‸', 'section'],
  ['an atom', 'p(class = css { displayF‸ }) { }', 'displayFlex'],
]) {
  const samples = []
  for (let edit = 0; edit < amount({ full: 21, quick: 3 }); edit++)
    samples.push(await complete(editor, ...request, edit))
  rows.push([name, `${figure(median(samples))} ms`])
}
await editor.stop()
table('Time to a completion', ['Completion', 'Time'], rows)
