//! Times work that could grow faster than its job, at one size and at ten times that.
//!
//! ```text
//! cargo bench --bench scaling            # everything
//! cargo bench --bench scaling -- sqrt    # the cases whose name holds this
//! ```

#[path = "applications/billiard.rs"]
mod billiard;
mod timing;
#[path = "applications/turns.rs"]
mod turns;

use std::hint::black_box;

use based_numbers::fields::{BoxPleat, Deg5_625, Sqrt5};
use based_numbers::geometry::{Arrangement, Point, Segment};
use based_numbers::{Based, Radical, Rat, RationalFn, basis};
use num_bigint::BigInt;
use num_traits::RefNum;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use billiard::{Ball, Heptagonal, Octagonal, Table, bounce};
use timing::{duration, figure};

basis! {
    struct Golden = [1, (1 + sqrt(5))/2];
    struct Cosines = [
        1, cos(pi/16), cos(pi/16)^2, cos(pi/16)^3, cos(pi/16)^4, cos(pi/16)^5, cos(pi/16)^6, cos(pi/16)^7,
    ];
    struct Sextic = span(cbrt(2), sqrt(3));
}

const BILLIARDS_LEGEND: &str = "\
The bits are those of the longest integer in the ball's last position, in lowest terms. While the
numbers keep their length, ten times the bounces should take ten times as long.";

fn main() {
    if !timing::is_benchmarking() {
        return;
    }
    println!("| case | n | at n | at 10n | ratio |\n| --- | ---: | ---: | ---: | ---: |");
    row("10ⁿ·2^(1/65) to 2 places", 99_999, |n| {
        let power = Rat::from(BigInt::from(10).pow(n as u32));
        decimal(Radical::from(power) * radical("2^(1/65)"), 2)
    });
    for index in ["64", "65", "(2^1024 - 1)"] {
        row(&format!("2^(1/{index}) to n places"), 4000, |n| {
            decimal(radical(&format!("2^(1/{index})")), n)
        });
    }
    row(
        "`sqrt` of n digits, `[1, sqrt(5)]`",
        68_000,
        square_root::<Sqrt5>,
    );
    row(
        "`sqrt` of n digits, `[1, (1 + sqrt(5))/2]`",
        68_000,
        square_root::<Golden>,
    );
    row(
        "`sqrt` of n digits, `Deg5_625`",
        6800,
        square_root::<Deg5_625>,
    );
    row(
        "`sqrt` of n digits, the powers of `cos(pi/16)`",
        6800,
        square_root::<Cosines>,
    );
    row(
        "`sqrt` of n digits, `span(cbrt(2), sqrt(3))`",
        6800,
        square_root::<Sextic>,
    );
    row(
        "`roots` of ((x² − b)(x² − 3)(x² − 3b))ⁿ, `Sqrt5`",
        2,
        repeated_factors,
    );
    row("the nth root of 4099ⁿ", 173, |n| {
        root(BigInt::from(4099).pow(n as u32), n as u32)
    });
    row(
        "the square root of the product of n primes from 4099",
        150,
        |n| root(primes_from(4099).take(n).product(), 2),
    );
    row(
        "∏ 2^(1/q) over n primes after 2³¹, printed and read",
        34,
        |n| {
            let root = |index| radical(&format!("2^(1/{index})"));
            let roots: Vec<Radical> = primes_from(1 << 31).take(n).map(root).collect();
            move || {
                let product: Radical = roots.iter().product();
                assert_eq!(radical(&product.to_string()), product);
            }
        },
    );
    row("`Arrangement` of n long parallel segments", 10_000, |n| {
        arrangement(n, |i, n| [[i, 0], [i + n, n]])
    });
    row(
        "`Arrangement` of n segments through one point",
        10_000,
        |n| arrangement(n, |i, n| [[-n, -i], [n, i]]),
    );
    row(
        "`Arrangement` of n segments in nested triangles",
        9000,
        |n| {
            let corner =
                |i: i64, size: i64| [[-size, -size], [size, -size], [0, size]][(i % 3) as usize];
            arrangement(n, move |i, _| [i, i + 1].map(|end| corner(end, 1 + i / 3)))
        },
    );

    println!("\n| case | n | at n | at 10n | ratio | bits at n | bits at 10n |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    billiards::<Octagonal>(&billiard::octagon(), 2000);
    billiards::<Heptagonal>(&billiard::heptagon(), 2000);
    println!("\n{BILLIARDS_LEGEND}");
}

fn row<Pass: FnMut()>(name: &str, size: usize, prepare: impl Fn(usize) -> Pass) {
    if let Some(cells) = timed_cells(name, size, prepare) {
        println!("{cells}");
    }
}

/// The columns that both tables have, or `None` if the case was not asked for.
fn timed_cells<Pass: FnMut()>(
    name: &str,
    size: usize,
    prepare: impl Fn(usize) -> Pass,
) -> Option<String> {
    let is_chosen: bool = timing::filter().iter().all(|word| name.contains(word));
    is_chosen.then(|| {
        let times = timing::race(&mut [&mut prepare(size), &mut prepare(10 * size)]);
        let [small, large] = [times[0], times[1]].map(duration);
        let ratio: String = figure(times[1] / times[0]);
        format!("| {name} | {size} | {small} | {large} | {ratio} |")
    })
}

/// Cuts the plane along `count` segments, which are numbered from 0.
fn arrangement(count: usize, ends: impl Fn(i64, i64) -> [[i64; 2]; 2]) -> impl FnMut() + 'static {
    let segment = |index: usize| {
        let [p, q] =
            ends(index as i64, count as i64).map(|pair| Point::from(pair.map(BoxPleat::from)));
        Segment::new(p, q)
    };
    let segments: Vec<Segment<BoxPleat>> = (0..count).map(segment).collect();
    move || drop(black_box(Arrangement::new(segments.clone())))
}

