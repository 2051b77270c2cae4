//! Applying a batch to the exact rows, which is where most of the time goes.
//!
//! Each new entry is a sum of small multiples of old ones. Adding them up word by word, with the
//! carries left to the end, avoids a big integer for every product.

use alloc::vec::Vec;
use core::mem;

use dashu_int::{IBig, Sign, Word};

use super::Row;

/// Replaces `rows` with their combinations by the rows of `matrix`.
///
/// The magnitudes in a row of `matrix` add up to less than 2⁵², so no sum here reaches 2¹¹⁷.
pub(super) fn apply(rows: &mut [Row], matrix: &[Vec<i64>]) {
    let mut sum = Sum::default();
    let mut old = Vec::with_capacity(rows.len());
    for column in 0..=rows[0].coefficients.len() {
        old.clear();
        old.extend(rows.iter_mut().map(|row| mem::take(row.entry(column))));
        let terms: Vec<(Sign, &[Word])> = old.iter().map(IBig::as_sign_words).collect();
        let length = terms.iter().fold(1, |most, term| most.max(term.1.len()));
        for (row, multipliers) in rows.iter_mut().zip(matrix) {
            *row.entry(column) = sum.combine(multipliers, &terms, length);
        }
    }
}

/// Room for one sum, kept from each to the next.
#[derive(Default)]
struct Sum {
    /// The total at each word's place, before carrying.
    places: Vec<i128>,
    words: Vec<Word>,
}

impl Sum {
    /// `while` loops, because the macro runs this unoptimised.
    fn combine(&mut self, multipliers: &[i64], terms: &[(Sign, &[Word])], length: usize) -> IBig {
        self.places.clear();
        self.places.resize(length, 0);
        let places: &mut [i128] = &mut self.places;
        let mut term: usize = 0;
        while term < terms.len() {
            let (sign, words): (Sign, &[Word]) = terms[term];
            let size: u128 = multipliers[term].unsigned_abs() as u128;
            let is_negative = matches!(sign, Sign::Negative) != (multipliers[term] < 0);
            let mut place: usize = 0;
            while size != 0 && place < words.len() {
                let product: i128 = (size * words[place] as u128) as i128;
                places[place] += if is_negative { -product } else { product };
                place += 1;
            }
            term += 1;
        }
        match *places {
            [only] => IBig::from(only),
            _ => self.carry(),
        }
    }

    fn carry(&mut self) -> IBig {
        self.words.resize(self.places.len(), 0);
        let mut carry: i128 = 0;
        for (word, place) in self.words.iter_mut().zip(&self.places) {
            carry += place;
            *word = carry as Word;
            carry >>= Word::BITS;
        }
        let low = IBig::from_sign_words(Sign::Positive, &self.words);
        match carry {
            0 => low,
            _ => low + (IBig::from(carry) << (self.words.len() * Word::BITS as usize)),
        }
    }
}
