//! The numbers beside the vertices that a report names.

use std::f64::consts::{FRAC_PI_4, TAU};

use super::canvas::{Canvas, PAGE_WIDTH};
use crate::graph::{Graph, VertexId};
use crate::vector::Point;

/// The room for a digit, which is enough for the widest common sans-serif fonts.
const DIGIT: Point = Point::new(9.0, 15.0);
/// The space between a label's digits and its rim, and between its rim and anything else.
const PADDING: f64 = 2.0;
/// Labels are tried in rings around their vertex, this far apart, each with this many places.
const RING_SPACING: f64 = 10.0;
const PLACES: u32 = 24;

struct Label {
    vertex: VertexId,
    at: Point,
    centre: Point,
    /// From the centre to a corner.
    half: Point,
}

/// Writes each vertex's number on a white tag, with a line to the vertex. No tag is off the page,
/// or covers another or one of these vertices, whose marks have the given radius.
pub(super) fn number_vertices(
    canvas: &mut Canvas,
    graph: &Graph,
    vertices: &[VertexId],
    radius: f64,
) {
    let spot = |vertex: &VertexId| canvas.place(&graph.vertices[*vertex]);
    let spots: Vec<Point> = vertices.iter().map(spot).collect();
    let lines: Vec<[Point; 2]> = graph
        .edges
        .iter()
        .map(|edge| edge.ends.each_ref().map(spot))
        .collect();
    let mut labels: Vec<Label> = Vec::new();
    for (&vertex, &at) in vertices.iter().zip(&spots) {
        let is_free = |label: &Label| {
            label.is_on_page()
                && !spots
                    .iter()
                    .any(|spot| label.meets(spot, &Point::new(radius, radius)))
                && !labels
                    .iter()
                    .any(|other| label.meets(&other.centre, &other.half))
        };
        // The page grows downwards, so some ring has room.
        let best = (1..).find_map(|ring: u32| {
            let distance: f64 = radius + RING_SPACING * f64::from(ring);
            let is_near =
                |[start, end]: &&[Point; 2]| at.distance_to_segment(start, end) < 4.0 * distance;
            let near: Vec<&[Point; 2]> = lines.iter().filter(is_near).collect();
            let clutter = |label: &Label| {
                let hidden = near.iter().filter(|line| label.covers(line)).count();
                let tangled =
                    |other: &&Label| label.covers(&other.leader()) || other.covers(&label.leader());
                (labels.iter().filter(tangled).count(), hidden)
            };
            let around = (0..PLACES).map(|place| {
                Label::beside(
                    vertex,
                    at,
                    TAU * f64::from(place) / f64::from(PLACES) - FRAC_PI_4,
                    distance,
                )
            });
            around.filter(is_free).min_by_key(clutter)
        });
        labels.extend(best);
    }
    for [start, end] in labels.iter().map(Label::leader) {
        canvas.add(format_args!(
            r#"<path d="M{:.1},{:.1}L{:.1},{:.1}" stroke="black"/>"#,
            start.x, start.y, end.x, end.y
        ));
    }
    for label in labels {
        label.draw(canvas);
    }
}

impl Label {
    /// With its rim about `distance` from the vertex.
    fn beside(vertex: VertexId, at: Point, angle: f64, distance: f64) -> Self {
        let digits: f64 = vertex.to_string().len() as f64;
        let half = Point::new(digits * DIGIT.x / 2.0 + PADDING, DIGIT.y / 2.0);
        let (sin, cos) = angle.sin_cos();
        let offset = Point::new(cos * (distance + half.x), sin * (distance + half.y));
        Self {
            vertex,
            at,
            centre: at.plus(&offset),
            half,
        }
    }

    fn leader(&self) -> [Point; 2] {
        [self.at, self.centre]
    }

    fn is_on_page(&self) -> bool {
        let (min, max) = (self.centre.minus(&self.half), self.centre.plus(&self.half));
        min.x.min(min.y) >= PADDING && max.x <= PAGE_WIDTH - PADDING
    }

    /// Whether it touches an upright rectangle.
    fn meets(&self, centre: &Point, half: &Point) -> bool {
        let apart: Point = self.centre.minus(centre).map(|part| part.abs() - PADDING);
        apart.x < self.half.x + half.x && apart.y < self.half.y + half.y
    }

    /// Whether a line runs under it: neither the axes nor the line's own normal part the two.
    fn covers(&self, [start, end]: &[Point; 2]) -> bool {
        let along: Point = end.minus(start);
        let extent: Point = along.map(|part| part.abs());
        self.meets(&start.plus(end).scaled(&0.5), &extent.scaled(&0.5))
            && along.cross(&self.centre.minus(start)).abs()
                <= extent.x * self.half.y + extent.y * self.half.x
    }

    fn draw(&self, canvas: &mut Canvas) {
        let (corner, size) = (self.centre.minus(&self.half), self.half.scaled(&2.0));
        canvas.add(format_args!(
            r#"<rect class="label" x="{:.1}" y="{:.1}" width="{}" height="{}" rx="3" fill="white" stroke="black" stroke-width="0.6"/>"#,
            corner.x, corner.y, size.x, size.y
        ));
        // The digits are about 10 high, so their baseline is 5 below the centre.
        canvas.add(format_args!(
            r#"<text x="{:.1}" y="{:.1}" text-anchor="middle">{}</text>"#,
            self.centre.x,
            self.centre.y + 5.0,
            self.vertex
        ));
        canvas.extend_to(corner.y + size.y);
    }
}
