//! What lies over what in the folded picture, and an order of it.

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;

/// The number of a face.
pub type Face = usize;

/// An edge of the paper.
#[derive(Clone, Copy, Debug)]
pub enum Edge {
    /// A boundary of one face, which joins nothing and stops nothing.
    Open(Face),
    /// An edge between two different faces.
    Hinge([Face; 2], Joint),
}

/// How a hinge holds its faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// They lie side by side, as a *tortilla*.
    Flat,
    /// They are folded either way, as a *taco*.
    Folded,
    /// They are a taco whose first face is the lower.
    FirstBelow,
}

/// A piece of the folded picture's edges, which nothing crosses.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stretch {
    /// The cells on its left and its right. The stretches of one edge must all run the same way.
    pub sides: [usize; 2],
    /// The edges of the paper that lie along it.
    pub edges: Vec<usize>,
}

/// The folded paper, cut into cells by all its edges.
#[derive(Debug)]
pub struct Overlay {
    pub(crate) faces: usize,
    pub(crate) edges: Vec<Edge>,
    /// The distinct sets of faces that cover a cell.
    pub(crate) piles: IndexSet<FixedBitSet>,
    /// Here the sides of a stretch are not cells, but positions in `piles`.
    pub(crate) stretches: IndexSet<Stretch>,
    pile_of_cell: Vec<usize>,
}

impl Overlay {
    /// Finds the faces that cover each of the `cells`, where cell 0 is the outside.
    pub fn new(faces: usize, edges: Vec<Edge>, cells: usize, stretches: &[Stretch]) -> Self {
        let mut around: Vec<Vec<&Stretch>> = vec![Vec::new(); cells];
        for stretch in stretches {
            stretch
                .sides
                .iter()
                .for_each(|&cell| around[cell].push(stretch));
        }
        let mut piles: IndexSet<FixedBitSet> = [FixedBitSet::with_capacity(faces)].into();
        let mut found: Vec<Option<usize>> = vec![None; cells];
        found[0] = Some(0);
        let mut pending: Vec<(usize, usize)> = vec![(0, 0)];
        while let Some((cell, own)) = pending.pop() {
            for stretch in &around[cell] {
                let beyond: usize = stretch.sides[usize::from(stretch.sides[0] == cell)];
                found[beyond].get_or_insert_with(|| {
                    // Crossing an edge enters or leaves each of its faces.
                    let mut pile: FixedBitSet = piles[own].clone();
                    let crossed = stretch.edges.iter().flat_map(|&edge| edges[edge].faces());
                    crossed.for_each(|&face| pile.toggle(face));
                    let (number, _) = piles.insert_full(pile);
                    pending.push((beyond, number));
                    number
                });
            }
        }
        let pile_of_cell: Vec<usize> =
            (found.into_iter().collect::<Option<_>>()).expect("the plane is connected");
        let between_piles = |stretch: &Stretch| Stretch {
            sides: stretch.sides.map(|cell| pile_of_cell[cell]),
            edges: stretch.edges.clone(),
        };
        Self {
            stretches: stretches.iter().map(between_piles).collect(),
            faces,
            edges,
            piles,
            pile_of_cell,
        }
    }

    /// The edges of the paper.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The lowest and the highest face in each cell, unless it is empty. The order must be valid.
    pub fn outermost(&self, order: &Order) -> Vec<Option<[Face; 2]>> {
        let ends = |pile: &FixedBitSet| {
            let widen = |[low, high]: [Face; 2], face: Face| {
                let low: Face = if order.is_below(face, low) { face } else { low };
                [
                    low,
                    if order.is_below(high, face) {
                        face
                    } else {
                        high
                    },
                ]
            };
            Some(pile.ones().fold([pile.minimum()?; 2], widen))
        };
        let ends: Vec<Option<[Face; 2]>> = self.piles.iter().map(ends).collect();
        self.pile_of_cell.iter().map(|&pile| ends[pile]).collect()
    }

    /// These faces alone, numbered by their places in the list, which must be ascending. A hinge
    /// to any other face is cut.
    pub(crate) fn only(&self, kept: &[Face]) -> Self {
        let number = |face: Face| kept.binary_search(&face).ok();
        let mut edges: Vec<Edge> = Vec::new();
        let mut keep = |edge: &Edge| {
            edges.push(match *edge {
                Edge::Open(face) => Edge::Open(number(face)?),
                Edge::Hinge(faces, joint) => match faces.map(number) {
                    [Some(first), Some(second)] => Edge::Hinge([first, second], joint),
                    [first, second] => Edge::Open(first.or(second)?),
                },
            });
            Some(edges.len() - 1)
        };
        let new_edges: Vec<Option<usize>> = self.edges.iter().map(&mut keep).collect();
        let mut piles: IndexSet<FixedBitSet> = IndexSet::new();
        let thin = |pile: &FixedBitSet| {
            let mut thinned = FixedBitSet::with_capacity(kept.len());
            thinned.extend((0..kept.len()).filter(|&place| pile.contains(kept[place])));
            piles.insert_full(thinned).0
        };
        let new_piles: Vec<usize> = self.piles.iter().map(thin).collect();
        let stretches = self.stretches.iter().map(|stretch| Stretch {
            sides: stretch.sides.map(|pile| new_piles[pile]),
            edges: stretch
                .edges
                .iter()
                .filter_map(|&edge| new_edges[edge])
                .collect(),
        });
        Self {
            faces: kept.len(),
            stretches: stretches
                .filter(|stretch| !stretch.edges.is_empty())
                .collect(),
            edges,
            piles,
            pile_of_cell: Vec::new(),
        }
    }
}

impl Edge {
    /// The one or two faces beside it.
    pub fn faces(&self) -> &[Face] {
        match self {
            Self::Open(face) => std::slice::from_ref(face),
            Self::Hinge(faces, _) => faces,
        }
    }
}

/// Which of two faces is the lower, for some pairs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Order {
    /// For each face, those that are below it.
    pub(crate) below: Vec<FixedBitSet>,
}

impl Order {
    /// The order of exactly these pairs of `faces` faces, each with its lower face first.
    pub fn new(faces: usize, pairs: impl IntoIterator<Item = [Face; 2]>) -> Self {
        let mut below: Vec<FixedBitSet> = vec![FixedBitSet::with_capacity(faces); faces];
        pairs
            .into_iter()
            .for_each(|[low, high]| below[high].insert(low));
        Self { below }
    }

    /// Each pair, with its lower face first.
    pub fn pairs(&self) -> impl Iterator<Item = [Face; 2]> {
        (self.below.iter().enumerate())
            .flat_map(|(high, all)| all.ones().map(move |low| [low, high]))
    }

    pub(crate) fn is_below(&self, low: Face, high: Face) -> bool {
        self.below[high].contains(low)
    }
}
