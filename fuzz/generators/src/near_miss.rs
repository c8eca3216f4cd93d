//! Programs one token away from a valid one.

use crate::{Dice, Gap, Node, Part, Program};

/// The kind and sort of the node that stands where a token was spoiled.
pub const NEAR_MISS: &str = "near miss";

/// Parsers often get a separator at a list's end wrong, and a random token is seldom just that.
const TRAILING_PERCENT: usize = 8;

impl Program {
    /// The source with one token dropped, repeated, replaced, split, or joined by one from the
    /// `vocabulary`; or with a separator dropped, or one too many. It has no input, as it is only for parsing.
    #[must_use]
    pub fn near_miss(mut self, dice: &mut Dice, vocabulary: &[&str]) -> Program {
        let mut places = Vec::new();
        if !dice.chance(TRAILING_PERCENT) || !trail(&mut self.source, dice) {
            collect_places(&mut self.source, &mut places);
        }
        if let Some(last) = places.len().checked_sub(1) {
            spoil(places.swap_remove(dice.within(0..=last)), dice, vocabulary);
        }
        Program { source: self.source, data: None, texts: Vec::new() }
    }
}

/// Puts a separator after the last item of some list. Tells whether it found one.
fn trail(node: &mut Node, dice: &mut Dice) -> bool {
    node.parts.iter_mut().any(|part| match part {
        Part::Token(_) | Part::Gap(..) => false,
        Part::Child(child) => trail(child, dice),
        Part::List { items, separator, .. } => {
            let is_separated = !items.is_empty() && separator.is_some_and(|own| !own.is_empty());
            if is_separated && dice.chance(50) {
                items.push(Node::new(NEAR_MISS, NEAR_MISS));
                return true;
            }
            items.iter_mut().any(|item| trail(item, dice))
        }
    })
}

enum Place<'n> {
    Token(&'n mut Part),
    Separator(&'n mut Option<&'static str>),
}

fn collect_places<'n>(node: &'n mut Node, places: &mut Vec<Place<'n>>) {
    for part in &mut node.parts {
        match part {
            Part::Token(_) => places.push(Place::Token(part)),
            Part::Gap(..) => {}
            Part::Child(child) => collect_places(child, places),
            Part::List { items, separator, .. } => {
                if items.len() > 1 && separator.is_some_and(|token| !token.is_empty()) {
                    places.push(Place::Separator(separator));
                }
                items.iter_mut().for_each(|item| collect_places(item, places));
            }
        }
    }
}

fn spoil(place: Place, dice: &mut Dice, vocabulary: &[&str]) {
    let part = match place {
        Place::Separator(separator) => return *separator = Some(""),
        Place::Token(part) => part,
    };
    let Part::Token(token) = &*part else { return };
    let (other, gap) = (dice.pick(vocabulary), dice.pick(&[Gap::Tight, Gap::Spaced]));
    let miss = Node::new(NEAR_MISS, NEAR_MISS);
    *part = Part::Child(match dice.within(0..=7) {
        0 | 1 => miss,
        2 | 3 => miss.token(other),
        4 => miss.token(token).gap(gap).token(token),
        5 => miss.token(other).gap(gap).token(token),
        6 => miss.token(token).gap(gap).token(other),
        _ => {
            let (start, rest) = token.split_at(token.chars().next().map_or(0, char::len_utf8));
            miss.token(start).token(" ").token(rest)
        }
    });
}
