import { createCommentVNode as _comment, createElementVNode as _tag, createTextVNode as _text, getCurrentInstance as _getCurrentInstance } from "vue";
import { apart as _apart, child as _child, content as _content, contents as _contents, each as _each, fragment as _fragment, hot as _startHot, known as _known, lead as _lead, mapped as _mapped, nest as _nest, only as _only, rekey as _rekey, run as _run, shown as _shown, style as _style, textOf as _textOf, unwrap as _unwrap, useState as _useState, when as _when } from "vite-plugin-ovs/runtime";
const _hot = _startHot(import.meta.hot.data, { id: "Lists.ovs", exports: "", state: false, values: false, hash: "0", imports: () => [], views: { default: { body: _body0, shared: false, hash: "eb634fafd5b6cd19", imports: () => [ref, ] }, Item: { body: _body1, shared: false, hash: "2ffce9a2a2b328cf", imports: () => [ref, ] }, } });
const Item = _hot.view("Item", {
  name: "Item",
  __file: "Lists.ovs",
  props: { name: null },
  setup(_props1) {
    const props = _props1;
    const _instance1 = _getCurrentInstance();
    const _state = _useState();
    const clicks = ref(0);
    const _setup = { _state, _props1, _instance1, get clicks() { return clicks }, get props() { return props }, set props(_value) { props = _value } };
    return _state.start(() => _hot.render("Item", _setup))
  }
});

import { ref } from 'vue';
export default _hot.view("default", {
  name: "Lists",
  __file: "Lists.ovs",
  setup(_props0) {
    const _instance0 = _getCurrentInstance();
    const _state = _useState();
    const rows = ref([{ id: 1, name: 'a' }, { id: 2, name: 'b' }]);
    const open = ref(true);
    const note = ref('text');
    const colour = ref({ color: 'red' });
    const _setup = { _state, _props0, _instance0, get colour() { return colour }, get note() { return note }, get open() { return open }, get rows() { return rows } };
    return _state.start(() => _hot.render("default", _setup))
  }
});

;function _body0(_setup) { const { _state, _props0, _instance0 } = _setup; {
  return _tag("div", null, [
    _tag("button", { id: 'reverse', onClick: () =>{ _setup.rows.value.reverse() } }, 'Reverse'),
    _tag("button", { id: 'clear', onClick: () =>{ _setup.rows.value = [] } }, 'Clear'),
    _tag("button", { id: 'toggle', onClick: () =>{ _setup.open.value = !_setup.open.value } }, 'Toggle'),
    _tag("button", { id: 'bold', onClick: () =>{ _setup.note.value = _tag("b", null, 'bold') } }, 'Bold'),
    _tag("ul", { id: 'each' }, [_fragment(_each(_setup.rows.value, (row) => _tag("li", { key: _unwrap(row.id), title: _unwrap(row.name) }, _content(_shown(row.name)))))]),
    _tag("dl", { id: 'turns' }, [_fragment((_list1 => {
      for (const row of _setup.rows.value) { const _turn1 = _nest(_list1); { _turn1.push(_lead(_list1, _tag("dt", { key: _unwrap(row.id) }, _content(_shown(row.name))))); _turn1.push(_tag("dd", null, _content(_shown(row.id)))); } }
      return _list1
    })([]))]),
    _tag("p", { id: 'mapped' }, [_mapped(_setup.rows.value.map(row => _tag("i", { key: _unwrap(row.id) }, _content(_shown(row.name)))))]),
    _tag("p", { id: 'when' }, [_when((_setup.rows.value.length) && (_tag("i", { key: ":0" }, 'some')))]),
    _tag("p", { id: 'only' }, [_only((_list => {
      switch (_setup.rows.value.length) { case 0: _list.push(_tag("i", { key: ":0" }, 'empty')); }
      return _list
    })([]))]),
    _tag("p", { id: 'note', style: _style(_unwrap(_setup.colour)) }, _content(_shown(_setup.note))),
    _tag("p", { id: 'mixed' }, [
      _child(_shown(_setup.note), ":0"),
      _tag("hr", { title: _unwrap(_setup.open) }),
    ]),
    _run(() => {
      const total = _setup.rows.value.length;
      return _tag("p", { id: 'last', title: _unwrap(total) }, _content(_shown(total)))
    }),
    _tag("p", { id: 'branches' }, [(_setup.open.value) ? (_rekey(_tag("input", { key: _unwrap(_setup.rows.value.length) }), ":0")) : _rekey(_tag("input", { key: _unwrap(_setup.rows.value.length) }), ":1")]),
    _tag("p", { id: 'items' }, [_fragment((_list1 => {
      let _i1 = -1; for (const row of _setup.rows.value) { _i1++; {
      if (_setup.open.value) _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: _unwrap(row.name) }), ":0:", _i1));
      else _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: '-' }), ":1:", _i1));
    } }
      return _list1
    })([]))]),
    _tag("textarea", null, _textOf([(_setup.open.value) ? (_text('open')) : _comment()])),
  ])
} }
;function _body1(_setup) { const { _state, _props1, _instance1 } = _setup; {
  return _tag("button", { class: 'item', onClick: () =>{ _setup.clicks.value++ } }, _contents(_shown(_setup.props.name), _shown(_setup.clicks)))
} }
_hot.commit();
import.meta.hot.accept((next) => { if (next && !_hot.settled()) import.meta.hot.invalidate() });
