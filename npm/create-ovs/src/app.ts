// The files of a new app: the template, with the app's name and the versions filled in.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Texts by path, with forward slashes. */
export type Files = Map<string, string>

export type Kind = 'vite' | 'nuxt'

const TEMPLATES: Record<Kind, string> = { vite: '../template', nuxt: '../template-nuxt' }
export const version: string = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version

/** These are released together with this package, and share its version. */
const OWN_PACKAGES = ['ovs-language-tools', 'vite-plugin-ovs', 'prettier-plugin-ovs', 'eslint-plugin-ovs']

/** The nearest name that npm accepts. */
function packageName(folder: string): string {
  const words = basename(folder)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+(?:[._][a-z\d]+)*/g)
  return words?.join('-').slice(0, 214) ?? 'ovs-app'
}

function tarball(folder: string, name: string): string {
  const file = resolve(folder, `${name}-${version}.tgz`)
  if (!existsSync(file))
    throw new Error(`${file} is missing. In a clone of vite-plugin-ovs, \`npm run tarballs -- DIR\` makes it.`)
  return `file:${file.replaceAll('\\', '/')}`
}

export function appFiles(folder: string, kind: Kind, tarballs: string | undefined): Files {
  const template = fileURLToPath(new URL(TEMPLATES[kind], import.meta.url))
  const files: Files = new Map()
  for (const path of readdirSync(template, { recursive: true, encoding: 'utf8' }).sort()) {
    if (statSync(join(template, path)).isDirectory()) continue
    // npm leaves a file named .gitignore out of a package.
    files.set(path.replaceAll('\\', '/').replace(/^_/, '.'), readFileSync(join(template, path), 'utf8'))
  }

  const manifest = JSON.parse(files.get('package.json')!)
  manifest.name = packageName(folder)
  for (const name of OWN_PACKAGES.filter(name => name in manifest.devDependencies))
    manifest.devDependencies[name] = tarballs === undefined ? `^${version}` : tarball(tarballs, name)
  return files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`)
}
