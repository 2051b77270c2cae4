//! Guessing a real number's coefficients from ever more of its digits.

use dashu_int::IBig;

use crate::budget::LimitError;
use crate::field::{Element, Field};
use crate::pslq::{Row, Search};
use crate::tuning::FIRST_PSLQ_BITS_EACH;

/// The low bits that PSLQ leaves unread, so that a chance relation stands out by its residual.
pub const CHECK_BITS: usize = 32;

/// Guesses at which element of a field a real number is. If it is one, the guesses settle on it.
pub struct Proposals<'a, Approximate> {
    field: &'a Field,
    approximate: Approximate,
    search: Option<Search>,
    bits: usize,
}

impl<'a, Approximate: Fn(usize) -> IBig> Proposals<'a, Approximate> {
    /// `approximate(bits)` is within a unit or two of the number times 2^`bits`.
    pub fn new(field: &'a Field, approximate: Approximate) -> Self {
        Self {
            field,
            approximate,
            search: None,
            bits: 0,
        }
    }

    /// The precision of the last round.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// Doubles the precision, up to `max_bits`, and returns the guess if there is one.
    pub fn next_round(&mut self, max_bits: usize) -> Result<Option<Element>, LimitError> {
        let first = CHECK_BITS + FIRST_PSLQ_BITS_EACH * (self.field.degree() + 1);
        let bits = (2 * self.bits).max(first).min(max_bits);
        if bits <= self.bits {
            return Err(LimitError::Work);
        }
        let mut values = self.field.approximate_basis(bits);
        values.push((self.approximate)(bits));
        if let Some(search) = &mut self.search {
            search.sharpen(&values, bits - self.bits);
        }
        self.bits = bits;

        Ok(guess_last(
            self.search.get_or_insert_with(|| Search::new(&values)),
        ))
    }
}

/// Advances a search until it seems to give its last number in terms of the others.
pub fn guess_last(search: &mut Search) -> Option<Element> {
    loop {
        let guess = search.rows().iter().find_map(solve_for_last);
        if guess.is_some() || !search.advance(CHECK_BITS) {
            return guess;
        }
    }
}

/// The last number in terms of the others, if `row` looks like a relation that involves it.
fn solve_for_last(row: &Row) -> Option<Element> {
    let (last, others) = row.coefficients.split_last()?;
    (!last.is_zero() && row.is_plausible()).then(|| Element::new(others.to_vec(), -last))
}
