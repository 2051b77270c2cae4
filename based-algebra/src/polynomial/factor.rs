//! Factoring over ℚ, by Zassenhaus's method: factor modulo a prime, lift, and try subsets.
//!
//! A polynomial such as that of √2 + √3 + √5 + √7 + √11 splits into 16 or more factors modulo
//! every prime, so each subset is first judged by adding up one word for each of its members.
//!
//! A prime is passed over if the polynomial loses its degree there or gains a repeated factor, as
//! it does for finitely many. Any other prime, and any point for the words, gives the same factors.
//! A poor choice only leaves more subsets to try, and past [`MAX_SUBSETS`] that is an error.

use alloc::vec;
use alloc::vec::Vec;

use dashu_int::IBig;

use super::hensel::{LocalFactor, Modulus, lift};
use super::{derivative, divide_exactly, evaluate, modular, sturm_sequence};
use crate::budget::{Budget, LimitError};
use crate::integer::{Prime, magnitude_sum, primitive_part};
use crate::tuning::FACTORING_PRIMES;

/// The most subsets that are looked at.
const MAX_SUBSETS: u64 = 1 << 21;
/// Multiplying a subset out counts as this many.
const TRIAL_COST: u64 = 1 << 10;

/// The distinct irreducible factors of a non-zero polynomial, each primitive.
pub fn irreducible_factors(polynomial: &[IBig]) -> Result<Vec<Vec<IBig>>, LimitError> {
    let repeated: Vec<IBig> = primitive_part(sturm_sequence(polynomial).pop().unwrap_or_default());
    let square_free = divide_exactly(polynomial, &repeated).expect("a gcd divides");
    factor_square_free(&primitive_part(square_free))
}

/// The irreducible factors of a primitive polynomial without repeated roots.
pub fn factor_square_free(polynomial: &[IBig]) -> Result<Vec<Vec<IBig>>, LimitError> {
    if polynomial.len() == 1 {
        return Ok(Vec::new());
    }
    let (prime, count) = Prime::odd()
        .filter_map(|prime| Some((prime, count_factors(polynomial, prime)?)))
        .take(FACTORING_PRIMES)
        .min_by_key(|&(_, count)| count)
        .expect("only finitely many primes divide the discriminant");
    if count == 1 {
        return Ok(vec![polynomial.to_vec()]);
    }
    Recombination::new(polynomial, prime).run()
}

/// How many irreducible factors there are modulo the prime, unless it must be passed over.
fn count_factors(polynomial: &[IBig], prime: Prime) -> Option<usize> {
    let image = modular::Polynomial::new(prime, polynomial);
    let keeps_degree = image.degree() == Some(polynomial.len() - 1);
    Some(keeps_degree.then(|| image.factor_degrees())??.len())
}

/// A monic factor g modulo a power of ℓ.
struct Piece {
    factor: Vec<IBig>,
    /// The value of f·g′/g at one point, as a fraction of the modulus, in units of 2⁻⁶⁴.
    ///
    /// It adds over products. For a true factor the value is an integer, a sum of at most n terms
    /// f(t)/(t − root), each below (t + 1)ⁿ·‖f‖₁ by Landau's inequality. The modulus is 2⁶⁴
    /// times more, so the fractions of a true factor's pieces sum to a whole, but for truncation.
    fingerprint: u64,
}

struct Recombination {
    modulus: Modulus,
    pieces: Vec<Piece>,
    /// The product of the pieces that are left.
    rest: Vec<IBig>,
    budget: Budget,
}

impl Recombination {
    fn new(polynomial: &[IBig], prime: Prime) -> Self {
        let point: IBig = (3_u32..)
            .map(IBig::from)
            .find(|point| !evaluate(polynomial, point, 0).is_zero())
            .expect("the roots are finitely many");
        // This exceeds Mignotte's bound 2ⁿ·‖f‖₁ on a factor's coefficients too.
        let bound = (&point + IBig::ONE).pow(polynomial.len())
            * magnitude_sum(polynomial)
            * polynomial.len();
        let mut ladder = Modulus::ladder(prime, &(bound << u64::BITS as usize));
        let lifted: Vec<LocalFactor> =
            (modular::Polynomial::new(prime, polynomial).factors().iter())
                .map(|local| lift(polynomial, prime, local, &ladder))
                .collect();
        let modulus = ladder.pop().expect("the ladder starts at ℓ");
        let piece = |LocalFactor { factor, cofactor }: LocalFactor| {
            let value = evaluate(&cofactor, &point, 0) * evaluate(&derivative(&factor), &point, 0);
            let fraction = (modulus.residue(&value) << u64::BITS as usize) / &modulus.0;
            Piece {
                factor,
                fingerprint: u64::try_from(fraction).expect("a residue is below the modulus"),
            }
        };
        Self {
            pieces: lifted.into_iter().map(piece).collect(),
            modulus,
            rest: polynomial.to_vec(),
            budget: Budget::of(MAX_SUBSETS),
        }
    }

    /// Smaller subsets go first, so each factor found is irreducible. So is what is left, since
    /// one of any two parts of it would have at most half of the pieces.
    fn run(mut self) -> Result<Vec<Vec<IBig>>, LimitError> {
        let mut factors = Vec::new();
        let mut size = 1;
        while 2 * size <= self.pieces.len() {
            match self.split_off(&mut Vec::new(), size, 0)? {
                Some(factor) => factors.push(factor),
                None => size += 1,
            }
        }
        factors.push(self.rest);
        Ok(factors)
    }

