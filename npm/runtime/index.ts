export { $OvsHtmlTag, defineOvsComponent } from './handwritten.js'
export { merge, replace } from './merge.js'
export { slotContent, vFor } from './template.js'
export { useVMemo } from './v-memo.js'

// What compiled code calls. Libraries ship compiled code, so each keeps its name and meaning.
export { asyncLoop } from './await.js'
export { checkModel, dropped, shown } from './checks.js'
export { child, content, contents, mapped, slotChild, textOf, when } from './children.js'
export { classes, inherit, joinedClasses, remember } from './classes.js'
export { component, fallbacks, inContext, joinSlots, known, slotsOf, slotted } from './component.js'
export { customElement } from './custom-element.js'
export { cssText, declare, lazy, mergeEmits, resume, served, withCssVars } from './define.js'
export { located } from './devtools.js'
export { hot } from './hot.js'
export {
  attribute,
  booleanAttribute,
  childrenHtml,
  contentHtml,
  embed,
  escape,
  mappedHtml,
  mappedItem,
  markup,
  rootHtml,
  slotHtml,
  slotValueHtml,
  stringOutput,
  valueHtml,
  whenHtml,
  withHtml,
} from './html.js'
export { apart, rekey, siteKey } from './keys.js'
export { createMemo } from './memo.js'
export { model, setModel } from './model.js'
export { optionsOrDefault, propOptions } from './prop-options.js'
export { allProps, children, hasChildren, listener, spread, style } from './props.js'
export { AppearingTransition, serverModel } from './server.js'
export { bodyFunction } from './state/captures.js'
export { keyChecked, stateChecked } from './state/checks.js'
export { scope, scoped } from './state/scope.js'
export { statefulSlot } from './state/slot.js'
export { timer, useState } from './state/state.js'
export { namedRef, templateRef } from './template-refs.js'
export { block, each, element, fragment, lead, nest, only, run, textual, unwrap } from './vnodes.js'
