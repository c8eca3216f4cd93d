//! Comprehensions, whose clauses run from left to right as nested loops (R23).

use clausewise_common::Result;

use super::{expressions::Evaluator, step::Step};
use crate::{
    Data, Value,
    ast::{Clause, Expr, Pattern},
    errors,
};

/// What is done for each member that comes through the clauses so far.
type Body<'b, 'a> = &'b mut dyn FnMut(&mut Evaluator<'a>) -> Result<()>;

impl<'a> Evaluator<'a> {
    /// `{member | clauses}`
    pub fn set_comprehension(&mut self, member: &'a Expr, clauses: &'a [Clause]) -> Result<Value> {
        let mut members = Vec::new();
        self.clauses(clauses, &mut |this| this.eval(member).map(|it| members.push(it)))?;
        self.set(members)
    }

    /// `{key |-> value | clauses}`
    pub fn map_comprehension(
        &mut self,
        key: &'a Expr,
        value: &'a Expr,
        clauses: &'a [Clause],
    ) -> Result<Value> {
        let mut bindings = Vec::new();
        self.clauses(clauses, &mut |this| {
            bindings.push((this.eval(key)?, this.eval(value)?));
            Ok(())
        })?;
        self.step(Step::Gather(&bindings))?;
        bindings.sort();
        bindings.dedup();
        // Members have no order, so there is no later binding that could win.
        match bindings.windows(2).find(|two| two[0].0 == two[1].0) {
            Some([(key, one), (_, other)]) => Err(errors::two_values(key, one, other)),
            _ => Value::sorted_map(bindings),
        }
    }

    fn clauses(&mut self, clauses: &'a [Clause], gather: Body<'_, 'a>) -> Result<()> {
        let mut rest = clauses;
        while let Some(clause) = rest.split_off_first() {
            let passes = match clause {
                Clause::Condition(condition) => self.holds(condition, "a condition")?,
                // R24: a match without bodies tests, and binds nothing.
                Clause::Matches(subject, patterns) => {
                    let (value, arms) = (self.eval(subject)?, patterns.iter().map(|it| (it, ())));
                    self.scoped(|this| this.first_fit(arms, &value))?.is_some()
                }
                Clause::Generator(key, value, source) => {
                    let (value, collection) = (value.as_ref(), self.eval(source)?);
                    let mut body = |this: &mut Self| this.clauses(rest, gather);
                    let done = self.within(Step::Draw(key, value, &collection), |this| {
                        this.draw(key, value, &collection, &mut body)
                    });
                    return done.map_err(|error| error.at(source.at));
                }
            };
            if !passes {
                return self.step(Step::Filter(rest));
            }
        }
        gather(self)
    }

    /// Runs `body` for each member or binding of `collection` that fits the patterns.
    fn draw(
        &mut self,
        key: &'a Pattern,
        value: Option<&'a Pattern>,
        collection: &Value,
        body: Body<'_, 'a>,
    ) -> Result<()> {
        let mut visit = |parts: &[(&'a Pattern, &Value)]| {
            self.scoped(|this| {
                for (pattern, part) in parts {
                    if !this.fits(pattern, part)? {
                        return Ok(());
                    }
                }
                body(this)
            })
        };
        match (value, collection.data(), collection.bindings()) {
            (_, Data::All, _) => Err(errors::everything_enumerated()),
            (None, Data::Set(members), _) => members.iter().try_for_each(|it| visit(&[(key, it)])),
            (Some(value), _, Some(bindings)) => {
                bindings.iter().try_for_each(|(k, v)| visit(&[(key, k), (value, v)]))
            }
            (None, ..) => Err(errors::wrong_kind("this generator", "a set", collection)),
            (Some(_), ..) => Err(errors::wrong_kind("this generator", "a map", collection)),
        }
    }
}
