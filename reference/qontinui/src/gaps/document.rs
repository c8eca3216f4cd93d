//! The points of a document's functions, names and flow, which a stricter or a laxer checker
//! would judge otherwise.

use std::collections::{BTreeSet, HashSet};

use clausewise_common::{Error, ruling::is_recording, stack};

use super::{Findings, points::*, seen::Seen};
use crate::{
    Features, Host, Type, Value,
    ast::{Document, Expression, Function, Name, Statement, StatementKind},
    errors::check::Role,
    scopes::Scopes,
    types::Place,
};

pub(crate) fn see_check(
    document: &Document,
    host: &dyn Host,
    features: Features,
    errors: &[Error],
) {
    if !is_recording() {
        return;
    }
    let mut survey = Survey {
        document,
        host,
        features,
        findings: Findings::default(),
        scopes: Scopes::new(document.name_count()),
        depth: 0,
        declared_later: vec![Vec::new(); document.name_count()],
        unassigned: BTreeSet::new(),
    };
    let mut ids = HashSet::new();
    for function in document.functions() {
        survey.findings.allow_if(function.id.is_some_and(|id| !ids.insert(id)), REPEATED_ID);
        survey.function(function);
    }
    survey.findings.mark(errors);
}

pub(super) struct Survey<'a> {
    pub document: &'a Document,
    pub host: &'a dyn Host,
    pub features: Features,
    pub findings: Findings,
    pub scopes: Scopes<Variable>,
    /// How many blocks enclose this place. The parameters lie outside them all.
    depth: usize,
    /// For each name's number, the depths of the enclosing blocks that will yet declare it.
    declared_later: Vec<Vec<usize>>,
    /// Where the variables are declared that some path to here leaves without a value.
    unassigned: BTreeSet<usize>,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub seen: Seen,
    role: Role,
    depth: usize,
    at: usize,
}

impl Survey<'_> {
    fn function(&mut self, function: &Function) {
        let name = &function.name;
        self.findings.refuse_if(true, name.at, REPEATED_FUNCTION);
        self.findings.allow_if(self.host.has_function(&name.text), FUNCTION_PRECEDENCE);
        let outer = self.scopes.enter_function();
        for parameter in &function.parameters {
            self.declare(&parameter.name, Seen::known(parameter.ty), Role::Parameter);
        }
        let returns = self.block(function, None, &function.statements);
        self.findings.allow_if(function.return_type.is_some() && !returns, END_REACHED);
        self.scopes.return_to(outer);
    }

    /// Says whether every path through the block returns.
    fn block(
        &mut self,
        function: &Function,
        loop_variable: Option<(&Name, Seen)>,
        statements: &[Statement],
    ) -> bool {
        let outer = self.scopes.enter_block();
        self.depth += 1;
        if let Some((name, seen)) = loop_variable {
            self.declare(name, seen, Role::Loop);
        }
        for statement in statements {
            if let StatementKind::Declaration { name, .. } = &statement.kind {
                self.declared_later[name.number].push(self.depth);
            }
        }
        let mut returned = false;
        for statement in statements {
            self.findings.allow_if(returned, UNREACHABLE);
            returned |= stack::descend(|| self.statement(function, statement));
        }
        self.depth -= 1;
        self.scopes.return_to(outer);
        returned
    }

    /// Says whether every path through the statement returns.
    fn statement(&mut self, function: &Function, statement: &Statement) -> bool {
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => {
                let value = initial_value
                    .as_ref()
                    .map(|value| self.expect(Place::Variable(name), *ty, value));
                self.unassigned.extend(value.is_none().then_some(name.at));
                self.declared_later[name.number].pop();
                let constant = value.and_then(|value| value.constant);
                self.declare(name, Seen { constant, ..Seen::known(*ty) }, Role::Local);
            }
            StatementKind::Assignment { name, value } => self.assignment(name, value),
            StatementKind::If { condition, then, otherwise } => {
                self.expect(Place::Condition, Type::Boolean, condition);
                let before = self.unassigned.clone();
                let then_returns = self.block(function, None, then);
                let mut after_then = std::mem::replace(&mut self.unassigned, before);
                let else_returns = self.block(function, None, otherwise);
                self.unassigned.append(&mut after_then);
                return then_returns && else_returns;
            }
            StatementKind::ForEach { name, collection, statements } => {
                let seen = self.expect(Place::Collection, Type::Array, collection);
                self.findings.allow_if(seen.constant == Some(Value::Null), BAD_CALL_PHASE);
                let element = match &seen.constant {
                    Some(Value::Array(items)) => Seen::guessed(items.first()),
                    _ => Seen::default(),
                };
                // A loop may run no times.
                let before = self.unassigned.clone();
                self.block(function, Some((name, element)), statements);
                self.unassigned = before;
            }
            StatementKind::Return(value) => {
                match (function.return_type, value) {
                    (Some(ty), Some(value)) => {
                        _ = self.expect(Place::Result(&function.name), ty, value)
                    }
                    (None, Some(value)) => {
                        self.expression(value);
                        self.findings.refuse_if(true, value.at, VALUE_IN_VOID);
                    }
                    (_, None) => self.findings.refuse_if(true, statement.at, NO_VALUE),
                }
                return true;
            }
            StatementKind::Call(call) => _ = self.call(call),
        }
        false
    }

    fn assignment(&mut self, name: &Name, value: &Expression) {
        let variable = self.resolve(name);
        let is_host = variable.is_none() && self.host.has_object(&name.text);
        self.findings.refuse_if(is_host, name.at, HOST_ASSIGNED);
        let role = variable.as_ref().map(|variable| variable.role);
        self.findings.allow_if(matches!(role, Some(Role::Parameter)), PARAMETER_ASSIGNED);
        self.findings.allow_if(matches!(role, Some(Role::Loop)), LOOP_VARIABLE_ASSIGNED);
        match variable.as_ref().and_then(|variable| variable.seen.checked()) {
            Some(ty) => self.expect(Place::Variable(name), ty, value),
            None => self.expression(value),
        };
        if let Some(variable) = self.scopes.lookup(name) {
            variable.seen.constant = None;
            self.unassigned.remove(&variable.at);
        }
    }

    fn declare(&mut self, name: &Name, seen: Seen, role: Role) {
        let hidden = self.scopes.lookup(name).map(|variable| variable.role);
        let hides_parameter = self.depth == 1 && matches!(hidden, Some(Role::Parameter));
        self.findings.allow_if(hides_parameter, LOCAL_HIDES_PARAMETER);
        self.scopes.declare(name, Variable { seen, role, depth: self.depth, at: name.at });
    }

    /// The variable that is read, unless the name is the host's or nobody's.
    pub(super) fn read(&mut self, name: &Name) -> Option<Seen> {
        let variable = self.resolve(name)?;
        self.findings.allow_if(self.unassigned.contains(&variable.at), UNASSIGNED);
        Some(variable.seen)
    }

    fn resolve(&mut self, name: &Name) -> Option<Variable> {
        let variable = self.scopes.lookup(name).cloned();
        let later = self.declared_later[name.number].last().copied();
        if variable.is_some() || self.host.has_object(&name.text) {
            self.findings.allow_if(later > variable.as_ref().map(|own| own.depth), NAME_START);
        } else {
            self.findings.allow_if(later.is_some(), TOO_EARLY);
            self.findings.refuse_if(later.is_none(), name.at, UNKNOWN_NAME);
        }
        variable
    }
}
