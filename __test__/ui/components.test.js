// The built library under Vue's own templates, driven by a real mouse and keyboard.
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { preview } from 'vite'
import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../support/browser.js'
import { folder, resolve, textOutsideItsBoxes } from '../support/ui.js'

const html = `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="style.css">
<script type="importmap">{ "imports": { "vue": "./vue.js" } }</script>
<script type="module">
  import { createApp, reactive, toRefs } from 'vue'
  import * as components from './index.js'
  let app
  window.show = (template, data) => {
    app?.unmount()
    document.body.innerHTML = '<main tabindex="-1"></main>'
    window.state = reactive({ log: [], ...data })
    app = createApp({ components, template, setup: () => toRefs(state) })
    app.mount('main')
    document.querySelector('main').focus()
  }
</script>`

let page
const problems = []

beforeAll(async () => {
  const root = mkdtempSync(join(tmpdir(), 'cssts-ui-'))
  cpSync(join(folder, 'dist'), join(root, 'dist'), { recursive: true })
  writeFileSync(join(root, 'dist/index.html'), html)
  copyFileSync(resolve('vue/dist/vue.esm-browser.js'), join(root, 'dist/vue.js'))
  const server = await preview({ root, configFile: false, preview: { port: 0, host: '127.0.0.1' } })
  const browser = await launch()
  page = await browser.newPage({ viewport: { width: 800, height: 600 } })
  page.setDefaultTimeout(20_000)
  page.on('pageerror', error => problems.push(error.message))
  page.on('console', message => ['warning', 'error'].includes(message.type()) && problems.push(message.text()))
  await page.goto(server.resolvedUrls.local[0])
  return async () => {
    await browser.close()
    await server.close()
    rmSync(root, { recursive: true })
  }
})
afterEach(() => expect(problems.splice(0)).toEqual([]))

const show = (template, data) => page.evaluate(args => window.show(...args), [template, data])
const set = data => page.evaluate(data => void Object.assign(window.state, data), data)
const state = name => expect.poll(() => page.evaluate(name => window.state[name], name))
const role = (role, name, options) => page.getByRole(role, { name, exact: true, ...options })
const count = locator => expect.poll(() => locator.count())
const attribute = (locator, name) => expect.poll(() => locator.getAttribute(name))
const style = (locator, name) =>
  expect.poll(() => locator.evaluate((element, name) => getComputedStyle(element)[name], name))
const focused = locator => expect.poll(() => locator.evaluate(element => element === document.activeElement)).toBe(true)
const formData = () => expect.poll(() => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0]))))
const description = locator =>
  expect.poll(() => locator.evaluate(element => element.ariaDescribedByElements?.[0].textContent))

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** A click where the element is, even if Playwright holds it to be disabled. */
const clickAnyway = locator => locator.click({ force: true })

const optionsOf = (...labels) =>
  labels.map(label => ({ value: label.toLowerCase(), label, disabled: label === 'Cherry' }))
const fruit = optionsOf('Apple', 'Banana', 'Blueberry', 'Cherry', 'Date')

describe('Button', () => {
  test('fires once for a click, Enter and Space, and shows its focus', async () => {
    await show(`<Button @click="log.push($event.type)" title="Tip">Go</Button>`)
    await press('Tab', 'Enter', 'Space')
    await style(role('button', 'Go'), 'outlineWidth').toBe('2px')
    await role('button', 'Go').click()
    await state('log').toEqual(['click', 'click', 'click'])
    await attribute(role('button'), 'title').toBe('Tip')
  })

  test('submits only as type=submit, and does nothing while loading or disabled', async () => {
    await show(
      `<form @submit.prevent="log.push('submit')">
      <Button>Plain</Button>
      <Button disabled @click="log.push('disabled')">Off</Button>
      <Button type="submit" :loading @click="log.push('click')">Send</Button>
    </form>`,
      { loading: false },
    )
    await role('button', 'Plain').click()
    await press('Tab', 'Enter')
    await set({ loading: true })
    await attribute(role('button', 'Send'), 'aria-disabled').toBe('true')
    await focused(role('button', 'Send'))
    await press('Enter')
    await clickAnyway(role('button', 'Send'))
    await clickAnyway(role('button', 'Off'))
    await state('log').toEqual(['click', 'submit'])
  })

  test("takes its colours from the nearest theme, and from an app's variables", async () => {
    await show(`<Button tone="primary">A</Button>
      <div class="dark"><Button tone="primary">B</Button><div class="light"><Button tone="primary">C</Button></div></div>
      <div class="light" style="--el-color-primary: #800080"><Button tone="primary">D</Button><Button tone="primary" variant="soft">E</Button></div>`)
    await style(role('button', 'A'), 'backgroundColor').toBe('rgb(33, 96, 221)')
    await style(role('button', 'B'), 'backgroundColor').toBe('rgb(116, 167, 255)')
    await style(role('button', 'C'), 'backgroundColor').toBe('rgb(33, 96, 221)')
    await style(role('button', 'D'), 'backgroundColor').toBe('rgb(128, 0, 128)')
    await style(role('button', 'E'), 'backgroundColor').toMatch(/^color\(srgb 1 0\.91\d* 1\)$/)
  })
})

