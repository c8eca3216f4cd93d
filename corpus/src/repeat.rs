//! Repetition, which keeps a large case short. `docs/corpus.md` has the forms.

use serde_json::{Map, Value as Json};

/// The most that repetition may add to one clause, in bytes and values.
const MAX_GROWTH: usize = 16 << 20;
/// The deepest `$nest`, in levels of JSON, which later code walks by recursion.
const MAX_NESTING: u64 = 2_500;

/// Expands the cases of one clause.
pub(crate) struct Repeater {
    room: usize,
}

#[derive(Clone, Copy)]
struct Counters {
    size: u64,
    round: Option<u64>,
}

impl Counters {
    fn rounds(self) -> impl DoubleEndedIterator<Item = Counters> {
        (1..=self.size).map(move |round| Counters { round: Some(round), ..self })
    }

    /// The value of a sum such as `2*n-1`.
    fn compute(self, formula: &str) -> Result<i64, String> {
        let factor = |text: &str| match text.trim() {
            "n" => i64::try_from(self.size).ok(),
            "i" => i64::try_from(self.round?).ok(),
            number => number.parse().ok(),
        };
        let term =
            |text: &str| text.split('*').try_fold(1, |all: i64, f| all.checked_mul(factor(f)?));
        let signed = formula.replace('-', "+-1*");
        let mut terms = signed.strip_prefix('+').unwrap_or(&signed).split('+');
        terms.try_fold(0, |sum: i64, own| sum.checked_add(term(own)?)).ok_or_else(|| {
            format!("`#{{{formula}}}` is no sum of numbers, `n` and, inside a repetition, `i`")
        })
    }
}

impl Repeater {
    pub(crate) fn new() -> Repeater {
        Repeater { room: MAX_GROWTH }
    }

    /// The fields of a case at one size.
    pub(crate) fn expand(
        &mut self,
        fields: &Map<String, Json>,
        size: u64,
    ) -> Result<Map<String, Json>, String> {
        self.map(fields, Counters { size, round: None })
    }

    fn spend(&mut self, amount: usize) -> Result<(), String> {
        let too_much = || format!("repetition adds more than {} MiB", MAX_GROWTH >> 20);
        self.room = self.room.checked_sub(amount).ok_or_else(too_much)?;
        Ok(())
    }

    fn value(&mut self, value: &Json, counters: Counters) -> Result<Json, String> {
        self.spend(16)?;
        Ok(match value {
            Json::String(text) => match text.strip_prefix("#{").and_then(|t| t.strip_suffix('}')) {
                Some(formula) if !formula.contains('}') => counters.compute(formula)?.into(),
                _ => self.text(text, counters)?.into(),
            },
            Json::Array(items) => self.list(items, counters)?.into(),
            Json::Object(fields) => match fields.get("$nest") {
                Some(template) => self.nest(template, fields.get("$innermost"), counters)?,
                None => self.map(fields, counters)?.into(),
            },
            other => other.clone(),
        })
    }

    fn list(&mut self, items: &[Json], counters: Counters) -> Result<Vec<Json>, String> {
        let mut list = Vec::new();
        for item in items {
            match item.get("$each").filter(|_| item.as_object().is_some_and(|o| o.len() == 1)) {
                Some(each) => counters
                    .rounds()
                    .try_for_each(|round| self.value(each, round).map(|own| list.push(own)))?,
                None => list.push(self.value(item, counters)?),
            }
        }
        Ok(list)
    }

    fn map(
        &mut self,
        fields: &Map<String, Json>,
        counters: Counters,
    ) -> Result<Map<String, Json>, String> {
        let mut map = Map::new();
        for (key, value) in fields {
            if key == "$each" {
                let entries = value.as_object().ok_or("`$each` in a map must hold entries")?;
                for round in counters.rounds() {
                    self.spend(1)?;
                    map.extend(self.map(entries, round)?);
                }
            } else {
                map.insert(self.text(key, counters)?, self.value(value, counters)?);
            }
        }
        Ok(map)
    }

