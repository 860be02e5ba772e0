// `npm start`. Its arguments go to Vite.
import { ensurePackages, ensureRust } from './install.mjs'
import { installed, run } from './run.mjs'

ensureRust()
ensurePackages()
run(process.execPath, ['scripts/build.mjs', '--plugin'])
run(process.execPath, [installed('vite/bin/vite.js'), 'examples/todo', ...process.argv.slice(2)])
