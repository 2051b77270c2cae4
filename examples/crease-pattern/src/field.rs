//! The eight origami fields, chosen at run time.

use std::fmt;
use std::str::FromStr;

use based_numbers::Based;

/// One of the number fields in [`based_numbers::fields`].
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
}

/// Calls a generic function with the number type of a [`Field`].
macro_rules! in_field {
    ($field:expr, $function:ident($($argument:expr),*)) => {{
        use based_numbers::fields;
        match $field {
            Field::BoxPleat => $function::<fields::BoxPleat>($($argument),*),
            Field::Deg22_5 => $function::<fields::Deg22_5>($($argument),*),
            Field::Deg15 => $function::<fields::Deg15>($($argument),*),
            Field::Sqrt5 => $function::<fields::Sqrt5>($($argument),*),
            Field::Deg7_5 => $function::<fields::Deg7_5>($($argument),*),
            Field::Deg11_25 => $function::<fields::Deg11_25>($($argument),*),
            Field::Deg18 => $function::<fields::Deg18>($($argument),*),
            Field::Deg5_625 => $function::<fields::Deg5_625>($($argument),*),
        }
    }};
}
pub(crate) use in_field;

impl Field {
    /// By rising degree, so that each comes after its subfields.
    pub(crate) const ALL: [Self; 8] = [
        Self::BoxPleat,
        Self::Deg22_5,
        Self::Deg15,
        Self::Sqrt5,
        Self::Deg7_5,
        Self::Deg11_25,
        Self::Deg18,
        Self::Deg5_625,
    ];

    /// The basis, as the number type displays it.
    pub(crate) fn basis(self) -> Vec<String> {
        fn displayed<T: Based>() -> Vec<String> {
            T::BASIS.as_ref().iter().map(T::to_string).collect()
        }
        in_field!(self, displayed())
    }

    /// The basis, spelt as in an exact FOLD file: `sqrt 1`, `sqrt 5`, `sqrt(10 + 2 sqrt 5)`.
    pub(crate) fn stored_basis(self) -> Vec<String> {
        let spell = |element: &String| {
            let root = if element == "1" { "√1" } else { element };
            let words = root.replace("√(", "sqrt(").replace('√', " sqrt ");
            words.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        self.basis().iter().map(spell).collect()
    }

    /// Each basis extends those of its subfields.
    pub(crate) fn contains(self, other: Self) -> bool {
        let basis = self.basis();
        other.basis().iter().all(|element| basis.contains(element))
    }

    /// The largest `n` for which the field holds the tangents of all multiples of 180°/n.
    pub(crate) fn half_turn_divisions(self) -> u32 {
        match self {
            Self::BoxPleat | Self::Sqrt5 => 4,
            Self::Deg22_5 => 8,
            Self::Deg15 => 12,
            Self::Deg11_25 => 16,
            Self::Deg18 => 20,
            Self::Deg7_5 => 24,
            Self::Deg5_625 => 32,
        }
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
        Self::ALL.into_iter().find(named).ok_or(UnknownField)
    }
}

/// The text names no [`Field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the fields are {}", Field::ALL.map(|field| field.to_string()).join(", "))]
#[non_exhaustive]
pub struct UnknownField;
