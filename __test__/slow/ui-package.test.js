// The built package in an app that has Vue and nothing of OVS.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import * as vite from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { build, open, preview } from '../support/bundlers.js'
import { createProject, errorsIn, node, readMarks, tsconfig } from '../support/typed-project.js'
import { folder, resolve } from '../support/ui.js'

const script = `<script setup lang="ts">
import { Alert, Button, Card, Checkbox, Dialog, Input, RadioGroup, Select, Switch, Table, Tabs, Tag } from 'cssts-ui'
import type { Column, Option, Sort } from 'cssts-ui'
import 'cssts-ui/style.css'
import { ref, useTemplateRef } from 'vue'

interface Order { item: string, total: number }
const orders: Order[] = [{ item: 'Tea', total: 3 }, { item: 'Bun', total: 2 }]
const columns: Column<Order>[] = [{ key: 'item', label: 'Item' }, { key: 'total', label: 'Total', sortable: (a, b) => a.total - b.total }]
const sizes: Option<'s' | 'l'>[] = [{ value: 's', label: 'Small' }, { value: 'l', label: 'Large' }]

const name = ref('')
const count = ref<number | ''>(1)
const size = ref<'s' | 'l'>('s')
const on = ref(false)
const open = ref(false)
const sort = ref<Sort>()
const field = useTemplateRef('field')
</script>
`

const right = `${script}<template>
  <Card title="Order" :level="1">
    <template #actions><Tag tone="success" closable @close="field?.focus()">Open</Tag></template>
    <Alert v-model:open="on" tone="warning">Wrapping costs extra.</Alert>
    <Input ref="field" v-model="name" label="Name" autocomplete="name" @keydown="on = $event.shiftKey" />
    <Input v-model="count" label="Count" type="number" :min="1"><template #suffix>cups</template></Input>
    <Checkbox v-model="on" name="gift">Gift</Checkbox>
    <Switch v-model="on">Wrap</Switch>
    <RadioGroup v-model="size" label="Cup" :options="sizes" />
    <Select v-model="size" label="Size" :options="sizes" @update:model-value="size = $event" />
    <Tabs v-model="size" :tabs="sizes"><template #s>One</template><template #l>Two</template></Tabs>
    <Table v-model:sort="sort" :rows="orders" :columns row-key="item">
      <template #cell-total="{ row }">{{ row.total.toFixed(2) }}</template>
    </Table>
    <Dialog v-model:open="open" title="Thanks">{{ name }} {{ size }} {{ on }} {{ typeof count }}</Dialog>
    <template #footer><Button tone="primary" form="order" aria-keyshortcuts="S" @click="open = $event.button === 0">Send</Button></template>
  </Card>
</template>`

const wrong = readMarks(`${script}<template>
  <Alert ‹2322›tone="loud" />
  <Button ‹2322›size="huge" @click="on = $event.‹2339›nothing" />
  <Card :‹2322›level="7"><template #‹2339›foot /></Card>
  <Checkbox :‹2322›model-value="name" />
  <‹2345›Dialog v-model:open="open" />
  <Input ref="field" :‹2322›model-value="on" @click="field?.‹2339›explode()" />
  <RadioGroup :‹2322›model-value="1" :options="sizes" />
  <Select :options="sizes" @update:model-value="‹2322›count = $event" />
  <Switch :‹2322›model-value="size" />
  <Table v-model:sort="sort" :rows="orders" :columns ‹2322›row-key="id"><template #cell-item="{ row }">{{ row.‹2339›price }}</template></Table>
  <Tabs :tabs="sizes"><template #‹2339›m /></Tabs>
  <Tag ‹2322›variant="text" />
</template>`)

function createApp(files) {
  const app = createProject(files, ['vue'])
  onTestFinished(app.dispose)
  rmSync(app.path('node_modules/vite-plugin-ovs'), { recursive: true })
  for (const name of ['package.json', 'dist'])
    cpSync(join(folder, name), app.path(`node_modules/cssts-ui/${name}`), { recursive: true })
  return app
}

test('vue-tsc passes the right use of each component, and finds each wrong one', async () => {
  const app = createApp({
    'Right.vue': right,
    'Wrong.vue': wrong.text,
    // The strictest resolution, and the declarations themselves are checked.
    'tsconfig.json': tsconfig(
      { module: 'nodenext', skipLibCheck: false, skipDefaultLibCheck: true },
      { vueCompilerOptions: { strictTemplates: true } },
    ),
  })
  const { output } = await node(resolve('vue-tsc/bin/vue-tsc.js'), [], app.root)
  expect(output.split('\n').filter(line => /^\S/.test(line) && !line.startsWith('Wrong.vue'))).toEqual([])
  expect(errorsIn(output, 'Wrong.vue')).toEqual(wrong.errors)
}, 180_000)

test("the app builds with Vue's plugin alone, and runs", async () => {
  const app = createApp({
    'index.html': '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': `import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')`,
    'App.vue': right,
  })
  await build(vite, app, { plugins: [vue()] })
  const { page, problems, style, text } = await open((await preview(vite, app)).url)
  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Count').fill('4')
  await page.getByText('Gift').click()
  await page.getByRole('combobox').press('l')
  await page.keyboard.press('Enter')
  await text('[role=tabpanel]').toBe('Two')
  await page.getByRole('button', { name: 'Total' }).click()
  await text('tbody').toBe('Bun2.00Tea3.00')
  await page.getByRole('button', { name: 'Send' }).click()
  await text('dialog > div').toBe('Ada l true number')
  await style('[form=order]', 'background-color').toBe('rgb(33, 96, 221)')
  expect(problems).toEqual([])
})

test('a bundle holds only the components that it imports', async () => {
  const app = createApp({ 'main.js': `export { Button } from 'cssts-ui'` })
  const { js } = await build(vite, app, {
    plugins: [],
    build: {
      write: false,
      minify: false,
      lib: { entry: 'main.js', formats: ['es'] },
      rolldownOptions: { external: ['vue'] },
    },
  })
  expect([...js.matchAll(/name: "([A-Z]\w+)"/g)].map(match => match[1])).toEqual(['Icon', 'Button'])
  // Only the select's list has this atom.
  expect(js).not.toContain('overscroll-behavior')
})
