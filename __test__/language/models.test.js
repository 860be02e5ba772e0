// Models whose parent answers late or not at all.
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { inEachMode } from '../support/mount.js'

const LATE_PARENT = `\nField(modelValue = s.text, 'onUpdate:modelValue' = value => log.push(value))`

inEachMode(mount => {
  test.for([
    ['a model', 'input(::= model)'],
    ['a value and a listener', 'input(value = model, onInput(event) { model.value = event.target.value })'],
    ['a model that is passed on', 'Inner(::= model)'],
    ['a model that is read at once', 'input(::= model, onInput() { void model.value })'],
    ['a model that a computed reads', 'input(::= model, class = classes)'],
  ])('a focused control with %s keeps its text until the parent answers', async ([, control]) => {
    const page = await mount(
      `import { computed } from 'vue'
      view Inner() { const inner = defineModel(); input(::= inner) }
      view Field() {
        const model = defineModel()
        const classes = computed(() => ({ long: model.value.length > 1 }))
        ${control}
      }${LATE_PARENT}`,
      { text: 'a' },
    )
    page.$('input').focus()
    await page.type('input', 'ab')
    await nextTick()
    expect([page.$('input').value, page.log]).toEqual(['ab', ['ab']])
    await page.set({ text: 'AB' })
    expect(page.$('input').value).toBe('AB')
  })

  test('what is typed can be read back at once, through a computed too', async () => {
    const page = await mount(
      `import { computed } from 'vue'
      view Field() {
        const model = defineModel()
        const length = computed(() => model.value.length)
        input(title = length, onInput(event) { model.value = event.target.value; log.push(model.value, length.value) })
      }
      Field(::= s.text)`,
      { text: 'a' },
    )
    page.$('input').focus()
    await page.type('input', 'abc')
    expect([page.log, page.$('input').title]).toEqual([['abc', 3], '3'])
  })

  test('a control without the focus gets the old text back', async () => {
    const page = await mount(`view Field() { const model = defineModel(); input(::= model) }${LATE_PARENT}`, {
      text: 'a',
    })
    await page.type('input', 'ab')
    expect(page.$('input').value).toBe('a')
  })

  test("what the model's own `set` takes out leaves the control", async () => {
    const page = await mount(
      `view Field() { const model = defineModel({ set: text => text.replace(/\\d/g, '') }); input(::= model) }
      Field(::= s.text)`,
      { text: 'a' },
    )
    page.$('input').focus()
    await page.type('input', 'a1')
    expect(page.$('input').value).toBe('a')
  })
})
