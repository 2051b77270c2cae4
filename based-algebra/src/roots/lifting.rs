//! Square roots of long radicands over any basis, by Newton's method modulo powers of a prime ℓ.
//!
//! Vectors here are coordinates over cᵢ = D·bᵢ. The table's scaled product multiplies those, so
//! each cᵢ is an algebraic integer.
//!
//! The prime divides no denominator, and the primitive element θ keeps a square-free polynomial of
//! full degree modulo it. So the cᵢ and the powers of θ span one ring over the ℓ-adic integers, and
//! it holds every algebraic integer of the field. Modulo ℓ that ring is a product of r finite
//! fields, where a unit has 2ʳ square roots or none, and each lifts in one way.
//!
//! A root in the field is one of them. Its coordinates are whole once multiplied by a divisor of
//! the discriminant, and [`precision`] bounds them. Every choice of signs is tried against that
//! bound, so `None` is proved.

use alloc::vec::Vec;
use core::iter::{successors, zip};

use dashu_int::IBig;
use dashu_int::ops::{BitTest, RemEuclid};

use super::traces::Traces;
use crate::field::{Element, Field, Literal, Table};
use crate::integer::{Prime, bit_length, centred_residue, combine, times};
use crate::polynomial::modular::Polynomial;
use crate::tuning::{HIGHEST_LIFTED_DEGREE, LIFTED_RADICAND_BITS, LIFTING_PRIMES};

/// The bits to lift to, or `None` where lifting would not pay.
///
/// Every conjugate of a cᵢ is at most 2ᵍ, for the table's growth g. So with coordinates below A,
/// those of the root γ are at most √(2ᵍA). Its coordinates solve the N equations for Tr(γ·cᵢ), and
/// by Cramer's rule and Hadamard's inequality the discriminant times each is below
/// (N²·4ᵍ)ᴺ·√A. With its sign, that leaves the top 64 bits clear.
pub fn precision(table: &Table, radicand: &Element) -> Option<usize> {
    let size = radicand.height() + bit_length(radicand.denominator()) + table.growth + 1;
    let per_row = 2 * (table.growth + table.degree.ilog2() as usize + 1);
    (radicand.height() >= LIFTED_RADICAND_BITS && table.degree <= HIGHEST_LIFTED_DEGREE)
        .then_some(size / 2 + table.degree * per_row + 66)
}

/// A square root of either sign, in a field other than ℚ, given the [`precision`].
pub(super) fn square_root(field: &Field, radicand: &Element, bits: usize) -> Option<Element> {
    root_through(field, radicand, bits, Splitting::choose)
}

/// The same, through the splitting that `choose` gives for the radicand's whole multiple.
fn root_through(
    field: &Field,
    radicand: &Element,
    bits: usize,
    choose: impl Fn(&Field, &[IBig]) -> Splitting,
) -> Option<Element> {
    let table = &field.table;
    // This is the radicand times (dD)², so its root's coordinates are d times the coefficients.
    let scale = radicand.denominator() * table.denominator.value();
    let square = times(radicand.numerators(), &scale);
    let splitting = choose(field, &square);
    let ladder = ladder(splitting.prime, bits, &square);
    let modulus = &ladder.last()?.modulus;

    let denominator = Traces::new(table).denominator;
    let roots: Vec<Vec<IBig>> = (splitting.recip_roots(field)?.into_iter())
        .map(|recip| times(&lift(table, &ladder, recip), &denominator))
        .map(|root| residues(root, modulus))
        .collect();
    let expected = times(&square, &denominator.pow(2));
    let root =
        short_roots(&roots, modulus).find(|root| table.scaled_product(root, root) == expected)?;
    Some(Element::new(root, denominator * radicand.denominator()))
}

/// The field modulo a prime, as polynomials in the primitive element θ.
struct Splitting {
    prime: Prime,
    /// Square-free, and of the field's degree.
    min_poly: Polynomial,
    /// The number of its irreducible factors.
    count: usize,
    /// The radicand, which is prime to it.
    square: Polynomial,
}

