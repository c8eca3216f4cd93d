//! Functions that the host adds to the language (S3.12).

use std::collections::BTreeMap;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use clausewise_common::{Error, Result, require};

use crate::ast::{Call, Expr, Kind};
use crate::check::calls::signature_of;
use crate::errors::{definition, runtime};
use crate::syntax::words::is_identifier;
use crate::{Accepts, Builtin, RESERVED_WORDS, Signature, Type, Value};

type Body = dyn Fn(&[Value]) -> Result<Value, String> + Send + Sync;

/// The extension functions of a host, by name.
///
/// ```
/// use clausewise_fel::{Accepts, Context, Features, Type, Value};
///
/// let number = Accepts::Only(Type::Number);
/// let mut context = Context::default();
/// context.extensions.register("twice", &[number], number, |arguments| match arguments {
///     [Value::Number(n)] => n.checked_add(*n).map(Value::Number).ok_or("too large".to_owned()),
///     _ => unreachable!("the signature is checked first"),
/// })?;
///
/// let run = |source| clausewise_fel::eval(source, Features::default(), &context);
/// assert_eq!(run("twice(21)")?.value, 42.into());
/// assert_eq!(run("twice(null)")?.value, Value::Null);
/// assert_eq!(run("twice('a')").unwrap_err().kind(), "type");
/// # Ok::<(), clausewise_common::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Extensions(BTreeMap<String, Extension>);

#[derive(Clone)]
pub(crate) struct Extension {
    parameters: Vec<Accepts>,
    returns: Accepts,
    body: Arc<Body>,
}

impl Extensions {
    /// Adds a function, unless its name is taken, reserved or no identifier.
    ///
    /// `body` has to be pure. It sees only arguments that fit `parameters`, and never a null, which
    /// propagates. If it fails, panics or returns another type, the call is null with a diagnostic.
    pub fn register(
        &mut self,
        name: &str,
        parameters: &[Accepts],
        returns: Accepts,
        body: impl Fn(&[Value]) -> Result<Value, String> + Send + Sync + 'static,
    ) -> Result<()> {
        let refuse =
            |why| Error::request(format!("`{name}` cannot name an extension: it is {why}"));
        require(!RESERVED_WORDS.contains(&name), || refuse("a reserved word"))?;
        require(is_identifier(name), || refuse("no identifier"))?;
        require(Builtin::named(name).is_none(), || refuse("a built-in function"))?;
        require(!self.0.contains_key(name), || refuse("registered already"))?;
        let extension =
            Extension { parameters: parameters.to_vec(), returns, body: Arc::new(body) };
        self.0.insert(name.to_owned(), extension);
        Ok(())
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Extension> {
        self.0.get(name)
    }

    /// The type that `expr` has unless it is null; or null, which fits anything, if none shows.
    pub(crate) fn evident_type(&self, mut expr: &Expr) -> Type {
        while let Kind::Group(inner) = &expr.kind {
            expr = inner;
        }
        match &expr.kind {
            Kind::Literal(literal) => literal.type_of(),
            Kind::Array(_) => Type::Array,
            Kind::Object(_) => Type::Object,
            Kind::Call(call) => match signature_of(call, self).map(|signature| signature.returns) {
                Some(Accepts::Only(only)) => only,
                _ => Type::Null,
            },
            _ => Type::Null,
        }
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

/// S3.12 has an extension's arguments checked before running, where their types show.
pub fn check_arguments(call: &Call, signature: &Signature, extensions: &Extensions) -> Result<()> {
    let types = call.arguments.iter().map(|argument| extensions.evident_type(argument));
    signature.misfit(types).map_or(Ok(()), |argument| {
        Err(definition::misfit(call.name, signature, argument).at(call.arguments[argument.0].at))
    })
}

impl Extension {
    pub fn signature(&self) -> Signature<'_> {
        let (parameters, returns) = (&self.parameters, self.returns);
        Signature { parameters, required: parameters.len(), is_variadic: false, returns }
    }

    /// Null propagates past the function, and it sees only arguments that fit.
    pub fn run(&self, name: &str, arguments: &[Value]) -> Result<Value> {
        if arguments.iter().any(Value::is_null) {
            return Ok(Value::Null);
        }
        self.signature().admit(name, arguments)?;
        let result = catch_unwind(AssertUnwindSafe(|| (self.body)(arguments)))
            .unwrap_or_else(|_| Err("it panicked".to_owned()))
            .map_err(|why| runtime::extension(format!("`{name}` failed: {why}")))?;
        let (wanted, found) = (self.returns, result.type_of());
        require(wanted.admits(found), || {
            runtime::extension(format!("`{name}` must return {wanted}, but returned {found}"))
        })?;
        Ok(result)
    }
}

impl fmt::Debug for Extensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.names()).finish()
    }
}
