//! Roots inside a field. Both answers are proofs.
//!
//! A root of composite index is taken one prime p at a time, which loses nothing: if the real root
//! of index pq is in the field, so is its q-th power, the real root of index p. For one prime,
//! rounds of doubling size look for both answers, unless `descent` or `lifting` gives one directly:
//!
//! - *Yes.* PSLQ proposes β from the real root's digits, and βᵖ = α is checked exactly.
//! - *No.* A `Homomorphism` onto 𝔽ℓ sends α to a residue that is not a p-th power, whereas it
//!   would send βᵖ to one.
//!
//! One of them must come. If β is in the field K, it has exactly one relation with the basis, up to
//! scale, and PSLQ finds that once the precision outweighs its coefficients. If not, xᵖ − α is
//! irreducible over K, and stays so over K(ζₚ), whose degree over K is below p. By Chebotarev's
//! theorem infinitely many primes of K(ζₚ) of degree 1 then stay prime when the root is adjoined.
//! Each lies over an ℓ ≡ 1 (mod p) and gives such a homomorphism, unless ℓ is one of the finitely
//! many that divide a denominator or the discriminant. An unlucky prime gives no homomorphism, or
//! sends α to a p-th power, zero included. It then decides nothing, and the search goes on.
//!
//! That PSLQ finds the relation is a theorem in exact arithmetic. Its `f64` level is tested rather
//! than proved, and a failure there could delay a *yes* but never change an answer.

pub mod algebraic;
mod automorphisms;
mod descent;
mod homomorphism;
mod lifting;
mod polynomial;
mod proposal;
mod real;
pub mod square_class;
mod traces;
mod transfer;

use core::cmp::Ordering;

use crate::budget::LimitError;
use crate::field::{Element, Field, Table};
use crate::integer::{Prime, try_power};
use crate::tuning::FIRST_ROUND_PRIMES;
pub use automorphisms::automorphisms;
use homomorphism::Homomorphism;
pub(crate) use lifting::precision as lifting_precision;
pub use polynomial::{conjugates, polynomial_roots};
use proposal::Proposals;
pub use real::approximate_root;
pub(crate) use transfer::find;
pub use transfer::transfer;

/// The real root, non-negative for an even index, or `None` if the field does not hold it.
///
/// There is no root of index 0.
pub fn nth_root(field: &Field, radicand: &Element, index: u32) -> Option<Element> {
    nth_root_within(field, radicand, index, usize::MAX).expect("memory runs out before the bits do")
}

/// [`nth_root`], but giving up rather than run PSLQ on more than `max_bits` bits, or do work of
/// the like size. A root with b-bit coefficients takes about b·(degree + 1).
pub(crate) fn nth_root_within(
    field: &Field,
    radicand: &Element,
    index: u32,
    max_bits: usize,
) -> Result<Option<Element>, LimitError> {
    if index == 0 {
        return Ok(None);
    }
    let is_negative = match field.sign(radicand) {
        Ordering::Equal => return Ok(Some(radicand.clone())),
        Ordering::Less if index.is_multiple_of(2) => return Ok(None),
        sign => sign.is_lt(),
    };
    let with_sign = |value: Element| if is_negative { -&value } else { value };
    let mut root = with_sign(radicand.clone());
    for prime in prime_factors(index) {
        match prime_root(field, &root, prime, max_bits)? {
            Some(next) => root = next,
            None => return Ok(None),
        }
    }
    Ok(Some(with_sign(root)))
}