impl Splitting {
    /// Finitely many primes are unlucky: they divide a denominator, the discriminant or the
    /// radicand's norm. [`Self::new`] refuses those, and any other gives the same answer.
    ///
    /// By Jordan's theorem some element of the Galois group fixes no root, so by Chebotarev's
    /// infinitely many primes give at most N/2 factors.
    fn choose(field: &Field, square: &[IBig]) -> Self {
        Prime::odd()
            .filter_map(|prime| Self::new(field, square, prime))
            .filter(|splitting| 2 * splitting.count <= field.degree())
            .take(LIFTING_PRIMES)
            .min_by_key(|splitting| splitting.count)
            .expect("the primes never run out")
    }

    fn new(field: &Field, square: &[IBig], prime: Prime) -> Option<Self> {
        let scale = prime.multiply(
            prime.recip(prime.reduce(&field.generator.denominator.value()))?,
            prime.reduce(&field.table.denominator.value()),
        );
        let weights: Vec<IBig> = (square.iter())
            .map(|own| prime.multiply(prime.reduce(own), scale).into())
            .collect();
        let square = combine(&weights, &field.generator.basis_polynomials());
        let square = Polynomial::new(prime, &square);
        let min_poly = Polynomial::new(prime, &field.generator.min_poly());
        if min_poly.degree()? < field.degree() || min_poly.gcd(&square).degree()? > 0 {
            return None;
        }
        Some(Self {
            prime,
            count: min_poly.factor_degrees()?.len(),
            min_poly,
            square,
        })
    }

    /// The reciprocal of one square root, and then the same with its sign changed in each finite
    /// field but the first.
    fn recip_roots(&self, field: &Field) -> Option<Vec<Vec<IBig>>> {
        let modulus: IBig = self.prime.get().into();
        let scale = self.prime.reduce(&field.table.denominator.value());
        let scale: IBig = self.prime.recip(scale)?.into();
        let theta = times(&Literal::values(&field.generator.coefficients), &scale);
        let one = times(Element::one(field.degree()).numerators(), &scale);
        let next =
            |power: &Vec<IBig>| residues(field.table.scaled_product(power, &theta), &modulus);
        let powers: Vec<Vec<IBig>> = successors(Some(one), |power| Some(next(power)))
            .take(field.degree())
            .collect();

        let part = |factor: &Polynomial| {
            let others = self.min_poly.div_rem(factor).0;
            let own = self.square.recip_sqrt_mod(factor)?;
            let own = own.multiply(&others.recip_mod(factor)).div_rem(factor).1;
            Some(combine(&own.multiply(&others).to_integers(), &powers))
        };
        let parts: Vec<Vec<IBig>> =
            (self.min_poly.factors().iter().map(part)).collect::<Option<_>>()?;
        let with_change = |changed: usize| {
            let sign =
                |index: usize| IBig::from(if index == changed && index > 0 { -1 } else { 1 });
            let signs: Vec<IBig> = (0..parts.len()).map(sign).collect();
            residues(combine(&signs, &parts), &modulus)
        };
        Some((0..parts.len()).map(with_change).collect())
    }
}

/// A power of ℓ, and the radicand modulo it.
struct Rung {
    modulus: IBig,
    square: Vec<IBig>,
}

/// From ℓ up to a power of at least 2^`bits`, each dividing the square of the one before.
fn ladder(prime: Prime, bits: usize, square: &[IBig]) -> Vec<Rung> {
    let prime: IBig = prime.get().into();
    // The length of ℓ¹⁶ bounds log₂ ℓ from below, to within a sixteenth.
    let last = (16 * bits).div_ceil(bit_length(&prime.pow(16)) - 1);
    let mut ladder: Vec<Rung> = Vec::new();
    for exponent in successors(Some(last), |&own| (own > 1).then(|| own.div_ceil(2))) {
        let modulus = prime.pow(exponent);
        let above = ladder.last().map_or(square, |rung| &rung.square);
        let square = residues(above.to_vec(), &modulus);
        ladder.push(Rung { modulus, square });
    }
    ladder.reverse();
    ladder
}

