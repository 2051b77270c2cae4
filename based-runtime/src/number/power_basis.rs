//! The product in a basis 1, θ, θ², …, which is that of two polynomials.
//!
//! Its loops run over plain arrays, and so are several times quicker than one over the table.

use core::array::from_fn;
use core::iter::zip;

use super::Word;

/// The weights of a table whose basis is the first `N` powers of one number.
pub struct PowerBasis<Weight: 'static, const N: usize> {
    /// D.
    pub denominator: Weight,
    /// For each basis element, the first k for which θᴺ⁺ᵏ holds some of it, and its weights in the
    /// powers from that one to the last that does.
    pub weights: [(usize, &'static [Weight]); N],
}

impl<Weight: Word, const N: usize> PowerBasis<Weight, N> {
    /// The scaled product. Each step sums some of the table's terms, so its growth bounds them too.
    pub fn product<W: Word>(&self, left: &[W; N], right: &[W; N]) -> [W; N] {
        // It is often only the weights that take a product out of `i64`.
        if size_of::<W>() > size_of::<i64>()
            && magnitude_bits(left) + magnitude_bits(right) + N.ilog2() + 1 < i64::BITS
        {
            let narrow = |vector: &[W; N]| vector.map(|word| i64::constant(word.into()));
            return self.reduce(&convolve(&narrow(left), &narrow(right)));
        }
        self.reduce(&convolve(left, right))
    }

    /// Writes a polynomial of 2`N` terms in the basis.
    fn reduce<Term: Word, W: Word>(&self, [low, high]: &[[Term; N]; 2]) -> [W; N] {
        let weigh =
            |term: Term, weight: Weight| W::constant(term.into()) * W::constant(weight.into());
        from_fn(|place| {
            let (first, weights) = self.weights[place];
            zip(&high[first..], weights).fold(
                weigh(low[place], self.denominator),
                |sum, (&term, &weight)| sum + weigh(term, weight),
            )
        })
    }
}

fn convolve<W: Word, const N: usize>(left: &[W; N], right: &[W; N]) -> [[W; N]; 2] {
    let mut terms: [[W; N]; 2] = [[W::constant(0); N]; 2];
    for (power, &factor) in left.iter().enumerate() {
        if factor.into() != 0 {
            for (term, &other) in zip(&mut terms.as_flattened_mut()[power..], right) {
                *term = *term + factor * other;
            }
        }
    }
    terms
}

/// The least k for which every magnitude is below 2^k.
fn magnitude_bits<W: Word>(vector: &[W]) -> u32 {
    let union: u128 = (vector.iter()).fold(0, |union, &word| union | word.into().unsigned_abs());
    u128::BITS - union.leading_zeros()
}
