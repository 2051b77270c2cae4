//! One workload in one field: every contender gets the same operands, is checked, and is timed.

use std::panic::{self, AssertUnwindSafe};

use based_numbers::Rat;

use crate::comparison::cpp::{Peer, check};
use crate::number::{Exact, Number};
use crate::operands::{self, Operand};
use crate::peer::Library;
use crate::tasks::{Job, Task};
use crate::timing::{self, Timed};
use crate::workloads::Workload;

/// `[BigRational; N]` is so slow that it gets only the first few operands.
const PLAIN_OPERATIONS: usize = 8;

/// Nanoseconds for one operation, from each contender that could take part.
pub struct Times {
    pub growing: f64,
    pub fixed: Option<f64>,
    pub antic: Option<f64>,
    pub e_antic: f64,
    pub float: Option<f64>,
    pub plain: Option<f64>,
}

impl Times {
    pub fn quicker_peer(&self) -> f64 {
        self.antic
            .map_or(self.e_antic, |antic| antic.min(self.e_antic))
    }
}

struct Contender {
    work: Box<dyn Timed>,
    operations: usize,
}

/// Panics if an exact contender's results are not e-antic's.
pub fn run<Growing: Exact, Fixed: Exact, Plain: Exact>(workload: &Workload) -> Times {
    let task: Task = workload.task;
    let operations: usize = workload.operations();
    let operands: Vec<Operand> = operands::generate::<Growing>(workload);
    let contender = |work: Box<dyn Timed>| Contender { work, operations };

    let e_antic: Peer = Library::EAntic.start(task, &operands);
    let expected: &[Rat] = &e_antic.results;
    let antic: Option<Contender> = (!task.is_comparison()).then(|| {
        let antic: Peer = Library::Antic.start(task, &operands);
        check("ANTIC", &antic.results, "e-antic", expected);
        contender(Box::new(antic))
    });
    let growing: Contender = contender(checked(start::<Growing>(task, &operands), expected));
    let fixed: Option<Contender> = start_fixed::<Fixed>(task, &operands, operations)
        .map(|job| contender(checked(job, expected)));
    let float: Option<Contender> = workload.suits_floats().then(|| {
        contender(timed(Job::start(
            task,
            operands.iter().map(operands::to_f64).collect(),
        )))
    });
    let plain: Option<Contender> = workload
        .suits_plain_rationals(Plain::DEGREE)
        .then(|| start_plain::<Plain>(workload, &operands, expected));

    let e_antic: Contender = contender(Box::new(e_antic));
    let [growing, fixed, antic, e_antic, float, plain] =
        race([Some(growing), fixed, antic, Some(e_antic), float, plain]);
    Times {
        growing: growing.expect("always takes part"),
        e_antic: e_antic.expect("always takes part"),
        fixed,
        antic,
        float,
        plain,
    }
}

fn start<T: Exact>(task: Task, operands: &[Operand]) -> Job<T> {
    Job::start(
        task,
        operands
            .iter()
            .map(|operand| T::from_coeffs(operand))
            .collect(),
    )
}

/// `None` if an operand, or a result with any of its partners, does not fit.
fn start_fixed<T: Exact>(task: Task, operands: &[Operand], operations: usize) -> Option<Job<T>> {
    let report_panic = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let trial = panic::catch_unwind(AssertUnwindSafe(|| {
        let mut job: Job<T> = start(task, operands);
        // After one pass for each partner the job is back at its first.
        (0..operations).for_each(|_| job.pass());
        job
    }));
    panic::set_hook(report_panic);
    trial.ok()
}

fn start_plain<T: Exact>(workload: &Workload, operands: &[Operand], expected: &[Rat]) -> Contender {
    let all: usize = workload.operations();
    let operations: usize = all.min(PLAIN_OPERATIONS);
    let (left, right) = operands.split_at(operands.len() / 2);
    let kept: usize = left.len() * operations / all;
    let job: Job<T> = start(workload.task, &[&left[..kept], &right[..kept]].concat());
    let work: Box<dyn Timed> = checked(job, &expected[..expected.len() * operations / all]);
    Contender { work, operations }
}

fn checked<T: Exact>(job: Job<T>, expected: &[Rat]) -> Box<dyn Timed> {
    check(
        std::any::type_name::<T>(),
        &job.results(),
        "e-antic",
        expected,
    );
    timed(job)
}

fn timed<T: Number>(mut job: Job<T>) -> Box<dyn Timed> {
    Box::new(move || job.pass())
}

fn race<const COUNT: usize>(mut contenders: [Option<Contender>; COUNT]) -> [Option<f64>; COUNT] {
    let mut rivals: Vec<&mut dyn Timed> = contenders
        .iter_mut()
        .flatten()
        .map(|contender| &mut *contender.work as _)
        .collect();
    let mut times = timing::race(&mut rivals).into_iter();
    contenders.map(|contender| contender.and_then(|c| Some(times.next()? / c.operations as f64)))
}
