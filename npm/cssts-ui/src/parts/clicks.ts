const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const

// `detail` counts the presses of a double or triple click.
function dropRepeat(event: MouseEvent): void {
  if (event.detail > 1) {
    event.preventDefault()
    event.stopImmediatePropagation()
  } else if (event.type === 'mousedown') {
    for (const type of MOUSE_EVENTS) removeEventListener(type, dropRepeat, true)
  }
}

/** Call it when a click puts something else under the pointer, which the rest of a double click is not meant for. */
export function ignoreRepeatClicks(): void {
  for (const type of MOUSE_EVENTS) addEventListener(type, dropRepeat, true)
}
