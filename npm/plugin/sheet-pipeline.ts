// Sends the sheet through Vite's CSS plugins after the module graph is complete. Vite has no public way to do
// that, so this calls their `transform` hooks. No other file may.
import type { Rollup } from 'vite'
import { SHEET, SHEET_ID } from './ids.js'

type Transform = (this: Rollup.PluginContext, code: string, id: string) => Promise<{ code?: unknown } | undefined>

function refuse(context: Rollup.PluginContext, problem: string): never {
  return context.error(
    `Cannot write \`${SHEET}\` with this Vite: ${problem}. ` +
      'Use a version of Vite that vite-plugin-ovs supports, and no plugin that replaces its handling of CSS.',
  )
}

async function callTransform(context: Rollup.PluginContext, name: string, css: string, id: string): Promise<string> {
  const hook = context.environment.plugins.find(plugin => plugin.name === name)?.transform
  if (!hook) refuse(context, `it has no \`${name}\` plugin with a \`transform\` hook`)
  const transform = (typeof hook === 'function' ? hook : hook.handler) as unknown as Transform
  const code = (await transform.call(context, css, id))?.code
  return typeof code === 'string' ? code : refuse(context, `its \`${name}\` plugin gave no code`)
}

/** The first plugin runs PostCSS or Lightning CSS, and the second makes a JavaScript module. */
async function toModule(context: Rollup.PluginContext, css: string, id: string): Promise<string> {
  return callTransform(context, 'vite:css-post', await callTransform(context, 'vite:css', css, id), id)
}

/** Replaces the text that Vite keeps for the sheet's module, and later writes, minifies and hashes. */
export async function fillSheet(context: Rollup.PluginContext, css: string): Promise<void> {
  await toModule(context, css, SHEET_ID)
}

/** What an import with `?inline` would give, as a string literal. */
export async function inlineLiteral(context: Rollup.PluginContext, css: string): Promise<string> {
  const code = await toModule(context, css, `${SHEET_ID}?inline`)
  return /^export default (".*")$/s.exec(code)?.[1] ?? refuse(context, 'its module for `?inline` has an unknown form')
}
