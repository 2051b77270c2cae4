//! The rows of the tables, and their targets.

use crate::tasks::Task::{self, *};

/// Numerators lie strictly between ±2^`numerator`, and denominators between 0 and 2^`denominator`.
#[derive(Clone, Copy)]
pub struct Bits {
    pub numerator: u64,
    pub denominator: u64,
}

pub struct Workload {
    pub task: Task,
    pub bits: Bits,
    /// How many times faster than the quicker peer we aim to be, at degrees 2, 4 and 8.
    targets: Option<[u32; 3]>,
}

pub const WORKLOADS: &[Workload] = &[
    aimed(Add, 10, 6, [15, 15, 8]),
    aimed(Multiply, 10, 6, [15, 15, 8]),
    aimed(Reciprocal, 10, 6, [30, 20, 5]),
    aimed(Compare, 10, 6, [25, 25, 10]),
    aimed(Add, 40, 40, [2, 2, 2]),
    aimed(Multiply, 40, 40, [2, 2, 2]),
    aimed(Reciprocal, 40, 40, [2, 2, 2]),
    aimed(Compare, 40, 40, [25, 25, 10]),
    aimed(Add, 256, 256, [1, 1, 1]),
    aimed(Multiply, 256, 256, [1, 1, 1]),
    aimed(Reciprocal, 256, 256, [1, 1, 1]),
    aimed(Compare, 256, 256, [1, 1, 1]),
    aimed(Arrangement, 3, 2, [10, 5, 2]),
    aimed(Elimination, 3, 2, [3, 2, 2]),
    shown(FreshTie, 40, 6),
    shown(RepeatedTie, 40, 6),
    shown(FreshTie, 256, 6),
    shown(RepeatedTie, 256, 6),
    shown(Add, 2_560, 2_560),
    shown(Multiply, 2_560, 2_560),
    shown(Reciprocal, 2_560, 2_560),
    shown(Compare, 2_560, 2_560),
    shown(Add, 25_600, 25_600),
    shown(Multiply, 25_600, 25_600),
    shown(Reciprocal, 25_600, 25_600),
    shown(Compare, 25_600, 25_600),
];

const fn shown(task: Task, numerator: u64, denominator: u64) -> Workload {
    let bits: Bits = Bits {
        numerator,
        denominator,
    };
    Workload {
        task,
        bits,
        targets: None,
    }
}

const fn aimed(task: Task, numerator: u64, denominator: u64, targets: [u32; 3]) -> Workload {
    Workload {
        targets: Some(targets),
        ..shown(task, numerator, denominator)
    }
}

impl Workload {
    pub fn name(&self) -> String {
        let bits: u64 = self.bits.numerator;
        match self.task {
            Add => format!("add, {bits} bits"),
            Multiply => format!("multiply, {bits} bits"),
            Reciprocal => format!("reciprocal, {bits} bits"),
            Compare => format!("compare, {bits} bits"),
            FreshTie => format!("fresh tie, {bits} bits"),
            RepeatedTie => format!("repeated tie, {bits} bits"),
            Arrangement => "arrangement".to_owned(),
            Elimination => "elimination".to_owned(),
        }
    }

    pub fn target(&self, degree: usize) -> Option<u32> {
        Some(self.targets?[degree.ilog2() as usize - 1])
    }

    /// Operations in a pass: few enough for the peers' larger numbers to stay in a 512 KiB cache.
    pub fn operations(&self) -> usize {
        match (self.task, self.bits.numerator) {
            (Arrangement | Elimination, _) => 1,
            (FreshTie | RepeatedTie, _) => 64,
            (_, ..=64) => 512,
            (Compare, ..=2_560) | (_, ..=256) => 64,
            (Compare, _) | (_, ..=2_560) => 8,
            _ => 2,
        }
    }

    /// Whether `[BigRational; N]` finishes a few operations in about a second.
    pub fn suits_plain_rationals(&self, degree: usize) -> bool {
        match (self.task, self.bits.numerator) {
            (Arrangement, _) => degree <= 2,
            (Elimination, _) => degree <= 4,
            (_, bits) => bits <= 256,
        }
    }

    /// Whether `f64` has anything to say: it guesses at a tie, and its cost ignores size.
    pub fn suits_floats(&self) -> bool {
        !matches!(self.task, FreshTie | RepeatedTie) && self.bits.numerator <= 256
    }
}
