// npm runs this before it packs the root package, which it also does to install it from git.
import { run } from './run.mjs'

// npm 10 runs `prepare` even for `npm pack --ignore-scripts`.
if (process.env.npm_command === 'pack' && process.env.npm_config_ignore_scripts === 'true') process.exit()

run(process.execPath, ['scripts/build.mjs', '--plugin'])
