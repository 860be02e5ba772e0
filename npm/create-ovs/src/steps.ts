// What to type next, for the package manager that started this program.
import { relative } from 'node:path'

function quote(path: string): string {
  const safe = path.startsWith('-') ? `./${path}` : path
  if (process.platform === 'win32') return /^[\w./\\:-]+$/.test(safe) ? safe : `"${safe}"`
  return /^[\w./-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", `'\\''`)}'`
}

export function nextSteps(folder: string): string[] {
  const manager = /^(?:pnpm|yarn|bun)(?=\/)/.exec(process.env.npm_config_user_agent ?? '')?.[0] ?? 'npm'
  const path = relative(process.cwd(), folder)
  return [...(path ? [`cd ${quote(path)}`] : []), `${manager} install`, `${manager} run dev`]
}
