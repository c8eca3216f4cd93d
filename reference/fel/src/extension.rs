//! Functions that the host adds to the language (S3.12).

use std::collections::BTreeMap;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use clausewise_common::{Error, Result, require};

use crate::{Accepts, Builtin, Signature, Value, fault, syntax};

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
        require(!syntax::RESERVED_WORDS.contains(&name), || refuse("a reserved word"))?;
        require(syntax::is_identifier(name), || refuse("no identifier"))?;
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

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

impl Extension {
    pub fn signature(&self) -> Signature<'_> {
        let (parameters, returns) = (&self.parameters, self.returns);
        Signature { parameters, required: parameters.len(), is_variadic: false, returns }
    }

    pub fn run(&self, name: &str, arguments: &[Value]) -> Result<Value> {
        let result = catch_unwind(AssertUnwindSafe(|| (self.body)(arguments)))
            .unwrap_or_else(|_| Err("it panicked".to_owned()))
            .map_err(|why| fault::extension(format!("`{name}` failed: {why}")))?;
        let (wanted, found) = (self.returns, result.type_of());
        require(wanted.admits(found), || {
            fault::extension(format!("`{name}` must return {wanted}, but returned {found}"))
        })?;
        Ok(result)
    }
}

impl fmt::Debug for Extensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.names()).finish()
    }
}
