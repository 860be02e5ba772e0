// The argument of `defineProp` or `defineModel`, where only its value tells what it is.
import { warn } from 'vue'

type Options = Record<string, unknown>

const OPTION_NAMES = ['type', 'required', 'default', 'validator', 'get', 'set']

/** A class, or one of JavaScript's own such as `String`. Only their `prototype` is read-only. */
function isConstructor(value: unknown): boolean {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
}

function isType(value: unknown): boolean {
  if (!Array.isArray(value)) return isConstructor(value)
  return value.some(isConstructor) && value.every(item => item === null || isConstructor(item))
}

/** Vue's prop options, if the value is those or a type. */
function asOptions(value: unknown): Options | undefined {
  if (value === undefined) return {}
  if (isType(value)) return { type: value }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined
  const isEmpty = Object.getPrototypeOf(value) === Object.prototype && Object.keys(value).length === 0
  return isEmpty || OPTION_NAMES.some(name => name in value) ? (value as Options) : undefined
}

/** `defineProp(value)` and `defineModel(value)`, which take options or a type. */
export function propOptions(value: unknown): Options {
  const options = asOptions(value)
  if (!options) warn('This argument of a macro is ignored, as it is neither prop options nor a type:', value)
  return options ?? {}
}

/** `defineProp('name', value)`, which takes a default too. */
export function optionsOrDefault(value: unknown): Options {
  return asOptions(value) ?? { default: value }
}
