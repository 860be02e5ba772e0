// What a native control does for its form, and ours have to do by themselves.
import { nextTick, onBeforeUnmount, onMounted, type Ref } from 'vue'

/** Fires the events of a change that the user has made. */
export function fireChange(control: HTMLElement): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
  control.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Waits until all listeners of `event` have run, and what they changed has been rendered. */
async function afterListeners(event: Event): Promise<void> {
  // A script's event is over at the next microtask. A user's runs microtasks between its listeners.
  await Promise.resolve()
  if (event.eventPhase !== Event.NONE) await new Promise(requestAnimationFrame)
  await nextTick()
}

/**
 * Gives `model` its first value again when the control's form is reset. The browser empties a native control
 * without telling Vue, so `showModel` has to write to it, whether or not the model has changed.
 */
export function useFormReset<T>(
  control: Ref<(HTMLElement & { form: HTMLFormElement | null }) | undefined>,
  model: Ref<T>,
  showModel?: () => void,
): void {
  const first = model.value

  async function onReset(event: Event) {
    if (event.target !== control.value?.form) return
    const before = model.value
    await afterListeners(event)
    if (event.defaultPrevented || !control.value) return
    const isSetByApp = !Object.is(model.value, before)
    if (!isSetByApp) model.value = first
    await nextTick()
    if (control.value) showModel?.()
  }

  // The control may get another form, so this listens above them all. The event does not leave a shadow root.
  let root: Node | undefined
  onMounted(() => {
    const nearest = control.value?.getRootNode()
    root = nearest instanceof ShadowRoot ? nearest : document
    root.addEventListener('reset', onReset, true)
  })
  onBeforeUnmount(() => root?.removeEventListener('reset', onReset, true))
}
