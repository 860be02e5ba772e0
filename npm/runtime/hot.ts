// Hot updates. A view keeps its identity for the life of the page. An edit swaps its body and renders
// again or, if its setup changed, has Vue mount it afresh.
import { getCurrentInstance, shallowRef, type Component, type HMRRuntime, type ShallowRef } from 'vue'
import { checkShadowRoot } from './custom-element.js'
import { showSetupState } from './devtools.js'
import { scope } from './state/scope.js'

declare const __VUE_HMR_RUNTIME__: HMRRuntime | undefined

type View = Parameters<HMRRuntime['reload']>[1] & { __hmrId?: string }

type Body = (setupVariables: object) => unknown

/** One version of some code. It is the same as another if its text and the imports that it uses are. */
interface CodeVersion {
  hash: string
  imports: () => unknown[]
}

/** `hash` and `imports` are those of the view's setup and options. */
interface ViewVersion extends CodeVersion {
  body: Body
  /** The body that its instances call. It is reactive, so that they render again when an update replaces it. */
  liveBody?: ShallowRef<Body>
  /** Whether its setup uses the file's module-level code. */
  shared: boolean
  /** The imports that the state calls of its body use, by name. They run once, as setup does. */
  stateImports?: () => Record<string, unknown>
  /** Whether those calls use the file's module-level code. */
  stateShared?: boolean
  /** Absent for a view that is declared in another, as each instance of that one makes its own. */
  view?: View
}

/** `hash` and `imports` are those of the module-level code: all that is outside the views. */
interface FileVersion extends CodeVersion {
  id: string
  /** The names of the exports. NaN, which equals nothing, if the file passes on those of another module. */
  exports: string | number
  /** Whether the module-level code holds state. Then all views must use the same run of it. */
  state: boolean
  /** Whether the file exports more than components. Its importers would hold on to the old values. */
  values: boolean
  views: Record<string, ViewVersion>
}

/** `import.meta.hot.data`, which each version of a file hands to the next. */
interface HotData {
  /** The last version that ran to its end. For each view it holds the version whose setup is in use. */
  live?: FileVersion
  scopes?: Map<string, Component>
  /** Whether the last update needs nothing of the file's importers. */
  settled?: boolean
}

/** The instances that have had their first render. */
const rendered = /* @__PURE__ */ new WeakSet<object>()

/** Vue's production build has none. */
function vueHmr(): HMRRuntime | undefined {
  return typeof __VUE_HMR_RUNTIME__ === 'undefined' ? undefined : __VUE_HMR_RUNTIME__
}

function hmrId(file: FileVersion, viewName: string): string {
  return `${file.id}#${viewName}`
}

function hasChanged(old: CodeVersion, next: CodeVersion): boolean {
  const oldImports = old.imports()
  const nextImports = next.imports()
  return (
    old.hash !== next.hash ||
    oldImports.length !== nextImports.length ||
    oldImports.some((value, index) => !Object.is(value, nextImports[index]))
  )
}

/** An edit to the body may well add or drop an import, so only those that both versions use are compared. */
function hasChangedStateImport(old: ViewVersion, next: ViewVersion): boolean {
  const oldImports = old.stateImports?.() ?? {}
  return Object.entries(next.stateImports?.() ?? {}).some(
    ([name, value]) => Object.hasOwn(oldImports, name) && !Object.is(value, oldImports[name]),
  )
}

/** Brings the mounted views up to date, and returns whether the file's importers can stay as they are. */
function applyUpdate(old: FileVersion, next: FileVersion): boolean {
  const moduleChanged = hasChanged(old, next)
  const names = Object.keys(next.views).filter(name => Object.hasOwn(old.views, name))
  const hasNewView = names.length < Object.keys(next.views).length

  function setupChanged(name: string): boolean {
    const oldView = old.views[name]
    const nextView = next.views[name]
    const movedInOrOut = Boolean(oldView.view) !== Boolean(nextView.view)
    const usesModule = nextView.shared || Boolean(oldView.stateShared && nextView.stateShared)
    return (
      hasChanged(oldView, nextView) ||
      hasChangedStateImport(oldView, nextView) ||
      movedInOrOut ||
      (moduleChanged && usesModule)
    )
  }

  // A new setup sees the new run of the module's state, so no other view may stay with the old run.
  const reloadAll = (old.state || next.state) && (moduleChanged || hasNewView || names.some(setupChanged))
  const toReload = names.filter(name => reloadAll || setupChanged(name))
  const toRerender = names.filter(name => !toReload.includes(name))

  for (const name of toRerender) {
    // The mounted instances stay with the version that set them up. Vue's own `rerender` throws if one still awaits.
    const { body, stateImports, stateShared } = next.views[name]
    old.views[name].liveBody!.value = body
    next.views[name] = Object.assign(old.views[name], { stateImports, stateShared })
  }
  for (const name of toReload) {
    const mountedView = old.views[name].view
    const nextView = next.views[name].view
    if (!mountedView || !nextView) continue
    // Vue copies the new options into the object that importers already hold.
    vueHmr()?.reload(hmrId(next, name), nextView)
    next.views[name].view = mountedView
  }

  const exportsAreStale = next.values && (moduleChanged || reloadAll)
  return old.exports === next.exports && !exportsAreStale
}

/** Called first by each version of a file. The rest of the file calls the methods of the result. */
export function hot(data: HotData, file: FileVersion) {
  // `applyUpdate` puts older versions into `file.views`, and this version's code needs its own.
  const ownViews = { ...file.views }
  for (const view of Object.values(ownViews)) view.liveBody = shallowRef(view.body)
  const scopes = (data.scopes ??= new Map())
  return {
    /** Registers a view, and returns the object that has stood for it since its first version. */
    view(name: string, view: View): View {
      ownViews[name].view = view
      view.__hmrId = hmrId(file, name)
      vueHmr()?.createRecord(view.__hmrId, view)
      return data.live?.views[name]?.view ?? view
    },
    render(name: string, setupVariables: object): unknown {
      const instance = getCurrentInstance()
      // A setup that mounts a view with `render()` stays current while that view renders.
      if (instance && (instance.type as View).__hmrId === hmrId(file, name) && !rendered.has(instance)) {
        rendered.add(instance)
        showSetupState(instance, setupVariables)
        checkShadowRoot(instance)
      }
      return ownViews[name].liveBody!.value(setupVariables)
    },
    /** The component of an element with state. It is the same in each version, so that the state stays. */
    scope(tag: string, id: string): Component {
      if (!scopes.has(id)) scopes.set(id, scope(tag))
      return scopes.get(id)!
    },
    /** Called last, so a version that throws changes nothing. */
    commit(): void {
      const old = data.live
      data.live = file
      if (old) data.settled = applyUpdate(old, file)
    },
    /** Whether the importers can stay as they are. They cannot if the new version has no view, and so no `commit`. */
    settled(): boolean {
      const isSettled = Boolean(data.settled)
      data.settled = false
      return isSettled
    },
  }
}