    /// Splits off a true factor made of the `chosen` pieces, whose fingerprints add up to `sum`,
    /// and later ones, `size` in all.
    fn split_off(
        &mut self,
        chosen: &mut Vec<usize>,
        size: usize,
        sum: u64,
    ) -> Result<Option<Vec<IBig>>, LimitError> {
        self.budget.spend(1, 1)?;
        if chosen.len() == size {
            let is_whole = sum.min(sum.wrapping_neg()) <= size as u64 + 1;
            self.budget.spend(is_whole.into(), TRIAL_COST)?;
            return Ok(is_whole.then(|| self.divide_by(chosen)).flatten());
        }
        for index in chosen.last().map_or(0, |last| last + 1)..self.pieces.len() {
            chosen.push(index);
            let sum = sum.wrapping_add(self.pieces[index].fingerprint);
            if let Some(factor) = self.split_off(chosen, size, sum)? {
                return Ok(Some(factor));
            }
            chosen.pop();
        }
        Ok(None)
    }

    fn divide_by(&mut self, chosen: &[usize]) -> Option<Vec<IBig>> {
        let leading = self.rest[self.rest.len() - 1..].to_vec();
        let factor = primitive_part(chosen.iter().fold(leading, |product, &index| {
            self.modulus.multiply(&product, &self.pieces[index].factor)
        }));
        self.rest = divide_exactly(&self.rest, &factor)?;
        for &index in chosen.iter().rev() {
            self.pieces.remove(index);
        }
        Some(factor)
    }
}

#[cfg(test)]
mod tests {
    use rand::rngs::StdRng;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::polynomial::multiply;
    use crate::unlucky::small_primes;

    fn integers(terms: &[i64]) -> Vec<IBig> {
        terms.iter().map(|&term| term.into()).collect()
    }

    #[track_caller]
    fn assert_factors(polynomial: &[IBig], mut expected: Vec<Vec<IBig>>) {
        let mut found = irreducible_factors(polynomial).unwrap();
        found.sort();
        expected.sort();
        expected.dedup();
        assert_eq!(found, expected);
    }

    /// Irreducible by Eisenstein's criterion at 2.
    fn random_irreducible(rng: &mut StdRng) -> Vec<IBig> {
        let bound = 1 << rng.random_range(1..40);
        let mut terms: Vec<i64> = (0..rng.random_range(2..8))
            .map(|_| 2 * rng.random_range(-bound..bound))
            .collect();
        terms[0] = 2 * terms[0] + 2;
        *terms.last_mut().unwrap() += 1;
        primitive_part(integers(&terms))
    }

    #[test]
    fn random_products_come_apart_again() {
        let mut rng = StdRng::seed_from_u64(1);
        for count in (1..5).cycle().take(200) {
            let factors: Vec<_> = (0..count).map(|_| random_irreducible(&mut rng)).collect();
            let repeated = factors.iter().chain(&factors[..count / 2]);
            assert_factors(
                &repeated.fold(integers(&[-6]), |product, factor| {
                    multiply(&product, factor)
                }),
                factors,
            );
        }
    }

    /// The polynomials of √2 + √3 + √5 and √2 + √3 + √7, from PARI/GP.
    #[test]
    fn factors_that_split_modulo_every_prime_stay_whole() {
        let first = integers(&[576, 0, -960, 0, 352, 0, -40, 0, 1]);
        let second = integers(&[400, 0, -1728, 0, 536, 0, -48, 0, 1]);
        assert_factors(&multiply(&first, &second), vec![first, second]);
    }

    /// The factors are linear, or have no rational root and degree 3 at most.
    #[test]
    fn a_small_prime_is_passed_over_or_gives_the_factors() {
        let irreducible = [
            &[0, 1][..],
            &[-3, 1],
            &[1, 30],
            &[-31, 1],
            &[1 << 40, 1],
            &[1, 1, 1],
            &[-2, 0, 1],
            &[1, 1, 0, 1],
            &[1, 0, 1, 1],
        ]
        .map(integers);
        for prime in small_primes() {
            let (mut used, mut passed_over) = (0, 0);
            for chosen in (1_u32..1 << irreducible.len()).filter(|own| own.count_ones() <= 4) {
                let mut factors: Vec<_> = (0..irreducible.len())
                    .filter(|place| chosen >> place & 1 == 1)
                    .map(|place| irreducible[place].clone())
                    .collect();
                let product = (factors.iter()).fold(integers(&[1]), |all, own| multiply(&all, own));
                if count_factors(&product, prime).is_none() {
                    passed_over += 1;
                    assert_factors(&product, factors);
                    continue;
                }
                used += 1;
                let mut found = Recombination::new(&product, prime).run().unwrap();
                found.sort();
                factors.sort();
                assert_eq!(found, factors, "{prime:?}");
            }
            assert!(used > 10 && passed_over > 10, "{prime:?}");
        }
    }

    #[test]
    fn x_to_the_n_minus_one_has_a_factor_for_each_divisor() {
        for order in [1, 24, 30, 63, 64] {
            let mut terms = vec![0; order + 1];
            (terms[0], terms[order]) = (-1, 1);
            let divisors = (1..=order).filter(|divisor| order % divisor == 0).count();
            assert_eq!(
                irreducible_factors(&integers(&terms)).unwrap().len(),
                divisors
            );
        }
    }
}
