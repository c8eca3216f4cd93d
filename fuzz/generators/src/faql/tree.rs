//! Small semantics trees, from the few names and values that the generated rules mention.

use serde_json::{Value as Json, json};

use super::Builder;

pub(super) const ROLES: &[&str] = &["button", "textField", "slider", "switch", "image"];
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

impl Builder<'_, '_> {
    pub(super) fn text(&mut self) -> &'static str {
        self.word(PLAIN_TEXTS, 35, ODD_TEXTS)
    }

    /// Never negative, as a literal is not.
    pub(super) fn int(&mut self) -> i64 {
        if self.dice.chance(15) { self.dice.pick(LARGE_INTS) } else { self.dice.pick(SMALL_INTS) }
    }

    /// The protocol's input.
    pub(super) fn input(&mut self) -> Json {
        let mut ids = Vec::new();
        let depth = self.dice.within(0..=3);
        let mut input = json!({"tree": self.node(depth, &mut ids)});
        if !self.strays(75) {
            let count = ids.len() - self.dice.within(0..=1);
            let order = (0..count).map(|_| ids.remove(self.dice.within(0..=ids.len() - 1)));
            input["focus_order"] = order.collect();
        }
        if self.strays(10) {
            let kind = self.dice.pick(&["input", "other"]);
            input["kinds"] = json!({kind: self.dice.several(0..=2, |dice| dice.pick(ROLES))});
        }
        input
    }

    fn node(&mut self, depth: usize, ids: &mut Vec<String>) -> Json {
        let id = format!("n{}", ids.len());
        ids.push(id.clone());
        let mut node = json!({"id": id});
        for (key, percent, names) in [("role", 80, ROLES), ("type", 70, TYPES)] {
            if self.dice.chance(percent) {
                node[key] = self.word(names, 10, &["toggle"]).into();
            }
        }
        if self.dice.chance(60) {
            node["label"] = self.word(&["Save"], 40, &["", " "]).into();
        }
        let is_set = |state: &&str| match *state {
            "focusable" | "enabled" => self.dice.chance(70),
            "hidden" | "merges_descendants" => self.strays(20),
            _ => self.dice.chance(40),
        };
        node["state"] = STATES.iter().copied().filter(is_set).collect();
        let missing = if self.explores { 25 } else { 6 };
        for key in [INT_KEY, TEXT_KEY, BOOL_KEY] {
            if !self.dice.chance(missing) {
                node["props"][key] = self.prop(key);
            }
        }
        if depth > 0 && ids.len() < 8 {
            let count = self.dice.within(usize::from(ids.len() == 1)..=3);
            node["children"] = (0..count).map(|_| self.node(depth - 1, ids)).collect();
        }
        node
    }

    fn prop(&mut self, key: &str) -> Json {
        if self.dice.chance(3) {
            return json!({"$unresolved": "x"});
        }
        if self.strays(8) {
            return self.dice.pick(&[Json::Null, json!(1.5), json!(2.0), json!([1])]);
        }
        match if self.strays(8) { self.dice.pick(&[INT_KEY, TEXT_KEY, BOOL_KEY]) } else { key } {
            // `-n - 1` reaches the least Int, which no literal does.
            INT_KEY if self.dice.chance(25) => (-self.int() - 1).into(),
            INT_KEY => self.int().into(),
            TEXT_KEY => self.text().into(),
            _ => self.dice.chance(50).into(),
        }
    }
}
