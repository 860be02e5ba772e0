// A page in OVS alone that uses Element Plus, and a .vue parent of a view, in a browser.
import vue from '@vitejs/plugin-vue'
import * as vite from 'vite'
import ovs from 'vite-plugin-ovs'
import { describe, expect, it } from 'vitest'
import { app, build, createProject, open, openDev, preview, serve } from '../support/bundlers.js'

const orders = {
  ...app,
  'main.js': `import { createApp } from 'vue'
import { ElLoading, ElTag } from 'element-plus'
import 'element-plus/dist/index.css'
import App from './App.ovs'
createApp(App).use(ElLoading).use(ElTag).mount('#app')`,
  'App.ovs': `import {
  ElButton, ElCheckbox, ElDialog, ElForm, ElFormItem, ElInput, ElMessage, ElOption, ElSelect, ElTable, ElTableColumn, ElTabPane, ElTabs,
  type FormInstance,
} from 'element-plus'
import { reactive, ref } from 'vue'

interface Order { name: string, size: string, gift: boolean }

const form = ref<FormInstance>()
const draft = reactive<Order>({ name: '', size: 'small', gift: false })
const orders = ref<Order[]>([])
const doomed = ref<Order>()
const asking = ref(false), busy = ref(false), tab = ref('first'), unit = ref('pc')
const rules = { name: [{ required: true, message: 'Name the order' }] }

async function save() {
  if (!await form.value!.validate().catch(() => false)) return
  busy.value = true
  await new Promise(resolve => window.finishSaving = resolve)
  orders.value.push({ ...draft })
  busy.value = false
  form.value!.resetFields()
}

function remove() {
  orders.value = orders.value.filter(order => order !== doomed.value)
  asking.value = false
  ElMessage({ message: p(id = 'toast') { 'Removed '; b { doomed.value!.name } } })
}

ElForm(ref = form, model = draft, rules, onSubmit.prevent = save) {
  ElFormItem(label = 'Name', prop = 'name') { ElInput(::modelValue.trim = draft.name) }
  ElFormItem(label = 'Size', prop = 'size') {
    ElSelect(::= draft.size) { for (const size of ['small', 'large']) ElOption(key = size, value = size) }
  }
  ElFormItem(prop = 'gift') { ElCheckbox(::= draft.gift) { 'Gift' } }
  ElButton(native-type = 'submit') { 'Save' }
  ElButton(onClick() { unit.value = 'kg' }) { 'Weigh' }
}

ElTable(data = orders, v-loading = busy) {
  ElTableColumn(prop = 'name', label = 'Order')
  ElTableColumn {
    header: em { unit }
    default: ({ row }) => { ElTag { row.size; unit }; if (row.gift) b { 'wrapped' } }
  }
  ElTableColumn {
    ({ row, $index }) => ElButton(onClick() { doomed.value = row; asking.value = true }) { \`Remove \${$index}\` }
  }
  empty: 'No orders'
}

ElTabs(::= tab) {
  for (const name of ['first', 'second']) ElTabPane(key = name, name, label = name) { p { \`The \${name} pane\` } }
}

ElDialog(::= asking, title = 'Remove?', +append-to-body) {
  p(id = 'question') { doomed.value?.name }
  footer: ElButton(onClick = remove) { 'Yes' }
}`,
}

const parent = {
  'index.html': app['index.html'],
  'main.js': app['main.js'].replace('App.ovs', 'App.vue'),
  'App.vue': `<script setup>
import { ref, useTemplateRef } from 'vue'
import { Field } from './Field.ovs'
const text = ref('a'), max = ref(3), saved = ref(''), field = useTemplateRef('field')
</script>
<template>
  <Field ref="field" v-model="text" :max-length="max" dense class="wide" @save="saved = $event">
    <template #label>Name</template>
    <template #hint="{ left }">{{ left }} left</template>
  </Field>
  <button id="more" @click="max = 9; text = 'reset'; field.focus()" />
  <output>{{ text }}/{{ saved }}</output>
</template>`,
  'Field.ovs': `import { ref } from 'vue'
export view Field(props: { maxLength: number, dense?: boolean }) {
  const text = defineModel<string>()!, emit = defineEmits<{ save: [text: string] }>(), slots = defineSlots()
  const control = ref<HTMLInputElement>()
  defineExpose({ focus: () => control.value?.focus() })
  label(class = { dense: props.dense }) {
    slots.label?.()
    input(ref = control, ::= text, onKeydown.enter() { emit('save', text.value) })
    small { slots.hint?.({ left: props.maxLength - text.value.length }) }
  }
}`,
}

const hosts = {
  'in development': async (project, config) => openDev(await serve(vite, project, config)),
  built: async (project, config) => {
    await build(vite, project, config)
    return open((await preview(vite, project)).url)
  },
}

describe.each(Object.keys(hosts))('%s', host => {
  it('a page uses a form, a table, tabs, a dialog and v-loading from Element Plus', { timeout: 180_000 }, async () => {
    const tab = await hosts[host](createProject(orders))
    const { page } = tab
    const press = name => page.getByRole('button', { name, exact: true }).click()
    const cells = () => expect.poll(() => page.locator('.el-table__body td').allTextContents())
    async function save() {
      await press('Save')
      await page.locator('.el-loading-mask').waitFor()
      await page.evaluate(() => window.finishSaving())
      await page.locator('.el-loading-mask').waitFor({ state: 'hidden' })
    }

    await tab.text('.el-table__empty-text').toBe('No orders')
    await press('Save')
    await tab.text('.el-form-item__error').toBe('Name the order')

    await page.getByLabel('Name').fill(' Tea ')
    await page.locator('.el-select').click()
    await page.getByRole('option', { name: 'large' }).click()
    await page.getByText('Gift').click()
    await save()
    expect(await page.getByLabel('Name').inputValue()).toBe('')
    await page.getByLabel('Name').fill('Rice')
    await save()
    await cells().toEqual(['Tea', 'largepcwrapped', 'Remove 0', 'Rice', 'smallpc', 'Remove 1'])
    await press('Weigh')
    await tab.text('.el-table__header em').toBe('kg')

    await page.getByRole('tab', { name: 'second' }).click()
    await page.getByText('The second pane').waitFor()

    await press('Remove 0')
    await tab.text('#question').toBe('Tea')
    await press('Yes')
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
    await tab.text('#toast').toBe('Removed Tea')
    await cells().toEqual(['Rice', 'smallkg', 'Remove 0'])
    // The form's validator prints what it refuses.
    expect(tab.problems.filter(problem => !/^(?:async-validator|\{name: Array)/.test(problem))).toEqual([])
  })

  it('a .vue parent drives a view through props, a model, events, slots and a template ref', async () => {
    const tab = await hosts[host](createProject(parent), { plugins: [ovs(), vue()] })
    await tab.text('label.dense.wide').toBe('Name2 left')
    await tab.page.fill('input', 'ab')
    await tab.page.press('input', 'Enter')
    await tab.text('output').toBe('ab/ab')
    await tab.page.click('#more')
    await tab.text('small').toBe('4 left')
    expect(await tab.page.evaluate(() => document.activeElement.value)).toBe('reset')
    expect(tab.problems).toEqual([])
  })
})
