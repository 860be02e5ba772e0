// Time to format a component with prettier-plugin-ovs, beside Prettier on its TSX and .vue twins.
import { format } from 'prettier'
import * as plugin from 'prettier-plugin-ovs'
import { makeComponent } from './corpus.mjs'
import { amount, figure, race, table, times } from './measure.mjs'

const components = Array.from({ length: amount({ full: 50, quick: 10 }) }, (_, seed) =>
  makeComponent(seed, 6, { typed: true }),
)

const formatAll = (syntax, filepath) => async () => {
  for (const component of components) await format(component[syntax], { filepath, plugins: [plugin] })
}
const results = await race(
  {
    '`.ovs`': formatAll('ovs', 'App.ovs'),
    '`.tsx`': formatAll('tsx', 'App.tsx'),
    '`.vue`': formatAll('sfc', 'App.vue'),
  },
  amount({ full: 9, quick: 3 }),
)
table(
  `Formatting ${components.length} components`,
  ['File', 'Time for each', 'Against `.tsx`'],
  Object.entries(results).map(([name, time]) => [
    name,
    `${figure(time / components.length)} ms`,
    times(time / results['`.tsx`']),
  ]),
)
