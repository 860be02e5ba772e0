// Each way to declare props, beside its twin in <script setup>.
import { test } from 'vitest'
import { inEachMode } from '../support/mount.js'
import { expectTwins } from '../support/twins.js'

/** Both parents pass the state as props. */
const pair = (ovs, script, template) => ({
  ovs: { parent: 'Child(...s.props) { }', child: ovs },
  vue: { parent: ['', '<Child v-bind="s.props" />'], child: [script, template] },
})
const passing = (props, ...later) => ({ state: { props }, steps: later.map(next => page => page.set({ props: next })) })

const cases = {
  'the names that a view reads': {
    ...pair(
      `export default view Child(props) { p { props.userName } }`,
      `defineProps(['userName'])`,
      '<p>{{ userName }}</p>',
    ),
    ...passing({ 'user-name': 'a', title: 't' }, { userName: 'b' }),
    shows: ['<p title="t">a</p>', '<p>b</p>'],
  },
  'a type: required, cast and checked': {
    ...pair(
      `export default view Child(props: { id: number, dense?: boolean, unread?: string }) { p { \`\${props.id} \${props.dense}\` } }`,
      `defineProps<{ id: number, dense?: boolean, unread?: string }>()`,
      '<p>{{ `${id} ${dense}` }}</p>',
    ),
    ...passing({ id: 1, unread: 'u' }, { id: 2, dense: '' }, { id: 'x' }, {}),
    shows: ['<p>1 false</p>', '<p>2 true</p>', '<p>x false</p>', '<p>undefined false</p>'],
    warns: ['type check failed for prop "id"', 'Missing required prop: "id"'],
  },
  'casting follows the order of a union': {
    ...pair(
      `export default view Child(props: { a?: string | boolean, b?: boolean | string }) { p { JSON.stringify([props.a, props.b]) } }`,
      `defineProps<{ a?: string | boolean, b?: boolean | string }>()`,
      '<p>{{ JSON.stringify([a, b]) }}</p>',
    ),
    ...passing({ a: '', b: '' }, {}),
    shows: ['<p>["",true]</p>', '<p>[false,false]</p>'],
  },
  'the run-time type of each kind of member': (() => {
    const type = `enum Size { S = 's' }
      type Shape = { list?: string[], pair?: [1, 2], call?(): void, when?: Date, kind?: 'a' | 'b', map?: Record<string, 1>, size?: Size, maybe?: number | null, all?: any }\n`
    return {
      ...pair(`${type}export default view Child(props: Shape) { p { } }`, `${type}defineProps<Shape>()`, '<p></p>'),
      ...passing(
        { list: [], pair: [], when: new Date(0), kind: 'a', map: {}, size: 's', maybe: null, all: 1 },
        { list: 1, pair: 1, call: 1, when: 1, kind: 1, map: 1, size: 1, maybe: '', all: '' },
      ),
      shows: ['<p></p>', '<p></p>'],
      warns: ['"list"', '"pair"', '"call"', '"when"', '"kind"', '"map"', '"size"', '"maybe"'],
    }
  })(),
  'aliases, interfaces and utility types': (() => {
    const type = `interface Base { id: number, dropped: string }
      interface Mine extends Omit<Base, 'dropped'> { on?: boolean }
      type All = Mine & Partial<Pick<{ note: string, other: string }, 'note'>>\n`
    return {
      ...pair(
        `${type}export default view Child(props: All) { p { String(props.on) } }`,
        `${type}defineProps<All>()`,
        '<p>{{ on }}</p>',
      ),
      ...passing({ id: 1, dropped: 'd', note: 'n', other: 'o' }, { on: '' }),
      shows: ['<p dropped="d" other="o">false</p>', '<p>true</p>'],
      warns: ['Missing required prop: "id"'],
    }
  })(),
  'keyof, indexed and mapped types': (() => {
    const type = `interface Base { id: number, on?: boolean, flags: { deep?: boolean } }
      interface Ids { id: number, flags: object }
      type All = Pick<Base, 'on'> & { same?: Base['on'], sure?: NonNullable<Base['on']> } & Base['flags'] & { [K in 'a' | 'b']?: boolean }\n`
    const shown = '[props.on, props.same, props.sure, props.deep, props.a, props.b].join()'
    return {
      ...pair(
        `${type}export default view Child(props: All & Omit<Base, keyof Ids>) { p { ${shown} } }`,
        `${type}const props = defineProps<All>()`,
        `<p>{{ ${shown} }}</p>`,
      ),
      ...passing({}, { on: '', same: '', sure: '', deep: '', a: '' }),
      shows: ['<p>false,false,false,false,false,false</p>', '<p>true,true,true,true,true,false</p>'],
    }
  })(),
  'a generic view': {
    ...pair(
      `export default view Child<T>(props: { items: T[], first: T }) { p { props.first; props.items.length } }`,
      `defineProps<{ items: unknown[], first: any }>()`,
      '<p>{{ first }}{{ items.length }}</p>',
    ),
    ...passing({ items: [1], first: 1 }, { items: 'ab', first: 'a' }),
    shows: ['<p>11</p>', '<p>a2</p>'],
    warns: ['type check failed for prop "items"'],
  },
  'a destructured parameter': {
    ...pair(
      `import { watch } from 'vue'
      export default view Child({ size = 'm', on = false, label = ''!, item: { id }, ...rest }) {
        watch(() => size, next => log.push(next))
        p { b(...rest) { \`\${size} \${on} \${label} \${id}\` } }
      }`,
      `import { watch } from 'vue'
      defineOptions({ inheritAttrs: false })
      const props = defineProps({ size: { default: 'm' }, on: { type: Boolean, default: false }, label: { default: '', required: true }, item: null })
      watch(() => props.size, next => log.push(next))`,
      '<p><b v-bind="$attrs">{{ `${size} ${on} ${label} ${item.id}` }}</b></p>',
    ),
    ...passing({ label: 'l', item: { id: 1 }, title: 't' }, { size: 's', on: '', item: { id: 2 } }),
    shows: ['<p><b title="t">m false l 1</b></p>', ['<p><b>s true  2</b></p>', 's']],
    warns: ['Missing required prop: "label"'],
  },
  'defineProps with an object': (() => {
    const script = `const props = defineProps({ n: { type: Number, default: 1, validator: n => n < 5 }, list: { default: () => ['d'] }, on: Boolean })\n`
    return {
      ...pair(
        `${script}p { \`\${props.n} \${props.list} \${props.on}\` }`,
        script,
        '<p>{{ `${n} ${list} ${on}` }}</p>',
      ),
      ...passing({}, { n: 9, list: ['x'], on: '' }),
      shows: ['<p>1 d false</p>', '<p>9 x true</p>'],
      warns: ['custom validator'],
    }
  })(),
  'defineProps, destructured': (() => {
    const script = `import { computed } from 'vue'
      const { n = 2, list = ['d'], name: alias } = defineProps<{ n?: number, list?: string[], name?: string }>()
      const twice = computed(() => n * 2)\n`
    return {
      ...pair(`${script}p { twice; list; alias }`, script, '<p>{{ twice }}{{ list[0] }}{{ alias }}</p>'),
      ...passing({}, { n: 3, list: ['x'], name: 'y' }, {}),
      shows: ['<p>4d</p>', '<p>6xy</p>', '<p>4d</p>'],
    }
  })(),
  ...Object.fromEntries(
    Object.entries({
      withDefaults: `const props = withDefaults(defineProps<T>(), { n: 1, list: () => ['d'] })\np { props.n; props.list }`,
      'withDefaults, chained': `const props = defineProps<T>().withDefaults({ n: 1, list: () => ['d'] })\np { props.n; props.list }`,
      'several calls of defineProps': `const { n = 1 } = defineProps<Pick<T, 'n'>>()\nconst more = defineProps({ list: { default: () => ['d'] } })\np { n; more.list }`,
      definePropsRefs: `const { n, list } = definePropsRefs<T>()\np { n.value ?? 1; list.value ?? 'd' }`,
      'defineProp with defaults': `const n = defineProp<number>().default(1)\nconst items = defineProp('list', { default: () => ['d'] })\np { n; items }`,
      'prop labels': `prop: n = 1\nprop: list = defineProp({ default: () => ['d'] })\np { n; $list.value }`,
    }).map(([name, ovs]) => {
      const type = 'type T = { n?: number, list?: string[] }\n'
      return [
        name,
        {
          ...pair(
            type + ovs,
            `${type}withDefaults(defineProps<T>(), { n: 1, list: () => ['d'] })`,
            '<p>{{ n }}{{ list[0] }}</p>',
          ),
          ...passing({ id: 'i' }, { n: 2, list: ['x'] }, {}),
          shows: ['<p id="i">1d</p>', '<p>2x</p>', '<p>1d</p>'],
        },
      ]
    }),
  ),
  'defineProp: required, optional and validated': {
    ...pair(
      `const n = defineProp<number>(), on = defineProp<boolean>().optional()
      const size = defineProp<string>().optional().validator(it => it === 's').required()
      p { n; String(on.value); size }`,
      `defineProps({ n: { type: Number, required: true }, on: Boolean, size: { type: String, required: true, validator: it => it === 's' } })`,
      '<p>{{ n }}{{ on }}{{ size }}</p>',
    ),
    ...passing({ n: 1, size: 's' }, { on: '', size: 'l' }, { n: 2 }),
    shows: ['<p>1falses</p>', '<p>truel</p>', '<p>2false</p>'],
    warns: ['Missing required prop: "n"', 'custom validator', 'Missing required prop: "size"'],
  },
}

inEachMode((_, mode) => test.for(Object.keys(cases))('%s', name => expectTwins(mode, cases[name])))
