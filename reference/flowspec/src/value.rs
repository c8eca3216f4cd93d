//! Values: what expressions give, and what the subject program is made of.

use std::{cmp::Ordering, ops::Deref, rc::Rc};

use clausewise_common::{
    Error, Result, check_size,
    ruling::{touch, touch_if},
    stack::descend,
};

use crate::{Path, limits};

/// Values this shallow are dropped without asking for stack room.
const SHALLOW: u32 = 8;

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
    items: Vec<T>,
    size: u32,
    depth: u32,
}

/// The elements of a list from some index on, so that taking a tail copies nothing.
#[derive(Clone)]
pub struct List {
    whole: Rc<Items<Value>>,
    skipped: u32,
    size: u32,
}

impl Value {
    /// The set of everything.
    pub const ALL: Value = Value { data: Data::All, path: None };

    /// `name(arguments)`. Like every builder here, it fails past the limits on values.
    pub fn term(name: Rc<str>, arguments: Vec<Value>) -> Result<Value> {
        let arguments = Items::new(text_size(&name), arguments, |value| [value])?;
        Ok(Data::Term(Rc::new(Term { name, arguments })).into())
    }

    /// `(members)`
    pub fn tuple(members: Vec<Value>) -> Result<Value> {
        Ok(Data::Tuple(Rc::new(Items::new(1, members, |value| [value])?)).into())
    }

    /// `[elements]`
    pub fn list(elements: Vec<Value>) -> Result<Value> {
        let whole = Rc::new(Items::new(1, elements, |value| [value])?);
        Ok(Data::List(List { size: whole.size, skipped: 0, whole }).into())
    }

    /// The set of `members`, given in any order and any number of times.
    pub fn set(mut members: Vec<Value>) -> Result<Value> {
        members.sort();
        members.dedup();
        Value::sorted_set(members)
    }

    /// The map of `bindings`, given in any order. Of two for one key the later wins (R22).
    pub fn map(mut bindings: Vec<(Value, Value)>) -> Result<Value> {
        bindings.sort_by(|left, right| left.0.cmp(&right.0));
        bindings.dedup_by(|later, kept| {
            let repeated = later.0 == kept.0;
            if repeated {
                touch(22);
                std::mem::swap(later, kept);
            }
            repeated
        });
        Value::sorted_map(bindings)
    }

    pub(crate) fn sorted_set(members: Vec<Value>) -> Result<Value> {
        Ok(Data::Set(Rc::new(Items::new(1, members, |value| [value])?)).into())
    }

    pub(crate) fn sorted_map(bindings: Vec<(Value, Value)>) -> Result<Value> {
        Ok(Data::Map(Rc::new(Items::new(1, bindings, |(key, value)| [key, value])?)).into())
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

    /// The values in it, itself included, and one more for every 16 bytes of a text or path.
    /// A shared part counts each time that it occurs, as it does when compared or printed.
    pub fn size(&self) -> usize {
        match &self.data {
            Data::Bool(_) | Data::Int(_) | Data::All => 1,
            Data::String(text) => text_size(text),
            Data::Position(path) => path.size(),
            Data::Term(term) => term.arguments.size as usize,
            Data::Tuple(items) | Data::Set(items) => items.size as usize,
            Data::List(list) => list.size as usize,
            Data::Map(bindings) => bindings.size as usize,
        }
    }

    /// How many brackets deep it goes.
    pub fn depth(&self) -> usize {
        (match &self.data {
            Data::Term(term) => term.arguments.depth,
            Data::Tuple(items) | Data::Set(items) => items.depth,
            Data::List(list) => list.whole.depth,
            Data::Map(bindings) => bindings.depth,
            _ => 0,
        }) as usize
    }

    /// Its kind, for a message: "an integer".
    pub fn kind(&self) -> &'static str {
        match &self.data {
            Data::Bool(_) => "a boolean",
            Data::Int(_) => "an integer",
            Data::String(_) => "a string",
            Data::Position(_) => "a position",
            Data::Term(_) => "a constructor term",
            Data::Tuple(_) => "a tuple",
            Data::List(_) => "a list",
            Data::Set(_) | Data::All => "a set",
            Data::Map(_) => "a map",
        }
    }

    /// Its bindings, if it is a map or `{}` (R21).
    pub fn bindings(&self) -> Option<&[(Value, Value)]> {
        match &self.data {
            Data::Map(bindings) => Some(bindings),
            Data::Set(members) if members.is_empty() => {
                touch(21);
                Some(&[])
            }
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

fn text_size(text: &str) -> usize {
    1 + text.len() / limits::BYTES_PER_UNIT
}

impl<T> Items<T> {
    fn new<const N: usize>(
        own_size: usize,
        mut items: Vec<T>,
        values: impl Fn(&T) -> [&Value; N],
    ) -> Result<Items<T>> {
        let (mut size, mut depth) = (own_size, 1);
        for item in &items {
            for value in values(item) {
                size = size.saturating_add(value.size());
                depth = depth.max(value.depth() + 1);
            }
        }
        check_size("a value", size, limits::VALUE_SIZE, "parts")?;
        if depth > limits::VALUE_DEPTH {
            let message = format!("a value nests more than {} levels deep", limits::VALUE_DEPTH);
            return Err(Error::limit("depth", message));
        }
        items.shrink_to_fit();
        Ok(Items { items, size: size as u32, depth: depth as u32 })
    }
}

impl<T> Deref for Items<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl<T> Drop for Items<T> {
    fn drop(&mut self) {
        if self.depth > SHALLOW {
            descend(|| self.items.clear());
        }
    }
}

impl List {
    /// The first element and the list of the others.
    pub fn split(&self) -> Option<(&Value, Value)> {
        let head = self.first()?;
        let (skipped, size) = (self.skipped + 1, self.size - head.size() as u32);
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
        let fields = |left: &Items<Value>, right: &Items<Value>| {
            touch_if(left.len() != right.len(), 19);
            children(left, right)
        };
        match (&self.data, &other.data) {
            (Data::Bool(a), Data::Bool(b)) => a.cmp(b),
            (Data::Int(a), Data::Int(b)) => a.cmp(b),
            (Data::String(a), Data::String(b)) => a.cmp(b),
            (Data::Position(a), Data::Position(b)) => a.number().cmp(&b.number()),
            (Data::Term(a), Data::Term(b)) => {
                a.name.cmp(&b.name).then_with(|| fields(&a.arguments, &b.arguments))
            }
            (Data::Tuple(a), Data::Tuple(b)) => fields(a, b),
            (Data::Set(a), Data::Set(b)) => children(a, b),
            (Data::List(a), Data::List(b)) => children(a, b),
            (Data::Map(a), Data::Map(b)) => children(a, b),
            _ => {
                touch(match (&self.data, &other.data) {
                    (Data::All, _) | (_, Data::All) => 28,
                    (Data::Set(_) | Data::Map(_), Data::Set(_) | Data::Map(_)) => 21,
                    _ => 19,
                });
                self.rank().cmp(&other.rank())
            }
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
