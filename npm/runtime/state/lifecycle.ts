// Runs the lifecycle hooks of cells, as those of a child component would run.
import type { Cell } from './cell.js'
import { addHook, afterPatch, type Instance, type Phase } from './instance.js'

/** The phases that a cell shares with the component that renders it. */
export const HOST_PHASES: Phase[] = ['beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']
export const KEEP_ALIVE_PHASES: Phase[] = ['activated', 'deactivated']

export class Lifecycle {
  /** The host gets one hook for each phase, however many cells there are, so that a cell leaves in constant time. */
  private readonly cellsByPhase = new Map<Phase, Set<Cell>>()

  constructor(
    private readonly host: Instance,
    private readonly phases: Phase[],
  ) {}

  mount(cell: Cell): void {
    cell.runHooks('beforeMount')
    if (cell.hooks!.mounted) afterPatch(this.host, () => cell.effects.active && cell.runHooks('mounted'))
    for (const phase of this.phases) {
      if (cell.hooks![phase]) this.cellsOf(phase).add(cell)
    }
  }

  unmount(cell: Cell): void {
    for (const cells of this.cellsByPhase.values()) cells.delete(cell)
    cell.runHooks('beforeUnmount')
    cell.effects.stop()
    if (cell.hooks!.unmounted) afterPatch(this.host, () => cell.runHooks('unmounted'))
  }

  private cellsOf(phase: Phase): Set<Cell> {
    const known = this.cellsByPhase.get(phase)
    if (known) return known
    const cells = new Set<Cell>()
    this.cellsByPhase.set(phase, cells)
    addHook(this.host, phase, () => {
      for (const cell of cells) {
        // The update of the host that made a cell was that cell's mount.
        if (phase !== 'updated' || cell.hasUpdated) cell.runHooks(phase)
      }
    })
    return cells
  }
}
