//! How a command ends.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Success,
    /// A failed case, a difference, or an error in the user's program.
    Finding,
    /// The command could not do its job.
    Trouble,
    Interrupted,
}

impl Exit {
    pub(crate) fn success_if(all_is_well: bool) -> Exit {
        if all_is_well { Exit::Success } else { Exit::Finding }
    }
}
