//! The thresholds that were chosen for speed. Other values would give the same answers.
//!
//! A limit that users can meet stands beside its check, and a constant of a proof beside the proof.

// Numbers.

/// Whether a product should cancel against the norm of its shorter factor, rather than take a gcd
/// of its whole length. That norm is `degree` times as long as the factor, and finding it costs
/// several products.
#[inline]
pub fn cancelling_by_norm_pays(longer_bits: usize, shorter_bits: usize, degree: usize) -> bool {
    longer_bits >= 4 * degree * shorter_bits.max(64)
}

/// How many 61-bit digits of a quotient to lift before turning to the divisor's adjugate, if any.
///
/// The digits are wasted on a quotient that is much longer than its operands, as most are, so they
/// get a small share of the adjugate's time. That time grows with the divisor's length, its non-zero
/// `terms`, and the degree at the foot of the tower. The weights are fitted to timings.
pub fn digits_worth_lifting(
    [dividend_bits, divisor_bits]: [usize; 2],
    terms: usize,
    foot_degree: usize,
) -> Option<usize> {
    let work = (terms * (2 * foot_degree - 1)).saturating_sub(4);
    let share = (work.saturating_mul(divisor_bits + 64) / 64 + 120) / 128;
    // A fraction takes twice its length in digits, and makes up what the divisor lacks in length.
    let digits = share.min(3 + dividend_bits.max(divisor_bits) / 30);
    (digits > 0 && dividend_bits <= divisor_bits + 61 * digits).then_some(digits)
}

// `sign!` and `fused!`.

/// The most bytes that the steps of straight-line code may hold together. The larger a step is, the
/// less a loop over the steps adds to its cost.
pub const MOST_UNROLLED_BYTES: usize = 128 << 10;
/// The same in a debug build, which keeps several copies of each step in one stack frame.
pub const MOST_UNROLLED_BYTES_IN_DEBUG: usize = 32 << 10;
/// How many values a loop over the steps holds at once without allocating. A sum of products needs
/// three, and one more for each `let`.
pub const INLINE_FORMULA_VALUES: usize = 32;
/// How many operands that loop remembers once it has lifted them. An 8×8 matrix fits.
pub const REMEMBERED_OPERANDS: usize = 64;
/// With more operands than this, the fast path cannot keep their addresses out of memory anyway.
pub const MOST_DETACHED_OPERANDS: usize = 256;

// Matrices.

/// From this many uses of a row in a product, bringing it over one denominator pays.
pub const FEWEST_SHARED_USES: usize = 5;
/// Cramer's rule takes about n·2ⁿ products, so above this many rows it loses even in machine words.
pub const CRAMER_ROWS_IN_WORDS: usize = 8;
/// Up to this degree, the loops of Cramer's rule cost more than its arithmetic. So it is compiled
/// apart for two rows and for three.
pub const CRAMER_UNROLLED_DEGREE: usize = 2;
/// A product of vectors of at most this many bytes costs less than a turn of a loop around it.
pub const CHEAP_PRODUCT_BYTES: usize = 16;

/// The most rows for which Cramer's rule gives the quickest determinant in big integers. Over ℚ it
/// competes with primes, and over any other field only with elimination.
pub const fn cramer_rows_for_determinant(degree: usize) -> usize {
    if degree == 1 { 6 } else { 8 }
}

/// The same for a solution or an inverse. The other methods slow down more as the degree rises.
pub const fn cramer_rows_for_solving(degree: usize) -> usize {
    3 + degree.ilog2() as usize
}

/// The fewest rows and columns for which a system is worth writing out over ℤ, where its work
/// grows faster with the degree than elimination's does.
pub const fn least_size_for_primes(degree: usize) -> usize {
    degree
}
