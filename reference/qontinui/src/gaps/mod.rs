//! Which open points a run touched. Nothing here decides an answer, or runs while nobody listens.
//!
//! A point is marked where an implementation that reads it otherwise could first part from us.

mod document;
mod expression;
mod points;
mod run;
mod seen;
mod text;
mod types;

use clausewise_common::{
    Error, Result,
    ruling::{self, Point},
};

use crate::{Document, Features, ScriptedHost, check, kind};
pub(crate) use document::see_check;
pub(crate) use run::*;
pub(crate) use text::{see_bad_json, see_shape};

/// R39: calls and JSON may nest this deep in any implementation.
const USUAL_DEPTH: usize = 32;

/// Marks what the answer to a bare `parse` rests on: where parsing ends (R1).
pub fn see_parse_alone(parsed: &Result<Document>, features: Features) {
    match parsed {
        _ if !ruling::is_recording() => {}
        Err(error) => points::SHAPE_PHASE.mark_if(error.kind() == kind::SHAPE),
        Ok(document) => {
            // A parser that checks has no host, so it may refuse whatever is the host's.
            let errors = check(document, &ScriptedHost::default(), features);
            points::CHECK_PHASE.mark_if(!errors.is_empty());
        }
    }
}

/// The points that one pass over a document meets.
#[derive(Default)]
struct Findings {
    /// Each lets something pass that another reading refuses.
    allowing: Vec<Point>,
    /// Each causes the error at an offset.
    refusing: Vec<(usize, Point)>,
}

impl Findings {
    fn allow_if(&mut self, decides: bool, point: Point) {
        self.allowing.extend(decides.then_some(point));
    }

    fn refuse_if(&mut self, decides: bool, at: usize, point: Point) {
        self.refusing.extend(decides.then_some((at, point)));
    }

    /// Beside an error no allowance decides, and beside one that no point causes nothing does.
    fn mark<'e>(mut self, errors: impl IntoIterator<Item = &'e Error>) {
        self.refusing.sort_unstable();
        let mut causes = Vec::new();
        for at in errors.into_iter().map(|error| error.offset().unwrap_or_default()) {
            let from = self.refusing.partition_point(|own| own.0 < at);
            let own = self.refusing[from..].iter().take_while(|own| own.0 == at);
            let before = causes.len();
            causes.extend(own.map(|own| own.1));
            if causes.len() == before {
                return;
            }
        }
        if causes.is_empty() { self.allowing } else { causes }.into_iter().for_each(Point::mark);
    }
}
