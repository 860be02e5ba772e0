// Where cssts-ui is, and checking a page with axe-core.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { repository } from './bundlers.js'

export const folder = join(repository, 'npm/cssts-ui')
export const configFile = join(folder, 'vite.config.js')
export const { resolve } = createRequire(import.meta.url)

/** What axe finds wrong, and the colour pairs that it could measure. Every rule of WCAG 2.2 AA and its best practices is on. */
export async function audit(page, context = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ path: resolve('axe-core/axe.min.js') })
  return page.evaluate(async context => {
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish()
    const { violations, passes } = await window.axe.run(context, {
      rules: { 'target-size': { enabled: true } },
      selectors: false,
    })
    return {
      violations: violations.flatMap(({ id, nodes }) =>
        nodes.map(node => `${id}: ${node.failureSummary} ${node.html.replace(/ class=".*?"/g, '')}`),
      ),
      contrasts: passes.find(({ id }) => id === 'color-contrast')?.nodes.length ?? 0,
    }
  }, context)
}
