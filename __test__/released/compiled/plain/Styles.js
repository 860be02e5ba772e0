import { createElementVNode as _tag, normalizeClass as _normalizeClass } from "vue";
import { component as _component, merge as _merge, unwrap as _unwrap } from "vite-plugin-ovs/runtime";

import { ref } from 'vue';
import { $OvsHtmlTag, defineOvsComponent, replace } from 'vite-plugin-ovs/runtime';
export default {
  name: "Styles",
  setup(_props0) {
    const Greeting = defineOvsComponent(props => () => $OvsHtmlTag.b({ id: 'greeting' }, ['Hi ', props.name]));
    const base = ref(({ "color_red": "_|", "display_flex": "_|" }));
    const lost = () => 'lost';
    lost();
    return (_self, _cache) => _tag("div", null, [
      _tag("p", { id: 'merged', class: _normalizeClass(/* @__PURE__ */ _merge(base.value, ({ "color_blue": "_|" }) )) }),
      _tag("p", { id: 'replaced', class: _normalizeClass(_unwrap(replace(base, ({ "display_block": "_|" })))) }),
      _component(Greeting, { name: 'Ann', title: 'falls through' }),
    ])
  }
};

import "virtual:cssts.css";
