//! Billiards: with the operators against e-antic, and in `fused!` against the operators.

use based_numbers::{Based, basis, fused, number};
use num_traits::RefNum;
use rand::rngs::StdRng;

use crate::billiard::{Ball, Heptagonal, Octagonal, Table, bounce, heptagon, octagon};
use crate::contest::{Contest, Side};
use crate::e_antic::{E_ANTIC, PowerBasis};
use crate::formulas::OPERATORS;

const BOUNCES: usize = 2000;

basis! {
    struct Pentagonal = span(cos(2*pi/5), sin(2*pi/5));
}

pub fn all() -> Vec<Contest> {
    let angle = [
        number!(Pentagonal, cos(2 * pi / 5)),
        number!(Pentagonal, sin(2 * pi / 5)),
    ];
    let rows = [
        rows::<Octagonal>(octagon()),
        rows::<Pentagonal>(Table::regular(5, &angle)),
        rows::<Heptagonal>(heptagon()),
    ];
    rows.into_iter().flatten().collect()
}

fn rows<T: Based>(table: Table<T>) -> [Contest; 2]
where
    for<'a> &'a T: RefNum<T>,
{
    let name = format!("billiards in the {}-gon", table.sides());
    let fused_name = format!("{name}, in `fused!`");
    let own: Table<T> = table.clone();
    let plain = move |_: &mut StdRng| {
        let operands: Vec<T> = [state::<T>(own.start.clone()), own.corners.concat()].concat();
        let theirs = power_basis::<T>(&own).side::<T>("billiard", BOUNCES, &operands);
        [playing::<T>(&own, bounce::<T>), theirs]
    };
    let fused = move |_: &mut StdRng| {
        [
            playing::<T>(&table, fused_bounce::<T>),
            playing::<T>(&table, bounce::<T>),
        ]
    };
    [
        Contest::new(name, E_ANTIC, plain).target(12.0),
        Contest::new(fused_name, OPERATORS, fused).target(0.9),
    ]
    .map(|contest| contest.steps(BOUNCES))
}

fn playing<T: Based>(
    table: &Table<T>,
    bounce: impl Fn(&Ball<T>, &[T; 2], &[T; 2]) -> Ball<T> + 'static,
) -> Side {
    let pass = move |table: &Table<T>| table.play(BOUNCES, &bounce);
    Side::rust(table.clone(), pass, |ball| {
        power_basis(table).coefficients(&state(ball))
    })
}

/// Twice the sine is an algebraic integer that generates each of the three fields.
fn power_basis<T: Based>(table: &Table<T>) -> PowerBasis {
    let [_, sine] = table.corners[1].clone();
    PowerBasis::new(&(sine * 2))
}

fn state<T: Based>(ball: Ball<T>) -> Vec<T> {
    [ball.position, ball.velocity].concat()
}

fn fused_bounce<T: Based>(ball: &Ball<T>, [ax, ay]: &[T; 2], [bx, by]: &[T; 2]) -> Ball<T> {
    let ([x, y], [vx, vy]) = (&ball.position, &ball.velocity);
    let [wx, wy] = [bx.clone() - ax, by.clone() - ay];
    Ball {
        position: fused! {
            let time = ((ax - x) * wy - (ay - y) * wx) / (vx * wy - vy * wx);
            [x + time * vx, y + time * vy]
        },
        velocity: fused! {
            let along = 2 * (vx * wx + vy * wy) / (wx * wx + wy * wy);
            [along * wx - vx, along * wy - vy]
        },
    }
}
