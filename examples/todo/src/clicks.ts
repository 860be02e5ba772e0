let firstPressed: EventTarget | null = null
let hasMoved = false

/** When a row goes, something else moves under the pointer. These listeners keep the rest of a double click from it. */
export const ignoreStrayClicks = {
  // `detail` counts the presses of a double or triple click.
  onMousedownCapture({ detail, target }: MouseEvent) {
    if (detail <= 1) firstPressed = target
    hasMoved = target !== firstPressed
  },
  onClickCapture(event: MouseEvent) {
    if (event.detail <= 1 || !hasMoved) return
    event.preventDefault()
    event.stopPropagation()
  },
}