describe('Input', () => {
  test('binds both ways, and clears by mouse and by keyboard', async () => {
    await show(`<Input label="Name" v-model="text" clearable />`, { text: '' })
    await count(role('button')).toBe(0)
    await page.getByText('Name').click()
    await page.keyboard.type('Ada')
    await state('text').toBe('Ada')
    await press('Tab', 'Enter')
    await state('text').toBe('')
    await focused(role('textbox', 'Name'))
    await set({ text: 'Grace' })
    expect(await role('textbox').inputValue()).toBe('Grace')
    await role('button', 'Clear').click()
    await state('text').toBe('')
    await focused(role('textbox'))
  })

  test.each([
    ['v-model.trim="value"', ' a b ', 'a b'],
    ['v-model.number="value"', '1.05', 1.05],
    ['v-model.number="value"', '007', 7],
    ['type="number" v-model="value"', '1.05', 1.05],
    ['type="number" v-model="value"', '00', 0],
    ['type="number" v-model="value"', '05', 5],
    ['type="number" v-model="value"', '-00.50', -0.5],
    ['type="number" v-model.number="value"', '007.50', 7.5],
  ])('with %s keeps "%s" while it is being typed', async (binding, typed, value) => {
    await show(`<Input label="Value" ${binding} :hint />`, { value: '', hint: '' })
    await press('Tab')
    await page.keyboard.type(typed)
    await state('value').toBe(value)
    await set({ hint: 'This renders it again.' })
    expect(await page.locator('input').inputValue()).toBe(typed)
    await set({ value: 3 })
    expect(await page.locator('input').inputValue()).toBe('3')
  })

  test('keeps the zeros that are left when a first digit is deleted', async () => {
    await show(`<Input type="number" v-model="value" />`, { value: 100 })
    await press('Tab', 'Home', 'Delete', '2')
    await state('value').toBe(200)
  })

  test('fires input and change when it is cleared, as for typing', async () => {
    await show(
      `<form @input="log.push('form input')" @change="log.push('form change')">
      <Input v-model="text" clearable @input="log.push([$event.target.value, text])" @change="log.push('change')" /></form>`,
      { text: 'Ada' },
    )
    await role('button', 'Clear').click()
    await state('log').toEqual([['', ''], 'form input', 'change', 'form change'])
  })

  test('keeps its text when its parent refuses to clear it', async () => {
    await show(`<Input model-value="Ada" clearable @update:model-value="log.push($event)" />`)
    await role('button', 'Clear').click()
    await state('log').toEqual([''])
    expect(await role('textbox').inputValue()).toBe('Ada')
  })

  test('is described by its hint, then by its error', async () => {
    await show(`<Input label="Email" hint="We keep it." :error />`, { error: '' })
    await description(role('textbox')).toBe('We keep it.')
    await attribute(role('textbox'), 'aria-invalid').toBe(null)
    await set({ error: 'Too short.' })
    await description(role('textbox')).toBe('Too short.')
    await attribute(role('textbox'), 'aria-invalid').toBe('true')
    expect(await role('alert').textContent()).toBe('Too short.')
  })

  test('gives class and style to its frame and the rest to the control, as they change', async () => {
    await show(
      `<Input ref="field" id="mine" label="Sum" class="wide" style="width: 90px" :placeholder @focus="log.push('focus')">
      <template v-if="unit" #suffix>{{ unit }}</template>
    </Input><button @click="$refs.field.focus()">Edit</button>`,
      { placeholder: 'a', unit: '' },
    )
    await set({ placeholder: 'b', unit: 'kg' })
    await attribute(page.locator('.wide input#mine'), 'placeholder').toBe('b')
    await style(page.locator('.wide'), 'width').toBe('90px')
    await count(page.getByText('kg')).toBe(1)
    await role('button', 'Edit').click()
    await focused(role('textbox', 'Sum'))
    await state('log').toEqual(['focus'])
  })

  test('cannot be cleared when it is read-only, disabled or empty', async () => {
    await show(
      `<Input model-value="a" clearable readonly /><Input model-value="b" clearable disabled /><Input :model-value="null" clearable />`,
    )
    await count(role('button')).toBe(0)
    await count(page.locator('input:read-only')).toBe(2)
  })
})

describe.each([
  ['Checkbox', 'checkbox'],
  ['Switch', 'switch'],
])('%s', (name, roleName) => {
  test('toggles by its text, its box and Space, and is in the form', async () => {
    await show(`<form><${name} v-model="on" name="news" value="yes">News</${name}></form>`, { on: false })
    await page.getByText('News').click()
    await state('on').toBe(true)
    await formData().toEqual({ news: 'yes' })
    await role(roleName, 'News').click()
    await state('on').toBe(false)
    await press('Space')
    await state('on').toBe(true)
    await set({ on: false })
    await count(role(roleName, 'News', { checked: false })).toBe(1)
  })

  test('stays as it is when disabled, or when its parent refuses the change', async () => {
    await show(
      `<${name} v-model="on" disabled>Off</${name}><${name} :model-value="false" @update:model-value="log.push($event)">Held</${name}>`,
      { on: false },
    )
    await clickAnyway(page.getByText('Off'))
    await page.getByText('Held').click()
    await state('log').toEqual([true])
    await state('on').toBe(false)
    await count(role(roleName, undefined, { checked: false })).toBe(2)
  })
})

