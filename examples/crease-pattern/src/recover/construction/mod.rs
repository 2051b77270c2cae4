//! The geometry: draws every consequence of an assumption, or finds that it cannot hold.
//!
//! - A line of known direction is a linear equation between each two vertices on it.
//! - Two placed vertices give the direction of their line.
//! - Kawasaki's condition gives the last unknown direction at a vertex.

mod kawasaki;

use indexmap::IndexSet;

use super::angles::as_slope;
use super::drawn::Drawn;
use super::linear::{LinearSystem, Variable, is_short};
use super::survey::{LineId, Survey};
use crate::field::Arithmetic;
use crate::graph::VertexId;
use crate::number::{Exact, Number};
use crate::sheet::Role;
use crate::vector::Vector;

/// The variables that hold a vertex's x and y.
pub(super) fn variables(vertex: VertexId) -> [Variable; 2] {
    [2 * vertex, 2 * vertex + 1]
}

/// A sum of weighted coordinates that is zero.
pub(super) type Relation = Vec<(Variable, i32)>;

#[derive(Clone, Debug)]
pub(super) enum Assumption {
    Direction(LineId, Exact),
    Coordinate(Variable, Number),
    Relations(Vec<Relation>),
}

impl Assumption {
    /// Whether it is about the creases and the sides, and not only about auxiliary lines.
    pub fn is_essential(&self, survey: &Survey<'_>) -> bool {
        match self {
            Self::Direction(line, _) => survey.lines[*line].role != Role::Flat,
            Self::Coordinate(variable, _) => survey.sheet.is_essential(variable / 2),
            Self::Relations(_) => true,
        }
    }
}

/// An assumption contradicts earlier ones, or leads out of the field or away from the drawing.
pub(super) struct Conflict;

/// A state to return to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    equations: usize,
    directed: usize,
}

#[derive(Clone)]
pub(super) struct Construction<'a> {
    pub survey: &'a Survey<'a>,
    pub arithmetic: Arithmetic,
    pub drawn: Drawn,
    coordinates: LinearSystem,
    directions: Vec<Option<Exact>>,
    /// For each line, the first vertex to be placed on it. Stale if that has been taken back.
    anchors: Vec<Option<VertexId>>,
    /// The lines that have a direction, in the order that they got it.
    directed: Vec<LineId>,
    /// The vertices at which something has become known.
    agenda: IndexSet<VertexId>,
    /// Flat lines need not stay straight, so what follows for them is tried afterwards.
    optional: Vec<Assumption>,
    /// Whether needing a square root that the field lacks is a conflict. That rules out a free
    /// choice, but says nothing against the evidence.
    pub insists_on_roots: bool,
}

impl<'a> Construction<'a> {
    pub fn new(survey: &'a Survey<'a>, drawn: Drawn, arithmetic: Arithmetic) -> Self {
        Self {
            survey,
            arithmetic,
            coordinates: LinearSystem::new(2 * drawn.points.len(), arithmetic),
            drawn,
            directions: vec![None; survey.lines.len()],
            anchors: vec![None; survey.lines.len()],
            directed: Vec::new(),
            agenda: IndexSet::new(),
            optional: Vec::new(),
            insists_on_roots: false,
        }
    }

    pub fn coordinates(&self) -> &LinearSystem {
        &self.coordinates
    }

    pub fn is_directed(&self, line: LineId) -> bool {
        self.directions[line].is_some()
    }

    pub fn directed(&self) -> &[LineId] {
        &self.directed
    }

    pub fn is_open(&self, variable: Variable) -> bool {
        self.coordinates.value(variable).is_none()
    }

    pub fn is_placed(&self, vertex: VertexId) -> bool {
        let [x, y] = variables(vertex);
        !self.is_open(x) && !self.is_open(y)
    }

    pub fn point(&self, vertex: VertexId) -> Option<Exact> {
        let [x, y] = variables(vertex);
        let value = |variable| self.coordinates.value(variable).cloned();
        Some(Vector::new(value(x)?, value(y)?))
    }

    /// Whether what the assumption is about is still unknown.
    pub fn leaves_open(&self, assumption: &Assumption) -> bool {
        match assumption {
            Assumption::Direction(line, _) => !self.is_directed(*line),
            Assumption::Coordinate(variable, _) => self.is_open(*variable),
            Assumption::Relations(_) => true,
        }
    }

    /// Adopts the assumption with all that follows from it, or else changes nothing.
    pub fn assume(&mut self, assumption: Assumption) -> Result<(), Conflict> {
        self.transact(assumption)?;
        while let Some(optional) = self.optional.pop() {
            self.transact(optional).ok();
        }
        Ok(())
    }

    /// Keeps the assumption for good if it can hold. One that contradicts surer ones is wrong.
    pub fn settle(&mut self, assumption: Assumption) {
        self.assume(assumption).ok();
        self.coordinates.commit();
    }

