// What it costs to refuse an input that is past a limit. It takes seconds, so --quick changes nothing.
import { REFUSED, refusalScript } from '../__test__/support/oversized.js'
import { figure, inProcess, table } from './measure.mjs'

table(
  'Refusals',
  ['Input', 'Time of `transform`', 'Peak memory of Node, over all three calls'],
  REFUSED.map(([name, source]) => {
    const { milliseconds, megabytes } = inProcess(refusalScript(source))
    return [name, `${figure(milliseconds)} ms`, `${figure(megabytes)} MB`]
  }),
)