test('Checkbox is mixed for as long as it is told to be', async () => {
  await show(`<Checkbox v-model="on" :indeterminate>All</Checkbox>`, { on: false, indeterminate: true })
  await count(page.locator(':indeterminate')).toBe(1)
  await role('checkbox').click()
  await state('on').toBe(true)
  await count(page.locator(':indeterminate')).toBe(1)
  await set({ indeterminate: false })
  await count(page.locator(':indeterminate')).toBe(0)
})

describe('RadioGroup', () => {
  test('is one tab stop, whose arrows choose, skip and wrap', async () => {
    await show(
      `<form><RadioGroup label="Fruit" name="fruit" :options v-model="value" /><button>After</button></form>`,
      { options: fruit, value: 'blueberry' },
    )
    await press('Tab')
    await focused(role('radiogroup', 'Fruit').getByLabel('Blueberry'))
    for (const [key, value] of [
      ['ArrowDown', 'date'],
      ['ArrowRight', 'apple'],
      ['ArrowUp', 'date'],
      ['ArrowLeft', 'blueberry'],
    ]) {
      await press(key)
      await state('value').toBe(value)
    }
    await press('Tab')
    await focused(role('button', 'After'))
    await formData().toEqual({ fruit: 'blueberry' })
  })

  test('keeps its mark when its parent refuses the change', async () => {
    await show(`<RadioGroup :options model-value="apple" @update:model-value="log.push($event)" />`, { options: fruit })
    await role('radio', 'Date').click()
    await state('log').toEqual(['date'])
    await count(role('radio', 'Apple', { checked: true })).toBe(1)
  })

  test('keeps numbers as numbers, and groups apart', async () => {
    const options = [
      { value: 0, label: 'None' },
      { value: 1, label: 'One' },
    ]
    await show(
      `<RadioGroup label="A" :options v-model="a" /><RadioGroup label="B" :options v-model="b" /><RadioGroup :options disabled />`,
      { options, a: 1, b: 1 },
    )
    await role('radiogroup', 'A').getByText('None').click()
    await state('a').toBe(0)
    await count(role('radio', undefined, { checked: true })).toBe(2)
    await count(page.locator('input:disabled')).toBe(2)
  })
})

