//! Chooses values where the designer had a free hand.
//!
//! Which value is chosen first matters. A fan of creases at θ, 2θ and 4θ follows from any θ in
//! the field, but from few choices of 4θ. So each open region is tried from several starts.

use super::construction::{Assumption, Conflict, Construction, Mark, variables};
use super::drawn::Drawn;
use super::evidence::{Reading, Recognizer, Slope, simplest_near};
use super::linear::Variable;
use super::survey::{LineId, Survey};
use crate::graph::VertexId;
use crate::number::Exact;
use crate::sheet::Role;
use crate::vector::Vector;

/// With enough arbitrary slopes nearly any drawing can be forced to meet Kawasaki's condition,
/// which recovers nothing. A design is allowed this many...
const FREE_SLOPES: usize = 12;
/// ...and one more for each so many lines that the evidence has explained.
const LINES_PER_FREE_SLOPE: usize = 8;
/// The share of the tolerance that one choice may use. The geometry magnifies it.
const CLOSENESS: f64 = 1.0 / 512.0;
/// A short line's slope can still steer long ones, so it is chosen as if it were this long.
const LEAST_LEVER: f64 = 0.1;
/// How many lines of a region are tried as its first choice.
const STARTS: usize = 12;
/// How many lines of a region are considered for that.
const CANDIDATES: usize = 96;
/// The largest multiple of a chosen angle that is looked for.
const MULTIPLES: i32 = 16;
/// Angles known less well than this, in radians, would match some multiple by chance.
const ANGLE_NOISE: f64 = 1e-4;

/// Places every essential vertex, and returns the number of values that had to be chosen.
pub(super) fn choose_essentials(
    construction: &mut Construction<'_>,
    recognizer: &mut Recognizer,
) -> Option<usize> {
    construction.insists_on_roots = true;
    let regions = open_regions(
        construction.survey,
        &|line| construction.is_directed(line),
        &|vertex| construction.is_placed(vertex),
    );
    let allowance: usize = FREE_SLOPES + construction.directed().len() / LINES_PER_FREE_SLOPE;
    let mut chooser: Chooser<'_, '_> = Chooser {
        construction,
        recognizer,
        allowance,
        chosen: Tally::default(),
    };
    let done: bool = regions.iter().all(|region| chooser.complete(region));
    done.then_some(chooser.chosen.slopes + chooser.chosen.coordinates)
}

/// Places the vertices, and returns the number of coordinates that had to be chosen.
pub(super) fn choose_coordinates(
    construction: &mut Construction<'_>,
    vertices: &[VertexId],
) -> Result<usize, Conflict> {
    let mut chosen = 0;
    for open in vertices.iter().copied().flat_map(variables) {
        while let Some(variable) = steadiest_handle(construction, open) {
            let drawn = construction.drawn.coordinate(variable).value;
            let near = simplest_near(drawn, CLOSENESS * construction.drawn.reach);
            construction.assume(Assumption::Coordinate(
                variable,
                construction.arithmetic.rational(&near),
            ))?;
            chosen += 1;
        }
    }
    Ok(chosen)
}

/// A coordinate whose choice takes one freedom from `open`, if it has any.
fn steadiest_handle(construction: &Construction<'_>, open: Variable) -> Option<Variable> {
    let free = construction.coordinates().freedoms(open).next()?;
    Some(construction.coordinates().most_sensitive_to(free))
}

/// Unknowns that bear on each other.
#[derive(Default)]
struct Region {
    vertices: Vec<VertexId>,
    lines: Vec<LineId>,
}

/// Two vertices share a region if an edge joins them, and it has no direction yet or both are
/// unplaced.
fn open_regions(
    survey: &Survey<'_>,
    is_directed: &dyn Fn(LineId) -> bool,
    is_placed: &dyn Fn(VertexId) -> bool,
) -> Vec<Region> {
    let is_open = |line: LineId| !is_directed(line) && survey.lines[line].role != Role::Flat;
    let mut seen: Vec<bool> = vec![false; survey.sheet.stars.len()];
    let mut regions: Vec<Region> = Vec::new();
    for seed in survey.sheet.vertices().filter(|vertex| !is_placed(*vertex)) {
        let mut region: Region = Region::default();
        let mut pending: Vec<VertexId> = vec![seed];
        while let Some(vertex) = pending.pop() {
            if std::mem::replace(&mut seen[vertex], true) {
                continue;
            }
            region.vertices.push(vertex);
            for spoke in &survey.sheet.stars[vertex] {
                let line: LineId = survey.line_of_edge[spoke.edge];
                region.lines.extend(is_open(line).then_some(line));
                if is_open(line) || !(is_placed(vertex) || is_placed(spoke.to)) {
                    pending.push(spoke.to);
                }
            }
        }
        region
            .vertices
            .retain(|vertex| survey.sheet.is_essential(*vertex));
        region.lines.sort_unstable();
        region.lines.dedup();
        regions.push(region);
    }
    regions.retain(|region| !region.vertices.is_empty());
    regions
}

#[derive(Clone, Copy, Default)]
struct Tally {
    slopes: usize,
    coordinates: usize,
}

/// How a slope's value is picked.
#[derive(Clone, Copy)]
enum Pick {
    /// Very near the drawing, which suits a slope that is truly free.
    Close,
    /// The simplest within the noise. In a rigid region only the designer's own value will do,
    /// and the region itself confirms it.
    Simple,
}

