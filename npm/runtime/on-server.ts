// A server's build can also be mounted, as in a test, so only the running app can tell where it is.
import { type ComponentInternalInstance, ssrContextKey } from 'vue'

export function isOnServer(instance: ComponentInternalInstance): boolean {
  return ssrContextKey in instance.appContext.provides
}
