// The cells of one body. Each lives for as long as renders keep reaching its state call.
import type { VNode } from 'vue'
import type { Accessor } from './captures.js'
import { Cell, type StateCall } from './cell.js'
import { hasContext, giveContext } from './context.js'
import { type Hook, type Instance, markAsyncBoundary, type Phase, stopWatchers } from './instance.js'
import { Lifecycle } from './lifecycle.js'

/** A check of development output. `holder` is the same object for as long as the state is the same. */
type KeyCheck = (holder: object, vnodes: VNode[]) => unknown

/** What compiled code gets as `state`. */
export interface State {
  /**
   * A state call. `id` names its place in the source and the keys of the loops around it. `accessors` reach the
   * body variables that it uses, and the first `finalCount` of those have their last value for this render.
   */
  (id: string, call: StateCall, accessors?: Accessor[], finalCount?: number): unknown
  /** Starts a turn or a branch, whose children will be added to `list`. */
  open(list: VNode[], checkKey?: KeyCheck): void
  close(): void
}

/** A turn or a branch that is running. */
interface OpenBlock {
  list: VNode[]
  start: number
  checkKey: KeyCheck | undefined
  firstCell: Cell | undefined
  contextCells: Cell[] | undefined
}

const NO_ACCESSORS: Accessor[] = []

export class Store {
  readonly state = this.createState()
  /** The cells that provide, or capture errors, for the whole body. */
  contextCells: Cell[] | undefined
  /** The `onServerPrefetch` hooks that no one has run yet. */
  prefetches: Hook[] | undefined
  /** Only a server needs to know. */
  isPastSetup = true

  private readonly cells = new Map<string, Cell>()
  /** The first cell of the last render, and the latest of this one. */
  private first: Cell | undefined
  private latest: Cell | undefined
  private renderCount = 0
  private reachedCount = 0
  /** How often this render has come back to an id. A loop that shows nothing has no keys, and does so. */
  private repeats: Map<string, number> | undefined
  private blocks: OpenBlock[] | undefined
  private hasFunctionCaptures = false
  private lifecycle: Lifecycle | undefined

  /**
   * State calls see `instance` as the current one. `host` is the component that renders the body, and hands `phases`
   * on to the cells. A server has none, as it mounts nothing.
   */
  constructor(
    readonly instance: Instance,
    private readonly host: Instance | undefined,
    private readonly phases: Phase[],
  ) {}

  /** Runs the body, and stops the cells that it did not reach. */
  render<T>(body: () => T): T {
    this.renderCount++
    this.reachedCount = 0
    this.latest = this.repeats = this.blocks = this.contextCells = undefined
    const result = body()
    this.link(undefined)
    if (this.reachedCount < this.cells.size) this.stopUnreached()
    if (this.hasFunctionCaptures) {
      for (const cell of this.cells.values()) cell.captures.forEach(capture => capture.settle?.())
    }
    return result
  }

  stopAll(): void {
    this.render(() => {})
  }

  private createState(): State {
    const state: State = (id, call, accessors = NO_ACCESSORS, finalCount = accessors.length) =>
      this.reach(id, call, accessors, finalCount)
    state.open = (list, checkKey) => {
      this.blocks ??= []
      this.blocks.push({ list, start: list.length, checkKey, firstCell: undefined, contextCells: undefined })
    }
    state.close = () => {
      const { list, start, checkKey, firstCell, contextCells } = this.blocks!.pop()!
      if (contextCells) giveContext(list.slice(start), contextCells)
      if (checkKey && firstCell) checkKey(firstCell, list.slice(start))
    }
    return state
  }

  private reach(id: string, call: StateCall, accessors: Accessor[], finalCount: number): unknown {
    let cell = this.find(id)
    if (cell?.lastRender === this.renderCount) {
      id = this.repeatedId(id)
      cell = this.cells.get(id)
    }
    if (cell) cell.update(accessors, finalCount)
    else cell = this.create(id, call, accessors, finalCount)
    cell.lastRender = this.renderCount
    this.reachedCount++
    this.link(cell)

    const block = this.blocks?.at(-1)
    if (block) block.firstCell ??= cell
    if (hasContext(cell)) {
      const owner = block ?? this
      owner.contextCells ??= []
      owner.contextCells.push(cell)
    }
    return cell.result
  }

  /** A render mostly reaches the cells in the order of the last one, and comparing an id is faster than hashing it. */
  private find(id: string): Cell | undefined {
    const expected = this.latest ? this.latest.next : this.first
    return expected?.lastRender === this.renderCount - 1 && expected.id === id ? expected : this.cells.get(id)
  }

  private link(cell: Cell | undefined): void {
    if (this.latest) this.latest.next = cell
    else this.first = cell
    this.latest = cell
  }

  private repeatedId(id: string): string {
    this.repeats ??= new Map()
    const count = (this.repeats.get(id) ?? 0) + 1
    this.repeats.set(id, count)
    // In front, as an id ends with the user's key, which may be any text.
    return `#${count}#${id}`
  }

  private create(id: string, call: StateCall, accessors: Accessor[], finalCount: number): Cell {
    const cell = new Cell(id, this.instance, call, accessors, finalCount)
    this.cells.set(id, cell)
    this.hasFunctionCaptures ||= accessors.some(accessor => accessor.reads)
    if (cell.hooks?.serverPrefetch) {
      // Here, and in a browser too, so that both number the ids of `useId` alike.
      if (!this.prefetches) markAsyncBoundary(this.instance)
      this.prefetches ??= []
      if (!this.host) this.prefetches.push(...cell.hooks.serverPrefetch)
    }
    if (!this.host) {
      // Vue sees to this in a server's setup, but not later. A watcher of shared data would keep the request alive.
      if (this.isPastSetup) stopWatchers(cell.effects)
    } else if (cell.hooks) {
      this.lifecycle ??= new Lifecycle(this.host, this.phases)
      this.lifecycle.mount(cell)
    }
    return cell
  }

  private stopUnreached(): void {
    for (const [id, cell] of this.cells) {
      if (cell.lastRender === this.renderCount) continue
      this.cells.delete(id)
      if (cell.hooks && this.lifecycle) this.lifecycle.unmount(cell)
      else cell.effects.stop()
    }
  }
}
