//! The thresholds that were chosen for speed. Other values would give the same answers.
//!
//! A limit that users can meet stands beside its check, and a constant of a proof beside the proof.

// Integers.

/// A remainder by one word is taken in blocks of four limbs from this many limbs on, where the
/// blocks win back the time that their weights take.
pub const LIMBS_FOR_BLOCKS_OF_4: usize = 10;
/// The same for blocks of eight.
pub const LIMBS_FOR_BLOCKS_OF_8: usize = 64;
/// A 128-bit division costs as much as the steps of a binary gcd that remove this many bits.
pub const BITS_WORTH_A_DIVISION: u32 = 12;
/// Residues that stand for no short fraction seem to do so once in about 4 to this power. It only
/// saves callers work: each proves the fraction that it is given.
pub const RECONSTRUCTION_SLACK_BITS: usize = 8;
/// The same in machine words, where a false fraction is followed up about once in 2 to this power
/// for each step of Euclid's algorithm.
pub const WORD_RECONSTRUCTION_SLACK_BITS: u32 = 10;
/// An integer is worth taking a root of if it is a power modulo this many primes. A true power
/// always is, and any other integer that passes costs only the exact check.
pub const POWER_SCREENING_PRIMES: usize = 6;

// The first precision of an enclosure, in bits. It is doubled until it decides.

/// For a sign that the runtime's filters left open, so the number is already known to be tiny.
pub const FIRST_SIGN_BITS: usize = 256;
/// For a floor or an `f64`: the 53 bits of the answer, and room for cancellation.
pub const FIRST_ROUNDING_BITS: usize = 96;
/// For a continued fraction, where it gives about the first 35 terms.
pub const FIRST_CONVERGENT_BITS: usize = 128;
/// For telling a root of a polynomial from the others. Fewer bits than a word cost no less.
pub const FIRST_ISOLATION_BITS: usize = 64;
/// For comparing two `Radical`s, which seldom lie close together.
pub const FIRST_RADICAL_ORDER_BITS: usize = 16;
/// For the `f64` of a `Radical`, which is a product and so has no cancellation.
pub const FIRST_RADICAL_ROUNDING_BITS: usize = 64;

// Factoring and roots.

/// How many primes compete for giving a polynomial the fewest factors, which must be recombined.
pub const FACTORING_PRIMES: usize = 5;
/// How many primes the first round of a search for an n-th root tries. Each rules out at least half
/// of the numbers that have no root.
pub const FIRST_ROUND_PRIMES: usize = 4;
/// Descent through quadratic steps, on numbers this many times longer, costs no more than PSLQ.
pub const DESCENT_ADVANTAGE: usize = 16;
/// A square root is lifted from a prime only if the radicand has this many bits. PSLQ soon finds
/// the root of a shorter one.
pub const LIFTED_RADICAND_BITS: usize = 64;
/// Lifting can have 2^(N/2 − 1) choices of sign to try, which is too many above this degree N.
pub const HIGHEST_LIFTED_DEGREE: usize = 32;
/// How many primes compete for lifting, which wants the one with the fewest finite fields.
pub const LIFTING_PRIMES: usize = 3;
/// The roots of a polynomial are found modulo a prime at least this large, which is seldom unlucky.
pub const LEAST_ROOT_PRIME: u64 = 1 << 20;
/// How many homomorphisms each round of the search for a factor over a field tries. Each one's
/// pattern of factors rules out some degrees, for far less than PSLQ takes to try them.
pub const PATTERNS_PER_ROUND: usize = 8;
/// The precision of PSLQ's first round, for each number in the relation. It finds the small
/// coefficients that most declarations have.
pub const FIRST_PSLQ_BITS_EACH: usize = 16;

// PSLQ, whose relations are only proposals.

/// The bits of the residuals that one batch works off. The rest of an `f64` absorbs rounding.
pub const PSLQ_BATCH_BITS: usize = 32;
/// The last batch may take a few more, which lets one batch do for most floats.
pub const PSLQ_LAST_BATCH_BITS: usize = 42;

// Linear systems. The runtime's `tuning` chooses among the methods.

/// The items that a list holds on the stack: enough for Cramer's rule with three unknowns.
pub const SHORT_LIST: usize = 16;

/// Whether lifting beats elimination, for entries of this many 48-bit digits. Lifting takes time
/// for each column without a pivot, and as the square of the digits. The weights are fitted to timings.
pub const fn lifting_pays(digits: usize, columns_without_pivot: usize, field_rank: usize) -> bool {
    (4 * digits - 3) * columns_without_pivot <= field_rank.pow(2)
}

/// Whether a determinant over ℚ, with entries of this many bits, should start from the denominator
/// of a solution. A digit of that takes n² steps where a prime takes n³, but those steps grow with
/// the entries, and a short determinant needs few primes anyway. The weights are fitted to timings.
pub const fn divisor_pays(size: usize, height: usize) -> bool {
    size >= 32 && size * (height + 2) >= 600 && height <= 4 * size
}

/// How many digits of each null vector can be lifted in the time that primes take to prove a rank.
/// Writing the system out over ℤ takes as long as one prime for each degree of the field.
pub const fn null_vector_digits(
    height: usize,
    columns: usize,
    rank: usize,
    degree: usize,
) -> usize {
    let primes: usize = ((rank + 1) * (height + 4) / 60 + 3).saturating_sub(degree);
    primes * (columns / (height / 64 + 1) + 1) / (8 * (columns - rank))
}

/// In elimination, handling an entry costs as much as if it had this many more words.
pub const WORDS_OF_OVERHEAD: u64 = 8;

/// Primes always run to Hadamard's bound, but elimination gains from zeros and from all that cancels.
/// So where an entry is long, it first gets a small share of what a determinant of these many bits
/// would take by primes. Among short entries, even starting it would cost too large a share.
pub fn work_for_elimination(
    height: usize,
    determinant_bits: u64,
    work_per_prime: u64,
) -> Option<u64> {
    (height > 512).then(|| (determinant_bits / 60).saturating_mul(work_per_prime) / 8)
}

// Square roots in a tower.

/// Smaller primes would too often divide the numbers that they are to judge.
pub const LEAST_SIEVING_PRIME: u64 = 1000;
/// The primes beyond one for each unknown. Each halves the chance of an exact test in vain, which
/// can cost as much as a million of them.
pub const SPARE_SIEVING_PRIMES: usize = 20;
