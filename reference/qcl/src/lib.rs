//! A reference interpreter for QCL.
