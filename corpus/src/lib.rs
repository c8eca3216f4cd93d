//! The clausewise conformance corpus and its loader.
