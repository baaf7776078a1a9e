//! Findings and their fixes.

mod current_koka;
mod fixes;
mod habits;
mod incremental_checker;
mod messages;
mod mistakes_in_names;
mod project_layouts;
mod rules;
