//! External properties, whose values come with the subject program.

use clausewise_common::Result;

use crate::{
    Data, Program, Value,
    ast::{Name, Type},
    errors,
};

impl Program {
    /// Gives the external `property` a `value` for one `argument`, or with `None` for all others.
    /// A [position](Data::Position) stands for the subterm there, and comes before an equal term.
    /// Where the property is declared as a set, a list is taken as the set of its elements.
    pub fn supply(&mut self, property: &str, argument: Option<Value>, value: Value) -> Result<()> {
        let Some((declared, true)) = self.declarations.get(property).map(|it| &it.item) else {
            return Err(errors::not_external(property));
        };
        let value = match (&declared.annotation, value.data()) {
            (Type::Named(name, _), Data::List(elements))
                if matches!(&*name.text, "Set" | "MaySet" | "MustSet") =>
            {
                Value::set(elements.to_vec())?
            }
            _ => value,
        };
        self.supplied.entry(property.into()).or_default().insert(argument, value);
        Ok(())
    }

    /// `property(argument)`
    pub(crate) fn external(&self, property: &Name, argument: &Value) -> Result<Value> {
        let position = argument.path().map(|path| Some(Data::Position(path.clone()).into()));
        let mut keys = position.into_iter().chain([Some(argument.clone()), None]);
        let found = keys.find_map(|key| self.supplied.get(&property.text)?.get(&key));
        found.cloned().ok_or_else(|| errors::not_supplied(property, argument))
    }
}
