// The project's own compiler judges each result.
import { createCompiler, type Report } from 'vite-plugin-ovs/internal'

/** These are about code that did the same in the `.vue` file. Any other warning says that the meaning has changed. */
const INHERITED = new Set([
  'cast-boolean',
  'copied-prop',
  'decorator',
  'accessor',
  'model-cannot-write',
  'react-prop',
  'read-only-prop',
  'ref-without-value',
  'repeated-prop',
  'template-global',
  'template-syntax',
])

const compiler = createCompiler(undefined)

export function check(code: string, filename: string): { failure?: Report; warnings: Report[] } {
  const { errors, warnings } = compiler.check(code, filename)
  return { failure: errors[0] ?? warnings.find(warning => !INHERITED.has(warning.code)), warnings }
}
