//! A reference interpreter for the Qontinui DSL.
