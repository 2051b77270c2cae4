//! Rational functions as text, lowest power first, as suits an error term.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use based_algebra::expression::print::{DecimalForm, Name, Term, print_sum, print_terms};
use based_algebra::expression::syntax::{Notation, superscript};
use based_algebra::field::Element;
use based_algebra::function::Fraction;
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::{Coefficient, RationalFn};

impl<T: Coefficient> RationalFn<T> {
    /// Returns a value that displays the function with `symbol` in place of `x`.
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
            basis: T::__basis_names(symbol),
            print_rounded: T::__print_rounded,
            symbol,
        }
    }
}

/// Writes the function with the lowest power first, as in `(1 + 2√2·x)/(3 - x²)`.
///
/// `{:#}` writes ASCII, as in `(1 + 2*sqrt(2)*x)/(3 - x^2)`. A precision, as in `{:.5}`, rounds
/// each coefficient to a decimal. Width and alignment apply to the whole text.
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
    fraction: &'a Fraction<'static>,
    basis: &'a [Name],
    print_rounded: fn(&Element, DecimalForm) -> String,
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
        let text = match DecimalForm::fixed(f) {
            Some(form) => self.rounded(form, Notation::of(f)),
            None => self.print(Notation::of(f)),
        };
        crate::text::pad(&text, f)
    }
}

impl Named<'_> {
    fn print(&self, notation: Notation) -> String {
        let [above, below] = self.sides().map(|side| self.monomials(&side));
        if self.fraction.denominator().is_constant() {
            return print_sum(
                terms(&above),
                &(&below[0].coefficient).unsigned_abs(),
                notation,
            );
        }
        let side = |monomials: &[Monomial], is_bare: bool| {
            let text = print_terms(terms(monomials), &UBig::ONE, notation);
            if is_bare {
                text
            } else {
                notation.parenthesise(&text)
            }
        };
        // A lone term below is the leading one, so it is an integer times a power.
        let is_power = below.len() == 1 && below[0].coefficient.is_one();
        format!(
            "{}/{}",
            side(&above, above.len() == 1),
            side(&below, is_power)
        )
    }

    fn rounded(&self, form: DecimalForm, notation: Notation) -> String {
        let [above, below] = self.sides();
        if let [divisor] = &below[..] {
            let divide = |own: &Element| own.scale(&IBig::ONE, &divisor.numerators()[0]);
            let quotient: Vec<Element> = above.iter().map(divide).collect();
            return self.rounded_sum(&quotient, form, notation);
        }
        let [above, below] = [above, below].map(|side| self.rounded_sum(&side, form, notation));
        format!("({above})/({below})")
    }

    fn rounded_sum(
        &self,
        coefficients: &[Element],
        form: DecimalForm,
        notation: Notation,
    ) -> String {
        let mut sum = String::new();
        for (power, coefficient) in coefficients
            .iter()
            .enumerate()
            .filter(|(_, own)| !own.is_zero())
        {
            let decimal = (self.print_rounded)(coefficient, form);
            sum += &match decimal.strip_prefix('-') {
                _ if sum.is_empty() => decimal,
                Some(magnitude) => format!(" - {magnitude}"),
                None => format!(" + {decimal}"),
            };
            if power > 0 {
                sum += notation.times();
                sum += self.times_power(None, power).get(notation);
            }
        }
        if sum.is_empty() {
            form.print(&IBig::ZERO, &IBig::ONE)
        } else {
            sum
        }
    }

    /// The whole coefficients above and below the bar, signed so that the text below starts with
    /// no minus: 1/(1 - x) reads better than -1/(-1 + x).
    fn sides(&self) -> [Vec<Element>; 2] {
        let below = self.fraction.denominator();
        let first = below.terms().flatten().find(|own| !own.is_zero());
        let sign = first.map_or(IBig::ONE, IBig::signum);
        [self.fraction.numerator(), below].map(|side| {
            side.coefficients()
                .map(|own| own.scale(&sign, &IBig::ONE))
                .collect()
        })
    }

    fn monomials(&self, coefficients: &[Element]) -> Vec<Monomial> {
        let mut monomials = Vec::new();
        for (power, term) in coefficients.iter().map(Element::numerators).enumerate() {
            for (index, coefficient) in term.iter().enumerate().filter(|(_, own)| !own.is_zero()) {
                let element = (index > 0).then(|| &self.basis[index]);
                let name = match power {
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
            let factor = element.map_or(String::new(), |name| {
                format!("{}{}", name.get(notation), notation.times())
            });
            let exponent = match notation {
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
            is_own: element.is_some_and(|name| name.is_own),
        }
    }
}

fn terms(monomials: &[Monomial]) -> impl Iterator<Item = Term<'_>> {
    monomials.iter().map(|monomial| Term {
        coefficient: &monomial.coefficient,
        name: monomial.name.as_ref(),
    })
}
