// `npm version` runs this, to give the root's new version to every other package.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { platforms, plugin, siblings, writeManifest } from './packages.mjs'
import { root, run } from './run.mjs'

const { version } = plugin.manifest
const others = [...siblings, ...platforms]
const names = [plugin, ...others].map(({ manifest }) => manifest.name)

for (const { folder, manifest } of others) {
  manifest.version = version
  for (const ranges of [manifest.dependencies, manifest.peerDependencies, manifest.devDependencies])
    for (const name of names) if (ranges?.[name]) ranges[name] = `^${version}`
  writeManifest({ folder, manifest })
}

// npm commits what is staged.
if (process.env.npm_command === 'version' && existsSync(join(root, '.git')))
  run('git', ['add', ...others.map(({ folder }) => join(folder, 'package.json'))])
