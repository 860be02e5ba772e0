// Hot updates. A view keeps its identity for the life of the page. An edit swaps its body and renders
// again or, if its setup changed, has Vue mount it afresh.
import type { Component, HMRRuntime } from 'vue'
import { scope } from './scope.js'

declare const __VUE_HMR_RUNTIME__: HMRRuntime | undefined

type View = Parameters<HMRRuntime['reload']>[1] & { __hmrId?: string }

/** Code, as a hash and the imports that it uses. */
interface Code {
  hash: string
  imports: () => unknown[]
}

interface ViewVersion extends Code {
  body: (context: object) => unknown
  /** Its setup uses the file's module-level code. */
  shared: boolean
  /** Absent for a view that each instance of another view makes for itself. */
  view?: View
}

/** `hash` and `imports` are those of the code outside the views. */
interface FileVersion extends Code {
  id: string
  /** Their names. NaN, which equals nothing, if the file passes on those of another module. */
  exports: string | number
  /** That code holds state, so all views must stay with one run of it. */
  state: boolean
  /** The file exports more than components, and its importers hold the old values. */
  values: boolean
  views: Record<string, ViewVersion>
}

/** What outlives a version. The views of `live` are the versions whose setup is in use. */
interface Memory {
  live?: FileVersion
  scopes?: Map<string, Component>
  settled?: boolean
}

const vue = () => (typeof __VUE_HMR_RUNTIME__ === 'undefined' ? undefined : __VUE_HMR_RUNTIME__)

function differ(old: Code, next: Code): boolean {
  const [before, after] = [old.imports(), next.imports()]
  return (
    old.hash !== next.hash ||
    before.length !== after.length ||
    before.some((value, index) => !Object.is(value, after[index]))
  )
}

function update(old: FileVersion, next: FileVersion): boolean {
  const pairs = Object.entries(next.views)
    .filter(([name]) => Object.hasOwn(old.views, name))
    .map(([name, view]) => ({ name, view, live: old.views[name], id: `${next.id}#${name}` }))
  const codeChanged = differ(old, next)
  const isStale = ({ live, view }: (typeof pairs)[number]) =>
    differ(live, view) || !live.view !== !view.view || (codeChanged && view.shared)
  const restart =
    (old.state || next.state) && (codeChanged || pairs.some(isStale) || pairs.length < Object.keys(next.views).length)
  const reloaded = pairs.filter(pair => restart || isStale(pair))
  const kept = pairs.filter(pair => !reloaded.includes(pair))
  for (const { name, live, view } of kept) next.views[name] = Object.assign(live, { body: view.body })
  for (const { id, live, view } of reloaded) {
    if (!live.view || !view.view) continue
    vue()?.reload(id, view.view)
    view.view = live.view
  }
  for (const { id } of kept) vue()?.rerender(id)
  return old.exports === next.exports && !(next.values && (codeChanged || restart))
}

/** Called first by each version of a file, with `import.meta.hot.data`. */
export function hot(memory: Memory, file: FileVersion) {
  const own = { ...file.views }
  const scopes = (memory.scopes ??= new Map())
  return {
    view(name: string, view: View): View {
      own[name].view = view
      view.__hmrId = `${file.id}#${name}`
      vue()?.createRecord(view.__hmrId, view)
      return memory.live?.views[name]?.view ?? view
    },
    render: (name: string, context: object) => own[name].body(context),
    scope(tag: string, id: string): Component {
      if (!scopes.has(id)) scopes.set(id, scope(tag))
      return scopes.get(id)!
    },
    /** Called last, so a version that throws changes nothing. */
    commit(): void {
      const old = memory.live
      memory.live = file
      if (old) memory.settled = update(old, file)
    },
    /** Whether the importers can stay as they are. They cannot if the new version has no component. */
    settled(): boolean {
      const { settled } = memory
      memory.settled = false
      return !!settled
    },
  }
}