describe('Select', () => {
  const select = `<form><Select label="Fruit" name="fruit" placeholder="Pick" :options v-model="value" /><button type="button">After</button></form>`
  const active = () =>
    expect.poll(() =>
      role('combobox').evaluate(element => element.ariaActiveDescendantElement?.textContent ?? 'closed'),
    )

  test('opens, chooses and closes by mouse', async () => {
    await show(select, { options: fruit, value: undefined })
    expect(await role('combobox', 'Fruit').textContent()).toBe('Pick')
    await role('combobox').click()
    await attribute(role('combobox'), 'aria-controls').toBe(await role('listbox', 'Fruit').getAttribute('id'))
    await clickAnyway(role('option', 'Cherry'))
    await attribute(role('combobox'), 'aria-expanded').toBe('true')
    await role('option', 'Banana').hover()
    await active().toBe('Banana')
    await role('option', 'Date').click()
    await state('value').toBe('date')
    await formData().toEqual({ fruit: 'date' })
    await attribute(role('combobox'), 'aria-expanded').toBe('false')
    await focused(role('combobox'))

    await role('combobox').click()
    await count(role('option', 'Date', { selected: true })).toBe(1)
    await role('combobox').click()
    await active().toBe('closed')
    await role('combobox').click()
    await page.mouse.click(700, 550)
    await active().toBe('closed')
    await state('value').toBe('date')
  })

  test.each([
    ['ArrowDown', 'Banana', 'banana'],
    ['ArrowUp', 'Banana', 'banana'],
    ['Alt+ArrowDown', 'Banana', 'banana'],
    ['Enter', 'Banana', 'banana'],
    ['Space', 'Banana', 'banana'],
    ['Home ArrowUp', 'Apple', 'banana'],
    ['End ArrowDown', 'Date', 'banana'],
    ['End ArrowUp', 'Blueberry', 'banana'],
    ['Enter PageDown', 'Date', 'banana'],
    ['End PageUp', 'Apple', 'banana'],
    ['End Enter', 'closed', 'date'],
    ['End Space', 'closed', 'date'],
    ['End Alt+ArrowUp', 'closed', 'date'],
    ['End Tab', 'closed', 'date'],
    ['End Escape', 'closed', 'banana'],
    ['End Escape Enter', 'Banana', 'banana'],
    ['d', 'Date', 'banana'],
    ['b', 'Blueberry', 'banana'],
    ['b b', 'Banana', 'banana'],
    ['b a', 'Banana', 'banana'],
    ['c', 'Banana', 'banana'],
    ['Control+d', 'closed', 'banana'],
  ])('from Banana, %s leaves it at %s with the value %s', async (keys, label, value) => {
    await show(select, { options: fruit, value: 'banana' })
    await press('Tab', ...keys.split(' '))
    await active().toBe(label)
    await state('value').toBe(value)
  })

  test('searches from the top when nothing is chosen, and through a space', async () => {
    await show(select, { options: optionsOf('New Delhi', 'New York'), value: undefined })
    await press('Tab', 'n')
    await active().toBe('New Delhi')
    await press('Escape')
    await page.keyboard.type('new y')
    await active().toBe('New York')
  })

  test.each([
    ['s a o', 'São Paulo'],
    ['l o d', 'Łódź'],
    ['i s', 'İstanbul'],
    ['g i e s s', 'Gießen'],
    ['o r', 'Örebro'],
    ['m a l m o', 'Malmo\u0308'],
    ['ö', 'Örebro'],
    ['s Dead ã o', 'São Paulo'],
    ['é', 'Essen'],
  ])('takes the keys %s to %s', async (keys, label) => {
    const cities = 'Oslo,Essen,Gien,Gießen,İstanbul,London,Łódź,Malmberget,Malmo\u0308,Örebro,Salvador,São Paulo'
    await show(select, { options: optionsOf(...cities.split(',')), value: undefined })
    // Playwright's keyboard has no keys but those of the US layout.
    for (const key of keys.split(' ')) await role('combobox').dispatchEvent('keydown', { key })
    await active().toBe(label)
  })

  test('fires input and change for a new choice, once the form has it', async () => {
    await show(
      `<form @input="log.push('input')" @change="log.push($event.currentTarget.fruit.value)">
      <Select name="fruit" :options v-model="value" @change="log.push('change ' + $event.target.value)" /></form>`,
      { options: fruit, value: 'apple' },
    )
    await press('Tab', 'Enter', 'Enter', 'End', 'Enter')
    await set({ value: 'banana' })
    await state('log').toEqual(['input', 'change date', 'date'])
  })

  test('opens upwards out of a clipping box, and scrolls to the active option', async () => {
    const options = Array.from({ length: 50 }, (_, value) => ({ value, label: `No. ${value}` }))
    await show(`<div style="position: fixed; bottom: 0; width: 200px; overflow: hidden">${select}</div>`, {
      options,
      value: 30,
    })
    const inReach = name =>
      expect
        .poll(() =>
          role('option', name).evaluate(option => {
            const { x, y, height } = option.getBoundingClientRect()
            return option.contains(document.elementFromPoint(x + 20, y + height / 2))
          }),
        )
        .toBe(true)
    await press('Tab', 'Enter')
    await inReach('No. 30')
    const [list, control] = [await role('listbox').boundingBox(), await role('combobox').boundingBox()]
    expect([list.x, list.width, list.y + list.height]).toEqual([control.x, control.width, control.y - 6])
    await press('PageUp')
    await active().toBe('No. 20')
    await press('Home')
    await inReach('No. 0')
    await press('Enter')
    await state('value').toBe(0)
  })

  test('copes with options that change or vanish while it is open, and closes when disabled', async () => {
    await show(`<Select aria-label="Fruit" :options :disabled v-model="value" />`, {
      options: fruit,
      value: 'date',
      disabled: false,
    })
    await press('Tab', 'Enter')
    await count(role('listbox', 'Fruit')).toBe(1)
    await set({ options: fruit.slice(1, 3) })
    await active().toBe('Banana')
    await set({ options: [] })
    await press('ArrowDown', 'x', 'Enter')
    await state('value').toBe('date')
    await set({ options: fruit })
    await press('Enter')
    await set({ disabled: true })
    await count(role('listbox')).toBe(0)
  })
})

