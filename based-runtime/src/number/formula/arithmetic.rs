//! What a formula is run in.

use core::ptr;

/// The bits of a long literal that one step takes in.
const DIGIT_BITS: u32 = 62;

/// One way to hold the steps of a calculation on numbers of type `K`. Any step may give up.
///
/// Steps that are `==` have the same form, not merely the same value.
pub trait Arithmetic<K>: Clone + PartialEq {
    /// The most steps that are run as straight-line code, rather than by a loop.
    const MOST_UNROLLED: usize;

    /// An operand.
    fn lift(number: &K) -> Option<Self>;
    /// A literal.
    fn integer(value: i64) -> Self;
    /// The sum, or with `MINUS` the difference.
    fn combine<const MINUS: bool>(&self, other: &Self) -> Option<Self>;
    /// The product.
    fn multiply(&self, other: &Self) -> Option<Self>;
    /// The reciprocal, which zero never has.
    fn recip(&self) -> Option<Self>;

    /// An operand that is spelt as an `earlier` one, and so is usually the same as this step.
    #[inline(always)]
    fn repeat(&self, number: &K, earlier: &K) -> Option<Self> {
        #[inline(never)]
        fn lift<K, A: Arithmetic<K>>(number: &K) -> Option<A> {
            A::lift(number)
        }
        match ptr::eq(number, earlier) {
            true => Some(self.clone()),
            false => lift(number),
        }
    }

    /// A literal of any length.
    fn natural(value: u128) -> Option<Self> {
        if let Ok(word) = i64::try_from(value) {
            return Some(Self::integer(word));
        }
        let low = Self::integer((value % (1 << DIGIT_BITS)) as i64);
        let high = Self::natural(value >> DIGIT_BITS)?;
        (high.multiply(&Self::integer(1 << DIGIT_BITS))?).combine::<false>(&low)
    }

    /// The negative.
    #[inline(always)]
    fn negate(&self) -> Option<Self> {
        Self::integer(0).combine::<true>(self)
    }

    /// The quotient.
    #[inline(always)]
    fn divide(&self, divisor: &Self) -> Option<Self> {
        self.multiply(&divisor.recip()?)
    }

    /// The quotient by one of a formula's repeated divisors. `last` keeps the latest of those, and
    /// its reciprocal.
    #[inline(always)]
    fn divide_again(&self, divisor: &Self, last: &mut Option<[Self; 2]>) -> Option<Self> {
        let [_, reciprocal] = match last {
            Some(known) if known[0] == *divisor => known,
            _ => last.insert([divisor.clone(), divisor.recip()?]),
        };
        Some(self.multiply(reciprocal)?.tidied([self, divisor]))
    }

    /// This quotient of a dividend and a divisor, in the form in which it is passed on.
    #[inline(always)]
    fn tidied(self, _sides: [&Self; 2]) -> Self {
        self
    }
}
