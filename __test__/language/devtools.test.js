// What the dev server's output shows to Vue DevTools must not change the program. `slow/tools.test.js` has DevTools itself.
import { expect, test } from 'vitest'
import { compilers, isProduction, mountWith } from '../support/mount.js'

test.skipIf(isProduction)('the variables of setup are listed, and are still private to their view', async () => {
  const page = await mountWith(
    compilers.hot,
    `import { getCurrentInstance, h, ref, render } from 'vue'
    view Toast() { const other = 1; i { other } }
    view Field() {
      const name = ref('Ada')
      log.push(getCurrentInstance())
      render(h(Toast), document.createElement('div'))
      input(ref = 'name', ::= name)
    }
    Field()`,
  )
  const [instance] = page.log
  expect({ ...instance.setupState }).toEqual({ name: 'Ada' })
  expect('name' in instance.proxy).toBe(false)
})
