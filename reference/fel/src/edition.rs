//! The two sets of documents that call themselves FEL 1.0.

use clausewise_common::{Error, Result};

use crate::{Date, Expression, Features, errors, gaps, syntax};

/// Which documents to follow. The crate's free functions follow the default.
///
/// ```
/// use clausewise_fel::{Context, Edition, Features};
///
/// let source = "money(4, 'EUR') * 2 == money(8, 'EUR')";
/// let parsed = Edition::May2026.parse(source, Features::default())?;
/// assert_eq!(parsed.eval(&Context::default())?.value, true.into());
/// assert!(Edition::February2026.parse(source, Features::default()).is_err());
/// # Ok::<(), clausewise_common::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edition {
    /// `2026-02`: the Normative Grammar, and section 3 of Formspec 1.0.
    #[default]
    February2026,
    /// `2026-05`: the ratified semantics, grammar, function catalog and fixtures.
    May2026,
}

impl Edition {
    /// The edition that the protocol calls `name`.
    pub fn named(name: &str) -> Option<Edition> {
        match name {
            "2026-02" => Some(Edition::February2026),
            "2026-05" => Some(Edition::May2026),
            _ => None,
        }
    }

    /// Parses an expression, which is then checked and evaluated by this edition too. The error is
    /// `syntax` or `limit`.
    pub fn parse(self, source: &str, features: Features) -> Result<Expression<'_>> {
        let parsed = syntax::parse(source, self, features);
        gaps::parsed(self, source, &parsed);
        match parsed {
            Ok(root) => Ok(Expression { source, root, edition: self }),
            Err(refusal) => Err(errors::syntax::explain(self, source, refusal).locate(source)),
        }
    }

    /// Reads a date as data has it: in the shape of a literal, with or without a fraction of a
    /// second. `2026-05` drops the zone.
    pub fn read_date(self, text: &str) -> Option<Date> {
        let written = Date::parse_with_fraction(text)?;
        gaps::date_read(self, written);
        Some(written.in_edition(self))
    }

    /// R57: an error as a diagnostic, under this edition's name for its kind.
    pub(crate) fn diagnostic(self, error: &Error) -> Error {
        let kind = match (self, error.kind()) {
            (Edition::May2026, "undefined-function") => "UndefinedFunction",
            (Edition::May2026, kind) => errors::ratified_kind(kind),
            (Edition::February2026, kind) => kind,
        };
        errors::as_runtime(kind, error)
    }
}
