//! The open points of a source's spelling.

use clausewise_common::ruling::Point;

use super::points::*;
use super::scan::{self, Kind};
use crate::{Value, syntax::tokens};

/// Any implementation takes this many brackets and operators around one token.
const USUAL_DEPTH: usize = 32;

/// Marks the tokens that start at the offset `last` or before it.
pub(super) fn source(source: &str, last: usize) {
    let mut reader = Reader::default();
    let mut rest = source;
    while let Some((kind, text)) = scan::token(rest, reader.at_segment) {
        // A refusal lies at a sign, where the number after it shows why.
        if source.len() - rest.len() > last && reader.sign.is_none() {
            break;
        }
        rest = &rest[text.len()..];
        characters(kind, text);
        match kind {
            Kind::Blank | Kind::LineComment | Kind::Block(_) => reader.is_apart = true,
            _ => reader.take(kind, text),
        }
    }
}

fn characters(kind: Kind, text: &str) {
    let is_break = |own| matches!(own, '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let is_invisible = |own: char| {
        own.is_control() || matches!(own, '\u{180E}' | '\u{200B}' | '\u{2060}' | '\u{FEFF}')
    };
    match kind {
        Kind::Blank => OTHER_BLANK.mark_if(!matches!(text, " " | "\t" | "\n" | "\r")),
        Kind::LineComment => LINE_END.mark_if(text.trim_end().contains(is_break)),
        Kind::Block(depth) => DEPTH.mark_if(depth > USUAL_DEPTH),
        Kind::String => {
            RAW_CONTROL.mark_if(text.contains(|own: char| own.is_control() || is_break(own)));
            escapes(text);
        }
        Kind::Symbol if text.starts_with(is_invisible) => OTHER_BLANK.mark(),
        Kind::Symbol => ALPHABET.mark_if(text == "$" || !text.is_ascii()),
        Kind::Word => {
            HYPHEN.mark_if(text.contains('-'));
            ALPHABET.mark_if(!text.is_ascii() || text.starts_with('_'));
        }
        Kind::Number(_) => {}
    }
}

fn escapes(mut text: &str) {
    while let Some((_, after)) = text.split_once('\\') {
        let mut rest = after.chars();
        let escape = rest.next();
        text = rest.as_str();
        let digits = text.get(..4).filter(|four| four.bytes().all(|own| own.is_ascii_hexdigit()));
        match (escape, digits.and_then(|four| u32::from_str_radix(four, 16).ok())) {
            (Some('u'), Some(code)) => SURROGATE.mark_if(char::from_u32(code).is_none()),
            (None | Some('\\' | '"' | '\'' | 'n' | 'r' | 't' | '0'), _) => {}
            _ => UNLISTED_ESCAPE.mark(),
        }
    }
}

/// What the tokens so far say about the next one.
#[derive(Default)]
struct Reader {
    /// A blank or a comment stands before it.
    is_apart: bool,
    after_operand: bool,
    after_number: bool,
    /// It follows `@` or a dot, and at most a sign.
    at_segment: bool,
    /// It follows a sign that is no binary operator.
    sign: Option<char>,
    /// What a dot would touch, after a negative number.
    on_access: Vec<Point>,
    level: Level,
    outer: Vec<Level>,
}

/// The inside of a bracket.
#[derive(Clone, Copy, Default)]
struct Level {
    /// The brackets and operators around it.
    around: usize,
    /// The operators of its current item.
    operators: usize,
    in_inner_path: bool,
}

impl Reader {
    fn take(&mut self, kind: Kind, text: &str) {
        let on_access = std::mem::take(&mut self.on_access);
        on_access.iter().for_each(|point| point.mark_if(text == "."));
        self.structure(kind, text);
        if let Kind::Number(radix) = kind {
            self.number(radix, text);
        }
        KEYWORD_SEGMENT.mark_if(self.at_segment && matches!(text, "true" | "false" | "nil" | "in"));
        IN_TOUCHES_A_NUMBER.mark_if(text == "in" && self.after_number && !self.is_apart);

        self.sign = text.parse().ok().filter(|own| matches!(own, '+' | '-') && !self.after_operand);
        self.after_operand = match kind {
            Kind::Symbol => matches!(text, ")" | "]" | "}"),
            _ => text != "in" || self.at_segment,
        };
        self.at_segment = matches!(text, "@" | ".") || (self.at_segment && self.sign.is_some());
        self.after_number = matches!(kind, Kind::Number(_));
        self.is_apart = false;
    }

    fn structure(&mut self, kind: Kind, text: &str) {
        let level = &mut self.level;
        INNER_PATH.mark_if(text == "." && level.in_inner_path);
        level.in_inner_path = self.at_segment && (level.in_inner_path || text == "@");
        match text {
            "(" | "[" | "{" => {
                self.outer.push(*level);
                *level = Level { around: level.around + level.operators + 1, ..Level::default() };
            }
            ")" | "]" | "}" => *level = self.outer.pop().unwrap_or_default(),
            "," => level.operators = 0,
            "@" if !self.at_segment => {}
            _ => level.operators += usize::from(kind == Kind::Symbol || text == "in"),
        }
        DEPTH.mark_if(level.around + level.operators > USUAL_DEPTH);
    }

    fn number(&mut self, radix: u32, text: &str) {
        let own_sign = self.sign.filter(|_| !self.is_apart);
        let is_negative = self.sign == Some('-');
        SPACED_SIGN.mark_if(self.sign != own_sign && (self.at_segment || !is_negative));
        if is_negative && !self.at_segment {
            self.on_access.push(if self.is_apart { SPACED_SIGN } else { SIGNED_ACCESS });
            self.on_access.extend((radix != 10).then_some(SIGNED_BASE));
        }
        if text.contains('.') {
            let is_lost = |x: f64| x.is_infinite() || (x == 0.0 && !text.trim_matches('0').eq("."));
            return FLOAT_RANGE.mark_if(text.parse().is_ok_and(is_lost));
        }
        let digits = if radix == 10 { text } else { &text[2..] };
        let value = tokens::integer((own_sign, radix, digits));
        INT_RANGE.mark_if(value.is_err() && !digits.is_empty());
        let needs_its_sign = own_sign == Some('+') || value == Ok(Value::Int(i64::MIN));
        if self.at_segment {
            INDEX_SPELLING.mark_if(radix != 10 || own_sign == Some('+'));
        } else {
            SIGNED_BASE.mark_if(radix != 10 && needs_its_sign);
        }
    }
}
