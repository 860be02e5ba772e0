// Corrects TypeScript's language service where the projection would show through. It lies beneath Volar,
// so the language server and the plugin for tsserver share it.
import { completions } from './completions'
import { display } from './display'
import { fixes } from './fixes'
import type { Context, Overrides } from './projected'
import { rename } from './rename'

export function overrides(context: Context): Overrides {
  return { ...completions(context), ...display(context), ...fixes(context), ...rename(context) }
}
