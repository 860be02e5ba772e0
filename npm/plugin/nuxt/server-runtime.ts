// Runs in Nuxt's server, where server-components.ts has views call it.
import { useHead, useNuxtApp } from '#app'
import IslandSlot from '#app/components/nuxt-teleport-island-slot'
import { getCurrentInstance, h } from 'vue'

interface FileDetails {
  /** Its name in `ssrContext.modules`. */
  file: string
  styles: string[]
  isIsland: boolean
  /** Whether the browser's build lacks it, and so its styles. */
  isServerOnly: boolean
}

/** Nuxt renders a server component without slots, and later moves their content into these places. */
const placesForSlots = /* @__PURE__ */ new Proxy(
  {},
  {
    get(object, name) {
      // Vue keeps its own marks on the slots, under names that start so.
      if (typeof name !== 'string' || /^[_$]/.test(name) || name in object) return Reflect.get(object, name)
      return (props: unknown) => [h(IslandSlot, { name, props: [props ?? {}] }, () => [])]
    },
  },
)

export function startSetup({ file, styles, isIsland, isServerOnly }: FileDetails): void {
  const { islandContext, modules } = useNuxtApp().ssrContext ?? {}
  // The page that asks for a server component may not link the styles of what is inside.
  if ((isServerOnly || islandContext) && styles.length > 0 && !modules?.has(file))
    useHead({ style: styles.map(innerHTML => ({ innerHTML })) })

  const { slots, vnode } = getCurrentInstance()!
  // Nuxt gives this attribute to the component that was asked for, and not to the file's other views.
  if (isIsland && vnode.props && 'data-island-uid' in vnode.props && !vnode.children)
    Object.setPrototypeOf(slots, placesForSlots)
}
