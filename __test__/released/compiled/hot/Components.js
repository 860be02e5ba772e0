import { createCommentVNode as _comment, createElementVNode as _tag, createTextVNode as _text, getCurrentInstance as _getCurrentInstance, mergeProps as _mergeProps, useCssVars as _useCssVars, withAsyncContext as _withAsyncContext, withCtx as _withCtx, withDirectives as _withDirectives, vModelDynamic as _vModelDynamic } from "vue";
import { allProps as _allProps, child as _child, children as _children, component as _component, content as _content, contents as _contents, declare as _declare, fallbacks as _fallbacks, hasChildren as _hasChildren, hot as _startHot, inContext as _inContext, joinSlots as _joinSlots, known as _known, lazy as _lazy, listener as _listener, mergeEmits as _mergeEmits, model as _model, rekey as _rekey, resume as _resume, setModel as _setModel, shown as _shown, slotsOf as _slotsOf, slotted as _slotted, spread as _spread, unwrap as _unwrap, useState as _useState } from "vite-plugin-ovs/runtime";
const _hot = _startHot(import.meta.hot.data, { id: "Components.ovs", exports: "sizeProps", state: true, values: true, hash: "ae8009614aab37f1", imports: () => [], views: { default: { body: _body0, shared: false, hash: "63e848988680e601", imports: () => [reactive, ref, ] }, Field: { body: _body1, shared: false, hash: "e078cb3163bd1ff9", imports: () => [] }, Sized: { body: _body2, shared: true, hash: "de125e0aabe98b46", imports: () => [] }, Card: { body: _body3, shared: false, hash: "cb5278cca8c2767c", imports: () => [] }, Late: { body: _body4, shared: false, hash: "de01b485674cbb25", imports: () => [] }, } });
const Field = _hot.view("Field", /* @__PURE__ */ _lazy({
  name: "Field",
  __file: "Components.ovs",
  inheritAttrs: false,
  props: { label: null, modelValue: null, modelModifiers: null },
  setup(_props1) {
    const _instance1 = _getCurrentInstance();
    const rest = _allProps(_instance1, ["label", "modelValue", "modelModifiers"]);
    const _state = _useState();
    const text = _model(_props1, "modelValue", { });
    const emit = _instance1.emit;
    _instance1.emit;
    const _setup = { _state, _props1, _instance1, get emit() { return emit }, get rest() { return rest }, set rest(_value) { rest = _value }, get sizeProps() { return sizeProps }, get text() { return text } };
    return _state.start(() => _hot.render("Field", _setup))
  }
}, ["emits"], () => ({
  emits: _mergeEmits(["update:modelValue"], ['clear'], { done: null }),
})));
const Sized = _hot.view("Sized", /* @__PURE__ */ _lazy({
  name: "Sized",
  __file: "Components.ovs",
  setup(_props1) {
    const props = _props1;
    const _instance1 = _getCurrentInstance();
    const _state = _useState();
    _props1;
    _props1;
    const _setup = { _state, _props1, _instance1, get props() { return props }, set props(_value) { props = _value }, get sizeProps() { return sizeProps } };
    return _state.start(() => _hot.render("Sized", _setup))
  }
}, ["props"], () => ({
  props: _declare(sizeProps, ['unit'], { unit: null, size: null, onPick: null }),
})));
const Card = _hot.view("Card", {
  name: "Card",
  __scopeId: "data-v-6a698630",
  __file: "Components.ovs",
  props: { colour: null, children: null },
  setup(_props1) {
    const props = _props1;
    const _instance1 = _getCurrentInstance();
    const _state = _useState();
    _useCssVars(() => ({ "v6a698630-0": _unwrap((props.colour)) }));
    const slots = _fallbacks(_slotted(_instance1), { foot: () => 'no foot' });
    void 0;
    const _setup = { _state, _props1, _instance1, get props() { return props }, set props(_value) { props = _value }, get sizeProps() { return sizeProps }, get slots() { return slots } };
    return _state.start(() => _hot.render("Card", _setup))
  }
});
const Late = _hot.view("Late", {
  name: "Late",
  __file: "Components.ovs",
  async setup(_props1) {
    const _instance1 = _getCurrentInstance();
    const _state = _useState();
    let _awaited;
    const word = _resume(await (_awaited = _withAsyncContext(() => (Promise.resolve('late'))))[0], _awaited);
    const _setup = { _state, _props1, _instance1, get sizeProps() { return sizeProps }, get word() { return word } };
    return _state.start(() => _hot.render("Late", _setup))
  }
});

