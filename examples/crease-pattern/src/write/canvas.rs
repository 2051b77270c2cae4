//! An SVG page: a drawing with rows of text under it.

use std::fmt::Display;

use crate::vector::{Bounds, Point};

/// The drawing's width, the space around it, and the height of a row of text.
const SIZE: f64 = 560.0;
const MARGIN: f64 = 20.0;
const ROW: f64 = 22.0;
pub(super) const PAGE_WIDTH: f64 = SIZE + 2.0 * MARGIN;
/// About as many characters as fit in a row.
const ROW_LENGTH: usize = 72;

pub(super) struct Canvas {
    /// The width of an ordinary line. Denser drawings need finer pens.
    pub pen: f64,
    bounds: Bounds,
    body: String,
    /// The baseline of the last row.
    bottom: f64,
}

impl Canvas {
    pub fn around(points: &[Point]) -> Self {
        let bounds = Bounds::around(points);
        let mut canvas = Self {
            pen: (12.0 / (points.len() as f64).sqrt()).min(2.0),
            bounds,
            body: String::new(),
            bottom: 0.0,
        };
        canvas.bottom = canvas.place(&bounds.max).y + MARGIN / 4.0;
        canvas
    }

    pub fn place(&self, point: &Point) -> Point {
        let offset = point.minus(&self.bounds.min);
        offset.map(|value| MARGIN + SIZE * (value / self.bounds.width()))
    }

    /// A point's place, as it is written in a path.
    pub fn spot(&self, point: &Point) -> String {
        let Point { x, y } = self.place(point);
        format!("{x:.2},{y:.2}")
    }

    /// The data of a path around some rings.
    pub fn path<'a>(&self, rings: impl Iterator<Item = impl Iterator<Item = &'a Point>>) -> String {
        let corner = |point: &Point| format!(" {}", self.spot(point));
        rings
            .map(|ring| format!("M{}Z", ring.map(corner).collect::<String>()))
            .collect()
    }

    /// Keeps the rows of text below this height.
    pub fn extend_to(&mut self, y: f64) {
        self.bottom = self.bottom.max(y);
    }

    pub fn add(&mut self, markup: impl Display) {
        self.body += &format!("{markup}\n");
    }

    /// Starts a row, and returns where each of its columns begins.
    pub fn row<const COLUMNS: usize>(&mut self) -> [Point; COLUMNS] {
        self.bottom += ROW;
        std::array::from_fn(|column| {
            Point::new(MARGIN + SIZE * column as f64 / COLUMNS as f64, self.bottom)
        })
    }

    pub fn text(&mut self, Point { x, y }: Point, text: &str) {
        self.add(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}">{}</text>"#,
            escaped(text)
        ));
    }

    /// One row, cut short if need be.
    pub fn title(&mut self, title: Option<&str>) {
        let Some(title) = title else { return };
        let mut shown: String = title.chars().take(ROW_LENGTH).collect();
        shown.extend((shown.len() < title.len()).then_some('…'));
        let [start] = self.row();
        self.text(start, &shown);
    }

    /// As many rows as it takes.
    pub fn caption(&mut self, caption: &str) {
        let mut rows: Vec<String> = Vec::new();
        for word in caption.split(' ') {
            match rows.last_mut() {
                Some(row) if row.len() + word.len() < ROW_LENGTH => row.extend([" ", word]),
                _ => rows.push(word.into()),
            }
        }
        rows.iter().for_each(|row| self.title(Some(row)));
    }

    pub fn finish(self) -> String {
        let (width, height) = (PAGE_WIDTH, (self.bottom + MARGIN).floor());
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="14">
<rect width="100%" height="100%" fill="white"/>
{}</svg>
"#,
            self.body
        )
    }
}

/// Text as the content of an element: no markup, and no character that XML forbids.
pub(super) fn escaped(text: &str) -> String {
    let forbidden = |c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    quick_xml::escape::partial_escape(text.replace(forbidden, " ")).into_owned()
}
