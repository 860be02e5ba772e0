// Makes the types that Nuxt generates right for `.ovs` components.
import { addTypeTemplate, type Nuxt, type NuxtComponent } from 'nuxt/kit'

/**
 * Nuxt types a lazy or a server component as an intersection of constructors. TypeScript merges those only if they
 * take any arguments, and that of a view takes its props. So this does the merging, for the unbound tags.
 */
function mergedTypes(components: NuxtComponent[]): string {
  const members = new Map<string, string>()
  for (const { pascalName, filePath, export: exported, mode, island } of components) {
    if (island || !filePath.endsWith('.ovs')) continue
    const own = `typeof import(${JSON.stringify(filePath)})[${JSON.stringify(exported)}]`
    for (const name of mode === 'server' ? [pascalName, `Lazy${pascalName}`] : [`Lazy${pascalName}`]) {
      const key = JSON.stringify(name)
      members.set(name, `    ${key}: Merged<typeof import('#components')[${key}], ${own}>`)
    }
  }
  return `type InstanceOf<Component> = Component extends new (...args: any[]) => infer Instance ? Instance : unknown
type Merged<Wrapped, View> = new (...args: any[]) => InstanceOf<Wrapped> & InstanceOf<View>

declare module 'vue' {
  interface GlobalComponents {
${[...members.values()].join('\n')}
  }
}

export {}
`
}

export function addTypes(nuxt: Nuxt): void {
  nuxt.hook('prepare:types', ({ references }) => void references.push({ types: 'vite-plugin-ovs/client' }))
  nuxt.hook('components:extend', components => {
    for (const component of components) {
      // Nuxt's types drop a file's last extension, unless it is `.vue`, and TypeScript needs the `.ovs`.
      const path = component.declarationPath ?? component.filePath
      if (path.endsWith('.ovs')) component.declarationPath = `${path}.js`
    }
  })
  addTypeTemplate({ filename: 'types/ovs-components.d.ts', getContents: ({ app }) => mergedTypes(app.components) })
}
