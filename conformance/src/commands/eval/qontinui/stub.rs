//! `--stub`: a host's answers, and a function's arguments, made up from how the document uses them.

use std::collections::HashSet;

use clausewise_qontinui::{Document, Host, Result, ScriptedHost, Value, ast::Function, host_needs};

use super::uses::Uses;

/// Answers from the script where that has the method, and else from the stub if there is one.
pub(super) struct StubHost<'a> {
    pub script: ScriptedHost,
    pub stub: Option<Stub<'a>>,
}

pub(super) struct Stub<'a> {
    uses: Uses<'a>,
    /// The global functions that the document needs.
    functions: HashSet<&'a str>,
    /// The methods that were added to the script, whose answers depend on the call.
    added: HashSet<(Option<String>, String)>,
}

impl<'a> Stub<'a> {
    /// Also gives the `script` every object that the document needs.
    pub fn of(document: &'a Document, script: &mut ScriptedHost) -> Stub<'a> {
        let mut functions = HashSet::new();
        for (object, method) in host_needs(document) {
            match object {
                Some(object) => script.add_object(object),
                None => _ = functions.insert(method),
            }
        }
        Stub { uses: Uses::of(document), functions, added: HashSet::new() }
    }

    /// A value for each parameter of a function.
    pub fn arguments_of(&self, function: &Function) -> impl Iterator<Item = Value> {
        function.parameters.iter().map(|own| self.uses.argument(own))
    }
}

impl Host for StubHost<'_> {
    fn has_object(&self, name: &str) -> bool {
        self.script.has_object(name)
    }

    fn has_function(&self, name: &str) -> bool {
        self.script.has_function(name) || self.stub.iter().any(|own| own.functions.contains(name))
    }

    fn call(
        &mut self,
        object: Option<&str>,
        method: &str,
        arguments: Vec<Value>,
    ) -> Result<Option<Value>> {
        if let Some(stub) = &mut self.stub {
            let key = (object.map(str::to_owned), method.to_owned());
            if !stub.added.contains(&key)
                && let Some(answer) = self.script.call(object, method, arguments.clone())?
            {
                return Ok(Some(answer));
            }
            stub.added.insert(key);
            let answer = stub.uses.answer(object, method, &arguments);
            match object {
                Some(object) => self.script.add_method(object, method, answer),
                None => self.script.add_function(method, answer),
            }
        }
        self.script.call(object, method, arguments)
    }
}
