//! The library and the command, on patterns of our own.

mod command;
mod drawing;
mod editors;
mod exact_files;
mod folding;
mod formats;
mod labels;
mod layers;
mod limits;
mod recovery;
mod repair;
mod tidying;
mod tolerances;
mod verdicts;
mod winding;
