import { createCommentVNode as _comment, createElementVNode as _tag, createTextVNode as _text } from "vue";
import { apart as _apart, block as _block, child as _child, content as _content, contents as _contents, each as _each, element as _element, fragment as _fragment, known as _known, lead as _lead, mapped as _mapped, nest as _nest, only as _only, rekey as _rekey, run as _run, style as _style, textOf as _textOf, textual as _textual, unwrap as _unwrap, when as _when } from "vite-plugin-ovs/runtime";
const _h1 = [];
const _h2 = { id: 'each' };
const _h3 = ["title"];
const _h4 = { id: 'turns' };
const _h5 = [];
const _h6 = [];
const _h7 = { id: 'mapped' };
const _h8 = [];
const _h9 = { id: 'when' };
const _h10 = { key: ":0" };
const _h11 = { id: 'only' };
const _h12 = { key: ":0" };
const _h13 = [];
const _h14 = { id: 'mixed' };
const _h15 = ["title"];
const _h16 = ["title"];
const _h17 = { id: 'branches' };
const _h18 = { id: 'items' };
const _h19 = ["name"];
const Item = {
  name: "Item",
  props: { name: null },
  setup(_props1) {
    const props = _props1;
    const clicks = ref(0);
    return (_self, _cache) => _textual("button", _cache[0] ??= { class: 'item', onClick: () =>{ clicks.value++ } }, _contents(props.name, clicks), 1, _h1)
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
    return (_self, _cache) => _block(_tag("div", null, [
      _tag("button", _cache[1] ??= { id: 'reverse', onClick: () =>{ rows.value.reverse() } }, 'Reverse'),
      _tag("button", _cache[2] ??= { id: 'clear', onClick: () =>{ rows.value = [] } }, 'Clear'),
      _tag("button", _cache[3] ??= { id: 'toggle', onClick: () =>{ open.value = !open.value } }, 'Toggle'),
      _tag("button", _cache[4] ??= { id: 'bold', onClick: () =>{ note.value = _tag("b", null, 'bold') } }, 'Bold'),
      _tag("ul", _h2, [_fragment(_each(rows.value, (row) => _textual("li", { key: _unwrap(row.id), title: _unwrap(row.name) }, _content(row.name), 9, _h3)), void 0, 128)]),
      _tag("dl", _h4, [_fragment((_list1 => {
        for (const row of rows.value) { const _turn1 = _nest(_list1, void 0, 128); { _turn1.push(_lead(_list1, _textual("dt", { key: _unwrap(row.id) }, _content(row.name), 1, _h5))); _turn1.push(_textual("dd", null, _content(row.id), 1, _h6)); } }
        return _list1
      })([]), void 0, 128)]),
      _tag("p", _h7, [_mapped(rows.value.map(row => _textual("i", { key: _unwrap(row.id) }, _content(row.name), 1, _h8)), void 0, 128)]),
      _tag("p", _h9, [_when((rows.value.length) && (_block(_tag("i", _h10, 'some'))))]),
      _tag("p", _h11, [_only((_list => {
        switch (rows.value.length) { case 0: _list.push(_block(_tag("i", _h12, 'empty'))); }
        return _list
      })([]))]),
      _textual("p", { id: 'note', style: _style(_unwrap(colour)) }, _content(note), 5, _h13),
      _element("p", _h14, [
        _child(note, ":0"),
        _block(_element("hr", { title: _unwrap(open) }, null, 8, _h15)),
      ], -2),
      _run(() => {
        const total = rows.value.length;
        return _textual("p", { id: 'last', title: _unwrap(total) }, _content(total), 9, _h16)
      }),
      _tag("p", _h17, [(open.value) ? (_rekey(_block(_tag("input", { key: _unwrap(rows.value.length) })), ":0")) : _rekey(_block(_tag("input", { key: _unwrap(rows.value.length) })), ":1")]),
      _tag("p", _h18, [_fragment((_list1 => {
        let _i1 = -1; for (const row of rows.value) { _i1++; {
      if (open.value) _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: _unwrap(row.name) }, null, 8, _h19), ":0:", _i1));
      else _list1.push(_apart(_known(Item, { key: _unwrap(row.id), name: '-' }), ":1:", _i1));
    } }
        return _list1
      })([]), void 0, 128)]),
      _element("textarea", null, _textOf([(open.value) ? (_text('open')) : _comment()]), -2),
    ]))
  }
};
