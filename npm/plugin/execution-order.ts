// The order in which the modules of a build run, which is also the order of their CSS.
import type { Rollup } from 'vite'

/** Sorted, as a bundler lists modules in the order in which they happened to load. */
export function entriesOf(context: Rollup.PluginContext): string[] {
  return [...context.getModuleIds()].filter(id => context.getModuleInfo(id)?.isEntry).sort()
}

/** What runs when `root` is loaded, apart from the modules in `seen`. It adds them to that set. */
export function runsWith(context: Rollup.PluginContext, root: string, seen = new Set<string>()): string[] {
  const order: string[] = []
  function visit(id: string): void {
    if (seen.has(id)) return
    seen.add(id)
    context.getModuleInfo(id)?.importedIds.forEach(visit)
    order.push(id)
  }
  visit(root)
  return order
}

/** Every module; lazy ones last. */
export function executionOrder(context: Rollup.PluginContext): string[] {
  const roots = entriesOf(context)
  const seen = new Set<string>()
  const order: string[] = []
  for (const root of roots) {
    for (const id of runsWith(context, root, seen)) {
      order.push(id)
      roots.push(...(context.getModuleInfo(id)?.dynamicallyImportedIds ?? []))
    }
  }
  return order
}
