import { createElementVNode as _tag } from "vue";
import { child as _child, content as _content, each as _each, fragment as _fragment, run as _run, scope as _scope, scoped as _scoped, siteKey as _siteKey, timer as _timer, unwrap as _unwrap, useState as _useState } from "vite-plugin-ovs/runtime";
const _h1 = /* @__PURE__ */ _scope("output");
const _h2 = /* @__PURE__ */ _scope("li");

import { computed, onMounted, onUnmounted, ref, watch } from 'vue';
export const events = [];
export default {
  name: "State",
  setup(_props0) {
    const _state = _useState();
    const rows = ref([{ id: 1, price: 2 }, { id: 2, price: 5 }]);
    const live = _scoped(_h1, void 0, _state => _tag("output", null, _content(rows.value.length)));
    return _state.start((_self, _cache) => _fragment([
      _tag("button", { id: 'reverse', onClick: () =>{ rows.value = rows.value.map(row => ({ ...row, price: row.price * 10 })).reverse() } }),
      _tag("button", { id: 'pop', onClick: () =>{ rows.value.pop() } }),
      _child(live, ":0"),
      _tag("ul", null, [_fragment(_each(rows.value, (row) => _scoped(_h2, _unwrap(row.id), _state => _run(() => {
        const count = _state("1", () => ref(1));
        const total = _state("2", (_now_row, _now_count) => computed(() => _now_row.value.price * _now_count.value.value), [() => row, () => count], 2);
        return _tag("li", { onClick: () =>{ count.value++ } }, _content(total))
      }))))]),
      _fragment(_each(rows.value, (row) => {{
      const ticks = _state("3" + _siteKey("/", _unwrap(row.id)), () => ref(0));
      _state("4" + _siteKey("/", _unwrap(row.id)), (_now_ticks) => _timer(() => setInterval(() => _now_ticks.value.value++, 1000)), [() => ticks], 1);
      _state("5" + _siteKey("/", _unwrap(row.id)), (_now_row) => watch(() => _now_row.value.price, price => events.push(`price ${price}`)), [() => row], 1);
      _state("6" + _siteKey("/", _unwrap(row.id)), (_now_row) => onMounted(() => events.push(`mounted ${_now_row.value.id}`)), [() => row], 1);
      _state("7" + _siteKey("/", _unwrap(row.id)), (_now_row) => onUnmounted(() => events.push(`unmounted ${_now_row.value.id}`)), [() => row], 1); return _tag("time", { key: _unwrap(row.id) }, _content(ticks)) }})),
    ]))
  }
};
