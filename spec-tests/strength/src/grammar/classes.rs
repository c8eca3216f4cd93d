//! Narrows a character class: by a member, by either end of a range, or to ASCII.

use std::ops::Range;

use super::Class;
use crate::mutant::Edit;

/// Each narrowing of the class at `span`, with words that the class's text completes.
pub(super) fn narrowings(class: &Class, span: &Range<usize>, text: &str) -> Vec<(String, Edit)> {
    let mut found = Vec::new();
    let members = &class.members;
    for (index, member) in members.iter().enumerate() {
        let spelling = &text[member.clone()];
        if members.len() > 1 {
            let span = match members.get(index + 1) {
                Some(next) => member.start..next.start,
                None => members[index - 1].end..member.end,
            };
            found.push((format!("drop {spelling} from"), Edit::new(span, "")));
        }
        let Some((low, high)) = range(spelling) else { continue };
        if let Some(next) = (low..=high).nth(1) {
            let narrower = format!("{next:?}..={high:?}");
            found.push((format!("drop {low:?} from"), Edit::new(member.clone(), narrower)));
        }
        if let Some(previous) = (low..=high).nth_back(1) {
            let narrower = format!("{low:?}..={previous:?}");
            found.push((format!("drop {high:?} from"), Edit::new(member.clone(), narrower)));
        }
    }
    found.extend(to_ascii(class, span, text).map(|edit| ("allow only ASCII in".to_owned(), edit)));
    found
}

/// For the classes that do not list what they take.
fn to_ascii(class: &Class, span: &Range<usize>, text: &str) -> Option<Edit> {
    let (first, last) = (class.members.first()?, class.members.last()?);
    let name = &text[first.clone()];
    match &class.guard {
        None if class.is_negated => Some(Edit::new(last.end..last.end, r" | '\u{80}'..")),
        None if name == "_" => Some(Edit::new(span.clone(), r"['\0'..='\x7F']")),
        Some(guard) if !class.is_negated && name.chars().all(char::is_alphabetic) => {
            let condition = &text[guard.clone()];
            // `[c if c == quote]` is one character, in effect.
            let is_one_character = condition.starts_with(&format!("{name} == "));
            let narrower = format!("({condition}) && {name}.is_ascii()");
            (!is_one_character).then(|| Edit::new(guard.clone(), narrower))
        }
        _ => None,
    }
}

fn range(spelling: &str) -> Option<(char, char)> {
    let character = |text: &str| syn::parse_str::<syn::LitChar>(text).ok().map(|c| c.value());
    let (low, high) = spelling.split_once("..=")?;
    character(low).zip(character(high))
}
