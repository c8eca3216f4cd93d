//! A reference interpreter for FAQL.