/// A line whose angle is `times` that of another, plus `steps` of the field's angle.
struct Multiple {
    line: LineId,
    times: i32,
    steps: i32,
}

impl Multiple {
    /// How `line` is drawn as a multiple of `base`, where the field's angle is `step`.
    fn of(base: LineId, line: LineId, drawn: &Drawn, step: f64) -> Option<Self> {
        let [unit, gap] = [base, line].map(|line| drawn.chords[line].angle());
        let [unit_noise, noise] = [base, line].map(|line| drawn.slope(line).reading.noise[1]);
        let mut factors = (1..=MULTIPLES).flat_map(|times| [times, -times]);
        factors.find_map(|times| {
            let steps = (gap - f64::from(times) * unit) / step;
            let error = (steps - steps.round()).abs() * step;
            let allowed = noise + f64::from(times.abs()) * unit_noise;
            let chance = ANGLE_NOISE / f64::from(times * times);
            (error <= allowed.min(chance)).then_some(Self {
                line,
                times,
                steps: steps.round() as i32,
            })
        })
    }
}

/// The orders in which to choose a region's slopes. The lines with the most followers go first.
fn plans(lines: &[LineId], followers: &dyn Fn(LineId) -> usize) -> Vec<(Vec<LineId>, Pick)> {
    let mut lines = lines.to_vec();
    let (candidates, starts) = (lines.len().min(CANDIDATES), lines.len().min(STARTS));
    lines[..candidates].sort_by_cached_key(|line| std::cmp::Reverse(followers(*line)));
    let from = |start: usize| {
        let (head, tail) = lines.split_at(start * candidates / starts);
        [tail, head].concat()
    };
    let with = |pick: Pick| (0..starts).map(from).map(move |order| (order, pick));
    // With no slope chosen, they all follow from the coordinates.
    let no_slopes = (Vec::new(), Pick::Close);
    with(Pick::Close)
        .chain([no_slopes])
        .chain(with(Pick::Simple))
        .collect()
}

struct Chooser<'c, 'a> {
    construction: &'c mut Construction<'a>,
    recognizer: &'c mut Recognizer,
    /// The most slopes that may be chosen.
    allowance: usize,
    chosen: Tally,
}

impl Chooser<'_, '_> {
    fn complete(&mut self, region: &Region) -> bool {
        let candidates = &region.lines[..region.lines.len().min(CANDIDATES)];
        let followers = |line: LineId| self.multiples(line, candidates).len();
        plans(&region.lines, &followers)
            .iter()
            .any(|(order, pick)| {
                let (mark, chosen): (Mark, Tally) = (self.construction.mark(), self.chosen);
                let outcome: Result<(), Conflict> = self
                    .choose_slopes(order, *pick)
                    .and_then(|()| choose_coordinates(self.construction, &region.vertices))
                    .map(|count| self.chosen.coordinates += count);
                if outcome.is_err() {
                    self.construction.roll_back(mark);
                    self.chosen = chosen;
                }
                outcome.is_ok()
            })
    }

    fn choose_slopes(&mut self, lines: &[LineId], pick: Pick) -> Result<(), Conflict> {
        let mut misses: usize = 0;
        for &line in lines {
            if self.construction.is_directed(line) {
                continue;
            }
            if self.chosen.slopes == self.allowance || misses == CANDIDATES {
                return Err(Conflict);
            }
            let direction: Exact = self.picked_direction(line, pick);
            if self
                .construction
                .assume(Assumption::Direction(line, direction.clone()))
                .is_err()
            {
                misses += 1;
                continue;
            }
            self.chosen.slopes += 1;
            for Multiple { line, times, steps } in self.multiples(line, lines) {
                let turn = if times > 0 {
                    Vector::turned_by
                } else {
                    Vector::turned_back_by
                };
                let turned: Exact = (0..times.abs())
                    .fold(self.recognizer.angles.direction(steps), |sum, _| {
                        turn(&sum, &direction)
                    });
                self.construction
                    .assume(Assumption::Direction(line, turned))
                    .ok();
            }
        }
        Ok(())
    }

    fn picked_direction(&mut self, line: LineId, pick: Pick) -> Exact {
        let slope: Slope = self.construction.drawn.slope(line);
        let Reading { value, noise } = slope.reading;
        let lever: f64 = self.construction.drawn.chords[line]
            .length()
            .max(LEAST_LEVER);
        let arithmetic = self.construction.arithmetic;
        let near = |error| arithmetic.rational(&simplest_near(value, error));
        let value = match pick {
            Pick::Close => near(CLOSENESS * self.construction.drawn.reach / lever),
            Pick::Simple => match self.recognizer.number(slope.reading) {
                Some(guess) => guess.value,
                None => near(noise[1] / 8.0),
            },
        };
        slope.direction(value, arithmetic)
    }

    /// The open lines whose angles are drawn as multiples of the base line's.
    fn multiples(&self, base: LineId, lines: &[LineId]) -> Vec<Multiple> {
        let is_open = |line: &LineId| !self.construction.is_directed(*line);
        let (drawn, step) = (&self.construction.drawn, self.recognizer.angles.step());
        let open = lines.iter().copied().filter(is_open);
        open.filter_map(|line| Multiple::of(base, line, drawn, step))
            .collect()
    }
}
