//! The verdict on the layers.

use std::fmt::{self, Display, Formatter};

use serde::Serialize;

/// Whether the layers have an order, from [`Outcome::fold_in_layers`](crate::Outcome::fold_in_layers).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Layers {
    /// Whether the model folds flat. `None` if that is undecided.
    pub folds_flat: Option<bool>,
    /// The number of valid orders, in decimal. `None` if that is undecided.
    pub states: Option<String>,
    /// Whether counting stopped at its limit, so that `states` is a lower bound.
    pub states_capped: bool,
    /// What keeps the model from folding, if it does not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conflict: Option<Conflict>,
    /// Why there is no verdict, if there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub undecided: Option<Doubt>,
}

/// A small set of faces that has no order even alone.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Conflict {
    /// Their indices in the folded form, in ascending order.
    pub faces: Vec<usize>,
}

/// Why it is undecided whether a model folds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Doubt {
    /// The pattern has no exact folded form.
    NotExact,
    /// The search met its limit.
    Limit,
    /// There is no order, but that may be only because of the values that were chosen freely.
    FreeChoices,
}

impl Layers {
    const BLANK: Self = Self {
        folds_flat: None,
        states: None,
        states_capped: false,
        conflict: None,
        undecided: None,
    };

    pub(crate) fn folds(states: String, states_capped: bool) -> Self {
        Self {
            folds_flat: Some(true),
            states: Some(states),
            states_capped,
            ..Self::BLANK
        }
    }

    pub(crate) fn conflict(faces: Vec<usize>) -> Self {
        Self {
            folds_flat: Some(false),
            states: Some("0".into()),
            conflict: Some(Conflict { faces }),
            ..Self::BLANK
        }
    }

    pub(crate) fn undecided(doubt: Doubt) -> Self {
        Self {
            undecided: Some(doubt),
            ..Self::BLANK
        }
    }
}

/// The verdict in one line.
impl Display for Layers {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (&self.conflict, self.undecided, self.states.as_deref().unwrap_or_default()) {
            (Some(Conflict { faces }), ..) => {
                let faces: Vec<String> = faces.iter().map(usize::to_string).collect();
                write!(f, "does not fold flat: faces {} have no order", faces.join(", "))
            }
            (_, Some(Doubt::NotExact), _) => f.write_str("undecided: the pattern has no exact folded form"),
            (_, Some(Doubt::Limit), _) => f.write_str("undecided: the search for an order met its limit"),
            (_, Some(Doubt::FreeChoices), _) => f.write_str(
                "undecided: no order was found, but a freely chosen value parts edges that may be meant to meet",
            ),
            (.., states) => {
                let bound: &str = if self.states_capped { "at least " } else { "" };
                write!(f, "folds flat, in {bound}{states} state{}", if states == "1" { "" } else { "s" })
            }
        }
    }
}
