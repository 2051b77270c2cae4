//! Real number fields whose degree is known only at run time.
//!
//! The prover builds these while a crate compiles, and the macro emits the finished one as a
//! `static`, so the same code serves the proof and every slow path of the number types.

mod bounds;
mod continued_fraction;
mod element;
mod generator;
mod invariants;
mod inverse;
mod lifting;
mod literal;
mod modular;
mod products;
mod real;
mod real_root;
mod span;
mod subfield;
mod table;
mod words;

use alloc::borrow::Cow;
use alloc::vec::Vec;

use dashu_int::IBig;

use crate::budget::{Budget, LimitError};
pub use bounds::Bounds;
pub use continued_fraction::Convergents;
pub use element::Element;
pub use generator::Generator;
pub(crate) use invariants::relation_among;
pub use inverse::{Adjugate, IndexSet};
pub use lifting::Lifting;
pub use literal::Literal;
pub use modular::ModularBasis;
pub(crate) use products::approximate_products;
pub(crate) use real::{guard_bits, weigh};
pub use real_root::RealRoot;
pub(crate) use span::elimination_price;
pub use span::{Dependency, coordinates, first_dependency, independent, inverse};
pub use table::{Entry, Table};
pub use words::LIMB_BITS;

/// A multiplication table together with the real number that each basis element stands for.
#[derive(Clone, Debug)]
pub struct Field {
    /// The products of the basis elements.
    pub table: Table,
    /// A primitive element, from which the basis can be computed to any precision.
    pub generator: Generator,
    /// The basis, approximated to [`Field::STORED_BITS`].
    pub approximations: Cow<'static, [Literal]>,
}

impl Field {
    /// The precision that is looked up rather than computed.
    pub const STORED_BITS: usize = 1024;

    /// Embeds the field that `table` describes in the reals.
    ///
    /// `approximate_basis(bits)` must be within 1 of each basis element times 2^`bits`.
    pub fn new(
        table: Table,
        approximate_basis: &dyn Fn(usize) -> Vec<IBig>,
        budget: &mut Budget,
    ) -> Result<Self, LimitError> {
        Ok(Self {
            generator: Generator::find(&table, approximate_basis, budget)?,
            approximations: Literal::list(&approximate_basis(Self::STORED_BITS)),
            table,
        })
    }

    /// The field ℚ, with the basis `[1]`.
    pub fn rationals() -> Self {
        let table = Table::RATIONALS;
        Self::new(
            table,
            &|bits| alloc::vec![IBig::ONE << bits],
            &mut Budget::default(),
        )
        .expect("ℚ costs next to nothing")
    }

    /// The number of basis elements.
    pub const fn degree(&self) -> usize {
        self.table.degree
    }
}
