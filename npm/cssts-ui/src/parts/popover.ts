import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue'

const GAP = 6
const MAX_HEIGHT = 280

/** Below the anchor, or above it where the popover does not fit and there is more room. */
function place(popover: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect()
  const above = top - 2 * GAP
  const below = innerHeight - bottom - 2 * GAP
  const { style } = popover
  style.left = `${left}px`
  style.width = `${width}px`
  const flipped = below < Math.min(popover.scrollHeight, MAX_HEIGHT) && above > below
  style.maxHeight = `${Math.min(flipped ? above : below, MAX_HEIGHT)}px`
  style.top = `${flipped ? top - GAP - popover.offsetHeight : bottom + GAP}px`
}

/** Gives the ref for a popover, and keeps that beside `anchor` in the top layer, where nothing clips it. */
export function usePopover(anchor: Ref<HTMLElement | undefined>): Ref<HTMLElement | undefined> {
  const popover = ref<HTMLElement>()
  let frame = 0

  // A change of layout can move the anchor, and has no event.
  function follow() {
    if (popover.value && anchor.value) place(popover.value, anchor.value)
    frame = requestAnimationFrame(follow)
  }

  onMounted(() => {
    popover.value?.showPopover()
    follow()
  })
  onBeforeUnmount(() => cancelAnimationFrame(frame))
  return popover
}
