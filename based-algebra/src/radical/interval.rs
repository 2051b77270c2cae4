//! Proved bounds on rational powers of integers, in a time that does not grow with the index.
//!
//! Newton's method finds a root, or else a logarithm. Each step comes with bounds that hold for
//! any guess of at least 1, or 0 for a logarithm, so a poor guess can only make them wide.

use alloc::vec::Vec;
use core::iter::successors;
use core::ops::Range;

use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use crate::integer::{Rational, bit_length, log2, power};

/// Covers what a power of up to 32 bits, or the squarings of an exponential, lose.
const GUARD_BITS: usize = 64;
/// The bits after the point of a guess from `f64`.
const GUESS_BITS: usize = 52;
/// Newton's method starts at no more bits than this. Any guess is good for them.
const FIRST_BITS: usize = 24;

/// The numbers from `lower` to `lower` + `width`, over 2^`point`. None is negative.
#[derive(Clone)]
pub(super) struct Interval {
    lower: IBig,
    /// Short, so that a product costs one long multiplication.
    width: IBig,
    pub point: usize,
}

impl Interval {
    /// `base`^`exponent` to about `bits` significant bits, for a base above 1 and an exponent
    /// between 0 and 1.
    pub(super) fn power(base: &IBig, exponent: &Rational, bits: usize) -> Self {
        let (count, index) = (exponent.numerator(), exponent.denominator());
        if let (Ok(count), Ok(index)) = (u32::try_from(count), u32::try_from(index)) {
            return Self::root(base, index, bits).pow(count);
        }
        let logarithm = Self::ln(base, bits);
        let [lower, upper] = logarithm.ends().map(|end| end * count / index);
        let [lower, _] = Self::exp(&lower, logarithm.point).ends();
        let [_, upper] = Self::exp(&(upper + 1), logarithm.point).ends();
        Self::between([lower, upper], logarithm.point)
    }

    /// Both ends, times 2^`point`.
    pub(super) fn ends(&self) -> [IBig; 2] {
        [self.lower.clone(), &self.lower + &self.width]
    }

    /// The product with an interval of the same point. Each shift drops less than 1.
    pub(super) fn times(&self, other: &Self) -> Self {
        let spread = &self.width * (&other.lower + &other.width) + &self.lower * &other.width;
        Self {
            lower: (&self.lower * &other.lower) >> self.point,
            width: (spread >> self.point) + 2,
            point: self.point,
        }
    }

    fn exact(value: IBig, point: usize) -> Self {
        Self::between([value.clone(), value], point)
    }

    fn between([lower, upper]: [IBig; 2], point: usize) -> Self {
        let lower = lower.max(IBig::ZERO);
        Self {
            width: upper - &lower,
            lower,
            point,
        }
    }

    fn pow(&self, exponent: u32) -> Self {
        power(self, &exponent, Self::times)
    }

    /// The root is x·ρ^(1/q) for ρ = `base`/x^q, and 1 + (1 − 1/ρ)/q ≤ ρ^(1/q) ≤ 1 + (ρ − 1)/q.
    fn root(base: &IBig, index: u32, bits: usize) -> Self {
        let logarithm = log2(base) / f64::from(index);
        let guess = fixed(libm::exp2(logarithm % 1.0)) << logarithm as usize;
        Self::newton(guess, bits, |x| {
            let [low, high] = x.pow(index).shortfall(base, &x.lower);
            [low.div_euclid(IBig::from(index)), high / index + 1]
        })
    }

    /// The logarithm is x + ln ρ for ρ = `base`/eˣ, and 1 − 1/ρ ≤ ln ρ ≤ ρ − 1.
    fn ln(base: &IBig, bits: usize) -> Self {
        Self::newton(fixed(log2(base) * core::f64::consts::LN_2), bits, |x| {
            Self::exp(&x.lower, x.point).shortfall(base, &(IBig::ONE << x.point))
        })
    }

    /// Refines a guess, given bounds on what must be added to any guess.
    fn newton(guess: IBig, bits: usize, correction: impl Fn(&Self) -> [IBig; 2]) -> Self {
        let ladder: Vec<usize> = successors(Some(bits), |&bits| {
            (bits > FIRST_BITS).then_some(bits / 2 + 2)
        })
        .collect();
        ladder
            .iter()
            .rev()
            .fold(Self::exact(guess, GUESS_BITS), |known, bits| {
                let point = bits + GUARD_BITS;
                let x = Self::exact(known.lower << (point - known.point), point);
                Self::between(correction(&x).map(|step| &x.lower + step), point)
            })
    }

    /// Below `scale`·(1 − 1/ρ) and above `scale`·(ρ − 1), where ρ is `target` over this number.
    fn shortfall(&self, target: &IBig, scale: &IBig) -> [IBig; 2] {
        let [lower, upper] = self.ends();
        let excess = |end: &IBig| ((target << self.point) - end) * scale;
        [
            (excess(&upper) >> self.point).div_euclid(target),
            excess(&lower) / lower + 1,
        ]
    }

    /// e to the power `value`/2^`point`, which is not negative.
    ///
    /// The argument is halved to below ½ and cut into runs of bits that double in length. A long
    /// run is small, so its series is short.
    fn exp(value: &IBig, point: usize) -> Self {
        let halvings = (bit_length(value) + 1).saturating_sub(point);
        let length = point + halvings;
        let mut result = Self::exact(IBig::ONE << point, point);
        for start in
            successors(Some(1_usize), |start| Some(2 * start)).take_while(|&start| start < length)
        {
            let end = length.min(2 * start);
            let run: IBig = (value >> (length - end)) & ((IBig::ONE << (end - start)) - 1);
            if !run.is_zero() {
                result = result.times(&Self::exp_series(&run, end, point));
            }
        }
        (0..halvings).fold(result, |power, _| power.times(&power))
    }

    /// eᶻ for z = `run`/2^`shift` below ½. The terms left out add up to less than the last one
    /// taken, which is below a unit, and the division drops less than another.
    fn exp_series(run: &IBig, shift: usize, point: usize) -> Self {
        let (mut terms, mut smallness): (usize, usize) = (0, 0);
        while smallness < point {
            terms += 1;
            smallness += shift - bit_length(run) + terms.ilog2() as usize;
        }
        let Series { sum, factorial, .. } = Series::of(run, shift, 1..terms + 1);
        Self {
            lower: (IBig::ONE << point) + ((sum << point) >> (shift * terms)) / factorial,
            width: IBig::from(2),
            point,
        }
    }
}

/// For n in a range from a, the sum of z/a · … · z/n, where z is `run`/2^`shift`.
struct Series {
    /// The sum, times `factorial` and 2^`shift` for each term.
    sum: IBig,
    /// The product of the range.
    factorial: IBig,
    /// `run` to the number of terms.
    power: IBig,
}

impl Series {
    fn of(run: &IBig, shift: usize, range: Range<usize>) -> Self {
        if range.len() == 1 {
            return Self {
                sum: run.clone(),
                factorial: range.start.into(),
                power: run.clone(),
            };
        }
        let middle = range.start.midpoint(range.end);
        let [left, right] =
            [range.start..middle, middle..range.end].map(|half| Self::of(run, shift, half));
        Self {
            sum: ((left.sum * &right.factorial) << (shift * (range.end - middle)))
                + &left.power * right.sum,
            factorial: left.factorial * right.factorial,
            power: left.power * right.power,
        }
    }
}

fn fixed(guess: f64) -> IBig {
    (libm::scalbn(guess, GUESS_BITS as i32) as u128).into()
}
