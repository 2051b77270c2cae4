//! A number as text.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display, Formatter};

use based_algebra::expression::print::{DecimalForm, stands_bare};
use based_algebra::expression::syntax::{Expr, Notation};
use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use super::Constructible;
use super::terms::Terms;
use super::value::{Rooted, Value};
use crate::based::Based;
use crate::number::BaseNumber;
use crate::text;

/// Writes the exact number in Unicode, or in ASCII with `{:#}`. With a precision, as in `{:.5}`,
/// writes a correctly rounded decimal. A number of `K` is written as `K` writes it.
impl<K: Based> Display for Constructible<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let rooted: &Rooted<K::__Unbounded> = match &self.0 {
            Value::Base(number) => {
                return text::display(
                    K::FIELD,
                    K::__OWN_NAMES.elements,
                    &number.to_element(),
                    formatter,
                );
            }
            Value::Rooted(rooted) => rooted,
        };
        let text = match DecimalForm::fixed(formatter) {
            Some(form) => {
                (rooted.tower).round(&rooted.terms, |above, below| form.print(above, below))
            }
            None => expression::<K>(rooted).print(Notation::of(formatter)),
        };
        text::pad(&text, formatter)
    }
}

impl<K: Based> Debug for Constructible<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

/// An integer times some factors.
type Summand = (IBig, Vec<Expr>);

fn expression<K: Based>(Rooted { tower, terms, .. }: &Rooted<K::__Unbounded>) -> Expr {
    let glossary = K::__OWN_NAMES.glossary();
    let named = K::__OWN_NAMES.elements[1..].iter().map(|name| {
        match glossary
            .parse(&name.ascii)
            .expect("a type reads its own names")
        {
            name if stands_bare(&name) => name.factors().to_vec(),
            name => vec![name],
        }
    });
    let basis: Vec<Vec<Expr>> = [Vec::new()].into_iter().chain(named).collect();
    let mut roots: Vec<Expr> = Vec::new();
    for root in tower.roots() {
        roots.push(fraction(&root.radicand, &basis, &roots).root(2));
    }
    fraction(terms, &basis, &roots)
}

/// The terms over one denominator. Horner's rule writes a nested root far fewer times than a flat
/// sum would.
fn fraction<C: BaseNumber>(terms: &Terms<C>, basis: &[Vec<Expr>], roots: &[Expr]) -> Expr {
    let [_, denominator]: [IBig; 2] = terms.content();
    let whole: Terms<C> = terms.times(&C::fraction(denominator.clone(), IBig::ONE));
    let mut summands: Vec<Summand> = whole.evaluate(
        |coefficient| {
            let all = coefficient
                .to_element()
                .into_parts()
                .0
                .into_iter()
                .zip(basis.iter().cloned());
            all.filter(|(multiple, _)| !multiple.is_zero()).collect()
        },
        |a: Option<Vec<Summand>>, b, place| {
            let (multiple, mut factors): Summand = as_one(b);
            factors.push(roots[place].clone());
            a.into_iter()
                .flatten()
                .chain([(multiple, factors)])
                .collect()
        },
    );
    if !denominator.is_one() {
        let (multiple, mut factors): Summand = as_one(summands);
        factors.push(Expr::integer(denominator.unsigned_abs()).reciprocal());
        summands = vec![(multiple, factors)];
    }
    sum(summands)
}

/// The only summand, or else all of them in parentheses.
fn as_one(summands: Vec<Summand>) -> Summand {
    match <[Summand; 1]>::try_from(summands) {
        Ok([only]) => only,
        Err(several) => (IBig::ONE, vec![sum(several)]),
    }
}

fn sum(summands: Vec<Summand>) -> Expr {
    let term = |(multiple, mut factors): Summand| {
        let size = (&multiple).unsigned_abs();
        if !size.is_one() {
            factors.insert(0, Expr::integer(size));
        }
        let product: Expr = Expr::product(factors);
        if multiple < IBig::ZERO {
            product.negated()
        } else {
            product
        }
    };
    Expr::sum(summands.into_iter().map(term).collect())
}
