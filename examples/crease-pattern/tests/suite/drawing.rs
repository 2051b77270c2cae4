//! Patterns to test with, built in floats.

use std::f64::consts::SQRT_2;

use crease_pattern::{Format, Options, Pattern, Report, recover};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

pub type Point = [f64; 2];

#[derive(Clone, Default)]
pub struct Drawing {
    pub vertices: Vec<Point>,
    pub edges: Vec<(usize, usize, char)>,
}

impl Drawing {
    /// Adds edges from each point to the next, with a vertex for each point that is new.
    pub fn path(mut self, kind: char, points: &[Point]) -> Self {
        let mut index = |point: &Point| {
            let same = |other: &Point| (other[0] - point[0]).hypot(other[1] - point[1]) < 1e-12;
            self.vertices.iter().position(same).unwrap_or_else(|| {
                self.vertices.push(*point);
                self.vertices.len() - 1
            })
        };
        let indices: Vec<usize> = points.iter().map(&mut index).collect();
        self.edges
            .extend(indices.windows(2).map(|pair| (pair[0], pair[1], kind)));
        self
    }

    /// Adds the unit square's boundary, through the vertices that are on it.
    pub fn in_square(self) -> Self {
        let mut ring = vec![[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
        let on_side = |p: &&Point| p.iter().filter(|c| **c == 0.0 || **c == 1.0).count() == 1;
        ring.extend(self.vertices.iter().filter(on_side));
        ring.sort_by(|a, b| {
            (a[1] - 0.5)
                .atan2(a[0] - 0.5)
                .total_cmp(&(b[1] - 0.5).atan2(b[0] - 0.5))
        });
        ring.push(ring[0]);
        self.path('B', &ring)
    }

    /// The centre is vertex 0, and vertex 1 is (1/2, (√2 − 1)/2).
    pub fn bird_base() -> Self {
        let centre = [0.5, 0.5];
        let mut points = [
            [0.5, (SQRT_2 - 1.0) / 2.0],
            [0.5, 0.0],
            [0.0, 0.0],
            [1.0, 0.0],
        ];
        let mut drawing = Self::default();
        for _ in 0..4 {
            let [inner, middle, left, right] = points;
            drawing = drawing
                .path('M', &[centre, inner])
                .path('V', &[inner, middle]);
            drawing = drawing.path('M', &[left, inner, right]);
            points = points.map(|[x, y]| [1.0 - y, x]);
        }
        drawing
            .path('V', &[[0.0, 0.0], centre, [1.0, 1.0]])
            .in_square()
    }

    /// Creases from vertex 0 to the unit square's sides, at these angles in degrees.
    pub fn star(centre: Point, angles: &[f64]) -> Self {
        let spoke = |drawing: Self, angle: &f64| {
            let (sin, cos) = angle.to_radians().sin_cos();
            let to_side =
                |at: f64, speed: f64| ((speed > 0.0) as u8 as f64 - at).abs() / speed.abs();
            let length = to_side(centre[0], cos).min(to_side(centre[1], sin));
            let snap = |c: f64| (c * 1e15).round().abs() / 1e15;
            drawing.path(
                'U',
                &[
                    centre,
                    [centre[0] + length * cos, centre[1] + length * sin].map(snap),
                ],
            )
        };
        angles.iter().fold(Self::default(), spoke).in_square()
    }

    pub fn moved(mut self, map: impl FnMut(Point) -> Point) -> Self {
        self.vertices = self.vertices.into_iter().map(map).collect();
        self
    }

    /// Adds up to `size` to each coordinate, the same on every run.
    pub fn shaken(self, size: f64, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        self.moved(|point| point.map(|c| c + size * (2.0 * random.f64() - 1.0)))
    }

    pub fn without(mut self, kind: char) -> Self {
        self.edges.retain(|edge| edge.2 != kind);
        self
    }

    pub fn fold(&self) -> Value {
        json!({
            "vertices_coords": self.vertices,
            "edges_vertices": self.edges.iter().map(|(u, v, _)| [u, v]).collect::<Vec<_>>(),
            "edges_assignment": self.edges.iter().map(|edge| edge.2).collect::<Vec<_>>(),
        })
    }

    pub fn cp(&self) -> String {
        let line = |&(u, v, kind): &(usize, usize, char)| {
            let ([x1, y1], [x2, y2]) = (self.vertices[u], self.vertices[v]);
            format!(
                "{} {x1} {y1} {x2} {y2}\n",
                1 + "BMVF".find(kind).unwrap_or(1)
            )
        };
        self.edges.iter().map(line).collect()
    }

    pub fn pattern(&self) -> Pattern {
        read(&self.fold())
    }
}

pub fn read(fold: &Value) -> Pattern {
    Pattern::from_fold(fold.to_string().as_bytes()).unwrap()
}

pub fn report(pattern: &Pattern) -> Report {
    recover(pattern, &Options::default()).report().clone()
}

/// The exact file, which must exist.
pub fn exact(pattern: &Pattern) -> Value {
    let outcome = recover(pattern, &Options::default());
    let text = outcome
        .to_fold()
        .unwrap_or_else(|| panic!("{}", outcome.report()));
    serde_json::from_str(&text).unwrap()
}

pub fn coordinates(pattern: &Pattern) -> Value {
    exact(pattern)["vertices_exact:coords"].take()
}

/// The text of a file in `tests/data/faults`.
pub fn sample_text(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/faults");
    std::fs::read_to_string(format!("{folder}/{name}")).unwrap()
}

pub fn sample(name: &str) -> Pattern {
    parse(&sample_text(name))
}

pub fn parse(text: &str) -> Pattern {
    Pattern::from_bytes(text.as_bytes()).unwrap()
}

pub fn headline(pattern: &Pattern) -> String {
    report(pattern).to_string().lines().next().unwrap().into()
}

pub fn repaired(pattern: &Pattern, format: Format) -> String {
    recover(pattern, &Options::default())
        .repaired(format)
        .unwrap()
        .unwrap()
}

pub fn repaired_fold(pattern: &Pattern) -> Value {
    serde_json::from_str(&repaired(pattern, Format::Fold)).unwrap()
}

pub fn list<T: DeserializeOwned>(frame: &Value, key: &str) -> Vec<T> {
    serde_json::from_value(frame[key].clone()).unwrap()
}

/// For each face of a FOLD file. Positive if it runs anticlockwise.
pub fn twice_areas(fold: &Value) -> Vec<f64> {
    let points: Vec<Point> = list(fold, "vertices_coords");
    let area = |face: &Vec<usize>| -> f64 {
        let steps = face.iter().zip(face.iter().cycle().skip(1));
        steps
            .map(|(&u, &v)| points[u][0] * points[v][1] - points[u][1] * points[v][0])
            .sum()
    };
    list(fold, "faces_vertices").iter().map(area).collect()
}

/// The square from -200 to 200, with these lines of a `.cp` file after it.
pub fn on_square(lines: &str) -> Pattern {
    parse(&format!(
        "1 -200 -200 200 -200\n1 200 -200 200 200\n1 200 200 -200 200\n1 -200 200 -200 -200\n{lines}"
    ))
}
