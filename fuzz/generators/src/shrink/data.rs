//! Simpler versions of an input.

use serde_json::{Value as Json, json};

use super::edits::stretches;

type Values<'v, T> = Box<dyn Iterator<Item = T> + 'v>;

/// The values one step simpler than `value`, the boldest steps first. Every chain of steps ends.
pub(super) fn simpler(value: &Json) -> Values<'_, Json> {
    match value {
        Json::Null => Box::new([].into_iter()),
        Json::Bool(truth) => Box::new(truth.then_some(json!(false)).into_iter()),
        Json::Number(_) => Box::new(
            [json!(0), json!(1), json!(0.5)].into_iter().take_while(move |plain| plain != value),
        ),
        Json::String(text) => {
            let empty = (text.chars().count() > 1).then(|| json!(""));
            let shorter = shorter(text.chars().collect()).map(|own| String::from_iter(own).into());
            Box::new(empty.into_iter().chain(shorter))
        }
        Json::Array(items) => {
            let changed = items
                .iter()
                .enumerate()
                .flat_map(|(index, item)| stand_ins(item).map(move |stand_in| (index, stand_in)));
            let shorter =
                shorter(items.iter().collect()).map(|own| own.into_iter().cloned().collect());
            Box::new(shorter.chain(changed.map(|(index, stand_in)| with(value, index, stand_in))))
        }
        Json::Object(fields) => {
            let changed = fields
                .iter()
                .flat_map(|(key, field)| stand_ins(field).map(move |stand_in| (key, stand_in)));
            let shorter = shorter(fields.iter().collect())
                .map(|own| own.into_iter().map(|(key, field)| (key, field.clone())).collect());
            Box::new(shorter.chain(changed.map(|(key, stand_in)| with(value, key, stand_in))))
        }
    }
}

/// The list without a stretch, then without one member.
fn shorter<T: Clone>(members: Vec<T>) -> impl Iterator<Item = Vec<T>> {
    let cuts = stretches(members.len()).chain((0..members.len()).map(|index| index..index + 1));
    cuts.map(move |cut| [&members[..cut.start], &members[cut.end..]].concat())
}

/// What may take a member's place: null, an object from within it, or something simpler.
fn stand_ins(member: &Json) -> impl Iterator<Item = Json> {
    let null = (!member.is_null()).then_some(Json::Null);
    // Such as a tree node's children.
    let lists = member.as_object().into_iter().flatten().filter_map(|(_, own)| own.as_array());
    let nested = lists.flatten().filter(|item| item.is_object()).cloned();
    null.into_iter().chain(nested).chain(simpler(member))
}

fn with(whole: &Json, place: impl serde_json::value::Index, stand_in: Json) -> Json {
    let mut whole = whole.clone();
    whole[place] = stand_in;
    whole
}
