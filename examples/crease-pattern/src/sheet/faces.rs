//! The faces of a plane graph, and which of them are paper.

use std::collections::VecDeque;

use rstar::AABB;

use crate::graph::{Assignment, Dart, Graph, Spoke};
use crate::vector::{BoxTree, Point};

/// A position in [`Faces::rings`].
pub(crate) type FaceId = usize;

/// The face around the whole drawing.
const OUTSIDE: FaceId = 0;

pub(crate) struct Faces {
    /// For each face, the closed walks that have it on their left: its outline, and then one
    /// around each part of the drawing that floats in it.
    pub rings: Vec<Vec<Vec<Dart>>>,
    /// The dart that follows each one around its face.
    pub next: Vec<Dart>,
    pub left: Vec<FaceId>,
    pub is_paper: Vec<bool>,
}

impl Faces {
    /// Takes only the edges that are in `stars`, which must not cross.
    pub fn new(graph: &Graph, stars: &[Vec<Spoke>]) -> Self {
        let darts = 2 * graph.edges.len();
        let mut next = vec![None; darts];
        for star in stars {
            for (spoke, before) in star
                .iter()
                .zip(star.iter().cycle().skip(star.len().max(1) - 1))
            {
                next[spoke.dart ^ 1] = Some(before.dart);
            }
        }
        let mut faces = Self {
            rings: vec![Vec::new()],
            next: next.iter().map(|dart| dart.unwrap_or_default()).collect(),
            left: vec![OUTSIDE; darts],
            is_paper: Vec::new(),
        };
        let tree = graph.edge_tree(
            (0..graph.edges.len()).filter(|edge| next[2 * edge].is_some()),
            0.0,
        );
        // From left to right, so each ring starts at its leftmost vertex, and the face around it
        // is known by then.
        for vertex in graph.left_to_right((0..stars.len()).collect()) {
            // The sector after the last spoke opens to the left, as no outline's can here. It goes
            // first, since its ring may pass through the vertex again.
            let (others, last) = stars[vertex].split_at(stars[vertex].len().saturating_sub(1));
            for (position, spoke) in last.iter().chain(others).enumerate() {
                let walk = std::iter::successors(Some(spoke.dart), |dart| next[*dart].take());
                let mut ring: Vec<Dart> = walk.collect();
                ring.pop();
                if ring.is_empty() {
                    continue;
                }
                let face = if position == 0 {
                    let wall = wall_left_of(graph.vertices[vertex], graph, &tree);
                    wall.map_or(OUTSIDE, |dart| faces.left[dart])
                } else {
                    faces.rings.push(Vec::new());
                    faces.rings.len() - 1
                };
                ring.iter().for_each(|dart| faces.left[*dart] = face);
                faces.rings[face].push(ring);
            }
        }
        faces.is_paper = faces.paper(graph);
        faces
    }

    /// The rings of each face that is paper.
    pub fn of_paper(&self) -> impl Iterator<Item = &[Vec<Dart>]> {
        let all = self.rings.iter().zip(&self.is_paper);
        all.filter_map(|(rings, is_paper)| is_paper.then_some(&rings[..]))
    }

    pub fn has_paper_left_of(&self, dart: Dart) -> bool {
        self.is_paper[self.left[dart]]
    }

    /// On how many of its two sides an edge has paper.
    pub fn paper_sides(&self, edge: usize) -> usize {
        usize::from(self.has_paper_left_of(2 * edge))
            + usize::from(self.has_paper_left_of(2 * edge + 1))
    }

    /// Going inwards, each boundary leads from no paper to paper, or back. But a region with a
    /// crease in it is never a hole.
    fn paper(&self, graph: &Graph) -> Vec<bool> {
        let mut seen = vec![false; self.rings.len()];
        let mut is_paper = seen.clone();
        let mut entries = VecDeque::from([(OUTSIDE, false)]);
        while let Some((entry, expected)) = entries.pop_front() {
            let (mut pending, mut region, mut beyond) = (vec![entry], Vec::new(), Vec::new());
            let mut paper = expected;
            while let Some(face) = pending.pop() {
                if std::mem::replace(&mut seen[face], true) {
                    continue;
                }
                region.push(face);
                for dart in self.rings[face].iter().flatten() {
                    let kind: Assignment = graph.edges[dart / 2].assignment;
                    paper |= kind.is_crease() && entry != OUTSIDE;
                    let list = if kind.is_boundary() {
                        &mut beyond
                    } else {
                        &mut pending
                    };
                    list.push(self.left[dart ^ 1]);
                }
            }
            region.iter().for_each(|face| is_paper[*face] = paper);
            entries.extend(beyond.iter().map(|face| (*face, !paper)));
        }
        is_paper
    }
}

/// The first edge that a ray meets on its way left from just above the point, as the dart that
/// has the point on its left. The ray grows, so that few edges are looked at.
fn wall_left_of(point: Point, graph: &Graph, tree: &BoxTree) -> Option<Dart> {
    let hit = |edge: usize| {
        let [start, end] = graph.edges[edge].ends.map(|end| graph.vertices[end]);
        let (low, high, down) = match start.y < end.y {
            true => (start, end, 2 * edge + 1),
            false => (end, start, 2 * edge),
        };
        let lean = (high.x - low.x) / (high.y - low.y);
        let x = low.x + lean * (point.y - low.y);
        let spans = (low.y..high.y).contains(&point.y);
        (spans && x.max(low.x.min(high.x)) < point.x).then_some(([x, lean], down))
    };
    let leftmost = tree.root().envelope().lower()[0].min(point.x);
    (0..=8).rev().find_map(|step| {
        let end = if step == 0 {
            f64::MIN
        } else {
            point.x - (point.x - leftmost) / 4f64.powi(step)
        };
        let ray = AABB::from_corners([end, point.y], [point.x, point.y]);
        let near = tree.locate_in_envelope_intersecting(&ray);
        let hits = near
            .filter_map(|edge| hit(edge.data))
            .filter(|([x, _], _)| *x >= end);
        let nearest = hits.reduce(|a, b| if a.0 < b.0 { b } else { a });
        nearest.map(|(_, dart)| dart)
    })
}
