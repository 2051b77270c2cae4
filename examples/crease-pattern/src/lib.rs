//! Turns origami crease patterns from floats into proved exact coordinates.
#![allow(dead_code)]

mod document;
mod graph;
mod read;
mod sheet;
mod vector;

pub use read::{Pattern, ReadError};
