//! Declarations that the macro accepts, used as a user would use them.

mod ready_made;
