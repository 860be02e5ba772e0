// `provide` and `onErrorCaptured` in a body. They reach the components that their own turn or branch shows.
//
//   for (const row of rows) {          for (const row of rows) { state.open(list); try {
//     provide('row', row)                state('1/' + row.id, () => provide('row', row))
//     Row(key = row.id)                  list.push(Row)
//   }                                  } finally { state.close() } }
//
// A component looks for both in its parent. A real one around each turn would hide the turn's vnodes from tabs and
// transitions. So each component gets a stand-in for its parent, which differs from the real one in these two alone.
import type { Cell } from './cell.js'
import { beforeSetup, type Hook, hooksOf, type Instance, type Provides, setHooks } from './instance.js'

export function hasContext(cell: Cell): boolean {
  return Boolean(cell.provides || cell.hooks?.errorCaptured)
}

/** What an instance offers the components below it. */
export interface Context {
  provides: Provides
  errorHooks: Hook[] | null
}

export function contextOf(instance: Instance): Context {
  return { provides: instance.provides, errorHooks: hooksOf(instance, 'errorCaptured') }
}

/** Has `instance` offer what the cells do, in front of `outer`. */
export function setContext(instance: Instance, outer: Context, cells: Cell[]): void {
  instance.provides = Object.assign(Object.create(outer.provides), ...cells.map(cell => cell.provides))
  const errorHooks = cells.flatMap(({ hooks, effects }) =>
    (hooks?.errorCaptured ?? []).map((hook): Hook => {
      return (...args) => (effects.active ? hook(...args) : undefined)
    }),
  )
  setHooks(instance, 'errorCaptured', [...errorHooks, ...(outer.errorHooks ?? [])])
}

/** Offers what the cells do to the components in `vnodes`, and to no others. */
export function giveContext(vnodes: unknown[], cells: Cell[]): void {
  beforeSetup(vnodes, instance => {
    const parent = instance.parent as Instance | null
    if (!parent) return
    const standIn: Instance = Object.create(parent)
    setContext(standIn, contextOf(parent), cells)
    instance.parent = standIn
    instance.provides = standIn.provides
  })
}
