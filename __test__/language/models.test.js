// Models whose parent answers late or not at all, and models that cannot write.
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

  test.for([
    'for (const name of s.names) input(::= name)',
    'for (let name of s.names) input(::name)',
    's.names.map(name => input(::= name))',
    'List { ({ name }) => input(::= name) }',
    'let name = s.names[0]; input(::= name)',
  ])('development warns of a model that cannot write: %s', async body => {
    const page = await mount(
      `view List() { const slots = defineSlots(); slots.default({ name: s.names[0] }) }\ndiv { ${body} }`,
      { names: ['a'] },
    )
    await page.type('input', 'b')
    page.warned(/cannot write to (::)?name/)
    expect(page.s.names).toEqual(['a'])
  })

  test('a loop variable that is a ref, and a variable that lasts, are written to', async () => {
    const page = await mount(
      `import { ref } from 'vue'
      const fields = [ref('a')]
      let kept = 'a'
      function prompt() { let text = 'a'; return div(onClick() { log.push(text) }) { input(id = 'c', ::= text) } }
      for (const field of fields) input(id = 'a', ::= field)
      input(id = 'b', ::= kept, onClick() { log.push(fields[0].value, kept) })
      Fragment { prompt() }`,
    )
    for (const id of ['#a', '#b', '#c']) await page.type(id, id)
    await page.click('#b')
    await page.click('div')
    expect(page.log).toEqual(['#a', '#b', '#c'])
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
