// Argument checks. They run before the addon sees a value, so that a mistake is a TypeError with a name in it.

const isPattern = (value: unknown) => typeof value === 'string' || value instanceof RegExp

const types = {
  string: { name: 'a string', test: (value: unknown) => typeof value === 'string' },
  boolean: { name: 'a boolean', test: (value: unknown) => typeof value === 'boolean' },
  array: { name: 'an array', test: Array.isArray },
  object: {
    name: 'an object',
    test: (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value),
  },
  pattern: {
    name: 'a glob, a RegExp or an array of them',
    test: (value: unknown) => value === null || [value].flat().every(isPattern),
  },
  patternOrBoolean: {
    name: 'a boolean, a glob, a RegExp or an array of them',
    test: (value: unknown) => typeof value === 'boolean' || [value].flat().every(isPattern),
  },
}

type Type = keyof typeof types

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

export function checkType(value: unknown, type: Type, subject: string): void {
  if (!types[type].test(value)) throw new TypeError(`${subject} must be ${types[type].name}, not ${describe(value)}.`)
}

export function checkOptions(options: object, owner: string, known: Readonly<Record<string, Type>>): void {
  checkType(options, 'object', `The options of ${owner}`)
  for (const name in options) {
    if (!Object.hasOwn(known, name))
      throw new TypeError(`${owner} has no option \`${name}\`. Its options are ${Object.keys(known).join(', ')}.`)
    const value: unknown = options[name as keyof object]
    if (value !== undefined) checkType(value, known[name], `The option \`${name}\` of ${owner}`)
  }
}
