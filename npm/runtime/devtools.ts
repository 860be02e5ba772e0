// What Vue DevTools looks for on an instance and on a vnode. Only the dev server's output calls this.
import { unref, type ComponentInternalInstance, type VNode } from 'vue'

/**
 * Lists the variables of setup, as Vue does when a setup returns them. `variables` is what a hot body reads them
 * through: a getter for each of the user's, beside the plain members that the compiler adds.
 */
export function showSetupState(instance: ComponentInternalInstance, variables: object): void {
  const raw: Record<string, unknown> = {}
  // These two keep Vue itself from using the variables, for `$refs.child.count` or for a `ref = 'count'`.
  // A build would not.
  const unwrapped = Object.defineProperties({}, { __isScriptSetup: { value: true }, __v_raw: { value: {} } })
  for (const [name, accessors] of Object.entries(Object.getOwnPropertyDescriptors(variables))) {
    if (!accessors.get) continue
    Object.defineProperty(raw, name, accessors)
    Object.defineProperty(unwrapped, name, { get: () => unref(raw[name]), enumerable: true })
  }
  Object.assign(instance, { setupState: unwrapped, devtoolsRawSetupState: raw })
}

/** `location` is `file:line:column`. The prop is not enumerable, so it is never an attribute. */
export function located(vnode: VNode, location: string): VNode {
  Object.defineProperty((vnode.props ??= {}), '__v_inspector', { value: location, configurable: true })
  return vnode
}
