//! The input of a FEL program, which grows as the program refers to it.

use serde_json::{Value as Json, json};

use super::literals::mostly;
use super::wide::LARGE;
use crate::Dice;

const NOW: &[&str] = &["2025-07-10T14:30:00Z", "2024-02-29T00:00:00Z", "2025-12-31T23:59:59Z"];
const LOCALES: &[&str] = &["en", "en-US", "en-GB"];
const RARE_LOCALES: &[&str] = &["fr", "pl", "ar", "ja", "xx"];

pub(super) struct Form {
    input: Json,
    /// Every field that was added, when the input is to declare them.
    declared: Option<Vec<String>>,
    /// The name and the current row of each enclosing repeat, outermost first.
    repeats: Vec<(&'static str, usize)>,
    /// How long most arrays are, so that two can be combined element by element.
    usual_length: usize,
    /// In a few programs, how long arrays, strings and chains are.
    pub(super) large_size: Option<usize>,
    names_given: usize,
}

impl Form {
    pub(super) fn new(dice: &mut Dice, is_ratified: bool) -> Form {
        let mut input = json!({});
        let mut repeats = Vec::new();
        for name in ["rows", "inner"].into_iter().take(dice.pick(&[0, 0, 0, 0, 0, 1, 1, 2])) {
            let count = dice.within(1..=3);
            scope(&mut input, &repeats)[name] = vec![json!({}); count].into();
            repeats.push((name, dice.within(0..=count - 1)));
        }
        let declared = dice.chance(10).then(Vec::new);
        if is_ratified && dice.chance(8) {
            input["bindings"] = json!({});
        }
        let usual_length = dice.pick(&[2, 3, 1]);
        let large_size = dice.chance(3).then(|| dice.pick(LARGE));
        Form { input, declared, repeats, usual_length, large_size, names_given: 0 }
    }

    pub(super) fn into_input(mut self) -> Json {
        if let Some(declared) = self.declared {
            self.input["fields"] = declared.into();
        }
        if !self.repeats.is_empty() {
            let repeat =
                |(path, offset): &(&str, usize)| json!({"path": path, "index": offset + 1});
            self.input["repeat"] = self.repeats.iter().map(repeat).collect();
        }
        self.input
    }

    /// How many repeats enclose the expression.
    pub(super) fn depth(&self) -> usize {
        self.repeats.len()
    }

    /// Whether the host has a catalog of bindings, and so no variables.
    pub(super) fn has_catalog(&self) -> bool {
        self.input.get("bindings").is_some()
    }

    /// The length of the next small array.
    pub(super) fn length(&self, dice: &mut Dice) -> usize {
        if dice.chance(10) { dice.within(0..=3) } else { self.usual_length }
    }

    /// A name that nothing has yet.
    pub(super) fn fresh_name(&mut self) -> String {
        let (round, letter) =
            (self.names_given / 20, char::from(b'a' + (self.names_given % 20) as u8));
        self.names_given += 1;
        letter.to_string().repeat(round + 1)
    }

    /// The top-level part `key` of the input, which is null until it is set.
    pub(super) fn part(&mut self, key: &str) -> &mut Json {
        &mut self.input[key]
    }

    /// The root at `depth` 0, else the current row of that repeat.
    pub(super) fn scope(&mut self, depth: usize) -> &mut Json {
        scope(&mut self.input, &self.repeats[..depth])
    }

    /// Every row of the innermost repeat.
    pub(super) fn rows(&mut self) -> &mut [Json] {
        let Some(&(name, _)) = self.repeats.last() else { return &mut [] };
        self.scope(self.depth() - 1)[name].as_array_mut().map_or(&mut [], |rows| rows)
    }

    /// Declares the field that `keys` lead to from the scope at `depth`.
    pub(super) fn declare(&mut self, depth: usize, keys: &[&str]) {
        let path: Vec<_> =
            self.repeats[..depth].iter().map(|(name, _)| name).chain(keys).copied().collect();
        if let Some(declared) = &mut self.declared {
            declared.push(path.join("."));
        }
    }

    /// Sets the clock, so that no result depends on the system's.
    pub(super) fn need_clock(&mut self, dice: &mut Dice) {
        self.input["now"] = dice.pick(NOW).into();
    }

    pub(super) fn offer_locale(&mut self, dice: &mut Dice) {
        if !dice.chance(15) {
            self.input["locale"] = mostly(LOCALES, RARE_LOCALES, dice).into();
        }
    }
}

fn scope<'j>(input: &'j mut Json, repeats: &[(&str, usize)]) -> &'j mut Json {
    repeats.iter().fold(&mut input["data"], |scope, (name, offset)| &mut scope[name][offset])
}