describe('the look follows the state', () => {
  const controls = `<Button>Go</Button><Input /><Select :options /><Checkbox /><Switch />
    <RadioGroup :options="options.slice(0, 1)" /><Tabs :tabs="options.slice(0, 1)" />`
  const dimmed = () =>
    expect.poll(() =>
      page.locator('main *').evaluateAll(all => all.filter(one => getComputedStyle(one).opacity === '0.5').length),
    )

  test('of a fieldset, which dims each control once', async () => {
    await show(`<fieldset :disabled>${controls}</fieldset>`, { options: fruit, disabled: false })
    await dimmed().toBe(0)
    await set({ disabled: true })
    await dimmed().toBe(7)
  })

  test('of a field, which stays red in the focus', async () => {
    await show(`<Input error="No" /><Select :options error="No" /><Input aria-label="Fine" />`, { options: fruit })
    for (const [frame, colour] of [
      [page.locator('input').first().locator('..'), 'rgb(198, 37, 53)'],
      [role('combobox'), 'rgb(198, 37, 53)'],
      [role('textbox', 'Fine').locator('..'), 'rgb(33, 96, 221)'],
    ]) {
      await press('Tab')
      await style(frame, 'outlineColor').toBe(colour)
      await style(frame, 'borderTopColor').toBe(colour)
    }
  })

  test('of a switch, a select, a tab, a row and a loading button', async () => {
    await show(
      `<Switch /><Button loading>Wait</Button><Tabs :tabs="options" />
      <Table striped :rows="options" :columns="[{ key: 'label', label: 'Name' }]" /><Select :options model-value="date" />`,
      { options: fruit },
    )
    await press('Tab', 'Space')
    await style(page.locator('[role=switch] + span'), 'left').toBe('18px')
    expect(await page.evaluate(() => document.querySelector('[aria-disabled] svg').getAnimations().length)).toBe(1)
    await style(role('tab', 'Apple'), 'borderBottomWidth').toBe('2px')
    await style(role('tab', 'Banana'), 'borderBottomWidth').toBe('0px')
    await style(role('row', 'Banana'), 'backgroundColor').toBe('rgb(245, 247, 250)')
    await role('combobox').press('Enter')
    await style(role('combobox').locator('svg'), 'rotate').toBe('180deg')
    await style(role('option', 'Date'), 'color').toBe('rgb(33, 96, 221)')
    await style(role('option', 'Cherry'), 'opacity').toBe('0.5')
  })
})

describe('resetting a form', () => {
  const first = { name: 'Ada', count: 5, news: true, wifi: false, size: 'banana', side: undefined }
  const changed = { name: 'Grace', count: 7, news: false, wifi: true, size: 'date', side: 'apple' }

  async function showForm(listeners = '') {
    await show(
      `<form ${listeners}>
        <Input name="name" v-model="models.name" /><Input name="count" type="number" v-model="models.count" />
        <Checkbox name="news" v-model="models.news" /><Switch name="wifi" v-model="models.wifi" />
        <RadioGroup name="size" :options v-model="models.size" /><Select name="side" :options v-model="models.side" />
        <Button type="reset">Reset</Button>
      </form><form><Button type="reset">Other</Button></form>`,
      { models: { ...first }, options: fruit },
    )
  }

  async function expectEverywhere(models) {
    // A reset takes effect before the next frame, and it must have had its chance to do harm.
    await page.evaluate(() => new Promise(requestAnimationFrame))
    const { name, count, news, wifi, size, side = '' } = models
    await state('models').toEqual(models)
    await formData().toEqual({
      name,
      count: `${count}`,
      size,
      side,
      ...(news && { news: 'on' }),
      ...(wifi && { wifi: 'on' }),
    })
  }

  const byButton = () => role('button', 'Reset').click()
  const byScript = () => page.evaluate(() => document.forms[0].reset())

  describe.each([
    ['a button', byButton],
    ['a script', byScript],
  ])('by %s', (_, reset) => {
    test('gives controls and models their first values, changed or not', async () => {
      await showForm('@reset.stop')
      await reset()
      await expectEverywhere(first)
      await set({ models: changed })
      await reset()
      await expectEverywhere(first)
    })

    test('does nothing if it is cancelled', async () => {
      await showForm('@reset.prevent')
      await set({ models: changed })
      await reset()
      await expectEverywhere(changed)
    })

    test("keeps a value that the app's listener sets", async () => {
      await showForm(`@reset="models.name = 'Mine'"`)
      await set({ models: changed })
      await reset()
      await expectEverywhere({ ...first, name: 'Mine' })
    })
  })

  test('leaves the controls of another form alone', async () => {
    await showForm()
    await set({ models: changed })
    await role('button', 'Other').click()
    await expectEverywhere(changed)
  })

  test('reaches a control with no binding, and one outside the form, and can be refused', async () => {
    await show(
      `<form id="order"><Input name="own" model-value="first" /><Button type="reset">Reset</Button>
      <Checkbox name="held" :model-value="held" @update:model-value="log.push($event)" /></form>
      <Input name="far" form="order" v-model="far" />`,
      { held: false, far: 'first' },
    )
    await page.locator('[name=own]').fill('second')
    await set({ held: true, far: 'second' })
    await byButton()
    await state('log').toEqual([false])
    await state('far').toBe('first')
    await formData().toEqual({ own: 'first', held: 'on', far: 'first' })
  })
})

