// A sample of node_modules means the same as OVS. `npm run bench superset` takes all of it.
import { expect, test } from 'vitest'
import { corpus, corpusPaths } from '../support/corpus.js'
import { differences } from '../support/superset.js'

test.each([
  ['@vue', 3],
  ['vite', 1],
  ['element-plus/es', 8],
  ['typescript', 4],
])('%s, one file in %i', (folder, step) => {
  const compared = { module: 0, setup: 0, handler: 0 }
  for (const { name, text } of corpus(corpusPaths(folder).filter((_, index) => index % step === 0))) {
    if (text.length > 600_000) continue
    for (const [place, difference] of Object.entries(differences(text) ?? {})) {
      expect(difference, `${name}, as a ${place}`).toBeUndefined()
      compared[place]++
    }
  }
  expect(Math.min(...Object.values(compared)), JSON.stringify(compared)).toBeGreaterThan(0)
})

test('the comparison sees a difference', () => {
  // Valid TypeScript that has a meaning of its own in a view.
  expect(differences("const props = defineProps(['a'])\nuse(props)")).toMatchObject({
    module: undefined,
    setup: expect.any(String),
  })
})

test.each([
  '(function (f) { f() })\n(function () { go() });',
  'const sizes = all as Map<string, number>\ntype Size = { s: 1 }\ninterface Box { p: 1 }\ngo(sizes)',
  'declare const a: 1\ninterface B { }\ndeclare const B: 1\nexport { a }\nexport default B',
])('%j', source => expect(Object.values(differences(source)).filter(Boolean)).toEqual([]))
