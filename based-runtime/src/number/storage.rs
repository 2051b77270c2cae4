//! Where a number lives: inline, or on the heap when no inline form holds it.

use alloc::borrow::Cow;

use based_algebra::field::Element;
use dashu_int::IBig;

use super::Words;
use super::big::Big;
use super::spill::Spill;
use super::words::tabulate;

/// A number of any size, in 8(`N` + 1) bytes.
#[derive(Clone)]
pub enum Growing<const N: usize> {
    /// Any value that fits.
    Inline(Words<N>),
    /// Only a value that does not fit even in lowest terms, which it is in.
    Spilled(Spill<N>),
}

/// A borrowed number, of a growing type or a fixed one.
#[derive(Clone, Copy)]
pub enum View<'a, const N: usize> {
    /// See [`Growing::Inline`].
    Inline(&'a Words<N>),
    /// See [`Growing::Spilled`].
    Spilled(&'a Spill<N>),
}

/// The inside of a declared type.
pub trait Storage<const N: usize>: Sized {
    /// Whether only inline values can be held.
    const IS_FIXED: bool;

    /// Borrows the value.
    fn view(&self) -> View<'_, N>;
    /// The value, which is moved out if it may be on the heap.
    fn take(&mut self) -> Growing<N>;
    /// Takes a value, if it can be held.
    fn try_store(value: Growing<N>) -> Option<Self>;
    /// Takes a value, and panics if it cannot be held.
    #[track_caller]
    fn store(value: Growing<N>) -> Self;

    /// Replaces the value by its result with `right`. The slow path may reuse its memory.
    #[inline(always)]
    #[track_caller]
    fn assign(
        &mut self,
        right: View<N>,
        fast_path: impl FnOnce(&Words<N>, &Words<N>) -> Option<Words<N>>,
        slow_path: impl FnOnce(Growing<N>, View<N>) -> Growing<N>,
    ) {
        if let (View::Inline(left), View::Inline(right)) = (self.view(), right)
            && let Some(words) = fast_path(left, right)
        {
            return *self = Self::store(Growing::Inline(words.trimmed()));
        }
        let left = self.take();
        *self = Self::store(Growing::outlined([right], |[right]| slow_path(left, right)));
    }
}

impl<const N: usize> Storage<N> for Growing<N> {
    const IS_FIXED: bool = false;

    #[inline(always)]
    fn view(&self) -> View<'_, N> {
        match self {
            Self::Inline(words) => View::Inline(words),
            Self::Spilled(big) => View::Spilled(big),
        }
    }

    #[inline(always)]
    fn take(&mut self) -> Self {
        core::mem::replace(self, Self::integer(0))
    }

    #[inline(always)]
    fn try_store(value: Self) -> Option<Self> {
        Some(value)
    }

    #[inline(always)]
    fn store(value: Self) -> Self {
        value
    }
}

impl<const N: usize> Storage<N> for Words<N> {
    const IS_FIXED: bool = true;

    #[inline(always)]
    fn view(&self) -> View<'_, N> {
        View::Inline(self)
    }

    #[inline(always)]
    fn take(&mut self) -> Growing<N> {
        Growing::Inline(*self)
    }

    #[inline(always)]
    fn try_store(value: Growing<N>) -> Option<Self> {
        match value {
            Growing::Inline(words) => Some(words),
            // Dropped in place, it would give `value` an address and keep it out of registers.
            Growing::Spilled(spill) => {
                drop(spill);
                None
            }
        }
    }

    #[inline(always)]
    fn store(value: Growing<N>) -> Self {
        fitted(Self::try_store(value))
    }
}

impl<const N: usize> Growing<N> {
    /// A primitive integer.
    #[inline(always)]
    pub fn integer<Integer: Copy + TryInto<i64> + Into<IBig>>(value: Integer) -> Self {
        match value.try_into() {
            Ok(word) => Self::Inline(Words::rational(word, 1)),
            Err(_) => Self::whole(value.into()),
        }
    }

    /// A big integer.
    pub fn whole(value: IBig) -> Self {
        match i64::try_from(&value) {
            Ok(word) => Self::Inline(Words::rational(word, 1)),
            Err(_) => Self::fraction(value, IBig::ONE),
        }
    }

    /// A plain fraction, whose denominator must not be zero.
    pub fn fraction(numerator: IBig, denominator: IBig) -> Self {
        let mut numerators = [IBig::ZERO; N];
        numerators[0] = numerator;
        Big {
            numerators,
            denominator,
        }
        .reduce_and_settle()
    }

