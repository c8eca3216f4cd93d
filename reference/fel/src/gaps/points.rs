//! The open points of `corpus/fel/rulings.yaml`, whose questions say when each is marked.

use clausewise_common::ruling::Point;

use crate::Edition::{self, February2026, May2026};

/// A point, and the edition that leaves it open if only one does.
#[derive(Clone, Copy)]
pub struct Open(pub Point, Option<Edition>);

pub const UNBOUND_NAME: Open = part(1, "unbound");
pub const WORD_AFTER_KEYWORD: Open = part(2, "after");
pub const RESERVED_FIELD: Open = part(3, "key");
pub const RESERVED_STEP: Open = part(3, "step");
pub const BLANK_INSIDE_PATH: Open = whole(4);
pub const MEMBERSHIP_IN_LET: Open = part(6, "conditional");
pub const HUGE_LITERAL: Open = part(9, "value");
pub const IMPOSSIBLE_DATE: Open = part(10, "value");
pub const ESCAPED_SURROGATE: Open = part(11, "surrogates");
pub const CHAINED_COMPARISON: Open = part(13, "comparison").only(May2026);
pub const MIXED_ARRAY: Open = part(16, "literal");
pub const SIZE: Open = whole(18);
pub const ERROR_REACH: Open = part(19, "reach").only(February2026);
pub const FAILED_ELEMENT: Open = part(19, "element");
pub const ERROR_AFTER_NULL: Open = part(19, "after-null");
pub const LATE_ARITY: Open = part(20, "arity").only(May2026);
pub const EAGER_LET: Open = part(21, "eager");
pub const DOLLAR_BINDING: Open = part(21, "dollar");
pub const NULL_IN_LOGIC: Open = whole(22).only(February2026);
pub const NULL_CONDITION: Open = whole(23);
pub const SKIPPED_TYPE: Open = part(24, "types").only(February2026);
pub const SKIPPED_ERROR: Open = part(24, "lazy");
pub const FAULT_BESIDE_NULL: Open = part(25, "wrong-type");
pub const ARRAY_EQUALITY: Open = part(26, "arrays").only(February2026);
pub const INNER_TYPES: Open = part(26, "inner-types");
pub const TWO_CURRENCIES: Open = part(26, "currencies");
pub const UNORDERED_MATCH: Open = part(26, "least");
pub const NULL_SOUGHT: Open = part(27, "null-left");
pub const NULL_CANDIDATES: Open = part(27, "null-right").only(February2026);
pub const FOREIGN_CANDIDATE: Open = part(27, "mismatch");
pub const WHOLE_SOUGHT: Open = part(27, "whole-left");
pub const NEGATED_ARRAY: Open = part(28, "negation");
pub const BROADCAST_NULL: Open = part(28, "null-scalar");
pub const NESTED_BROADCAST: Open = part(28, "nested");
pub const DIGITS: Open = part(29, "digits");
pub const RANGE: Open = part(29, "range");
pub const FRACTIONAL_REMAINDER: Open = whole(30);
pub const TYPE_NAME: Open = part(31, "type-name");
pub const STEP_ON_MONEY: Open = part(31, "properties");
pub const SUBSCRIPT_OF_NULL: Open = part(32, "subscript-of-null");
pub const KEY_OF_SCALAR: Open = part(32, "key-of-a-scalar");
pub const KEY_OF_ARRAY: Open = part(32, "key-of-an-array");
pub const SUBSCRIPT_OF_ANOTHER: Open = part(32, "subscript-of-another");
pub const INDEX_AFTER_STAR: Open = part(33, "index");
pub const TWO_STARS: Open = part(33, "two-stars");
pub const ABSENT_IN_ROW: Open = part(34, "absent-in-the-row");
pub const NO_SELF: Open = part(35, "dollar");
pub const UNSET_CONTEXT: Open = part(35, "unset");
pub const CONTEXT_ARGUMENT: Open = part(35, "argument");
pub const UNDECLARED_INSTANCE: Open = part(36, "reference").only(May2026);
pub const INSTANCE_PATH: Open = part(36, "path");
pub const NULL_TYPE_TEST: Open = part(37, "type-tests").only(February2026);
pub const NULL_ARRAY: Open = part(37, "array").only(February2026);
pub const NULL_OPTIONAL: Open = part(37, "optional");
pub const NULL_SELECTED: Open = part(37, "selected");
pub const NULL_FORMATTED: Open = part(37, "format").only(February2026);
pub const NULL_VERDICT: Open = part(38, "null-verdict").only(February2026);
pub const NO_VERDICT: Open = part(38, "no-boolean");
pub const EARLY_STOP: Open = part(38, "early-stop");
pub const MEAN_OF_NOTHING: Open = part(38, "mean-of-nothing").only(May2026);
pub const SELECTED_NO_STRING: Open = part(39, "selected");
pub const FRACTIONAL_COUNT: Open = part(40, "fraction");
pub const NEGATIVE_PRECISION: Open = part(40, "negative-precision");
pub const ZERO_TO_ZERO: Open = part(41, "zero-to-zero");
pub const INEXACT_POWER: Open = part(41, "inexact");
pub const SUBSTRING_START: Open = part(42, "start");
pub const SUBSTRING_END: Open = part(42, "end");
pub const EMPTY_SEARCH: Open = part(42, "empty-search");
pub const BLANKS: Open = part(42, "blanks");
pub const CASE_MAPPING: Open = part(42, "case");
pub const PARTIAL_MATCH: Open = part(42, "search");
pub const ASTRAL_MATCH: Open = part(42, "astral");
pub const PATTERN_SYNTAX: Open = part(42, "syntax");
pub const PATTERN_DIALECT: Open = part(42, "dialect").only(May2026);
pub const TEMPLATE_ALONE: Open = part(43, "template-alone");
pub const UNFILLED_PLACEHOLDER: Open = part(43, "no-argument");
pub const TEMPLATE_MARKS: Open = part(43, "other-marks");
pub const WHOLE_AS_TEXT: Open = part(44, "whole-values");
pub const NUMBER_TEXT: Open = part(44, "number-text");
pub const DATE_TIME: Open = part(45, "time").only(February2026);
pub const ZONE: Open = part(45, "zone");
pub const SECOND_FRACTION: Open = part(45, "fraction");
pub const TIME_BESIDE_DATE: Open = part(45, "beside-a-date");
pub const TIME_IN_DIFFERENCE: Open = part(45, "difference");
pub const TIME_IN_SUM: Open = part(45, "sum").only(February2026);
pub const DATE_FORM: Open = part(45, "text");
pub const WHOLE_MONTH: Open = part(46, "whole-month");
pub const SHORT_MONTH: Open = part(46, "short-month");
pub const YEARS: Open = part(46, "years");
pub const TIME_FORM: Open = part(47, "time-text");
pub const DURATION_FORM: Open = part(47, "duration-text");
pub const NO_CLOCK: Open = part(48, "no-clock");
pub const CURRENCY_CODE: Open = part(49, "code");
pub const NULL_MONEY: Open = part(49, "null-element").only(February2026);
pub const STATE_ARGUMENT: Open = part(50, "argument");
pub const PLURAL_RULES: Open = whole(51);
pub const DOUBLE_EQUALS: Open = whole(53).only(May2026);
pub const COUNTED_NULL: Open = part(54, "count").only(May2026);
pub const BLANK_AS_NULL: Open = part(54, "blank").only(May2026);
pub const IS_DATE_OF_TEXT: Open = part(54, "is-date").only(May2026);
pub const TIME_OF_DATE: Open = part(54, "time-of-a-date").only(May2026);
pub const NULL_ARGUMENT: Open = part(54, "null-argument").only(May2026);
pub const SUMMED_OTHER: Open = part(54, "sum").only(May2026);
pub const EXTREME_OF_OTHER: Open = part(54, "min-max").only(May2026);
pub const SINGLE_CHOICE: Open = part(54, "choice").only(May2026);
pub const TEXT_FOR_DATE: Open = part(54, "date-text").only(May2026);
pub const NO_MONEY: Open = part(54, "no-money").only(May2026);
pub const FORMATTED_PLACES: Open = part(55, "places").only(May2026);
pub const LONGER_TAG: Open = part(55, "tag").only(May2026);
pub const NO_LOCALE: Open = part(55, "no-locale").only(May2026);
pub const DATE_LAYOUT: Open = part(55, "layout").only(May2026);
pub const DATE_PATTERN: Open = part(55, "pattern").only(May2026);

const fn whole(ruling: u8) -> Open {
    Open(Point::whole(ruling), None)
}

const fn part(ruling: u8, name: &'static str) -> Open {
    Open(Point::part(ruling, name), None)
}

impl Open {
    const fn only(self, edition: Edition) -> Open {
        Open(self.0, Some(edition))
    }

    pub fn is_open_in(self, edition: Edition) -> bool {
        self.1.is_none_or(|only| only == edition)
    }
}

impl Edition {
    /// Marks the `point` when it `decides`, if this edition leaves it open.
    pub(super) fn mark(self, point: Open, decides: bool) {
        point.0.mark_if(decides && point.is_open_in(self));
    }
}
