//! The machine's values, each in 128 bits or in big integers.

use alloc::rc::Rc;
use core::iter::{once, repeat_n, zip};
use core::ops::Range;

use based_algebra::integer::bit_length;
use based_algebra::roots::algebraic::MAX_DEGREE;
use smallvec::SmallVec;

use super::short::MOST_BITS;
use crate::number::big::Fractions;
use crate::number::{View, wide};
use crate::tuning::{INLINE_FORMULA_VALUES, INLINE_FORMULA_WORDS};

/// Makes a long value, which only code that knows the degree can do.
pub type Zero = fn() -> Rc<Fractions>;

/// A number as a declared type holds it.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    Words(&'a [i64], u64),
    Big(&'a Fractions),
}

impl<'a, const N: usize> From<View<'a, N>> for Operand<'a> {
    #[inline]
    fn from(number: View<'a, N>) -> Self {
        match number {
            View::Inline(words) => Self::Words(&words.numerators, words.denominator.get()),
            View::Spilled(big) => Self::Big(big),
        }
    }
}

impl Operand<'_> {
    pub fn address(self) -> usize {
        match self {
            Self::Words(numerators, _) => numerators.as_ptr().addr(),
            Self::Big(big) => big.numerators.as_ptr().addr(),
        }
    }

    pub fn denominator_bits(self) -> usize {
        match self {
            Self::Words(_, denominator) => denominator.ilog2() as usize + 1,
            Self::Big(big) => bit_length(&big.denominator),
        }
    }
}

/// Where the value at one place is.
#[derive(Clone)]
enum Slot<'a> {
    /// In that place's words.
    Short {
        is_reduced: bool,
    },
    Borrowed(&'a Fractions),
    Owned(Rc<Fractions>),
}

pub struct Stack<'a> {
    degree: usize,
    zero: Zero,
    slots: SmallVec<[Slot<'a>; INLINE_FORMULA_VALUES]>,
    /// For each place, numerators and then a positive denominator, all of magnitude below 2¹²⁷.
    words: SmallVec<[i128; INLINE_FORMULA_WORDS]>,
}

impl<'a> Stack<'a> {
    #[inline(always)]
    pub fn new(degree: usize, zero: Zero) -> Self {
        Self {
            degree,
            zero,
            slots: SmallVec::new(),
            words: SmallVec::new(),
        }
    }

    /// The place of the last value.
    pub fn top(&self) -> usize {
        self.slots.len() - 1
    }

    pub fn pop(&mut self) {
        self.slots.pop();
    }

    /// Returns the new place's words, which hold anything.
    #[inline(always)]
    fn push(&mut self, slot: Slot<'a>) -> &mut [i128] {
        self.slots.push(slot);
        let range: Range<usize> = self.range(self.top());
        if self.words.len() < range.end {
            self.grow();
        }
        &mut self.words[range]
    }

    /// Makes room for several places at once.
    #[cold]
    fn grow(&mut self) {
        self.words
            .insert_from_slice(self.words.len(), &[0; 2 * MAX_DEGREE]);
    }

    fn push_short(&mut self, is_reduced: bool, words: impl Iterator<Item = i128>) {
        for (own, word) in self.push(Slot::Short { is_reduced }).iter_mut().zip(words) {
            *own = word;
        }
    }

    pub fn push_operand(&mut self, operand: Operand<'a>) {
        match operand {
            Operand::Words(numerators, denominator) => {
                let is_reduced: bool = denominator == 1;
                let words: &mut [i128] = self.push(Slot::Short { is_reduced });
                words[numerators.len()] = denominator.into();
                for (own, &numerator) in zip(words, numerators) {
                    *own = numerator.into();
                }
            }
            Operand::Big(big) => _ = self.push(Slot::Borrowed(big)),
        }
    }

    pub fn push_integer(&mut self, integer: u128) {
        if let Ok(word) = i128::try_from(integer) {
            let zeros = repeat_n(0, self.degree - 1);
            return self.push_short(true, once(word).chain(zeros).chain(once(1)));
        }
        let mut long: Rc<Fractions> = (self.zero)();
        unshared(&mut long).numerators[0] = integer.into();
        self.push(Slot::Owned(long));
    }

