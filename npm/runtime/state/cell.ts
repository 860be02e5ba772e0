// What one state call has made: its result, its effects, its hooks, and what it provides.
import { effectScope, type EffectScope } from 'vue'
import { type Accessor, type Capture, createCapture } from './captures.js'
import {
  type Hooks,
  type Instance,
  leaveKeepAlives,
  type Phase,
  type Provides,
  runAsSetup,
  runHooks,
} from './instance.js'

export type StateCall = (...captures: Capture[]) => unknown

export class Cell {
  result: unknown
  hooks: Hooks | undefined
  provides: Provides | undefined
  readonly effects: EffectScope
  readonly captures: Capture[]
  /** The number of the last render that reached the call. */
  lastRender = 0
  /** The cell that the same render reached next. */
  next: Cell | undefined
  /** Whether a second render has reached it. */
  hasUpdated = false

  /** Runs the call. If that throws, nothing is left of it. */
  constructor(
    readonly id: string,
    private readonly instance: Instance,
    call: StateCall,
    accessors: Accessor[],
    finalCount: number,
  ) {
    this.captures = accessors.map((accessor, index) => createCapture(accessor, index < finalCount))
    this.effects = instance.scope.run(effectScope) ?? effectScope()
    let failure: { error: unknown } | undefined
    runAsSetup(instance, this.effects, this, () => {
      // Vue would report the error as that of a hook, and let the render go on.
      try {
        this.result = call(...this.captures)
      } catch (error) {
        failure = { error }
      }
    })
    if (failure) {
      this.effects.stop()
      leaveKeepAlives(instance, this.hooks)
      throw failure.error
    }
  }

  update(accessors: Accessor[], finalCount: number): void {
    this.hasUpdated = true
    for (let index = 0; index < this.captures.length; index++) {
      this.captures[index].update(accessors[index], index < finalCount)
    }
  }

  runHooks(phase: Phase): void {
    runHooks(this.instance, this.effects, this.hooks?.[phase])
  }
}
