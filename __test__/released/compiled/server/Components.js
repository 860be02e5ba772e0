import { createCommentVNode as _comment, createElementVNode as _tag, createTextVNode as _text, getCurrentInstance as _getCurrentInstance, mergeProps as _mergeProps, withAsyncContext as _withAsyncContext, withCtx as _withCtx, withDirectives as _withDirectives, vModelDynamic as _vModelDynamic } from "vue";
import { allProps as _allProps, block as _block, child as _child, children as _children, component as _component, content as _content, contents as _contents, declare as _declare, element as _element, fallbacks as _fallbacks, hasChildren as _hasChildren, inContext as _inContext, joinSlots as _joinSlots, known as _known, lazy as _lazy, listener as _listener, mergeEmits as _mergeEmits, model as _model, rekey as _rekey, resume as _resume, served as _served, setModel as _setModel, slotsOf as _slotsOf, slotted as _slotted, spread as _spread, textual as _textual, unwrap as _unwrap, withCssVars as _withCssVars } from "vite-plugin-ovs/runtime";
const _h1 = [];
const _h2 = { key: ":0" };
const _h3 = [];
const _h4 = [];
const _h5 = { id: 'late' };
const _h6 = [];
const _h7 = ["modelValue"];
const _h8 = { id: 'status' };
const _h9 = { id: 'full', colour: 'red' };
const _h10 = { key: ":0" };
const _h11 = { key: ":1" };
const _h12 = { id: 'spread' };
const Field = /* @__PURE__ */ _lazy({
  name: "Field",
  inheritAttrs: false,
  props: { label: null, modelValue: null, modelModifiers: null },
  setup(_props1) {
    const _instance1 = _getCurrentInstance();
    const rest = _allProps(_instance1, ["label", "modelValue", "modelModifiers"]);
    _served("Components.ovs");
    const text = _model(_props1, "modelValue", { });
    const emit = _instance1.emit;
    _instance1.emit;
    return (_self, _cache) => _element("label", null, [
      _child(_props1.label, ":0"),
      _rekey(_withDirectives(_block(_element("input", _mergeProps({ "onUpdate:modelValue": _cache[0] ??= _value => { (text).value = _value } }, _spread(rest)), null, 528)), [[_vModelDynamic, _unwrap(text)]]), ":1"),
      _block(_tag("button", _cache[1] ??= { id: 'wipe', onClick: () =>{ emit('clear') } }, 'x')),
    ], -2)
  }
}, ["emits"], () => ({
  emits: _mergeEmits(["update:modelValue"], ['clear'], { done: null }),
}));
const Sized = /* @__PURE__ */ _lazy({
  name: "Sized",
  setup(_props1) {
    const props = _props1;
    _served("Components.ovs");
    _props1;
    _props1;
    return (_self, _cache) => _textual("button", _cache[2] ??= { id: 'sized', onClick: () =>{ _listener(props.onPick)(props.size) } }, _contents(props.size, props.unit), 1, _h1)
  }
}, ["props"], () => ({
  props: _declare(sizeProps, ['unit'], { unit: null, size: null, onPick: null }),
}));
const Card = {
  name: "Card",
  __scopeId: "data-v-2e0fc158",
  props: { colour: null, children: null },
  setup(_props1) {
    const props = _props1;
    const _instance1 = _getCurrentInstance();
    _served("Components.ovs");
    const slots = _fallbacks(_slotted(_instance1), { foot: () => 'no foot' });
    void 0;
    return (_self, _cache) => _withCssVars(_block(_tag("section", null, [
      (_hasChildren(_instance1)) ? (_textual("main", _h2, _content(_children(_instance1, _slotted(_instance1))), 1, _h3)) : _comment(),
      _textual("footer", null, _content(slots.foot()), 1, _h4),
    ])), { "v2e0fc158-0": _unwrap((props.colour)) })
  }
};
const Late = {
  name: "Late",
  async setup(_props1) {
    let _awaited;
    _served("Components.ovs");
    const word = _resume(await (_awaited = _withAsyncContext(() => (Promise.resolve('late'))))[0], _awaited);
    return (_self, _cache) => _textual("p", _h5, _content(word), 1, _h6)
  }
};

import { reactive, ref, Suspense as Boundary } from 'vue';
export const sizeProps = { size: { type: Number, default: 3 } };
export default {
  name: "Components",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    _served("Components.ovs");
    const form = reactive({ name: 'Ann' });
    const picked = ref([]);
    const toast = ref();
    const Tag = ref('h1');
    const vMark = element => (element.dataset.marked = 'yes');
    const listeners = { onPick: size => picked.value.push(size) };
    return (_self, _cache) => _element("div", null, [
      _known(Field, { label: 'Name', placeholder: 'Who?', "onUpdate:modelValue": _cache[3] ??= _value => { if (!_setModel(form.name, _value)) (form.name) = _value }, modelValue: _unwrap(form.name), onClear: _cache[4] ??= () =>{ form.name = '' } }, null, 8, _h7),
      _known(Sized, _mergeProps({ unit: 'kg' }, _spread(listeners), { onPick: _cache[5] ??= (size) =>{ picked.value.push(-size) } }), null, 16),
      _block(_element("p", _h8, `${form.name}:${picked.value}`, 1)),
      _known(Card, _h9, (_slots => {
        _slots.default = _joinSlots(_slots.default, _withCtx(() => [_tag("b", _h10, 'one')]));;
        if (form.name) {
      _slots.default = _joinSlots(_slots.default, _withCtx(() => [_tag("b", _h11, 'two')]));
      _slots.foot = _withCtx(() => [_child(form.name, ":2")]);
    };
        return _slots
      })({}), 1024),
      _known(Card, _h12, (_slots => {
        _slots = { ..._slots, ..._slotsOf({ foot: () => 'given' }) };;
        return _slots
      })({}), 1024),
      _component(Tag, _cache[6] ??= { id: 'tag', onClick: () =>{ Tag.value = 'h2'; toast.value = _inContext(() => _withDirectives(_tag("em", null, 'saved'), [[vMark, void 0]]), _instance0) } }, _cache[7] ??= { default: _withCtx(() => [_text('Title')]), $stable: true }),
      _child(toast, ":0"),
      _component(Boundary, null, _cache[8] ??= { default: _withCtx(() => [_known(Late, null, null, -2)]), $stable: true }),
    ], -2)
  }
};

import "Components.ovs?ovs&type=style&index=0&lang.css";
