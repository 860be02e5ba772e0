// The code blocks of docs/hosts.md. Each is an excerpt from an app in `hosts`, which another test builds and drives.
import { readFileSync } from 'node:fs'
import { expect } from 'vitest'

const linesOf = text =>
  text
    .split('\n')
    .map(line => line.trim())
    .filter(line => line && !line.startsWith('//'))

/** All the block's lines are in the file, in that order. */
function expectExcerpt(block, file) {
  const lines = linesOf(readFileSync(new URL(`hosts/${file}`, import.meta.url), 'utf8'))
  for (const line of linesOf(block)) {
    expect(lines, file).toContain(line)
    lines.splice(0, lines.indexOf(line) + 1)
  }
}

const from = file => block => expectExcerpt(block, file)

export const hostRecipes = {
  'docs/hosts.md#nuxt': from('nuxt/nuxt.config.ts'),
  'docs/hosts.md#astro': from('astro/astro.config.mjs'),
  'docs/hosts.md#file-routes': from('tools/app/vite.config.js'),
  'docs/hosts.md#auto-imports': from('tools/app/vite.config.js'),
  'docs/hosts.md#unocss': from('tools/app/vite.config.js'),
  'docs/hosts.md#tailwind': from('tools/app/src/pages/index.ovs'),
  'docs/hosts.md#storybook': from('tools/storybook/.storybook/main.js'),
  'docs/hosts.md#tsdown': from('tools/library/tsdown.config.js'),
  'docs/hosts.md#vitepress'(manifest, config) {
    expectExcerpt(manifest, 'old-vite/package.json')
    expectExcerpt(config, 'old-vite/site/.vitepress/config.js')
  },
}
