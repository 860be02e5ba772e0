// Runs the lifecycle hooks of cells, as those of a child component would run.
import type { Cell } from './cell.js'
import { addHook, afterPatch, type Instance, type Phase } from './instance.js'

/** The phases that a cell shares with the component that renders it. */
export const HOST_PHASES: Phase[] = ['beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']
export const KEEP_ALIVE_PHASES: Phase[] = ['activated', 'deactivated']

export class Lifecycle {
  private readonly cells = new Set<Cell>()
  /** The host gets one hook for each phase, however many cells there are, so that a cell leaves in constant time. */
  private readonly hookedPhases: Phase[] = []

  constructor(
    private readonly host: Instance,
    private readonly phases: Phase[],
  ) {}

  mount(cell: Cell): void {
    cell.runHooks('beforeMount')
    if (cell.hooks!.mounted) afterPatch(this.host, () => cell.effects.active && cell.runHooks('mounted'))
    this.cells.add(cell)
    for (const phase of this.phases) {
      if (cell.hooks![phase] && !this.hookedPhases.includes(phase)) this.hookInto(phase)
    }
  }

  unmount(cell: Cell): void {
    this.cells.delete(cell)
    cell.runHooks('beforeUnmount')
    cell.effects.stop()
    if (cell.hooks!.unmounted) afterPatch(this.host, () => cell.runHooks('unmounted'))
  }

  private hookInto(phase: Phase): void {
    this.hookedPhases.push(phase)
    addHook(this.host, phase, () => {
      for (const cell of this.cells) {
        // The update of the host that made a cell was that cell's mount.
        if (phase !== 'updated' || cell.hasUpdated) cell.runHooks(phase)
      }
    })
  }
}
