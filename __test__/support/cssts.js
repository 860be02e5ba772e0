import { AtomSet, transform } from 'vite-plugin-ovs'
import { classes, merge } from 'vite-plugin-ovs/runtime'
import { normalizeClass } from 'vue'

/**
 * Compiles and runs an expression, and gives its value and its style sheet.
 * In it, `asProp` does to a style what Vue does to a caller's `class`, and `asClass` is `class = …`.
 */
export function compile(expression, options) {
  const atoms = new AtomSet(options)
  const { code, warnings } = transform(`const result = ${expression}`, { filename: 'a.cssts', atoms })
  const body = code.replace(
    /^import (\{.*\}) from .*$/gm,
    (_, names) => `const ${names.replaceAll(' as ', ': ')} = runtime;`,
  )
  const run = new Function(
    'runtime',
    'asProp',
    'asClass',
    `${body.replace(/^(import|export) .*$/gm, '')}; return result`,
  )
  return { value: run({ merge }, normalizeClass, classes), css: atoms.css(), warnings }
}
