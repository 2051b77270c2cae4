//! An order of the layers, as FOLD's `faceOrders` and as a picture of the opaque model.

use layer_order::{Edge, Face, Joint, Order};

use super::canvas::Canvas;
use crate::layers::Stack;
use crate::vector::{Bounds, Point};

/// The side of the paper that a crease pattern shows, and the other side.
const COLOURS: [&str; 2] = ["#f4efe2", "#d9583b"];
/// The space between the two views, as a share of one's width.
const GAP: f64 = 0.08;

pub(crate) struct Layered {
    stack: Stack,
    order: Order,
    /// Whether each face is turned over.
    flipped: Vec<bool>,
    /// Whether the front is the side of the higher faces.
    is_mirrored: bool,
}

impl Layered {
    pub fn new(stack: Stack, order: Order, flipped: &[bool], is_mirrored: bool) -> Self {
        Self {
            stack,
            order,
            flipped: flipped.to_vec(),
            is_mirrored,
        }
    }

    /// Each `[f, g, 1]` puts f on the side to which g's normal points, and −1 on the other.
    pub(super) fn face_orders(&self) -> Vec<(Face, Face, i8)> {
        let triple =
            |[low, high]: [Face; 2]| (high, low, if self.stack.is_up[low] { 1 } else { -1 });
        self.order.pairs().map(triple).collect()
    }

    pub(super) fn to_svg(&self, title: Option<&str>) -> String {
        let front: &[Point] = &self.stack.cells.corners;
        let bounds @ Bounds { min, max } = Bounds::around(front);
        let (size, gap): (Point, f64) = (max.minus(&min), GAP * bounds.width());
        let (shift, places): (Point, &str) = match size.x < 1.5 * size.y {
            true => (
                Point::new(size.x + gap, 0.0),
                "the front on the left, and the back on the right",
            ),
            false => (
                Point::new(0.0, size.y + gap),
                "the front above, and the back below",
            ),
        };
        let turned_over = |point: &Point| Point::new(min.x + max.x - point.x, point.y).plus(&shift);
        let back: Vec<Point> = front.iter().map(turned_over).collect();
        let mut canvas: Canvas = Canvas::around(&[front, &back].concat());
        let outermost: Vec<Option<[Face; 2]>> = self.stack.overlay.outermost(&self.order);
        for (corners, is_back) in [(front, false), (&back, true)] {
            let end: usize = usize::from(is_back != self.is_mirrored);
            let seen: Vec<Option<Face>> =
                outermost.iter().map(|ends| Some((*ends)?[end])).collect();
            self.draw(&mut canvas, corners, &seen, is_back);
        }
        canvas.title(title);
        canvas.caption(&format!(
            "folded flat, with {places}; the side that the crease pattern shows is the light one"
        ));
        canvas.finish()
    }

    /// Draws one view, from the face that is `seen` in each cell.
    fn draw(&self, canvas: &mut Canvas, corners: &[Point], seen: &[Option<Face>], is_back: bool) {
        let cells = &self.stack.cells;
        let spots: Vec<String> = corners.iter().map(|corner| canvas.spot(corner)).collect();
        canvas.add(format_args!(
            r#"<g class="{}">"#,
            if is_back { "back" } else { "front" }
        ));
        for (side, colour) in COLOURS.into_iter().enumerate() {
            let shows = |cell: usize| {
                seen[cell].is_some_and(|face| usize::from(self.flipped[face] != is_back) == side)
            };
            // One outline around all the cells of a colour leaves no seams between them.
            let mut onward: Vec<Vec<usize>> = vec![Vec::new(); corners.len()];
            for (stretch, &[start, end]) in cells.stretches.iter().zip(&cells.ends) {
                match stretch.sides.map(shows) {
                    [true, false] => onward[start].push(end),
                    [false, true] => onward[end].push(start),
                    _ => {}
                }
            }
            let mut path: String = String::new();
            for start in 0..corners.len() {
                let ring =
                    std::iter::successors(onward[start].pop(), |&corner| onward[corner].pop());
                let ring: Vec<&str> = ring.map(|corner| &*spots[corner]).collect();
                path.extend((!ring.is_empty()).then(|| format!("M{}Z", ring.join(" "))));
            }
            if !path.is_empty() {
                canvas.add(format_args!(r#"<path fill="{colour}" d="{path}"/>"#));
            }
        }
        let mut lines: String = String::new();
        for (stretch, ends) in cells.stretches.iter().zip(&cells.ends) {
            let is_seen = |face: &Face| stretch.sides.iter().any(|&cell| seen[cell] == Some(*face));
            let shows = |&edge: &usize| match &self.stack.overlay.edges()[edge] {
                Edge::Hinge(_, Joint::Flat) => false,
                edge => edge.faces().iter().any(is_seen),
            };
            if stretch.edges.iter().any(shows) {
                lines += &format!("M{} {}", spots[ends[0]], spots[ends[1]]);
            }
        }
        let pen: f64 = canvas.pen.max(0.5);
        canvas.add(format_args!(r#"<path fill="none" stroke="black" stroke-width="{pen:.2}" stroke-linecap="round" d="{lines}"/></g>"#));
    }
}
