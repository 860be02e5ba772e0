import { contents as _contents, run as _run, scope as _scope, scoped as _scoped, shown as _shown, textual as _textual } from "vite-plugin-ovs/runtime";
const _h1 = /* @__PURE__ */ _scope("button");
const _h2 = ["onClick"];

import { ref } from 'vue';
export default {
  name: "Counter",
  __file: "Counter.ovs",
  setup(_props0) {
    const outer = ref(0);
    return (_self, _cache) => _scoped(_h1, void 0, _state => _run(() => {
      const inner = _state("1", () => ref(10));
      return _textual("button", { onClick: () =>{ outer.value++; inner.value++ } }, _contents('before ', _shown(outer), ' ', _shown(inner)), 9, _h2)
    }))
  }
};
