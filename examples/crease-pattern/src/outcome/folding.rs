//! An exact pattern folded flat, with or without the order of its layers.

use based_numbers::BigInt;
use layer_order::{Face, Limits, Order, Verdict, check, solve};

use super::{Outcome, largest_move};
use crate::exact::Placement;
use crate::folding::{Landing, Tear};
use crate::graph::VertexId;
use crate::layers::{Cells, Stack, limits};
use crate::mesh::{Layout, Mesh};
use crate::recover::{rounding, with_contacts};
use crate::repair::Sight;
use crate::report::{Cause, Doubt, Fault, Layers, Problem};
use crate::sheet::Sheet;
use crate::vector::Point;
use crate::winding::Winding;
use crate::write::{Folded, Layered, WriteError};

/// Folding magnifies a move of a vertex, but hardly by more than this.
const MAGNIFICATION: f64 = 100.0;

/// Folded edges may have been meant to meet if they are within this share of the tolerance...
const NEAR_SHARE: f64 = 0.1;
/// ...or within this many times the drawing's error.
const NEAR_ERRORS: f64 = 10.0;

const SLIVERS: &str = "some folded edges all but meet, and no values were found that close the gap, \
    so the intended design may have another number of states";

/// The paper, flat and folded.
struct Paper {
    /// The mesh before it is opened along its cuts.
    layout: Layout,
    mesh: Mesh,
    landing: Landing,
    winding: Winding,
}

