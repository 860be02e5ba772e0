// Where cssts-ui is, and checks of a whole page.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { repository } from './bundlers.js'

export const folder = join(repository, 'npm/cssts-ui')
export const configFile = join(folder, 'vite.config.js')
export const { resolve } = createRequire(import.meta.url)

/** All that a build has printed, but for its first and last line. */
export const warningsIn = logs => logs.filter(line => !/^vite v.* building |^✓ built in /.test(line))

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

/** The elements that have text which sticks out of them, each as its tag and the start of that text. */
export function textOutsideItsBoxes(page) {
  return page.evaluate(() => {
    const found = []
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    const range = new Range()
    while (texts.nextNode()) {
      const text = texts.currentNode
      if (!text.data.trim()) continue
      range.selectNode(text)
      const inner = range.getBoundingClientRect()
      // A dialog lies outside the boxes of its ancestors.
      for (let box = text.parentElement; box; box = box.matches('dialog') ? null : box.parentElement) {
        const outer = box.getBoundingClientRect()
        const excess = [
          outer.left - inner.left,
          inner.right - outer.right,
          outer.top - inner.top,
          inner.bottom - outer.bottom,
        ]
        if (Math.max(...excess) > 1) found.push(`${box.localName}: ${text.data.slice(0, 20)}`)
      }
    }
    return found
  })
}
