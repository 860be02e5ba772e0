import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue'

/** If `element` is a radio, the checked one of its group, which is the one that Tab stops at. */
export function checkedRadio(element: Element | null, within: Element): HTMLInputElement | undefined {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio') return
  return [...within.querySelectorAll<HTMLInputElement>('[type=radio]:checked:enabled')].find(
    ({ name }) => name === element.name,
  )
}

/**
 * Makes Tab and Shift+Tab wrap inside a dialog whose last child is its last tab stop. It gives the ref for an
 * empty first child, the edge.
 *
 * Only the browser knows which is the first tab stop. So while Tab is handled, the edge is a stop before all
 * others: the browser goes on from it to the first, or comes back to it from there.
 */
export function useTabWrap(): Ref<HTMLElement | undefined> {
  const edge = ref<HTMLElement>()
  let timer: ReturnType<typeof setTimeout> | undefined

  function onKeydown(event: KeyboardEvent) {
    const start = edge.value
    if (!start || event.key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return
    const dialog = start.parentElement!
    const last = dialog.lastElementChild as HTMLElement

    start.tabIndex = 1
    start.onfocus = event.shiftKey ? () => last.focus() : null
    clearTimeout(timer)
    timer = setTimeout(() => start.removeAttribute('tabindex'))

    // A click on text leaves the focus on the dialog itself.
    const isOnDialog = dialog.matches(':focus')
    if (event.shiftKey && isOnDialog) {
      event.preventDefault()
      last.focus()
    } else if (!event.shiftKey && (isOnDialog || last.matches(':focus'))) {
      start.focus()
    }
  }

  // Once the focused element is removed or disabled, keys go to the body.
  onMounted(() => addEventListener('keydown', onKeydown, true))
  onBeforeUnmount(() => removeEventListener('keydown', onKeydown, true))
  return edge
}