describe('a long word', () => {
  test.each([
    '<Tag>{{ word }}</Tag>',
    '<Tag closable>{{ word }}</Tag>',
    '<Button loading>{{ word }}</Button>',
    '<Card :title="word">{{ word }}<template #actions><Tag>{{ word }}</Tag></template><template #footer>{{ word }}</template></Card>',
    '<Card><template #footer><Button>{{ word }}</Button><span>{{ word }}</span><Button v-for="n in 4">Next</Button></template></Card>',
    '<Alert :title="word" closable>{{ word }}</Alert>',
    '<Checkbox>{{ word }}</Checkbox>',
    '<Switch>{{ word }}</Switch>',
    '<RadioGroup :label="word" :options="[{ value: 1, label: word }]" />',
    '<Input :label="word" :hint="word"><template #suffix>{{ word }}</template></Input>',
    '<Select :label="word" :error="word" :options="[]" />',
    `<Tabs :tabs="[{ value: 'a', label: 'A' }]"><template #a>{{ word }}</template></Tabs>`,
    '<Dialog open :title="word">{{ word }}<template #footer>{{ word }}<Button>{{ word }}</Button></template></Dialog>',
  ])('stays inside %s', async template => {
    for (const display of ['block', 'flex', 'grid; grid-template-columns: minmax(0, 1fr)']) {
      await show(`<div style="width: 240px; display: ${display}">${template}</div>`, { word: 'Donau'.repeat(20) })
      expect(await textOutsideItsBoxes(page), display).toEqual([])
    }
  })

  test('is the only thing that wraps a button or a tag', async () => {
    await show(`<div style="width: 300px; display: flex; align-items: start"><p>${'Some text. '.repeat(30)}</p>
      <div><Button>Save all</Button></div><Tag>On hold</Tag></div>
      <div style="width: 300px; display: grid"><Button>Wide</Button></div>`)
    await style(role('button', 'Save all'), 'height').toBe('36px')
    await style(page.getByText('On hold').locator('..'), 'height').toBe('24px')
    await style(role('button', 'Wide'), 'width').toBe('300px')
  })
})

test.each([
  ['Tag', 'close'],
  ['Alert', 'update:open'],
])('a double click closes one %s, and not the one that takes its place', async (name, event) => {
  await show(`<${name} v-for="id in ids" :key="id" closable @${event}="log.push(ids.shift())">Same</${name}>`, {
    ids: [1, 2, 3],
  })
  await role('button').first().dblclick()
  await state('log').toEqual([1])
  await role('button').first().click()
  await state('log').toEqual([1, 2])
})

test('Tag asks to be removed, by mouse and by keyboard', async () => {
  await show(
    `<Tag v-for="name in names" :key="name" closable @close="names = names.filter(other => other !== name)">{{ name }}</Tag><Tag>Fixed</Tag>`,
    { names: ['Vue', 'Vite', 'Rust'] },
  )
  await press('Tab', 'Enter')
  await role('button', 'Remove Rust').click()
  await state('names').toEqual(['Vite'])
  await count(role('button')).toBe(1)
})

test('Alert is as urgent as its tone, and is dismissed with or without a model', async () => {
  await show(
    `<Alert tone="danger" title="Failed" closable v-model:open="open" /><Alert closable close-label="Zu">Note</Alert>`,
    { open: true },
  )
  expect(await role('alert').textContent()).toBe('Failed')
  expect(await role('status').textContent()).toBe('Note')
  await press('Tab', 'Space')
  await state('open').toBe(false)
  await role('button', 'Zu').click()
  await count(page.locator('[role]')).toBe(0)
  await set({ open: true })
  await count(role('alert')).toBe(1)
})

test('Card shows only the parts that it is given', async () => {
  await show(
    `<Card :title :level="3">Body<template v-if="title" #actions><Button>Edit</Button></template><template v-if="title" #footer>End</template></Card>`,
    { title: '' },
  )
  await count(page.locator('main > div > *')).toBe(1)
  await set({ title: 'Plan' })
  await count(role('heading', 'Plan', { level: 3 })).toBe(1)
  expect(await page.locator('main > div > *').allTextContents()).toEqual(['PlanEdit', 'Body', 'End'])
  await press('Tab')
  await focused(role('button', 'Edit'))
})

describe('Tabs', () => {
  const panels = fruit.map(({ value }) => `<template #${value}>About ${value}<input></template>`).join('')

  test('is one tab stop, whose keys select, skip and wrap', async () => {
    await show(`<Tabs label="Fruit" :tabs v-model="value">${panels}</Tabs>`, { tabs: fruit, value: 'blueberry' })
    await press('Tab')
    for (const [key, label] of [
      ['ArrowRight', 'Date'],
      ['ArrowRight', 'Apple'],
      ['ArrowLeft', 'Date'],
      ['Home', 'Apple'],
      ['End', 'Date'],
      ['Home', 'Apple'],
      ['Shift+End', 'Apple'],
    ]) {
      await press(key)
      await focused(role('tab', label, { selected: true }))
      await state('value').toBe(label.toLowerCase())
    }
    await press('Tab')
    await focused(role('tabpanel', 'Apple'))
    await attribute(role('tablist', 'Fruit').getByText('Apple'), 'aria-controls').toBe(
      await role('tabpanel').getAttribute('id'),
    )
  })

  test('needs no model, starts on the first tab, and gives each panel its own elements', async () => {
    await show(`<Tabs :tabs>${panels}</Tabs>`, { tabs: fruit })
    await role('tabpanel', 'Apple').locator('input').fill('typed')
    await role('tab', 'Banana').click()
    await clickAnyway(role('tab', 'Cherry'))
    expect(await role('tabpanel').textContent()).toBe('About banana')
    expect(await role('textbox').inputValue()).toBe('')
  })

  test('swaps its arrows from right to left', async () => {
    await show(`<Tabs dir="rtl" :tabs />`, { tabs: fruit })
    await press('Tab', 'ArrowLeft')
    await focused(role('tab', 'Banana'))
  })
})

