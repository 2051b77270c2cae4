//! A field's kernels behind function pointers, for slow paths that are compiled once for every field.

use core::iter::zip;

use based_algebra::field::{ModularBasis, Table};
use based_algebra::integer::greatest_bit_length;
use based_algebra::roots::algebraic::MAX_DEGREE;
use dashu_int::IBig;

use super::words::tabulate;
use super::{Kernels, Word};

/// Replaces a vector by its scaled product with another.
type Kernel = fn(&mut [i128], &[i128]);

/// What [`Kernels`] holds, at a degree that is known only at run time.
pub(super) struct Erased {
    pub table: &'static Table,
    pub modular_basis: Option<&'static ModularBasis>,
    /// [`Product::DENOMINATOR`](super::Product::DENOMINATOR).
    pub denominator: i128,
    growth: u32,
    narrow_kernel: Kernel,
    wide_kernel: Kernel,
}

impl Erased {
    pub const fn of<K: Kernels<N>, const N: usize>() -> Self {
        fn kernel<K: Kernels<N>, W: Word, const N: usize>(left: &mut [i128], right: &[i128]) {
            let words = |vector: &[i128]| tabulate(|index| W::constant(vector[index]));
            let words: [W; N] = K::product(&words(&left[..N]), &words(&right[..N]));
            for (own, &word) in zip(left, &words) {
                *own = word.into();
            }
        }
        assert!(N <= MAX_DEGREE);
        Self {
            table: &K::FIELD.table,
            modular_basis: K::MODULAR_BASIS,
            denominator: K::DENOMINATOR,
            growth: K::GROWTH,
            narrow_kernel: kernel::<K, i64, N>,
            wide_kernel: kernel::<K, i128, N>,
        }
    }

    /// The kernel for magnitudes below 2ᵃ and 2ᵇ, given a + b. No step reaches 2^(a + b + growth).
    pub fn kernel(&self, bits: usize) -> Option<Kernel> {
        match bits + self.growth as usize {
            ..63 => Some(self.narrow_kernel),
            63..127 => Some(self.wide_kernel),
            _ => None,
        }
    }

    /// Writes the scaled product of two vectors over a third.
    pub fn scaled_product(&self, left: &[IBig], right: &[IBig], product: &mut [IBig]) {
        let Some(kernel) = self.kernel(greatest_bit_length(left) + greatest_bit_length(right))
        else {
            product.fill(IBig::ZERO);
            return self.table.add_scaled_product(left, right, product);
        };
        let mut words: [i128; 2 * MAX_DEGREE] = [0; 2 * MAX_DEGREE];
        for (word, own) in zip(&mut words, left.iter().chain(right)) {
            *word = own.try_into().expect("it has under 127 bits");
        }
        let (left, right) = words.split_at_mut(left.len());
        kernel(left, right);
        for (own, word) in zip(product, left) {
            *own = (*word).into();
        }
    }
}