impl Outcome<'_> {
    /// Folds the pattern flat, and adds its faces and overlaps to the report.
    ///
    /// `None` unless the pattern is exact. It ceases to be, and the report says where, if a face
    /// would land in two places.
    ///
    /// ```
    /// use crease_pattern::{Options, Pattern, recover};
    ///
    /// let quarters = Pattern::from_cp(b"2 0 0 1 1\n3 0 1 1 0")?;
    /// let mut outcome = recover(&quarters, &Options::default());
    /// assert!(outcome.fold()?.unwrap().to_fold().contains("foldedForm"));
    /// assert_eq!((outcome.report().faces, outcome.report().overlaps), (Some(4), Some(6)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn fold(&mut self) -> Result<Option<Folded>, WriteError> {
        let paper: Option<Paper> = self.paper(|_| Ok(()))?;
        paper.map(|paper| self.folded(paper, None)).transpose()
    }

    /// As [`Self::fold`], and finds whether the layers have an order. The report gains
    /// [`layers`](crate::Report::layers), and the folded form has the order numbered `state`, from 0,
    /// if there are any. `progress` is called often during a search, with the steps so far.
    ///
    /// Values that were chosen freely may move within the tolerance, so that edges which nearly meet
    /// in the folded form do meet.
    ///
    /// ```
    /// use crease_pattern::{Options, Pattern, recover};
    ///
    /// // Both ends of a strip fold on to its middle, and either may lie on top.
    /// let strip = Pattern::from_cp(b"1 0 0 3 0\n1 3 0 3 1\n1 3 1 0 1\n1 0 1 0 0\n3 1 0 1 1\n3 2 0 2 1")?;
    /// let mut outcome = recover(&strip, &Options::default());
    /// let folded = outcome.fold_in_layers(&1.into(), |_| ())?.unwrap();
    /// assert!(folded.to_fold().contains("faceOrders"));
    /// assert_eq!(outcome.report().layers.as_ref().unwrap().states.as_deref(), Some("2"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Also fails if the pattern is over a limit of size, or if it folds but has no such state.
    pub fn fold_in_layers(
        &mut self,
        state: &BigInt,
        mut progress: impl FnMut(u64),
    ) -> Result<Option<Folded>, WriteError> {
        self.report.layers = Some(Layers::undecided(Doubt::NotExact));
        let Some((paper, stack)) = self.closed_stack()? else {
            return Ok(None);
        };
        let mut order: Option<Order> = None;
        self.report.layers = Some(
            match solve(&stack.overlay, Limits::default(), &mut progress) {
                Verdict::Undecided => Layers::undecided(Doubt::Limit),
                Verdict::Conflict(faces)
                    if self.has_slivers(&stack.cells_of(&faces, &paper.mesh, &paper.landing)) =>
                {
                    Layers::undecided(Doubt::FreeChoices)
                }
                Verdict::Conflict(faces) => {
                    self.conflict = outlines(&paper.mesh, &faces);
                    Layers::conflict(faces)
                }
                Verdict::Folds(mut states) => {
                    let (count, is_capped) = (states.count(), states.is_capped());
                    let chosen: Option<Order> =
                        state.to_biguint().and_then(|state| states.order(&state));
                    let chosen: &Order =
                        order.insert(chosen.ok_or_else(|| WriteError::NoSuchState {
                            last: (&count - 1_u8).into(),
                        })?);
                    check(&stack.overlay, chosen)
                        .map_err(|broken| WriteError::Rejected(format!("{broken:?}")))?;
                    self.report
                        .notes
                        .extend(self.has_slivers(&stack.cells).then(|| SLIVERS.into()));
                    Layers::folds(count.to_string(), is_capped)
                }
            },
        );
        // With no faces to say otherwise, the editors read the letters from the side that they show.
        let is_mirrored: bool = self.pattern.drawing.winding.is_none();
        let layered =
            order.map(|order| Layered::new(stack, order, &paper.landing.flipped, is_mirrored));
        self.folded(paper, layered).map(Some)
    }

    /// `admit` may refuse the mesh before it is folded.
    fn paper(
        &mut self,
        admit: fn(&Mesh) -> Result<(), WriteError>,
    ) -> Result<Option<Paper>, WriteError> {
        let Some(layout) = self.layout()? else {
            return Ok(None);
        };
        let mesh: Mesh = Mesh::new(layout.clone());
        admit(&mesh)?;
        let Ok(landing) = (layout.arithmetic.fold)(&mesh).map_err(|tear| self.blame(&mesh, &tear))
        else {
            return Ok(None);
        };
        let winding: Winding = self.pattern.drawing.winding_to_write()?;
        Ok(Some(Paper {
            layout,
            mesh,
            landing,
            winding,
        }))
    }

    fn stack(&mut self) -> Result<Option<(Paper, Stack)>, WriteError> {
        let Some(paper) = self.paper(limits::check_mesh)? else {
            return Ok(None);
        };
        let stack: Stack = Stack::new(&paper.mesh, &paper.landing, paper.winding)?;
        Ok(Some((paper, stack)))
    }

    /// The stack, once the free values have been moved to close what slivers they can.
    fn closed_stack(&mut self) -> Result<Option<(Paper, Stack)>, WriteError> {
        let first: Option<(Paper, Stack)> = self.stack()?;
        let (Some((paper, stack)), Some(points)) = (&first, self.proved()) else {
            return Ok(first);
        };
        if !self.has_slivers(&stack.cells) {
            return Ok(first);
        }
        let (sheet, contacts) = (&self.pattern.sheet, stack.contacts(self.nearness()));
        let is_sound = |moved: &_| Placement::faults(moved, sheet, self.tolerance).is_empty();
        let Some(placement) = with_contacts(
            &points,
            &self.settled,
            &paper.mesh,
            &paper.landing.points,
            &contacts,
            is_sound,
        ) else {
            return Ok(first);
        };
        let mut moved: Self = Self {
            placement,
            ..self.clone()
        };
        moved.report.largest_move = largest_move(sheet, &moved.placement);
        let Ok(Some(second)) = moved.stack() else {
            return Ok(first);
        };
        *self = moved;
        Ok(Some(second))
    }

    fn nearness(&self) -> f64 {
        let sheet: &Sheet = &self.pattern.sheet;
        let unit: f64 = rounding(sheet).map_or(0.0, |(_, unit)| unit.min(self.tolerance));
        (NEAR_SHARE * self.tolerance).max(NEAR_ERRORS * self.report.largest_move.max(unit))
            * sheet.width()
    }

    /// Whether a chosen or rounded value may be all that keeps some of these edges from meeting.
    fn has_slivers(&self, cells: &Cells) -> bool {
        self.settled.contains(&false) && cells.has_near_miss(self.nearness())
    }

    fn folded(&mut self, paper: Paper, layered: Option<Layered>) -> Result<Folded, WriteError> {
        let Paper {
            mut layout,
            mut mesh,
            landing,
            winding,
        } = paper;
        let rings: Vec<Vec<Vec<VertexId>>> = mesh.faces.clone();
        // A face in a FOLD file is one ring. The links change no vertex's or face's number.
        if rings.iter().any(|face| face.len() > 1) {
            let clearance: f64 = Layout::clearance(&self.pattern.sheet);
            Sight::new(&layout.graph, clearance).link_floating_parts(&mut layout.graph)?;
            mesh = Mesh::new(layout);
        }
        self.report.faces = Some(mesh.faces.len());
        self.report.overlaps = Some(landing.overlaps);
        let title: Option<String> = self.pattern.drawing.title.clone();
        Ok(Folded::new(mesh, rings, landing, winding, title, layered))
    }

    fn blame(&mut self, mesh: &Mesh, tear: &Tear) {
        let (sheet, report) = (&self.pattern.sheet, &mut self.report);
        let position = &mesh.layout.graph.vertices[tear.vertex];
        let distance = |vertex: &VertexId| sheet.graph.vertices[*vertex].distance(position);
        let nearest = sheet
            .vertices()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let slack = MAGNIFICATION * report.largest_move * sheet.width();
        report.exact = false;
        report
            .faults
            .extend(nearest.map(|vertex| Fault::new(sheet, vertex, Problem::TwoPlaces)));
        report.cause = Some(match tear.gap > slack {
            _ if report.partial_folds > 0 => Cause::NotFlat,
            true => Cause::WrongDrawing,
            false => Cause::BeyondTool,
        });
    }
}

/// The rings of each of these faces on the flat sheet.
fn outlines(mesh: &Mesh, faces: &[Face]) -> Vec<(Face, Vec<Vec<Point>>)> {
    let ring = |ring: &Vec<VertexId>| {
        ring.iter()
            .map(|&own| mesh.layout.graph.vertices[own])
            .collect()
    };
    (faces
        .iter()
        .map(|&face| (face, mesh.faces[face].iter().map(ring).collect())))
    .collect()
}
