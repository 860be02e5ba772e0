// Carries out a plan. The `.vue` files go last, and a failure before that puts everything back.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { ovsName } from '../paths.js'
import { ConvertError } from '../problem.js'
import { check } from '../verify.js'
import type { Changes, Plan } from './plan.js'

/** The files compile in their places now, where they get their types from each other. */
function failuresOf({ moved }: Changes): ConvertError[] {
  return [...moved].flatMap(([filename, code]) => {
    const { failure } = check(code.toString(), ovsName(filename))
    return failure
      ? new ConvertError(filename, 1, `As OVS it does not compile: ${failure.message} (${failure.code})`)
      : []
  })
}

/** Gives the files that must stay. If there are any, it has changed nothing. */
function attempt(changes: Changes): ConvertError[] {
  const undo: (() => void)[] = []
  try {
    for (const [filename, code] of changes.moved) {
      writeFileSync(ovsName(filename), code, { flag: 'wx' })
      undo.push(() => rmSync(ovsName(filename)))
    }
    const failures = failuresOf(changes)
    if (failures.length > 0) return failures
    for (const [filename, text] of changes.edited) {
      const before = readFileSync(filename)
      undo.push(() => readFileSync(filename).equals(before) || writeFileSync(filename, before))
      writeFileSync(filename, text)
    }
    undo.length = 0
  } finally {
    for (const step of undo) step()
  }
  for (const filename of changes.moved.keys()) rmSync(filename)
  return []
}

export function carryOut(plan: Plan): Changes {
  for (;;) {
    const changes = plan.changes()
    const failures = attempt(changes)
    if (failures.length === 0) return changes
    for (const failure of failures) plan.leave(failure)
  }
}
