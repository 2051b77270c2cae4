//! One row of a table: both sides get the same operands, are checked, and are timed. The C++ side
//! is the `PROGRAM` of the benchmark that includes this module.

pub mod operands;
pub mod predicates;
pub mod table;

use std::hint::black_box;
use std::mem;

use based_numbers::{Based, Rat};
use rand::SeedableRng;
use rand::rngs::StdRng;

use crate::PROGRAM;
use crate::comparison::cpp::check;
use crate::timing::{self, Timed};

#[derive(Clone, Copy)]
pub enum Rival {
    Cpp(&'static str),
    Rust(&'static str),
}

impl Rival {
    pub fn name(self) -> &'static str {
        let (Self::Cpp(name) | Self::Rust(name)) = self;
        name
    }

    pub fn is_cpp(self) -> bool {
        matches!(self, Self::Cpp(_))
    }
}

/// Draws the operands, and starts our side and then the rival's.
type Start = dyn Fn(&mut StdRng) -> [Side; 2];

pub struct Contest {
    pub name: String,
    pub rival: Rival,
    /// How many times faster than the rival we aim to be.
    pub target: Option<f64>,
    /// In one pass.
    steps: usize,
    start: Box<Start>,
}

impl Contest {
    pub fn new(
        name: impl Into<String>,
        rival: Rival,
        start: impl Fn(&mut StdRng) -> [Side; 2] + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            rival,
            target: None,
            steps: 1,
            start: Box::new(start),
        }
    }

    pub fn target(self, target: impl Into<Option<f64>>) -> Self {
        Self {
            target: target.into(),
            ..self
        }
    }

    pub fn steps(self, steps: usize) -> Self {
        Self { steps, ..self }
    }

    /// Nanoseconds for one step, ours and then the rival's. Panics if the results differ.
    pub fn run(&self) -> [f64; 2] {
        let [mut ours, mut theirs] = (self.start)(&mut StdRng::seed_from_u64(0));
        check(
            &self.name,
            &ours.results,
            self.rival.name(),
            &theirs.results,
        );
        let times = timing::race(&mut [&mut *ours.work, &mut *theirs.work]);
        [0, 1].map(|side| times[side] / self.steps as f64)
    }
}

/// Work that is waiting to be timed, and the results of its first pass.
pub struct Side {
    work: Box<dyn Timed>,
    results: Vec<Rat>,
}

impl Side {
    pub fn rust<Operands: 'static, Output>(
        operands: Operands,
        pass: impl Fn(&Operands) -> Output + 'static,
        results: impl FnOnce(Output) -> Vec<Rat>,
    ) -> Self {
        Self {
            results: results(pass(&operands)),
            work: Box::new(move || drop(black_box(pass(black_box(&operands))))),
        }
    }

    /// The task of this name in `cpp/main.cpp`, with a count whose meaning is the task's.
    pub fn cpp(task: &str, count: usize, operands: &[Rat]) -> Self {
        let arguments = [
            task.to_owned(),
            count.to_string(),
            operands.len().to_string(),
        ];
        let mut peer = PROGRAM.start(arguments, operands);
        Self {
            results: mem::take(&mut peer.results),
            work: Box::new(peer),
        }
    }
}

/// The coefficients of each number in turn.
pub fn coefficients<K: Based>(numbers: impl AsRef<[K]>) -> Vec<Rat> {
    numbers.as_ref().iter().flat_map(K::coeffs).collect()
}

pub fn whole(value: i64) -> Rat {
    Rat::from_integer(value.into())
}
