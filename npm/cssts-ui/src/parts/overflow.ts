import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue'

/** Whether an element scrolls. Then it has to be a tab stop, or the keyboard could not scroll it. */
export function useOverflow(element: Ref<HTMLElement | undefined>): Ref<boolean> {
  const scrolls = ref(false)
  let observer: ResizeObserver | undefined

  onMounted(() => {
    const box = element.value!
    observer = new ResizeObserver(() => {
      scrolls.value = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight
    })
    for (const watched of [box, ...box.children]) observer.observe(watched)
  })
  onBeforeUnmount(() => observer?.disconnect())
  return scrolls
}
