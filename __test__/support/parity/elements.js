// Elements and their props, in both languages.
import { body } from './children.js'
import { capitalised, ELEMENT_HOOKS } from './probes.js'
import { both, defineComponent, label, unique, uniquePerRow } from './program.js'

export const anyValue = scope => scope.program.random.pick(scope.values)
export const anyTest = scope => scope.program.random.pick(scope.tests)
export const deeper = scope => ({ ...scope, depth: scope.depth - 1 })

/** Calls one of the writers. */
export const oneOf = (scope, writers) => scope.program.random.pick(writers)()

export const bind = (name, code) => ({ ovs: `${name} = ${code}`, vue: `:${name}="${code}"` })
export const attribute = (name, text) => ({ ovs: `${name} = '${text}'`, vue: `${name}="${text}"` })
export const directive = (name, code) => ({ ovs: `v-${name} = ${code}`, vue: `v-${name}="${code}"` })
export const spread = code => ({ ovs: `...${code}`, vue: `v-bind="${code}"` })
export const shown = code => ({ ovs: code, vue: `{{ ${code} }}` })
export const join = pieces => ({
  ovs: pieces.map(piece => piece.ovs).join(';\n'),
  vue: pieces.map(piece => piece.vue).join(''),
})

export function tag(name, props = [], content = both('')) {
  const vueProps = props.map(prop => ` ${prop.vue}`).join('')
  return {
    ovs: `${name}(${props.map(prop => prop.ovs).join(', ')}) { ${content.ovs} }`,
    vue: name === 'input' ? `<input${vueProps}>` : `<${name}${vueProps}>${content.vue}</${name}>`,
  }
}

/** `<component :is>`. A tag in OVS is a variable or a member. */
export function dynamicTag(member, props, content) {
  const { vue } = tag('component', [{ vue: `:is="${member}"` }, ...props], content)
  return { ovs: tag(member, props, content).ovs, vue }
}

/** A ref of setup that follows an expression. A template unwraps it anywhere. */
function computedRef(scope, code) {
  const name = unique(scope, 'derived')
  scope.setup.push(both(`const ${name} = computed(() => ${code})`))
  return name
}

function templateRef(scope) {
  const name = unique(scope, 'element')
  const declare = (code, ref = name) => scope.setup.push(both(`const ${name} = ${code}; watchRef('${name}', ${ref})`))
  const byName = `ref="${name}"`
  return oneOf(scope, [
    () => (declare('ref(null)'), { ovs: `ref = ${name}`, vue: byName }),
    () => (declare(`useTemplateRef('${name}')`), attribute('ref', name)),
    () => (declare('shallowRef()'), attribute('ref', name)),
    () => (declare(`useTemplateRef('${name}')`), { ovs: `ref = ${name}`, vue: byName }),
    () => (declare('{ inner: ref(null) }', `${name}.inner`), bind('ref', `${name}.inner`)),
  ])
}

function classProp(scope) {
  return oneOf(scope, [
    () => attribute('class', 'fixed'),
    () => bind('class', `{ on: ${anyTest(scope)} }`),
    () => bind('class', `['k', s.word, { on: ${anyTest(scope)} }]`),
    () => bind('class', `{ on: ${computedRef(scope, 's.a')} }`),
    () => bind('class', `[${computedRef(scope, 's.word')}, { off: !${computedRef(scope, 's.b')} }]`),
  ])
}

function styleProp(scope) {
  return oneOf(scope, [
    () => attribute('style', 'color: red'),
    () => bind('style', '{ order: s.n }'),
    () => bind('style', `[{ top: 0 }, { order: ${computedRef(scope, 's.n')} }]`),
  ])
}

/** Props that any element takes, and any component with one root. */
function commonProps(scope) {
  const writers = [
    () => classProp(scope),
    () => styleProp(scope),
    () => bind('lang', scope.program.random.below(3) ? anyValue(scope) : computedRef(scope, 's.word')),
    () => directive('show', anyTest(scope)),
    () => spread(`(${anyTest(scope)} ? { 'data-x': ${anyValue(scope)} } : { dir: 'ltr' })`),
    // Where a slot is shown several times, the element that a ref ends up with is a matter of chance.
    ...(scope.inRepeatedSlot ? [] : [() => templateRef(scope)]),
  ]
  return writers.filter(() => !scope.program.random.below(6)).map(write => write())
}

/** A native element. Its probe, if it has one, reports each hook and what the first child shows by then. */
export function nativeElement(scope, props = []) {
  const value = anyValue(scope)
  const probe = oneOf(scope, [
    () => [],
    () => [],
    () => [directive('probe', label(scope, value))],
    () => [
      bind('title', label(scope, value)),
      ...ELEMENT_HOOKS.map(hook => ({
        ovs: `onVnode${capitalised(hook)} = hooks.${hook}`,
        vue: `@vue:${hook}="hooks.${hook}"`,
      })),
    ],
  ])
  const witness = probe.length > 0 ? [tag('small', [], shown(value))] : []
  const name = scope.program.random.pick(['div', 'div', 'section'])
  return tag(
    name,
    [...props, ...commonProps(scope), ...probe],
    join([...witness, body({ ...deeper(scope), topOf: undefined })]),
  )
}

/** A component that reports its hooks and counts clicks. */
export function leaf(scope, props = []) {
  const all = [...props, bind('label', label(scope, anyValue(scope))), ...commonProps(scope)]
  // A directive on a component goes to its root.
  if (!scope.program.random.below(5)) all.push(directive('probe', label(scope, anyValue(scope))))
  if (!scope.fixedTags && !scope.program.random.below(3)) return dynamicTag('tags.leaf', all)
  return tag(scope.program.random.pick(['Leaf', 'OtherLeaf']), all)
}

/** A generated component with one root, which takes the attributes. */
export function part(scope, props = []) {
  const component = defineComponent(deeper(scope), inner => nativeElement(inner))
  return tag(component.name, [...props, ...component.props, ...commonProps(scope)])
}

/** Anything with one root element. */
export function element(scope, props = []) {
  if (scope.depth <= 0) return leaf(scope, props)
  return scope.program.random.pick([nativeElement, nativeElement, nativeElement, leaf, leaf, part])(scope, props)
}

/** A key that changes with the state, and that no other place has. */
export const changingKey = scope => bind('key', `${uniquePerRow(scope, 'key')} + ':' + s.n`)

export function control(scope) {
  const model = (code, modifiers = '') => ({
    ovs: `::${modifiers && 'modelValue'}${modifiers} = ${code}`,
    vue: `v-model${modifiers}="${code}"`,
  })
  const target = scope.program.random.pick(['s.text', ...scope.rows.map(row => `${row}.text`)])
  const options = ['x', 'y'].map(value => tag('option', [attribute('value', value)], shown(`'${value}'`)))
  const late = `value => later('model', () => { s.text = value })`
  return oneOf(scope, [
    () => tag('input', [model(target, scope.program.random.pick(['', '.trim', '.number', '.lazy']))]),
    () => tag('input', [attribute('type', 'checkbox'), attribute('value', 'x'), model('s.picked')]),
    () => tag('input', [attribute('type', 'checkbox'), model('s.b')]),
    () => tag('input', [attribute('type', 'radio'), attribute('value', 'y'), model('s.word')]),
    () => tag('select', [model('s.word')], join(options)),
    () => tag('Field', [model(target, scope.program.random.pick(['', '.trim']))]),
    () =>
      tag('Field', [
        bind('modelValue', 's.text'),
        { ovs: `'onUpdate:modelValue' = ${late}`, vue: `@update:modelValue="${late}"` },
      ]),
  ])
}
