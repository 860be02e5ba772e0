import { createElementVNode as _tag, getCurrentInstance as _getCurrentInstance } from "vue";
import { contents as _contents, hot as _startHot, run as _run, scoped as _scoped, shown as _shown, useState as _useState } from "vite-plugin-ovs/runtime";
const _hot = _startHot(import.meta.hot.data, { id: "Counter.ovs", exports: "", state: false, values: false, hash: "0", imports: () => [], views: { default: { body: _body0, shared: false, hash: "b88afdc2d559e9e1", imports: () => [ref, ] }, } });

import { ref } from 'vue';
export default _hot.view("default", {
  name: "Counter",
  __file: "Counter.ovs",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    const _state = _useState();
    const outer = ref(0);
    const _setup = { _state, _props0, _instance0, get outer() { return outer } };
    return _state.start(() => _hot.render("default", _setup))
  }
});

;function _body0(_setup) { const { _state, _props0, _instance0 } = _setup; {
  return _scoped(_hot.scope("button", "default button 1"), void 0, _state => _run(() => {
    const inner = _state("default c8249fbe0cbd32b3 1", () => ref(10));
    return _tag("button", { onClick: () =>{ _setup.outer.value++; inner.value++ } }, _contents('before ', _shown(_setup.outer), ' ', _shown(inner)))
  }))
} }
_hot.commit();
import.meta.hot.accept((next) => { if (next && !_hot.settled()) import.meta.hot.invalidate() });