    /// Settles each assumption, and counts those that told something new.
    pub fn settle_all<'b>(&mut self, assumptions: impl Iterator<Item = &'b Assumption>) -> usize {
        let is_news = |assumption: &&Assumption| {
            let was_open = self.leaves_open(assumption);
            self.settle((*assumption).clone());
            was_open && !self.leaves_open(assumption)
        };
        assumptions.filter(is_news).count()
    }

    /// Valid until the next [`Self::settle`].
    pub fn mark(&self) -> Mark {
        Mark {
            equations: self.coordinates.mark(),
            directed: self.directed.len(),
        }
    }

    pub fn roll_back(&mut self, mark: Mark) {
        self.coordinates.roll_back(mark.equations);
        self.directed
            .drain(mark.directed..)
            .for_each(|line| self.directions[line] = None);
    }

    fn transact(&mut self, assumption: Assumption) -> Result<(), Conflict> {
        let (mark, waiting): (Mark, usize) = (self.mark(), self.optional.len());
        self.propagate(assumption).inspect_err(|_| {
            self.roll_back(mark);
            self.agenda.clear();
            self.optional.truncate(waiting);
        })
    }

    fn propagate(&mut self, assumption: Assumption) -> Result<(), Conflict> {
        let arithmetic = self.arithmetic;
        match assumption {
            Assumption::Direction(line, direction) => self.direct(line, direction)?,
            Assumption::Coordinate(variable, value) => {
                self.impose(&[(variable, arithmetic.integer(1))], value)?
            }
            Assumption::Relations(sums) => {
                for sum in sums {
                    let exact = |&(variable, weight): &(Variable, i32)| {
                        (variable, arithmetic.integer(weight.into()))
                    };
                    self.impose(
                        &sum.iter().map(exact).collect::<Vec<_>>(),
                        arithmetic.integer(0),
                    )?;
                }
            }
        }
        while let Some(vertex) = self.agenda.pop() {
            self.apply_kawasaki(vertex)?;
            self.join_to_anchors(vertex)?;
        }
        Ok(())
    }

    fn impose(&mut self, terms: &[(Variable, Number)], total: Number) -> Result<(), Conflict> {
        for variable in self
            .coordinates
            .impose(terms, total)
            .map_err(|_| Conflict)?
        {
            let value: &Number = self
                .coordinates
                .value(variable)
                .expect("it was just determined");
            let moved: f64 = (value.to_f64() - self.drawn.coordinate(variable).value).abs();
            if moved > self.drawn.reach || !is_short(value) {
                return Err(Conflict);
            }
            self.agenda.insert(variable / 2);
        }
        Ok(())
    }

    fn direct(&mut self, line: LineId, direction: Exact) -> Result<(), Conflict> {
        if self.is_directed(line) {
            return Ok(());
        }
        let vertices: &[VertexId] = &self.survey.lines[line].vertices;
        let Vector { x: run, y: rise } = direction.clone();
        self.directions[line] = Some(direction);
        self.directed.push(line);
        self.agenda.extend(vertices);
        vertices.windows(2).try_for_each(|pair| {
            let [[x0, y0], [x1, y1]] = [variables(pair[0]), variables(pair[1])];
            let cross = [
                (x0, rise.clone()),
                (x1, -rise.clone()),
                (y0, -run.clone()),
                (y1, run.clone()),
            ];
            self.impose(&cross, self.arithmetic.integer(0))
        })
    }

    /// A derived direction as a slope, if that agrees with the drawing.
    fn fitting(&self, line: LineId, direction: Exact) -> Result<Exact, Conflict> {
        let drift = |slope: &Exact| slope.rounded().cross(&self.drawn.chords[line]).abs();
        as_slope(&direction)
            .filter(|slope| drift(slope) <= 4.0 * self.drawn.reach)
            .ok_or(Conflict)
    }

    fn join_to_anchors(&mut self, vertex: VertexId) -> Result<(), Conflict> {
        let survey: &Survey<'_> = self.survey;
        let Some(point) = self.point(vertex) else {
            return Ok(());
        };
        for line in survey.lines_at(vertex) {
            if self.is_directed(line) {
                continue;
            }
            let other: Option<VertexId> = self.anchors[line].filter(|anchor| *anchor != vertex);
            let Some(anchor) = other.and_then(|anchor| self.point(anchor)) else {
                self.anchors[line] = Some(vertex);
                continue;
            };
            let slope: Result<Exact, Conflict> = self.fitting(line, point.minus(&anchor));
            match survey.lines[line].role {
                Role::Flat => self
                    .optional
                    .extend(slope.map(|s| Assumption::Direction(line, s))),
                _ => self.direct(line, slope?)?,
            }
        }
        Ok(())
    }
}
