import type { NuxtModule } from 'nuxt/schema'
import type { CsstsOptions } from '../index.js'

/** The `ovs` key of `nuxt.config.ts`. */
export interface ModuleOptions {
  cssts?: CsstsOptions
}

/** Lets a Nuxt app use `.ovs` wherever it uses `.vue`, and CssTs. */
declare const ovs: NuxtModule<ModuleOptions>
export default ovs
