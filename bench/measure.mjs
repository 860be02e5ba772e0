// Timing and reporting. Contestants take turns, so that a busy moment of the machine hits them alike.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const isQuick = process.argv.includes('--quick')
/** A count for a full run, or for --quick, which takes under a minute and gives rougher figures. */
export const amount = ({ full, quick }) => (isQuick ? quick : full)

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]
export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))

/** Calls each contestant once a round, after one round to warm up, and gives all its results. */
export async function interleave(contestants, rounds) {
  const entries = Object.entries(contestants)
  const samples = mapValues(contestants, () => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of round % 2 ? entries.toReversed() : entries) {
      const result = await run()
      if (round > 0) samples[name].push(result)
    }
  }
  return samples
}

/** The median wall time of each contestant, in milliseconds. */
export async function race(contestants, rounds) {
  const timed = work => async () => {
    const start = performance.now()
    await work()
    return performance.now() - start
  }
  return mapValues(await interleave(mapValues(contestants, timed), rounds), median)
}

/** Runs a module in a new process, and gives the JSON that it prints. */
export function inProcess(code, { env, flags = [] } = {}) {
  const options = {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], options))
}

/** Writes files to an empty folder under target/, where they find the repository's packages. */
export function scratch(name, files) {
  const root = fileURLToPath(new URL(`../target/bench/${name}`, import.meta.url))
  rmSync(root, { recursive: true, force: true })
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), text)
  }
  return root
}

export const figure = value => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
export const times = ratio => `${figure(ratio)}×`

export function table(title, head, rows) {
  console.log(`\n### ${title}\n`)
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}
