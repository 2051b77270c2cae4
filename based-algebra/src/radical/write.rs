//! Radicals as text and as expressions.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Radical;
use super::factor::TRIAL_BOUND;
use crate::expression::print::{DecimalForm, Name, Term, print_sum};
use crate::expression::syntax::{Expr, Notation};
use crate::field::Bounds;
use crate::integer::Rational;

/// A power of a prime up to this size is written out under its root sign: `∛4`, not `2^(2/3)`.
const MAX_WRITTEN_BITS: usize = 64;

/// A root sign takes no more primes after one of this size, or once those beyond trial division
/// fill [`MAX_SHARED_BITS`]. So every radicand is quick to factor when the text is read back.
const CLOSING_PRIME_BITS: usize = 25;
const MAX_SHARED_BITS: usize = 96;

/// A radical as a rational times roots.
pub struct Split {
    /// The rational.
    pub coefficient: Rational,
    /// The product of the roots, highest index first, or `None` when there are none.
    pub roots: Option<Expr>,
}

impl Split {
    /// Splits `radical` as it is printed.
    pub fn of(radical: &Radical) -> Self {
        let mut by_index: BTreeMap<&UBig, SameIndex> = BTreeMap::new();
        for (prime, exponent) in &radical.roots {
            by_index
                .entry(exponent.denominator())
                .or_default()
                .push(prime, exponent.numerator());
        }
        let factors: Vec<Expr> = by_index
            .into_iter()
            .rev()
            .flat_map(|(index, roots)| roots.into_factors(index))
            .collect();
        Self {
            coefficient: radical.coefficient.clone(),
            roots: (!factors.is_empty()).then(|| Expr::product(factors)),
        }
    }
}

/// The roots that have one index.
#[derive(Default)]
struct SameIndex {
    radicands: Vec<UBig>,
    /// The bits of the last radicand that trial division does not find, while it takes more primes.
    open_bits: Option<usize>,
    /// Primes and the numerators of their exponents, where the power is too long to write out.
    long_powers: Vec<(UBig, UBig)>,
}

impl SameIndex {
    /// Takes the primes in ascending order.
    fn push(&mut self, prime: &UBig, count: &IBig) {
        let power = usize::try_from(count)
            .ok()
            .filter(|&count| count <= MAX_WRITTEN_BITS)
            .map(|count| prime.pow(count))
            .filter(|power| count.is_one() || power.bit_len() <= MAX_WRITTEN_BITS);
        let Some(value) = power else {
            return self.long_powers.push((prime.clone(), count.unsigned_abs()));
        };
        let is_small = *prime < TRIAL_BOUND.into();
        let bits = self.open_bits.unwrap_or(0) + if is_small { 0 } else { value.bit_len() };
        match self
            .radicands
            .last_mut()
            .filter(|_| self.open_bits.is_some())
        {
            Some(last) => *last *= value,
            None => self.radicands.push(value),
        }
        self.open_bits =
            (prime.bit_len() < CLOSING_PRIME_BITS && bits < MAX_SHARED_BITS).then_some(bits);
    }

    fn into_factors(self, index: &UBig) -> impl Iterator<Item = Expr> {
        let written = self
            .radicands
            .into_iter()
            .map(|radicand| (radicand, UBig::ONE));
        written.chain(self.long_powers).map(move |(base, count)| {
            let divisor = Expr::integer(index.clone()).reciprocal();
            Expr::integer(base).power(Expr::product(vec![Expr::integer(count), divisor]))
        })
    }
}

impl Radical {
    /// The number as a correctly rounded decimal.
    pub fn rounded(&self, form: DecimalForm) -> String {
        let print = |numerator: &IBig, denominator: &IBig| form.print(numerator, denominator);
        Bounds::settle(
            form.bits(self.whole_bits()),
            |bits| self.bounds(bits),
            print,
        )
    }

    /// The number as exact text.
    pub fn print(&self, notation: Notation) -> String {
        let Split { coefficient, roots } = Split::of(self);
        let name = roots.as_ref().map(Name::of);
        let term = Term {
            coefficient: coefficient.numerator(),
            name: name.as_ref(),
        };
        print_sum([term], coefficient.denominator(), notation)
    }
}
