//! What `number!` and embeddings from elsewhere call, once the macro under a type's name has given
//! them a description of its basis.

use based_algebra::field::Element;
use dashu_int::IBig;

use crate::based::Based;
use crate::number::fitted;

/// A type whose declaration has this hash.
///
/// Types and macros are looked up apart, so one name could find a type and another type's macro.
#[diagnostic::on_unimplemented(
    message = "this name means `{Self}` as a type, but leads `number!` and `basis!` to another basis",
    note = "name the type by its path, or rename it with `use … as` rather than `type`"
)]
pub trait Declared<const HASH: u64>: Based {}

/// Compiles only if the description with this hash is that of `B`.
pub const fn check<B: Declared<HASH>, const HASH: u64>() {}

/// The number with these little-endian integers in lowest terms. The compiler shows this name to
/// whoever calls it in a constant.
pub fn too_large_for_a_const<B: Declared<HASH>, const HASH: u64>(
    numerators: &[&[u8]],
    denominator: &[u8],
) -> B {
    let numerators = numerators.iter().copied().map(IBig::from_le_bytes);
    let element = Element::from_reduced(numerators.collect(), IBig::from_le_bytes(denominator));
    fitted(B::from_element(element))
}

/// What a type's macro expands to when it is asked to hand its description to `description_arrived!`.
#[diagnostic::on_unimplemented(
    message = "another macro has the name of this type, and hides its basis from `number!` and `basis!`",
    label = "expected the macro that `basis!` left under this name",
    note = "give that macro another name"
)]
pub trait FromTypeMacro {}

/// The only such value.
pub struct DescriptionArrived;

#[diagnostic::do_not_recommend]
impl FromTypeMacro for DescriptionArrived {}

/// Compiles only if `description_arrived!` was reached.
#[inline(always)]
pub const fn expect_type_macro(_: &impl FromTypeMacro) {}

/// Takes a description, and shows that it came.
#[doc(hidden)]
#[macro_export]
macro_rules! description_arrived {
    ($description:literal) => {
        $crate::generated::literal::DescriptionArrived
    };
}
