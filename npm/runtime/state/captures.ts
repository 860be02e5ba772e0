// The body's variables inside a state call. The call runs once, but each render has variables of its own. So the
// compiler has the call read them through captures, which are reactive and reach those of the latest render.
//
//   computed(() => row.n * 2)      state('1', row => computed(() => row.value.n * 2), [() => row], 1)
import { computed, shallowRef, triggerRef, type ComputedRef, type ShallowRef } from 'vue'
import { isTransparent, isUnchanged, type Snapshot, snapshotOf } from './compare.js'

/** Reads a body variable of one render, or writes it when given a value. */
export interface Accessor {
  (...value: unknown[]): unknown
  /** Only for a function that the body declares: the body's variables that it reads, itself or through others. */
  reads?: Accessor[]
}

type AnyFunction = (...args: unknown[]) => unknown

/** Marks the accessor of a function that the body declares. */
export function bodyFunction(accessor: Accessor, reads: Accessor[]): Accessor {
  accessor.reads = reads
  return accessor
}

function readIfInitialised(accessor: Accessor): unknown {
  try {
    return accessor()
  } catch {
    // It is a `let` or a `const`, and the render has not come to its declaration.
    return undefined
  }
}

/**
 * Tells its readers when some variables have really changed. It compares them as late as it can: when a computed
 * is read or a watcher is due. At the state call itself, a variable may not have its last value, or any.
 */
class ChangeSignal {
  private readonly renders: ShallowRef<unknown> = shallowRef()
  private readonly snapshots: ComputedRef<Snapshot[]>

  constructor(accessors: () => Accessor[]) {
    // Not the argument of `computed`, which Vue 3.5.0 does not pass.
    let old: Snapshot[] | undefined
    this.snapshots = computed(() => {
      void this.renders.value
      const next = accessors().map(accessor => snapshotOf(readIfInitialised(accessor)))
      const isSame = old?.length === next.length && next.every((it, index) => isUnchanged(old![index], it))
      if (!isSame) old = next
      return old!
    })
  }

  track(): void {
    void this.snapshots.value
  }

  recheck(): void {
    triggerRef(this.renders)
  }
}

export interface Capture {
  value: unknown
  /** `isFinal` says that the variable has its last value for this render. */
  update(accessor: Accessor, isFinal: boolean): void
  /** Called when the render has finished. */
  settle?(): void
}

const SEE_SIGNAL = /* @__PURE__ */ Symbol()

class VariableCapture implements Capture {
  /** Follows a variable that is final, while it holds a transparent value. That is the usual case, and cheap. */
  private readonly lastValue: ShallowRef<unknown> = shallowRef()
  /** Follows it otherwise. It is made by the first read that needs it. */
  private signal: ChangeSignal | undefined
  private needsSignal = false
  private lastObject: unknown

  constructor(private accessor: Accessor) {}

  get value(): unknown {
    void this.lastValue.value
    if (this.needsSignal) {
      this.signal ??= new ChangeSignal(() => [this.accessor])
      this.signal.track()
    }
    return this.accessor()
  }

  set value(value: unknown) {
    this.accessor(value)
  }

  update(accessor: Accessor, isFinal: boolean): void {
    this.accessor = accessor
    const value = isFinal ? accessor() : undefined
    this.needsSignal = !isFinal || !isTransparent(value)
    this.lastValue.value = this.needsSignal ? SEE_SIGNAL : value
    // A value that outlives the render, such as a row of a list, is compared by identity, as a prop would be.
    const isSameObject = isFinal && value === this.lastObject
    this.lastObject = value
    if (this.needsSignal && !isSameObject) this.signal?.recheck()
  }
}

/** One identity for the function that each render declares anew. A call goes to the latest. */
class StableFunction {
  readonly proxy: AnyFunction
  readonly signal = new ChangeSignal(() => this.accessor.reads!)

  constructor(private accessor: Accessor) {
    const latest = () => {
      this.signal.track()
      return this.accessor() as AnyFunction
    }
    this.proxy = new Proxy((readIfInitialised(accessor) ?? latest) as AnyFunction, {
      apply: (_, self, args) => Reflect.apply(latest(), self, args),
      construct: (_, args) => Reflect.construct(latest(), args),
      get: (_, name) => Reflect.get(this.accessor() as AnyFunction, name),
    })
  }

  update(accessor: Accessor): void {
    this.accessor = accessor
    this.signal.recheck()
  }
}

/** By the function of any one render, so that all the state calls that use it agree on its identity. */
const stableFunctions = /* @__PURE__ */ new WeakMap<object, StableFunction>()

class FunctionCapture implements Capture {
  private stable: StableFunction | undefined

  constructor(private accessor: Accessor) {}

  get value(): unknown {
    if (!this.stable) {
      this.stable = stableFunctions.get(readIfInitialised(this.accessor) as object) ?? new StableFunction(this.accessor)
      this.settle()
    }
    this.stable.signal.track()
    return this.stable.proxy
  }

  update(accessor: Accessor): void {
    this.accessor = accessor
    this.stable?.update(accessor)
    this.settle()
  }

  settle(): void {
    const declared = this.stable && readIfInitialised(this.accessor)
    if (declared) stableFunctions.set(declared, this.stable!)
  }
}

export function createCapture(accessor: Accessor, isFinal: boolean): Capture {
  const capture: Capture = accessor.reads ? new FunctionCapture(accessor) : new VariableCapture(accessor)
  capture.update(accessor, isFinal)
  return capture
}
