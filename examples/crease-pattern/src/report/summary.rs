//! The report in words.

use std::fmt::{self, Display, Formatter};

use super::{Cause, Fault, Gap, Line, Problem, Report};
use crate::field::Field;
use crate::graph::VertexId;

/// How many vertices or lines of one kind a summary names.
const NAMED: usize = 10;

impl Display for Problem {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::OddCreases => "an odd number of creases meet",
            Self::Kawasaki => "Kawasaki's condition fails",
            Self::NotPlaced => "no exact position found",
            Self::Moved => "further than the tolerance from where it is drawn",
            Self::Collapsed => "an edge collapses",
            Self::Reordered => "the creases change order",
            Self::Outline => "a side or corner of the sheet is not kept",
            Self::StrayBoundary => "a black line here has paper on both sides",
            Self::OffPaper => "a crease here is outside the sheet",
            Self::TwoPlaces => "a face here would land in two places",
        })
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "vertex {} at {}: {}",
            self.vertex,
            place(self.position),
            self.problem
        )?;
        self.degrees
            .map_or(Ok(()), |error| write!(f, " by {}", angle(error)))
    }
}

impl Display for Line {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let ([u, v], [start, end]) = (self.vertices, self.positions.map(place));
        write!(f, "from vertex {u} at {start} to vertex {v} at {end}")
    }
}

impl Display for Gap {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let target: String = match self.misses[..] {
            [vertex] => format!("vertex {vertex}"),
            [u, v] => format!("the edge from vertex {u} to vertex {v}"),
            _ => "the pattern".into(),
        };
        let (vertex, at, size) = (self.vertex, place(self.position), self.size);
        write!(
            f,
            "vertex {vertex} at {at} misses {target} by a gap of {size:.1e} of the sheet's width"
        )?;
        match self.tolerance {
            Some(tolerance) => write!(f, ", which --tolerance {tolerance:e} closes"),
            None => Ok(()),
        }
    }
}

/// Seven digits find a vertex, and hide the rounding error in the rest.
pub(crate) fn place(position: [f64; 2]) -> String {
    let [x, y] = position.map(|value| format!("{:?}", value as f32 + 0.0));
    format!(
        "({}, {})",
        x.trim_end_matches(".0"),
        y.trim_end_matches(".0")
    )
}

