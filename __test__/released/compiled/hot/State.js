import { createElementVNode as _tag, getCurrentInstance as _getCurrentInstance } from "vue";
import { child as _child, content as _content, each as _each, fragment as _fragment, hot as _startHot, run as _run, scoped as _scoped, shown as _shown, siteKey as _siteKey, timer as _timer, unwrap as _unwrap, useState as _useState } from "vite-plugin-ovs/runtime";
const _hot = _startHot(import.meta.hot.data, { id: "State.ovs", exports: "events", state: true, values: true, hash: "79d55deff217e853", imports: () => [], views: { default: { body: _body0, shared: false, hash: "357d68d2ce7c0e9d", imports: () => [ref, ] }, } });

import { computed, onMounted, onUnmounted, ref, watch } from 'vue';
export const events = [];
export default _hot.view("default", {
  name: "State",
  __file: "State.ovs",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    const _state = _useState();
    const rows = ref([{ id: 1, price: 2 }, { id: 2, price: 5 }]);
    const live = _scoped(_hot.scope("output", "default output 1"), void 0, _state => _tag("output", null, _content(_shown(rows.value.length))));
    const _setup = { _state, _props0, _instance0, get events() { return events }, get live() { return live }, get rows() { return rows } };
    return _state.start(() => _hot.render("default", _setup))
  }
});

;function _body0(_setup) { const { _state, _props0, _instance0 } = _setup; {
  return _fragment([
    _tag("button", { id: 'reverse', onClick: () =>{ _setup.rows.value = _setup.rows.value.map(row => ({ ...row, price: row.price * 10 })).reverse() } }),
    _tag("button", { id: 'pop', onClick: () =>{ _setup.rows.value.pop() } }),
    _child(_shown(_setup.live), ":0"),
    _tag("ul", null, [_fragment(_each(_setup.rows.value, (row) => _scoped(_hot.scope("li", "default li 1"), _unwrap(row.id), _state => _run(() => {
      const count = _state("default 665cd7ec4587f963 1", () => ref(1));
      const total = _state("default ea11dbb166b39eb9 1", (_now_row, _now_count) => computed(() => _now_row.value.price * _now_count.value.value), [() => row, () => count], 2);
      return _tag("li", { onClick: () =>{ count.value++ } }, _content(_shown(total)))
    }))))]),
    _fragment(_each(_setup.rows.value, (row) => {{
    const ticks = _state("default 369daae144725503 1" + _siteKey("/", _unwrap(row.id)), () => ref(0));
    _state("default 69921226dd05f8e2 1" + _siteKey("/", _unwrap(row.id)), (_now_ticks) => _timer(() => setInterval(() => _now_ticks.value.value++, 1000)), [() => ticks], 1);
    _state("default 7923aa6697d3ae70 1" + _siteKey("/", _unwrap(row.id)), (_now_row) => watch(() => _now_row.value.price, price => _setup.events.push(`price ${price}`)), [() => row], 1);
    _state("default a76287a1cac65c9 1" + _siteKey("/", _unwrap(row.id)), (_now_row) => onMounted(() => _setup.events.push(`mounted ${_now_row.value.id}`)), [() => row], 1);
    _state("default 30a28b898790a8de 1" + _siteKey("/", _unwrap(row.id)), (_now_row) => onUnmounted(() => _setup.events.push(`unmounted ${_now_row.value.id}`)), [() => row], 1); return _tag("time", { key: _unwrap(row.id) }, _content(_shown(ticks))) }})),
  ])
} }
_hot.commit();
import.meta.hot.accept((next) => { if (next && !_hot.settled()) import.meta.hot.invalidate() });