import { reactive, ref, Suspense as Boundary } from 'vue';
export const sizeProps = { size: { type: Number, default: 3 } };
export default _hot.view("default", {
  name: "Components",
  __file: "Components.ovs",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    const _state = _useState();
    const form = reactive({ name: 'Ann' });
    const picked = ref([]);
    const toast = ref();
    const Tag = ref('h1');
    const vMark = element => (element.dataset.marked = 'yes');
    const listeners = { onPick: size => picked.value.push(size) };
    const _setup = { _state, _props0, _instance0, get Tag() { return Tag }, get form() { return form }, get listeners() { return listeners }, get picked() { return picked }, get sizeProps() { return sizeProps }, get toast() { return toast }, get vMark() { return vMark } };
    return _state.start(() => _hot.render("default", _setup))
  }
});

;function _body0(_setup) { const { _state, _props0, _instance0 } = _setup; {
  return _tag("div", null, [
    _known(Field, { label: 'Name', placeholder: 'Who?', "onUpdate:modelValue": _value => { if (!_setModel(_setup.form.name, _value)) (_setup.form.name) = _value }, modelValue: _unwrap(_setup.form.name), onClear: () =>{ _setup.form.name = '' } }),
    _known(Sized, _mergeProps({ unit: 'kg' }, _spread(_setup.listeners), { onPick: (size) =>{ _setup.picked.value.push(-size) } })),
    _tag("p", { id: 'status' }, `${_setup.form.name}:${_setup.picked.value}`),
    _known(Card, { id: 'full', colour: 'red' }, (_slots => {
      _slots.default = _joinSlots(_slots.default, _withCtx(() => [_tag("b", { key: ":0" }, 'one')]));;
      if (_setup.form.name) {
      _slots.default = _joinSlots(_slots.default, _withCtx(() => [_tag("b", { key: ":1" }, 'two')]));
      _slots.foot = _withCtx(() => [_child(_shown(_setup.form.name), ":2")]);
    };
      return _slots
    })({})),
    _known(Card, { id: 'spread' }, (_slots => {
      _slots = { ..._slots, ..._slotsOf({ foot: () => 'given' }) };;
      return _slots
    })({})),
    _component(_setup.Tag, { id: 'tag', onClick: () =>{ _setup.Tag.value = 'h2'; _setup.toast.value = _inContext(() => _withDirectives(_tag("em", null, 'saved'), [[_setup.vMark, void 0]]), _instance0) } }, { default: _withCtx(() => [_text('Title')]) }),
    _child(_shown(_setup.toast), ":0"),
    _component(Boundary, null, { default: _withCtx(() => [_known(Late)]) }),
  ])
} }
;function _body1(_setup) { const { _state, _props1, _instance1 } = _setup; {
  return _tag("label", null, [
    _child(_shown(_props1.label), ":0"),
    _rekey(_withDirectives(_tag("input", _mergeProps({ "onUpdate:modelValue": _value => { (_setup.text).value = _value } }, _spread(_setup.rest))), [[_vModelDynamic, _unwrap(_setup.text)]]), ":1"),
    _tag("button", { id: 'wipe', onClick: () =>{ _setup.emit('clear') } }, 'x'),
  ])
} }
;function _body2(_setup) { const { _state, _props1, _instance1 } = _setup; {
  return _tag("button", { id: 'sized', onClick: () =>{ _listener(_setup.props.onPick)(_setup.props.size) } }, _contents(_shown(_setup.props.size), _shown(_setup.props.unit)))
} }
;function _body3(_setup) { const { _state, _props1, _instance1 } = _setup; {
  return _tag("section", null, [
    (_hasChildren(_instance1)) ? (_tag("main", { key: ":0" }, _content(_shown(_children(_instance1, _slotted(_instance1)))))) : _comment(),
    _tag("footer", null, _content(_shown(_setup.slots.foot()))),
  ])
} }
;function _body4(_setup) { const { _state, _props1, _instance1 } = _setup; {
  return _tag("p", { id: 'late' }, _content(_shown(_setup.word)))
} }
_hot.commit();
import.meta.hot.accept((next) => { if (next && !_hot.settled()) import.meta.hot.invalidate() });
import "Components.ovs?ovs&type=style&index=0&lang.css";
