//! Bentley and Ottmann's sweep, which visits the vertices in ascending order.
//!
//! Points are ordered by x and then by y, as if the sweep line leant ever so slightly. So a vertical
//! segment is no special case: it is the steepest of all, and "above" it means to its left.

use alloc::collections::{BTreeSet, BinaryHeap};
use alloc::vec;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::cmp::{Ordering, Reverse};

use super::graph::Graph;
use super::status::{Run, Status};
use crate::geometry::line::crossing;
use crate::geometry::{Coordinate, Point, Segment};
use crate::sign;

/// The vertices of the arrangement, and the graph between them.
pub(super) fn sweep<T: Coordinate>(segments: &[Segment<T>]) -> (Vec<Point<T>>, Graph) {
    let point = |&(segment, end): &(usize, usize)| -> &Point<T> { &segments[segment].ends()[end] };
    let mut ends: Vec<(usize, usize)> = (0..segments.len())
        .flat_map(|own| [(own, 0), (own, 1)])
        .collect();
    ends.sort_unstable_by_key(point);
    let stops: Vec<&[(usize, usize)]> = ends.chunk_by(|a, b| point(a) == point(b)).collect();
    let mut last_stops: Vec<usize> = vec![0; segments.len()];
    for (stop, ends) in stops.iter().enumerate() {
        ends.iter()
            .for_each(|&(segment, _)| last_stops[segment] = stop);
    }

    let mut sweep: Sweep<T> = Sweep {
        segments,
        equations: vec![OnceCell::new(); segments.len()],
        last_stops,
        known_vertices: vec![None; segments.len()],
        crossings: BinaryHeap::new(),
        awaited: BTreeSet::new(),
        status: Status::new(),
        vertices: Vec::new(),
        graph: Graph::default(),
        arriving: Vec::new(),
        leaving: Vec::new(),
    };
    for (stop, ends) in stops.iter().enumerate() {
        let here: &Point<T> = point(&ends[0]);
        while let Some(next) = sweep.next_crossing_if(|next| next < here) {
            sweep.visit(next, stop, &[]);
        }
        sweep.visit(here.clone(), stop + 1, ends);
    }
    (sweep.vertices, sweep.graph)
}

/// An edge that has started and not yet ended.
#[derive(Clone, Copy)]
struct Strand {
    edge: usize,
    /// The segment that reaches furthest among those that cover it.
    carrier: usize,
}

/// A *stop* is a point at which some segment starts or ends. Stops are numbered in ascending order.
struct Sweep<'a, T: Coordinate> {
    segments: &'a [Segment<T>],
    /// The line of each segment, once it has crossed another.
    equations: Vec<OnceCell<[T::__Wide; 3]>>,
    /// The stop at which each segment ends.
    last_stops: Vec<usize>,
    /// The latest vertex that each segment is known to pass through. It spares the exact tests,
    /// which cost far more than those that floats decide.
    known_vertices: Vec<Option<usize>>,
    /// The crossings ahead that have been found, each with its lower and its upper segment.
    crossings: BinaryHeap<Reverse<(Point<T>, [usize; 2])>>,
    /// Those pairs, which may become neighbours several times before they cross.
    awaited: BTreeSet<[usize; 2]>,
    status: Status<Strand>,
    vertices: Vec<Point<T>>,
    graph: Graph,
    /// Room for the edges at one vertex.
    arriving: Vec<usize>,
    leaving: Vec<Strand>,
}

