//! The thresholds that were chosen for speed. Other values would give the same answers.
//!
//! A limit that users can meet stands beside its check, and a constant of a proof beside the proof.

// Numbers.

/// A result whose denominator has at most this many bits is stored without a gcd. With fewer, fresh
/// fractions would pay for one. With more, what is left would push a predicate out of machine words.
pub const SHORT_DENOMINATOR_BITS: u32 = 16;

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

/// Without reducing, a polynomial's value can be this many times as long as the operators' steps.
pub const HIGHEST_UNREDUCED_DEGREE: usize = 8;
/// In 128 bits, two denominators are searched for a shared factor only if their product is this
/// large. Below it the search costs more than the room that it wins.
pub const LEAST_PRODUCT_FOR_SHARING: f64 = (1_u64 << 40) as f64;

/// Whether one gcd at the end costs less than the operators' several, for operands whose denominators
/// have these many bits. It does if most are long, and about equally so: the operators take no long
/// gcd between a long number and a short one.
pub fn one_gcd_pays(lengths: impl Iterator<Item = usize> + Clone) -> bool {
    let least: usize = (lengths.clone().max().unwrap_or(0) / 4).max(64);
    let long: usize = lengths.clone().filter(|&bits| bits > least).count();
    long >= 2 && 2 * long >= lengths.count()
}

/// The most steps that are straight-line code in floats, where a loop takes several times as long.
pub const fn most_unrolled_in_floats(degree: usize) -> usize {
    2400 / degree
}

/// The same in 64 bits, where a step takes the compiler about 10 ms, and a loop twice as long to run.
pub const fn most_unrolled_in_words(degree: usize) -> usize {
    640 / degree
}

/// The same in 128 bits, where only a short formula gains enough to repay the compiler.
pub const fn most_unrolled_in_double_words(degree: usize) -> usize {
    96 / degree
}

/// The same for a value rather than a sign. It needs 128 bits less often than a tie does, and its gcd
/// hides some of what the machine adds, above all if it `divides`.
pub const fn most_unrolled_for_a_value(degree: usize, divides: bool) -> usize {
    (if divides { 32 } else { 80 }) / (degree * degree)
}

/// How many values a loop over the steps holds at once without allocating. A sum of products needs
/// three, and one more for each `let`.
pub const INLINE_FORMULA_VALUES: usize = 32;
/// The same in 128-bit words, of which a value takes one more than its degree.
pub const INLINE_FORMULA_WORDS: usize = 512;
/// With more operands than this, the fast path cannot keep their addresses out of memory anyway.
pub const MOST_DETACHED_OPERANDS: usize = 256;

// `Constructible`.

/// How many terms a sum holds without allocating. A number with one root has two.
pub const INLINE_TERMS: usize = 2;
/// How many roots a tower holds in its own allocation.
pub const INLINE_ROOTS: usize = 3;
/// From this many terms in both factors, a product takes out their denominators first, since each
/// of its sums would otherwise take a gcd.
pub const FEWEST_TERMS_TO_CLEAR: usize = 4;
/// From this many, it splits both at a root, which can save a quarter of the work at each root.
pub const FEWEST_TERMS_TO_HALVE: usize = 8;
/// Up to this many roots, an exact test for a square costs less than looking for primes first.
pub const MOST_ROOTS_TO_TRY: u32 = 4;
/// Trying a prime costs about as much as this many bits of the norm in that test.
pub const NORM_BITS_FOR_A_PRIME: usize = 128;
/// With more roots than this between two numbers that floats cannot part, close bounds are tried
/// before an exact difference, which must first relate the two sets of roots.
pub const MOST_ROOTS_TO_SUBTRACT_AT_ONCE: usize = 6;
/// The bits after the point of the first bounds on a number.
pub const FIRST_BOUND_BITS: usize = 96;

// Matrices.

/// From this many uses of a row in a product, bringing it over one denominator pays.
pub const FEWEST_SHARED_USES: usize = 5;
/// Cramer's rule takes about n·2ⁿ products, so above this many rows it loses even in machine words.
pub const CRAMER_ROWS_IN_WORDS: usize = 8;
/// With fewer rows or columns, elimination finds a rank or a determinant in one step and no primes.
pub const FEWEST_ROWS_FOR_PRIMES: usize = 3;
/// Up to this degree, the loops of Cramer's rule cost more than its arithmetic. So it is compiled
/// apart for two rows and for three.
pub const CRAMER_UNROLLED_DEGREE: usize = 2;
/// A product of vectors of at most this many bytes costs less than a turn of a loop around it.
pub const CHEAP_PRODUCT_BYTES: usize = 16;

/// The most rows for which Cramer's rule gives the quickest determinant in big integers. Primes
/// cost more over a field than over ℚ, since each pivot needs a reciprocal.
pub const fn cramer_rows_for_determinant(degree: usize) -> usize {
    if degree == 1 { 6 } else { 7 }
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