/// The root x of a at the top of the ladder, from y = 1/x at its foot.
///
/// The steps y ← 2y − xy² and x ← x + y(a − x²)/2 each square the modulus to which they hold.
fn lift(table: &Table, ladder: &[Rung], mut recip: Vec<IBig>) -> Vec<IBig> {
    let product = |left: &[IBig], right: &[IBig]| table.scaled_product(left, right);
    let mut root = residues(product(&ladder[0].square, &recip), &ladder[0].modulus);
    for (Rung { modulus, .. }, next) in zip(ladder, &ladder[1..]) {
        let cube = product(&root, &product(&recip, &recip));
        recip = residues(zip(recip, cube).map(|(y, cube)| 2 * y - cube), modulus);
        let shortfall: Vec<IBig> = zip(&next.square, product(&root, &root))
            .map(|(square, own)| (square - own) / modulus)
            .collect();
        for (own, twice) in zip(&mut root, residues(product(&recip, &shortfall), modulus)) {
            let step = if twice.bit(0) { twice + modulus } else { twice } >> 1;
            *own += step * modulus;
        }
    }
    root
}

/// The square roots that are short beside the modulus, given those of [`Splitting::recip_roots`].
///
/// Changes of sign add up, so the top 64 bits of each root follow from those of the given ones,
/// each of which is off by less than 1. They are fractions of the modulus, so their sums wrap. The
/// weights' magnitudes add up to under 2r, so that bounds the sum for a root whose top bits are clear.
fn short_roots<'a>(roots: &'a [Vec<IBig>], modulus: &'a IBig) -> impl Iterator<Item = Vec<IBig>> {
    let top =
        |own: &IBig| u64::try_from((own << 64) / modulus).expect("a residue is below the modulus");
    let tops: Vec<Vec<u64>> = (roots.iter().map(|root| root.iter().map(top).collect())).collect();
    (0..1_u64 << (roots.len() - 1)).filter_map(move |changes| {
        let weight = |index: usize| match index {
            0 => 1 - i64::from(changes.count_ones()),
            _ => (changes >> (index - 1) & 1) as i64,
        };
        let is_short = |place: usize| {
            let term =
                |(index, top): (usize, &Vec<u64>)| weight(index).wrapping_mul(top[place] as i64);
            let sum = tops.iter().enumerate().map(term).fold(0, i64::wrapping_add);
            sum.unsigned_abs() <= 2 * roots.len() as u64
        };
        (0..roots[0].len()).all(is_short).then(|| {
            let weights: Vec<IBig> = (0..roots.len()).map(|index| weight(index).into()).collect();
            let centred = |own| centred_residue(&own, modulus);
            combine(&weights, roots).into_iter().map(centred).collect()
        })
    })
}

fn residues(vector: impl IntoIterator<Item = IBig>, modulus: &IBig) -> Vec<IBig> {
    (vector.into_iter().map(|own| own.rem_euclid(modulus).into())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unlucky::{fields, operands, small_primes};

    #[test]
    fn the_first_suitable_prime_decides() {
        for field in &fields()[1..] {
            let table = &field.table;
            for prime in small_primes().skip(1) {
                let first_suitable = |field: &Field, square: &[IBig]| {
                    let mut primes = Prime::at_least(prime.get());
                    primes
                        .find_map(|own| Splitting::new(field, square, own))
                        .unwrap()
                };
                let root_of = |own: &Element| {
                    root_through(field, own, precision(table, own).unwrap(), first_suitable)
                };
                for number in operands(table, prime) {
                    let root = number.scale(&(IBig::ONE << 64), &IBig::ONE);
                    let square = table.multiply(&root, &root);
                    assert!(root_of(&square).is_some_and(|own| own == root || own == -&root));
                    assert_eq!(root_of(&square.scale(&11.into(), &IBig::ONE)), None);
                }
            }
        }
    }
}
