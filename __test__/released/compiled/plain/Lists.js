import { createCommentVNode as _comment, createElementVNode as _tag, createTextVNode as _text } from "vue";
import { apart as _apart, child as _child, content as _content, contents as _contents, each as _each, fragment as _fragment, known as _known, lead as _lead, mapped as _mapped, nest as _nest, only as _only, rekey as _rekey, run as _run, style as _style, textOf as _textOf, unwrap as _unwrap, when as _when } from "vite-plugin-ovs/runtime";
const Item = {
  name: "Item",
  props: { name: null },
  setup(_props1) {
    const props = _props1;
    const clicks = ref(0);
    return (_self, _cache) => _tag("button", { class: 'item', onClick: () =>{ clicks.value++ } }, _contents(props.name, clicks))
  }
};

import { ref } from 'vue';
export default {
  name: "Lists",
  setup(_props0) {
    const rows = ref([{ id: 1, name: 'a' }, { id: 2, name: 'b' }]);
    const open = ref(true);
    const note = ref('text');
    const colour = ref({ color: 'red' });
    return (_self, _cache) => _tag("div", null, [
      _tag("button", { id: 'reverse', onClick: () =>{ rows.value.reverse() } }, 'Reverse'),
      _tag("button", { id: 'clear', onClick: () =>{ rows.value = [] } }, 'Clear'),
      _tag("button", { id: 'toggle', onClick: () =>{ open.value = !open.value } }, 'Toggle'),
      _tag("button", { id: 'bold', onClick: () =>{ note.value = _tag("b", null, 'bold') } }, 'Bold'),
      _tag("ul", { id: 'each' }, [_fragment(_each(rows.value, (row) => _tag("li", { key: _unwrap(row.id), title: _unwrap(row.name) }, _content(row.name))))]),
      _tag("dl", { id: 'turns' }, [_fragment((_list1 => {
        for (const row of rows.value) { const _turn1 = _nest(_list1); { _turn1.push(_lead(_list1, _tag("dt", { key: _unwrap(row.id) }, _content(row.name)))); _turn1.push(_tag("dd", null, _content(row.id))); } }
        return _list1
      })([]))]),
      _tag("p", { id: 'mapped' }, [_mapped(rows.value.map(row => _tag("i", { key: _unwrap(row.id) }, _content(row.name))))]),
      _tag("p", { id: 'when' }, [_when((rows.value.length) && (_tag("i", { key: ":0" }, 'some')))]),
      _tag("p", { id: 'only' }, [_only((_list => {
        switch (rows.value.length) { case 0: _list.push(_tag("i", { key: ":0" }, 'empty')); }
        return _list
      })([]))]),
      _tag("p", { id: 'note', style: _style(_unwrap(colour)) }, _content(note)),
      _tag("p", { id: 'mixed' }, [
        _child(note, ":0"),
        _tag("hr", { title: _unwrap(open) }),
      ]),
      _run(() => {
        const total = rows.value.length;
        return _tag("p", { id: 'last', title: _unwrap(total) }, _content(total))
      }),
      _tag("p", { id: 'branches' }, [(open.value) ? (_rekey(_tag("input", { key: _unwrap(rows.value.length) }), ":0")) : _rekey(_tag("input", { key: _unwrap(rows.value.length) }), ":1")]),
      _tag("p", { id: 'items' }, [_fragment((_list1 => {
        let _i1 = -1; for (const row of rows.value) { _i1++; {
      if (open.value) _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: _unwrap(row.name) }), ":0:", _i1));
      else _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: '-' }), ":1:", _i1));
    } }
        return _list1
      })([]))]),
      _tag("textarea", null, _textOf([(open.value) ? (_text('open')) : _comment()])),
    ])
  }
};
