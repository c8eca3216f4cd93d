//! The readers of everything but programs.

pub(crate) mod aterm;
pub(crate) mod dump;
pub(crate) mod protocol;
pub(crate) mod yaml;
