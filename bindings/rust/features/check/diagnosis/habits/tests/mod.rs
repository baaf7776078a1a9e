//! Runs the example of each habit, and shows the examples in the manual.

mod examples;
mod manual;
