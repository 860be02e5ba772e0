// Real JavaScript and TypeScript: the modules in node_modules, and the sources inside their source maps.
import { hash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const packages = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** Paths from node_modules, sorted. Folders with a leading dot hold caches and links. */
export function corpusPaths(folder = '') {
  return readdirSync(join(packages, folder), { withFileTypes: true })
    .flatMap(entry => {
      const path = folder ? `${folder}/${entry.name}` : entry.name
      if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : corpusPaths(path)
      return entry.isFile() && /\.(?:[cm]?[jt]s|[cm]?js\.map)$/.test(path) ? [path] : []
    })
    .sort()
}

function sourcesOf(path) {
  const text = readFileSync(join(packages, path), 'utf8')
  if (!path.endsWith('.map'))
    return [
      {
        name: path,
        kind: /\.d\.[cm]?ts$/.test(path) ? 'declarations' : path.endsWith('ts') ? 'TypeScript' : 'JavaScript',
        text,
      },
    ]
  const { sources = [], sourcesContent } = JSON.parse(text)
  return sources.flatMap((source, index) =>
    /\.m?ts$/.test(source) && sourcesContent?.[index]
      ? [{ name: `${path}: ${source}`, kind: 'TypeScript', text: sourcesContent[index] }]
      : [],
  )
}

/** Each text once, however many packages hold it. */
export function* corpus(paths) {
  const seen = new Set()
  for (const path of paths) {
    for (const file of sourcesOf(path)) {
      const digest = hash('sha1', file.text)
      if (!seen.has(digest)) yield file
      seen.add(digest)
    }
  }
}
