//! The multiplication table, and products of big integers through it.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use dashu_int::IBig;
use dashu_int::ops::Abs;
use smallvec::{SmallVec, smallvec};

use super::inverse::find_tower;
use super::{Element, IndexSet, Literal};
use crate::integer::limbs::{Accumulator, with_accumulator};
use crate::integer::{self, bit_length, greatest_bit_length};

/// One product, and all the pairs of basis elements that have it. In a basis of powers there are
/// about 2N of these, against N²/2 pairs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The places of the factors, the lower first.
    pub pairs: Cow<'static, [[u8; 2]]>,
    /// The place of each non-zero coefficient, and its value times the table's denominator D.
    pub weights: Cow<'static, [(u8, Literal)]>,
}

impl Entry {
    /// The pairs, as indices.
    #[inline]
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        self.pairs
            .iter()
            .map(|&[left, right]| [left.into(), right.into()])
    }

    /// The weights, each after its index.
    #[inline]
    pub fn weights(&self) -> impl Iterator<Item = (usize, &Literal)> {
        self.weights
            .iter()
            .map(|(target, weight)| (usize::from(*target), weight))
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
    /// The distinct products, other than zero.
    pub entries: Cow<'static, [Entry]>,
    /// A chain of quadratic steps down from the whole field. Negating the elements of a step is
    /// an automorphism of the field spanned by all that no earlier step names.
    pub tower: Cow<'static, [IndexSet]>,
}

impl Table {
    /// The table of ℚ.
    pub const RATIONALS: Self = Self {
        degree: 1,
        denominator: Literal::Word(1),
        growth: 0,
        entries: Cow::Borrowed(&[Entry {
            pairs: Cow::Borrowed(&[[0, 0]]),
            weights: Cow::Borrowed(&[(0, Literal::Word(1))]),
        }]),
        tower: Cow::Borrowed(&[]),
    };

    /// Collects `product(left, right)` for each `left` ≤ `right`.
    ///
    /// # Panics
    /// If the degree is over 64.
    pub fn new(degree: usize, product: &dyn Fn(usize, usize) -> Element) -> Self {
        assert!(
            degree <= IndexSet::CAPACITY,
            "the degree must fit an index set"
        );
        let mut products: Vec<(Element, Vec<[u8; 2]>)> = Vec::new();
        for left in 0..degree {
            for right in left..degree {
                let (value, pair) = (product(left, right), [left as u8, right as u8]);
                let key = (value.numerators(), value.denominator());
                match products
                    .binary_search_by_key(&key, |(own, _)| (own.numerators(), own.denominator()))
                {
                    Ok(place) => products[place].1.push(pair),
                    Err(_) if value.is_zero() => {}
                    Err(place) => products.insert(place, (value, vec![pair])),
                }
            }
        }
        let denominator = integer::lcm(products.iter().map(|(value, _)| value.denominator()));
        let entry = |(value, pairs): (Element, Vec<[u8; 2]>)| {
            let weights = integer::times(value.numerators(), &(&denominator / value.denominator()));
            let non_zero = (0..).zip(&weights).filter(|(_, weight)| !weight.is_zero());
            Entry {
                pairs: pairs.into(),
                weights: non_zero
                    .map(|(target, weight)| (target, Literal::new(weight)))
                    .collect(),
            }
        };
        let mut table = Self {
            degree,
            entries: products.into_iter().map(entry).collect(),
            denominator: Literal::new(&denominator),
            growth: 0,
            tower: Cow::Borrowed(&[]),
        };
        table.growth = table.least_growth();
        table.tower = find_tower(&table).into();
        table
    }

    /// Each `[left, right, target]` for which b\[`left`\]·b\[`right`\] holds some of b\[`target`\], with
    /// `left` ≤ `right`, and its weight.
    pub fn terms(&self) -> impl Iterator<Item = ([usize; 3], &Literal)> {
        self.entries.iter().flat_map(|entry| {
            (entry.pairs()).flat_map(|[left, right]| {
                entry
                    .weights()
                    .map(move |(target, weight)| ([left, right, target], weight))
            })
        })
    }

