//! Lexical Rules: what the characters of a token mean.

use crate::{Value, errors};

/// An integer's sign, base and digits.
pub(crate) type Digits<'s> = (Option<char>, u32, &'s str);

#[inline]
pub(crate) fn starts_id(character: char) -> bool {
    character.is_alphabetic() || character == '_'
}

/// QCL-R3: a hyphen continues an identifier.
#[inline]
pub(crate) fn continues_id(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '-'
}

/// An identifier as an operand.
pub(super) fn word(text: &str) -> Value {
    match text {
        "true" => Value::Bool(true),
        "false" => Value::Bool(false),
        "nil" => Value::Nil,
        _ => Value::from(text),
    }
}

/// QCL-R8: an integer must fit with its own sign.
pub(crate) fn integer((sign, radix, digits): Digits) -> Result<Value, &'static str> {
    let signed = |magnitude| match sign {
        Some('-') => 0_i64.checked_sub_unsigned(magnitude),
        _ => i64::try_from(magnitude).ok(),
    };
    let number = u64::from_str_radix(digits, radix).ok().and_then(signed);
    number.map(Value::Int).ok_or(errors::INTEGER_TOO_LARGE)
}

/// QCL-R8: a Float is the nearest `f64`, which may be infinite.
pub(super) fn float(text: &str) -> Value {
    Value::Float(text.parse().expect("the grammar has vetted it"))
}

/// A string from its text up to the first escape, and each escape with the text after it.
pub(super) fn string(first: &str, escapes: &[(char, &str)]) -> Value {
    if escapes.is_empty() {
        return Value::from(first);
    }
    let mut text = first.to_owned();
    for (escaped, raw) in escapes {
        text.push(*escaped);
        text.push_str(raw);
    }
    Value::from(text)
}

/// QCL-R11: a surrogate is no character.
pub(super) fn code_point(digits: &str) -> Result<char, &'static str> {
    u32::from_str_radix(digits, 16).ok().and_then(char::from_u32).ok_or(errors::SURROGATE)
}
