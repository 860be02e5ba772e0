import { createElementVNode as _tag } from "vue";
import { contents as _contents, run as _run, scope as _scope, scoped as _scoped } from "vite-plugin-ovs/runtime";
const _h1 = /* @__PURE__ */ _scope("button");

import { ref } from 'vue';
export default {
  name: "Counter",
  setup(_props0) {
    const outer = ref(0);
    return (_self, _cache) => _scoped(_h1, void 0, _state => _run(() => {
      const inner = _state("1", () => ref(10));
      return _tag("button", { onClick: () =>{ outer.value++; inner.value++ } }, _contents('before ', outer, ' ', inner))
    }))
  }
};
