//! Properties, tables and limits of the Qontinui reference.

mod build;
mod errors;
mod generator;
mod json;
mod library;
mod limits;
mod operators;
mod programs;
mod properties;
mod rulings;
mod schema;
