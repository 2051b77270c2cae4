//! Finding the basis of a type that another invocation declared.
//!
//! A macro sees only its own tokens, yet `number!` and an embedding need the basis of a type that
//! they only name. So `basis!` defines a `macro_rules!` macro under each type's name, which is
//! imported wherever the type is. A request calls that macro, which adds a description of the type
//! to the request's tokens, and passes them back to this crate. The description is the basis as it
//! was written, so it is parsed and proved again, and the compiler checks its hash against the type.

mod constness;
mod description;
mod request;
mod type_macro;

pub use constness::remember;
pub use description::{check, hash, receive};
pub use request::{ask_for_embedding, ask_for_literal};
pub use type_macro::define_macro;
