//! The points that a syntax error rests on. Either the text fails at a form that another reading
//! has, or it parses once it is mended as another reading would allow.

use clausewise_common::ruling::{Point, is_recording};
use peg::{error::ParseError, str::LineCol};

use super::{
    points::*,
    text::{self, Token},
};
use crate::{
    Features,
    ast::Operation,
    errors::{NEEDS_SPOOFAX, TOO_LARGE},
    syntax::lexical,
};

type Failure = ParseError<LineCol>;
/// Parses another text in the same way, and gives its failure if any. `None` is past a limit.
type Parser<'p> = &'p dyn Fn(&str) -> Option<Option<Failure>>;

/// How many mends one text may get.
const MENDS: usize = 3;
/// How many of the words before a failure may be its cause.
const SUSPECTS: usize = 5;

pub fn observe(source: &str, features: Features, failure: &Failure, parse: Parser) {
    if is_recording() {
        SPOOFAX_FORMS.mark_if(features.spoofax);
        Place::new(source, failure).rests_on_a_point(parse, MENDS);
    }
}

/// Where a parse failed.
struct Place<'a> {
    source: &'a str,
    failure: &'a Failure,
    before: &'a str,
    rest: &'a str,
    /// The tokens that start before it, and the one that comes next.
    passed: Vec<Token<'a>>,
    next: Token<'a>,
}

