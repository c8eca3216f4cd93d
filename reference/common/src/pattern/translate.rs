//! Reads ECMAScript's pattern syntax into the tree of `regex-syntax`.
//!
//! Every character and class becomes explicit ranges, so nothing in the result depends on what
//! that crate means by `\d`, `.` or `(?i)`.

use std::collections::HashSet;

use regex_syntax::hir::{Hir, Look, Repetition};

use super::limits::{self, Part};
use super::set::{DIGITS, LINE_ENDS, SPACES, Set, WORD};
use super::{Case, Refusal, case};
use crate::Budget;

type Read<T> = Result<T, Refusal>;

pub(super) fn translate(source: &str, case: Case, budget: &Budget) -> Read<Part> {
    let mut reader = Reader {
        rest: source,
        case,
        budget,
        captures: 0,
        names: HashSet::new(),
        lowest_numbered_escape: usize::MAX,
        saw_k_escape: false,
    };
    let whole = reader.disjunction(0)?;
    if !reader.rest.is_empty() {
        return invalid("a `)` closes no group");
    }
    // `\1` and `\k` are plain characters unless the pattern has a group that they could mean.
    if reader.lowest_numbered_escape <= reader.captures
        || reader.saw_k_escape && !reader.names.is_empty()
    {
        return invalid("back-references are not supported");
    }
    Ok(whole)
}

fn invalid<T>(reason: impl Into<String>) -> Read<T> {
    Err(Refusal::Invalid(reason.into()))
}

/// What an escape or a member of a class stands for.
enum Member {
    One(u32),
    Many(Set),
}

impl Member {
    fn into_set(self) -> Set {
        match self {
            Member::One(code) => Set::of([(code, code)]),
            Member::Many(set) => set,
        }
    }
}

