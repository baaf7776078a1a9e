//! Findings and their fixes.

mod fixes;
mod habits;
mod incremental_checker;
mod messages;
mod mistakes_in_names;
mod rules;
