// Seeded programs with state in a body. Each has a twin in which every body with state is a child component.
//
// A program is a tree of *units*. A unit is some state, and the children that stand with it. In OVS it is written in
// place: in an element, a branch, a turn or a slot. Its variables `row` and `outer` are props in the twin.
import * as vue from 'vue'

export function randomData({ below }) {
  const ids = [1, 2, 3, 4].filter(() => below(4)).map(id => [below(99), id])
  const rows = ids.toSorted(([a], [b]) => a - b).map(([, id]) => ({ id, price: below(3) }))
  return { a: Boolean(below(3)), b: Boolean(below(2)), n: below(3), rows }
}

/** Each is the same text in both, given how `row` and `outer` are read. `shows` is a value for the page. */
const FEATURES = [
  ({ id, row }) => ({ code: `const c${id} = computed(() => ${row}.price * 10 + n${id}.value)`, shows: `c${id}.value` }),
  ({ id, outer }) => ({ code: `const o${id} = computed(() => ${outer} + 1)`, shows: `o${id}.value` }),
  ({ id, row }) => ({ code: `const first${id} = ref(${row}.price + s.n)`, shows: `first${id}.value` }),
  ({ id, row, say }) => ({
    code: `function f${id}() { return ${row}.id + '*' + n${id}.value }; watchEffect(() => ${say(`f${id}()`, ' effect')})`,
  }),
  ({ id, outer, say, derive }) => {
    const [declaration, list] = derive(`list${id}`, `[${outer} > 0, s.n > 0]`)
    return { code: `${declaration}; watch(() => ${list}, next => ${say('String(next)', ' list')})` }
  },
  ({ row, say }) => ({ code: `watch(() => ${row}.price, price => ${say('price', ' price')})` }),
  ({ id, say, name }) => ({
    code: `const on${id} = () => ${say(`'heard ' + n${id}.value`)}
      onMounted(() => bus.add(on${id})); onUnmounted(() => bus.delete(on${id}) || log.push([${name}, 'left behind']))`,
  }),
  ({ say, inPage }) => ({
    code: `onBeforeMount(() => ${say(`'beforeMount'`)}); onMounted(() => ${say(`'mounted ' + ${inPage}`)})
      onBeforeUnmount(() => ${say(`'beforeUnmount ' + ${inPage}`)}); onScopeDispose(() => ${say(`'disposed'`)})
      onUnmounted(() => ${say(`'unmounted'`)})`,
  }),
  ({ name }) => ({ code: `provide('from', ${name})` }),
  ({ id, name }) => ({ code: `const name${id} = useProvider(${name})`, shows: `name${id}` }),
  ({ say }) => ({ code: `onErrorCaptured(error => (${say(`'caught ' + error`)}, false))` }),
]

const Leaf = {
  props: ['name'],
  setup(props) {
    const from = vue.inject('from', 'none')
    const mounted = vue.inject('mounted')
    vue.onMounted(() => mounted.add(props.name))
    const fail = () => {
      throw props.name
    }
    return () => vue.h('u', { onClick: fail }, from)
  },
}

const Provider = { setup: () => void vue.provide('from', 'provider'), template: '<slot />' }

/** What receives a slot. Each is a template, so that it is the same for both programs. */
export const library = {
  Leaf,
  Pass: { template: '<slot />' },
  Toggle: { props: ['on'], template: '<section v-if="on"><slot /></section>' },
  Twice: { props: ['on'], template: '<slot /><slot v-if="on" />' },
  Forward: { props: ['on'], components: { Provider }, template: '<Provider v-if="on"><slot /></Provider>' },
  Functional: (props, { slots }) => (props.on ? vue.h('aside', slots.default()) : null),
  useProvider: name => (vue.provide('from', `${name}!`), name),
}

const VUE_NAMES = `computed, inject, onBeforeMount, onBeforeUnmount, onErrorCaptured, onMounted, onScopeDispose,
  onUnmounted, provide, ref, watch, watchEffect`

