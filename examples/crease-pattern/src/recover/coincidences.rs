//! Moves freely chosen coordinates so that edges which nearly meet in the folded form do meet.
//!
//! While every edge keeps its direction, the folded points are linear in the flat ones, and so is
//! the condition that a point lies on an edge's line.

use std::collections::BTreeMap;

use indexmap::IndexSet;

use super::linear::{LinearSystem, Refused, Variable};
use crate::exact::Placement;
use crate::graph::VertexId;
use crate::mesh::Mesh;
use crate::number::{Exact, Number};

/// The multiplications that the equations may take, and how many moves may be tried, each of which
/// takes a proof of the whole sheet. A design needs about one move for each free choice.
const EFFORT: usize = 1_000_000;
const MOST_MOVES: usize = 64;

/// A corner of the folded picture, and the ends of an edge that is to pass through it.
pub(crate) type Contact = (usize, [VertexId; 2]);

/// The `points` of the sheet, moved to make as many of the `contacts` as `is_sound` allows. Earlier
/// contacts go first, and the `settled` vertices stay. `folded` is where the mesh lands.
pub(crate) fn with_contacts(
    points: &[Exact],
    settled: &[bool],
    mesh: &Mesh,
    folded: &[Exact],
    contacts: &IndexSet<Contact>,
    is_sound: impl Fn(&Placement) -> bool,
) -> Option<Placement> {
    let (flat, arithmetic) = (&mesh.layout.points, mesh.layout.arithmetic);
    // Each flat place has two variables, then each folded vertex, and then each corner.
    let mut places: BTreeMap<[&Number; 2], Variable> = BTreeMap::new();
    for Exact { x, y } in points.iter().chain(flat) {
        let next: Variable = 2 * places.len();
        places.entry([x, y]).or_insert(next);
    }
    let place = |point: &Exact| -> Variable { places[&[&point.x, &point.y]] };
    let landing = |vertex: VertexId| -> Variable { 2 * (places.len() + vertex) };
    let corner = |corner: usize| -> Variable { landing(flat.len() + corner) };
    let corners: usize = contacts.iter().map(|(corner, _)| corner + 1).max()?;
    let mut system: LinearSystem =
        LinearSystem::new(corner(corners), arithmetic).with_effort(EFFORT);
    let pin = |system: &mut LinearSystem, variable: Variable, value: &Number| {
        system.impose(&[(variable, arithmetic.integer(1))], value.clone())
    };
    // Σ weight·(to − from) = 0, for pairs of points and a vector of weights for each.
    let balance = |system: &mut LinearSystem, steps: &[([Variable; 2], Exact)]| {
        let terms = steps.iter().flat_map(|([from, to], Exact { x, y })| {
            [
                (*to, x.clone()),
                (to + 1, y.clone()),
                (*from, x.negated()),
                (from + 1, y.negated()),
            ]
        });
        system.impose(&terms.collect::<Vec<_>>(), arithmetic.integer(0))
    };
    let normal = |along: &Exact| Exact::new(along.y.negated(), along.x.clone());

    for (point, _) in points.iter().zip(settled).filter(|(_, settled)| **settled) {
        pin(&mut system, place(point), &point.x).ok()?;
        pin(&mut system, place(point) + 1, &point.y).ok()?;
    }
    for (edge, sides) in mesh.layout.graph.edges.iter().zip(&mesh.sides) {
        let [u, v] = edge.ends;
        let (before, after) = ([place(&flat[u]), place(&flat[v])], [landing(u), landing(v)]);
        let (along, landed) = (flat[v].minus(&flat[u]), folded[v].minus(&folded[u]));
        balance(&mut system, &[(before, normal(&along))]).ok()?;
        if *sides != [None, None] {
            balance(&mut system, &[(after, normal(&landed))]).ok()?;
            balance(
                &mut system,
                &[(before, along.map(|own| own.negated())), (after, landed)],
            )
            .ok()?;
        }
    }

    // Whatever is still free keeps its value.
    let mut values: Vec<&Number> = vec![&points[0].x; landing(0)];
    places
        .iter()
        .for_each(|(point, &first)| values[first..first + 2].copy_from_slice(point));
    let completed = |system: &mut LinearSystem| -> Result<Placement, Refused> {
        for (variable, value) in values.iter().enumerate() {
            if system.value(variable).is_none() {
                pin(system, variable, value)?;
            }
        }
        let point = |old: &Exact| {
            let [x, y] = [0, 1].map(|axis| system.value(place(old) + axis).cloned());
            Some(Exact::new(x?, y?))
        };
        Ok(Placement {
            arithmetic,
            points: points.iter().map(point).collect(),
        })
    };
    let (mut best, mut moves): (Option<Placement>, usize) = (None, 0);
    for &(at, [u, v]) in contacts {
        system.commit();
        let across: Exact = normal(&folded[v].minus(&folded[u]));
        if balance(&mut system, &[([landing(u), corner(at)], across)]).is_ok()
            && system.has_changed(..landing(0))
        {
            let made: usize = system.mark();
            let moved: Option<Placement> = completed(&mut system).ok().filter(&is_sound);
            system.roll_back(if moved.is_some() { made } else { 0 });
            (best, moves) = (moved.or(best), moves + 1);
            if moves == MOST_MOVES {
                break;
            }
        }
    }
    best
}
