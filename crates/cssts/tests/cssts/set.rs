use cssts::{AtomSet, Config};

use crate::{Random, classes, sheet, usage};

const IN_ORDER: &[&str] = &[
    "allUnset",
    "borderNone",
    "borderColorRed",
    "padding0",
    "paddingInline0",
    "paddingInlineStart0",
    "paddingLeft0",
    "top0$$link",
    "top0$$visited",
    "inset0$$hover",
    "top0$$hover",
    "top0$$focus",
    "top0$$active",
    "top0$$disabled",
    "top0$$dark",
    "top0$$sm",
    "top0$$sm$$hover",
    "top0$$md",
    "top0$$md$$dark",
    "top0$$xxl",
];

#[test]
fn rules_stand_in_cascade_order() {
    let css = sheet(&Config::default(), IN_ORDER).replace('\\', "");
    let places: Vec<usize> =
        IN_ORDER.iter().map(|name| css.find(&format!(".{}", classes(&[name]))).unwrap()).collect();
    assert!(places.is_sorted(), "{css}");
    assert!(css.contains("@media (min-width: 768px) and (prefers-color-scheme: dark) {"));
}

#[test]
fn the_bytes_do_not_depend_on_order_or_on_files() {
    let expected = sheet(&Config::default(), IN_ORDER);
    let mut random = Random(3);
    for _ in 0..50 {
        let (set, mut left) = (AtomSet::default(), IN_ORDER.to_vec());
        while !left.is_empty() {
            let names = [left.swap_remove(random.below(left.len())), IN_ORDER[random.below(IN_ORDER.len())]];
            set.record(&format!("{}-{}", random.below(99), left.len()), usage(set.config(), &names));
        }
        assert_eq!(set.css(), expected);
    }
}

#[test]
fn a_file_replaces_its_earlier_atoms() {
    let set = AtomSet::default();
    let record = |file, entries: &[&str]| set.record(file, usage(set.config(), entries));
    let only_b = ["b".to_owned(), "unknown".to_owned()];
    assert!(record("a", &["top0", "left0"]) && record("b", &["top0"]));
    assert!(!record("a", &["left0", "top0", "left0"]) && !record("c", &[]));
    assert_eq!((set.len(), set.files()), (2, vec!["a".to_owned(), "b".to_owned()]));
    assert_eq!(set.css(), ".left_0 { left: 0 }\n.top_0 { top: 0 }\n");
    assert_eq!(set.css_of(&only_b), ".top_0 { top: 0 }\n");
    assert!(set.module().contains("left0") && !set.module_of(&only_b).contains("left0"));

    assert!(record("a", &[]) && record("b", &["right0"]));
    assert_eq!([set.css(), set.css_of(&only_b)], [".right_0 { right: 0 }\n"; 2]);
    assert!(!set.module().contains("left0"));

    assert!(set.delete("b") && !set.delete("b"));
    assert_eq!(set.css(), "");
}

#[test]
fn names_and_the_module_list_what_was_written() {
    let set = AtomSet::default();
    let usage = usage(set.config(), &["size1px", "color: red", "size1px", "colorRed$$hover"]);
    assert_eq!(usage.names(), ["size1px", "color_red", "colorRed$$hover"]);
    set.record("a", usage);
    assert_eq!(
        set.module(),
        r#"export const csstsAtom = {
  "colorRed$$hover": { "hover:color_red": "_|" },
  "size1px": { "width_1px": "_|", "height_1px": "_|" },
};
export default csstsAtom;
"#
    );
}

#[test]
fn many_threads_lose_nothing() {
    let set = AtomSet::default();
    std::thread::scope(|scope| {
        for thread in 0..8 {
            let set = &set;
            scope.spawn(move || {
                for id in thread * 100..(thread + 1) * 100 {
                    set.record(&id.to_string(), usage(set.config(), &["top0"]));
                    set.record(&id.to_string(), usage(set.config(), &[&format!("width{id}px")]));
                    assert!(set.css().contains(&format!(".width_{id}px ")));
                }
            });
        }
    });
    assert_eq!((set.len(), set.css().lines().count()), (800, 800));
}