describe('Dialog', () => {
  const dialog = `<Button @click="open = true">Open</Button>
    <Dialog v-if="mounted" v-model:open="open" title="Order" :persistent>
      <RadioGroup :options model-value="banana" /><Select label="Side" :options v-model="side" />
      <template #footer><Button disabled>Never</Button><form method="dialog"><Button type="submit">Done</Button></form></template>
    </Dialog>`

  async function open(data) {
    await show(dialog, { open: false, mounted: true, persistent: false, side: 'apple', options: fruit, ...data })
    await count(page.locator('dialog > *')).toBe(0)
    await press('Tab', 'Enter')
    await count(role('dialog', 'Order').and(page.locator(':modal'))).toBe(1)
  }

  test('takes the focus and keeps Tab inside', async () => {
    await open()
    const stops = [
      role('radio', 'Banana'),
      role('combobox'),
      role('button', 'Done'),
      role('button', 'Close'),
      role('radio', 'Banana'),
    ]
    for (const stop of stops) {
      await focused(stop)
      await press('Tab')
    }
    await press('Shift+Tab', 'Shift+Tab')
    await focused(role('button', 'Close'))
  })

  test.each([
    ['Escape', () => press('Escape')],
    ['its close button', () => role('button', 'Close').click()],
    ['a press outside', () => page.mouse.click(790, 590)],
    ['a form with method=dialog', () => role('button', 'Done').click()],
    ['its model', () => set({ open: false })],
    ['being unmounted', () => set({ mounted: false, open: false })],
  ])('closes by %s, and gives back the focus and the scrolling', async (_, close) => {
    await open()
    await style(page.locator('html'), 'overflow').toBe('hidden')
    await close()
    await state('open').toBe(false)
    await count(role('dialog')).toBe(0)
    await focused(role('button', 'Open'))
    await style(page.locator('html'), 'overflow').toBe('visible')
  })

  test('stays for a press inside, or outside when it is persistent', async () => {
    await open()
    await role('heading').click()
    const { x, y } = await role('dialog').boundingBox()
    await page.mouse.click(x, y + 50)
    await set({ persistent: true })
    await page.mouse.click(790, 590)
    await state('open').toBe(true)
  })

  test('lets a select inside it be used, and have the first Escape', async () => {
    await open()
    await role('combobox').click()
    await role('option', 'Date').click()
    await state('side').toBe('date')
    await press('Enter', 'Escape')
    await count(role('listbox')).toBe(0)
    await state('open').toBe(true)
    await press('Escape')
    await state('open').toBe(false)
  })

  test.each([false, true])('gives a press outside to an open select first; persistent: %s', async persistent => {
    await open({ persistent })
    await role('combobox').click()
    await page.mouse.click(790, 10)
    await count(role('listbox')).toBe(0)
    await state('open').toBe(true)
    await page.mouse.click(790, 10)
    await state('open').toBe(persistent)
  })

  test("gives a press outside to the app's own popover first", async () => {
    await show(
      `<Dialog v-model:open="open" title="Help"><button popovertarget="tip">Why</button><p id="tip" popover>Because</p></Dialog>`,
      { open: true },
    )
    await role('button', 'Why').click()
    await page.mouse.click(790, 10)
    await count(page.locator(':popover-open')).toBe(0)
    await state('open').toBe(true)
  })

  test('is opened by a double click, and closed by one over the button that opens it', async () => {
    await show(dialog, { open: false, mounted: true, persistent: false, side: 'apple', options: fruit })
    const { x, y } = await role('button', 'Open').boundingBox()
    for (const expected of [true, false]) {
      await page.mouse.dblclick(x + 10, y + 10)
      await state('open').toBe(expected)
    }
  })

  test('keeps the rest of a double click from a button that appears under the pointer', async () => {
    await show(
      `<Button style="position: fixed; inset: 0; height: auto" @click="open = true">Delete</Button>
      <Dialog v-model:open="open" title="Sure?"><Button style="width: 100%; height: 200px" @click="log.push('yes')">Yes</Button></Dialog>`,
      { open: false },
    )
    await page.mouse.dblclick(400, 300)
    await state('log').toEqual([])
    await page.mouse.dblclick(400, 300)
    await state('log').toEqual(['yes', 'yes'])
  })

  test('stays open for a double click on an option that lies over its backdrop', async () => {
    await show(`<Dialog v-model:open="open" title="Order"><Select :options v-model="side" /></Dialog>`, {
      open: true,
      options: fruit,
      side: 'apple',
    })
    await role('combobox').click()
    await role('option', 'Date').dblclick()
    await state('side').toBe('date')
    await state('open').toBe(true)
  })

  test.each([
    ['a click on its title', '<input>', () => role('heading').click()],
    ['a click on its text', '<p>Text</p><input>', () => page.getByText('Text').click()],
    ['a click on what is no tab stop', '<p tabindex="-1">Text</p><input>', () => page.getByText('Text').click()],
    ['the focused control has gone', '<Alert closable /><input>', () => press('Enter')],
    ['the last of some unchosen radios', '<RadioGroup :options /><input>', () => role('radio', 'Date').focus()],
  ])('keeps Shift+Tab inside after %s', async (_, content, act) => {
    await show(`<Dialog open title="Order">${content}</Dialog>`, { options: fruit })
    await act()
    await press('Shift+Tab')
    await focused(role('button', 'Close'))
  })

  test('lets Shift+Tab go through the parts of a date', async () => {
    await show(`<Dialog open title="When"><input type="date"></Dialog>`)
    await press('Tab', 'Shift+Tab')
    await focused(page.locator('input'))
  })

  test('stays open when its parent refuses to close it', async () => {
    await show(
      `<Dialog open title="Wait" @update:open="log.push($event)"><form method="dialog"><input></form></Dialog>`,
    )
    for (const [index, key] of ['Escape', 'Enter'].entries()) {
      await role('textbox').press(key)
      await state('log').toEqual(Array(index + 1).fill(false))
      await count(page.locator(':modal')).toBe(1)
    }
  })

  test('lets the keyboard come back to a long text and scroll it', async () => {
    await show(`<Dialog open title="Terms"><p style="height: 2000px">Long</p></Dialog>`)
    const content = page.locator('dialog > div')
    await attribute(content, 'tabindex').toBe('0')
    await role('button', 'Close').press('Tab')
    await press('End')
    await expect.poll(() => content.evaluate(element => element.scrollTop)).toBeGreaterThan(1000)
  })

  test('closes only the inner one of two', async () => {
    await show(
      `<Dialog v-model:open="outer" title="Outer"><Button @click="inner = true">More</Button>
      <Dialog v-model:open="inner" title="Inner"><input></Dialog></Dialog>`,
      { outer: true, inner: false },
    )
    await press('Enter', 'Tab', 'Tab')
    await focused(role('textbox'))
    await press('Escape')
    await state('inner').toBe(false)
    await state('outer').toBe(true)
    await focused(role('button', 'More'))
  })
})

