// The spellings of the macros that give defaults and options through arguments and chains.
import { expect, onTestFinished, test, vi } from 'vitest'
import { inEachMode, isProduction } from '../support/mount.js'

inEachMode(mount => {
  test('the second argument of defineProp is a default, a type or options', async () => {
    const page = await mount(`
      const START = 5, options = { default: 'O' }, make = () => 'M', types = [Boolean, String], names = ['N']
      view A() {
        const title = defineProp('title', 'T'), zero = defineProp('zero', 0), on = defineProp('on', true)
        const list = defineProp('list', ['L']), made = defineProp('made', () => ['F'])
        const start = defineProp('start', START), given = defineProp('given', options), built = defineProp('built', make)
        const cast = defineProp('cast', Boolean), either = defineProp('either', types), shared = defineProp('shared', names)
        const bare = defineProp(Boolean)
        log.push(list.value)
        p { title; zero; String(on.value); list; made; start; given; built; shared; String([cast.value, either.value, bare.value]) }
      }
      A()
      A(title = 't', on = '', cast = '', either = 'e', bare = '', start = 6)`)
    expect(page.html).toBe('<p>T0trueLF5OMNfalse,false,false</p><p>t0trueLF6OMNtrue,e,true</p>')
    expect(page.log[0]).not.toBe(page.log[1])
  })

  test('an argument that turns out to be neither options nor a type warns', async () => {
    // Options are read before there is an instance, so Vue has no app to hand the warning to.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const page = await mount(`const START = 5\nconst size = defineProp(START)\np { size }`)
    expect(page.html).toBe('<p></p>')
    expect(warn.mock.calls.join().includes('neither prop options nor a type')).toBe(!isProduction)
  })

  test.each([
    `const { a, b } = definePropsRefs<{ a?: number, b: string[] }>({ a: 1, b: () => ['b'] })`,
    `const { a, b } = withDefaults(definePropsRefs<{ a?: number, b: string[] }>(), { a: 1, b: () => ['b'] })`,
    `const { a, b } = definePropsRefs({ a: Number, b: Array }, { a: 1, b: () => ['b'] })`,
    `const { a, b } = defineProps<{ a?: number, b: string[] }>({ a: 1, b: () => ['b'] })`,
    `const { a, b } = defineProps(['a', 'b'], { a: 1, b: () => ['b'] })`,
    `const { a, b } = defineProps({ a: Number, b: { type: Array } }, { a: 1, b: () => ['b'] })`,
    `const { a, b } = $defineProps<{ a: number, b: string[] }>().a.default(1)['b'].default(() => ['b'])`,
    `const { a, b } = $defineProps<{ a: number, b: string[] }>().a.default(1).withDefaults({ b: () => ['b'] })`,
    `const { a, b } = withDefaults($defineProps<{ a: number, b: string[] }>().a.default(1), { b: () => ['b'] })`,
  ])('defaults in %s', async declaration => {
    const page = await mount(`view A() { ${declaration}\np { a; b } }\nA(a = s.a)`)
    expect(page.html).toBe('<p>1b</p>')
    await page.set({ a: 2 })
    expect(page.html).toBe('<p>2b</p>')
  })

  test('an argument beside a type argument can still be the declaration', async () => {
    const page = await mount(`
      view A() { const props = defineProps<{ on: boolean }>({ on: Boolean, other: { default: 'O' } }); p { String(props.on); props.other } }
      A()`)
    expect(page.html).toBe('<p>falseO</p>')
  })

  test('a chain validates, and makes a prop optional or required', async () => {
    const page = await mount(
      `
      view A() {
        const props = $defineProps<{ count: number, hint: string, id?: number }>()
          .count.default(2).validator(n => n >= 0)
          .hint.optional()
          .id.required()
        p { props.count }
      }
      A(count = s.count, ...s.more)`,
      { more: { id: 1 } },
    )
    expect(page.html).toBe('<p>2</p>')
    await page.set({ count: -1 })
    page.warned(/validator check failed for prop "count"/)
    await page.set({ count: 1, more: {} })
    page.warned(/Missing required prop: "id"/)
  })

  test('each model of defineModels takes the options of defineModel', async () => {
    const page = await mount(
      `
      view A() {
        const mark = '!'
        const { word, open, count } = defineModels<{ word: string, open?: boolean }>({
          word: { default: 'a', get: it => it.toUpperCase(), set: it => it + mark },
          count: { default: 1 },
        })
        const more = defineModels(['extra'])
        button(onClick() { word.value = 'b'; count.value++; more.extra.value = 'e' }) { word; String(open.value); count }
      }
      A(::word = s.word, ::extra = s.extra)`,
    )
    expect(page.html).toBe('<button>Afalse1</button>')
    await page.click('button')
    expect(page.html).toBe('<button>B!false2</button>')
    expect(page.s).toEqual({ word: 'b!', extra: 'e' })
  })

  test('macros may be imported from vue, under any name', async () => {
    const page = await mount(`
      import { defineEmits, defineModel, defineProps as declareProps, ref, withDefaults } from 'vue'
      view A() {
        const props = withDefaults(declareProps<{ name?: string }>(), { name: 'guest' })
        const emit = defineEmits(['click']), text = defineModel()
        button(onClick() { emit('click', 'own') }) { props.name; text }
      }
      const typed = ref('!')
      A(::= typed, onClick(how) { log.push(how) })`)
    await page.click('button')
    expect([page.html, page.log]).toEqual(['<button>guest!</button>', ['own']])
  })

  test("defaults that read a view's setup are left out, as they cannot be evaluated", async () => {
    const page = await mount(`view A() { const n = 1; const { a } = defineProps(['a'], { a: n }); p { a } }\nA()`)
    expect(page.html).toBe('<p></p>')
  })
})
