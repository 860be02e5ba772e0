// The parts of Nuxt that the module uses. Nuxt is too large to install for its types, and needs a newer Node than
// this project. The slow tests run the module against the real one.

declare module 'nuxt/kit' {
  import type { Plugin } from 'vite'

  export interface NuxtComponent {
    pascalName: string
    filePath: string
    export: string
    /** Where the generated types import it from, if not from `filePath`. */
    declarationPath?: string
    mode?: 'client' | 'server' | 'all'
    island?: boolean
  }

  interface Hooks {
    'modules:done'(): void
    'components:extend'(components: NuxtComponent[]): void
    'prepare:types'(types: { references: ({ types: string } | { path: string })[] }): void
    'vite:extend'(context: { config: { plugins?: Plugin[] } }): void
  }

  export interface Nuxt {
    options: {
      builder: unknown
      css: string[]
      extensions: string[]
      experimental: { lazyHydration?: boolean }
      imports: { transform?: { include?: RegExp[] } }
    }
    apps: { default?: { components?: NuxtComponent[] } }
    hook<Name extends keyof Hooks>(name: Name, handler: Hooks[Name]): void
  }

  export function addTypeTemplate(template: {
    filename: `${string}.d.ts`
    getContents(data: { app: { components: NuxtComponent[] } }): string
  }): void
  export function defineNuxtModule<Options>(definition: {
    meta: { name: string; configKey: string; compatibility: { nuxt: string } }
    setup(options: Options, nuxt: Nuxt): void
  }): unknown
  export function getLayerDirectories(nuxt: Nuxt): { app: string; shared: string }[]
  /** Leaves out what the app ignores, such as tests and stories. */
  export function resolveFiles(folder: string, pattern: string, options: { ignore: string[] }): Promise<string[]>
}

declare module '#app' {
  export function useHead(head: { style: { innerHTML: string }[] }): void
  export function useNuxtApp(): { ssrContext?: { islandContext?: object; modules?: Set<string> } }
}

declare module '#app/components/nuxt-teleport-island-slot' {
  const IslandSlot: import('vue').DefineComponent<{ name: string; props: unknown[] }>
  export default IslandSlot
}
