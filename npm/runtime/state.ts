// State calls in a body. Each runs once, in a cell that lives for as long as renders keep reaching it.
//
//   computed(() => row.n * 2)      state('1', row => computed(() => row.value.n * 2), [() => row], 1)
import {
  effectScope,
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  shallowRef,
  ssrContextKey,
  triggerRef,
  withCtx,
  type ComponentInternalInstance,
  type EffectScope,
  type ShallowRef,
} from 'vue'
import { createSetupRunner, type Hooks, recordHooks, removeHooks, runHooks } from './hooks.js'

type Instance = ComponentInternalInstance & { renderCache: unknown[] }
type Body<T> = (self: unknown, cache: unknown[]) => T
/** Reads a body variable of one render, or writes it when given a value. */
type Accessor = (...value: unknown[]) => unknown
type StateCall = (...captures: Capture[]) => unknown

export interface State {
  /**
   * `accessors` reach the body variables that the call's callbacks use. The first `finalCount` of those
   * have their final value by now. The others may yet change in this render, so they always count as changed.
   */
  (id: string, call: StateCall, accessors?: Accessor[], finalCount?: number): unknown
  /** Makes a render function. A server also runs the body in setup, where Vue starts no watchers. */
  start<T>(body: Body<T>): () => T
}

/** A body variable as a state call's callbacks see it: that of the latest render, and reactive. */
class Capture {
  private readonly lastValue: ShallowRef<unknown> = shallowRef()

  constructor(private accessor: Accessor) {}

  get value(): unknown {
    void this.lastValue.value
    return this.accessor()
  }

  set value(value: unknown) {
    this.accessor(value)
  }

  update(accessor: Accessor, isFinal: boolean): void {
    this.accessor = accessor
    if (isFinal) this.lastValue.value = accessor()
    else triggerRef(this.lastValue)
  }
}

interface Cell {
  result: unknown
  captures: Capture[]
  effects: EffectScope
  hooks: Hooks
  /** The number of the last render that reached the call. */
  lastRender: number
}

function updateCaptures(captures: Capture[], accessors: Accessor[], finalCount: number): void {
  captures.forEach((capture, index) => capture.update(accessors[index], index < finalCount))
}

function isOnServer(): boolean {
  return Boolean(inject(ssrContextKey, null))
}

/** `setTimeout` or `setInterval` as a state call: it is cleared with its cell, and a server never starts it. */
export function timer(start: () => number): number | undefined {
  if (isOnServer()) return undefined
  const id = start()
  onScopeDispose(() => clearTimeout(id))
  return id
}

/** Called in the setup of a component whose body has state calls. */
export function useState(): State {
  const instance = getCurrentInstance() as Instance
  const runInSetup = createSetupRunner(instance)
  const cells = new Map<string, Cell>()
  /** How often this render has reached each id. A loop without keys reaches one many times. */
  const visits = new Map<string, number>()
  let renderCount = 0

  // Vue takes the list of mounted hooks before the first render, so it has to exist by then.
  onMounted(() => {})

  function createCell(call: StateCall, accessors: Accessor[], finalCount: number): Cell {
    const captures = accessors.map(accessor => new Capture(accessor))
    updateCaptures(captures, accessors, finalCount)
    let effects!: EffectScope
    let result: unknown
    let failure: { error: unknown } | undefined
    const hooks = recordHooks(instance, () =>
      runInSetup(() => {
        effects = effectScope()
        // Vue would report the error as that of a hook, and let the render go on.
        try {
          result = effects.run(() => call(...captures))
        } catch (error) {
          failure = { error }
        }
      }),
    )
    if (failure) {
      effects.stop()
      throw failure.error
    }
    runHooks(hooks.beforeMount)
    if (instance.isMounted) queuePostFlushCb(hooks.mounted)
    return { result, captures, effects, hooks, lastRender: renderCount }
  }

  function stopCell(cell: Cell): void {
    removeHooks(instance, cell.hooks)
    runHooks(cell.hooks.beforeUnmount)
    cell.effects.stop()
    queuePostFlushCb(cell.hooks.unmounted)
  }

  function render<T>(body: Body<T>): T {
    renderCount++
    visits.clear()
    const root = body(instance.proxy, instance.renderCache)
    for (const [id, cell] of cells) {
      if (cell.lastRender === renderCount) continue
      cells.delete(id)
      stopCell(cell)
    }
    return root
  }

  const state: State = (id, call, accessors = [], finalCount = accessors.length) => {
    const visit = visits.get(id) ?? 0
    visits.set(id, visit + 1)
    const cellId = `${id}#${visit}`
    let cell = cells.get(cellId)
    if (cell) {
      updateCaptures(cell.captures, accessors, finalCount)
      cell.lastRender = renderCount
    } else {
      cell = createCell(call, accessors, finalCount)
      cells.set(cellId, cell)
    }
    return cell.result
  }
  state.start = body => {
    if (isOnServer()) withCtx(() => render(body), instance)()
    return () => render(body)
  }
  return state
}
