import type { Environment } from 'vite'

/** Vite 8's `experimental.bundledDev`: a dev server in which Rolldown holds the modules, and not Vite's own graph. */
export function isBundledDev(environment: Environment | undefined): boolean {
  return environment?.mode === 'dev' && Boolean(environment.config.isBundled)
}
