//! The types of values. A program is written as in support/sample.rs.

mod definitions;
mod inference;
mod limits;
mod mistakes;
