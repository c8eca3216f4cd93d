//! Calls of the built-in functions, with arguments that mostly make sense to them.

use Argument::{Any, Filtered, Numeral, Of, Optional, Searched, Selector, Stated, Words};

use super::{
    Builder, EXPR, NUMBERS, ORDERING, SCALARS, TEXTS, Type, enclosed, literals, references,
};
use crate::Node;

/// What stands at one place of a call.
#[derive(Clone, Copy)]
enum Argument {
    /// Any expression of this type.
    Of(Type),
    /// Any expression at all.
    Any,
    /// One of the first strings, and seldom one of the second.
    Words(&'static [&'static str], &'static [&'static str]),
    /// The same, where each selects another behaviour.
    Selector(&'static [&'static str], &'static [&'static str]),
    /// The same for numbers.
    Numeral(&'static [&'static str], &'static [&'static str]),
    /// An array of this type, and a predicate on its elements.
    Filtered(&'static Type),
    /// A text, and one to look for in it.
    Searched,
    /// A field that has a state.
    Stated,
    /// This, or nothing.
    Optional(&'static Argument),
}

const NUMBER: Argument = Of(Type::Number);
const TEXT: Argument = Of(Type::Text);
const DATE: Argument = Of(Type::Date);
const MONEY: Argument = Of(Type::Money);
const SMALL: Argument = Numeral(&["1", "2", "3"], &["0", "-1", "1.5", "30", "4294967297"]);
const EXPONENT: Argument = Numeral(&["2", "0", "1", "3", "-1", "-2"], &["0.5", "64", "-0.5"]);
const AMOUNT: Argument =
    Numeral(&["1", "-1", "0", "12", "13", "-25", "366", "100"], &["1.5", "1e9", "4294967297"]);
const UNIT: Argument = Selector(&["days", "months", "years"], &["weeks", "day", "Days"]);
const HOUR: Argument = Numeral(&["0", "9", "23"], &["24", "-1", "1.5"]);
const SIXTIETH: Argument = Numeral(&["0", "5", "59"], &["60"]);
const CURRENCY: Argument = Words(&["USD"], &["EUR", "usd", "US"]);
const TAG: Argument =
    Words(&["en", "en-US"], &["fr", "ru", "sr-Latn", "ar", "ja", "xx", "not a tag"]);
/// Two texts that are made apart seldom hold each other.
const WHOLE: Argument = Words(&["abc", "bca", "cab"], &["ABC", "😀a😀"]);
const PIECE: Argument = Words(&["a", "bc"], &["😀", "."]);
const TIME: Argument =
    Words(&["14:30:00", "00:00:00", "23:59:59", "08:09:07"], &["25:00:00", "14:30", "noon"]);
const DURATION: Argument = Words(
    &["P1D", "PT1H", "P1M", "PT1M", "P1Y2M3DT4H5M6S", "-P1DT12H", "PT90S", "PT0S"],
    &["PT0.5S", "P1W", "P", "1D", "P1H"],
);
const PATTERN: Argument = Words(
    &[
        "^a$",
        "^(ab)*$",
        "^[a-b]+$",
        "^\\d$",
        "^\\w+$",
        "^.$",
        "^(a|b)?$",
        "^[^a]{1,2}$",
        "^\\s",
        "b",
        "^.{0,40}$",
    ],
    &["(", "[b-a]", "a(?=b)"],
);
const TEMPLATE: Argument =
    Words(&["{0} of {1}", "{1}{0}{1}", "{0}", "plain"], &["{2}", "{{0}}", "{}"]);
const DIGITS: Argument =
    Words(&["1", "-2.50", "0.1", "9007199254740993"], &["", "a", " 1", "1e3", "NaN"]);
const TRUTH: Argument = Words(&["true", "false"], &["True", "", "1"]);
const DAY: Argument =
    Words(&["2025-01-31", "2024-02-29"], &["2025-02-29", "2025-1-1", "2025-01-31T10:00:00Z"]);

type Function = (&'static str, &'static [Argument]);

const GIVE_NUMBERS: &[Function] = &[
    ("abs", &[NUMBER]),
    ("floor", &[NUMBER]),
    ("ceil", &[NUMBER]),
    ("round", &[NUMBER, Optional(&SMALL)]),
    ("power", &[NUMBER, EXPONENT]),
    ("number", &[DIGITS]),
    ("number", &[Of(Type::Boolean)]),
    ("sum", &[Of(NUMBERS)]),
    ("avg", &[Of(NUMBERS)]),
    ("min", &[Of(NUMBERS)]),
    ("max", &[Of(NUMBERS)]),
    ("count", &[Of(TEXTS)]),
    ("countWhere", &[Filtered(&Type::Text)]),
    ("countWhere", &[Filtered(&Type::Object)]),
    ("sumWhere", &[Filtered(&Type::Number)]),
    ("avgWhere", &[Filtered(&Type::Number)]),
    ("minWhere", &[Filtered(&Type::Number)]),
    ("maxWhere", &[Filtered(&Type::Number)]),
    ("length", &[TEXT]),
    ("year", &[DATE]),
    ("month", &[DATE]),
    ("day", &[DATE]),
    ("dateDiff", &[DATE, DATE, UNIT]),
    ("hours", &[TIME]),
    ("minutes", &[TIME]),
    ("seconds", &[TIME]),
    ("timeDiff", &[TIME, TIME]),
    ("duration", &[DURATION]),
    ("moneyAmount", &[MONEY]),
];

const GIVE_BOOLEANS: &[Function] = &[
    ("empty", &[Any]),
    ("present", &[Any]),
    ("isNumber", &[Any]),
    ("isString", &[Any]),
    ("isDate", &[Any]),
    ("isNull", &[Any]),
    ("boolean", &[TRUTH]),
    ("boolean", &[NUMBER]),
    ("contains", &[Searched]),
    ("startsWith", &[Searched]),
    ("endsWith", &[Searched]),
    ("matches", &[TEXT, PATTERN]),
    ("selected", &[Of(TEXTS), TEXT]),
    ("every", &[Filtered(&Type::Number)]),
    ("every", &[Filtered(&Type::Object)]),
    ("some", &[Filtered(&Type::Number)]),
    ("some", &[Filtered(&Type::Date)]),
    ("valid", &[Stated]),
    ("relevant", &[Stated]),
    ("readonly", &[Stated]),
    ("required", &[Stated]),
];

const GIVE_TEXTS: &[Function] = &[
    ("upper", &[TEXT]),
    ("lower", &[TEXT]),
    ("trim", &[TEXT]),
    ("substring", &[TEXT, SMALL, Optional(&SMALL)]),
    ("replace", &[TEXT, TEXT, TEXT]),
    ("replace", &[Words(&["abab", "a.b"], &[]), Words(&["a", "ab", "."], &[]), TEXT]),
    ("format", &[TEMPLATE, NUMBER, TEXT]),
    ("format", &[TEMPLATE, DATE, Of(Type::Boolean)]),
    ("string", &[NUMBER]),
    ("string", &[DATE]),
    ("string", &[Of(Type::Boolean)]),
    ("typeOf", &[Any]),
    ("min", &[Of(TEXTS)]),
    ("maxWhere", &[Filtered(&Type::Text)]),
    ("time", &[HOUR, SIXTIETH, SIXTIETH]),
    ("moneyCurrency", &[MONEY]),
    ("locale", &[]),
    ("pluralCategory", &[NUMBER, Optional(&TAG)]),
];

const GIVE_DATES: &[Function] = &[
    ("dateAdd", &[DATE, AMOUNT, UNIT]),
    ("dateAdd", &[DATE, SMALL, UNIT]),
    ("date", &[DAY]),
    ("today", &[]),
    ("now", &[]),
    ("max", &[Of(Type::Array(&Type::Date))]),
    ("minWhere", &[Filtered(&Type::Date)]),
];

const GIVE_MONEY: &[Function] = &[
    ("money", &[NUMBER, CURRENCY]),
    ("moneyAdd", &[MONEY, MONEY]),
    ("moneySum", &[Of(Type::Array(&Type::Money))]),
    ("moneySumWhere", &[Filtered(&Type::Money)]),
];

pub(super) fn call(name: &str, arguments: Vec<Node>) -> Node {
    let least = arguments.len().min(1);
    enclosed(Node::leaf(format!("{name}()"), EXPR, name), ["(", ")"], arguments, least)
}

impl Builder<'_, '_> {
    /// A call that gives the wanted type, or a literal where no function does.
    pub(super) fn call(&mut self, wanted: Type, depth: usize) -> Node {
        let (name, places) = self.dice.pick(match wanted {
            Type::Number => GIVE_NUMBERS,
            Type::Boolean => GIVE_BOOLEANS,
            Type::Text => GIVE_TEXTS,
            Type::Date => GIVE_DATES,
            // Money has no literal, so the leaves of an expression end in `money`.
            Type::Money => &GIVE_MONEY[..if depth == 0 { 1 } else { GIVE_MONEY.len() }],
            Type::Array(_) | Type::Object => return self.collection(wanted, depth),
            Type::Null => return self.atom(wanted),
        });
        match name {
            "today" | "now" => self.form.need_clock(self.dice),
            "locale" | "pluralCategory" => self.form.offer_locale(self.dice),
            _ => {}
        }
        let mut arguments: Vec<_> =
            places.iter().flat_map(|place| self.arguments(*place, depth)).collect();
        // Seldom, a definition error.
        match self.dice.within(0..=255) {
            253 => return call("nope", arguments),
            254 => drop(arguments.pop()),
            255 => arguments.push(literals::number("1")),
            _ => return call(name, arguments),
        }
        Node { kind: "another number of arguments".to_owned(), ..call(name, arguments) }
    }

    /// A call of a function that gives whatever it is given.
    pub(super) fn generic_call(&mut self, wanted: Type, depth: usize) -> Node {
        let (name, types): (_, &[Type]) = match self.dice.within(0..=4) {
            0..=2 => ("if", &[Type::Boolean, wanted, wanted]),
            3 => ("coalesce", &[wanted, wanted]),
            _ => ("coalesce", &[Type::Null, wanted, wanted]),
        };
        call(name, types.iter().map(|each| self.expr(*each, depth)).collect())
    }

    fn arguments(&mut self, place: Argument, depth: usize) -> Vec<Node> {
        vec![match place {
            Of(wanted) => self.expr(wanted, depth),
            Any => {
                let any = self.any_type();
                self.expr(any, depth)
            }
            Words(..) | Selector(..) | Numeral(..) if self.dice.chance(3) => {
                let other = *self.dice.pick(&[&Type::Null, SCALARS[0], SCALARS[1]]);
                self.atom(other)
            }
            Words(usual, rare) => {
                literals::word(literals::mostly(usual, rare, self.dice), EXPR, self.dice)
            }
            Selector(usual, rare) => {
                literals::selector(literals::mostly(usual, rare, self.dice), self.dice)
            }
            Numeral(usual, rare) => literals::number(literals::mostly(usual, rare, self.dice)),
            Filtered(item) => {
                return vec![self.expr(Type::Array(item), depth), self.predicate(*item, depth)];
            }
            Searched => {
                let places = self.dice.pick(&[[TEXT, TEXT], [WHOLE, PIECE]]);
                return places.iter().flat_map(|place| self.arguments(*place, depth)).collect();
            }
            Stated => self.stated_field(),
            Optional(_) if !self.dice.chance(60) => return Vec::new(),
            Optional(place) => return self.arguments(*place, depth),
        }]
    }

    /// Mostly a comparison with the element, so that the result depends on it.
    fn predicate(&mut self, item: Type, depth: usize) -> Node {
        let outer = self.element.replace(item);
        let element = Node::leaf("$", EXPR, "$");
        let predicate = if self.dice.chance(25) {
            self.expr(Type::Boolean, depth)
        } else {
            let (left, compared) = match item {
                Type::Object => (element.run([references::key("a")]), Type::Number),
                Type::Money => (call("moneyAmount", vec![element]), Type::Number),
                _ => (element, item),
            };
            let operator = literals::mostly(ORDERING, &["=", "!="], self.dice);
            let right = self.expr(compared, depth.saturating_sub(1));
            self.join(left, operator, right)
        };
        self.element = outer;
        predicate
    }
}
