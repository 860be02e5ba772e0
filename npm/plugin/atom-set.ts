import type * as api from '../../index.js'
import { checkType } from './check.js'
import { addon, type NativeAtoms } from './native.js'

/** JSON would drop or empty these values, and the addon would never get to refuse them. */
function refuseNonJson(name: string, value: unknown): unknown {
  if (
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    typeof value === 'bigint' ||
    value instanceof RegExp ||
    value instanceof Map
  )
    throw new TypeError(`The CssTs option \`${name}\` must be made of strings, numbers, arrays and plain objects.`)
  return value
}

function toJson(options: api.CsstsOptions | undefined): string {
  return options ? JSON.stringify(options, refuseNonJson) : '{}'
}

function fromJson(json: string): NativeAtoms {
  try {
    return new addon.Atoms(json)
  } catch (error) {
    throw new TypeError((error as Error).message)
  }
}

export function createAtoms(options: api.CsstsOptions | undefined): NativeAtoms {
  return fromJson(toJson(options))
}

const setsByOptions = new Map<string, NativeAtoms>()
const CACHE_LIMIT = 16

/** A set that only carries `options`, and is never written to. Keyed by content, as a caller may change the object. */
export function configuration(options: api.CsstsOptions | undefined): NativeAtoms {
  const json = toJson(options)
  let atoms = setsByOptions.get(json)
  if (!atoms) {
    if (setsByOptions.size === CACHE_LIMIT) setsByOptions.clear()
    atoms = fromJson(json)
    setsByOptions.set(json, atoms)
  }
  return atoms
}

const nativeSets = new WeakMap<object, NativeAtoms>()

export function nativeOf(set: api.AtomSet): NativeAtoms {
  const atoms = nativeSets.get(set)
  if (!atoms) throw new TypeError('`atoms` must be an AtomSet.')
  return atoms
}

export class AtomSet implements api.AtomSet {
  constructor(options: api.CsstsOptions = {}) {
    checkType(options, 'object', 'The options of an AtomSet')
    nativeSets.set(this, createAtoms(options))
  }

  css(): string {
    return nativeOf(this).css()
  }

  module(): string {
    return nativeOf(this).module()
  }

  delete(filename: string): boolean {
    checkType(filename, 'string', 'The filename')
    return nativeOf(this).delete(filename)
  }

  get size(): number {
    return nativeOf(this).size()
  }
}