    /// How many terms there are.
    pub fn size(&self) -> usize {
        (self.entries.iter())
            .map(|entry| entry.pairs.len() * entry.weights.len())
            .sum()
    }

    /// The least g for which 2ᵍ reaches each coefficient's sum of weights.
    fn least_growth(&self) -> usize {
        let mut sums = vec![IBig::ZERO; self.degree];
        for ([left, right, target], weight) in self.terms() {
            sums[target] += weight.value().abs() << usize::from(left != right);
        }
        (sums
            .into_iter()
            .map(|sum| bit_length(&(sum - IBig::ONE)))
            .max())
        .unwrap_or(0)
    }

    /// Adds the scaled product of `left` and `right` to `product`.
    pub fn add_scaled_product(&self, left: &[IBig], right: &[IBig], product: &mut [IBig]) {
        let bits = greatest_bit_length(left) + greatest_bit_length(right) + self.growth;
        with_accumulator!(bits, Sum => self.accumulate::<Sum>(left, right, product));
    }

    /// It is compiled once for each accumulator, so it keeps to plain slices and loops.
    fn accumulate<Sum: Accumulator>(&self, left: &[IBig], right: &[IBig], product: &mut [IBig]) {
        let mut room: SmallVec<[Sum; 16]> = smallvec![Sum::ZERO; 2 * self.degree];
        let (factors, sums) = room.split_at_mut(self.degree);
        let (mut left_terms, mut right_terms) = (IndexSet(0), IndexSet(0));
        for place in 0..self.degree {
            factors[place] = Sum::new(&right[place]);
            left_terms.0 |= u64::from(!left[place].is_zero()) << place;
            right_terms.0 |= u64::from(!right[place].is_zero()) << place;
        }
        for entry in self.entries.iter() {
            let (mut factor, mut is_zero) = (Sum::ZERO, true);
            for [i, j] in entry.pairs() {
                if left_terms.contains(i) && right_terms.contains(j) {
                    factor.add_product(&factors[j], &left[i]);
                    is_zero = false;
                }
                if i != j && left_terms.contains(j) && right_terms.contains(i) {
                    factor.add_product(&factors[i], &left[j]);
                    is_zero = false;
                }
            }
            if is_zero {
                continue;
            }
            for (target, weight) in entry.weights() {
                sums[target].add_product(&factor, &weight.value());
            }
        }
        for place in 0..self.degree {
            let sum = mem::replace(&mut sums[place], Sum::ZERO).into_big();
            // Adding to zero would copy the sum.
            if product[place].is_zero() {
                product[place] = sum;
            } else {
                product[place] += sum;
            }
        }
    }

    /// The scaled product.
    pub fn scaled_product(&self, left: &[IBig], right: &[IBig]) -> Vec<IBig> {
        let mut sums = vec![IBig::ZERO; self.degree];
        self.add_scaled_product(left, right, &mut sums);
        sums
    }

    /// The matrix of the scaled product with a vector, by rows. Several vectors, one after
    /// another, give their matrices side by side.
    pub(crate) fn scaled_matrix(&self, vectors: &[IBig]) -> Vec<Vec<IBig>> {
        let mut rows = vec![vec![IBig::ZERO; vectors.len()]; self.degree];
        for ([left, right, target], weight) in self.terms() {
            let weight = weight.value();
            let blocks = rows[target].chunks_mut(self.degree);
            for (block, vector) in blocks.zip(vectors.chunks(self.degree)) {
                block[right].add_product(&vector[left], &weight);
                if left != right {
                    block[left].add_product(&vector[right], &weight);
                }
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

    /// The powers of `base` from the 0th to the `last`.
    pub fn powers(&self, base: &Element, last: usize) -> Vec<Element> {
        let mut powers = vec![Element::one(self.degree)];
        for exponent in 0..last {
            powers.push(self.multiply(&powers[exponent], base));
        }
        powers
    }
}
