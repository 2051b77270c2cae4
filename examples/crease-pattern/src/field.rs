//! The origami fields, chosen at run time.

use std::fmt;
use std::ops::Deref;
use std::str::FromStr;

use based_numbers::{Based, Rat, basis, fields};

use crate::folding::{Landing, Tear, fold};
use crate::graph::VertexId;
use crate::layers::{Cells, cells};
use crate::mesh::Mesh;
use crate::number::{Exact, Number, NumberType, number_type};

basis! {
    struct Sqrt2Sqrt5 = [1, sqrt(2), sqrt(5), sqrt(10)];

    struct Deg3_75 = [
        1,
        sqrt(2),
        sqrt(3),
        sqrt(6),
        sqrt(2 + sqrt(2)),
        sqrt(2 - sqrt(2)),
        sqrt(6 + 3*sqrt(2)),
        sqrt(6 - 3*sqrt(2)),
    ];

    struct Deg6 = [
        1,
        sqrt(3),
        sqrt(5),
        sqrt(15),
        sqrt(10 + 2*sqrt(5)),
        sqrt(10 - 2*sqrt(5)),
        sqrt(30 + 6*sqrt(5)),
        sqrt(30 - 6*sqrt(5)),
    ];
}

/// A number field: one of [`based_numbers::fields`], or one that joins two of those.
///
/// ```
/// use crease_pattern::Field;
///
/// assert_eq!("22.5".parse(), Ok(Field::Deg22_5));
/// assert_eq!(Field::Deg22_5.to_string(), "Deg22_5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[non_exhaustive]
pub enum Field {
    /// The rationals.
    BoxPleat,
    /// With √2.
    Deg22_5,
    /// With √3.
    Deg15,
    /// With √5.
    Sqrt5,
    /// With √2 and √3.
    Deg7_5,
    /// With √(2 + √2).
    Deg11_25,
    /// With √(10 + 2√5).
    Deg18,
    /// With √(2 + √(2 + √2)).
    Deg5_625,
    /// With √2 and √5, as where 22.5° creases meet the bisector of a slope of 1/2 or 1/3.
    Sqrt2Sqrt5,
    /// With √3 and √(2 + √2).
    Deg3_75,
    /// With √3 and √(10 + 2√5).
    Deg6,
    /// The type that was given to [`recover_in`](crate::recover_in). It has no name to parse.
    Declared,
}

/// A field, with the means to compute in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arithmetic {
    pub field: Field,
    /// The largest `n` for which the field holds the tangents of all multiples of 180°/n.
    pub half_turn_divisions: u32,
    /// The ways into code that needs the number type for the library's geometry.
    pub fold: fn(&Mesh) -> Result<Landing, Tear>,
    pub cells: fn(&[Exact], &[[VertexId; 2]]) -> Cells,
    numbers: &'static dyn NumberType,
}

impl Arithmetic {
    /// By rising degree, so that each comes after its subfields.
    pub const BUILT_IN: [Self; 11] = [
        Self::new::<fields::BoxPleat>(Field::BoxPleat, 4),
        Self::new::<fields::Deg22_5>(Field::Deg22_5, 8),
        Self::new::<fields::Deg15>(Field::Deg15, 12),
        Self::new::<fields::Sqrt5>(Field::Sqrt5, 4),
        Self::new::<fields::Deg7_5>(Field::Deg7_5, 24),
        Self::new::<fields::Deg11_25>(Field::Deg11_25, 16),
        Self::new::<fields::Deg18>(Field::Deg18, 20),
        Self::new::<Sqrt2Sqrt5>(Field::Sqrt2Sqrt5, 8),
        Self::new::<fields::Deg5_625>(Field::Deg5_625, 32),
        Self::new::<Deg3_75>(Field::Deg3_75, 48),
        Self::new::<Deg6>(Field::Deg6, 60),
    ];

    const fn new<T: Based>(field: Field, half_turn_divisions: u32) -> Self {
        Self {
            field,
            half_turn_divisions,
            fold: fold::<T>,
            cells: cells::<T>,
            numbers: number_type::<T>(),
        }
    }

    pub fn named(field: Field) -> Option<Self> {
        Self::BUILT_IN.into_iter().find(|own| own.field == field)
    }

    pub fn declared<T: Based>() -> Self {
        // For a multiple n of 4, tan(180°/n) has degree φ(n)/2, which is at least n/9 up to 32.
        let mut divisions = (1..=9 * T::DEGREE as u32 / 4).rev().map(|parts| 4 * parts);
        let holds = |n: &u32| Self::new::<T>(Field::Declared, *n).step().is_some();
        Self::new::<T>(Field::Declared, divisions.find(holds).unwrap_or(4))
    }

    /// The direction of the field's own angle.
    pub fn step(&self) -> Option<Exact> {
        let tangent = self.parse(&format!("tan(pi/{})", self.half_turn_divisions))?;
        Some(Exact::new(self.integer(1), tangent))
    }

    pub fn vector(&self, [x, y]: [i64; 2]) -> Exact {
        Exact::new(self.integer(x), self.integer(y))
    }

    pub fn exactly(&self, value: f64) -> Number {
        self.rational(&Rat::from_float(value).expect("coordinates and tolerances are finite"))
    }

    /// The basis, as the number type displays it.
    pub fn written_basis(&self) -> Vec<String> {
        self.basis().iter().map(Number::to_string).collect()
    }

    /// The basis, spelt as in an exact FOLD file: `sqrt 1`, `sqrt 5`, `sqrt(10 + 2 sqrt 5)`.
    pub fn stored_basis(&self) -> Vec<String> {
        let spell = |element: &String| {
            let root = if element == "1" { "√1" } else { element };
            let words = root.replace("√(", "sqrt(").replace('√', " sqrt ");
            words.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        self.written_basis().iter().map(spell).collect()
    }

    /// Whether both compute with one type.
    pub fn is(&self, other: &Self) -> bool {
        self.field == other.field && self.id() == other.id()
    }

    pub fn contains(&self, other: &Self) -> bool {
        let holds = |element: &String| self.parse(element).is_some();
        other.written_basis().iter().all(holds)
    }
}

impl Deref for Arithmetic {
    type Target = dyn NumberType;

    fn deref(&self) -> &Self::Target {
        self.numbers
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}"))
    }
}

/// Takes a variant's name in any case, the angle alone such as `22.5`, or `rational`.
impl FromStr for Field {
    type Err = UnknownField;

    fn from_str(name: &str) -> Result<Self, UnknownField> {
        let essence = |name: &str| {
            let lower: String = name
                .to_lowercase()
                .replace("deg", "")
                .replace("rational", "boxpleat");
            lower
                .replace(['-', '°'], "")
                .replace('_', ".")
                .replace("box.", "box")
        };
        let named = |field: &Self| essence(&field.to_string()) == essence(name);
        let mut fields = Arithmetic::BUILT_IN.into_iter().map(|own| own.field);
        fields.find(named).ok_or(UnknownField)
    }
}

/// The text names no [`Field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the fields are {}", Arithmetic::BUILT_IN.map(|own| own.field.to_string()).join(", "))]
#[non_exhaustive]
pub struct UnknownField;
