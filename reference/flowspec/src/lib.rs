//! A reference interpreter for FlowSpec.
