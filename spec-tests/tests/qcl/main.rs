//! QCL: properties, tables and limits.

mod generator;
mod limits;
mod properties;
mod tables;
