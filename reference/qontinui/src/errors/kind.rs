//! The `kind` of each error. Limits have the kinds `size`, `depth` and `steps`.

/// Syntax Error: the text is not JSON.
pub const SYNTAX: &str = "syntax";
/// Syntax Error: the JSON is no instruction set.
pub const SHAPE: &str = "shape";

/// Type Error: a mismatch that is known before the run.
pub const TYPE: &str = "type";
/// Reference Error: an unknown variable or function.
pub const REFERENCE: &str = "reference";
/// Duplicate Error: a variable, parameter or function declared twice.
pub const DUPLICATE: &str = "duplicate";
/// A call with the wrong number of arguments.
pub const ARITY: &str = "arity";
/// The function to run does not exist, or does not take the arguments given.
pub const ENTRY: &str = "entry";

/// Undefined Variable: a variable used before its declaration.
pub const UNDEFINED_VARIABLE: &str = "undefined_variable";
/// Type Cast Error: a value of unknown type does not fit its use.
pub const TYPE_CAST: &str = "type_cast";
/// Division by Zero, by `/` or `%`.
pub const DIVISION_BY_ZERO: &str = "division_by_zero";
/// Null Reference: a call on null, or a loop over it.
pub const NULL_REFERENCE: &str = "null_reference";
/// Method Not Found.
pub const METHOD_NOT_FOUND: &str = "method_not_found";
/// A variable read before it has a value.
pub const UNASSIGNED_VARIABLE: &str = "unassigned_variable";
/// An integer result outside 64 bits.
pub const OVERFLOW: &str = "overflow";
/// A function that owes a value reached its end.
pub const MISSING_RETURN: &str = "missing_return";
