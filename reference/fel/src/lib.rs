//! A reference interpreter for FEL.
