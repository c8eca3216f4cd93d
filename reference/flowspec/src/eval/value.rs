//! Values: what expressions give, and what the subject program is made of.

use std::{cmp::Ordering, ops::Deref, rc::Rc};

use clausewise_common::{Result, stack::descend};

use super::path::Path;
use crate::limits::Extent;

/// A value, and its position if it is a subterm of the subject program (R25). Cloning is cheap.
/// Equality and order are structural and ignore the position (R19).
#[derive(Clone)]
pub struct Value {
    data: Data,
    path: Option<Path>,
}

/// The kinds of value.
#[derive(Clone)]
pub enum Data {
    /// `true` or `false`
    Bool(bool),
    /// A 64-bit integer
    Int(i64),
    /// A string
    String(Rc<str>),
    /// What `position` gives
    Position(Path),
    /// A constructor and its arguments
    Term(Rc<Term>),
    /// A tuple
    Tuple(Rc<Items<Value>>),
    /// A list of the subject program, or a tail of one
    List(List),
    /// A finite set, its members in order
    Set(Rc<Items<Value>>),
    /// A map, its keys in order
    Map(Rc<Items<(Value, Value)>>),
    /// The set of everything (R28)
    All,
}

/// A constructor applied to its arguments.
pub struct Term {
    /// The constructor.
    pub name: Rc<str>,
    /// The arguments.
    pub arguments: Items<Value>,
}

/// The children of a value, as a slice that knows the size and depth of the whole.
pub struct Items<T> {
    pub(crate) items: Box<[T]>,
    pub(crate) extent: Extent,
}

/// The elements of a list from some index on, so that taking a tail copies nothing.
#[derive(Clone)]
pub struct List {
    pub(crate) whole: Rc<Items<Value>>,
    skipped: u32,
    /// Its [size](Value::size).
    pub(crate) size: u32,
}

impl Value {
    /// The set of everything.
    pub const ALL: Value = Value { data: Data::All, path: None };

    /// `name(arguments)`. Like every builder here, it fails past the limits on values.
    pub fn term(name: Rc<str>, arguments: Vec<Value>) -> Result<Value> {
        let arguments = Items::measured(&name, arguments)?;
        Ok(Data::Term(Rc::new(Term { name, arguments })).into())
    }

    /// `(members)`
    pub fn tuple(members: Vec<Value>) -> Result<Value> {
        Ok(Data::Tuple(Rc::new(Items::measured("", members)?)).into())
    }

    /// `[elements]`
    pub fn list(elements: Vec<Value>) -> Result<Value> {
        let whole = Rc::new(Items::measured("", elements)?);
        Ok(Data::List(List { size: whole.extent.size, skipped: 0, whole }).into())
    }

    /// The set of `members`, given in any order and any number of times.
    pub fn set(mut members: Vec<Value>) -> Result<Value> {
        members.sort();
        members.dedup();
        Value::sorted_set(members)
    }

    /// The map of `bindings`, given in any order. Of two for one key the later wins (R22).
    pub fn map(mut bindings: Vec<(Value, Value)>) -> Result<Value> {
        bindings.reverse();
        bindings.sort_by(|left, right| left.0.cmp(&right.0));
        bindings.dedup_by(|earlier, later| earlier.0 == later.0);
        Value::sorted_map(bindings)
    }

    pub(crate) fn sorted_set(members: Vec<Value>) -> Result<Value> {
        Ok(Data::Set(Rc::new(Items::measured("", members)?)).into())
    }

    pub(crate) fn sorted_map(bindings: Vec<(Value, Value)>) -> Result<Value> {
        Ok(Data::Map(Rc::new(Items::measured("", bindings)?)).into())
    }

    pub(crate) fn placed(self, path: Path) -> Value {
        Value { path: Some(path), ..self }
    }

    /// Its kind and contents.
    pub fn data(&self) -> &Data {
        &self.data
    }

    /// Where it stands in the subject program. A built value and a list's tail stand nowhere.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_ref()
    }

    /// The arguments of a constructor, or the members of a tuple or list.
    pub fn subterms(&self) -> &[Value] {
        match &self.data {
            Data::Term(term) => &term.arguments,
            Data::Tuple(members) => members,
            Data::List(list) => list,
            _ => &[],
        }
    }

    /// Its bindings, if it is a map or `{}` (R21).
    pub fn bindings(&self) -> Option<&[(Value, Value)]> {
        match &self.data {
            Data::Map(bindings) => Some(bindings),
            Data::Set(members) if members.is_empty() => Some(&[]),
            _ => None,
        }
    }

    /// Orders the kinds. The empty map ranks as the empty set, which it equals (R21).
    fn rank(&self) -> u8 {
        match &self.data {
            Data::Bool(_) => 0,
            Data::Int(_) => 1,
            Data::String(_) => 2,
            Data::Position(_) => 3,
            Data::Term(_) => 4,
            Data::Tuple(_) => 5,
            Data::List(_) => 6,
            Data::Set(members) if members.is_empty() => 7,
            Data::Map(bindings) if bindings.is_empty() => 7,
            Data::Set(_) => 8,
            Data::Map(_) => 9,
            Data::All => 10,
        }
    }
}

impl<T> Deref for Items<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl List {
    /// The first element and the list of the others.
    pub fn split(&self) -> Option<(&Value, Value)> {
        let head = self.first()?;
        let (skipped, size) = (self.skipped + 1, self.size_without(head));
        Some((head, Data::List(List { whole: self.whole.clone(), skipped, size }).into()))
    }

    /// The element that comes just before this tail.
    pub(crate) fn preceded_by(&self) -> Option<&Value> {
        self.whole[..self.skipped as usize].last()
    }
}

impl Deref for List {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.whole[self.skipped as usize..]
    }
}

impl From<Data> for Value {
    fn from(data: Data) -> Value {
        Value { data, path: None }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        Data::Bool(truth).into()
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Value {
        Data::Int(number).into()
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Data::String(text.into()).into()
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Value) -> Ordering {
        fn children<T: Ord>(left: &[T], right: &[T]) -> Ordering {
            if std::ptr::eq(left, right) { Ordering::Equal } else { descend(|| left.cmp(right)) }
        }
        match (&self.data, &other.data) {
            (Data::Bool(a), Data::Bool(b)) => a.cmp(b),
            (Data::Int(a), Data::Int(b)) => a.cmp(b),
            (Data::String(a), Data::String(b)) => a.cmp(b),
            (Data::Position(a), Data::Position(b)) => a.number().cmp(&b.number()),
            (Data::Term(a), Data::Term(b)) => {
                a.name.cmp(&b.name).then_with(|| children(&a.arguments, &b.arguments))
            }
            (Data::Tuple(a), Data::Tuple(b)) => children(a, b),
            (Data::Set(a), Data::Set(b)) => children(a, b),
            (Data::List(a), Data::List(b)) => children(a, b),
            (Data::Map(a), Data::Map(b)) => children(a, b),
            _ => self.rank().cmp(&other.rank()),
        }
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Value) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}