    fn nest(
        &mut self,
        template: &Json,
        innermost: Option<&Json>,
        counters: Counters,
    ) -> Result<Json, String> {
        let innermost = innermost.ok_or("`$nest` needs `$innermost`")?;
        if innermost.to_string().contains("$nest") || template.to_string().contains("$nest") {
            return Err("a `$nest` cannot hold another".to_owned());
        }
        let mut inner = self.value(innermost, counters)?;
        for round in counters.rounds().rev() {
            let mut outer = self.value(template, round)?;
            let (place, depth) = hole(&mut outer).ok_or("`$nest` needs the text `$inner` in it")?;
            if depth.saturating_mul(counters.size) > MAX_NESTING {
                return Err(format!("`$nest` makes more than {MAX_NESTING} levels"));
            }
            *place = inner;
            inner = outer;
        }
        Ok(inner)
    }

    fn text(&mut self, mut rest: &str, counters: Counters) -> Result<String, String> {
        let mut text = String::new();
        while let Some((before, after)) = rest.split_once("<<") {
            let mut end = after.find(">>").ok_or("a `<<` has no `>>`")?;
            // In `<<a -><|>->>>` the last two close it.
            end += after[end + 2..].bytes().take_while(|byte| *byte == b'>').count();
            let (body, separator) = after[..end].split_once("<|>").unwrap_or((&after[..end], ""));
            self.fill(&mut text, before, counters)?;
            for round in counters.rounds() {
                self.fill(&mut text, if round.round == Some(1) { "" } else { separator }, round)?;
                self.fill(&mut text, body, round)?;
            }
            rest = &after[end + 2..];
        }
        self.fill(&mut text, rest, counters).map(|()| text)
    }

    /// Adds a piece of text, with each `#{…}` computed.
    fn fill(
        &mut self,
        text: &mut String,
        mut rest: &str,
        counters: Counters,
    ) -> Result<(), String> {
        self.spend(rest.len().max(1))?;
        while let Some((before, after)) = rest.split_once("#{") {
            let (formula, after) = after.split_once('}').ok_or("a `#{` has no `}`")?;
            text.push_str(before);
            text.push_str(&counters.compute(formula)?.to_string());
            rest = after;
        }
        text.push_str(rest);
        Ok(())
    }
}

/// The first `$inner`, and how deep it lies.
fn hole(value: &mut Json) -> Option<(&mut Json, u64)> {
    if value == "$inner" {
        return Some((value, 0));
    }
    let found = match value {
        Json::Array(items) => items.iter_mut().find_map(hole),
        Json::Object(fields) => fields.values_mut().find_map(hole),
        _ => None,
    };
    found.map(|(place, depth)| (place, depth + 1))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;
    use serde_json::json;

    use super::*;

    fn expand(value: Json, size: u64) -> Result<Json, String> {
        Repeater::new().value(&value, Counters { size, round: None })
    }

    #[rstest]
    #[case(json!("<<(>>1<<)>>"), json!("(((1)))"))]
    #[case(json!("[<<#{i}<|>, >>].#{n-1}"), json!("[1, 2, 3].2"))]
    #[case(json!("<</#{n-i}<|>->>>"), json!("/2->/1->/0"))]
    #[case(json!("#{2*n+1}"), json!(7))]
    #[case(json!("#{-n}"), json!(-3))]
    #[case(json!("#{n}#{n}"), json!("33"))]
    #[case(json!([0, {"$each": "#{i}"}]), json!([0, 1, 2, 3]))]
    #[case(json!({"$each": {"k#{i}": true}}), json!({"k1": true, "k2": true, "k3": true}))]
    #[case(json!({"$nest": ["#{i}", "$inner"], "$innermost": 0}), json!([1, [2, [3, 0]]]))]
    fn each_form_expands(#[case] written: Json, #[case] meant: Json) {
        assert_eq!(expand(written, 3), Ok(meant));
    }

    #[rstest]
    #[case(json!("<<a"), 1, "has no `>>`")]
    #[case(json!("#{i}"), 1, "is no sum")]
    #[case(json!("<<>>"), u64::MAX, "more than 16 MiB")]
    #[case(json!({"$each": {}}), u64::MAX, "more than 16 MiB")]
    #[case(json!({"$nest": ["$inner"], "$innermost": 0}), 9_999, "levels")]
    #[case(json!({"$nest": [], "$innermost": 0}), 1, "`$inner`")]
    fn a_bad_form_is_refused(#[case] written: Json, #[case] size: u64, #[case] cause: &str) {
        assert!(expand(written, size).unwrap_err().contains(cause));
    }
}
