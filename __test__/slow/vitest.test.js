import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { createProject, repository } from '../support/bundlers.js'

it('runs under Vitest, with a DOM and without', async () => {
  const project = createProject({
    'vitest.config.js': `import ovs from 'vite-plugin-ovs'\nexport default { plugins: [ovs()] }`,
    'Counter.ovs': `import { ref } from 'vue'
defineStyle(\`button { top: 0 }\`)
export function fail() { throw new Error('here') }
button(class = css { props.look, marginTop3px }, onClick() { count.value++ }) { const count = ref(0); count }`,
    'dom.test.js': `// @vitest-${'environment'} happy-dom
import { expect, it, vi } from 'vitest'
import { createApp, nextTick } from 'vue'
import Counter from './Counter.ovs'
it('mounts', async () => {
  const warn = vi.spyOn(console, 'warn')
  createApp(Counter).mount(document.body)
  const button = document.querySelector('button')
  button.click()
  await nextTick()
  expect([button.textContent, getComputedStyle(button).marginTop, warn.mock.calls]).toEqual(['1', '3px', []])
})`,
    'node.test.js': `import { expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Counter, { fail } from './Counter.ovs'
it('renders', async () => expect(await renderToString(createSSRApp(Counter))).toContain('margin-top_3px'))
it('has a mapped stack', () => fail())`,
  })
  project.install()
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
  const args = [
    join(repository, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--outputFile=report.json',
  ]
  await promisify(execFile)(process.execPath, args, { cwd: project.root, env }).catch(error =>
    expect(error.code).toBe(1),
  )
  const tests = JSON.parse(project.read('report.json')).testResults.flatMap(file => file.assertionResults)
  expect(Object.fromEntries(tests.map(test => [test.title, test.failureMessages.join()]))).toEqual({
    mounts: '',
    renders: '',
    'has a mapped stack': expect.stringContaining('Counter.ovs:3:32'),
  })
})
