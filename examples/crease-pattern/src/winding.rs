//! The way that a FOLD file's faces run. Mountains and valleys are seen from the side on which
//! they run anticlockwise, so reversing the faces alone gives the model's mirror image.

use crate::graph::VertexId;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Winding {
    /// Also that of a drawing with no faces, as ORIPA writes it.
    #[default]
    Anticlockwise,
    Clockwise,
    /// The first of these faces runs anticlockwise, and the second clockwise.
    Mixed([usize; 2]),
}

impl Winding {
    /// An anticlockwise ring as it runs this way, from the same vertex.
    pub fn applied_to(self, ring: &[VertexId]) -> Vec<VertexId> {
        let mut ring: Vec<VertexId> = ring.to_vec();
        if self == Self::Clockwise {
            ring[1..].reverse();
        }
        ring
    }
}
