// The inlay hint that marks where a component's setup ends, which no syntax shows.
import type { InlayHint, LanguageServicePlugin, Range } from '@volar/language-server'
import type { Source } from './place'

/** Volar offers the editor what some plugin declares. `features.ts` gives the answers. */
export const offersHints: LanguageServicePlugin = {
  name: 'ovs-hints',
  capabilities: { inlayHintProvider: {} },
  create: () => ({}),
}

export function setupHints(source: Source, range: Range): InlayHint[] {
  const [start, end] = [source.offsetAt(range.start), source.offsetAt(range.end)]
  return Array.from(source.file.projection.setupEnds)
    .filter(offset => start <= offset && offset <= end)
    .map(offset => ({
      position: source.range(offset, offset).start,
      label: 'setup ends',
      tooltip: 'The code up to here runs once for each instance. The code below runs on every render.',
      paddingLeft: true,
    }))
}
