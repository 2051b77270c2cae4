//! The multiplication table, and products of big integers through it.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;
use dashu_int::ops::Abs;
use smallvec::{SmallVec, smallvec};

use super::inverse::find_tower;
use super::{Element, IndexSet, Literal};
use crate::integer::limbs::{Accumulator, with_accumulator};
use crate::integer::{self, bit_length, greatest_bit_length};

/// A non-zero entry of the table: b\[`left`\]·b\[`right`\] holds `weight`/D of b\[`target`\].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The first factor.
    pub left: u8,
    /// The second factor, not before the first.
    pub right: u8,
    /// The basis element in the product.
    pub target: u8,
    /// Its coefficient, times the table's denominator D.
    pub weight: Literal,
}

impl Term {
    /// `left`, `right` and `target`, as indices.
    #[inline]
    pub fn indices(&self) -> [usize; 3] {
        [self.left.into(), self.right.into(), self.target.into()]
    }
}

/// The products of a basis that starts with 1, as integers over one denominator D.
///
/// The *scaled product* of two vectors of integers is D times their product, so it is whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// The number of basis elements.
    pub degree: usize,
    /// D.
    pub denominator: Literal,
    /// With coefficients of magnitude at most A and B, no step of a scaled product exceeds
    /// 2^`growth`·A·B. The weight of 1·1 is D, so D ≤ 2^`growth` too.
    pub growth: usize,
    /// The non-zero entries, in order of `left`, `right` and `target`.
    pub terms: Cow<'static, [Term]>,
    /// A chain of quadratic steps down from the whole field. Negating the elements of a step is
    /// an automorphism of the field spanned by all that no earlier step names.
    pub tower: Cow<'static, [IndexSet]>,
}

impl Table {
    /// Collects `product(left, right)` for each `left` ≤ `right`.
    ///
    /// # Panics
    /// If the degree is over 64.
    pub fn new(degree: usize, mut product: impl FnMut(usize, usize) -> Element) -> Self {
        assert!(
            degree <= IndexSet::CAPACITY,
            "the degree must fit an index set"
        );
        let pairs: Vec<(u8, u8)> = (0..degree as u8)
            .flat_map(|left| (left..degree as u8).map(move |right| (left, right)))
            .collect();
        let products: Vec<Element> = pairs
            .iter()
            .map(|&(left, right)| product(left.into(), right.into()))
            .collect();
        let denominator = integer::lcm(products.iter().map(Element::denominator));

        let mut terms: Vec<Term> = Vec::new();
        for (&(left, right), product) in pairs.iter().zip(&products) {
            let factor = &denominator / product.denominator();
            for (target, numerator) in (0..).zip(product.numerators()) {
                if !numerator.is_zero() {
                    terms.push(Term {
                        left,
                        right,
                        target,
                        weight: Literal::new(&(numerator * &factor)),
                    });
                }
            }
        }
        Self {
            degree,
            denominator: Literal::new(&denominator),
            growth: growth(degree, &terms),
            tower: find_tower(degree, &terms).into(),
            terms: terms.into(),
        }
    }

    /// The terms, grouped by their pair of factors.
    pub fn entries(&self) -> impl Iterator<Item = &[Term]> {
        self.terms
            .chunk_by(|a, b| (a.left, a.right) == (b.left, b.right))
    }

    /// Adds the scaled product of `left` and `right` to `product`.
    pub fn add_scaled_product(&self, left: &[IBig], right: &[IBig], product: &mut [IBig]) {
        let bits = greatest_bit_length(left) + greatest_bit_length(right) + self.growth;
        with_accumulator!(bits, Sum => self.accumulate::<Sum>(left, right, product));
    }

    fn accumulate<Sum: Accumulator>(&self, left: &[IBig], right: &[IBig], product: &mut [IBig]) {
        let factors: SmallVec<[Sum; 8]> = right.iter().map(Sum::new).collect();
        let mut sums: SmallVec<[Sum; 8]> = smallvec![Sum::ZERO; self.degree];
        for entry in self.entries() {
            let [i, j, _] = entry[0].indices();
            if (left[i].is_zero() || right[j].is_zero())
                && (left[j].is_zero() || right[i].is_zero())
            {
                continue;
            }
            let mut pair = Sum::ZERO;
            pair.add_product(&factors[j], &left[i]);
            if i != j {
                pair.add_product(&factors[i], &left[j]);
            }
            for term in entry {
                sums[usize::from(term.target)].add_product(&pair, &term.weight.value());
            }
        }
        for (coefficient, sum) in product.iter_mut().zip(sums.drain(..)) {
            // Adding to zero would copy the sum.
            if coefficient.is_zero() {
                *coefficient = sum.into_big();
            } else {
                *coefficient += sum.into_big();
            }
        }
    }

    /// The scaled product.
    pub fn scaled_product(&self, left: &[IBig], right: &[IBig]) -> Vec<IBig> {
        let mut sums = vec![IBig::ZERO; self.degree];
        self.add_scaled_product(left, right, &mut sums);
        sums
    }

    /// The matrix of the scaled product with `factor`, by rows.
    pub fn scaled_matrix(&self, factor: &[IBig]) -> Vec<Vec<IBig>> {
        let mut rows = vec![vec![IBig::ZERO; self.degree]; self.degree];
        for term in self.terms.iter() {
            let [left, right, target] = term.indices();
            rows[target][right].add_product(&factor[left], &term.weight.value());
            if left != right {
                rows[target][left].add_product(&factor[right], &term.weight.value());
            }
        }
        rows
    }

    /// The product.
    pub fn multiply(&self, left: &Element, right: &Element) -> Element {
        Element::new(
            self.scaled_product(left.numerators(), right.numerators()),
            left.denominator() * right.denominator() * self.denominator.value(),
        )
    }

    /// The power, by repeated squaring.
    pub fn pow(&self, base: &Element, exponent: u32) -> Element {
        let Some(top_bit) = exponent.checked_ilog2() else {
            return Element::one(self.degree);
        };
        (0..top_bit).rev().fold(base.clone(), |power, bit| {
            let square = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 {
                self.multiply(&square, base)
            } else {
                square
            }
        })
    }

    /// The powers of `base` from the 0th to the `last`.
    pub fn powers(&self, base: &Element, last: usize) -> Vec<Element> {
        let mut powers = vec![Element::one(self.degree)];
        for exponent in 0..last {
            powers.push(self.multiply(&powers[exponent], base));
        }
        powers
    }
}

/// The least g for which 2ᵍ reaches each coefficient's sum of weights.
fn growth(degree: usize, terms: &[Term]) -> usize {
    let mut sums = vec![IBig::ZERO; degree];
    for term in terms {
        let [left, right, target] = term.indices();
        sums[target] += term.weight.value().abs() << usize::from(left != right);
    }
    sums.into_iter()
        .map(|sum| bit_length(&(sum - IBig::ONE)))
        .max()
        .unwrap_or(0)
}