/// The positive root of a positive radicand, for a prime index.
fn prime_root(
    field: &Field,
    radicand: &Element,
    index: u32,
    max_bits: usize,
) -> Result<Option<Element>, LimitError> {
    if radicand.is_rational() {
        let root = descent::rational_root(radicand, index);
        // An irrational root of a rational has degree p, which must divide the field's.
        if root.is_some() || !field.degree().is_multiple_of(index as usize) {
            return Ok(root);
        }
    }
    let positive = |root: Element| match field.sign(&root) {
        Ordering::Less => -&root,
        _ => root,
    };
    if index == 2 && descent::applies(&field.table, radicand.height(), max_bits) {
        return Ok(descent::square_root(&field.table, radicand).map(positive));
    }

    // For each prime that can judge the radicand, whether it may be a power.
    let mut verdicts = Prime::one_modulo(index).filter_map(|prime| {
        Homomorphism::all(field, prime)
            .iter()
            .filter_map(|homomorphism| homomorphism.apply(radicand))
            .map(|image| prime.is_power(image, index))
            .reduce(|all, this| all && this)
    });
    let mut proposals =
        Proposals::new(field, |bits| approximate_root(field, radicand, index, bits));
    let lifting_bits = lifting::precision(&field.table, radicand)
        .filter(|bits| index == 2 && bits * field.degree() <= max_bits);
    let mut prime_count = FIRST_ROUND_PRIMES;
    loop {
        if !verdicts.by_ref().take(prime_count).all(|passes| passes) {
            return Ok(None);
        }
        if let Some(bits) = lifting_bits {
            return Ok(lifting::square_root(field, radicand, bits).map(positive));
        }
        if let Some(root) = proposals.next_round(max_bits)? {
            // The bound grows with the rounds, so it holds back a true root only for a while.
            let max_height = 2 * radicand.height() + proposals.bits();
            if power_within(&field.table, &root, index, max_height).as_ref() == Some(radicand) {
                return Ok(Some(positive(root)));
            }
        }
        prime_count *= 2;
    }
}

/// The power, unless a step outgrows `max_height`: a wrong guess to a huge power would fill memory.
fn power_within(
    table: &Table,
    base: &Element,
    exponent: u32,
    max_height: usize,
) -> Option<Element> {
    let multiply = |left: &Element, right: &Element| match right.height() <= max_height {
        true => Ok(table.multiply(left, right)),
        false => Err(LimitError::Size),
    };
    try_power(base, &exponent, multiply).ok()
}

/// The prime factors, with repeats, smallest first.
pub(crate) fn prime_factors(mut number: u32) -> impl Iterator<Item = u32> {
    let mut divisor = 2;
    core::iter::from_fn(move || {
        if number <= 1 {
            return None;
        }
        while !number.is_multiple_of(divisor) {
            divisor = if divisor > number / divisor {
                number
            } else {
                divisor + 1
            };
        }
        number /= divisor;
        Some(divisor)
    })
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::algebraic::Algebraic;
    use super::*;
    use crate::unlucky::{field_of, fields, operands, small_primes};

    #[test]
    fn a_radicand_may_vanish_or_have_a_pole_at_the_first_primes() {
        for field in fields() {
            for number in small_primes().flat_map(|prime| operands(&field.table, prime)) {
                let root = if field.sign(&number).is_lt() {
                    -&number
                } else {
                    number
                };
                for index in [2, 3] {
                    let power = field.table.powers(&root, index as usize).pop().unwrap();
                    assert_eq!(nth_root(&field, &power, index).as_ref(), Some(&root));
                    let other = power.scale(&11.into(), &IBig::ONE);
                    assert_eq!(nth_root(&field, &other, index), None);
                }
            }
        }
    }

    /// By PARI/GP the radicand is square-free, so its roots ramify at primes that no field does.
    #[test]
    fn a_number_that_is_one_modulo_many_primes_has_no_root() {
        let primes = Prime::at_least(2).map(Prime::get).take(30);
        let nearly_one = primes.map(IBig::from).product::<IBig>() + IBig::ONE;
        for field in fields() {
            let radicand = Element::rational(field.degree(), nearly_one.clone(), IBig::ONE);
            assert_eq!(nth_root(&field, &radicand, 2), None);
            assert_eq!(nth_root(&field, &radicand, 3), None);
        }
    }

    #[test]
    fn a_number_is_located_although_the_first_primes_merge_its_conjugates() {
        let (other, _) = field_of(&["sqrt(11)"]);
        for field in fields() {
            for number in operands(&field.table, Prime::new(3).unwrap()) {
                for scale in [[105, 1], [1, 105]].map(|own| own.map(IBig::from)) {
                    let number = number.scale(&scale[0], &scale[1]);
                    let algebraic = Algebraic::of(&field, &number);
                    let elsewhere = number.is_rational().then(|| number.resized(2));
                    assert_eq!(algebraic.locate(&other), Ok(elsewhere));
                    assert_eq!(algebraic.locate(&field), Ok(Some(number)));
                }
            }
        }
    }
}
