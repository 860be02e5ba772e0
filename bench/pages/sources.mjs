// Each page as OVS and as a single-file component; some also with a hand-written `v-memo`, and as JSX.
const STORE = `import { count, remove, rows, select, selected } from './store.js'`
const sfc = (script, template) => `<script setup>${STORE}\n${script}</script><template>${template}</template>`
const jsx = (script, tree) =>
  `import { defineComponent } from 'vue'\n${STORE}\n${script}\nexport default defineComponent(() => () => ${tree})`

const cells = {
  ovs: (id, label) => `
    td(class = 'id') { ${id} }
    td(class = 'label') { a(onClick() { select(${id}) }) { ${label} } }
    td(class = 'action') { a(onClick() { remove(${id}) }) { span(class = 'icon', aria-hidden = 'true') { } } }
    td(class = 'rest') { }`,
  vue: (id, label) =>
    `<td class="id">{{ ${id} }}</td><td class="label"><a @click="select(${id})">{{ ${label} }}</a></td>` +
    `<td class="action"><a @click="remove(${id})"><span class="icon" aria-hidden="true" /></a></td><td class="rest" />`,
  jsx: (id, label) =>
    `<td class="id">{${id}}</td><td class="label"><a onClick={() => select(${id})}>{${label}}</a></td>` +
    `<td class="action"><a onClick={() => remove(${id})}><span class="icon" aria-hidden="true" /></a></td><td class="rest" />`,
}

const sections = print => Array.from({ length: 40 }, (_, index) => print(index)).join('')
const article = sections(
  n =>
    `<section class="part"><h2>Part ${n}</h2><p>Some <b>text</b> that stays.</p><ul><li><a href="/${n}">One</a></li><li>Two</li></ul></section>`,
)

/** A table whose rows may end with one more cell. `memo` lists what that reads. */
function tableWith({ ovs = '', vue = '', memo = '' } = {}) {
  const template = directive =>
    sfc(
      '',
      `<table><tbody><tr v-for="row in rows" :key="row.id" ${directive} :class="{ danger: row.id === selected }">${cells.vue('row.id', 'row.label')}${vue}</tr></tbody></table>`,
    )
  return {
    'Page.ovs': `${STORE}\ntable { tbody { for (const row of rows.value) {
      tr(key = row.id, class = { danger: row.id === selected.value }) { ${cells.ovs('row.id', 'row.label')} ${ovs} }
    } } }`,
    'Page.vue': template(''),
    'Memo.vue': template(`v-memo="[row.label, row.id === selected, ${memo}]"`),
  }
}

export const pages = {
  Table: {
    ...tableWith(),
    'Page.jsx': jsx(
      '',
      `<table><tbody>{rows.value.map(row => <tr key={row.id} class={{ danger: row.id === selected.value }}>${cells.jsx('row.id', 'row.label')}</tr>)}</tbody></table>`,
    ),
  },
  'Table, deeply reactive': { ...tableWith(), 'rows.js': `export { ref as holdRows } from 'vue'` },
  'Table with branches': tableWith({
    ovs: `td { if (row.stock > 0) b { row.stock } else i { 'none' } }`,
    vue: '<td><b v-if="row.stock > 0">{{ row.stock }}</b><i v-else>none</i></td>',
    memo: 'row.stock',
  }),
  'Table of components': {
    'Page.ovs': `${STORE}\nview Row(props) { tr(class = { danger: props.active }) { ${cells.ovs('props.id', 'props.label')} } }
      table { tbody { for (const row of rows.value) Row(key = row.id, id = row.id, label = row.label, active = row.id === selected.value) } }`,
    'Row.vue': sfc(
      `defineProps(['id', 'label', 'active'])`,
      `<tr :class="{ danger: active }">${cells.vue('id', 'label')}</tr>`,
    ),
    'Page.vue': sfc(
      `import Row from './Row.vue'`,
      `<table><tbody><Row v-for="row in rows" :key="row.id" :id="row.id" :label="row.label" :active="row.id === selected" /></tbody></table>`,
    ),
    'Page.jsx': jsx(
      `const Row = defineComponent(props => () => <tr class={{ danger: props.active }}>${cells.jsx('props.id', 'props.label')}</tr>, { props: ['id', 'label', 'active'] })`,
      `<table><tbody>{rows.value.map(row => <Row key={row.id} id={row.id} label={row.label} active={row.id === selected.value} />)}</tbody></table>`,
    ),
  },
  'Static page': {
    'Page.ovs': `${STORE}\nmain { p { 'Count: '; count }
      ${sections(n => `section(class = 'part') { h2 { 'Part ${n}' } p { 'Some '; b { 'text' }; ' that stays.' } ul { li { a(href = '/${n}') { 'One' } } li { 'Two' } } }\n`)} }`,
    'Page.vue': sfc('', `<main><p>Count: {{ count }}</p>${article}</main>`),
    'Page.jsx': jsx('', `<main><p>Count: {count.value}</p>${article}</main>`),
  },
}
