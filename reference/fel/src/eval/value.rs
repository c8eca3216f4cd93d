//! The values of FEL and their types (S3.4).

use std::collections::BTreeMap;
use std::sync::Arc;

use rust_decimal::Decimal;

use crate::Date;

/// The properties of an object.
pub type Object = BTreeMap<Arc<str>, Value>;

/// A value. Cloning one is cheap, and it displays as FEL source.
///
/// `==` is Rust's: numbers by value, dates by their text, and no errors. FEL's own is the operator.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Value {
    /// No value.
    #[default]
    Null,
    /// A truth value.
    Boolean(bool),
    /// A decimal of up to 96 bits, with up to 28 places (R29).
    Number(Decimal),
    /// Unicode text.
    String(Arc<str>),
    /// A date, with or without a time (R45).
    Date(Date),
    /// An amount in a currency.
    Money(Money),
    /// A sequence.
    Array(Arc<Vec<Value>>),
    /// A group, a row or an object literal (R31).
    Object(Arc<Object>),
}

/// The type of a value; [`Type::name`] spells each.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Null,
    Boolean,
    Number,
    String,
    Date,
    Money,
    Array,
    Object,
}

/// An amount in a currency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Money {
    /// How much.
    pub amount: Decimal,
    currency: [u8; 3],
}

impl Money {
    /// Money in a `currency` of any three ASCII letters, which are upper-cased (R49).
    pub fn new(amount: Decimal, currency: &str) -> Option<Money> {
        let letters = <[u8; 3]>::try_from(currency.as_bytes()).ok()?;
        let currency = letters.map(|letter| letter.to_ascii_uppercase());
        currency.iter().all(u8::is_ascii_uppercase).then_some(Money { amount, currency })
    }

    /// The currency's code.
    pub fn currency(&self) -> &str {
        std::str::from_utf8(&self.currency).expect("the code is ASCII")
    }

    pub(crate) fn with_amount(self, amount: Decimal) -> Money {
        Money { amount, ..self }
    }
}

impl Value {
    /// An array of these items.
    pub fn array(items: impl IntoIterator<Item = Value>) -> Value {
        Value::Array(Arc::new(items.into_iter().collect()))
    }

    /// An object with these properties.
    pub fn object<K: Into<Arc<str>>>(properties: impl IntoIterator<Item = (K, Value)>) -> Value {
        let properties = properties.into_iter().map(|(key, value)| (key.into(), value));
        Value::Object(Arc::new(properties.collect()))
    }

    /// The value's type.
    pub fn type_of(&self) -> Type {
        match self {
            Value::Null => Type::Null,
            Value::Boolean(_) => Type::Boolean,
            Value::Number(_) => Type::Number,
            Value::String(_) => Type::String,
            Value::Date(_) => Type::Date,
            Value::Money(_) => Type::Money,
            Value::Array(_) => Type::Array,
            Value::Object(_) => Type::Object,
        }
    }

    /// Whether this is null.
    pub fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }

    /// The property `key`, if this is an object that has it.
    pub fn get(&self, key: &str) -> Option<&Value> {
        match self {
            Value::Object(properties) => properties.get(key),
            _ => None,
        }
    }

    /// What a dotted `path` leads to through objects.
    pub(crate) fn follow(&self, path: &str) -> Option<&Value> {
        path.split('.').try_fold(self, Value::get)
    }
}

impl Type {
    /// The name that `typeOf` gives.
    pub fn name(self) -> &'static str {
        match self {
            Type::Null => "null",
            Type::Boolean => "boolean",
            Type::Number => "number",
            Type::String => "string",
            Type::Date => "date",
            Type::Money => "money",
            Type::Array => "array",
            Type::Object => "object",
        }
    }

    /// The first type among `types` that differs from an earlier one, with its index and that
    /// earlier type. Null fits any type (R16).
    pub(crate) fn clash(types: impl Iterator<Item = Type>) -> Option<(usize, Type, Type)> {
        let mut types = types.enumerate().filter(|(_, found)| *found != Type::Null);
        let (_, first) = types.next()?;
        types.find(|(_, found)| *found != first).map(|(index, found)| (index, first, found))
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        Value::Boolean(truth)
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Value {
        Value::Number(number.into())
    }
}

impl From<Decimal> for Value {
    fn from(number: Decimal) -> Value {
        Value::Number(number)
    }
}

impl From<Money> for Value {
    fn from(money: Money) -> Value {
        Value::Money(money)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::String(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Value {
        Value::String(text.into())
    }
}

/// `None` is null.
impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Null, T::into)
    }
}
