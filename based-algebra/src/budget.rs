//! A bound on the work that one input may cause.
//!
//! A few characters can ask for a number that fills any memory, and a long text can ask for
//! thousands that are merely large. So each step is priced before it is taken. Work is counted,
//! not timed, so that an input gets the same answer on every machine.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::integer::{Rational, height};

/// The most digits of any integer on the way to a result: three times what text can spell out.
pub(crate) const MAX_DIGITS: usize = 300_000;

/// The bits that every integer of `MAX_DIGITS` fits in, which are quicker to count.
pub const MAX_BITS: usize = 996_579;

/// The work allowed, in units of about one multiplication of 64-bit words.
pub(crate) const MAX_WORK: u64 = 1 << 30;

/// A limit that an input ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LimitError {
    /// An integer would be over `MAX_DIGITS`.
    Size,
    /// The budget is spent, or a search has used all the precision that it is allowed.
    Work,
}

/// The work still allowed.
#[derive(Clone, Debug)]
pub struct Budget {
    remaining: u64,
}

impl Default for Budget {
    fn default() -> Self {
        Self::of(MAX_WORK)
    }
}

impl Budget {
    /// This many units.
    pub const fn of(work: u64) -> Self {
        Self { remaining: work }
    }

    /// Pays for `count` steps of the given price.
    pub fn spend(&mut self, count: u64, price: u64) -> Result<(), LimitError> {
        self.remaining = self
            .remaining
            .checked_sub(count.saturating_mul(price))
            .ok_or(LimitError::Work)?;
        Ok(())
    }

    /// Pays for a product, quotient or gcd of integers of these bit lengths, by the schoolbook.
    pub fn spend_on_pair(&mut self, left_bits: usize, right_bits: usize) -> Result<(), LimitError> {
        // Linear passes and allocation outweigh the product itself when one side is short.
        self.spend(words(left_bits) + 8, words(right_bits) + 8)
    }

    /// A whole power of a fraction other than zero, refused at once if it would be too large.
    pub(crate) fn power(
        &mut self,
        base: &Rational,
        exponent: &IBig,
    ) -> Result<Rational, LimitError> {
        let count = match height(base) {
            // The powers of ±1 repeat.
            1 => isize::from(exponent.bit(0)),
            _ => isize::try_from(exponent).map_err(|_| LimitError::Size)?,
        };
        let least_bits = (height(base) - 1).saturating_mul(count.unsigned_abs());
        check_size(least_bits)?;
        self.spend_on_pair(least_bits / 2, least_bits / 2)?;
        let power = base.pow(count);
        check_size(height(&power))?;
        Ok(power)
    }
}

/// The price of working out the value of a number written with this many digits.
pub(crate) fn number_price(digits: usize) -> u64 {
    (words(digits * 10 / 3) + 8).pow(2)
}

/// Refuses an integer of more than [`MAX_BITS`].
pub fn check_size(bits: usize) -> Result<(), LimitError> {
    if bits > MAX_BITS {
        Err(LimitError::Size)
    } else {
        Ok(())
    }
}

/// The 64-bit words that hold this many bits, whatever the machine's own word is.
pub fn words(bits: usize) -> u64 {
    bits.div_ceil(64) as u64
}
