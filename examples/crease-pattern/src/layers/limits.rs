//! The sizes past which the layers are not attempted. Together they keep the memory under 2 GiB.

use crate::folding::Landing;
use crate::graph::VertexId;
use crate::mesh::Mesh;
use crate::number::Exact;
use crate::vector::{Bounds, Point, box_tree};
use crate::write::WriteError;

struct Limit {
    most: u64,
    what: &'static str,
}

const FACES: Limit = Limit {
    most: 20_000,
    what: "faces",
};
const EDGES: Limit = Limit {
    most: 50_000,
    what: "edges",
};
const OVERLAPS: Limit = Limit {
    most: 10_000_000,
    what: "pairs of faces that overlap",
};
const CROSSINGS: Limit = Limit {
    most: 1_000_000,
    what: "crossings in the folded picture",
};
/// Each cell of the picture has a bit for each face.
const BITS: Limit = Limit {
    most: 4_000_000_000,
    what: "pairs of a face and a crossing in the folded picture",
};

impl Limit {
    fn check(&self, count: u64) -> Result<(), WriteError> {
        let (limit, what) = (self.most, self.what);
        (count <= limit)
            .then_some(())
            .ok_or(WriteError::TooLarge { limit, what })
    }
}

pub(crate) fn check_mesh(mesh: &Mesh) -> Result<(), WriteError> {
    FACES.check(mesh.faces.len() as u64)?;
    EDGES.check(mesh.sides.len() as u64)
}

/// Counts the pairs of distinct segments that cross, in floats, and stops at a limit.
pub(super) fn check_landing(landing: &Landing, edges: &[[VertexId; 2]]) -> Result<(), WriteError> {
    OVERLAPS.check(landing.overlaps)?;
    let faces: usize = landing.flipped.len();
    let points: Vec<Point> = landing.points.iter().map(Exact::rounded).collect();
    let key = |ends: &[VertexId; 2]| {
        let [a, b] = ends.map(|end| [points[end].x, points[end].y].map(f64::to_bits));
        [a.min(b), a.max(b)]
    };
    let mut distinct: Vec<[VertexId; 2]> = edges.to_vec();
    distinct.sort_unstable_by_key(key);
    distinct.dedup_by_key(|ends| key(ends));
    let segments: Vec<[Point; 2]> = distinct
        .iter()
        .map(|ends| ends.map(|end| points[end]))
        .collect();
    // Rounding must not make segments on one line seem to cross.
    let margin: f64 = 1e-12 * Bounds::around(segments.as_flattened()).width().powi(2);
    let straddles = |[a, b]: [Point; 2], ends: [Point; 2]| {
        let [first, second] = ends.map(|end| b.minus(&a).cross(&end.minus(&a)));
        first.min(second) < -margin && margin < first.max(second)
    };
    let tree = box_tree(
        segments
            .iter()
            .map(|ends| Bounds::around(ends))
            .enumerate()
            .collect(),
    );
    (tree.intersection_candidates_with_other_tree(&tree))
        .filter(|(a, b)| a.data < b.data)
        .map(|(a, b)| (segments[a.data], segments[b.data]))
        .filter(|&(a, b)| straddles(a, b) && straddles(b, a))
        .zip(1..)
        .try_for_each(|(_, count)| CROSSINGS.check(count).and(BITS.check(count * faces as u64)))
}