/// To three digits.
fn angle(degrees: f64) -> String {
    format!("{}°", format!("{degrees:.2e}").parse().unwrap_or(degrees))
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first few items, and how many more there are.
fn first_few(items: &[impl Display]) -> Vec<String> {
    let more = (items.len() > NAMED).then(|| format!("and {} more", items.len() - NAMED));
    items
        .iter()
        .take(NAMED)
        .map(ToString::to_string)
        .chain(more)
        .collect()
}

impl Report {
    /// The verdict in one line.
    pub(crate) fn headline(&self) -> String {
        let field = match self.field {
            Field::Declared => "the declared field".into(),
            field => field.to_string(),
        };
        match (self.explanation(), self.read_back) {
            (None, true) => format!("exact in {field}, verified from the file's exact coordinates"),
            (None, false) => format!("exact in {field}{}", self.reservations()),
            (Some(why), true) => {
                format!("not exact: the file's coordinates in {field} fail the proof; {why}")
            }
            (Some(why), false) => format!("not recovered: {why}"),
        }
    }

    /// Why the pattern is not exact, in a few words. `None` if it is.
    ///
    /// ```
    /// use crease_pattern::{Field, Options, Pattern, recover};
    ///
    /// let (pattern, rational) = (Pattern::bird_base(), Options::default().with_field(Field::BoxPleat));
    /// let why = recover(&pattern, &rational).report().explanation();
    /// assert_eq!(why.unwrap(), "beyond the tool: it needs √2");
    /// ```
    pub fn explanation(&self) -> Option<String> {
        let worst = self.worst_fault()?;
        let at = format!("{}, vertex {}", place(worst.position), worst.vertex);
        Some(
            match (self.cause?, self.stray_lines.first(), worst.degrees) {
                (Cause::WrongDrawing, Some(line), _) => {
                    format!("the drawing is wrong: the black line {line} has paper on both sides")
                }
                (Cause::WrongDrawing, None, _) if !self.gaps.is_empty() => {
                    format!("the drawing is wrong: {}", self.gaps[0])
                }
                (Cause::WrongDrawing, None, Some(error)) => {
                    format!("the drawing is wrong at {at}, by {}", angle(error))
                }
                (Cause::WrongDrawing, None, None) => {
                    format!("the drawing is wrong at {at}: {}", worst.problem)
                }
                (Cause::NotFlat, ..) => format!(
                    "not meant to fold flat: edges_foldAngle folds {} only part of the way",
                    counted(self.partial_folds, "crease")
                ),
                (Cause::BeyondTool, ..) if !self.missing_roots.is_empty() => format!(
                    "beyond the tool: it needs {}",
                    self.missing_roots.join(", ")
                ),
                (Cause::BeyondTool, ..) if worst.problem == Problem::TwoPlaces => format!(
                    "beyond the tool: with the values that it chose, a face at {at} would land in two places"
                ),
                (Cause::BeyondTool, ..) => {
                    "beyond the tool: the drawing looks sound, but no exact form was found".into()
                }
            },
        )
    }

    /// What an exact result rests on besides the geometry.
    fn reservations(&self) -> String {
        let choices = counted(self.free_choices, "free choice");
        let decimals = format!(
            "only the file's rounded decimals for {}",
            counted(self.decimal_values, "value")
        );
        match (self.free_choices, self.decimal_values) {
            (0, 0) => String::new(),
            (_, 0) => format!(", but it rests on {choices}"),
            (0, _) => format!(", but it has {decimals}"),
            _ => format!(", but it rests on {choices}, and has {decimals}"),
        }
    }

    /// The vertices whose numbers are in the summary.
    pub(crate) fn named_vertices(&self) -> impl Iterator<Item = VertexId> {
        let faults = self.faults.iter().take(NAMED).map(|fault| fault.vertex);
        let failures = [&self.maekawa_failures, &self.big_little_big_failures].into_iter();
        let lines = [&self.stray_lines, &self.contested_creases].into_iter();
        let worst = self.worst_fault().map(|fault| fault.vertex);
        let gaps = self.gaps.iter().take(NAMED);
        (faults.chain(worst))
            .chain(gaps.flat_map(|gap| gap.misses.iter().copied().chain([gap.vertex])))
            .chain(failures.flat_map(|vertices| vertices.iter().take(NAMED).copied()))
            .chain(
                lines
                    .flat_map(|lines| lines.iter().take(NAMED))
                    .flat_map(|line| line.vertices),
            )
    }

    /// The first fault, unless another is off by more degrees.
    fn worst_fault(&self) -> Option<&Fault> {
        self.faults
            .iter()
            .reduce(|a, b| if b.degrees > a.degrees { b } else { a })
    }

    fn maekawa(&self) -> String {
        let checked = self.maekawa_checked;
        match &self.maekawa_failures[..] {
            _ if checked == 0 => {
                "not checked: no interior vertex has all its creases assigned".into()
            }
            [] => format!("holds at {checked} of {checked} fully assigned vertices"),
            failures => format!(
                "fails at {} of {checked} fully assigned vertices: {}",
                failures.len(),
                first_few(failures).join(", ")
            ),
        }
    }

    /// Each label with its lines. One with no lines is left out.
    fn rows(&self) -> Vec<(&'static str, Vec<String>)> {
        let Self {
            vertices,
            edges,
            interior_vertices: interior,
            ..
        } = self;
        let when = |applies: bool, text: String| Vec::from_iter(applies.then_some(text));
        let pattern = [
            vec![format!(
                "vertices: {vertices} ({interior} interior), edges: {edges}"
            )],
            when(
                self.renumbered,
                "vertices were merged or edges split, and so renumbered".into(),
            ),
            when(
                self.boundary_inferred,
                "the file draws no closed boundary, so the outermost points give one".into(),
            ),
            when(
                self.exact && self.partial_folds > 0,
                format!(
                    "the file folds {} only part of the way",
                    counted(self.partial_folds, "crease")
                ),
            ),
            self.notes.clone(),
        ];
        let choice: &str = match self.layers {
            None => "the simplest value nearby",
            Some(_) => "a value nearby that lets folded edges meet, or else the simplest",
        };
        let choices = [
            when(
                self.free_choices > 0,
                format!("{}, each {choice}", self.free_choices),
            ),
            when(
                self.exact && !self.missing_roots.is_empty(),
                format!(
                    "the drawing suggests {}, which the field lacks",
                    self.missing_roots.join(", ")
                ),
            ),
        ];
        let little = first_few(&self.big_little_big_failures).join(", ");
        let both_ways =
            |line: String| format!("a mountain over a valley, taken as unassigned: {line}");
        let folded = |(faces, overlaps)| {
            let caveat: &str = match self.layers {
                None => "; the order of the layers is not checked",
                Some(_) => "",
            };
            format!("faces: {faces}, pairs that overlap: {overlaps}{caveat}")
        };
        vec![
            ("basis", vec![self.basis.join(", ")]),
            ("pattern", pattern.concat()),
            (
                "placed",
                when(
                    self.placed_vertices < *vertices,
                    format!(
                        "{} of {vertices} vertices, in {}",
                        self.placed_vertices, self.field
                    ),
                ),
            ),
            (
                "largest move",
                vec![format!("{:.1e} of the sheet's width", self.largest_move)],
            ),
            ("free choices", choices.concat()),
            (
                "auxiliary",
                when(
                    self.auxiliary_choices > 0,
                    format!(
                        "{} chosen nearby, on which no crease rests",
                        counted(self.auxiliary_choices, "value")
                    ),
                ),
            ),
            (
                "Kawasaki",
                when(
                    self.exact,
                    format!("holds exactly at {interior} of {interior} interior vertices"),
                ),
            ),
            ("Maekawa", vec![self.maekawa()]),
            (
                "small angles",
                when(
                    !little.is_empty(),
                    format!("the big-little-big condition fails at vertex {little}"),
                ),
            ),
            (
                "drawn twice",
                first_few(&self.contested_creases)
                    .into_iter()
                    .map(both_ways)
                    .collect(),
            ),
            (
                "folded",
                self.faces
                    .zip(self.overlaps)
                    .map(folded)
                    .into_iter()
                    .collect(),
            ),
            (
                "",
                when(
                    self.overlaps.is_some() && self.free_choices > 0 && self.layers.is_none(),
                    "a free choice can turn faces that were meant to touch into a sliver".into(),
                ),
            ),
            (
                "layers",
                self.layers.iter().map(ToString::to_string).collect(),
            ),
            ("black lines", first_few(&self.stray_lines)),
            ("gaps", first_few(&self.gaps)),
            ("at fault", first_few(&self.faults)),
        ]
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        for (mut label, lines) in self.rows() {
            for line in lines {
                write!(f, "\n  {:<14}{line}", std::mem::take(&mut label))?;
            }
        }
        Ok(())
    }
}
