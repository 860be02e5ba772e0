// The components that every generated program can use, in both languages.

const leaf = (name, tag) => ({
  name,
  ovs: `view ${name}(props) {
    const clicks = useProbe(() => props.label)
    ${tag}(class = 'leaf', onClick() { clicks.value++ }) { props.label; clicks }
  }`,
  vue: {
    script: `defineOptions({ name: '${name}' })
      const props = defineProps(['label']), clicks = useProbe(() => props.label)`,
    template: `<${tag} class="leaf" @click="clicks++">{{ label }}{{ clicks }}</${tag}>`,
  },
})

export const library = [
  leaf('Leaf', 'u'),
  leaf('OtherLeaf', 'em'),
  {
    name: 'Slow',
    ovs: `view Slow(props) {
      await new Promise(resolve => later(props.label, resolve))
      const clicks = useProbe(() => props.label)
      q(class = 'leaf', onClick() { clicks.value++ }) { props.label; clicks }
    }`,
    vue: {
      script: `const props = defineProps(['label'])
        await new Promise(resolve => later(props.label, resolve))
        const clicks = useProbe(() => props.label)`,
      template: '<q class="leaf" @click="clicks++">{{ label }}{{ clicks }}</q>',
    },
  },
  {
    name: 'Field',
    ovs: `view Field() { const model = defineModel(); label { input(::= model); model } }`,
    vue: { script: 'const model = defineModel()', template: '<label><input v-model="model">{{ model }}</label>' },
  },
  {
    name: 'Frame',
    ovs: `view Frame() {
      const slots = defineSlots({ top: () => 'no top', default: () => i { 'empty' } })
      nav { slots.top(); hr { }; slots.default() }
    }`,
    vue: { script: '', template: '<nav><slot name="top">no top</slot><hr><slot><i>empty</i></slot></nav>' },
  },
  {
    name: 'Either',
    ovs: `view Either(props) { const slots = defineSlots(); if (props.first) slots.one?.() else slots.two?.() }`,
    vue: { script: `defineProps(['first'])`, template: '<slot v-if="first" name="one" /><slot v-else name="two" />' },
  },
  {
    name: 'Forward',
    ovs: `view Forward(props) { Frame { top: props.children } }`,
    vue: { script: '', template: '<Frame><template #top><slot /></template></Frame>' },
  },
  {
    name: 'Fade',
    ovs: `view Fade(props) { Transition(mode = 'out-in', ...props.listeners) { props.children } }`,
    vue: {
      script: `defineProps(['listeners'])`,
      template: '<Transition mode="out-in" v-bind="listeners"><slot /></Transition>',
    },
  },
  {
    name: 'Each',
    ovs: `view Each() {
      const slots = defineSlots()
      ol { for (const row of s.rows) li(key = row.id) { slots.default({ row }) } }
    }`,
    vue: { script: '', template: '<ol><li v-for="row of s.rows" :key="row.id"><slot :row="row" /></li></ol>' },
  },
  {
    name: 'Outlet',
    ovs: `view Outlet(props) {
      const slots = defineSlots()
      slots.default({ Component: sharedTags.page && h(sharedTags.page, { label: props.label }) })
    }`,
    vue: {
      script: `defineProps(['label'])`,
      template: '<slot :Component="sharedTags.page && h(sharedTags.page, { label })" />',
    },
  },
]
