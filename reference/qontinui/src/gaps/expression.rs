//! The points of a document's expressions: what a checker may know of their types, and refuse.

use clausewise_common::{ruling::Point, stack};

use super::{document::Survey, points::*, seen::Seen, types};
use crate::{
    Type,
    ast::{Call, Expression, ExpressionKind, Literal, Operator},
    check::operator,
    syntax::json::{self, Json, Kind, spells_integer},
    types::{Method, Place},
};

impl Survey<'_> {
    pub(super) fn expect(&mut self, place: Place, wanted: Type, expression: &Expression) -> Seen {
        let seen = self.used(expression);
        let Some(found) = seen.ty else { return seen };
        let point = types::of_use(place, wanted, found);
        if place.takes(wanted, found) {
            self.findings.allowing.extend(point);
        } else if seen.is_guess {
            self.findings.allowing.extend(&seen.rests_on);
        } else {
            let phase = match place {
                Place::Condition | Place::Collection => Some(CONDITION_PHASE),
                Place::Sought => Some(METHOD_TYPES),
                _ => None,
            };
            let null = phase.and(null_point(found));
            self.refuse(
                expression.at,
                [point, phase, null].into_iter().flatten().chain(seen.rests_on.clone()),
            );
        }
        seen
    }

    /// An expression whose type matters. That of a quotient of integers is always open.
    fn used(&mut self, expression: &Expression) -> Seen {
        let seen = self.expression(expression);
        self.findings.allow_if(seen.rests_on.contains(&QUOTIENT), QUOTIENT);
        seen
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Seen {
        stack::descend(|| match &expression.kind {
            ExpressionKind::Literal(literal) => self.literal(literal),
            ExpressionKind::Variable(name) => self.read(name).unwrap_or_else(|| {
                let is_host = self.host.has_object(&name.text);
                self.findings.allow_if(is_host, HOST_VALUE);
                if is_host { Seen::known_by(Type::Object, HOST_VALUE) } else { Seen::default() }
            }),
            ExpressionKind::Call(call) => self.call(call).unwrap_or_else(|| {
                self.refuse(expression.at, [VOID_RESULT]);
                Seen::default()
            }),
            ExpressionKind::Binary { operator, left, right } => {
                self.binary(*operator, left, right, expression.at)
            }
            ExpressionKind::Builder { calls, .. } => {
                let build = calls.iter().position(|call| &*call.method.text == "build");
                self.findings
                    .allow_if(build.is_none_or(|index| index + 1 < calls.len()), LAST_STEP);
                calls.iter().for_each(|call| self.any_arguments(&call.arguments));
                Seen::known_by(Type::Object, KNOWN_OPERANDS)
            }
        })
    }

    fn literal(&mut self, Literal { ty, value, span }: &Literal) -> Seen {
        if let Ok(json) = json::read(&self.document.source()[span.clone()]) {
            self.numbers(&json, Some(*ty), span.start);
        }
        if let Ok(value) = value {
            let point = types::of_storing(*ty, value.type_of());
            self.findings.allowing.extend(point);
            self.refuse(span.start, point);
            types::of_data(value, &mut |point| self.findings.allowing.push(point));
        }
        Seen { constant: value.clone().ok(), ..Seen::known(*ty) }
    }

    /// Looks at the numbers of a literal that starts at `base`. Those inside it have no `ty`.
    fn numbers(&mut self, json: &Json, ty: Option<Type>, base: usize) {
        stack::descend(|| match &json.kind {
            Kind::Array(items) => items.iter().for_each(|item| self.numbers(item, None, base)),
            Kind::Object(members) => {
                members.iter().for_each(|own| self.numbers(&own.value, None, base))
            }
            Kind::Number(spelling) => {
                let (at, findings) = (base + json.span.start, &mut self.findings);
                let number: f64 = spelling.parse().unwrap_or_default();
                let is_double = ty == Some(Type::Double) || !spells_integer(spelling);
                let is_whole = !spells_integer(spelling) && number.fract() == 0.0;
                let mut digits =
                    spelling.bytes().take_while(|byte| !byte.eq_ignore_ascii_case(&b'e'));
                let vanishes = number == 0.0 && digits.any(|byte| matches!(byte, b'1'..=b'9'));
                findings.allow_if(is_double && spells_integer(spelling), WHOLE_DOUBLE);
                findings.allow_if(is_whole && ty.is_none(), SPELLING);
                findings.allow_if(vanishes, DOUBLE_RANGE);
                findings.refuse_if(is_whole && ty == Some(Type::Integer), at, SPELLING);
                findings.refuse_if(is_double && number.is_infinite(), at, DOUBLE_RANGE);
                findings.refuse_if(
                    !is_double && spelling.parse::<i64>().is_err(),
                    at,
                    INTEGER_RANGE,
                );
            }
            _ => {}
        });
    }

    fn binary(
        &mut self,
        operator: Operator,
        left: &Expression,
        right: &Expression,
        at: usize,
    ) -> Seen {
        use Operator::*;
        let (left, right) = (self.used(left), self.used(right));
        let both = [left.ty, right.ty];
        let (checked, features) = ([left.checked(), right.checked()], self.features);
        let mut rests_on = [left.rests_on, right.rests_on].concat();
        rests_on.sort_unstable();
        rests_on.dedup();
        let own: Vec<Point> = left.ty.zip(right.ty).map_or(Vec::new(), |(left, right)| {
            types::of_operands(operator, left, right).collect()
        });
        self.findings.allowing.extend(&own);

        let is_known = !checked.contains(&None);
        let Some(ours) = operator::result(operator, checked[0], checked[1], features) else {
            let phase = if is_known { OPERAND_PHASE } else { KNOWN_SIDE };
            let skips =
                matches!(operator, And | Or) && checked[0].is_none_or(|ty| ty == Type::Boolean);
            let nulls = both.into_iter().flatten().filter_map(null_point);
            self.refuse(at, own.into_iter().chain(rests_on).chain(nulls).chain([phase]));
            self.findings.refuse_if(skips, at, SKIPPED_OPERAND);
            return Seen::default();
        };
        let Some(guess) = operator::result(operator, left.ty, right.ty, features) else {
            self.findings.allowing.append(&mut rests_on);
            return Seen { ty: ours, rests_on: vec![UNKNOWN_OPERAND], ..Seen::default() };
        };
        if !matches!(operator, Add | Subtract | Multiply | Modulo) {
            rests_on.clear();
        }
        rests_on.push(if is_known { KNOWN_OPERANDS } else { UNKNOWN_OPERAND });
        rests_on.extend(
            (operator == Divide && !both.contains(&Some(Type::Double))).then_some(QUOTIENT),
        );
        let double = both.contains(&Some(Type::Double)).then_some(Type::Double);
        Seen { ty: ours.or(guess).or(double), is_guess: ours.is_none(), rests_on, constant: None }
    }

    /// `None` if the function is `void`.
    pub(super) fn call(&mut self, Call { object, method, arguments }: &Call) -> Option<Seen> {
        let function = self.document.function(method).filter(|_| object.is_none());
        if let Some(function) = function {
            self.refuse(method.at, [COUNT_PHASE]);
            for (parameter, argument) in function.parameters.iter().zip(arguments) {
                self.expect(Place::Parameter(&parameter.name, method), parameter.ty, argument);
            }
            self.any_arguments(arguments.get(function.parameters.len()..).unwrap_or_default());
            return function.return_type.map(Seen::known);
        }
        let Some(receiver) = object.as_ref().and_then(|name| self.read(name)) else {
            self.any_arguments(arguments);
            let object = object.as_ref().map(|name| &*name.text);
            self.findings.refuse_if(object.is_none(), method.at, UNKNOWN_FUNCTION);
            let answer = self.host.script().map(|script| script.find(object, &method.text));
            let is_host = object.is_some_and(|name| self.host.has_object(name));
            self.findings.allow_if(is_host && matches!(answer, Some(None)), BAD_CALL_PHASE);
            return Some(Seen::guessed(answer.flatten().map(|(_, _, result)| result)));
        };
        let own = receiver.checked().filter(|_| self.features.value_methods);
        let own = own.and_then(|ty| Method::find(ty, &method.text, arguments.len()));
        match own {
            Some(Method::StringContains) => {
                _ = self.expect(Place::Sought, Type::String, &arguments[0])
            }
            _ => self.any_arguments(arguments),
        }
        let is_no_host = receiver.checked().is_some_and(|ty| ty != Type::Object)
            || !receiver.is_guess
                && receiver.constant.is_some_and(|own| own.type_of() == Type::Null);
        self.findings.allow_if(own.is_none() && is_no_host, BAD_CALL_PHASE);
        Some(own.map_or_else(Seen::default, |own| Seen::known_by(own.result(), METHOD_TYPES)))
    }

    fn any_arguments(&mut self, arguments: &[Expression]) {
        arguments.iter().for_each(|argument| _ = self.expression(argument));
    }

    /// These points cause the error at `at`, if there is one.
    fn refuse(&mut self, at: usize, points: impl IntoIterator<Item = Point>) {
        self.findings.refusing.extend(points.into_iter().map(|point| (at, point)));
    }
}

/// Where null is a value of every type, a null operand or condition is well typed.
fn null_point(found: Type) -> Option<Point> {
    (found == Type::Null).then_some(NULL_OTHER)
}
