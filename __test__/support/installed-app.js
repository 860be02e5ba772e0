// One small app, built by an installed bundler from each kind of configuration file.
import { readdirSync, rmSync } from 'node:fs'
import { expect } from 'vitest'
import { run } from './installs.js'

export const sources = {
  'App.ovs': `import { ref } from 'vue'\nimport { roomy } from './look.cssts'\nconst count = ref<number>(2)\np(class = roomy) { 'Twice '; count.value * 2 }`,
  'look.cssts': 'export const roomy = css { paddingTop7px }',
  'main.js': `import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import App from './App.ovs'
    renderToString(createSSRApp(App)).then(console.log)`,
}

const imported = options => `import ovs from 'vite-plugin-ovs'\nexport default { plugins: [ovs()], ${options} }`
const required = options => `const ovs = require('vite-plugin-ovs')\nmodule.exports = { plugins: [ovs()], ${options} }`
const output = `output: { dir: 'out', entryFileNames: 'main.mjs', assetFileNames: '[name][extname]' }`
const vite = `build: { modulePreload: false, outDir: 'out', rollupOptions: { input: 'main.js', ${output} } }`
const rollup = `input: 'main.js', external: [/^vue/], ${output}`

const configs = {
  // In a package without `"type": "module"`, Vite turns the last one into CommonJS.
  vite: { 'vite.config.mjs': imported(vite), 'vite.config.cjs': required(vite), 'vite.config.ts': imported(vite) },
  rollup: { 'rollup.config.mjs': imported(rollup), 'rollup.config.cjs': required(rollup) },
}

/** `bundler` is the name that it is installed under. */
export async function expectBuilds(project, bundler, major) {
  expect(JSON.parse(project.read(`node_modules/${bundler}/package.json`)).version).toMatch(new RegExp(`^${major}\\.`))
  const [kind, ...command] =
    bundler === 'rollup'
      ? ['rollup', 'node_modules/rollup/dist/bin/rollup']
      : ['vite', `node_modules/${bundler}/bin/vite.js`, 'build']
  for (const [name, text] of Object.entries(configs[kind])) {
    rmSync(project.path('out'), { recursive: true, force: true })
    project.write(name, text)
    await run(project.root, ['node', ...command, '--config', name])
    expect(await run(project.root, ['node', 'out/main.mjs']), name).toBe('<p class="padding-top_7px">Twice 4</p>')
    const sheet = readdirSync(project.path('out')).find(file => file.endsWith('.css'))
    expect(project.read(`out/${sheet}`), name).toMatch(/\.padding-top_7px\s*\{\s*padding-top:\s*7px/)
  }
}
