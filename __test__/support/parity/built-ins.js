// Vue's built-in components, alone and inside each other, in both languages.
import { branches, simpleLoop, slotBody } from './children.js'
import {
  anyTest,
  anyValue,
  attribute,
  bind,
  changingKey,
  deeper,
  directive,
  dynamicTag,
  element,
  join,
  leaf,
  nativeElement,
  oneOf,
  part,
  shown,
  spread,
  tag,
} from './elements.js'
import { inRegion, label, uniquePerRow } from './program.js'

const inside = scope => inRegion(deeper(scope))
const maybe = (scope, prop) => (scope.program.random.below(3) ? [] : [prop])

/** Listeners that report to a region of their own, and make a transition wait for a step to finish it. */
const reporting = (scope, listeners) => spread(`${listeners}(${inRegion(scope).region})`)

function transition(scope, content) {
  const mode = scope.program.random.pick(['default', 'out-in', 'in-out'])
  const props = [attribute('mode', mode), ...maybe(scope, bind('appear', 'true')), reporting(scope, 'transitionHooks')]
  const written = tag('Transition', props, content)
  // No hook tells of an element that waits to leave, and its place among new siblings depends on the diff.
  return mode === 'in-out' ? tag('div', [], written) : written
}

function keepAlive(scope, content) {
  const include = bind('include', `${anyTest(scope)} ? 'Leaf' : 'Leaf,OtherLeaf'`)
  return tag('KeepAlive', [...maybe(scope, include), ...maybe(scope, bind('max', '2'))], content)
}

function suspense(scope, content) {
  const waiting = tag('i', [], shown(anyValue(scope)))
  const fallback = { ovs: `fallback: ${waiting.ovs}`, vue: `<template #fallback>${waiting.vue}</template>` }
  const props = [...maybe(scope, bind('timeout', '0')), reporting(scope, 'suspenseHooks')]
  return tag('Suspense', props, join([content, fallback]))
}

/** One component at a time. */
function switchingComponent(scope) {
  const props = [bind('label', label(scope, anyValue(scope)))]
  return oneOf(scope, [
    () => branches(scope, branch => part(branch)),
    () => branches(scope, branch => tag('Leaf', [bind('label', label(branch, anyValue(branch)))])),
    () => dynamicTag('tags.leaf', props),
    () => leaf(scope, [changingKey(scope)]),
  ])
}

/** One element at a time. */
function switchingElement(scope) {
  return oneOf(scope, [
    () => branches(scope, branch => element(branch)),
    () => element(scope, [changingKey(scope)]),
    () => tag('p', [directive('show', anyTest(scope))], shown(anyValue(scope))),
    () => switchingComponent(scope),
  ])
}

function waitingContent(scope) {
  const slow = props => tag('Slow', [...props, bind('label', label(scope, anyValue(scope)))])
  return oneOf(scope, [
    () => slow([changingKey(scope)]),
    () => branches(scope, () => slow([])),
    () => tag('div', maybe(scope, changingKey(scope)), join([slow([]), element(deeper(scope))])),
  ])
}

/** A router's view gives its slot the page as a vnode, or nothing. */
function routerShell(scope) {
  const { below } = scope.program.random
  // KeepAlive needs a key to differ wherever the component does.
  const props = maybe(scope, bind('key', `s.a + ':' + s.n`))
  let content = dynamicTag('Component', props)
  if (props.length === 0 && below(2)) content = { ...content, ovs: 'Component' }
  if (!below(4)) content = suspense(scope, content)
  if (below(3)) content = keepAlive(scope, content)
  if (below(3)) content = transition(scope, content)
  return tag('Outlet', [bind('label', label(scope, `''`))], {
    ovs: `({ Component }) => ${content.ovs}`,
    vue: `<template #default="{ Component }">${content.vue}</template>`,
  })
}

function teleport(scope, content) {
  const props = [
    bind('to', `target(${uniquePerRow(scope, 'target')})`),
    ...maybe(scope, bind('disabled', `!!(${anyTest(scope)})`)),
  ]
  return tag('Teleport', props, content)
}

function transitionGroup(scope) {
  const props = [...maybe(scope, attribute('tag', 'ul')), reporting(scope, 'transitionHooks')]
  const extra = maybe(scope, () => branches(inside(scope), branch => element(branch))).map(write => write())
  return tag('TransitionGroup', props, join([simpleLoop(inRegion(scope), true), ...extra]))
}

export function builtIn(scope) {
  return oneOf(scope, [
    () => transition(scope, switchingElement(inside(scope))),
    () =>
      tag('Fade', [bind('listeners', `transitionHooks(${inRegion(scope).region})`)], switchingElement(inside(scope))),
    () => transition(scope, teleport(scope, branches(inside(scope), nativeElement))),
    () => teleport(scope, transition(scope, switchingElement(inside(scope)))),
    () => keepAlive(scope, switchingComponent(inside(scope))),
    () => transition(scope, keepAlive(scope, switchingComponent(inside(scope)))),
    () => suspense(scope, waitingContent(inside(scope))),
    () => teleport(scope, slotBody(scope)),
    () => transitionGroup(scope),
    () => routerShell(inside(scope)),
  ])
}
