// Checks the workflows with actionlint, which it installs into target/ if it has to.
import { readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { installFromCondaForge } from './conda.mjs'
import { fail, onPath, root, run } from './run.mjs'

const prefix = join(root, 'target/actionlint')
// actionlint checks the workflows' scripts only if it finds shellcheck on the PATH.
process.env.PATH += delimiter + join(prefix, 'bin')

if (!onPath('actionlint')) {
  installFromCondaForge(prefix, ['actionlint', 'shellcheck'])
  if (!onPath('actionlint')) {
    fail(
      'Checking the workflows needs actionlint, and it could not be installed. Put it on the PATH (on macOS: brew install actionlint),\n' +
        'or install micromamba, mamba or conda, with which this script gets it from conda-forge.',
    )
  }
}

// Left to find them itself, actionlint needs a .git.
run(
  'actionlint',
  readdirSync(join(root, '.github/workflows')).map(name => `.github/workflows/${name}`),
)
