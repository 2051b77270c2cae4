//! A hot loop on one thread and on two. Numbers share no state, so two should do twice the work.

use std::hint::black_box;
use std::thread;
use std::time::{Duration, Instant};

use based_numbers::Rat;

use crate::number::Exact;
use crate::timing::{self, Timed};

/// Whole turns of eight steps: enough to hide the cost of starting a thread.
const STEPS: usize = 8 * 10_000;

/// Nanoseconds on the wall clock for each rotation done, with one thread and with two.
pub fn run<T: Exact>() -> [f64; 2] {
    race_teams(rotate::<T>)
}

/// The same for plain integers, to show how much the machine itself gains from a second thread.
pub fn control() -> [f64; 2] {
    race_teams(|| {
        let mut words: [u64; 16] = [1; 16];
        for _ in 0..STEPS {
            for word in &mut words {
                *word = black_box(word.wrapping_mul(0x9e37_79b9) ^ *word >> 7);
            }
        }
    })
}

fn race_teams(work: fn()) -> [f64; 2] {
    let team = |threads: usize| Team { threads, work };
    let times: Vec<f64> = timing::race(&mut [&mut team(1), &mut team(2)]);
    [times[0] / STEPS as f64, times[1] / (2 * STEPS) as f64]
}

/// Threads that each do the same work.
struct Team {
    threads: usize,
    work: fn(),
}

impl Timed for Team {
    fn quickest(&mut self, passes: u32, samples: u32) -> Duration {
        let sample = |_| {
            let start: Instant = Instant::now();
            thread::scope(|scope| {
                for _ in 0..self.threads {
                    scope.spawn(|| (0..passes).for_each(|_| (self.work)()));
                }
            });
            start.elapsed()
        };
        (0..samples).map(sample).min().expect("at least one sample")
    }
}

/// Turns a point by 45° again and again.
fn rotate<T: Exact>() {
    let number = |numerator: fn(usize) -> usize, denominator: u32| {
        let coefficient = |i: usize| Rat::new(numerator(i).into(), denominator.into());
        black_box(T::from_coeffs(
            &(0..T::DEGREE).map(coefficient).collect::<Vec<Rat>>(),
        ))
    };
    let half_root_two: T = number(|i| usize::from(i == 1), 2);
    let start: [T; 2] = [number(|i| i + 1, 3), number(|i| 2 * i + 5, 7)];
    let [mut x, mut y] = start.clone();
    for _ in 0..STEPS {
        [x, y] = [x.sub(&y).mul(&half_root_two), x.add(&y).mul(&half_root_two)];
    }
    assert!([x, y] == start, "whole turns end where they began");
}
