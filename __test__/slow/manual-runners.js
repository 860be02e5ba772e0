// The runners of the manual's code blocks that pack or install. The others are in manual/docs.test.js.
import { expect } from 'vitest'
import { root } from '../../scripts/run.mjs'
import { createFolder, run } from '../support/installs.js'
import { hostRecipes } from './host-recipes.js'

export const slowRunners = {
  ...hostRecipes,

  async 'docs/install.md#a-new-app'(commands) {
    const parent = createFolder()
    expect(commands).toMatch(/^npm run build\n/)
    await run(root, ['sh', '-ec', commands.replace('npm run build\n', '').replaceAll('../', `${parent.root}/`)])
    expect(await run(parent.path('my-app'), ['npm', 'run', 'check'])).toContain('ovs-tsc')
  },
}
