//! When two encoded values are the same result.

use std::collections::BTreeMap;

use bigdecimal::{BigDecimal, Zero};
use clausewise_common::{excerpt, stack};
use serde_json::Value as Json;

use super::values::{View, view};

/// The most digits, and the greatest exponent, of a decimal that is compared.
const MAX_DIGITS: usize = 10_000;

/// What a plain JSON number means in a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// An integer or a float, by its spelling; `1` and `1.0` differ.
    Binary,
    /// An exact decimal; `1` equals `1.00`.
    Decimal,
}

/// A value with one spelling for each meaning, so that `==` compares results.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Normal(Form);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Form {
    Null,
    Bool(bool),
    Int(i64),
    /// The bits, with one NaN and one zero.
    Float(u64),
    Decimal(BigDecimal),
    Text(String),
    List(Vec<Normal>),
    Object(BTreeMap<String, Normal>),
    Tagged(String, Box<Normal>),
}

impl Normal {
    /// Decodes a value, or says how its encoding is malformed.
    pub fn of(value: &Json, numbers: Numbers) -> Result<Normal, String> {
        stack::descend(|| form(value, numbers)).map(Normal)
    }

    /// Whether `actual` is this value, with numbers agreeing to `digits` significant digits.
    pub fn agrees(&self, actual: &Normal, digits: Option<u32>) -> bool {
        let Some(count) = digits else { return self == actual };
        let agree = |(a, b): (&Normal, &Normal)| a.agrees(b, digits);
        let exact = |bits: &u64| BigDecimal::try_from(f64::from_bits(*bits)).ok();
        match (&self.0, &actual.0) {
            (Form::Decimal(a), Form::Decimal(b)) => is_near(a, b, count),
            (Form::Float(a), Form::Float(b)) if a != b => {
                exact(a).zip(exact(b)).is_some_and(|(a, b)| is_near(&a, &b, count))
            }
            (Form::List(a), Form::List(b)) => a.len() == b.len() && a.iter().zip(b).all(agree),
            (Form::Object(a), Form::Object(b)) => {
                a.keys().eq(b.keys()) && a.values().zip(b.values()).all(agree)
            }
            (Form::Tagged(tag, a), Form::Tagged(other, b)) => tag == other && agree((a, b)),
            _ => self == actual,
        }
    }
}

/// Whether `actual` is off by less than one unit in the last of the `digits` that count.
fn is_near(expected: &BigDecimal, actual: &BigDecimal, digits: u32) -> bool {
    if expected.is_zero() {
        return actual.is_zero();
    }
    let scale = i64::from(digits).min(MAX_DIGITS as i64) - 1 - expected.order_of_magnitude();
    (expected - actual).abs() < BigDecimal::new(1.into(), scale)
}

fn form(value: &Json, numbers: Numbers) -> Result<Form, String> {
    let normal = |part: &Json| Normal::of(part, numbers);
    Ok(match (view(value)?, numbers) {
        (View::Int(_) | View::Float(_), Numbers::Decimal) if value.is_number() => decimal(value)?,
        (View::Int(whole), Numbers::Decimal) => Form::Decimal(whole.into()),
        (View::Int(whole), _) => Form::Int(whole),
        (View::Float(number), _) if number.is_nan() => Form::Float(f64::NAN.to_bits()),
        (View::Float(number), _) => Form::Float((number + 0.0).to_bits()),
        (View::Null, _) => Form::Null,
        (View::Bool(truth), _) => Form::Bool(truth),
        (View::Text(text), _) => Form::Text(text.to_owned()),
        (View::List(items), _) => Form::List(items.iter().map(normal).collect::<Result<_, _>>()?),
        (View::Object(fields), _) => {
            let entries = fields.iter().map(|(key, part)| Ok((key.clone(), normal(part)?)));
            Form::Object(entries.collect::<Result<_, String>>()?)
        }
        (View::Tagged("$number", inner), _) => decimal(inner)?,
        (View::Tagged(tag @ "$money", inner), _) => {
            let parts = vec![Normal(decimal(&inner["amount"])?), normal(&inner["currency"])?];
            tagged(tag, Form::List(parts))
        }
        (View::Tagged(tag @ ("$set" | "$map"), inner), _) => {
            let Normal(Form::List(mut members)) = normal(inner)? else {
                return Err(format!("`{tag}` holds a list"));
            };
            members.sort();
            tagged(if members.is_empty() { "$set" } else { tag }, Form::List(members))
        }
        (View::Tagged(tag, inner), _) => tagged(tag, normal(inner)?.0),
    })
}

fn tagged(tag: &str, inner: Form) -> Form {
    Form::Tagged(tag.to_owned(), Box::new(Normal(inner)))
}

fn decimal(number: &Json) -> Result<Form, String> {
    let text = number.as_str().or(number.as_number().map(serde_json::Number::as_str));
    text.filter(|text| text.len() <= MAX_DIGITS)
        .and_then(|text| text.parse::<BigDecimal>().ok())
        .filter(|number| number.fractional_digit_count().unsigned_abs() <= MAX_DIGITS as u64)
        .map(Form::Decimal)
        .ok_or_else(|| {
            format!("{} is no decimal number of a usual size", excerpt(&number.to_string()))
        })
}
