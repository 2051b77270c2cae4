//! Rational functions as text, lowest power first, as suits an error term.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::{Coefficient, RationalFn};
use crate::fraction::{Fraction, Polynomial};
use crate::syntax::{Notation, superscript};
use crate::text::{Name, Term, print_sum};

impl<T: Coefficient> RationalFn<T> {
    /// Displays the function with `symbol` in place of `x`.
    ///
    /// ```
    /// use based_numbers::{Rat, RationalFn};
    ///
    /// let pi = RationalFn::<Rat>::symbol();
    /// assert_eq!((4 / (2 * pi - 3)).named("π").to_string(), "-4/(3 - 2π)");
    /// ```
    pub fn named<'a>(&'a self, symbol: &'a str) -> impl fmt::Display + 'a {
        Named {
            fraction: &self.fraction,
            basis: T::BASIS_NAMES,
            symbol,
        }
    }
}

/// `(1 + 2√2·x)/(3 - x²)`, or with `{:#}` `(1 + 2*sqrt(2)*x)/(3 - x^2)`. Width and alignment work.
impl<T: Coefficient> fmt::Display for RationalFn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.named("x").fmt(f)
    }
}

impl<T: Coefficient> fmt::Debug for RationalFn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

struct Named<'a> {
    fraction: &'a Fraction,
    basis: &'a [Name],
    symbol: &'a str,
}

/// A whole multiple of a basis element times a power of the symbol.
struct Monomial {
    coefficient: IBig,
    /// `None` for the number 1.
    name: Option<Name>,
}

impl fmt::Display for Named<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = self.print(Notation::of(f));
        crate::text::pad(&text, f)
    }
}

impl Named<'_> {
    fn print(&self, notation: Notation) -> String {
        let mut above: Vec<Monomial> = self.monomials(self.fraction.numerator());
        let mut below: Vec<Monomial> = self.monomials(self.fraction.denominator());
        if self.fraction.denominator().is_constant() {
            return sum(&above, &(&below[0].coefficient).unsigned_abs(), notation);
        }
        // 1/(1 - x) reads better than -1/(-1 + x).
        if below[0].coefficient < IBig::ZERO {
            above
                .iter_mut()
                .chain(&mut below)
                .for_each(|term| term.coefficient *= -1);
        }
        let side = |terms: &[Monomial], is_bare: bool| {
            let text: String = sum(terms, &UBig::ONE, notation);
            if is_bare {
                text
            } else {
                notation.parenthesise(&text)
            }
        };
        // A lone term below is the leading one, so it is an integer times a power.
        let is_power: bool = below.len() == 1 && below[0].coefficient.is_one();
        format!(
            "{}/{}",
            side(&above, above.len() == 1),
            side(&below, is_power)
        )
    }

    fn monomials(&self, polynomial: &Polynomial) -> Vec<Monomial> {
        let mut monomials: Vec<Monomial> = Vec::new();
        for (power, term) in polynomial.terms().enumerate() {
            for (index, coefficient) in term.iter().enumerate().filter(|(_, own)| !own.is_zero()) {
                let element: Option<&Name> = (index > 0).then(|| &self.basis[index]);
                let name: Option<Name> = match power {
                    0 => element.cloned(),
                    _ => Some(self.times_power(element, power)),
                };
                monomials.push(Monomial {
                    coefficient: coefficient.clone(),
                    name,
                });
            }
        }
        monomials
    }

    fn times_power(&self, element: Option<&Name>, power: usize) -> Name {
        let print = |notation: Notation| {
            let factor: String = element.map_or(String::new(), |name| {
                format!("{}{}", name.get(notation), notation.times())
            });
            let exponent: String = match notation {
                _ if power == 1 => String::new(),
                Notation::Unicode => superscript(&power.to_string()),
                Notation::Ascii => format!("^{power}"),
                Notation::Latex => format!("^{{{power}}}"),
            };
            format!("{factor}{}{exponent}", self.symbol).into()
        };
        Name {
            unicode: print(Notation::Unicode),
            ascii: print(Notation::Ascii),
            latex: print(Notation::Latex),
        }
    }
}

fn sum(monomials: &[Monomial], denominator: &UBig, notation: Notation) -> String {
    let terms = monomials.iter().map(|monomial| Term {
        coefficient: &monomial.coefficient,
        name: monomial.name.as_ref(),
    });
    print_sum(terms, denominator, notation)
}
