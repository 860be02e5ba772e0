// `npm publish` runs this in a checkout, and not for a tarball.
import { fail } from './run.mjs'

fail('Published from here, the package would work on this platform alone. See "Releasing" in CONTRIBUTING.md.')