struct Reader<'a> {
    rest: &'a str,
    case: Case,
    budget: &'a Budget,
    captures: usize,
    names: HashSet<&'a str>,
    lowest_numbered_escape: usize,
    saw_k_escape: bool,
}

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn next(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn disjunction(&mut self, depth: usize) -> Read<Part> {
        let (mut alternatives, mut terms, mut size) = (Vec::new(), Vec::new(), 0);
        while !self.rest.is_empty() && !self.rest.starts_with(')') {
            if self.eat("|") {
                size = limits::grown(size, 1)?;
                alternatives.push(Hir::concat(std::mem::take(&mut terms)));
            } else {
                let term = self.term(depth)?;
                size = limits::grown(size, term.size)?;
                terms.push(term.hir);
            }
        }
        alternatives.push(Hir::concat(terms));
        Ok(Part { hir: Hir::alternation(alternatives), size })
    }

    fn term(&mut self, depth: usize) -> Read<Part> {
        let assertions = [
            ("^", Look::Start),
            ("$", Look::End),
            (r"\b", Look::WordAscii),
            (r"\B", Look::WordAsciiNegate),
        ];
        if let Some((_, look)) = assertions.into_iter().find(|(token, _)| self.eat(token)) {
            return Ok(Part { hir: Hir::look(look), size: 1 });
        }
        if self.quantifier().is_some() {
            return invalid("a quantifier has nothing to repeat");
        }
        let atom = self.atom(depth)?;
        let Some((least, most)) = self.quantifier() else { return Ok(atom) };
        if most.is_some_and(|most| most < least) {
            return invalid("the numbers of a `{n,m}` are out of order");
        }
        // Laziness changes which text matches, never whether any does.
        self.eat("?");
        let size = limits::repeated(atom.size, most.unwrap_or(least))?;
        let (min, max, sub) = (least as u32, most.map(|most| most as u32), Box::new(atom.hir));
        Ok(Part { hir: Hir::repetition(Repetition { min, max, greedy: true, sub }), size })
    }

    /// The least and most repeats. A `{` that opens no quantifier is left to be a character.
    fn quantifier(&mut self) -> Option<(usize, Option<usize>)> {
        let signs = [("*", (0, None)), ("+", (1, None)), ("?", (0, Some(1)))];
        if let Some((_, bounds)) = signs.into_iter().find(|(sign, _)| self.eat(sign)) {
            return Some(bounds);
        }
        let (least, rest) = decimal(self.rest.strip_prefix('{')?)?;
        let (most, rest) = match rest.strip_prefix(',') {
            Some(rest) => decimal(rest).map_or((None, rest), |(most, rest)| (Some(most), rest)),
            None => (Some(least), rest),
        };
        self.rest = rest.strip_prefix('}')?;
        Some((least, most))
    }

    fn atom(&mut self, depth: usize) -> Read<Part> {
        if self.eat("(") {
            return self.group(depth);
        }
        let set = if self.eat(".") {
            Set::of(LINE_ENDS).complement()
        } else if self.eat("[^") {
            self.class()?.complement()
        } else if self.eat("[") {
            self.class()?
        } else {
            let member = self.member(false)?;
            self.in_either_case(member.into_set())?
        };
        Ok(Part { hir: set.to_hir(), size: 1 })
    }

    fn group(&mut self, depth: usize) -> Read<Part> {
        if self.eat("?=") || self.eat("?!") {
            return invalid("look-ahead is not supported");
        } else if self.eat("?<=") || self.eat("?<!") {
            return invalid("look-behind is not supported");
        } else if self.eat("?<") {
            self.group_name()?;
            self.captures += 1;
        } else if !self.rest.starts_with('?') {
            self.captures += 1;
        } else if !self.eat("?:") {
            return invalid("`(?` must start `(?:` or `(?<name>`; inline flags are not supported");
        }
        let inner = limits::descend(depth, |depth| self.disjunction(depth))?;
        if self.eat(")") { Ok(inner) } else { invalid("a `(` is never closed") }
    }

    fn group_name(&mut self) -> Read<()> {
        let (name, rest) = self.rest.split_once('>').unwrap_or_default();
        let starts = |first: char| first.is_alphabetic() || matches!(first, '_' | '$');
        if !name.starts_with(starts) || !name.chars().all(|c| starts(c) || c.is_numeric()) {
            return invalid("`(?<` must be followed by a name and `>`");
        }
        self.rest = rest;
        if self.names.insert(name) { Ok(()) } else { invalid("two groups have the same name") }
    }

    /// The members up to the `]`, which may come first: `[]` is empty.
    fn class(&mut self) -> Read<Set> {
        let mut ranges = Vec::new();
        while !self.eat("]") {
            limits::check_class(ranges.len())?;
            let low = self.member(true)?;
            if self.rest.starts_with("-]") || !self.eat("-") {
                ranges.extend(low.into_set().ranges());
                continue;
            }
            match (low, self.member(true)?) {
                (Member::One(low), Member::One(high)) if low <= high => ranges.push((low, high)),
                (Member::One(_), Member::One(_)) => return invalid("a range is out of order"),
                // Beside `\d` or the like, a dash is itself.
                (low, high) => {
                    for member in [low, Member::One('-'.into()), high] {
                        ranges.extend(member.into_set().ranges());
                    }
                }
            }
        }
        self.in_either_case(Set::of(ranges))
    }

    fn in_either_case(&self, set: Set) -> Read<Set> {
        match self.case {
            Case::Sensitive => Ok(set),
            Case::Ignored => case::in_either_case(&set, self.budget).map_err(Refusal::Limit),
        }
    }

    fn member(&mut self, in_class: bool) -> Read<Member> {
        match self.next() {
            None => invalid("a `[` is never closed"),
            Some('\\') => self.escape(in_class),
            Some(character) => Ok(Member::One(character.into())),
        }
    }

    fn escape(&mut self, in_class: bool) -> Read<Member> {
        let start = self.rest;
        let Some(letter) = self.next() else { return invalid("the pattern ends in a backslash") };
        if let ('1'..='9', false, Some((number, _))) = (letter, in_class, decimal(start)) {
            self.lowest_numbered_escape = self.lowest_numbered_escape.min(number);
        }
        self.saw_k_escape |= letter == 'k';
        let code = match letter {
            'd' => return Ok(Member::Many(Set::of(DIGITS))),
            'w' => return Ok(Member::Many(Set::of(WORD))),
            's' => return Ok(Member::Many(Set::of(SPACES))),
            'D' => return Ok(Member::Many(Set::of(DIGITS).complement())),
            'W' => return Ok(Member::Many(Set::of(WORD).complement())),
            'S' => return Ok(Member::Many(Set::of(SPACES).complement())),
            'b' => 0x08,
            't' => 0x09,
            'n' => 0x0A,
            'v' => 0x0B,
            'f' => 0x0C,
            'r' => 0x0D,
            'c' => match self.next() {
                Some(control @ ('a'..='z' | 'A'..='Z')) => u32::from(control) % 32,
                Some(control @ ('0'..='9' | '_')) if in_class => u32::from(control) % 32,
                _ => {
                    self.rest = start;
                    '\\'.into()
                }
            },
            '0'..='7' => self.octal(letter),
            'x' => self.hexadecimal(2).unwrap_or(letter.into()),
            'u' => self.code_point().unwrap_or(letter.into()),
            _ => letter.into(),
        };
        Ok(Member::One(code))
    }

    /// Up to three digits, as long as they stay below 256.
    fn octal(&mut self, first: char) -> u32 {
        let mut code = u32::from(first) - u32::from('0');
        for _ in 0..if first <= '3' { 2 } else { 1 } {
            let Some(digit) = self.rest.chars().next().and_then(|c| c.to_digit(8)) else { break };
            code = code * 8 + digit;
            self.next();
        }
        code
    }

    fn hexadecimal(&mut self, length: usize) -> Option<u32> {
        let (digits, rest) = self.rest.split_at_checked(length)?;
        let code = digits.chars().try_fold(0, |code, c| Some(code * 16 + c.to_digit(16)?))?;
        self.rest = rest;
        Some(code)
    }

    /// Four digits, or two such escapes that make a surrogate pair.
    fn code_point(&mut self) -> Option<u32> {
        let high = self.hexadecimal(4)?;
        let after_high = self.rest;
        if (0xD800..0xDC00).contains(&high)
            && self.eat(r"\u")
            && let Some(low @ 0xDC00..0xE000) = self.hexadecimal(4)
        {
            return Some(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00));
        }
        self.rest = after_high;
        Some(high)
    }
}

/// The number that `text` starts with, saturating, and what follows it.
fn decimal(text: &str) -> Option<(usize, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    (!digits.is_empty()).then(|| (digits.parse().unwrap_or(usize::MAX), rest))
}
