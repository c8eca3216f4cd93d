//! Simpler versions of an input.

use serde_json::{Value as Json, json};

/// The values one step simpler than `value`, the boldest steps first. Every chain of steps ends.
pub(super) fn simpler(value: &Json) -> Vec<Json> {
    match value {
        Json::Null => Vec::new(),
        Json::Bool(truth) => truth.then_some(json!(false)).into_iter().collect(),
        Json::Number(_) => [json!(0), json!(1), json!(0.5)]
            .into_iter()
            .take_while(|plain| plain != value)
            .collect(),
        Json::String(text) => {
            let without = |(at, character): (usize, char)| {
                json!([&text[..at], &text[at + character.len_utf8()..]].concat())
            };
            let empty = (text.chars().count() > 1).then(|| json!(""));
            empty.into_iter().chain(text.char_indices().map(without)).collect()
        }
        Json::Array(items) => edited(items, |item| item).into_iter().map(Json::Array).collect(),
        Json::Object(fields) => {
            let entries: Vec<(String, Json)> = fields.clone().into_iter().collect();
            edited(&entries, |(_, part)| part).into_iter().map(Json::from_iter).collect()
        }
    }
}

/// The list without one member; then with one member's value null, one from within it, or simpler.
fn edited<T: Clone>(members: &[T], value_of: fn(&mut T) -> &mut Json) -> Vec<Vec<T>> {
    let without = |index| [&members[..index], &members[index + 1..]].concat();
    let mut lists: Vec<Vec<T>> = (0..members.len()).map(without).collect();
    for index in 0..members.len() {
        let value = value_of(&mut members[index].clone()).take();
        let null = (!value.is_null()).then_some(Json::Null);
        lists.extend(null.into_iter().chain(nested_alike(&value)).chain(simpler(&value)).map(
            |stand_in| {
                let mut list = members.to_vec();
                *value_of(&mut list[index]) = stand_in;
                list
            },
        ));
    }
    lists
}

/// The objects in an object's lists, such as a tree node's children.
fn nested_alike(value: &Json) -> Vec<Json> {
    let lists =
        value.as_object().into_iter().flat_map(|fields| fields.values()).filter_map(Json::as_array);
    lists.flatten().filter(|item| item.is_object()).cloned().collect()
}
