// Vue's lifecycle hooks, for state calls. Vue expects hooks to be registered in setup and to stay. A state call
// registers them during a render and takes them back later, which needs Vue's private lists. Only this file uses them.
import { onErrorCaptured, type ComponentInternalInstance } from 'vue'

export type Hook = () => unknown

/** The field of an instance that holds each list. */
const FIELDS = {
  beforeMount: 'bm',
  mounted: 'm',
  beforeUpdate: 'bu',
  updated: 'u',
  activated: 'a',
  deactivated: 'da',
  beforeUnmount: 'bum',
  unmounted: 'um',
} as const

type Phase = keyof typeof FIELDS
export type Hooks = Record<Phase, Hook[]>
type HookLists = Record<(typeof FIELDS)[Phase] | 'ec', Hook[] | null>

const PHASES = /* @__PURE__ */ Object.keys(FIELDS) as Phase[]

function listsOf(instance: ComponentInternalInstance): HookLists {
  return instance as unknown as HookLists
}

export function runHooks(hooks: Hook[]): void {
  for (const hook of hooks) hook()
}

/** Runs `register`, and returns the hooks that it added to the instance. */
export function recordHooks(instance: ComponentInternalInstance, register: () => void): Hooks {
  const lists = listsOf(instance)
  const countsBefore = PHASES.map(phase => lists[FIELDS[phase]]?.length ?? 0)
  register()
  const added = PHASES.map((phase, index) => [phase, lists[FIELDS[phase]]?.slice(countsBefore[index]) ?? []])
  return Object.fromEntries(added)
}

export function removeHooks(instance: ComponentInternalInstance, hooks: Hooks): void {
  const lists = listsOf(instance)
  for (const phase of PHASES) {
    if (hooks[phase].length === 0) continue
    lists[FIELDS[phase]] = lists[FIELDS[phase]]!.filter(hook => !hooks[phase].includes(hook))
  }
}

/**
 * Returns a function that runs code as if in the instance's setup: with the instance current, and tracking paused.
 * Vue exports no way to do that, but it wraps each hook so. This registers a hook, and takes the wrapper back out.
 */
export function createSetupRunner(instance: ComponentInternalInstance): (job: () => void) => void {
  let currentJob: () => void
  onErrorCaptured(() => currentJob(), instance)
  const wrapper = listsOf(instance).ec!.pop()!
  return job => {
    currentJob = job
    wrapper()
  }
}