impl<T: Coordinate> Sweep<'_, T> {
    /// Takes the least crossing, if it is the next vertex.
    fn next_crossing_if(&mut self, is_next: impl Fn(&Point<T>) -> bool) -> Option<Point<T>> {
        (self.crossings.peek()).filter(|Reverse((point, _))| is_next(point))?;
        let Reverse((point, pair)) = self.crossings.pop()?;
        self.awaited.remove(&pair);
        for segment in pair {
            self.known_vertices[segment] = Some(self.vertices.len());
        }
        Some(point)
    }

    /// Passes a vertex, at which the listed segments start or end.
    fn visit(&mut self, point: Point<T>, next_stop: usize, ends: &[(usize, usize)]) {
        let vertex: Option<usize> = Some(self.vertices.len());
        while self.next_crossing_if(|other| *other == point).is_some() {}
        for &(segment, _) in ends {
            self.known_vertices[segment] = vertex;
        }
        let run: Run = self.status.find(|Strand { carrier, .. }| {
            match self.known_vertices[carrier] == vertex {
                true => Ordering::Equal,
                false => self.segments[carrier].side_of(&point),
            }
        });
        self.start_edges(&run, next_stop, ends);

        let [below, above] = self.status.neighbours(&run);
        self.arriving.clear();
        (self.arriving).extend(self.status.items(&run).iter().map(|strand| strand.edge));
        (self.graph).add_vertex(&self.arriving, below.map(|strand| strand.edge));
        self.vertices.push(point);
        self.status.replace(run, &self.leaving);
        match self.leaving[..] {
            [] => self.look_ahead(below, above),
            [lowest, ..] => {
                self.look_ahead(below, Some(lowest));
                self.look_ahead(self.leaving.last().copied(), above);
            }
        }
    }

    /// Starts the edges that leave a vertex, and lists them from the bottom up in `leaving`.
    fn start_edges(&mut self, arriving: &Run, next_stop: usize, ends: &[(usize, usize)]) {
        let goes_on = |segment: &usize| self.last_stops[*segment] >= next_stop;
        // Each is a carrier, and the segments that it carries. Those that pass through swap sides.
        let passing = (self.status.items(arriving).iter().rev()).map(|Strand { edge, carrier }| {
            let covering = self.graph.edges[*edge].segments.iter().copied();
            (*carrier, covering.filter(goes_on).collect::<Vec<usize>>())
        });
        let starting =
            (ends.iter().map(|(segment, _)| *segment).filter(goes_on)).map(|own| (own, vec![own]));
        let mut bundles: Vec<(usize, Vec<usize>)> =
            passing.filter(|(carrier, _)| goes_on(carrier)).collect();
        let passed: usize = bundles.len();
        bundles.extend(starting);
        if bundles.len() > passed {
            bundles.sort_by(|a, b| self.compare_slopes(a.0, b.0));
            bundles.dedup_by(|(carrier, covering), kept| {
                let overlaps: bool = self.compare_slopes(*carrier, kept.0).is_eq();
                if overlaps {
                    kept.0 = core::cmp::max_by_key(*carrier, kept.0, |own| self.last_stops[*own]);
                    kept.1.append(covering);
                }
                overlaps
            });
            bundles.iter_mut().for_each(|(_, covering)| covering.sort());
        }
        self.leaving.clear();
        for (carrier, covering) in bundles {
            let edge: usize = self.graph.edges.len();
            self.leaving.push(Strand { edge, carrier });
            self.graph.start_edge(covering);
        }
    }

    fn compare_slopes(&self, first: usize, second: usize) -> Ordering {
        let ([a, b], [c, d]) = (self.segments[first].ends(), self.segments[second].ends());
        sign!((b.y - a.y) * (d.x - c.x) - (b.x - a.x) * (d.y - c.y))
    }

    /// Notes where two new neighbours cross, if they do. Where one only ends on the other, the sweep
    /// stops anyway.
    fn look_ahead(&mut self, lower: Option<Strand>, upper: Option<Strand>) {
        let (Some(lower), Some(upper)) = (lower, upper) else {
            return;
        };
        let pair: [usize; 2] = [lower.carrier, upper.carrier];
        let [lower, upper]: [&Segment<T>; 2] = pair.map(|own| &self.segments[own]);
        // They cross if they have swapped sides by the time that the first of them ends.
        let do_cross: bool = match self.last_stops[pair[0]].cmp(&self.last_stops[pair[1]]) {
            Ordering::Less => upper.side_of(&lower.ends()[1]).is_gt(),
            Ordering::Equal => false,
            Ordering::Greater => lower.side_of(&upper.ends()[1]).is_lt(),
        };
        if do_cross && self.awaited.insert(pair) {
            let equation =
                |own: usize| self.equations[own].get_or_init(|| self.segments[own].equation());
            let point: Point<T> = crossing(equation(pair[0]), equation(pair[1])).map(T::__narrow);
            self.crossings.push(Reverse((point, pair)));
        }
    }
}