/** `ovs` is a source. `createTwin` takes the program's globals, and gives a component. */
export function randomStateProgram({ below, pick }) {
  const units = []

  /** `outside` has the OVS expressions for `row` and `outer`, and for a name of the place. */
  function unit(depth, outside, { injects }) {
    const id = units.length
    const record = {}
    units.push(record)
    const features = FEATURES.filter(() => !below(3))
    const write = (names, derive) => {
      const name = `'${id}' + ${names.path}`
      const say = (text, watcher = '') => `log.push([${name} + '${watcher}', ${text}])`
      const inPage = `[el${id}.value?.isConnected, mounted.has(${name})]`
      const parts = features.map(feature => feature({ id, name, say, inPage, derive, ...names }))
      const code = [
        `const n${id} = ref(0), el${id} = ref(), got${id} = ${injects ? `inject('from', 'none')` : `''`}`,
        ...parts.map(part => part.code),
      ]
      const shown = [`n${id}.value`, `got${id}`, ...parts.flatMap(part => part.shows ?? [])]
      return { code: code.join('\n'), text: `[${shown}].join()`, name }
    }
    const own = write(outside, (name, value) => [`const ${name} = ${value}`, name])
    // A template's author keeps a derived array steady by hand.
    const twin = write({ row: 'props.row', outer: 'props.outer', path: 'props.path' }, (name, value) => [
      `const ${name} = computed(old => { const next = ${value}; return String(old) === String(next) ? old : next })`,
      `${name}.value`,
    ])
    const inner = children(depth - 1, { ...outside, outer: `outer${id}` })
    record.setup = `${twin.code}
      return { s, el: el${id}, count: n${id}, text: () => ${twin.text}, name: () => ${twin.name} }`
    record.template = `<b ref="el" @click="count++">{{ text() }}</b><Leaf :name="name()" />${inner.template.replaceAll(':outer="outer"', ':outer="count"')}`
    const ovs = key => `${own.code}
      const outer${id} = n${id}.value
      b(${key}ref = el${id}, onClick() { n${id}.value++ }) { ${own.text} }; Leaf(name = ${own.name}) { }
      ${inner.ovs}`
    const tag = (attributes = '', row = 'row', path = 'path') =>
      `<Unit${id} ${attributes} :row="${row}" :outer="outer" :path="${path}" />`
    return { ovs, tag, record }
  }

  function child(depth, outside) {
    const test = pick(['s.a', 's.b', 's.n > 0'])
    const item = `r${units.length}`
    const inTurn = { ...outside, row: item, path: `${outside.path} + '/' + ${item}.id` }
    const loop = it => it.tag(`v-for="item in s.rows" :key="item.id"`, 'item', `path + '/' + item.id`)
    const asElement = it => ((it.record.template = `<div>${it.record.template}</div>`), it)
    // `inject` does not see what the same component provides, and a branch or a turn is part of its component.
    switch (below(6)) {
      case 0: {
        const it = asElement(unit(depth, outside, { injects: true }))
        return { ovs: `if (${test}) div { ${it.ovs('')} }`, template: it.tag(`v-if="${test}"`) }
      }
      case 1: {
        const it = asElement(unit(depth, inTurn, { injects: true }))
        return { ovs: `for (const ${item} of s.rows) div(key = ${item}.id) { ${it.ovs('')} }`, template: loop(it) }
      }
      case 2: {
        const [yes, no] = [unit(depth, outside, {}), unit(0, outside, {})]
        const template = yes.tag(`v-if="${test}"`) + no.tag('v-else')
        return { ovs: `if (${test}) { ${yes.ovs('')} } else { ${no.ovs('')} }`, template }
      }
      case 3: {
        const it = unit(depth, inTurn, {})
        return { ovs: `for (const ${item} of s.rows) { ${it.ovs(`key = ${item}.id, `)} }`, template: loop(it) }
      }
      default: {
        const name = pick(['Pass', 'Toggle', 'Twice', 'Forward', 'Functional'])
        // A slot that is shown twice has two of each unit, with one name. The `&` in it says so.
        const mark = name === 'Twice' ? ` + '&'` : ''
        const inSlot = { ...outside, path: outside.path + mark }
        const inner = below(2) ? child(depth - 1, inSlot) : undefined
        const it = inner ? undefined : unit(depth, inSlot, { injects: true })
        const content = (inner?.template ?? it.tag()).replaceAll(':path="path', () => `:path="path${mark}`)
        const [props, attributes] = name === 'Pass' ? ['', ''] : [`(on = ${test})`, ` :on="${test}"`]
        return {
          ovs: `${name}${props} { ${inner?.ovs ?? it.ovs('')} }`,
          template: `<${name}${attributes}>${content}</${name}>`,
        }
      }
    }
  }

  function children(depth, outside, least = 0) {
    const list = Array.from({ length: depth > 0 ? least + below(2) : 0 }, () => child(depth, outside))
    return { ovs: list.map(it => it.ovs).join('\n'), template: list.map(it => it.template).join('') }
  }

  const top = children(3, { row: 'top', outer: '0', path: `''` }, 1)
  const ovs = `import { ${VUE_NAMES} } from 'vue'
    import { ${Object.keys(library)} } from './library'
    const top = { id: 0, price: 1 }
    main { ${top.ovs} }`

  function createTwin(globals) {
    const scope = { vue, useProvider: library.useProvider, ...globals }
    const components = { ...library }
    units.forEach(({ setup, template }, id) => {
      const code = `const { ${VUE_NAMES} } = vue\nreturn props => { ${setup} }`
      const options = { props: ['row', 'outer', 'path'], components, template }
      components[`Unit${id}`] = {
        ...options,
        setup: new Function(...Object.keys(scope), code)(...Object.values(scope)),
      }
    })
    const row = { id: 0, price: 1 }
    return {
      components,
      setup: () => ({ s: globals.s, row, outer: 0, path: '' }),
      template: `<main>${top.template}</main>`,
    }
  }
  return { ovs, createTwin }
}
