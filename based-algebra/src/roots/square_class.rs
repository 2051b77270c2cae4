//! Numbers up to square factors.

use alloc::vec::Vec;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::descent::integer_root;
use super::homomorphism::Homomorphism;
use crate::field::{Element, Field};
use crate::integer::{Prime, WITNESSES};

/// The one subset of `others`, as bits, whose product with `radicand` could be a square, if any.
///
/// No number may be zero, and no product of some of `others` a square.
///
/// A [`Homomorphism`] sends a square to a square. So each one that sends none of the numbers to
/// zero gives a linear equation for the bits, modulo 2. By Chebotarev's theorem every possible
/// left side occurs, as the roots of `others` are independent, and so the search ends.
pub fn only_square_multiple(field: &Field, radicand: &Element, others: &[Element]) -> Option<u32> {
    let is_odd = |bits: u32| bits.count_ones() % 2 == 1;
    // The subsets that are left are `subset`, plus any sum of `free`.
    let mut subset: u32 = 0;
    let mut free: Vec<u32> = (0..others.len()).map(|index| 1 << index).collect();
    let mut equations = Prime::odd().flat_map(|prime| {
        Homomorphism::all(field, prime)
            .into_iter()
            .filter_map(move |homomorphism| {
                let is_no_square = |number: &Element| {
                    let image: u64 = homomorphism.apply(number).filter(|&image| image != 0)?;
                    Some(!prime.is_power(image, 2))
                };
                let bit =
                    |bits: u32, other: &Element| Some(2 * bits + u32::from(is_no_square(other)?));
                Some((
                    others.iter().rev().try_fold(0, bit)?,
                    is_no_square(radicand)?,
                ))
            })
    });
    while !free.is_empty() {
        let (left, right): (u32, bool) = equations.next().expect("the primes do not run out");
        let is_met: bool = is_odd(subset & left) == right;
        match free.iter().position(|bits| is_odd(bits & left)) {
            Some(place) => {
                let pivot: u32 = free.swap_remove(place);
                (free.iter_mut().filter(|bits| is_odd(**bits & left)))
                    .for_each(|bits| *bits ^= pivot);
                subset ^= if is_met { 0 } else { pivot };
            }
            None if is_met => {}
            None => return None,
        }
    }
    Some(subset)
}

/// A number whose square divides a positive integer. It is the largest, unless what the smallest
/// primes leave has a repeated factor and is no square.
pub fn square_root_of_part(number: &IBig) -> IBig {
    let (mut rest, mut root): (UBig, IBig) = (number.unsigned_abs(), IBig::ONE);
    for prime in WITNESSES.map(|prime| prime as u16) {
        if rest < UBig::from(prime * prime) {
            return root;
        }
        if &rest % prime == 0 {
            let count: usize = rest.remove(&prime.into()).unwrap_or(0);
            root *= IBig::from(prime).pow(count / 2);
        }
    }
    root * integer_root(rest.as_ibig(), 2).unwrap_or(IBig::ONE)
}
