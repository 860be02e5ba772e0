// The keys of the select-only combobox in the WAI-ARIA Authoring Practices.
import { computed, ref, type Ref } from 'vue'
import type { Option, Value } from '../types'
import { findTyped } from './type-ahead'

const PAGE = 10
const TYPING_PAUSE = 700
/** These help to type a letter, so they do not end a word. */
const TYPING_KEYS = ['Shift', 'CapsLock', 'Alt', 'AltGraph', 'Dead']

export function useListbox<T extends Value>(
  options: () => readonly Option<T>[],
  model: Ref<T | undefined>,
  onChange: () => void,
) {
  const open = ref(false)
  const activeValue = ref<Value>()
  const enabled = computed(() => options().filter(option => !option.disabled))
  const active = computed<Option<T> | undefined>({
    get: () => enabled.value.find(option => option.value === activeValue.value) ?? enabled.value[0],
    set(option) {
      activeValue.value = option?.value
    },
  })
  const position = () => enabled.value.indexOf(active.value!)

  function show() {
    if (!open.value) activeValue.value = model.value
    open.value = true
  }

  function hide() {
    open.value = false
    typed = ''
  }

  function choose(option = active.value) {
    if (option && option.value !== model.value) {
      model.value = option.value
      onChange()
    }
    hide()
  }

  function moveTo(index: number) {
    show()
    active.value = enabled.value[Math.max(0, Math.min(index, enabled.value.length - 1))]
  }

  let typed = ''
  let typedAt = 0

  /** Letters spell the start of a label. One letter, repeated, goes through the labels that start with it. */
  function search(letter: string) {
    const fresh = !open.value && !enabled.value.some(option => option.value === model.value)
    show()
    typed += letter.toLowerCase()
    const cycling = [...typed].every(other => other === typed[0])
    const from = fresh ? 0 : position() + Number(cycling)
    const inTurn = [...enabled.value.slice(from), ...enabled.value.slice(0, from)]
    active.value = findTyped(inTurn, cycling ? typed[0] : typed) ?? active.value
  }

  function actionOf({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
    if (ctrlKey || metaKey) return
    if (key.length === 1 && (key !== ' ' || typed)) return () => search(key)
    if (key === 'Home') return () => moveTo(0)
    if (key === 'End') return () => moveTo(Infinity)
    if (!open.value) return ['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key) ? show : undefined
    if (key === 'Enter' || key === ' ' || (key === 'ArrowUp' && altKey)) return choose
    if (key === 'Escape') return hide
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[key]
    return step && !altKey ? () => moveTo(position() + step) : undefined
  }

  function onKeydown(event: KeyboardEvent) {
    const endsWord = event.key.length > 1 && !TYPING_KEYS.includes(event.key)
    if (endsWord || event.timeStamp - typedAt > TYPING_PAUSE) typed = ''
    typedAt = event.timeStamp
    if (event.key === 'Tab' && open.value) choose()
    const action = actionOf(event)
    if (!action) return
    // This also keeps Escape from closing a dialog around the select.
    event.preventDefault()
    action()
  }

  return { open, active, show, hide, choose, onKeydown }
}