describe('Table', () => {
  const rows = [{ name: 'v10', size: 9 }, { name: 'v2' }, { name: 'V3', size: 10 }, { name: '<b>', size: 0 }]
  const columns = [
    { key: 'name', label: 'Name', sortable: true },
    { key: 'size', label: 'Size', sortable: true, align: 'end' },
    { key: 'note', label: 'Note' },
  ]
  const column = n => expect.poll(() => page.locator(`td:nth-child(${n})`).allTextContents())

  test('sorts by mouse and by keyboard, and leaves the rows it was given alone', async () => {
    await show(`<Table caption="Builds" :rows :columns v-model:sort="sort" />`, { rows, columns, sort: undefined })
    await column(1).toEqual(['v10', 'v2', 'V3', '<b>'])
    await role('table', 'Builds').getByText('Name').click()
    await column(1).toEqual(['<b>', 'v2', 'V3', 'v10'])
    await attribute(role('columnheader', 'Name'), 'aria-sort').toBe('ascending')
    await press('Tab', 'Enter')
    await column(2).toEqual(['0', '9', '10', ''])
    await press('Space')
    await column(2).toEqual(['10', '9', '0', ''])
    await state('sort').toEqual({ key: 'size', order: 'descending' })
    await count(page.locator('[aria-sort]')).toBe(1)
    await count(role('button')).toBe(2)
    await state('rows').toEqual(rows)
  })

  test("sorts by a column's own function", async () => {
    await show(
      `<Table :rows :columns="[{ key: 'name', label: 'Name', sortable: (a, b) => a.name.length - b.name.length }]" :sort="{ key: 'name', order: 'descending' }" />`,
      { rows },
    )
    await column(1).toEqual(['v10', '<b>', 'v2', 'V3'])
  })

  test.each(['row-key="name"', ''])("moves a cell's elements with its row: <Table %s>", async key => {
    await show(
      `<Table :rows :columns ${key}><template #cell-note="{ row }"><input :aria-label="row.name"></template></Table>`,
      { rows, columns },
    )
    await role('textbox', 'v10').fill('mine')
    await role('button', 'Name').click()
    await column(1).toEqual(['<b>', 'v2', 'V3', 'v10'])
    expect(await role('textbox', 'v10').inputValue()).toBe('mine')
  })

  test('says when it is empty, and scrolls sideways by keyboard', async () => {
    await show(`<Table :rows :columns empty="No builds" :style="{ width }" />`, { rows, columns, width: '100px' })
    await attribute(role('group'), 'tabindex').toBe('0')
    await press('Tab', 'ArrowRight')
    await expect.poll(() => role('group').evaluate(element => element.scrollLeft)).toBeGreaterThan(0)
    await set({ width: 'auto' })
    await attribute(role('group'), 'tabindex').toBe(null)
    await set({ rows: [] })
    await attribute(role('cell', 'No builds'), 'colspan').toBe('3')
  })
})
