//! Exact plane geometry, over any declared type or a [`Constructible`](crate::Constructible).
//!
//! No function takes a tolerance, and degenerate input, such as parallel lines or a segment of one
//! point, always gets an answer. Two values that are the same geometric object are equal and hash
//! alike, however they were reached.
//!
//! ```
//! use based_numbers::fields::Deg22_5;
//! use based_numbers::geometry::{Line, Point, folds};
//!
//! let point = |x: i64, y: i64| Point::new(Deg22_5::from(x), Deg22_5::from(y));
//! let edge = Line::through(&point(0, 0), &point(1, 0)).unwrap();
//! let diagonal = Line::through(&point(0, 0), &point(1, 1)).unwrap();
//!
//! for crease in folds::line_to_line(&edge, &diagonal).found {
//!     assert!(diagonal.contains(&crease.reflect(&point(1, 0))));
//! }
//! ```
//!
//! # Panics
//! Apart from dividing a point by zero, a function here panics only if a `#[basis(fixed)]` type
//! cannot hold a result, or if a `Constructible` would exceed its limit on roots.

mod angle;
mod arrangement;
mod circle;
pub mod folds;
mod isometry;
mod line;
mod operators;
mod point;
mod polygon;
mod segment;
mod solutions;

pub use angle::Angle;
pub use arrangement::{Arrangement, Edge, Face};
pub use based_runtime::coordinate::Coordinate;
pub use circle::{Circle, in_circle};
pub use isometry::Isometry;
pub use line::Line;
pub use point::{Point, orientation};
pub use polygon::{Location, area, locate};
pub use segment::Segment;
pub use solutions::Solutions;