fn billiards<T: Based>(table: &Table<T>, bounces: usize)
where
    for<'a> &'a T: RefNum<T>,
{
    let name = format!("n bounces of billiards in the {}-gon", table.sides());
    let play = |bounces: usize| -> Ball<T> { table.play(bounces, bounce::<T>) };
    let prepare = |bounces: usize| move || drop(black_box(play(bounces)));
    if let Some(cells) = timed_cells(&name, bounces, prepare) {
        let [small, large] = [bounces, 10 * bounces].map(|n| height::<T>(&play(n).position));
        println!("{cells} {small} | {large} |");
    }
}

/// The bits of the longest numerator or denominator, in lowest terms.
fn height<T: Based>(numbers: &[T]) -> u64 {
    let integers = |x: &T| x.numerators().into_iter().chain([x.denominator()]);
    let lengths = numbers.iter().flat_map(integers).map(|own| own.bits());
    lengths.max().unwrap_or(0)
}

fn radical(text: &str) -> Radical {
    text.parse().expect("the text is a radical")
}

fn decimal(value: Radical, places: usize) -> impl FnMut() {
    move || drop(black_box(format!("{value:.places$}")))
}

fn root(radicand: BigInt, index: u32) -> impl FnMut() {
    let radicand = Radical::from(radicand);
    move || assert!(radicand.nth_root(index).is_ok())
}

/// The root of a square whose coefficients have about this many digits.
fn square_root<T: Based>(digits: usize) -> impl FnMut() {
    let mut rng = StdRng::seed_from_u64(1);
    let mut coefficient = || {
        let decimals: Vec<u8> = (0..digits / 2).map(|_| rng.random_range(0..10)).collect();
        BigInt::from_radix_be(num_bigint::Sign::Plus, &decimals, 10).expect("they are digits")
    };
    let root: T = T::BASIS
        .into_iter()
        .map(|own| own * Rat::from(coefficient()))
        .sum();
    let square: T = root.clone() * &root;
    move || assert!(square.sqrt().as_ref() == Some(&root))
}

/// A polynomial that has repeated roots modulo every prime, and none in the field.
fn repeated_factors(times: usize) -> impl FnMut() {
    let b = Sqrt5::from_fraction([123_456_789, 987_654_321], 1_000_000_007);
    let square: RationalFn<Sqrt5> = RationalFn::symbol().pow(2);
    let product = (&square - &b) * (&square - 3) * (&square - 3 * b);
    let terms: Vec<Sqrt5> = product.pow(times as i32).numer();
    move || assert!(Sqrt5::roots(&terms).is_empty())
}

fn primes_from(first: u64) -> impl Iterator<Item = u64> {
    (first..).filter(|&number| (2..=number.isqrt()).all(|divisor| number % divisor != 0))
}
