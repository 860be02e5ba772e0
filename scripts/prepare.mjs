// npm runs this before it packs the root package, which it also does to install it from git.
import { run } from './run.mjs'

// npm 10 runs `prepare` for these commands even with --ignore-scripts.
const { npm_command: command, npm_config_ignore_scripts: ignoreScripts } = process.env
if ((command === 'pack' || command === 'ci') && ignoreScripts === 'true') process.exit()

run(process.execPath, ['scripts/build.mjs', '--plugin'])
