// `npm start`. Its arguments go to Vite.
import { ensurePackages } from './install.mjs'
import { installed, run } from './run.mjs'

ensurePackages()
run('npm', ['run', 'build'])
run(process.execPath, [installed('vite/bin/vite.js'), 'examples/todo', ...process.argv.slice(2)])
