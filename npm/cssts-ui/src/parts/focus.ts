/** If `element` is a radio, the checked one of its group, which is the one that Tab stops at. */
export function checkedRadio(element: Element | null, within: Element): HTMLInputElement | undefined {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio') return
  return [...within.querySelectorAll<HTMLInputElement>('[type=radio]:checked:enabled')].find(
    ({ name }) => name === element.name,
  )
}

/** For Tab's `keydown`: wraps the focus at both ends of the element that listens. */
export function trapTab(event: KeyboardEvent): void {
  const trap = event.currentTarget as Element
  const stops = [...trap.querySelectorAll<HTMLElement>('*')].filter(
    element =>
      (element.tabIndex >= 0 || element.contentEditable === 'true') &&
      !element.matches(':disabled, a:not([href])') &&
      element.checkVisibility({ visibilityProperty: true }) &&
      element === (checkedRadio(element, trap) ?? element),
  )
  if (event.shiftKey) stops.reverse()
  if (event.defaultPrevented || event.target !== stops.at(-1)) return
  event.preventDefault()
  stops[0].focus()
}
