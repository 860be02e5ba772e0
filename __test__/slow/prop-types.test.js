// Vue's compiler is the judge of what real components declare. docs/prop-types.md lists the kinds of difference.
import { transform } from 'vite-plugin-ovs'
import { expect, it } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { createProject } from '../support/bundlers.js'
import { declaredIn } from '../support/declared.js'
import { typedComponents } from '../support/typed-libraries.js'

/** What Vue makes of an absent value, of an empty string, and of a default that is a function. */
const behaviourOf = ({ types }) => ({
  absentIsFalse: types.includes('Boolean'),
  emptyIsTrue: types.find(type => type === 'Boolean' || type === 'String') === 'Boolean',
  defaultIsValue: types.join() === 'Function',
})

function kindOf(ours, theirs) {
  if (JSON.stringify(ours) === JSON.stringify(theirs)) return 'the same'
  if (!ours) return 'missing'
  if (!theirs) return 'not in the type'
  if (ours.required !== theirs.required) return 'required differs'
  if (JSON.stringify(behaviourOf(ours)) !== JSON.stringify(behaviourOf(theirs))) return 'behaviour differs'
  const lost = theirs.types.filter(type => !ours.types.includes(type))
  if (ours.checked && !theirs.checked && lost.length === 0) return 'only ours is checked'
  return ours.types.join() === 'String' && lost.join() === 'Object' ? 'a branded string' : 'types differ'
}

it('declares the props and events of reka-ui and Element Plus as Vue does', { timeout: 120_000 }, () => {
  const components = typedComponents(createProject({}).root)
  const kinds = {}
  for (const { name, filename, sfc, ovs } of components) {
    const { descriptor } = parse(sfc, { filename, sourceMap: false })
    const theirs = declaredIn(compileScript(descriptor, { id: name, sourceMap: false }).content)
    const { code, warnings } = transform(ovs, {
      filename: filename.replace(/vue$/, 'ovs'),
      dev: true,
      sourceMap: false,
    })
    const ours = declaredIn(code)
    expect(ours.events, name).toEqual(theirs.events)
    expect(
      warnings.filter(warning => warning.code === 'unresolved-type'),
      name,
    ).toEqual([])
    for (const prop of Object.keys({ ...ours.props, ...theirs.props }))
      (kinds[kindOf(ours.props[prop], theirs.props[prop])] ??= []).push(`${name.split('/').at(-1)} ${prop}`)
  }

  const { 'the same': same, 'only ours is checked': checked, 'a branded string': branded, ...others } = kinds
  expect(components.length).toBeGreaterThan(550)
  expect(same.length).toBeGreaterThan(10 * (checked.length + branded.length))
  // These have a default, although their type does not have them.
  expect(others).toEqual({
    'not in the type': ['CalendarNext.vue step', 'CalendarPrev.vue step', 'TimeFieldRoot.vue isDateUnavailable'],
  })
})
