//! The procedural macro behind `based_numbers::basis!`.
