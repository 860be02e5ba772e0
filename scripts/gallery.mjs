// `npm run gallery`. Its arguments go to Vite.
import { ensurePackages } from './install.mjs'
import { installed, run } from './run.mjs'

ensurePackages()
run('npm', ['run', 'build'])
run(process.execPath, [
  installed('vite/bin/vite.js'),
  '--config',
  'npm/cssts-ui/vite.config.js',
  ...process.argv.slice(2),
])
