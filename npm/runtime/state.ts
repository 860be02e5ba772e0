// State calls in a body. Each runs once, in a cell that lives for as long as renders keep reaching it.
import {
  effectScope,
  getCurrentInstance,
  inject,
  onErrorCaptured,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  shallowRef,
  ssrContextKey,
  triggerRef,
  withCtx,
  type ComponentInternalInstance,
} from 'vue'

type Hook = () => unknown
type Render<T> = (self: unknown, cache: unknown[]) => T
/** Reads a body variable of one render, or writes it when given a value. */
type Access = (...value: unknown[]) => unknown

/** Where Vue keeps an instance's lifecycle hooks. */
const PHASES = ['bm', 'm', 'bu', 'u', 'a', 'da', 'bum', 'um'] as const
type Instance = ComponentInternalInstance & Record<(typeof PHASES)[number] | 'ec', Hook[]> & { renderCache: unknown[] }

interface Cell {
  value?: unknown
  round?: number
  update(captures: Access[], compared: number): void
  stop?(): void
}

export interface State {
  /**
   * `captures` reach the body variables that the call's callbacks use. The first `compared` of them
   * are final by now; the others may yet change in this render, so they always count as changed.
   */
  (id: string, call: (...captures: { value: unknown }[]) => unknown, captures?: Access[], compared?: number): unknown
  /** Makes a render function. A server runs it in setup first, where Vue starts no watchers. */
  start<T>(body: Render<T>): () => T
}

const onServer = () => !!inject(ssrContextKey, null)

/** `setTimeout` or `setInterval` as a state call. */
export function timer(start: () => number): number | undefined {
  if (onServer()) return
  const id = start()
  onScopeDispose(() => clearTimeout(id))
  return id
}

export function useState(): State {
  const instance = getCurrentInstance() as Instance
  const cells = new Map<string, Cell>()
  const turns = new Map<string, number>()
  let round = 0
  let job: Hook

  // Vue runs a hook with its instance current and tracking paused, which is what a state call needs.
  onErrorCaptured(() => void job())
  const runJob = instance.ec.pop()!
  // Vue looks for this list before the first render.
  onMounted(() => {})

  function create(call: Parameters<State>[1], current: Access[], compared: number): Cell {
    // Filled afterwards, as `shallowRef` would hand back a value that is itself a ref.
    const seen = current.map(() => shallowRef())
    const cell: Cell = {
      update(captures, count) {
        current = captures
        seen.forEach((ref, index) => (index < count ? (ref.value = captures[index]!()) : triggerRef(ref)))
      },
    }
    cell.update(current, compared)
    const captures = seen.map((ref, index) => ({
      get value() {
        return (void ref.value, current[index]!())
      },
      set value(value) {
        current[index]!(value)
      },
    }))
    const before = PHASES.map(phase => instance[phase]?.length ?? 0)
    let failure: [unknown] | undefined
    let effects!: ReturnType<typeof effectScope>
    job = () => {
      effects = effectScope()
      try {
        cell.value = effects.run(() => call(...captures))
      } catch (error) {
        failure = [error]
      }
    }
    runJob()
    const added = PHASES.map((phase, index) => instance[phase]?.slice(before[index]) ?? [])
    cell.stop = () => {
      PHASES.forEach((phase, index) => {
        if (added[index]!.length) instance[phase] = instance[phase].filter(hook => !added[index]!.includes(hook))
      })
      for (const hook of added[6]!) hook()
      effects.stop()
      queuePostFlushCb(added[7]!)
    }
    if (failure) {
      effects.stop()
      throw failure[0]
    }
    for (const hook of added[0]!) hook()
    if (instance.isMounted) queuePostFlushCb(added[1]!)
    return cell
  }

  const state: State = (id, call, captures = [], compared = captures.length) => {
    // A loop without keys reaches one call many times.
    const turn = turns.get(id) ?? 0
    turns.set(id, turn + 1)
    id += `#${turn}`
    let cell = cells.get(id)
    if (cell) cell.update(captures, compared)
    else cells.set(id, (cell = create(call, captures, compared)))
    cell.round = round
    return cell.value
  }
  function render<T>(body: Render<T>): T {
    round++
    turns.clear()
    const result = body(instance.proxy, instance.renderCache)
    for (const [id, cell] of cells) {
      if (cell.round !== round && cells.delete(id)) cell.stop!()
    }
    return result
  }
  state.start = body => {
    if (onServer()) withCtx(() => render(body), instance)()
    return () => render(body)
  }
  return state
}
