// Builds the library into dist/: the code and the style sheet with Vite, the declarations with ovs-tsc.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { fail, root, succeeds } from '../../scripts/run.mjs'

const here = import.meta.dirname
const dist = join(here, 'dist')

await build({ configFile: join(here, 'vite.config.js'), logLevel: 'warn' })
const checked = succeeds(process.execPath, [
  join(root, 'npm/language-tools/dist/tsc.js'),
  '-p',
  join(here, 'tsconfig.build.json'),
])

for (const inner of ['parts', 'styles.cssts.d.ts']) rmSync(join(dist, inner), { recursive: true })

// Under `nodenext` an app resolves only `.js`.
for (const name of readdirSync(dist).filter(name => name.endsWith('.d.ts'))) {
  const text = readFileSync(join(dist, name), 'utf8')
  writeFileSync(join(dist, name), text.replace(/'(\.\/[\w.]+)'/g, `'$1.js'`))
}
// TypeScript checks that even an import with no names resolves.
writeFileSync(join(dist, 'style.css.d.ts'), 'export {}\n')

if (!checked) fail('cssts-ui has type errors.')
