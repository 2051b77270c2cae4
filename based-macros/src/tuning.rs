//! The thresholds that were chosen for speed, of the emitted code or of the build. With other
//! values, a program would give the same answers.
//!
//! A limit that users can meet stands beside its check, and a constant of a proof beside the proof.

// Kernels.

/// Up to this degree a product has so few steps that it checks each one for overflow, rather than
/// bound its operands first, and the operators are always inlined.
pub const LARGEST_INLINED_DEGREE: usize = 2;
/// Unrolled kernels grow with the table, and so does the time to compile them. Above this degree
/// the product is a loop, and the adjugate uses big integers.
pub const LARGEST_UNROLLED_DEGREE: usize = 16;
/// For m rows, expanding by minors takes m·2^(m − 1) products and no division. So it gives the
/// adjugate faster than elimination does up to about this many.
pub const MOST_ROWS_BY_MINORS: usize = 6;
/// Below this degree an adjugate is so short that lifting a quotient from a prime gains little.
pub const LEAST_LIFTED_DEGREE: usize = 5;

// `sign!` and `fused!`.

/// A longer formula is emitted only as a list of steps, which spares the compiler.
pub const MOST_UNROLLED_STEPS: usize = 2048;
/// The same in a debug build, where straight-line code takes stack for each step.
pub const MOST_UNROLLED_STEPS_IN_DEBUG: usize = 256;

// The audit.

/// Up to this degree each entry of a table is audited alone. That takes ten seconds and more at
/// degree 32, so above it each row is audited as one weighted sum, which any wrong entry disturbs.
pub const LARGEST_DEGREE_AUDITED_BY_ENTRY: usize = 16;
/// The precision at which the audit first tries to decide a sign or the nearest root. It is low
/// because a try costs more with each bit, and one that fails at least doubles the precision.
pub const FIRST_AUDIT_BITS: usize = 16;

/// The precision to which the audit refines a root when it needs `bits`. Asking for more than is
/// needed spares the next few requests.
pub const fn audit_bits_with_margin(bits: usize) -> usize {
    bits + bits / 4
}
