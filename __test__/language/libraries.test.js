// Views with the packages that Vue apps use.
import * as testUtils from '@vue/test-utils'
import * as vueuse from '@vueuse/core'
import * as pinia from 'pinia'
import { expect, test } from 'vitest'
import { h } from 'vue'
import * as router from 'vue-router'
import * as tsTypes from 'vue-ts-types'
import * as types from 'vue-types'
import { inEachMode, isProduction, withoutComments } from '../support/mount.js'

inEachMode(mount => {
  test.for([
    [
      'vue-types',
      types,
      `import { integer, oneOf, shape, string } from './types'
      const own = { id: integer().isRequired, size: oneOf(['s', 'm']).def('m'), user: shape({ name: string() }).def(() => ({ name: 'nobody' })) }`,
    ],
    [
      'vue-ts-types',
      tsTypes,
      `import { integerProp, objectProp, oneOfProp } from './types'
      const own = { id: integerProp().required, size: oneOfProp(['s', 'm']).withDefault('m'), user: objectProp().withDefault(() => ({ name: 'nobody' })) }`,
    ],
  ])('props from %s', async ([, library, declaration]) => {
    const said = []
    types.config.logLevel = 'debug'
    const page = await mount(
      `${declaration}
      view Row() { const { id, size, user } = defineProps(own); p { id; size; user.name } }
      Row(...s.props)`,
      { props: { id: 1 } },
      {
        files: { types: library },
        setup: app => (app.config.warnHandler = message => said.push(message)),
      },
    )
    expect([page.html, said]).toEqual(['<p>1mnobody</p>', []])
    await page.set({ props: { size: 'xl', user: { name: 'Ann' } } })
    expect(page.html).toBe('<p>xlAnn</p>')
    if (process.env.NODE_ENV !== 'production')
      expect(said).toEqual([
        expect.stringContaining('Missing required prop: "id"'),
        expect.stringContaining('validator check failed for prop "size"'),
      ])
  })

  test('vue-router: pages, a lazy one, params, guards and the slot of RouterView', async () => {
    const page = await mount(
      `
      import { createMemoryHistory, createRouter } from './router'
      import Home from './Home.ovs'
      export const router = createRouter({ history: createMemoryHistory(), routes: [
        { path: '/', component: Home },
        { path: '/users/:id', component: () => import('./User.ovs'), props: true, children: [{ path: 'posts', component: () => import('./Posts.ovs') }] },
      ] })
      export default view App() {
        RouterLink(id = 'home', to = '/') { 'Home' }
        RouterLink(to = '/users/7', +custom) { ({ navigate, isActive }) => button(id = 'user', onClick = navigate) { String(isActive) } }
        main { RouterView { ({ Component }) => KeepAlive(include = 'Home') { if (Component) Component { } } } }
      }`,
      {},
      {
        files: {
          router,
          'Home.ovs': `import { ref } from 'vue'\nconst n = ref(0)\nbutton(id = 'count', onClick() { n.value++ }) { n }`,
          'User.ovs': `import { onBeforeRouteLeave, useRoute } from './router'
          onBeforeRouteLeave(() => void log.push('left'))
          h1 { props.id; useRoute().query.tab }
          RouterView { }`,
          'Posts.ovs': `p { 'posts' }`,
        },
        setup: (app, module) => app.use(module.router),
      },
    )
    const shown = () => expect.poll(() => page.$('main').textContent)
    await shown().toBe('0')
    await page.click('#count')
    await page.click('#user')
    await shown().toBe('7')
    expect(page.$('#user').textContent).toBe('true')
    await page.module.router.push('/users/8/posts?tab=new')
    await shown().toBe('8newposts')
    await page.click('#home')
    await shown().toBe('1')
    expect([page.log, page.$('#home').className]).toEqual([['left'], 'router-link-active router-link-exact-active'])
  })

  test('pinia: a store in setup, in a body and as a model', async () => {
    const page = await mount(
      `
      import { defineStore, storeToRefs } from './pinia'
      const useCart = defineStore('cart', {
        state: () => ({ items: ['a'], note: '' }),
        getters: { count: state => state.items.length },
        actions: { add() { this.items.push(this.note) } },
      })
      view Count() { const { count } = storeToRefs(useCart()); b { count } }
      export default view App() {
        const cart = useCart()
        input(::= cart.note); button(onClick = cart.add) { }
        Count { }
        ul { for (const item of useCart().items) li { item } }
      }`,
      {},
      { files: { pinia }, setup: app => app.use(pinia.createPinia()) },
    )
    await page.type('input', 'b')
    await page.click('button')
    expect(page.html).toBe('<input><button></button><b>2</b><ul><li>a</li><li>b</li></ul>')
  })

  test('@vueuse/core: composables in the element of a loop follow its key, and end with it', async () => {
    const page = await mount(
      `
      import { useCounter, useElementHover, useEventListener } from './use'
      import { ref } from 'vue'
      for (const id of s.ids) {
        p(key = id, id, ref = element, class = { hovered: hovered.value }, onClick() { inc() }) {
          const element = ref()
          const hovered = useElementHover(element)
          const { count, inc } = useCounter(0, { max: 2 })
          useEventListener(document, 'ping', () => log.push(id))
          id; count
        }
      }`,
      { ids: ['a', 'b', 'c'] },
      { files: { use: vueuse } },
    )
    for (const id of 'aaab') await page.click(`#${id}`)
    await page.fire('#b', new Event('mouseenter'))
    await page.set({ ids: ['b', 'a'] })
    document.dispatchEvent(new Event('ping'))
    expect([page.text, page.$('.hovered').id, page.log.toSorted()]).toEqual(['b1a2', 'b', ['a', 'b']])
  })

  // Its events and stubs need hooks that only Vue's development build has.
  if (isProduction) return

  test('@vue/test-utils: props, slots, emitted events, models, finding and stubbing', async () => {
    const {
      module: { Field, Hint },
    } = await mount(
      `
      export view Hint(props) { small { props.text } }
      export view Field(props: { label: string }) {
        const text = defineModel<string>(), emit = defineEmits(['done']), slots = defineSlots()
        label { props.label; input(::= text, onKeydown.enter() { emit('done', text.value) }); slots.after?.({ text: text.value }); props.children }
        Hint(text = props.label)
      }`,
      {},
      { mount: false },
    )
    const wrapper = testUtils.mount(Field, {
      props: { label: 'a' },
      slots: { default: 'D', after: ({ text }) => h('i', text) },
    })
    await wrapper.setProps({ label: 'b' })
    await wrapper.get('input').setValue('x')
    await wrapper.get('input').trigger('keydown.enter')
    expect(withoutComments(wrapper.html({ raw: true }))).toBe('<label>b<input><i>x</i>D</label><small>b</small>')
    expect([wrapper.emitted('done'), wrapper.emitted('update:modelValue')]).toEqual([[['x']], [['x']]])
    expect([wrapper.findComponent(Hint).props('text'), wrapper.findComponent({ name: 'Hint' }).exists()]).toEqual([
      'b',
      true,
    ])
    for (const options of [{ shallow: true }, { global: { stubs: { Hint: true } } }]) {
      const stubbed = testUtils.mount(Field, { props: { label: 'a' }, ...options })
      expect([stubbed.get('hint-stub').attributes('text'), stubbed.find('input').exists()]).toEqual(['a', true])
    }
  })

  test('@vue/test-utils: a shallow mount keeps the elements that have state', async () => {
    const { module } = await mount(
      `import { ref } from 'vue'
      const badge = b { s.n }
      ul { for (const id of [1, 2]) li(key = id) { const n = ref(id); n } badge }`,
      { n: 3 },
      { mount: false },
    )
    expect(testUtils.shallowMount(module.default).text()).toBe('123')
  })

  test('a library can read the default of each prop', async () => {
    const { module } = await mount(`defineProps<{ a?: unknown, b?: string }>()\np { props.c }`)
    expect(Object.values(module.default.props).map(options => options.default)).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })

  test('a library can read the events as a list', async () => {
    const { module } = await mount(`defineEmits(['save'])\ndefineModel()\np { }`)
    expect(module.default.emits).toEqual(['update:modelValue', 'save'])
  })

  test('a snapshot of the HTML has the comments that a template leaves', async () => {
    const { host } = await mount(
      `const slots = defineSlots(), tag = 'label'\np { tag { slots.default?.() }; if (s.on) b { } }`,
    )
    expect(host.innerHTML).toBe(`<p><label></label><!--${isProduction ? '' : 'v-if'}--></p>`)
  })
})
