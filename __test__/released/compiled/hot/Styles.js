import { createElementVNode as _tag, getCurrentInstance as _getCurrentInstance, normalizeClass as _normalizeClass } from "vue";
import { component as _component, dropped as _dropped, hot as _startHot, merge as _merge, unwrap as _unwrap, useState as _useState } from "vite-plugin-ovs/runtime";
const _hot = _startHot(import.meta.hot.data, { id: "Styles.ovs", exports: "", state: false, values: false, hash: "0", imports: () => [], views: { default: { body: _body0, shared: false, hash: "8bdf4ca8584daf6f", imports: () => [defineOvsComponent, $OvsHtmlTag, ref, ] }, } });

import { ref } from 'vue';
import { $OvsHtmlTag, defineOvsComponent, replace } from 'vite-plugin-ovs/runtime';
export default _hot.view("default", {
  name: "Styles",
  __file: "Styles.ovs",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    const _state = _useState();
    const Greeting = defineOvsComponent(props => () => $OvsHtmlTag.b({ id: 'greeting' }, ['Hi ', props.name]));
    const base = ref(({ "color_red": "_|", "display_flex": "_|" }));
    const lost = () => 'lost';
    _dropped(lost(), "lost()");
    const _setup = { _state, _props0, _instance0, get Greeting() { return Greeting }, get base() { return base }, get lost() { return lost } };
    return _state.start(() => _hot.render("default", _setup))
  }
});

;function _body0(_setup) { const { _state, _props0, _instance0 } = _setup; {
  return _tag("div", null, [
    _tag("p", { id: 'merged', class: _normalizeClass(/* @__PURE__ */ _merge(_setup.base.value, ({ "color_blue": "_|" }) )) }),
    _tag("p", { id: 'replaced', class: _normalizeClass(_unwrap(replace(_setup.base, ({ "display_block": "_|" })))) }),
    _component(_setup.Greeting, { name: 'Ann', title: 'falls through' }),
  ])
} }
_hot.commit();
import.meta.hot.accept((next) => { if (next && !_hot.settled()) import.meta.hot.invalidate() });
import "virtual:cssts.css";
