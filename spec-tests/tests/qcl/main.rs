//! QCL: properties, tables, marks and limits.

mod generator;
mod limits;
mod marks;
mod properties;
mod tables;
