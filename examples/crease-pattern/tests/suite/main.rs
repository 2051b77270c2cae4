//! The library and the command, on patterns of our own.

mod command;
mod drawing;
mod exact_files;
mod formats;
mod limits;
mod recovery;
