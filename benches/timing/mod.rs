//! Timing on a machine that is doing other things.
//!
//! Interference only ever adds time, so a figure is the least of many short samples. Rivals take
//! turns, so that a slow spell falls on all of them. The clock is the thread's processor time:
//! on the wall clock, the slower rival would be the more often interrupted.

use std::time::Duration;

use cpu_time::ThreadTime;

/// Long enough to hide the clock, and short enough to fit in a time slice.
const SAMPLE: Duration = Duration::from_micros(200);
const TURN: Duration = Duration::from_millis(6);
const TURNS: u32 = 60;
/// A rival whose single pass outlasts its turn stops early, once it has used this much.
const ALLOWANCE: Duration = Duration::from_millis(500);

/// Work that can be repeated against the clock.
pub trait Timed {
    /// The time of the quickest of `samples` runs, each of `passes` passes.
    fn quickest(&mut self, passes: u32, samples: u32) -> Duration;
}

impl<Pass: FnMut()> Timed for Pass {
    fn quickest(&mut self, passes: u32, samples: u32) -> Duration {
        let sample = |_| {
            let start: ThreadTime = ThreadTime::now();
            (0..passes).for_each(|_| self());
            start.elapsed()
        };
        (0..samples).map(sample).min().expect("at least one sample")
    }
}

/// The nanoseconds that one pass of each rival takes.
pub fn race(rivals: &mut [&mut dyn Timed]) -> Vec<f64> {
    let mut least: Vec<Duration> = rivals
        .iter_mut()
        .map(|rival| rival.quickest(1, 1))
        .collect();
    let mut spent: Vec<Duration> = least.clone();
    for _ in 0..TURNS {
        for ((rival, least), spent) in rivals.iter_mut().zip(&mut least).zip(&mut spent) {
            if *spent < ALLOWANCE {
                let passes: u32 = times_within(SAMPLE, *least);
                let samples: u32 = times_within(TURN, *least * passes);
                *least = (rival.quickest(passes, samples) / passes).min(*least);
                *spent += *least * passes * samples;
            }
        }
    }
    least.iter().map(|time| time.as_nanos() as f64).collect()
}

fn times_within(whole: Duration, part: Duration) -> u32 {
    (whole.as_nanos() / part.as_nanos().max(1)).max(1) as u32
}

/// A positive figure to three significant digits, or to the nearest unit if it is longer.
pub fn figure(value: f64) -> String {
    let decimals: usize = (2.0 - value.log10().floor()).clamp(0.0, 3.0) as usize;
    format!("{value:.decimals$}")
}

/// A time in the unit that suits it.
pub fn duration(nanoseconds: f64) -> String {
    let (scale, unit): (f64, &str) = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")]
        .into_iter()
        .find(|(scale, _)| nanoseconds >= *scale)
        .unwrap_or((1.0, "ns"));
    format!("{} {unit}", figure(nanoseconds / scale))
}

/// Whether `cargo bench` started this program: `cargo test --all-targets` does too, unoptimised.
pub fn is_benchmarking() -> bool {
    std::env::args().any(|argument| argument == "--bench")
}

/// The words on the command line that choose what to run.
pub fn filter() -> Vec<String> {
    std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect()
}
