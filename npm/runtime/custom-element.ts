// What a view of a `.ce.ovs` file does when it is a custom element, or is shown inside one.
//
//   p { props.children }      <style>…the atoms…</style><p><slot></slot></p>
import {
  createElementVNode,
  getCurrentInstance,
  unref,
  warn,
  watchEffect,
  type ComponentInternalInstance,
  type MaybeRef,
  type VNode,
} from 'vue'
import { BAIL, ELEMENT, UNTRACKED } from './flags.js'
import { fragment, type Props } from './vnodes.js'

/** Vue's types hide `ce`: the element, on the instance that `defineCustomElement` mounts in it. */
type Instance = ComponentInternalInstance & { ce?: HTMLElement }

/** The text of the style sheet. The dev server gives a ref, as the sheet grows there. */
type Sheet = MaybeRef<string>

export interface NativeSlot {
  (slotProps?: unknown): VNode[]
  /** The browser decides whether the fallback shows, so it goes inside the `<slot>`. */
  withFallback(slotProps: unknown, fallback: VNode[] | null): VNode[]
}

function nativeSlot(name: string): NativeSlot {
  function withFallback(slotProps: unknown, fallback: VNode[] | null): VNode[] {
    const props = { ...(slotProps as Props), ...(name !== 'default' && { name }) }
    // Without a shadow root Vue takes the `<slot>` out of the page, and then only a fragment can tell its place.
    return [fragment([createElementVNode('slot', props, fallback, BAIL, null, ELEMENT, UNTRACKED)])]
  }
  return Object.assign((slotProps?: unknown) => withFallback(slotProps, null), { withFallback })
}

/** Has a slot of every name, apart from the marks that Vue looks for on any object. */
const nativeSlots = /* @__PURE__ */ new Proxy(
  {},
  {
    get: (object, name) =>
      typeof name === 'string' && !/^[_$]/.test(name) && !(name in object)
        ? nativeSlot(name)
        : Reflect.get(object, name),
  },
)

/** A root can have several sheets, as a library brings its own. */
const sheetElements = /* @__PURE__ */ new WeakMap<ShadowRoot, Map<Sheet, HTMLStyleElement>>()

function addSheet(root: ShadowRoot, sheet: Sheet, nonce: string | undefined): void {
  const elements = sheetElements.get(root) ?? new Map<Sheet, HTMLStyleElement>()
  sheetElements.set(root, elements)
  const style = elements.get(sheet) ?? document.createElement('style')
  elements.set(sheet, style)
  if (nonce) style.setAttribute('nonce', nonce)
  watchEffect(() => {
    if (style.textContent !== unref(sheet)) style.textContent = unref(sheet)
  })
  // First, so that a `defineStyle` wins over an atom, as it does in a page.
  if (!style.parentNode) root.prepend(style)
}

const prepared = /* @__PURE__ */ new WeakSet<Instance>()

/** Called first in each setup of a `.ce.ovs` file. */
export function customElement(sheet: Sheet): void {
  const instance: Instance = getCurrentInstance()!
  const { ce: host, type } = instance.root as Instance
  if (!host) return
  prepared.add(instance)
  // Vue keeps the object and empties it on each update, so the slots are inherited.
  if (instance.ce) Object.setPrototypeOf(instance.slots, nativeSlots)
  if (host.shadowRoot && sheet) addSheet(host.shadowRoot, sheet, (type as { nonce?: string }).nonce)
}

/** Warns of a view from another kind of file, if it loses something in a custom element. */
export function checkShadowRoot(instance: Instance): void {
  const host = (instance.root as Instance).ce
  if (!host || prepared.has(instance)) return
  const { __file: file, __scopeId: scopeId } = instance.type as { __file?: string; __scopeId?: string }
  const fix = `End the name of ${file} in .ce.ovs, or list it in the plugin's \`customElement\` option.`
  if (instance.ce) warn(`This custom element has no slots, and no styles in its shadow root. ${fix}`)
  else if (scopeId && host.shadowRoot) warn(`This view's defineStyle does not reach into a shadow root. ${fix}`)
}
