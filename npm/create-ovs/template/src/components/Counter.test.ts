import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { Counter } from './Counter.ovs'

test('a click adds one step', async () => {
  const counter = mount(Counter, { props: { step: 2 } })
  await counter.get('button').trigger('click')
  expect(counter.text()).toBe('Count: 2')
})
