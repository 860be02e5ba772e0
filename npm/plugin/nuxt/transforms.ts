// Has Nuxt's own transforms read OVS too: those that give `useState` its key, import components, take
// `onMounted` out of a server build, and so on.
//
// Nuxt has no option for the files that most of them take. But each declares them in a hook filter, which is public
// API of Vite's. One that takes a whole `.vue` file after Vue has compiled it, and not its styles, is for scripts.
import type { Plugin } from 'vite'

export const SOURCE_ID = /\.(?:ovs|cssts)$/

/** The transforms of other modules may count on what Vue's compiler writes. */
const OF_NUXT = /^(?:nuxt|unctx):/

type Patterns = string | RegExp | (string | RegExp)[] | undefined
type IdFilter = Patterns | { include?: Patterns; exclude?: Patterns }

function listsOf(filter: IdFilter) {
  const isPatterns = typeof filter !== 'object' || filter instanceof RegExp || Array.isArray(filter)
  const { include = [], exclude = [] } = isPatterns ? { include: filter, exclude: [] } : filter
  return { include: [include].flat(), exclude: [exclude].flat() }
}

function isForScripts({ include, exclude }: ReturnType<typeof listsOf>): boolean {
  const matches = (patterns: (string | RegExp)[], id: string) =>
    patterns.some(pattern => pattern instanceof RegExp && id.search(pattern) >= 0)
  const takes = (id: string) => matches(include, id) && !matches(exclude, id)
  return takes('/app/A.vue') && !takes('/app/A.vue?vue&type=style&index=0&lang.css')
}

export function nuxtTransformsPlugin(): Plugin {
  return {
    name: 'ovs:nuxt-transforms',
    configResolved({ plugins }) {
      for (const { name, enforce, transform } of plugins) {
        if (!OF_NUXT.test(name) || typeof transform !== 'object' || !transform.filter) continue
        // These get a file before it is compiled.
        if (enforce === 'pre' || transform.order === 'pre') continue
        const lists = listsOf(transform.filter.id)
        if (isForScripts(lists) && !lists.include.includes(SOURCE_ID))
          transform.filter = { ...transform.filter, id: { ...lists, include: [...lists.include, SOURCE_ID] } }
      }
    },
  }
}
