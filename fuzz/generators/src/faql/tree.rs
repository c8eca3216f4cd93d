//! Small semantics trees, from the few names and values that the generated rules mention.

use serde_json::{Map, Value as Json, json};

use crate::Dice;

pub(super) const ROLES: &[&str] = &["button", "textField", "slider", "switch", "image", "toggle"];
pub(super) const TYPES: &[&str] = &["InkWell", "Text", "Slider"];
pub(super) const STATES: &[&str] = &[
    "focusable",
    "enabled",
    "checked",
    "toggled",
    "has_tap",
    "has_long_press",
    "hidden",
    "merges_descendants",
];

/// Texts that every reading of the specification treats alike.
const PLAIN_TEXTS: &[&str] = &["a", "A", " a ", "", "ab", "a b", "button", "5", "true", "// }"];
/// Texts at the edges of trimming, case, escapes and casts.
#[rustfmt::skip]
const ODD_TEXTS: &[&str] = &[
    " ", "\ta\n", "\u{A0}a", "\u{FEFF}a", "é", "É", "e\u{301}", "ß", "SS", "ΟΣ", "οσ", "İ", "😀",
    "\"", "\\", "\\d", " -7 ", "+5", "5.0", "0x10", "1_0", "٥", "9223372036854775808", " TRUE",
];
const SMALL_INTS: &[i64] = &[0, 1, 2, 3, 5, 6, 10];
const LARGE_INTS: &[i64] =
    &[1 << 31, (1 << 32) + 1, 1 << 53, (1 << 53) + 1, i64::MAX - 1, i64::MAX];

/// The keys of the props that mostly hold an Int, a String and a Bool.
pub(super) const INT_KEY: &str = "n";
pub(super) const TEXT_KEY: &str = "s";
pub(super) const BOOL_KEY: &str = "b";

pub(super) fn text(dice: &mut Dice) -> &'static str {
    if dice.chance(15) { dice.pick(ODD_TEXTS) } else { dice.pick(PLAIN_TEXTS) }
}

/// Never negative, as a literal is not.
pub(super) fn int(dice: &mut Dice) -> i64 {
    if dice.chance(15) { dice.pick(LARGE_INTS) } else { dice.pick(SMALL_INTS) }
}

/// The protocol's input.
pub(super) fn input(dice: &mut Dice) -> Json {
    let mut ids = Vec::new();
    let depth = dice.within(0..=3);
    let mut input = json!({"tree": node(dice, depth, &mut ids)});
    if dice.chance(25) {
        let count = ids.len().saturating_sub(dice.within(0..=1));
        let order = (0..count).map(|_| ids.remove(dice.within(0..=ids.len() - 1)));
        input["focus_order"] = order.collect();
    }
    if dice.chance(5) {
        let kind = dice.pick(&["input", "other"]);
        input["kinds"] = json!({kind: dice.several(0..=2, |dice| dice.pick(ROLES))});
    }
    input
}

fn node(dice: &mut Dice, depth: usize, ids: &mut Vec<String>) -> Json {
    let id = format!("n{}", ids.len());
    ids.push(id.clone());
    let mut node = json!({"id": id});
    for (key, percent, names) in [("role", 75, ROLES), ("type", 50, TYPES)] {
        if dice.chance(percent) {
            node[key] = dice.pick(names).into();
        }
    }
    if dice.chance(60) {
        node["label"] = text(dice).into();
    }
    let percent = |state: &str| match state {
        "focusable" | "enabled" => 70,
        "hidden" | "merges_descendants" => 8,
        _ => 35,
    };
    node["state"] = STATES.iter().copied().filter(|state| dice.chance(percent(state))).collect();
    let keys = [INT_KEY, TEXT_KEY, BOOL_KEY].into_iter();
    let props = keys.filter_map(|key| dice.chance(80).then(|| (key.to_owned(), prop(dice, key))));
    node["props"] = props.collect::<Map<_, _>>().into();
    if depth > 0 && ids.len() < 8 {
        let least = usize::from(ids.len() == 1);
        node["children"] = dice.several(least..=3, |dice| self::node(dice, depth - 1, ids)).into();
    }
    node
}

fn prop(dice: &mut Dice, key: &str) -> Json {
    if dice.chance(6) {
        let unresolved = json!({"$unresolved": "x"});
        return dice.pick(&[
            Json::Null,
            unresolved.clone(),
            unresolved,
            json!(1.5),
            json!(2.0),
            json!([1]),
        ]);
    }
    match if dice.chance(4) { dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY]) } else { key } {
        // `-n - 1` reaches the least Int, which no literal does.
        INT_KEY if dice.chance(25) => (-int(dice) - 1).into(),
        INT_KEY => int(dice).into(),
        TEXT_KEY => text(dice).into(),
        _ => dice.chance(50).into(),
    }
}