impl<'a> Place<'a> {
    fn new(source: &'a str, failure: &'a Failure) -> Place<'a> {
        let (before, rest) = source.split_at(failure.location.offset);
        let mut passed = text::tokens(source);
        let next = passed.split_off(passed.partition_point(|token| token.at < before.len()))[0];
        Place { source, failure, before, rest, passed, next }
    }

    fn rests_on_a_point(&self, parse: Parser, mends: usize) -> bool {
        // Where a comment or a string ends can cause a later fault.
        text::comments(&self.passed);
        ESCAPES.mark_if(self.passed.iter().any(|token| token.text.contains("\\\"")));
        let works = |text: &str| match parse(text) {
            Some(Some(later))
                if mends > 1 && text.len() - later.location.offset < self.rest.len() =>
            {
                Place::new(text, &later).rests_on_a_point(parse, mends - 1)
            }
            outcome => outcome == Some(None),
        };
        let mended = self.mends().into_iter().filter(|(_, text)| works(text)).map(|it| it.0);
        self.forms().chain(mended).inspect(|point| point.mark()).count() > 0
    }

    fn expects(&self, label: &str) -> bool {
        self.failure.expected.tokens().any(|token| token == label)
    }

    /// The token so many `back` from the failure.
    fn last(&self, back: usize) -> Token<'a> {
        self.passed.iter().nth_back(back).copied().unwrap_or_default()
    }

    /// The points whose form stands at the failure.
    fn forms(&self) -> impl Iterator<Item = Point> {
        let (next, last) = (self.next.text, self.last(0).text);
        let string = self.expects("!string").then(|| lexical::string(self.rest, 0));
        let after_type = self.expects("\"*\"");
        let no_comma = self.expects("\")\"") && !self.expects("\",\"");
        let other_type = (after_type
            && (["[", "<", "("].contains(&next) || no_comma && next == ","))
            || (last == "]" && next == "[" && self.expects("\".\""))
            || (self.expects("a type") && [["[", "]"], ["(", ")"]].contains(&[last, next]));
        let is_operation = Operation::ALL.iter().any(|it| it.spelling() == last);
        let is_optional = self.expects(NEEDS_SPOOFAX) && !self.expects("a pattern");
        [
            (OTHER_ESCAPES, matches!(string, Some(Err(1..)))),
            (
                LINE_BREAK,
                string == Some(Err(0)) && next.contains(['\n', '\r']) && next.ends_with('"'),
            ),
            (HUGE_LITERAL, self.expects(TOO_LARGE)),
            (TYPE_FORMS, other_type),
            (BODILESS_ELSEWHERE, self.expects("\"=>\"") && self.has_no_bodies()),
            (UNKNOWN_DEFINITION, last == "where" && self.expects("`type`") && !self.next.is_word()),
            (
                ARGUMENT_COUNT,
                is_operation && self.last(1).text == "." && (next == "(" || self.expects("\"(\"")),
            ),
            (LATE_IMPORTS, is_optional && next == "imports"),
            (LEQ, is_optional && next == "leq"),
            (WITHOUT_THE_FEATURE, is_optional && !["imports", "leq"].contains(&next)),
        ]
        .into_iter()
        .filter_map(|(point, stands)| stands.then_some(point))
    }

    /// Whether no arm of the `match` at the failure has a body.
    fn has_no_bodies(&self) -> bool {
        let earlier = self.before.rsplit("with").next().unwrap_or_default();
        let later = self.rest.split("with").next().unwrap_or_default();
        let ends_an_arm = match self.next.text {
            "|" => !later.contains("=>"),
            "" | ")" | "," | "}" | "&" => true,
            _ => self.next.is_word() && !self.next.layout.is_empty(),
        };
        ends_an_arm && !earlier.contains("=>")
    }

    /// The source, mended in each way that a reading of a point would allow.
    fn mends(&self) -> Vec<(Point, String)> {
        let Place { source, before, rest, .. } = *self;
        let (next, last) = (self.next.text, self.last(0));
        let put = |taken: usize, text: &str| format!("{before}{text}{}", &rest[taken..]);
        let mut all = Vec::new();
        let is_blank = |it: char| it.is_whitespace() || it == '\u{feff}';
        if rest.starts_with(is_blank) {
            let plain =
                |it: char| if is_blank(it) { "\n".repeat(it.len_utf8()) } else { it.into() };
            all.push((OTHER_BLANKS, put(rest.len(), &rest.chars().map(plain).collect::<String>())));
        }
        if self.expects("a module name") || self.expects("`imports`") {
            let in_name = |it: char| !it.is_whitespace() && it != ',';
            let (start, end) = (before.trim_end_matches(in_name), rest.trim_start_matches(in_name));
            let name = &source[start.len()..source.len() - end.len()];
            let is_odd = !name.bytes().all(|byte| byte.is_ascii_alphabetic());
            let is_expected = self.expects("a module name");
            let goes_on = start.len() < before.len() || next == "/";
            // After a blank, a slash goes on with the name before it.
            let start =
                if name.starts_with('/') && !is_expected { start.trim_end() } else { start };
            let mended = format!("{start}m{end}");
            all.extend((is_odd && (is_expected || goes_on)).then_some((MODULE_NAME, mended)));
        }
        if rest.starts_with("|->") && self.follows_a_bar() {
            all.push((BARE_BINDING, put(3, "==")));
        }
        if next == "=" && self.expects("\"(\"") && !last.is_uppercase() {
            all.push((NO_PARAMETERS, put(0, "()")));
        }
        if last.text == "." && self.next.is_word() && self.expects("`top`") {
            let is_call = rest[next.len()..].trim_start().starts_with('(');
            all.push((UNKNOWN_DEFINITION, put(next.len(), if is_call { "lub" } else { "top" })));
        }
        let in_head = self.expects("a lowercase name") && !self.expects("a pattern");
        match next {
            "[" if in_head => {
                all.push((SQUARE_BRACKETS, put(rest.len(), &rest[1..].replacen(']', " ", 1))))
            }
            "," if in_head && last.text == "(" => all.push((SQUARE_BRACKETS, put(0, "first"))),
            ")" if ["lub", "glb"].contains(&self.last(2).text) => {
                all.push((SQUARE_BRACKETS, put(0, ", last")))
            }
            _ => {}
        }
        let words = self.passed.iter().rev().filter(|token| token.is_word()).take(SUSPECTS);
        for word in words.chain(Some(&self.next).filter(|token| token.is_word())) {
            // A reader that takes `position` for a function counts its arguments later.
            let is_call = word.text == "position" && word.at < before.len();
            let point = |point| if is_call { ARGUMENT_COUNT } else { point };
            all.extend(renamings(source, word).into_iter().map(|(it, text)| (point(it), text)));
        }
        all
    }

    fn follows_a_bar(&self) -> bool {
        let is_bar = |three: &[Token]| {
            three[1].text == "|" && three[0].text != "|" && !["|", "-"].contains(&three[2].text)
        };
        self.passed.windows(3).any(is_bar)
    }
}

/// The source with `word` cut after its keyword. Or else with it made an unreserved name, or one
/// of the other class: there alone, and wherever it occurs.
fn renamings(source: &str, word: &Token) -> Vec<(Point, String)> {
    if let Some(end) = word.keyword_before_digit().map(|length| word.at + length) {
        return vec![(TOUCHING, format!("{} {}", &source[..end], &source[end..]))];
    }
    let (point, first) = match word.text.as_bytes()[0] {
        _ if lexical::is_reserved(word.text) => (RESERVED_WORDS, b'z'),
        _ if lexical::is_reserved(&word.text.to_ascii_lowercase()) => return Vec::new(),
        first if word.is_uppercase() => (NAME_CLASSES, first.to_ascii_lowercase()),
        first => (NAME_CLASSES, first.to_ascii_uppercase()),
    };
    let rename = |places: &[Token]| {
        let mut bytes = source.as_bytes().to_vec();
        places.iter().filter(|it| it.text == word.text).for_each(|it| bytes[it.at] = first);
        (point, String::from_utf8_lossy(&bytes).into_owned())
    };
    vec![rename(&[*word]), rename(&text::tokens(source))]
}
