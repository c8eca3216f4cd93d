//! Semantics trees, from the few names and values that the generated rules mention.

use serde_json::{Value as Json, json};

use super::{Builder, Large, Topic};

pub(super) const ROLES: &[&str] = &["button", "textField", "slider", "switch"];
pub(super) const TYPES: &[&str] = &["Text", "Button", "TextButton", "text", "constructor"];
/// Roles that no plain selector names, some of them nearly.
const OTHER_ROLES: &[&str] = &["image", "toggle", "Button", "buttonBar", "text", "input"];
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
#[rustfmt::skip]
const PLAIN_TEXTS: &[&str] = &[
    "a", "A", " a ", "", "ab", "a b", "button", "5", "true", "// }", "é", "Éa", "да", "\u{FFFF}😀",
];
/// Texts at the edges of trimming, case, escapes and casts.
#[rustfmt::skip]
const ODD_TEXTS: &[&str] = &[
    " ", "\ta\n", "\u{A0}a", "\u{FEFF}a", "e\u{301}", "ß", "SS", "ΟΣ", "οσ", "İ", "𐐀", "5px",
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
        let topic = self.topic.filter(|own| *own == Topic::Props).unwrap_or(Topic::Texts);
        self.word(PLAIN_TEXTS, topic, ODD_TEXTS)
    }

    /// Never negative, as a literal is not.
    pub(super) fn int(&mut self) -> i64 {
        let is_large = self.dice.chance(if self.topic == Some(Topic::Numbers) { 35 } else { 6 });
        self.dice.pick(if is_large { LARGE_INTS } else { SMALL_INTS })
    }

    /// The protocol's input.
    pub(super) fn input(&mut self) -> Json {
        let mut ids = Vec::new();
        let depth = self.dice.within(0..=if self.large.is_some() { 1 } else { 3 });
        // Every reading has the same default order when all nodes take focus.
        let all_take_focus = self.strays(Topic::Focus, 40);
        let mut tree = self.node(depth, all_take_focus, &mut ids);
        let mut filler =
            |children: Vec<Json>| json!({"id": next_id(&mut ids), "children": children});
        if let Some(size) = self.size_of(Large::Children) {
            let children = (0..size).map(|_| filler(Vec::new())).chain([tree]).collect();
            tree = filler(children);
        }
        // Deeper JSON than this is more than many an adapter's reader takes.
        for _ in 0..self.size_of(Large::Ancestors).map_or(0, |size| size.min(40)) {
            tree = filler(vec![tree]);
        }
        let mut input = json!({"tree": tree});
        if !all_take_focus && !self.strays(Topic::Focus, 40) {
            let count = ids.len() - usize::from(self.strays(Topic::Focus, 40));
            let order = (0..count).map(|_| ids.remove(self.dice.within(0..=ids.len() - 1)));
            input["focus_order"] = order.collect();
        }
        if self.dice.chance(8) || self.strays(Topic::Selectors, 30) {
            let kind = self.word(&["input"], Topic::Selectors, &["other"]);
            input["kinds"] = json!({kind: self.dice.several(0..=2, |dice| dice.pick(ROLES))});
        }
        input
    }

    fn node(&mut self, depth: usize, takes_focus: bool, ids: &mut Vec<String>) -> Json {
        let mut node = json!({"id": next_id(ids)});
        if !self.dice.chance(15) {
            let roles = if self.dice.chance(20) { OTHER_ROLES } else { ROLES };
            node["role"] = self.dice.pick(roles).into();
        }
        if self.dice.chance(70) {
            node["type"] = self.dice.pick(TYPES).into();
        }
        if self.dice.chance(70) {
            node["label"] = self.word(&["Save", "Save", "0", ""], Topic::Names, &[" "]).into();
        }
        let is_set = |state: &&str| match *state {
            "focusable" | "enabled" => takes_focus || self.dice.chance(70),
            "hidden" | "merges_descendants" => !takes_focus && self.dice.chance(20),
            _ => self.dice.chance(40),
        };
        node["state"] = STATES.iter().copied().filter(is_set).collect();
        let missing = if self.topic == Some(Topic::Nulls) { 40 } else { 5 };
        for key in [INT_KEY, TEXT_KEY, BOOL_KEY] {
            if !self.dice.chance(missing) {
                node["props"][key] = self.prop(key);
            }
        }
        if depth > 0 && ids.len() < 8 {
            let count = self.dice.within(usize::from(ids.len() == 1)..=3);
            let mut children: Vec<Json> =
                (0..count).map(|_| self.node(depth - 1, takes_focus, ids)).collect();
            // Twins differ in nothing but their ids.
            let leaf = children.last().filter(|last| last.get("children").is_none());
            if let Some(mut twin) = leaf.filter(|_| self.dice.chance(20)).cloned() {
                twin["id"] = next_id(ids).into();
                children.push(twin);
            }
            node["children"] = children.into();
        }
        node
    }

    fn prop(&mut self, key: &str) -> Json {
        if self.dice.chance(1) || self.strays(Topic::Nulls, 15) {
            return json!({"$unresolved": "x"});
        }
        if self.strays(Topic::Props, 12) {
            return self.dice.pick(&[Json::Null, json!(1.5), json!(2.0), json!([1])]);
        }
        match key {
            // `-n - 1` reaches the least Int, which no literal does.
            INT_KEY if self.dice.chance(25) => (-self.int() - 1).into(),
            INT_KEY => self.int().into(),
            TEXT_KEY => self.text().into(),
            _ => self.dice.chance(50).into(),
        }
    }
}

/// Ids are in no sorted order, and the first few mean something to a JavaScript object.
fn next_id(ids: &mut Vec<String>) -> String {
    let early = ["n", "m", "2", "1", "constructor", "__proto__"].get(ids.len());
    let id = early.map_or_else(|| format!("n{}", ids.len()), |id| (*id).to_owned());
    ids.push(id.clone());
    id
}