    pub fn push_copy(&mut self, place: usize) {
        self.push(self.slots[place].clone());
        let (source, target) = (self.range(place), self.range(self.top()));
        self.words.copy_within(source, target.start);
    }

    /// `place` is below the top.
    pub fn swap_top_with(&mut self, place: usize) {
        let top: usize = self.top();
        let (own, last) = (self.range(place), self.range(top));
        self.slots.swap(place, top);
        let (below, last) = self.words[..last.end].split_at_mut(last.start);
        below[own].swap_with_slice(last);
    }

    /// Brings a short value to lowest terms, and returns whether it was not known to be so.
    pub fn reduce(&mut self, place: usize) -> bool {
        let Slot::Short {
            is_reduced: is_reduced @ false,
        } = &mut self.slots[place]
        else {
            return false;
        };
        *is_reduced = true;
        let range: Range<usize> = self.range(place);
        let (numerators, last) = self.words[range].split_at_mut(self.degree);
        let denominator: u128 = last[0].cast_unsigned();
        last[0] = wide::reduce(numerators, denominator, denominator).cast_signed();
        true
    }

    /// Changes the top value, if it is short and `change` succeeds.
    pub fn change_short(&mut self, change: fn(&mut [i128]) -> Option<()>) -> Option<()> {
        let range: Range<usize> = self.range(self.top());
        let Some(Slot::Short { is_reduced }) = self.slots.last_mut() else {
            return None;
        };
        change(&mut self.words[range])?;
        *is_reduced = false;
        Some(())
    }

    /// Replaces the last two values by what `step` leaves in the first, if both are short and it
    /// succeeds.
    #[inline(always)]
    pub fn replace_by_short(
        &mut self,
        step: impl FnOnce(&mut [i128], &[i128]) -> Option<()>,
    ) -> Option<()> {
        let last: Range<usize> = self.range(self.top());
        let [.., Slot::Short { is_reduced }, Slot::Short { .. }] = &mut self.slots[..] else {
            return None;
        };
        let (left, right) = self.words[last.start - last.len()..last.end].split_at_mut(last.len());
        step(left, right)?;
        *is_reduced = false;
        self.pop();
        Some(())
    }

    /// Replaces the last two values by what `step` sets from them, if it succeeds.
    pub fn replace_by_long(
        &mut self,
        is_reduced: bool,
        step: impl FnOnce(&mut Fractions, &Fractions, &Fractions) -> Option<()>,
    ) -> Option<()> {
        let (mut result, top): (Rc<Fractions>, usize) = ((self.zero)(), self.top());
        step(
            unshared(&mut result),
            self.long(top - 1, &mut None),
            self.long(top, &mut None),
        )?;
        self.slots.truncate(top - 1);
        if result.height() > MOST_BITS {
            self.push(Slot::Owned(result));
        } else {
            let integers = result.numerators.iter().chain([&result.denominator]);
            self.push_short(is_reduced, integers.filter_map(|own| own.try_into().ok()));
        }
        Some(())
    }

    /// The value at `place`, after writing it to `room` if it is short.
    fn long<'b>(&'b self, place: usize, room: &'b mut Option<Rc<Fractions>>) -> &'b Fractions {
        self.get(place).unwrap_or_else(|words| {
            let room: &mut Fractions = unshared(room.insert((self.zero)()));
            room.set_words(&words[..self.degree], words[self.degree]);
            room
        })
    }

    /// The value at `place` if it is long, and otherwise its words.
    pub fn get(&self, place: usize) -> Result<&Fractions, &[i128]> {
        match &self.slots[place] {
            Slot::Short { .. } => Err(&self.words[self.range(place)]),
            Slot::Borrowed(long) => Ok(long),
            Slot::Owned(long) => Ok(long),
        }
    }

    pub fn is_zero(&self, place: usize) -> bool {
        match self.get(place) {
            Ok(long) => long.numerators.iter().all(|own| own.is_zero()),
            Err(words) => words[..self.degree].iter().all(|&own| own == 0),
        }
    }

    fn range(&self, place: usize) -> Range<usize> {
        place * (self.degree + 1)..(place + 1) * (self.degree + 1)
    }
}

pub fn unshared(long: &mut Rc<Fractions>) -> &mut Fractions {
    Rc::get_mut(long).expect("it was just made")
}
