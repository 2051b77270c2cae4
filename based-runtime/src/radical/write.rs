//! Radicals as text and as expressions.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Radical;
use super::factor::TRIAL_BOUND;
use crate::field::Bounds;
use crate::rational::Rational;
use crate::syntax::{Expr, Notation};
use crate::text::{Name, Style, Term, pad, print_sum};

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
        let mut by_index: BTreeMap<&IBig, SameIndex> = BTreeMap::new();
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
        let power: Option<UBig> = usize::try_from(count)
            .ok()
            .filter(|&count| count <= MAX_WRITTEN_BITS)
            .map(|count| prime.pow(count))
            .filter(|power| count.is_one() || power.bit_len() <= MAX_WRITTEN_BITS);
        let Some(value) = power else {
            return self.long_powers.push((prime.clone(), count.unsigned_abs()));
        };
        let is_small: bool = *prime < TRIAL_BOUND.into();
        let bits: usize = self.open_bits.unwrap_or(0) + if is_small { 0 } else { value.bit_len() };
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

    fn into_factors(self, index: &IBig) -> impl Iterator<Item = Expr> {
        let written = self
            .radicands
            .into_iter()
            .map(|radicand| (radicand, UBig::ONE));
        written.chain(self.long_powers).map(move |(base, count)| {
            let divisor: Expr = Expr::integer(index.unsigned_abs()).reciprocal();
            Expr::integer(base).power(Expr::product(vec![Expr::integer(count), divisor]))
        })
    }
}

impl Radical {
    /// The number in LaTeX, for use in mathematics mode.
    ///
    /// ```
    /// # use based_numbers::Radical;
    /// assert_eq!("1/∛2".parse::<Radical>()?.to_latex(), r"\frac{\sqrt[3]{4}}{2}");
    /// # Ok::<(), based_numbers::ParseError>(())
    /// ```
    pub fn to_latex(&self) -> String {
        self.print(Notation::Latex)
    }

    fn rounded(&self, style: Style) -> String {
        let print = |numerator: &IBig, denominator: &IBig| style.print(numerator, denominator);
        Bounds::settle(
            style.bits(self.whole_bits()),
            |bits| self.bounds(bits),
            print,
        )
    }

    fn print(&self, notation: Notation) -> String {
        let Split { coefficient, roots } = Split::of(self);
        let name: Option<Name> = roots.as_ref().map(Name::of);
        let term: Term = Term {
            coefficient: coefficient.numerator(),
            name: name.as_ref(),
        };
        print_sum([term], &coefficient.denominator().unsigned_abs(), notation)
    }
}

/// Writes `2∛3·√2/5`, or ASCII with `{:#}`, or the correctly rounded decimal with `{:.N}`.
impl fmt::Display for Radical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match Style::fixed(f) {
            Some(style) => self.rounded(style),
            None => self.print(Notation::of(f)),
        };
        pad(&text, f)
    }
}

crate::scientific_formats!([] Radical, |value, style, f| pad(&value.rounded(style), f));

impl fmt::Debug for Radical {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Radical({self})")
    }
}