    /// Runs a slow path out of line, and keeps the inlined fast path beside it in registers.
    ///
    /// It is given copies of inline operands, or they would need addresses on both paths. And if
    /// the call returned `Self`, both paths would share its stack slot, and copying from there in
    /// wider pieces than were written stalls for longer than the arithmetic takes.
    #[inline(always)]
    pub(super) fn outlined<const M: usize>(
        operands: [View<N>; M],
        slow_path: impl FnOnce([View<N>; M]) -> Self,
    ) -> Self {
        #[cold]
        #[inline(never)]
        fn call<const N: usize, const M: usize>(
            operands: &[Result<Words<N>, &Spill<N>>; M],
            slow_path: impl FnOnce([View<N>; M]) -> Growing<N>,
            words: &mut Words<N>,
        ) -> Option<Spill<N>> {
            let operands = tabulate(|index| match &operands[index] {
                Ok(words) => View::Inline(words),
                Err(spill) => View::Spilled(spill),
            });
            match slow_path(operands) {
                Growing::Inline(result) => *words = result,
                Growing::Spilled(spill) => return Some(spill),
            }
            None
        }
        let mut words = Words::rational(0, 1);
        let copies = tabulate(|index| match operands[index] {
            View::Inline(words) => Ok(*words),
            View::Spilled(spill) => Err(spill),
        });
        match call(&copies, slow_path, &mut words) {
            Some(spill) => Self::Spilled(spill),
            None => Self::Inline(words),
        }
    }

    /// The number with the `N` coefficients of `element`.
    pub fn from_element(element: Element) -> Self {
        let (numerators, denominator) = element.into_parts();
        Big {
            numerators: numerators
                .try_into()
                .expect("the element has N coefficients"),
            denominator,
        }
        .settle()
    }
}

impl<const N: usize> Big<N> {
    /// Stores fractions over any denominator but zero.
    pub(super) fn reduce_and_settle(mut self) -> Growing<N> {
        self.reduce();
        self.settle()
    }

    /// Stores fractions in lowest terms, inline if they fit.
    #[inline(never)]
    pub(super) fn settle(self) -> Growing<N> {
        match self.to_words() {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(Spill::new(self)),
        }
    }
}

impl<const N: usize> Spill<N> {
    /// Changes the value to another in lowest terms, in the same memory unless that fits inline.
    #[inline]
    pub(super) fn update(mut self, change: impl FnOnce(&mut Big<N>)) -> Growing<N> {
        match self.change(change) {
            Some(words) => Growing::Inline(words),
            None => Growing::Spilled(self),
        }
    }
}

impl<'a, const N: usize> View<'a, N> {
    /// Whether the value is zero.
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        matches!(self, Self::Inline(words) if words.is_zero())
    }

    /// Whether every coefficient but the first is zero.
    #[inline]
    pub fn is_rational(self) -> bool {
        match self {
            Self::Inline(words) => words.is_rational(),
            Self::Spilled(big) => big.is_rational(),
        }
    }

    /// The inline form, if that is how the value is stored.
    #[inline(always)]
    pub(super) fn words(self) -> Option<&'a Words<N>> {
        match self {
            Self::Inline(words) => Some(words),
            Self::Spilled(_) => None,
        }
    }

    /// The value, unless it is zero.
    #[inline(always)]
    pub fn non_zero(self) -> Option<Self> {
        (!self.is_zero()).then_some(self)
    }

    /// A copy of the value.
    #[inline]
    pub fn to_growing(self) -> Growing<N> {
        match self {
            Self::Inline(words) => Growing::Inline(*words),
            Self::Spilled(big) => Growing::Spilled(big.clone()),
        }
    }

    /// The coefficients.
    pub fn to_element(self) -> Element {
        let big = self.to_big().into_owned();
        Element::from_reduced(big.numerators.into(), big.denominator)
    }

    /// The value as big integers, in lowest terms.
    #[inline(never)]
    pub(super) fn to_big(self) -> Cow<'a, Big<N>> {
        match self {
            Self::Inline(words) => Cow::Owned(Big::from(&words.reduced())),
            Self::Spilled(big) => Cow::Borrowed(&**big),
        }
    }
}

/// Reports a result that a fixed type cannot hold.
#[cold]
#[track_caller]
pub fn overflow() -> ! {
    panic!("overflow: the reduced result does not fit the 64-bit words of a fixed type")
}

/// Unwraps a result that is missing only if a fixed type cannot hold it.
#[track_caller]
#[inline(always)]
pub fn fitted<T>(result: Option<T>) -> T {
    let Some(value) = result else { overflow() };
    value
}
