//! A conformance suite for QCL, FEL, FAQL, FlowSpec and the Qontinui DSL.
