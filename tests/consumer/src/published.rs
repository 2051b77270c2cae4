//! Fields for another crate to build on.

crate::renamed::basis! {
    /// With a named element.
    pub struct Golden = [1, phi = (1 + sqrt(5))/2];
    /// With fixed words.
    #[basis(fixed)]
    pub struct Word = [1, sqrt(2)];
}

macro_rules! twins {
    ($($module:ident $radicand:literal),*) => {$(
        /// Its type has the name and the source position of another.
        pub mod $module {
            crate::renamed::basis! {
                pub struct Twin = [1, sqrt($radicand)];
            }
        }
    )*};
}
twins!(two 2, five 5, five_again 5);

mod private {
    crate::renamed::basis! {
        pub struct Hidden = span(sqrt(5), sqrt(2));
    }
}
pub use private::Hidden as Reexported;
