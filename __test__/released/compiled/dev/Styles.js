import { createElementVNode as _tag, normalizeClass as _normalizeClass } from "vue";
import { block as _block, component as _component, dropped as _dropped, element as _element, merge as _merge, unwrap as _unwrap } from "vite-plugin-ovs/runtime";
const _h1 = { name: 'Ann', title: 'falls through' };

import { ref } from 'vue';
import { $OvsHtmlTag, defineOvsComponent, replace } from 'vite-plugin-ovs/runtime';
export default {
  name: "Styles",
  __file: "Styles.ovs",
  setup(_props0) {
    const Greeting = defineOvsComponent(props => () => $OvsHtmlTag.b({ id: 'greeting' }, ['Hi ', props.name]));
    const base = ref(({ "color_red": "_|", "display_flex": "_|" }));
    const lost = () => 'lost';
    _dropped(lost(), "lost()");
    return (_self, _cache) => _block(_tag("div", null, [
      _element("p", { id: 'merged', class: _normalizeClass(/* @__PURE__ */ _merge(base.value, ({ "color_blue": "_|" }) )) }, null, 2),
      _element("p", { id: 'replaced', class: _normalizeClass(_unwrap(replace(base, ({ "display_block": "_|" })))) }, null, 2),
      _component(Greeting, _h1),
    ]))
  }
};

import "virtual:cssts.css";
